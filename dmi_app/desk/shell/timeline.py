"""The run's time as a slider: drag it to any moment that has been played."""

from PySide6.QtCore import QEvent, QSignalBlocker, QTimer
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel, QToolButton

from dmi_app.desk.panels.following import FollowingPanel
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import row
from dmi_app.desk.widgets.language import keep_translated
from dmi_app.desk.widgets.plain_text import clock_text
from dmi_app.desk.widgets.slider import DirectSlider
from dmi_app.qt_overrides import guard_overrides
from dmi_app.words import _
from obu_core.terms import CYCLE_MS

_SEEK_INTERVAL_MS = 60


@guard_overrides
class _MarkedSlider(DirectSlider):
    """Its value is the cycle. It marks where the on-board began to brake, and the selected moment."""

    def __init__(self) -> None:
        super().__init__(_("Timeline"))
        self.brakes: list[int] = []
        self.selected: int | None = None

    def paintEvent(self, event: QPaintEvent) -> None:
        marks = [(cycle, theme.BAD) for cycle in self.brakes]
        marks += [(self.selected, theme.NOTE)] if self.selected is not None else []
        with QPainter(self) as painter:
            for cycle, colour in marks:
                if self.minimum() <= cycle <= self.maximum():
                    painter.fillRect(self.x_of(cycle) - 1, 0, 2, self.height(), QColor(colour))
        super().paintEvent(event)


@guard_overrides
class Timeline(FollowingPanel):
    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.slider = _MarkedSlider()
        self.slider.setMinimumSize(120, 24)
        self.slider.setSingleStep(1000 // CYCLE_MS)
        self.slider.setPageStep(10_000 // CYCLE_MS)
        keep_translated(
            self.slider.setToolTip,
            _("Drag to an earlier moment, and drive on from there. Red: ETCS began to brake."),
        )
        self.to_selected = QToolButton()
        keep_translated(
            self.to_selected.setToolTip, _("Go to the moment that is selected in the charts and the log")
        )
        self.to_selected.hide()
        self._time = QLabel()
        self._examined = 0
        self._has_gone_back = False  # in the present drag
        self._seeker = QTimer(self, singleShot=True, interval=_SEEK_INTERVAL_MS)
        row((self.slider, 1), self._time, self.to_selected, on=self, margins=(8, 0, 4, 0))
        self.slider.sliderPressed.connect(controller.pause)
        self.slider.valueChanged.connect(self._seek_soon)
        self.slider.sliderReleased.connect(self._end_drag)
        self._seeker.timeout.connect(self._seek)
        self.to_selected.clicked.connect(lambda: controller.seek(controller.selected_ms or 0))

    def start_again(self) -> None:
        self._examined = 0

    def catch_up(self) -> None:
        controller, slider = self.controller, self.slider
        self._mark_brakes()
        if not (slider.isSliderDown() or self._seeker.isActive()):
            with QSignalBlocker(slider):
                slider.setRange(
                    max(controller.start_ms, controller.earliest_ms) // CYCLE_MS,
                    controller.end_ms // CYCLE_MS,
                )
                slider.setValue(controller.now_ms // CYCLE_MS)
        text, metrics = clock_text(controller.now_ms), self._time.fontMetrics()
        # At a fixed size a new text does not lay out the window again.
        self._time.setFixedSize(metrics.horizontalAdvance("0" * max(7, len(text))), metrics.height())
        self._time.setText(text)
        selected_ms = controller.selected_ms
        slider.selected = None if selected_ms is None else selected_ms // CYCLE_MS
        reachable = selected_ms is not None and controller.start_ms <= selected_ms <= controller.end_ms
        self.to_selected.setVisible(reachable and selected_ms != controller.now_ms)
        keep_translated(self.to_selected.setText, _("Go to $time", time=clock_text(selected_ms or 0)))
        slider.update()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            QTimer.singleShot(0, self, self._update)  # once the label has the new font too

    def show_moment(self, time_ms: int | None) -> None:
        self.catch_up()

    def _mark_brakes(self) -> None:
        samples = self.controller.samples
        first = max(1, self._examined)
        kept = [cycle for cycle in self.slider.brakes if cycle <= first]
        begun = [at + 1 for at in range(first, len(samples)) if samples[at].braking > samples[at - 1].braking]
        self.slider.brakes, self._examined = kept + begun, len(samples)

    def _seek_soon(self) -> None:
        if not self._seeker.isActive():
            self._seeker.start()

    def _seek(self) -> None:
        self._seeker.stop()
        if (time_ms := self.slider.value() * CYCLE_MS) != self.controller.now_ms:
            is_first = not self._has_gone_back
            self._has_gone_back |= self.slider.isSliderDown() and time_ms < self.controller.now_ms
            self.controller.seek(time_ms, is_counted=is_first)

    def _end_drag(self) -> None:
        self._seek()
        self._has_gone_back = False
