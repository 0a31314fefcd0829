"""What the language raises."""


class LanguageError(ValueError):
    """Bits or values that do not follow the language. The text names the place and the cause.

    For values given to a builder, `path` holds the keys and row indexes that lead to the fault.
    """

    def __init__(self, text: str, path: tuple[str | int, ...] = ()) -> None:
        super().__init__(text)
        self.path = path


class UnknownMessageError(LanguageError):
    """NID_MESSAGE is not defined. From a newer compatible version this is no fault (3.17.3.11 b)."""
