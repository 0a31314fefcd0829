"""The driver's desk under the cab: lever, direction, cabs and switches."""

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QAbstractButton, QCheckBox, QLabel, QToolButton

from dmi_app.desk.panels.following import FollowingPanel
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.driver_controls import (
    AUTOMATIC,
    CABS,
    DIRECTIONS,
    NOTCHES,
    SWITCHES,
    Control,
    set_lever,
)
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import GAP, column, row
from dmi_app.desk.widgets.slider import DirectSlider

_FINE_STEPS = 20  # each way
_LEVER_STYLE = f"""
QSlider {{ min-height: 24px; }}
QSlider::groove {{
    height: 8px; border-radius: 4px;
    background: qlineargradient(x1: 0, x2: 1, stop: 0 {theme.BAD}, stop: 0.496 {theme.LINE},
        stop: 0.5 {theme.TEXT}, stop: 0.504 {theme.LINE}, stop: 1 {theme.GOOD});
}}
QSlider::handle {{ width: 14px; margin: -7px 0; border-radius: 3px; background: {theme.TEXT}; }}
"""


class DrivingPanel(FollowingPanel):
    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.setStyleSheet(theme.SWITCH_STYLE)
        self.buttons: dict[str, QAbstractButton] = {}
        self._shown: list[tuple[Control, QAbstractButton]] = []
        self.lever = DirectSlider("Power and brake lever")
        self.lever.setRange(-_FINE_STEPS, _FINE_STEPS)
        self.lever.setPageStep(_FINE_STEPS // NOTCHES)
        self.lever.setStyleSheet(_LEVER_STYLE)
        self.lever.setToolTip("W or ↑: more power.  S or ↓: more brake.  X: coast.  B: full brake.")
        self.lever.valueChanged.connect(self._move_lever)
        self.lever.sliderPressed.connect(self._move_lever)
        self._position = QLabel()
        self._position.setMinimumWidth(self.fontMetrics().horizontalAdvance("Power 100 % "))

        lever_row = row(QLabel("Brake"), (self.lever, 1), QLabel("Power"), self._position)
        lever_row.insertSpacing(3, 16)
        cabs, directions, automatic = (
            [self._fitted(QToolButton(), it) for it in group] for group in (CABS, DIRECTIONS, [AUTOMATIC])
        )
        button_row = row(*cabs, GAP, *directions, GAP, *automatic, spacing=2)
        switch_row = row(*(self._fitted(QCheckBox(), control) for control in SWITCHES))
        column(lever_row, button_row, switch_row, GAP, on=self, margins=(8, 4, 8, 6), spacing=5)
        controller.displayed.connect(self._update)  # a lever must not lag

    def catch_up(self) -> None:
        simulation = self.controller.simulation
        lever = simulation.train.lever
        if not self.lever.isSliderDown():
            with QSignalBlocker(self.lever):
                self.lever.setValue(round(lever * _FINE_STEPS))
        percent = round(abs(lever) * 100)
        self._position.setText(f"{'Power' if lever > 0 else 'Brake'} {percent} %" if percent else "Coasting")
        for control, button in self._shown:
            button.setChecked(control.is_on is not None and control.is_on(simulation))

    def _fitted(self, button: QAbstractButton, control: Control) -> QAbstractButton:
        button.setText(control.label)
        button.setToolTip(f"{control.hint} ({control.key})")
        button.setCheckable(True)
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves the keys with the cab
        button.clicked.connect(lambda: self._operate(control))
        self.buttons[control.label] = button
        self._shown.append((control, button))
        return button

    def _operate(self, control: Control) -> None:
        control.operate(self.controller)
        self.catch_up()

    def _move_lever(self) -> None:
        set_lever(self.controller, self.lever.value() / _FINE_STEPS)
        self.catch_up()
