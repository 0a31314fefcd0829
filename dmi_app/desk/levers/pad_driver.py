"""One plugged-in device at work: its movements become the driver's actions."""

from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtCore import QCoreApplication, QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from dmi_app.desk.levers.joysticks import Reading
from dmi_app.desk.levers.setup import Setup
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.driver_controls import GROUPS, HORN, Control, set_lever, sound_horn

Button = Callable[[bool], None]  # takes the press and the release

_SETTLING_READINGS = 5  # a device reports zeros until its first message has come
_TO_MOVE, _TO_TAKE_OVER = 0.04, 0.1  # shares of the travel, beyond its noise


def buttons_of_the_desk(controller: Controller, cab: QWidget) -> dict[str, Button]:
    """By their labels, which the settings keep."""

    def acknowledge(is_down: bool) -> None:
        """As the cab's key, so that what must be held there must be held here."""
        kind = QEvent.Type.KeyPress if is_down else QEvent.Type.KeyRelease
        QCoreApplication.sendEvent(cab, QKeyEvent(kind, Qt.Key.Key_Space, Qt.KeyboardModifier.NoModifier))

    def operate(control: Control, is_down: bool) -> None:
        if is_down:
            control.operate(controller)

    others = {it.label: partial(operate, it) for group in GROUPS for it in group if it is not HORN}
    return {"Acknowledge": acknowledge, HORN.label: partial(sound_horn, controller), **others}


class PadDriver:
    def __init__(self, controller: Controller, setup: Setup, buttons: Mapping[str, Button]) -> None:
        self._controller, self._setup, self._buttons = controller, setup, buttons
        self._settling = _SETTLING_READINGS
        self._axes: tuple[float, ...] = ()  # where the lever last counted
        self._pressed: frozenset[str] = frozenset()
        self._held: dict[str, Button] = {}
        self._sent: float | None = None

    def follow(self, reading: Reading) -> None:
        if self._settling:
            self._settling -= 1
            self._axes = reading.axes
        else:
            self._follow_buttons(reading.pressed)
            self._follow_lever(reading.axes)
        self._pressed = reading.pressed

    def rest(self) -> None:
        """Lets go of the buttons, and takes no notice of what moves until it follows again."""
        self._follow_buttons(frozenset())
        self._settling = max(self._settling, 1)

    def unplugged(self) -> None:
        self.rest()
        controller = self._controller
        simulation, said = controller.simulation, f"{self._setup.name} was unplugged."
        if self._sent is not None and simulation.train.lever > 0 and not simulation.governor:
            set_lever(controller, 0.0)
            said += " The power is off, and the train coasts: B brakes."
        controller.refused.emit(said)

    def _follow_buttons(self, pressed: frozenset[str]) -> None:
        for name in sorted(self._held.keys() - pressed):
            self._held.pop(name)(False)
        for name in sorted(pressed - self._pressed):
            if button := self._buttons.get(self._setup.buttons.get(name, "")):
                self._held[name] = button
                button(True)

    def _follow_lever(self, axes: tuple[float, ...]) -> None:
        setup, simulation = self._setup, self._controller.simulation
        if axes == self._axes or (position := setup.position(axes)) == setup.position(self._axes):
            return
        has_the_train = simulation.train.lever == self._sent and not simulation.governor
        moved = max(abs(it.share(axes) - it.share(self._axes)) - it.jitter for it in setup.travels)
        is_at_a_stop = has_the_train and position in (-1, 0, 1)  # these must never be missed by a hair
        if is_at_a_stop or moved > (_TO_MOVE if has_the_train else _TO_TAKE_OVER):
            self._axes, self._sent = axes, position
            set_lever(self._controller, position)
