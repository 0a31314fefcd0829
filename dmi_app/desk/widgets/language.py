"""The language in which the window speaks to a trainee."""

from collections.abc import Callable
from weakref import WeakKeyDictionary

from PySide6.QtCore import QObject, Signal
from shiboken6 import isValid

from dmi_app.desk.widgets.all_widgets import all_widgets
from dmi_app.words import ENGLISH, Phrase, translate

_Form = Callable[[str], str]
_kept: WeakKeyDictionary[QObject, dict[str, tuple[Phrase, _Form]]] = WeakKeyDictionary()  # by setter's name


class Language(QObject):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.code = ENGLISH

    def choose(self, code: str) -> None:
        if code != self.code:
            self.code = code
            _show_again()
            self.changed.emit()
            for widget in all_widgets():  # those that translate as they paint
                widget.update()


LANGUAGE = Language()


def tr(text: str) -> str:
    """For the moment of showing it. Keep the text itself, to show it again when the language has changed."""
    return translate(text, LANGUAGE.code)


def keep_translated(setter: Callable[[str], object], text: str, form: _Form = str) -> None:
    """Shows it now and after each change of language: `keep_translated(box.setAccessibleName, _("Train"))`.

    `setter` is a method of a Qt object, which this does not keep alive. `form` escapes the translation.
    """
    setter(form(tr(text)))
    owner, name = setter.__self__, setter.__name__  # type: ignore[attr-defined]
    if isinstance(text, Phrase):
        _kept.setdefault(owner, {})[name] = (text, form)
    elif owner in _kept:
        _kept[owner].pop(name, None)


def _show_again() -> None:
    for owner, texts in list(_kept.items()):
        if isValid(owner):
            for name, (text, form) in list(texts.items()):
                keep_translated(getattr(owner, name), text, form)
