"""Watches the devices that are set up, and only as often as it must."""

from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from dmi_app.desk.levers.joysticks import Joysticks, Reading
from dmi_app.desk.levers.pad_driver import PadDriver, buttons_of_the_desk
from dmi_app.desk.levers.setup import setups_from
from dmi_app.desk.running.controller import Controller
from dmi_app.errors import InputError

_DRIVING_MS, _PAUSED_MS, _SEARCHING_MS = 33, 60, 500


class GamePads(QObject):
    polled = Signal()

    def __init__(self, controller: Controller, cab: QWidget, stored: dict[str, Any]) -> None:
        super().__init__(controller)
        self.setups = setups_from(stored)
        self.readings: dict[str, Reading] = {}
        self.buttons = buttons_of_the_desk(controller, cab)
        self.trouble = ""  # why no device can be read
        self._controller = controller
        self._joysticks: Joysticks | None = None
        self._drivers: dict[str, PadDriver] = {}
        self._is_being_set_up = False
        self._timer = QTimer(self)
        self._timer.timeout.connect(self.poll)

    def start(self) -> None:
        if self.setups:
            self._open()
            if self.trouble:
                self._controller.refused.emit(self.trouble)

    def stop(self) -> None:
        self._timer.stop()
        if self._joysticks:
            self._joysticks.close()
        self._joysticks, self.readings, self._drivers = None, {}, {}

    def begin_setting_up(self) -> None:
        """Meanwhile no device drives the train."""
        self._is_being_set_up = True
        self._open()

    def end_setting_up(self) -> None:
        self._is_being_set_up = False
        self.setups = {key: setup for key, setup in self.setups.items() if not setup.is_empty}
        self._drivers = {key: driver for key, driver in self._drivers.items() if key in self.setups}
        if not self.setups:
            self.stop()

    def stored(self) -> dict[str, Any]:
        return {key: setup.stored() for key, setup in self.setups.items() if not setup.is_empty}

    def poll(self) -> None:
        if self._joysticks is None:
            return
        self.readings = readings = self._joysticks.read()
        for key in self._drivers.keys() - readings.keys():
            self._drivers.pop(key).unplugged()
        if self._is_being_set_up:
            for driver in self._drivers.values():
                driver.rest()
        else:
            for key in self.setups.keys() & readings.keys():
                if key not in self._drivers:
                    self._drivers[key] = PadDriver(self._controller, self.setups[key], self.buttons)
                self._drivers[key].follow(readings[key])
        is_paused = self._controller.paused and not self._is_being_set_up
        is_wanted = self._drivers or self._is_being_set_up
        interval_ms = (_PAUSED_MS if is_paused else _DRIVING_MS) if is_wanted else _SEARCHING_MS
        if interval_ms != self._timer.interval():
            self._timer.setInterval(interval_ms)
        self.polled.emit()

    def _open(self) -> None:
        try:
            self._joysticks = self._joysticks or Joysticks()
        except InputError as error:
            self.trouble = str(error)
        else:
            self.trouble = ""
            self._timer.start()
            self.poll()
