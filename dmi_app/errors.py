"""The one error that users are meant to see."""


class InputError(Exception):
    """Bad input or usage. The message names the place and the cause, and is shown as it is."""

    def __str__(self) -> str:
        """The message itself, so that a `Phrase` can still be translated."""
        return self.args[0] if len(self.args) == 1 and isinstance(self.args[0], str) else super().__str__()
