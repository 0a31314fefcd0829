"""The user's finger on the horn: a tap gives a short blast, and the horn never sticks."""

from PySide6.QtCore import QObject

from dmi_app.desk.running.controller import Controller
from dmi_app.world.actions import SetDevice
from dmi_app.world.train.equipment import Device

_BLAST_MS = 600


class HornButton(QObject):
    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self._controller = controller
        self.is_held = False
        self._since_ms: int | None = None  # None: it is not the user who sounds the horn, if anyone does
        self._blasts: list[tuple[int, int]] = []
        controller.displayed.connect(self._end_blast)
        controller.state_changed.connect(self._follow_state)
        controller.reset.connect(self._forget)
        controller.rewound.connect(self._follow_rewind)
        self._simulation = controller.simulation

    @staticmethod
    def of(controller: Controller) -> "HornButton":
        return controller.findChild(HornButton) or HornButton(controller)

    def press(self) -> None:
        controller = self._controller
        begins = self._since_ms is None and controller.apply(SetDevice(Device.HORN, True))
        self.is_held = True  # only now, as the first action may start another run
        if begins:
            self._since_ms = controller.now_ms
            controller.react()

    def release(self) -> None:
        self.is_held = False
        self._end_blast()

    def _end_blast(self) -> None:
        controller, since_ms = self._controller, self._since_ms
        # A jump is displayed before it is announced.
        if since_ms is None or self.is_held or controller.simulation is not self._simulation:
            return
        lasted_ms = controller.now_ms - since_ms
        if (lasted_ms >= _BLAST_MS or (lasted_ms and controller.paused)) and not controller.failure:
            self._since_ms = None
            self._blasts.append((since_ms, controller.now_ms))
            controller.apply(SetDevice(Device.HORN, False))

    def _follow_state(self) -> None:
        if self._controller.paused:
            self.release()

    def _forget(self) -> None:
        self.is_held, self._since_ms, self._blasts = False, None, []
        self._simulation = self._controller.simulation

    def _follow_rewind(self) -> None:
        """Going on from within a blast drops its end with the rest of the future, so it needs a new one."""
        now_ms, self._simulation = self._controller.now_ms, self._controller.simulation
        if self.is_held and self._since_ms is not None:
            self._blasts.append((self._since_ms, self._controller.end_ms))
        within = any(from_ms < now_ms <= to_ms for from_ms, to_ms in self._blasts)
        self.is_held = False
        self._since_ms = now_ms if within and self._simulation.train.equipment.horn else None
