"""Joins the cab to the run: what it shows, what the user presses, and the scripted driver's finger."""

from PySide6.QtCore import QObject

from dmi_app.cab.widget import CabWidget
from dmi_app.desk.controller import Controller
from obu_core.display.value import Display, Sound
from obu_core.interfaces import DriverInput


class CabLink(QObject):
    def __init__(self, controller: Controller, cab: CabWidget) -> None:
        super().__init__(controller)
        self._controller, self._cab = controller, cab
        controller.demonstrate = cab.demonstrate
        controller.displayed.connect(self._show)
        controller.state_changed.connect(self._follow_state)
        controller.reset.connect(cab.settle)
        controller.rewound.connect(cab.settle)
        cab.demonstrated.connect(controller.demonstrated)
        cab.driver_input.connect(self._give)

    def _show(self, display: Display, sounds: tuple[Sound, ...]) -> None:
        self._cab.set_display(display, sounds)
        self._hint()

    def _follow_state(self) -> None:
        controller = self._controller
        self._cab.set_paused(controller.paused)
        if controller.paused or controller.user_drives:
            self._cab.stop_demonstration()
        self._hint()

    def _hint(self) -> None:
        controller = self._controller
        self._cab.highlight(controller.course.awaited if controller.user_drives else None)

    def _give(self, driver_input: DriverInput) -> None:
        if self._controller.apply(driver_input):
            self._controller.react()
