"""The part of the dialog that assigns and calibrates the lever."""

from PySide6.QtWidgets import QGroupBox, QLabel, QProgressBar, QPushButton, QSpinBox

from dmi_app.desk.levers.calibration import Calibration, Stage
from dmi_app.desk.levers.joysticks import Reading
from dmi_app.desk.levers.setup import WIDEST_DEAD_ZONE, Setup, Travel
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import GAP, column, row
from dmi_app.desk.widgets.plain_text import plain_label, say

_ASKED = {
    Stage.COAST: "1 of 3. Put the lever where the train is to coast, and let go of sticks and triggers.",
    Stage.POWER: "2 of 3. Move it now to full power.",
    Stage.BRAKE: "3 of 3. Move it now to the full brake. This may be another lever or trigger.",
}


class LeverBox(QGroupBox):
    def __init__(self) -> None:
        super().__init__("Lever")
        self._setup = Setup("")
        self._reading: Reading | None = None
        self._calibration: Calibration | None = None
        self._remark = ""
        self.prompt = plain_label()
        self.prompt.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
        self.go_on, self.cancel = QPushButton(autoDefault=False), QPushButton(autoDefault=False)
        self.go_on.clicked.connect(self._go_on)
        self.cancel.clicked.connect(self._cancel)
        self.brake, self.power = _bar("Brake", theme.BAD), _bar("Power", theme.GOOD)
        self.brake.setInvertedAppearance(True)
        self.position = QLabel()
        self.dead_zone = QSpinBox(suffix=" %", maximum=round(WIDEST_DEAD_ZONE * 100))
        self.dead_zone.setAccessibleName("Dead zone")
        self.dead_zone.setToolTip("This much of the way from coasting still counts as coasting")
        self.dead_zone.valueChanged.connect(self._set_dead_zone)
        column(
            self.prompt,
            row(self.go_on, self.cancel, GAP, QLabel("Dead zone"), self.dead_zone),
            row(self.brake, self.power, spacing=2),
            row(QLabel("Brake"), GAP, self.position, GAP, QLabel("Power")),
            on=self,
            margins=(-1, -1, -1, -1),
        )

    def follow(self, setup: Setup, reading: Reading | None) -> None:
        if setup is not self._setup or reading is None:
            self._calibration, self._remark = None, ""
        self._setup, self._reading = setup, reading
        if self._calibration and reading:
            self._calibration.watch(reading.axes)
        self._show()

    def _go_on(self) -> None:
        self._remark = ""
        if calibration := self._calibration:
            calibration.go_on()
            if calibration.stage is Stage.DONE:
                self._calibration = None
                if not calibration.apply_to(self._setup):
                    self._remark = "Nothing moved far enough, so nothing has changed. "
        elif self._reading:
            self._calibration = Calibration(self._reading.axes)
        self._show()

    def _cancel(self) -> None:
        if not self._calibration:
            self._setup.power = self._setup.brake = None
        self._calibration = None
        self._show()

    def _set_dead_zone(self, percent: int) -> None:
        self._setup.dead_zone = percent / 100

    def _show(self) -> None:
        setup, calibration = self._setup, self._calibration
        axes = self._reading.axes if self._reading else ()
        if calibration:
            found = calibration.found
            has_nothing = calibration.stage is not Stage.COAST and not found
            seen = f"Found: axis {found.axis + 1}." if found else "Nothing has moved yet." * has_nothing
            say(self.prompt, f"{_ASKED[calibration.stage]}\n{seen}", theme.NOTE)
            _caption(self.go_on, "Skip" if has_nothing else "Next")
            position = (found.share(axes) if found else 0) * (1 if calibration.stage is Stage.POWER else -1)
        else:
            told = f"Power: {_words(setup.power)}. Brake: {_words(setup.brake)}."
            told = "This device has no axes. Its buttons can move the lever." if self._lacks_axes else told
            say(self.prompt, self._remark + told, theme.TEXT)
            _caption(self.go_on, "Assign and calibrate")
            position = setup.position(axes)
        _caption(self.cancel, "Cancel" if calibration else "Clear the lever")
        self.go_on.setEnabled(bool(axes))
        self.cancel.setEnabled(bool(calibration or setup.travels))
        self.dead_zone.setEnabled(bool(setup.travels) and not calibration)
        if self.dead_zone.value() != (percent := round(setup.dead_zone * 100)):
            self.dead_zone.setValue(percent)
        percent = round(position * 100)
        self.power.setValue(max(0, percent))
        self.brake.setValue(max(0, -percent))
        words = f"{'Power' if percent > 0 else 'Brake'} {abs(percent)} %" if percent else "Coasting"
        self.position.setText(words if axes and (calibration or setup.travels) else "")

    @property
    def _lacks_axes(self) -> bool:
        return self._reading is not None and not self._reading.axes


def _bar(name: str, colour: str) -> QProgressBar:
    bar = QProgressBar(textVisible=False)
    bar.setAccessibleName(name)
    groove = f"QProgressBar {{ background: {theme.BASE}; border: 1px solid {theme.LINE}; }}"
    bar.setStyleSheet(f"{groove} QProgressBar::chunk {{ background: {colour}; }}")
    return bar


def _caption(button: QPushButton, text: str) -> None:
    if text != button.text():
        button.setText(text)
        button.setAccessibleName(text)


def _words(travel: Travel | None) -> str:
    return f"axis {travel.axis + 1}" if travel else "not assigned"
