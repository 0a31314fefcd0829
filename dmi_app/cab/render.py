"""Puts a scene on a device of any size, letterboxed."""

import math
import weakref
from collections.abc import Iterable
from functools import lru_cache, partial

from PySide6.QtCore import QPoint, QPointF, QRect, QSize, Qt
from PySide6.QtGui import QImage, QPainter

from dmi_app.cab.painting.areas import SCREEN, Area
from dmi_app.cab.painting.canvas import Canvas, Sprites
from dmi_app.cab.painting.picture import Part, Scene
from dmi_app.cab.state import Panel
from obu_core.screen import Display

GRID = QSize(640, 480)


class Viewport:
    """Where the cells within `bounds` lie on a device. `size` and all rectangles are in logical pixels."""

    def __init__(self, size: QSize, pixel_ratio: float = 1.0, bounds: Area = SCREEN) -> None:
        self.size, self.pixel_ratio, self.bounds = size, pixel_ratio, bounds
        width, height = max(size.width(), 1) * pixel_ratio, max(size.height(), 1) * pixel_ratio
        self._scale = min(width / bounds.width, height / bounds.height)
        self._left = round((width - bounds.width * self._scale) / 2) - round(bounds.x * self._scale)
        self._top = round((height - bounds.height * self._scale) / 2) - round(bounds.y * self._scale)
        self._sprites = Sprites(self._scale)
        self.reach = lru_cache(maxsize=512)(partial(Viewport._reach, weakref.proxy(self)))

    def cell_at(self, point: QPointF) -> tuple[float, float]:
        x, y = point.x() * self.pixel_ratio - self._left, point.y() * self.pixel_ratio - self._top
        return x / self._scale, y / self._scale

    def rect(self, area: Area, margin: int = 0) -> QRect:
        scale, ratio = self._scale, self.pixel_ratio
        x, y, width, height = area
        left = round((self._left + x * scale) / ratio) - margin
        top = round((self._top + y * scale) / ratio) - margin
        right = round((self._left + (x + width) * scale) / ratio) + margin
        bottom = round((self._top + (y + height) * scale) / ratio) + margin
        return QRect(left, top, right - left, bottom - top)

    def _reach(self, area: Area) -> QRect:
        """All that a part may touch, with rounding and the tails of its letters."""
        return self.rect(area, math.ceil(1 + self._scale / self.pixel_ratio))

    def paint(self, painter: QPainter, parts: Iterable[Part]) -> None:
        painter.scale(1 / self.pixel_ratio, 1 / self.pixel_ratio)
        painter.translate(self._left, self._top)
        canvas = Canvas(painter, self._sprites)
        for _, paint, arguments in parts:
            paint(canvas, *arguments)

    def image(self, cut: QRect, parts: Iterable[Part]) -> QImage:
        image = QImage(cut.size(), QImage.Format.Format_RGB32)
        image.fill(Qt.GlobalColor.black)
        with QPainter(image) as painter:
            painter.translate(-cut.topLeft())
            self.paint(painter, parts)
        return image


def scene_at_rest(display: Display, soft_keys: bool = False) -> Scene:
    """With the flashing frame on."""
    panel = Panel()
    panel.set_soft_keys(soft_keys)
    panel.show(display, 0.0)
    return panel.scene(0.0)


def render_image(display: Display, size: QSize = GRID, soft_keys: bool = False) -> QImage:
    """The screen alone, without hard keys. Needs a QGuiApplication, but no window."""
    scene = scene_at_rest(display, soft_keys)
    return Viewport(size, bounds=scene.layout.screen).image(QRect(QPoint(), size), scene.parts)
