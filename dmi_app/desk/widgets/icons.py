"""The toolbar's icons, as polygons on a grid of 16 by 16."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPixmap

from dmi_app.desk.widgets import theme

_SCALE = 4
_SHAPES = {
    "play": [[(4, 2), (14, 8), (4, 14)]],
    "pause": [[(3, 2), (7, 2), (7, 14), (3, 14)], [(9, 2), (13, 2), (13, 14), (9, 14)]],
    "next": [[(2, 3), (11, 8), (2, 13)], [(11, 3), (13, 3), (13, 13), (11, 13)]],
    "restart": [[(14, 3), (5, 8), (14, 13)], [(3, 3), (5, 3), (5, 13), (3, 13)]],
    "more": [[(1, 3), (8, 8), (1, 13)], [(8, 3), (15, 8), (8, 13)]],
    "back": [[(8, 3), (1, 8), (8, 13)], [(15, 3), (8, 8), (15, 13)]],
}


def icon(name: str) -> QIcon:
    picture = QPixmap(16 * _SCALE, 16 * _SCALE)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(theme.TEXT))
        for corners in _SHAPES[name]:
            painter.drawPolygon([QPointF(x, y) * _SCALE for x, y in corners])
    return QIcon(picture)
