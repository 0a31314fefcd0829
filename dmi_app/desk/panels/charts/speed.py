"""Speed over distance, above a strip of the track."""

from math import isnan, nan
from typing import Any

from PySide6.QtCore import QEvent, QPointF
from PySide6.QtWidgets import QToolButton

from dmi_app.desk.panels.charts.limits import Limits
from dmi_app.desk.panels.charts.marks import marks_between
from dmi_app.desk.panels.charts.plot import LIMITS, SpeedPlot
from dmi_app.desk.panels.charts.readout import Readout, Value
from dmi_app.desk.panels.charts.strip import TrackStrip
from dmi_app.desk.panels.charts.trace import Trace
from dmi_app.desk.panels.following import FollowingPanel
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import column
from dmi_app.desk.widgets.plain_text import clock_text
from dmi_app.qt_overrides import guard_overrides
from dmi_app.world.sample import Sample
from dmi_app.world.trace import Interface
from obu_core.terms import CYCLE_MS, KMH

_SPAN_M = 5000.0
_SHARE_BEHIND, _TURN_PAGE_AT = 0.15, 0.45  # where in the chart the train is put, and how far it may run
_REACH_PX = 8
_ONE_GROUP_M = 30


@guard_overrides
class SpeedChart(FollowingPanel):
    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.plot, self.strip, self.readout = SpeedPlot(), TrackStrip(), Readout()
        self.follow, self.whole_run = QToolButton(autoRaise=True), QToolButton(autoRaise=True)
        self._trace, self._limits = Trace(), Limits()
        self._read_m: list[float] = []
        self._entries_seen = 0
        self._cursor_m: float | None = None
        self._moment: Sample | None = None
        self._lay_out()
        self.plot.show_range(-_SPAN_M, 0)
        self.follow.clicked.connect(self._follow_again)
        self.whole_run.clicked.connect(self._show_whole_run)
        self.strip.clicked.connect(self._select_at)
        self.plot.view.sigRangeChangedManually.connect(self._moved_by_user)
        self.plot.view.sigResized.connect(self._draw_strip)
        self.plot.widget.scene().sigMouseMoved.connect(self._hover)
        self.plot.widget.scene().sigMouseClicked.connect(self._click)

    def start_again(self) -> None:
        self._trace.keep_common_past(self.controller.samples)
        self._read_m, self._entries_seen = [], 0
        if self.controller.now_ms == self.controller.start_ms:
            self.follow.setChecked(True)

    def catch_up(self) -> None:
        self._trace.catch_up(self.controller.samples)
        entries = self.controller.entries
        for entry in entries[self._entries_seen :]:
            is_read = entry.interface is Interface.BTM
            if is_read and not (self._read_m and abs(entry.front_m - self._read_m[-1]) < _ONE_GROUP_M):
                self._read_m.append(entry.front_m)
        self._entries_seen = len(entries)
        if self.follow.isChecked():
            self._keep_train_in_view()
        self._draw()

    def show_moment(self, time_ms: int | None) -> None:
        sample = self._moment = self._sample_at(time_ms) if time_ms else None
        self.plot.selection.setVisible(sample is not None)
        self.strip.selected_m = sample.front_m if sample else None
        if sample:
            self.plot.selection.setValue(sample.front_m)
            low_m, high_m = self.plot.range_m
            if not low_m <= sample.front_m <= high_m:
                self.follow.setChecked(False)
                half_m = (high_m - low_m) / 2
                self.plot.show_range(sample.front_m - half_m, sample.front_m + half_m)
        self._draw()

    def leaveEvent(self, event: QEvent) -> None:
        self._point_at(None)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            self.plot.set_font(self.font())

    def _lay_out(self) -> None:
        self.whole_run.setText("Whole run")
        self.follow.setText("Follow")
        self.follow.setCheckable(True)
        self.follow.setChecked(True)
        self.follow.setToolTip("Keeps the train in view. Drag to look elsewhere; the wheel zooms.")
        self.strip.setAccessibleName("Track")
        legend = [_coloured(f"{name}: {title}", colour) for name, (colour, title) in LIMITS.items()]
        own = "The train, between its min and max safe front; red while braked by ETCS"
        lines = ("<qt>Speed in km/h over distance in km", _coloured(own, theme.ACCENT), *legend)
        self.readout.setToolTip("<br>".join(lines))
        self.readout.put_in_corner(self.follow, self.whole_run)
        column(self.readout, (self.plot.widget, 1), self.strip, on=self, spacing=0)

    def _keep_train_in_view(self) -> None:
        """A page at a time: the eye can follow, and the axes need no new drawing."""
        train, (low_m, high_m) = self.controller.simulation.train, self.plot.range_m
        span_m = high_m - low_m
        share = (train.front_m - low_m if train.facing > 0 else high_m - train.front_m) / span_m
        if not _SHARE_BEHIND / 2 <= share <= _TURN_PAGE_AT:
            low_m = train.front_m - span_m * (_SHARE_BEHIND if train.facing > 0 else 1 - _SHARE_BEHIND)
            self.plot.show_range(low_m, low_m + span_m)

    def _follow_again(self) -> None:
        self.controller.select(None)
        self.catch_up()

    def _show_whole_run(self) -> None:
        low_m, high_m = self._trace.extent_m()
        margin_m = max(200.0, (high_m - low_m) * 0.05)
        self.plot.show_range(low_m - margin_m, high_m + margin_m)
        self._moved_by_user()

    def _moved_by_user(self) -> None:
        self.follow.setChecked(False)
        self._draw()

    def _draw(self) -> None:
        simulation, samples = self.controller.simulation, self.controller.samples
        self._limits.catch_up(simulation, *self.plot.range_m)
        self.plot.draw(self._trace.within(*self.plot.range_m), self._limits)
        if samples:
            now = samples[-1]
            self.plot.interval.setRegion((now.front_m + now.min_safe_m, now.front_m + now.max_safe_m))
        self._draw_strip()
        self._read_out()

    def _draw_strip(self) -> None:
        marks = marks_between(self.controller, self._read_m, *self.plot.range_m)
        self.strip.show_marks(marks, self.plot.range_m, self.plot.range_px)

    def _sample_at(self, time_ms: int) -> Sample:
        return self.controller.samples[time_ms // CYCLE_MS - 1]

    def _moment_at(self, location_m: float) -> int | None:
        (low_m, high_m), (left, right) = self.plot.range_m, self.plot.range_px
        reach_m = _REACH_PX * (high_m - low_m) / max(1.0, right - left)
        return self._trace.moment_at(location_m, max(15.0, reach_m))

    def _select_at(self, location_m: float) -> None:
        self.controller.select(self._moment_at(location_m))

    def _click(self, event: Any) -> None:
        if (location_m := self.plot.location_at(event.scenePos())) is not None:
            self._select_at(location_m)

    def _hover(self, scene_point: QPointF) -> None:
        self._point_at(self.plot.location_at(scene_point))

    def _point_at(self, location_m: float | None) -> None:
        self._cursor_m = location_m
        self.plot.cursor.setVisible(location_m is not None)
        self.plot.cursor.setValue(location_m or 0.0)
        self._read_out()

    def _read_out(self) -> None:
        """Of the cursor, else of the selected moment, else of the train now."""
        samples, location_m = self.controller.samples, self._cursor_m
        if location_m is None and self._moment:
            parts = _moment_parts(self._moment)
        elif location_m is None:
            legend = dict.fromkeys(LIMITS, nan)
            now = samples[-1] if samples else None
            parts = [*_train_parts(now), *_limit_parts(legend | _supervised(now))] if now else []
        elif not (limits := self._limits.at(location_m)) and (time_ms := self._moment_at(location_m)):
            parts = _moment_parts(self._sample_at(time_ms))
        else:
            parts = [Value(f"km {location_m / 1000:.3f}"), *_limit_parts(limits)]
        self.readout.show_values(parts)


def _train_parts(sample: Sample) -> list[Value]:
    return [
        Value(f"km {sample.front_m / 1000:.3f}"),
        Value(f"{sample.speed_mps / KMH:.0f} km/h", theme.ACCENT),
    ]


def _supervised(sample: Sample) -> dict[str, float]:
    limits = {"P": sample.permitted_kmh, "SBI": sample.intervention_kmh}
    return {name: kmh for name, kmh in limits.items() if kmh is not None}


def _moment_parts(sample: Sample) -> list[Value]:
    return [
        Value(clock_text(sample.time_ms)),
        *_train_parts(sample),
        *_limit_parts(_supervised(sample)),
        Value(f"{sample.mode} {sample.level or ''}".strip()),
        Value(f"{sample.min_safe_m:+.0f}/{sample.max_safe_m:+.0f} m"),
        *[Value("brake", theme.BAD)] * sample.braking,
    ]


def _limit_parts(speeds_kmh: dict[str, float]) -> list[Value]:
    return [
        Value(name if isnan(speeds_kmh[name]) else f"{name} {speeds_kmh[name]:.0f}", colour)
        for name, (colour, _) in LIMITS.items()
        if name in speeds_kmh
    ]


def _coloured(text: str, colour: str) -> str:
    return f'<span style="color: {colour}">{text}</span>'
