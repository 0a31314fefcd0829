"""The track strip under the speed chart, on the same scale."""

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QHelpEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QToolTip, QWidget

from dmi_app.desk.panels.charts.marks import Mark, Shape
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.plain_text import plain_tooltip
from dmi_app.qt_overrides import guard_overrides

_HEIGHT, _RAIL_Y, _LABEL_HEIGHT = 38, 28, 13
_REACH_PX = 6
_LONGEST_LABEL_PX = 110
_COLOURS = {
    Shape.TUNNEL: theme.MUTED,
    Shape.CROSSING: theme.TEXT,
    Shape.OBSTACLE: theme.BAD,
    Shape.STATION: theme.MUTED,
    Shape.AREA: theme.ACCENT,
    Shape.RADIO_HOLE: "#b48ee8",
    Shape.RESTRICTION: theme.NOTE,
    Shape.LOOP: theme.NOTE,
    Shape.BALISE: theme.NOTE,
    Shape.BORDER: theme.ACCENT,
    Shape.CLEAR_SIGNAL: theme.GOOD,
    Shape.STOP_SIGNAL: theme.BAD,
    Shape.END_OF_AUTHORITY: theme.BAD,
    Shape.TRAIN: theme.TEXT,
}
_UNLABELLED = (Shape.BALISE, Shape.LOOP, Shape.TRAIN)


@guard_overrides
class TrackStrip(QWidget):
    clicked = Signal(float)  # the location

    def __init__(self) -> None:
        super().__init__()
        self.setFixedHeight(_HEIGHT)
        self.marks: list[Mark] = []
        self.selected_m: float | None = None
        self._low_m, self._left_px, self._px_per_m = 0.0, 0.0, 1.0

    def show_marks(
        self, marks: list[Mark], range_m: tuple[float, float], range_px: tuple[float, float]
    ) -> None:
        self.marks, self._low_m, self._left_px = marks, range_m[0], range_px[0]
        self._px_per_m = max(1.0, range_px[1] - range_px[0]) / (range_m[1] - range_m[0])
        self.update()

    def x_of(self, location_m: float) -> float:
        return self._left_px + (location_m - self._low_m) * self._px_per_m

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.clicked.emit(self._low_m + (event.position().x() - self._left_px) / self._px_per_m)

    def event(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent):
            return super().event(event)
        near = [
            f"{mark.label}, km {mark.start_m / 1000:.3f}"
            for mark in self.marks
            if self.x_of(mark.start_m) - _REACH_PX <= event.x() <= self.x_of(mark.end_m) + _REACH_PX
        ]
        QToolTip.showText(event.globalPos(), plain_tooltip("\n".join(near)), self)
        return True

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.BASE))
            painter.setClipRect(QRectF(self._left_px, 0, self.width(), _HEIGHT))
            painter.fillRect(QRectF(0, _RAIL_Y, self.width(), 1), QColor(theme.MUTED))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for mark in self.marks:
                self._draw(painter, mark)
            self._write_labels(painter)
            if self.selected_m is not None:
                x = round(self.x_of(self.selected_m))
                painter.fillRect(QRectF(x, 0, 1, _HEIGHT), QColor(theme.ACCENT))

    def _draw(self, painter: QPainter, mark: Mark) -> None:
        colour = QColor(_COLOURS[mark.shape])
        left, right = max(-10.0, self.x_of(mark.start_m)), min(self.width() + 10.0, self.x_of(mark.end_m))
        width, top = max(2.0, right - left), _LABEL_HEIGHT + 1
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        match mark.shape:
            case Shape.BALISE:
                corners = ((0, 1), (-4, 8), (4, 8))
                painter.drawPolygon([QPointF(left + dx, _RAIL_Y + dy) for dx, dy in corners])
            case Shape.LOOP:
                painter.drawRect(QRectF(left, _RAIL_Y + 3, width, 2))
            case Shape.TUNNEL:
                painter.drawRect(QRectF(left, top, width, 2))
                for x in (left, left + width - 2):
                    painter.drawRect(QRectF(x, top, 2, _RAIL_Y - top))
            case Shape.CROSSING:
                painter.setPen(QPen(colour, 1.5))
                for dx in (-4, 4):
                    painter.drawLine(QPointF(left - dx, _RAIL_Y - 4), QPointF(left + dx, _RAIL_Y + 5))
            case Shape.OBSTACLE:
                painter.drawRect(QRectF(left, _RAIL_Y - 7, max(4.0, width), 7))
            case Shape.TRAIN:
                length = max(6.0, width)
                painter.drawRoundedRect(QRectF(right - length, _RAIL_Y - 7, length, 7), 2, 2)
            case Shape.CLEAR_SIGNAL | Shape.STOP_SIGNAL:
                painter.drawRect(QRectF(left - 0.5, top + 4, 1, _RAIL_Y - top - 4))
                painter.drawEllipse(QPointF(left, top + 4), 4, 4)
            case Shape.BORDER | Shape.END_OF_AUTHORITY:
                is_border = mark.shape is Shape.BORDER
                painter.setPen(QPen(colour, 2, Qt.PenStyle.DotLine if is_border else Qt.PenStyle.SolidLine))
                painter.drawLine(QPointF(left, top), QPointF(left, _HEIGHT))
            case _:
                colour.setAlpha(110)
                painter.fillRect(QRectF(left, top + 2, width, _RAIL_Y - top - 2), colour)

    def _write_labels(self, painter: QPainter) -> None:
        """The more important first. One that finds no room is left to the tooltip."""
        font = self.font()
        font.setPixelSize(_LABEL_HEIGHT - 2)
        painter.setFont(font)
        metrics, taken = painter.fontMetrics(), list[QRectF]()
        for mark in reversed(self.marks):
            if mark.shape in _UNLABELLED:
                continue
            name = mark.label.partition(",")[0]
            text = metrics.elidedText(name, Qt.TextElideMode.ElideRight, _LONGEST_LABEL_PX)
            width = metrics.horizontalAdvance(text) + 4
            start, end = max(self._left_px, self.x_of(mark.start_m)), min(self.width(), self.x_of(mark.end_m))
            left = max(self._left_px, min((start + end) / 2 - width / 2, self.width() - width))
            box = QRectF(left, 0, width, _LABEL_HEIGHT)
            if not any(box.intersects(other) for other in taken):
                taken.append(box)
                painter.setPen(QColor(_COLOURS[mark.shape]))
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
