"""Exam mode in the window: its switch, its bar, and what it greys out."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QObject

from dmi_app.desk.running.attempts import Attempts
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.shell.main_window import Window
from dmi_app.desk.station.bar import Bar
from dmi_app.desk.widgets.commands import switch
from dmi_app.words import _

_GROUND = "#4a3a78"
_LEAVE = _("Leave exam mode")


class ExamMode(QObject):
    def __init__(
        self,
        window: Window,
        controller: Controller,
        attempts: Attempts,
        helps: Sequence[Callable[[bool], None]],
    ) -> None:
        """Each of `helps` allows or forbids something that a lesson in exam mode does without."""
        super().__init__(window)
        self._window, self._controller, self._attempts, self._helps = window, controller, attempts, helps
        self._item = switch(window.menus["Run"], _("&Exam mode"), False, self._turn)
        self.bar = Bar(window.station, _GROUND, _LEAVE, _("An attempt that is under way is given up"))
        self.bar.label.setText(_("Exam mode: no hints, no pauses, no going back, and no trainer's panels."))
        self.bar.button.clicked.connect(lambda: self._turn(False))
        attempts.shown_changed.connect(self._follow)
        controller.reset.connect(self._follow)

    def _turn(self, on: bool) -> None:
        self._attempts.is_exam = on

    def _follow(self) -> None:
        is_exam, is_locked = self._attempts.is_exam, self._controller.is_locked
        self._item.setChecked(is_exam)
        is_at_stake = is_locked and self._attempts.is_under_way
        self.bar.button.set_words(_("Give up and leave exam mode") if is_at_stake else _LEAVE)
        self.bar.button.updateGeometry()
        self.bar.setVisible(is_exam)
        self._window.docks.lock(is_exam)
        for allow in self._helps:
            allow(not is_locked)
