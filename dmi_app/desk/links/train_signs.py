"""What the train itself lets the user know: the sound of its horn, and that its protection has acted."""

from PySide6.QtCore import QObject, QTimer
from PySide6.QtGui import QAction

from dmi_app.cab.speaker import HORN, Speaker
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.horn_button import HornButton

_SHORTEST_MS = 300  # on the wall clock, however fast the run goes


class HornSound(QObject):
    """Whoever sounds the horn: the user, the automatic driver, a scenario or a recording."""

    def __init__(self, controller: Controller, sound: QAction) -> None:
        super().__init__(controller)
        self.speaker = Speaker(self)
        self._controller, self._sound, self._button = controller, sound, HornButton.of(controller)
        self._is_playing = False
        self._shortest = QTimer(self, singleShot=True, interval=_SHORTEST_MS)
        for signal in (controller.displayed, controller.state_changed, sound.toggled, self._shortest.timeout):
            signal.connect(self._follow)

    def _follow(self) -> None:
        controller = self._controller
        wanted = controller.simulation.train.equipment.horn and (
            self._button.is_held or not controller.paused
        )
        wanted = (
            (wanted or self._shortest.isActive()) and self._sound.isChecked() and not controller.is_hurrying
        )
        if wanted and not self._is_playing:
            self.speaker.volume = controller.display.settings.volume
            self.speaker.play(HORN)
            self._shortest.start()
        elif self._is_playing and not wanted:
            self.speaker.stop(HORN)
        self._is_playing = wanted


class ProtectionNotice(QObject):
    """Says why the power has gone, as it happens and not after a jump in time."""

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self._controller, self._work = controller, controller.simulation.condition_work
        self._told = self._work.protection
        controller.displayed.connect(self._follow)

    def _follow(self) -> None:
        work = self._controller.simulation.condition_work
        if work is self._work and work.protection and work.protection is not self._told:
            self._controller.refused.emit(work.protection.words)
        self._work, self._told = work, work.protection
