"""Painting in cells, with edges on whole device pixels and whatever repeats kept as an image."""

import math
import weakref
from collections.abc import Callable, Hashable
from enum import Enum
from functools import cache, lru_cache, partial
from typing import TypeVarTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPainterPath, QTransform
from PySide6.QtSvg import QSvgRenderer

from dmi_app.cab.painting.areas import Area
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.typography import Face, fit, font, text_width
from dmi_app.paths import RESOURCES

Arguments = TypeVarTuple("Arguments")
_TEXT_MARGIN = 2  # cells, for glyphs that overhang their advance
_LAYERS_KEPT = 12


class Align(float, Enum):
    """The share of a text's width that lies left of its anchor."""

    LEFT = 0.0
    CENTRE = 0.5
    RIGHT = 1.0


@cache
def qcolour(colour: Colour) -> QColor:
    return QColor.fromRgb(colour.value)


@cache
def _drawing(symbol: str) -> QSvgRenderer:
    return QSvgRenderer(str(RESOURCES / "symbols" / f"{symbol}.svg"))


@lru_cache(maxsize=256)
def symbol_area(area: Area, symbol: str) -> Area:
    """Where a symbol lies when centred in an area on whole cells (5.1.6.3)."""
    size = _drawing(symbol).defaultSize()
    x, y = area.x + (area.width - size.width()) // 2, area.y + (area.height - size.height()) // 2
    return Area(x, y, size.width(), size.height())


def _transparent(width: float, height: float) -> QImage:
    image = QImage(math.ceil(width), math.ceil(height), QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(Qt.GlobalColor.transparent)
    return image


class Sprites:
    """The texts, symbols and static layers rendered so far at one scale."""

    def __init__(self, scale: float) -> None:
        self.scale = scale
        # No cycle of references: while a window is resized, each size's images must go at once.
        this = weakref.proxy(self)
        self.text = lru_cache(maxsize=512)(partial(Sprites._render_text, this))
        self.symbol = cache(partial(Sprites._render_symbol, this))
        self.layer = lru_cache(maxsize=_LAYERS_KEPT)(partial(Sprites._render_layer, this))

    def _render_text(self, text: str, face: Face, colour: Colour) -> tuple[QImage, int, int]:
        """The image, and the pixel in it where the baseline starts."""
        left, baseline = math.ceil(_TEXT_MARGIN * self.scale), math.ceil(1.5 * face.height * self.scale)
        width = text_width(text, face) * self.scale + 2 * left
        image = _transparent(width, baseline + face.height * self.scale / 2)
        with QPainter(image) as painter:
            painter.translate(left, baseline)
            painter.scale(self.scale, self.scale)
            painter.setFont(font(face))
            painter.setPen(qcolour(colour))
            painter.drawText(QPointF(), text)
        return image, left, baseline

    def _render_symbol(self, symbol: str, element: str) -> QImage:
        drawing = _drawing(symbol)
        size = drawing.defaultSize() * self.scale
        image = _transparent(max(size.width(), 1), max(size.height(), 1))
        with QPainter(image) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if element:
                painter.scale(self.scale, self.scale)
                drawing.render(painter, element, drawing.boundsOnElement(element))
            else:
                drawing.render(painter, QRectF(image.rect()))
        return image

    def _render_layer(self, area: Area, paint: Callable[..., None], *arguments: Hashable) -> QImage:
        left, top = round(area.x * self.scale), round(area.y * self.scale)
        image = _transparent(round(area.right * self.scale) - left, round(area.bottom * self.scale) - top)
        with QPainter(image) as painter:
            painter.translate(-left, -top)
            paint(Canvas(painter, self), *arguments)
        if image.pixelColor(0, 0).alpha() == 255:  # a backdrop: copied faster than blended
            image.reinterpretAsFormat(QImage.Format.Format_RGB32)
        return image


class Canvas:
    """Wraps a painter whose units are device pixels and whose origin is the grid's."""

    def __init__(self, painter: QPainter, sprites: Sprites) -> None:
        self._painter = painter
        self._sprites = sprites
        self._scale = sprites.scale
        self._to_pixels = QTransform.fromScale(self._scale, self._scale)

    def _pixels(self, area: Area) -> tuple[int, int, int, int]:
        scale = self._scale
        x, y, width, height = area
        left, top = round(x * scale), round(y * scale)
        return left, top, round((x + width) * scale) - left, round((y + height) * scale) - top

    def _thickness(self, cells: float) -> int:
        return max(1, round(cells * self._scale))

    def fill(self, area: Area, colour: Colour) -> None:
        self._painter.fillRect(*self._pixels(area), qcolour(colour))

    def veil(self, area: Area, colour: Colour, opacity: float) -> None:
        self._painter.setOpacity(opacity)
        self.fill(area, colour)
        self._painter.setOpacity(1)

    def rule(self, area: Area, colour: Colour) -> None:
        """A horizontal line, equally thick wherever it falls among the pixels."""
        left, top, width, _ = self._pixels(area)
        self._painter.fillRect(left, top, width, self._thickness(area.height), qcolour(colour))

    def frame(self, area: Area, top_left: Colour, bottom_right: Colour, cells: int = 1) -> None:
        left, top, width, height = self._pixels(area)
        line, fill = self._thickness(cells), self._painter.fillRect
        fill(left, top, width, line, qcolour(top_left))
        fill(left, top, line, height, qcolour(top_left))
        fill(left, top + height - line, width, line, qcolour(bottom_right))
        fill(left + width - line, top, line, height, qcolour(bottom_right))

    def area_border(self, area: Area) -> None:
        """5.1.1.1.2"""
        self.frame(area, Colour.BLACK, Colour.SHADOW)

    def button_border(self, area: Area) -> None:
        """5.1.1.1.3"""
        self.area_border(area)
        self.frame(area.inset(self._thickness(1) / self._scale), Colour.SHADOW, Colour.BLACK)

    def field(self, area: Area, colour: Colour) -> None:
        """A filled box with the border of an input field (5.1.1.1.4)."""
        self.fill(area, colour)
        self.frame(area, Colour.MEDIUM_GREY, Colour.MEDIUM_GREY)

    def shape(self, path: QPainterPath, colour: Colour) -> None:
        self._painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._painter.fillPath(self._to_pixels.map(path), qcolour(colour))
        self._painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)

    def text(
        self, text: str, x: float, baseline: float, colour: Colour, face: Face, align: Align = Align.LEFT
    ) -> None:
        image, left, top = self._sprites.text(text, face, colour)
        x -= align * text_width(text, face)
        self._painter.drawImage(round(x * self._scale) - left, round(baseline * self._scale) - top, image)

    def label(self, area: Area, text: str, colour: Colour, face: Face, align: Align, indent: float) -> None:
        """Vertically centred, with a line pitch of twice the height (5.1.3)."""
        room = area.width - indent - 2
        lines, face = fit(text, face, room, area.height)
        x = area.x + indent + align * (area.width - 2 * indent)
        baseline = area.y + (area.height + (3 - 2 * len(lines)) * face.height) / 2
        for row, line in enumerate(lines):
            self.text(line, x, baseline + 2 * row * face.height, colour, face, align)

    def pair(self, area: Area, large: tuple[str, Face], small: tuple[str, Face], colour: Colour) -> None:
        """Two texts of different size on one baseline, centred together."""
        (large_text, large_face), (small_text, small_face) = large, small
        joint = area.x + (area.width + text_width(*large) - text_width(*small)) / 2
        baseline = area.y + (area.height + large_face.height) / 2
        self.text(large_text, joint, baseline, colour, large_face, Align.RIGHT)
        self.text(small_text, joint, baseline, colour, small_face)

    def symbol(self, area: Area, symbol: str, element: str = "") -> None:
        """A symbol, or only its named element, at the top left of the area."""
        left, top, _, _ = self._pixels(area)
        self._painter.drawImage(left, top, self._sprites.symbol(symbol, element))

    def layer(
        self, area: Area, paint: Callable[["Canvas", *Arguments], None], *arguments: *Arguments
    ) -> None:
        """Paints once and keeps the image. A layer that covers its first pixel must cover them all."""
        left, top, _, _ = self._pixels(area)
        self._painter.drawImage(left, top, self._sprites.layer(area, paint, *arguments))
