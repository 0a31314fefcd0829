"""The language in which the window speaks to a trainee."""

from PySide6.QtCore import QObject, Signal

from dmi_app.words import ENGLISH, translate


class Language(QObject):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.code = ENGLISH

    def choose(self, code: str) -> None:
        if code != self.code:
            self.code = code
            self.changed.emit()


LANGUAGE = Language()


def tr(text: str) -> str:
    """For the moment of showing it. Keep the text itself, to show it again when the language has changed."""
    return translate(text, LANGUAGE.code)
