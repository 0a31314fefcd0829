"""Flat drawings in metres, and how they are put on the screen at any size."""

from functools import cached_property
from itertools import pairwise
from math import ceil, log2, sqrt

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QFont, QImage, QPainter, QPainterPath, QPainterPathStroker, QPolygonF, QTransform

from dmi_app.view.painting.air import Shades

_FAMILIES = ["Arial", "Liberation Sans", "Arimo", "Helvetica"]
_PIXELS_PER_LAYER = 4000  # to copy this many takes as long as to fill one shape
_SIZES_PER_DOUBLING = 2
_MOST_SPRITES = 2500

Layer = tuple[str, QPainterPath]  # a colour, and its shape


class Figure:
    """Its layers, back to front. x grows to the right and y upwards."""

    def __init__(self, *layers: Layer) -> None:
        self.layers = layers
        self.bounds = QRectF()
        for _, shape in layers:
            self.bounds |= shape.boundingRect()
        self.left, self.right = self.bounds.left(), self.bounds.right()
        area = self.bounds.width() * self.bounds.height()
        self.largest_sprite_scale = sqrt(_PIXELS_PER_LAYER * len(layers) / area) if area else 0.0

    @cached_property
    def _rects(self) -> list[QRectF | None]:
        """Qt fills a rectangle several times as fast as the same shape."""
        return [shape.boundingRect() if _is_rect(shape) else None for _, shape in self.layers]

    def moved(self, right: float, up: float = 0.0, size: float = 1.0, mirrored: bool = False) -> list[Layer]:
        move = QTransform(-size if mirrored else size, 0, 0, size, right, up)
        return [(colour, move.map(shape)) for colour, shape in self.layers]

    def fill(self, painter: QPainter, x: float, y: float, scale: float, shades: Shades) -> None:
        painter.setTransform(QTransform(scale, 0, 0, -scale, x, y))
        for (colour, shape), rect in zip(self.layers, self._rects, strict=True):
            if rect is None:
                painter.fillPath(shape, shades[colour])
            else:
                painter.fillRect(rect, shades[colour])
        painter.resetTransform()


class Sprites:
    """Small figures are filled once for each size and shade, and then only copied."""

    def __init__(self) -> None:
        self._kept: dict[tuple[Figure, int, int], tuple[QImage, float, float, float, float, Shades]] = {}

    def stamp(
        self,
        painter: QPainter,
        figure: Figure,
        x: float,
        y: float,
        scale: float,
        ratio: float,
        shades: Shades,
    ) -> None:
        if scale * ratio > figure.largest_sprite_scale:
            figure.fill(painter, x, y, scale, shades)
            return
        key = figure, ceil(log2(scale * ratio) * _SIZES_PER_DOUBLING), id(shades)
        image, left, top, width, height, _ = self._kept.get(key) or self._make(key, shades)
        painter.drawImage(QRectF(x + left * scale, y + top * scale, width * scale, height * scale), image)

    def _make(
        self, key: tuple[Figure, int, int], shades: Shades
    ) -> tuple[QImage, float, float, float, float, Shades]:
        figure, size, _ = key
        scale, bounds = 2 ** (size / _SIZES_PER_DOUBLING), figure.bounds
        width, height = ceil(bounds.width() * scale) + 2, ceil(bounds.height() * scale) + 2
        x, y = 1 - bounds.left() * scale, 1 + bounds.bottom() * scale
        image = QImage(width, height, QImage.Format.Format_ARGB32_Premultiplied)
        image.fill(0)
        with QPainter(image) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            figure.fill(painter, x, y, scale, shades)
        if len(self._kept) >= _MOST_SPRITES:
            del self._kept[next(iter(self._kept))]
        # The shades are kept too, so that no others can get their id.
        self._kept[key] = sprite = image, -x / scale, -y / scale, width / scale, height / scale, shades
        return sprite


def _is_rect(shape: QPainterPath) -> bool:
    if shape.elementCount() != 5:
        return False
    corners = [(it.x, it.y) for it in map(shape.elementAt, range(5))]
    return all(a[0] == b[0] or a[1] == b[1] for a, b in pairwise(corners))


def box(left: float, low: float, right: float, high: float, rounding: float = 0.0) -> QPainterPath:
    shape = QPainterPath()
    shape.addRoundedRect(QRectF(left, low, right - left, high - low), rounding, rounding)
    return shape


def square(half: float, rounding: float = 0.0) -> QPainterPath:
    return box(-half, -half, half, half, rounding)


def disc(x: float, y: float, radius: float, upright_radius: float | None = None) -> QPainterPath:
    shape = QPainterPath()
    shape.addEllipse(QPointF(x, y), radius, upright_radius or radius)
    return shape


def polygon(*corners: tuple[float, float]) -> QPainterPath:
    shape = _through(corners)
    shape.closeSubpath()
    return shape


def _through(corners: tuple[tuple[float, float], ...]) -> QPainterPath:
    shape = QPainterPath()
    shape.addPolygon(QPolygonF([QPointF(*corner) for corner in corners]))
    return shape


def line(width: float, *corners: tuple[float, float]) -> QPainterPath:
    stroker = QPainterPathStroker()
    stroker.setWidth(width)
    stroker.setCapStyle(Qt.PenCapStyle.FlatCap)
    stroker.setJoinStyle(Qt.PenJoinStyle.MiterJoin)
    return stroker.createStroke(_through(corners))


def together(*shapes: QPainterPath) -> QPainterPath:
    """One shape is quicker to fill than several."""
    whole = QPainterPath()
    whole.setFillRule(Qt.FillRule.WindingFill)
    for shape in shapes:
        whole.addPath(shape)
    return whole


def lettering(text: str, height: float, most_width: float, y: float = 0.0) -> QPainterPath:
    """Centred on (0, y), with capitals of this height, or smaller if it would be too wide."""
    font = QFont()
    font.setFamilies(_FAMILIES)
    font.setBold(True)
    font.setPixelSize(100)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    shape = QPainterPath()
    shape.addText(0, 0, font, text)
    bounds, capital = shape.boundingRect(), 70
    size = min(height / capital, most_width / max(bounds.width(), 1))
    return QTransform(size, 0, 0, -size, -bounds.center().x() * size, y - capital / 2 * size).map(shape)
