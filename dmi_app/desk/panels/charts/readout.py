"""The values above the speed chart. They flow round its buttons, on as many lines as they need."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import QEvent, QRect, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import GAP, column, row
from dmi_app.qt_overrides import guard_overrides

_MARGIN = 6


class Value(NamedTuple):
    text: str
    colour: str = theme.TEXT


@guard_overrides
class Readout(QWidget):
    """It keeps a line that it has once needed, or the chart would jump about under the mouse."""

    def __init__(self) -> None:
        super().__init__()
        self.values: Sequence[Value] = ()
        self._corner = QWidget()
        self.setAccessibleName("Values of the chart")
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        column(row(GAP, self._corner), GAP, on=self, spacing=0)

    def put_in_corner(self, *buttons: QWidget) -> None:
        row(*buttons, on=self._corner, spacing=0)

    def text(self) -> str:
        return ", ".join(value.text for value in self.values)

    def show_values(self, values: Sequence[Value]) -> None:
        if values != self.values:
            self.values = values
            self.setAccessibleDescription(self.text())
            self._fit(at_least=self.minimumHeight())
            self.update()

    def places(self) -> list[QRect]:
        """Of each value. None is broken or cut."""
        metrics, corner = self.fontMetrics(), self._corner.sizeHint()
        gap, places = metrics.horizontalAdvance("  "), []
        x, y, end = _MARGIN, max(0, (corner.height() - metrics.height()) // 2), self.width() - corner.width()
        for value in self.values:
            size = QSize(metrics.horizontalAdvance(value.text) + 1, metrics.height())
            if x + size.width() > end:
                x, y, end = _MARGIN, max(y + size.height(), corner.height()), self.width()
            places.append(QRect(x, y, size.width(), size.height()))
            x += size.width() + gap
        return places

    def _fit(self, at_least: int = 0) -> None:
        bottoms = [place.bottom() + 1 for place in self.places()]
        self.setFixedHeight(max(at_least, self._corner.sizeHint().height(), *bottoms))

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self._fit()

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.FontChange, QEvent.Type.LayoutRequest):
            self._fit()
        return super().event(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            for value, place in zip(self.values, self.places(), strict=True):
                painter.setPen(QColor(value.colour))
                painter.drawText(place, Qt.AlignmentFlag.AlignLeft, value.text)
