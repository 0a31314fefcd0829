"""Asks what is painted in an area of a picture of the cab.

The expected symbol or text is rendered here, without the cab's code, and searched for in the pixels.
Pictures may have any size; an area is a name such as "B7", or an `Area`.
"""

import numpy as np
from PySide6.QtCore import QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from dmi_app.cab.painting.areas import AREAS
from dmi_app.cab.painting.colours import Colour
from dmi_app.paths import RESOURCES

_TOLERANCE = 60  # of 255, in any channel of any pixel
_PROBES = 40
_INKS = [Colour[name] for name in ("GREY", "WHITE", "BLACK", "MEDIUM_GREY", "DARK_GREY", "YELLOW", "RED")]


def picture(cab):
    """What the widget paints, with exact values and a flashing frame on."""
    cab.settle()
    return cab.grab().toImage()


def has_colour(image, colour, area):
    return bool((_cut(image, area) == _rgb(colour)).all(axis=2).any())


def colour_at(image, x, y):
    """The colour in the middle of the cell at x, y, as 0xRRGGBB."""
    scale, left, top = _placement(image)
    return image.pixel(int(left + (int(x) + 0.5) * scale), int(top + (int(y) + 0.5) * scale)) & 0xFFFFFF


def has_symbol(image, symbol, area):
    drawing = QSvgRenderer(str(RESOURCES / "symbols" / f"{symbol}.svg"))
    if not drawing.isValid():
        raise LookupError(f"there is no symbol {symbol}")
    size = drawing.defaultSize() * _placement(image)[0]
    sought = _blank(size.width(), size.height())
    with QPainter(sought) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        drawing.render(painter, QRectF(sought.rect()))
    return _holds(_cut(image, area), _array(sought))


def has_text(image, text, area, *, bold=False, height=12, colour=None):
    """Whether every word is there, on whichever line, in that colour or in any of the palette."""
    pixels, scale = _cut(image, area), _placement(image)[0]
    inks = [colour] if colour is not None else _INKS
    words = text.split()

    def found_from(start, ink):
        return start == len(words) or any(
            _holds(pixels, _lettering(" ".join(words[start:end]), bold, height, ink, scale))
            and found_from(end, ink)
            for end in range(len(words), start, -1)
        )

    return bool(words) and any(found_from(0, ink) for ink in inks)


def _lettering(text, bold, height, ink, scale):
    font = QFont(["Arial", "Liberation Sans", "Arimo", "Helvetica"])
    font.setStyleHint(QFont.StyleHint.SansSerif, QFont.StyleStrategy.NoSubpixelAntialias)
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setPixelSize(round(height / 0.7))
    font.setBold(bold)
    image = _blank((QFontMetricsF(font).horizontalAdvance(text) + 20) * scale, 3 * height * scale)
    with QPainter(image) as painter:
        painter.translate(round(10 * scale), round(2 * height * scale))
        painter.scale(scale, scale)
        painter.setFont(font)
        painter.setPen(QColor.fromRgb(int(ink)))
        painter.drawText(QPointF(), text)
    sought = _array(image)
    rows, columns = np.nonzero(sought[..., 3])
    # The empty margin keeps "20" from being found inside "120".
    margin = round(0.3 * height * scale)
    return sought[rows.min() : rows.max() + 1, columns.min() - margin : columns.max() + margin + 1]


def _holds(pixels, sought):
    """Whether `sought` lies anywhere in `pixels`, over one plain colour."""
    height, width, _ = sought.shape
    if height > pixels.shape[0] or width > pixels.shape[1]:
        return False
    alpha = sought[..., 3:] / 255
    solid = np.argwhere(sought[..., 3] >= 0.9 * sought[..., 3].max())
    y, x = solid[0]
    firsts = pixels[y : y + pixels.shape[0] - height + 1, x : x + pixels.shape[1] - width + 1, 0]
    ys, xs = np.nonzero(np.abs(firsts - sought[y, x, 0]) <= _TOLERANCE + 255 - sought[y, x, 3])
    for y, x in solid[:: max(1, len(solid) // _PROBES)]:
        near = (
            np.abs(pixels[ys + y, xs + x] - sought[y, x, :3]).max(axis=1)
            <= _TOLERANCE + 255 - sought[y, x, 3]
        )
        ys, xs = ys[near], xs[near]
    # Where nothing is to be painted there is one colour, and it is not the ink's.
    holes = np.argwhere(sought[..., 3] == 0)
    if len(holes):
        (y, x), (hole_y, hole_x) = solid[0], holes[len(holes) // 2]
        differs = (
            np.abs(pixels[ys + y, xs + x] - pixels[ys + hole_y, xs + hole_x]).max(axis=1) > _TOLERANCE / 2
        )
        ys, xs = ys[differs], xs[differs]
    for y, x in zip(ys, xs, strict=True):
        seen = pixels[y : y + height, x : x + width]
        clear = seen[sought[..., 3] == 0]
        ground = np.median(clear, axis=0) if len(clear) else _rgb(Colour.DARK_BLUE)
        expected = sought[..., :3] * alpha + ground * (1 - alpha)
        contrast = np.abs(expected - ground).max()
        if contrast <= _TOLERANCE:
            continue  # it would not show against this ground
        if np.abs(seen - expected).max() <= min(_TOLERANCE, contrast / 2):
            return True
    return False


def _placement(image):
    scale = min(image.width() / 640, image.height() / 480)
    return scale, round((image.width() - 640 * scale) / 2), round((image.height() - 480 * scale) / 2)


def _cut(image, area):
    area = AREAS[area] if isinstance(area, str) else area
    scale, left, top = _placement(image)
    x, y = round(area.x * scale), round(area.y * scale)
    part = QRect(left + x, top + y, round(area.right * scale) - x, round(area.bottom * scale) - y)
    return _array(image.copy(part))[..., :3]


def _blank(width, height):
    image = QImage(int(width), int(height), QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(Qt.GlobalColor.transparent)
    return image


def _array(image):
    image = image.convertToFormat(QImage.Format.Format_RGBA8888)
    return (
        np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), image.width(), 4).astype(np.int16)
    )


def _rgb(colour):
    return np.array(QColor.fromRgb(int(colour)).getRgb()[:3])


def on_dial(image, angle_deg, radius):
    angle = np.radians(angle_deg)
    return colour_at(image, 194 + radius * np.sin(angle), 165 - radius * np.cos(angle))
