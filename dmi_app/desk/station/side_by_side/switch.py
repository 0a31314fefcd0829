"""When the second cab is shown: at the user's wish, or for a lesson that asks for it."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMenu

from dmi_app.desk.running.controller import Controller
from dmi_app.desk.station.stand import Mount
from dmi_app.desk.widgets.commands import switch
from dmi_app.training.lesson_runs import LessonRun
from dmi_app.words import _

if TYPE_CHECKING:
    from dmi_app.desk.station.side_by_side.second_cab import SecondCab


class SideBySide(QObject):
    def __init__(self, menu: QMenu, mount: Mount, controller: Controller) -> None:
        super().__init__(mount)
        self._mount, self._controller = mount, controller
        self._is_wanted = False
        self.second: SecondCab | None = None
        self.item = switch(menu, _("Both baselines side by side"), False, self._choose, "Ctrl+D")
        controller.reset.connect(self._begin_run)

    @property
    def _is_asked_for(self) -> bool:
        run = self._controller.run
        return isinstance(run, LessonRun) and run.lesson.side_by_side

    def _choose(self, on: bool) -> None:
        self._is_wanted = on and not self._is_asked_for
        self._turn(on)

    def _begin_run(self) -> None:
        self._turn(self._is_asked_for or (self._is_wanted and not self._controller.is_locked))

    def _turn(self, on: bool) -> None:
        self.item.setChecked(on)
        if on and self.second is None:
            from dmi_app.desk.station.side_by_side.second_cab import SecondCab

            self.second = SecondCab(self._mount, self._controller)
            self.second.gave_up.connect(lambda: self._choose(False))
        if self.second:
            self.second.turn(on)
