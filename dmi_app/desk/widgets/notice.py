"""A line above the view that tells the user something, without stopping anything."""

from collections.abc import Callable
from enum import Enum, auto
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame

from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import row
from dmi_app.desk.widgets.language import keep_translated
from dmi_app.desk.widgets.plain_text import plain_label
from dmi_app.desk.widgets.tile import Tile
from dmi_app.words import _

_LONGEST = 600
_Offered = Callable[[], object] | None


class About(Enum):
    """A notice goes when what it is about has passed."""

    PAUSE = auto()
    MOMENT = auto()
    ERROR = auto()
    RUN = auto()
    SAVING = auto()
    CONTENT = auto()  # of what is loaded
    FILE = auto()
    WORDS = auto()  # the user's tables of texts


class _Message(NamedTuple):
    text: str
    colour: str
    caption: str
    offered: _Offered


class Notice(QFrame):
    """Shows the newest. An earlier one about something else comes back when that goes."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("notice")
        self.label = plain_label(narrow=True)
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.label.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.offer, self.dismiss = Tile(""), Tile(_("Dismiss"))
        self.offer.set_primary(True)
        self._messages: dict[About, _Message] = {}
        row((self.label, 1), self.offer, self.dismiss, on=self, margins=(10, 3, 6, 3))
        self.offer.clicked.connect(self._take_offer)
        self.dismiss.clicked.connect(self._dismiss)

    def tell(self, text: str, caption: str = "", offered: _Offered = None, about: About = About.RUN) -> None:
        self._add(about, _Message(text, theme.ACCENT, caption, offered))

    def warn(self, text: str, caption: str = "", offered: _Offered = None, about: About = About.RUN) -> None:
        self._add(about, _Message(text, theme.BAD, caption, offered))

    def withdraw(self, *abouts: About) -> None:
        if [self._messages.pop(about) for about in abouts if about in self._messages]:
            self._show_newest()

    def _add(self, about: About, message: _Message) -> None:
        if list(self._messages.items())[-1:] != [(about, message)]:
            self._messages.pop(about, None)
            self._messages[about] = message
            self._show_newest()

    def _show_newest(self) -> None:
        if self._messages:
            text, colour, caption, offered = next(reversed(self._messages.values()))
            self.setStyleSheet(f"#notice {{ background: {theme.WINDOW}; border-left: 4px solid {colour}; }}")
            keep_translated(self.label.setText, text, _shortened)
            self.offer.set_words(caption)
            self.offer.setVisible(offered is not None)
        self.setVisible(bool(self._messages))

    def _dismiss(self) -> None:
        self.withdraw(*list(self._messages)[-1:])

    def _take_offer(self) -> None:
        newest = list(self._messages.values())[-1:]
        self._dismiss()
        if newest and newest[0].offered:
            newest[0].offered()


def _shortened(text: str) -> str:
    return text if len(text) <= _LONGEST else f"{text[:_LONGEST]}…"
