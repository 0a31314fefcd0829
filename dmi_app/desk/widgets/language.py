"""The language in which the window speaks to a trainee."""

import html
from collections.abc import Callable
from weakref import WeakKeyDictionary

from PySide6.QtCore import QObject, Signal
from shiboken6 import isValid

from dmi_app.desk.widgets.all_widgets import all_widgets
from dmi_app.words import ENGLISH, Phrase, own_words, translate
from obu_core.screen import LANGUAGES

_Form = Callable[[str], str]
_kept: WeakKeyDictionary[QObject, dict[str, tuple[Phrase, _Form]]] = WeakKeyDictionary()  # by setter's name


class Language(QObject):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.code = ENGLISH

    def choose(self, code: str) -> None:
        if code != self.code:
            self.show_in(code)

    def show_in(self, code: str) -> None:
        """Also if it is the present language, whose words may have changed."""
        self.code = code
        _show_again()
        self.changed.emit()
        for widget in all_widgets():  # those that translate as they paint
            widget.update()


LANGUAGE = Language()


def offered_languages() -> dict[str, str]:
    """Their own names by their codes: the bundled ones, and those that the user's tables add."""
    return {code: name for name, code in LANGUAGES.items()} | {
        code: it.name for code, it in own_words().items()
    }


def tr(text: str) -> str:
    """For the moment of showing it. Keep the text itself, to show it again when the language has changed."""
    return translate(text, LANGUAGE.code)


def keep_translated(setter: Callable[[str], object], text: str, form: _Form = str) -> None:
    """Shows it now and after each change of language: `keep_translated(box.setAccessibleName, _("Train"))`.

    `setter` is a method of a Qt object, which this does not keep alive. `form` escapes the translation.
    """
    owner, name = setter.__self__, setter.__name__  # type: ignore[attr-defined]
    shown = form(tr(text))
    if name == "setToolTip" and form is str and "<" in shown:  # Qt would take a user's words for markup
        shown = f"<qt>{html.escape(shown)}</qt>".replace("\n", "<br>")
    setter(shown)
    if isinstance(text, Phrase):
        _kept.setdefault(owner, {})[name] = (text, form)
    elif owner in _kept:
        _kept[owner].pop(name, None)


def _show_again() -> None:
    for owner, texts in list(_kept.items()):
        if isValid(owner):
            for name, (text, form) in list(texts.items()):
                keep_translated(getattr(owner, name), text, form)
