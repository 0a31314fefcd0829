"""Area B: dial, pointer, circular speed gauge and hooks (DMI 8.2.1)."""

import math
from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainterPath, QPolygonF, QTransform

from dmi_app.cab.painting.areas import AREAS, Area
from dmi_app.cab.painting.baselines import LOOKS, Look
from dmi_app.cab.painting.canvas import Align, Canvas
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.picture import Scene
from dmi_app.cab.painting.speed_colours import OVERSPEED_ARC, approach_colour, pointer_colour
from dmi_app.cab.painting.typography import Face, text_width
from obu_core.screen import Display, Limits
from obu_core.terms import Monitoring

CENTRE_X, CENTRE_Y = 194, 165
_STUB_DEG, _ZERO_DEG = -149, -144
_PIECE_DEG = 45
_TICKS_WITHOUT_NUMBER_KMH = (250, 350)  # long ones, on the 400 km/h dial

# Inner and outer radii.
_RING = (128, 137)
_WIDE_RING = (117, 137)
_THIN_PERMITTED = (128, 131)
_THIN_RELEASE = (132, 137)
_THIN_HOOK = (117, 131)

# Figure 34: half the width at each radius.
_NEEDLE = ((4.5, 20), (4.5, 82), (1.5, 90), (1.5, 105))
_HUB = AREAS["B1"].inset(-1)
_DIGITS = Face(18, bold=True)
_DIGIT_PITCH = 14  # a third of B1 would push the outer digits over the rim of the hub


def dial_angle(dial_kmh: int, speed_kmh: float) -> float:
    """Degrees clockwise from straight up (8.2.1.1)."""
    speed_kmh = min(max(speed_kmh, 0), dial_kmh)
    if dial_kmh != 400:
        return _ZERO_DEG + 288 * speed_kmh / dial_kmh
    return _ZERO_DEG + 0.96 * speed_kmh if speed_kmh <= 200 else 48 + 0.48 * (speed_kmh - 200)


def dial_point(angle_deg: float, radius: float) -> tuple[float, float]:
    angle = math.radians(angle_deg)
    return CENTRE_X + radius * math.sin(angle), CENTRE_Y - radius * math.cos(angle)


def _radial(angle_deg: float, outline: list[tuple[float, float]]) -> QPainterPath:
    """A polygon given as (cells clockwise of the ray, radius), turned to the angle."""
    path = QPainterPath()
    path.addPolygon(QPolygonF([QPointF(across, -radius) for across, radius in outline]))
    return QTransform().translate(CENTRE_X, CENTRE_Y).rotate(angle_deg).map(path)


def paint_dial(canvas: Canvas, dial_kmh: int) -> None:
    long_every_kmh = 50 if dial_kmh == 400 else 20
    # At the specified 16, the numbers of the 250 km/h dial would run into each other.
    face = Face(13 if dial_kmh == 250 else 16, bold=True)
    for speed_kmh in range(0, dial_kmh + 1, 10):
        angle_deg = dial_angle(dial_kmh, speed_kmh)
        long = speed_kmh % long_every_kmh == 0
        inner = 100 if long else 110
        canvas.shape(_radial(angle_deg, [(-0.5, inner), (0.5, inner), (0.5, 125), (-0.5, 125)]), Colour.WHITE)
        if long and speed_kmh not in _TICKS_WITHOUT_NUMBER_KMH:
            _paint_number(canvas, str(speed_kmh), face, angle_deg, inner)


def _paint_number(canvas: Canvas, number: str, face: Face, angle_deg: float, tick_radius: float) -> None:
    """Centred on the line of its tick, which ends just short of the number's box (8.2.1.1.5)."""
    angle = math.radians(angle_deg)
    half_width, half_height = text_width(number, face) / 2 + 1, face.height / 2 + 3
    centre_to_edge = 1 / max(abs(math.sin(angle)) / half_width, abs(math.cos(angle)) / half_height)
    x, y = dial_point(angle_deg, tick_radius - centre_to_edge)
    canvas.text(number, x, y + face.height / 2, Colour.WHITE, face, Align.CENTRE)


def add_speed(scene: Scene, display: Display, pointer_kmh: float) -> None:
    """`pointer_kmh` is where the needle stands on its way to the speed of the display."""
    if display.speed_kmh is None:
        return
    limits, look = display.limits, LOOKS[display.baseline]
    if display.set_speed_kmh is not None:
        _add_shape(scene, _set_speed_disc(dial_angle(display.dial_kmh, display.set_speed_kmh)), Colour.WHITE)
    if limits:
        if limits.shown.gauge:
            scene.reuse(_add_gauge, look, display.dial_kmh, limits)
        if limits.shown.target_hook and limits.target_kmh is not None:
            _add_hook(scene, dial_angle(display.dial_kmh, limits.target_kmh), 10, Colour.MEDIUM_GREY)
        if limits.shown.permitted_hook:
            _add_hook(scene, dial_angle(display.dial_kmh, limits.permitted_kmh), 10, Colour.WHITE)
        if limits.shown.release_number and limits.release_kmh is not None:
            scene.label(AREAS["B6"], str(whole_kmh(limits.release_kmh)), Colour.MEDIUM_GREY, Face(17))
    colour = pointer_colour(look, display.mode, limits, display.speed_kmh)
    _add_shape(scene, _needle(round(dial_angle(display.dial_kmh, pointer_kmh), 2)), colour)
    scene.add(_HUB, _paint_hub, digital_speed_kmh(display.speed_kmh), colour)


def digital_speed_kmh(speed_kmh: float) -> int:
    """Rounded up, so that a train that moves never reads 0, nor one that overspeeds the limit."""
    return math.ceil(speed_kmh - 0.01)


def whole_kmh(limit_kmh: float) -> int:
    return int(limit_kmh + 0.01)


def _add_gauge(scene: Scene, look: Look, dial_kmh: int, limits: Limits) -> None:
    def angle(speed_kmh: float | None) -> float:
        return round(dial_angle(dial_kmh, speed_kmh or 0), 1)

    def arc(start_deg: float, end_deg: float, radii: tuple[int, int], colour: Colour) -> None:
        # In pieces, so that only the end that moves is repainted. They overlap, or a seam would show.
        while end_deg > start_deg:
            joint_deg = (start_deg // _PIECE_DEG + 1) * _PIECE_DEG
            _add_shape(scene, _sector(start_deg, min(joint_deg + 0.6, end_deg), radii), colour)
            start_deg = joint_deg

    approach = approach_colour(look, limits)
    permitted = angle(limits.permitted_kmh)
    release = angle(None if limits.monitoring is Monitoring.CSM else limits.release_kmh)
    target = min(angle(limits.target_kmh), permitted) if approach else permitted
    split = min(permitted, release)  # 8.2.1.6.4
    colour = approach or Colour.DARK_GREY
    arc(_STUB_DEG, target, _RING, Colour.DARK_GREY)
    arc(max(target, split), permitted, _RING, colour)
    arc(_ZERO_DEG, split, _THIN_PERMITTED, colour)
    arc(_ZERO_DEG, split, _THIN_RELEASE, Colour.MEDIUM_GREY)
    arc(permitted, release, _RING, Colour.MEDIUM_GREY)
    _add_hook(scene, permitted, 6, colour, _THIN_HOOK if permitted < release else _WIDE_RING)
    if limits.status in OVERSPEED_ARC and limits.monitoring is not Monitoring.RSM:
        arc(permitted, angle(limits.intervention_kmh), _WIDE_RING, OVERSPEED_ARC[limits.status])


def _add_hook(
    scene: Scene, angle_deg: float, length: int, colour: Colour, radii: tuple[int, int] = _WIDE_RING
) -> None:
    _add_shape(scene, _hook(round(angle_deg, 1), length, radii), colour)


class _Shape:
    """A path and its bounds. Shapes are cached, so one that has not changed is the same object."""

    def __init__(self, path: QPainterPath) -> None:
        self.path = path
        bounds = path.controlPointRect()
        self.area = Area(bounds.x() - 1, bounds.y() - 1, bounds.width() + 2, bounds.height() + 2)

    def paint(self, canvas: Canvas, colour: Colour) -> None:
        canvas.shape(self.path, colour)


def _add_shape(scene: Scene, shape: _Shape, colour: Colour) -> None:
    scene.add(shape.area, shape.paint, colour)


def _circle(radius: float) -> QRectF:
    return QRectF(CENTRE_X - radius, CENTRE_Y - radius, 2 * radius, 2 * radius)


@lru_cache(maxsize=64)
def _sector(start_deg: float, end_deg: float, radii: tuple[int, int]) -> _Shape:
    inner, outer = map(_circle, radii)
    path = QPainterPath()
    path.arcMoveTo(outer, 90 - start_deg)
    path.arcTo(outer, 90 - start_deg, start_deg - end_deg)
    path.arcTo(inner, 90 - end_deg, end_deg - start_deg)
    return _Shape(path)


@lru_cache(maxsize=16)
def _hook(angle_deg: float, length: int, radii: tuple[int, int]) -> _Shape:
    """Its upper edge is at the speed (8.2.1.4.7, 8.2.1.5.4)."""
    inner, outer = radii
    corner = math.sqrt(outer**2 - length**2)
    return _Shape(_radial(angle_deg, [(0, inner), (0, outer), (-length, corner), (-length, inner)]))


@lru_cache(maxsize=16)
def _needle(angle_deg: float) -> _Shape:
    return _Shape(_radial(angle_deg, [*_NEEDLE, *((-half, radius) for half, radius in reversed(_NEEDLE))]))


@lru_cache(maxsize=4)
def _set_speed_disc(angle_deg: float) -> _Shape:
    """8.2.3.9"""
    path = QPainterPath()
    path.addEllipse(QPointF(*dial_point(angle_deg, 111)), 5, 5)
    return _Shape(path)


def _paint_disc(canvas: Canvas, colour: Colour) -> None:
    disc = QPainterPath()
    disc.addEllipse(_circle(25))
    canvas.shape(disc, colour)


def _paint_hub(canvas: Canvas, speed_kmh: int, colour: Colour) -> None:
    canvas.layer(_HUB, _paint_disc, colour)
    ink = Colour.WHITE if colour is Colour.RED else Colour.BLACK
    for column, digit in zip((1, 0, -1), reversed(str(speed_kmh)), strict=False):
        x = CENTRE_X + column * _DIGIT_PITCH
        canvas.text(digit, x, CENTRE_Y + _DIGITS.height / 2, ink, _DIGITS, Align.CENTRE)
