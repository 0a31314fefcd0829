"""Joins the cab to the run: what it shows, what the user presses, and the scripted driver's finger."""

from PySide6.QtCore import QObject

from dmi_app.cab.widget import CabWidget
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.driver_controls import give
from dmi_app.desk.running.recording_subject import RecordedSubject
from dmi_app.scenario.playing.early_input import cycles_until_awaited
from dmi_app.scenario.playing.run import agrees
from obu_core.interfaces import DriverInput, Enter
from obu_core.screen import Display, Sound

# How long before its time an input still counts as the script's: if the user presses the buttons, and if not.
_EARLY_IN_TURN_S, _EARLY_S = 600, 1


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
        controller.has_soft_keys = cab.soft_keys
        cab.soft_keys_changed.connect(self._follow_technology)

    def _follow_technology(self, soft_keys: bool) -> None:
        self._controller.has_soft_keys = soft_keys
        self._controller.state_changed.emit()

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
        controller = self._controller
        # The scenario would wait in vain for an input that has been given before it asked.
        if (run := controller.run) and not controller.failure:
            within_s = _EARLY_IN_TURN_S if controller.user_drives else _EARLY_S
            if cycles := cycles_until_awaited(run, driver_input, within_s):
                controller.advance(cycles)
        if isinstance(driver_input, Enter) and self._is_own_choice(driver_input):
            controller.cab_settings.take(driver_input)
        give(controller, driver_input)

    def _is_own_choice(self, entry: Enter) -> bool:
        """Not what a script asks the user to enter, and not a touch on a recording."""
        awaited = self._controller.course.awaited
        is_asked_for = awaited is not None and agrees(entry, awaited)
        return not (is_asked_for or isinstance(self._controller.subject, RecordedSubject))
