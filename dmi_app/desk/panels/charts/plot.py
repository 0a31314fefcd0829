"""The plot of speed over distance, with its curves and cursors."""

import numpy as np
import pyqtgraph
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics

from dmi_app.desk.panels.charts import trace
from dmi_app.desk.panels.charts.limits import Limits
from dmi_app.desk.panels.charts.trace import Column
from dmi_app.desk.widgets import theme

# As on the speed gauge, where it has a colour for them.
LIMITS = {
    "MRSP": ("#8794a5", "Most restrictive speed profile"),
    "I": ("#62c48a", "Indication"),
    "P": ("#e8e04a", "Permitted speed"),
    "W": ("#ea9100", "Warning"),
    "SBI": ("#f2777a", "Service brake intervention"),
    "EBI": ("#e0407f", "Emergency brake intervention"),
}
_SHORTEST_M, _LONGEST_M = 50, 2_000_000
_SPEED_STEP_KMH = 20


class SpeedPlot:
    def __init__(self) -> None:
        self.widget = pyqtgraph.PlotWidget(background=theme.BASE, enableMenu=False)
        self.widget.hideButtons()
        self.widget.setMinimumHeight(60)
        self.view = self.widget.getViewBox()
        self.view.setMouseEnabled(x=True, y=False)
        self.view.disableAutoRange()
        self.view.setLimits(minXRange=_SHORTEST_M, maxXRange=_LONGEST_M)
        for side in ("left", "bottom"):
            axis = self.widget.getAxis(side)
            axis.setPen(theme.LINE)
            axis.setTextPen(theme.MUTED)
            axis.setStyle(maxTickLevel=1)
        self.widget.setAccessibleName("Speed over distance")
        self.set_font(self.widget.font())
        self.widget.getAxis("bottom").setScale(0.001)
        shade = QColor(theme.ACCENT)
        shade.setAlpha(50)
        no_pen, dotted = pyqtgraph.mkPen(None), pyqtgraph.mkPen(theme.MUTED, style=Qt.PenStyle.DotLine)
        self.interval = self._add(pyqtgraph.LinearRegionItem(movable=False, brush=shade, pen=no_pen))
        self.limits = {
            name: self._curve(colour, 2 if name == "MRSP" else 1) for name, (colour, _) in LIMITS.items()
        }
        self.permitted = self._curve(LIMITS["P"][0], 1)
        self.safe_fronts = [self._curve(theme.SELECTION, 1) for _ in range(2)]
        self.speed, self.braked = self._curve(theme.ACCENT, 2), self._curve(theme.BAD, 3)
        self.cursor = self._add(pyqtgraph.InfiniteLine(pen=dotted))
        self.selection = self._add(pyqtgraph.InfiniteLine(pen=theme.ACCENT))
        self.cursor.hide()
        self.selection.hide()
        self._top_kmh = 0.0

    @property
    def range_m(self) -> tuple[float, float]:
        low_m, high_m = self.view.viewRange()[0]
        return low_m, high_m

    @property
    def range_px(self) -> tuple[float, float]:
        box = self.view.sceneBoundingRect()
        return box.left(), box.right()

    def set_font(self, font: QFont) -> None:
        metrics = QFontMetrics(font)
        left, bottom = self.widget.getAxis("left"), self.widget.getAxis("bottom")
        for axis in (left, bottom):
            axis.setTickFont(font)
        left.setWidth(metrics.horizontalAdvance("000") + 10)
        bottom.setHeight(metrics.height() + 4)

    def show_range(self, low_m: float, high_m: float) -> None:
        self.view.setXRange(low_m, high_m, padding=0)

    def location_at(self, scene_point: QPointF) -> float | None:
        is_inside = self.view.sceneBoundingRect().contains(scene_point)
        return self.view.mapSceneToView(scene_point).x() if is_inside else None

    def draw(self, run: Column, limits: Limits) -> None:
        for name, curve in self.limits.items():
            curve.setData(limits.locations_m, limits.speeds_kmh.get(name, limits.locations_m))
        fronts_m, speeds_kmh = run[trace.FRONT_M], run[trace.SPEED_KMH]
        self.speed.setData(fronts_m, speeds_kmh)
        self.braked.setData(fronts_m, run[trace.BRAKED_KMH])
        self.permitted.setData(fronts_m, run[trace.PERMITTED_KMH])
        for curve, column in zip(self.safe_fronts, (trace.MIN_SAFE_M, trace.MAX_SAFE_M), strict=True):
            curve.setData(run[column], speeds_kmh)
        shown = np.concatenate((speeds_kmh, run[trace.PERMITTED_KMH], limits.speeds_kmh.get("EBI", ()), [30]))
        top_kmh = (np.nanmax(shown) + 5) // _SPEED_STEP_KMH * _SPEED_STEP_KMH + _SPEED_STEP_KMH
        if top_kmh != self._top_kmh:
            self._top_kmh = top_kmh
            self.view.setYRange(0, top_kmh, padding=0.02)

    def _curve(self, colour: str, width: int) -> pyqtgraph.PlotCurveItem:
        return self._add(pyqtgraph.PlotCurveItem(pen=pyqtgraph.mkPen(colour, width=width), connect="finite"))

    def _add(self, item: pyqtgraph.GraphicsObject) -> pyqtgraph.GraphicsObject:
        self.view.addItem(item, ignoreBounds=True)
        return item
