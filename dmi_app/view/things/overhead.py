"""The overhead line: masts and wires."""

from functools import cache
from math import ceil, floor

from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor

from dmi_app.view.painting.camera import GROUND_M, NEAREST_M, Spot
from dmi_app.view.painting.figures import Figure, box, line, together
from dmi_app.view.painting.scene import Scene
from dmi_app.view.things.platforms import PLATFORM_HEIGHT_M

SPAN_M = 50
_MAST_RIGHT_M = -3.5
_FIRST_M = 30  # so that none stands at a km post
_MASTS_SEEN_M, _WIRES_SEEN_M = 520, 210
_CONTACT_M, _CARRIER_M, _SAG_M, _ZIGZAG_M = 5.5, 6.8, 0.9, 0.25
_STEEL, _STEEL_LIT, _FOOT, _WIRE = "#66727a", "#8d999f", "#b5b1a6", "#3c444c"
_PIECES = (0, 0.25, 0.5, 0.75, 1)


def put_overhead_line(scene: Scene) -> None:
    camera = scene.camera
    low_m, high_m = camera.reach(min(_MASTS_SEEN_M, scene.track_ends_m))
    roads = scene.landscape.crossings.between(low_m, high_m)
    for number in range(ceil((low_m - _FIRST_M) / SPAN_M), floor((high_m - _FIRST_M) / SPAN_M) + 1):
        location_m = _FIRST_M + number * SPAN_M
        if not (spot := scene.spot_of(location_m)):
            continue
        shades = scene.air_at(location_m).lineside(spot.distance_m)
        stagger_m = _ZIGZAG_M if number % 2 else -_ZIGZAG_M
        if not scene.in_tunnel(location_m, 2) and not any(it.start_m < location_m < it.end_m for it in roads):
            foot_m = PLATFORM_HEIGHT_M if scene.at_platform(location_m) else GROUND_M
            scene.put(_mast(foot_m, stagger_m, camera.facing), spot, 0, 0, shades)
        if spot.distance_m < _WIRES_SEEN_M:
            colour = QColor(shades[_WIRE])
            colour.setAlphaF(0.8 * (1 - spot.distance_m / _WIRES_SEEN_M) * shades.opacity)
            scene.later(spot, _paint_span, scene, spot, stagger_m * camera.facing, colour)


def _paint_span(scene: Scene, far: Spot, stagger_m: float, colour: QColor) -> None:
    """From a mast towards the train."""
    length_m = min(SPAN_M, far.distance_m - 4 * NEAREST_M)
    if length_m <= 0:
        return
    near = scene.camera.at(far.distance_m - length_m)
    carrier: list[QPointF] = []
    for piece in _PIECES if far.distance_m < 1.5 * SPAN_M else _PIECES[::2]:
        share = piece * length_m / SPAN_M
        scale = 1 / (piece / near.scale + (1 - piece) / far.scale)
        weight = piece * scale / near.scale  # on the screen, the near part of a span is the longer
        x = far.x + (near.x - far.x) * weight + stagger_m * (1 - 2 * share) * scale
        y = far.y + (near.y - far.y) * weight - (_CARRIER_M - 4 * _SAG_M * share * (1 - share)) * scale
        carrier.append(QPointF(x, y))
    # From the contact wire's near end to the mast, up its dropper, and back along the carrier.
    scene.trace(
        [QPointF(x, near.y - _CONTACT_M * near.scale), far.point(stagger_m, _CONTACT_M), *carrier], colour
    )


@cache
def _mast(foot_m: float, stagger_m: float, facing: int) -> Figure:
    x = _MAST_RIGHT_M
    arms = (
        line(0.06, (x, 5.35), (stagger_m, _CARRIER_M)),
        line(0.045, (x, 7.2), (stagger_m, _CARRIER_M)),
        line(0.045, (x + 0.9, 5.76), (0.6, 5.9), (stagger_m, _CONTACT_M)),
    )
    mast = Figure(
        (_STEEL, together(*arms)),
        (_STEEL, box(x - 0.1, foot_m, x + 0.1, 7.4)),
        (_STEEL_LIT, box(x - 0.1, foot_m, x - 0.02, 7.4)),
        (_FOOT, box(x - 0.22, foot_m, x + 0.22, foot_m + 0.3)),
    )
    return Figure(*mast.moved(0, mirrored=facing < 0))
