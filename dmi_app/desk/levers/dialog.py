"""Drive > Lever or game pad."""

from PySide6.QtCore import QSignalBlocker, QSize, Qt
from PySide6.QtWidgets import QDialog, QPushButton, QWidget

from dmi_app.desk.levers.button_box import ButtonBox
from dmi_app.desk.levers.game_pads import GamePads
from dmi_app.desk.levers.lever_box import LeverBox
from dmi_app.desk.levers.setup import Setup
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import GAP, column, row
from dmi_app.desk.widgets.commands import Choice
from dmi_app.desk.widgets.plain_text import plain_label

_NONE_FOUND = "No device is plugged in. Plug one in, and it appears here."
_RESTING = "Changes count at once. The device drives the train when this window is closed."


class GamePadDialog(QDialog):
    def __init__(self, parent: QWidget, pads: GamePads) -> None:
        super().__init__(parent)
        self.setWindowTitle("Lever or game pad")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._pads = pads
        self._listed: dict[str, str] = {}
        self.devices = Choice()
        self.devices.setAccessibleName("Device")
        self.devices.setPlaceholderText("No device")
        self.devices.currentIndexChanged.connect(self._follow)
        self.note = plain_label(colour=theme.MUTED)
        self.lever, self.buttons = LeverBox(), ButtonBox(pads.buttons)
        self.forget, close = QPushButton("Forget this device", autoDefault=False), QPushButton("Close")
        self.forget.clicked.connect(self._forget)
        close.setAutoDefault(False)
        close.clicked.connect(self.accept)
        for button in (self.forget, close):
            button.setAccessibleName(button.text())
        parts = self.devices, self.note, self.lever, (self.buttons, 1), row(self.forget, GAP, close)
        column(*parts, on=self, margins=(-1, -1, -1, -1))
        line = self.fontMetrics().lineSpacing()
        self.resize(
            self.screen().availableSize().boundedTo(self.sizeHint().expandedTo(QSize(34 * line, 38 * line)))
        )
        pads.begin_setting_up()
        pads.polled.connect(self._follow)
        self.finished.connect(self._finish)
        self._follow()

    def _finish(self) -> None:
        self._pads.polled.disconnect(self._follow)
        self._pads.end_setting_up()

    def _follow(self) -> None:
        pads = self._pads
        self._list_devices()
        key = self.devices.currentData()
        reading = pads.readings.get(key)
        if reading:
            pads.setups.setdefault(key, Setup(reading.name))
        setup = pads.setups.get(key) or Setup("")
        self.note.setText(pads.trouble or (_RESTING if pads.readings else _NONE_FOUND))
        self.forget.setEnabled(not setup.is_empty)
        for box in (self.lever, self.buttons):
            box.setEnabled(key is not None)
            box.follow(setup, reading)

    def _list_devices(self) -> None:
        pads = self._pads
        listed = {key: it.name + " (another)" * key.endswith("+") for key, it in pads.readings.items()}
        for key, setup in pads.setups.items():
            if not setup.is_empty:
                listed.setdefault(key, f"{setup.name} (not plugged in)")
        if listed != self._listed:
            # What has just been plugged in is what the user has come for.
            newcomers = (key for key in pads.readings if listed[key] != self._listed.get(key))
            chosen, self._listed = next(newcomers, self.devices.currentData()), listed
            with QSignalBlocker(self.devices):
                self.devices.clear()
                for key, text in listed.items():
                    self.devices.addItem(text, key)
                self.devices.setCurrentIndex(max(0, self.devices.findData(chosen)))

    def _forget(self) -> None:
        self._pads.setups[self.devices.currentData()].clear()
        self._follow()
