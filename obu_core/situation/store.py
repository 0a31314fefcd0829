"""How a part tells that its content is no longer what it was."""


class Store:
    """Whoever builds on a store compares its count with the one that it has built for."""

    changes = 0
