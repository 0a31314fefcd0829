"""The one error that users are meant to see."""


class InputError(Exception):
    """Bad input or usage. The message names the place and the cause, and is shown as it is."""
