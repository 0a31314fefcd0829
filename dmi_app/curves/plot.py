"""Draws braking cases into one picture, without a screen."""

import html
import os
from math import ceil

import pyqtgraph as pg
from PySide6.QtCore import QBuffer, QIODevice, Qt

from dmi_app.curves.figures import CURVES, Figures
from obu_core.terms import KMH

_PANEL_SIZE = (900, 520)
_SOLID, _DASHED = Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine
_PENS = {
    "EBD": ("#202020", _SOLID),
    "SBD": ("#2a7d2e", _DASHED),
    "GUI": ("#7b52ab", _DASHED),
    "EBI": ("#bf0002", _SOLID),
    "SBI1": ("#1f6fc4", _DASHED),
    "SBI2": ("#c4508f", _DASHED),
    "W": ("#ea9100", _SOLID),
    "P": ("#808080", _SOLID),
    "I": ("#c9b800", _SOLID),
}


def plot_png(cases: list[Figures]) -> bytes:
    """One panel for each case, in up to two columns."""
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    application = pg.mkQApp()
    columns = min(len(cases), 2)
    view = pg.GraphicsLayoutWidget()
    view.setBackground("white")
    view.setAntialiasing(True)
    for index, figures in enumerate(cases):
        _draw(view.addPlot(*divmod(index, columns)), figures)
    view.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    view.setFixedSize(columns * _PANEL_SIZE[0], ceil(len(cases) / columns) * _PANEL_SIZE[1])
    view.show()
    application.processEvents()
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    view.grab().save(buffer, "PNG")
    view.close()
    return bytes(buffer.data().data())


def _draw(panel: pg.PlotItem, figures: Figures) -> None:
    case = figures.case
    name = case.name if len(case.name) <= 100 else case.name[:99] + "…"
    panel.setTitle(html.escape(name), color="black")
    for side, label in (
        ("bottom", f"Distance before the target (m), by SRS {figures.baseline}"),
        ("left", "Speed (km/h)"),
    ):
        axis = panel.getAxis(side)
        axis.setPen("#606060")
        axis.setTextPen("black")
        axis.enableAutoSIPrefix(False)
        axis.setLabel(label, color="#000000")
    panel.invertX()
    panel.showGrid(x=True, y=True, alpha=0.15)
    panel.hideButtons()
    panel.addLegend(offset=(-10, 10), labelTextColor="black", brush="#ffffffd0", verSpacing=-6)
    highest_kmh = round(max((*case.speeds_kmh, case.train.max_speed_mps / KMH)))
    rows = [(speed, figures.at(speed)) for speed in range(highest_kmh + 1)]
    for curve in CURVES:
        points = [(row[curve], speed) for speed, row in rows if row[curve] is not None]
        if points:
            colour, style = _PENS[curve]
            metres, speeds = zip(*points, strict=True)
            panel.plot(metres, speeds, name=curve, pen=pg.mkPen(colour, width=2, style=style), antialias=True)
    panel.setYRange(0, highest_kmh, padding=0.02)
