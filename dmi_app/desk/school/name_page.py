"""Asks who is driving: a name is chosen from those that are known, or typed."""

from collections.abc import Iterable

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from dmi_app.desk.school.finger_list import FingerList
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import column, row
from dmi_app.desk.widgets.card import Text
from dmi_app.desk.widgets.search_box import search_box
from dmi_app.desk.widgets.tile import FINGER, Tile
from dmi_app.qt_overrides import guard_overrides
from dmi_app.training.attempt import Attempt
from dmi_app.training.records.names import LONGEST_NAME, alphabetical, person, tidy_name
from dmi_app.words import _


@guard_overrides
class NamePage(QWidget):
    chosen = Signal(str)  # empty for no name
    cancelled = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._known: dict[str, str] = {}
        self.field = search_box(_("Your name"), _("Type your name"))
        self.field.setMaxLength(LONGEST_NAME)
        self.field.setMinimumHeight(FINGER)
        self.names = FingerList(_("Names on this computer"))
        self.accept, self.nobody, self.cancel = Tile(_("OK")), Tile(_("Without a name")), Tile(_("Cancel"))
        self.accept.set_primary(True)
        column(
            Text(1.3, text=_("Who is driving?"), bold=True),
            Text(1, theme.MUTED, _("Your results are kept under your name, on this computer only.")),
            row((self.field, 1), self.accept),
            (self.names, 1),
            row((self.nobody, 1), (self.cancel, 1)),
            on=self,
            margins=(14, 14, 14, 14),
            spacing=8,
        )
        self.field.textChanged.connect(self._list)
        self.field.returnPressed.connect(self._take_typed)
        self.accept.clicked.connect(self._take_typed)
        self.names.chosen.connect(self.chosen.emit)
        self.nobody.clicked.connect(lambda: self.chosen.emit(""))
        self.cancel.clicked.connect(self.cancelled)

    def begin(self, present: str) -> None:
        self._known = {person(present): present} if present else {}
        self.field.clear()
        self.field.setFocus()
        self._list()

    def offer(self, attempts: Iterable[Attempt]) -> None:
        self._known |= {person(it.trainee): it.trainee for it in attempts if it.trainee}
        self._list()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.cancelled.emit()

    def _list(self) -> None:
        typed = person(self.field.text())
        self.accept.setEnabled(bool(typed))
        self.names.clear()
        for name in sorted((name for key, name in self._known.items() if typed in key), key=alphabetical):
            self.names.add(name, value=name)

    def _take_typed(self) -> None:
        if name := tidy_name(self.field.text()):
            self.chosen.emit(self._known.get(person(name), name))
