"""Tunnels: a hill with a portal, and a tube of rings that the headlights pick out."""

from functools import cache, lru_cache
from itertools import pairwise
from math import ceil, cos, floor, pi, sin

from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QPainterPath

from dmi_app.view.painting.camera import GROUND_M, NEAREST_M, Spot, edge
from dmi_app.view.painting.figures import Figure, box, lettering, polygon, together
from dmi_app.view.painting.scene import Scene, by_distance
from dmi_app.view.things.countryside import trees_on_hill
from dmi_app.view.things.ground import paint_track
from dmi_app.world.trackside.scenery import Tunnel

_HALF_M, _SPRING_M, _RISE_M = 4.6, 3.4, 4.0  # the walls are upright to the spring of the arch
_ARCH = (
    (-_HALF_M, GROUND_M),
    *((-_HALF_M * cos(pi * step / 12), _SPRING_M + _RISE_M * sin(pi * step / 12)) for step in range(13)),
    (_HALF_M, GROUND_M),
)
_BED = ((-2.6, GROUND_M), (-1.8, -0.15), (1.8, -0.15), (2.6, GROUND_M))
_RING_M, _RINGS_SEEN_M, _LAMP_EVERY_M, _LAMPS_SEEN_M = 10, 90, 40, 400
_LININGS, _FLOOR = ("#716d67", "#67645f"), "#55524d"
_LAMP = Figure(("#26ffe9b0", box(-0.3, -0.22, 0.3, 0.22, 0.22)), ("#ffeebb", box(-0.14, -0.07, 0.14, 0.07)))


def put_tunnels(scene: Scene) -> None:
    camera = scene.camera
    for tunnel in scene.tunnels:
        near_m, far_m = camera.ends_m(tunnel.start_m, tunnel.end_m)
        spots = _ring_joints(scene, near_m, far_m)
        if not spots:
            continue
        scene.later(spots[-1], _paint_floor, scene, spots)
        if far_m > camera.sight_m:
            scene.later(spots[-1], scene.fill_roughly, _arch(spots[-1]), scene.underground.haze)
        _put_rings(scene, spots, is_inside=near_m <= NEAREST_M)
        _put_lamps(scene, tunnel)
        if near_m > NEAREST_M:
            portal = spots[0]
            # Dark as it is inside, the haze in front of it is that of the open air.
            scene.later(portal, scene.fill_roughly, _arch(portal), scene.air.veil_colour(near_m))
            scene.put(_hill(), portal, 0, 0, scene.air.land(near_m))
            for tree, right_m, up_m in trees_on_hill():
                scene.put(tree, portal, right_m, up_m, scene.air.land(near_m))
            scene.put(_portal(tunnel.name), portal, 0, 0, scene.air.lineside(near_m))


def _ring_joints(scene: Scene, near_m: float, far_m: float) -> list[Spot]:
    """Near ones are fixed to the track, and so show the train's speed."""
    camera = scene.camera
    if not (spots := camera.along(near_m, far_m, evenly=True)):
        return []
    first_m = (-camera.eye_m * camera.facing) % _RING_M
    fixed_m = (first_m + number * _RING_M for number in range(_RINGS_SEEN_M // _RING_M))
    fixed = [camera.at(m) for m in fixed_m if spots[0].distance_m < m < spots[-1].distance_m]
    step = 1 if near_m < _RINGS_SEEN_M else 3  # from afar the whole tube is dark
    far_ones = (it for it in spots[1:-1:step] if it.distance_m > _RINGS_SEEN_M)
    return [spots[0], *fixed, *far_ones, spots[-1]]


def _put_rings(scene: Scene, spots: list[Spot], is_inside: bool) -> None:
    camera, lighting = scene.camera, scene.underground.lineside
    arches = [_arch(spot) for spot in spots]
    if is_inside:  # whatever the shape of the window, the first ring reaches its edges
        left, right = arches[0][0], arches[0][-1]
        beyond = max(camera.width, right.x())
        corners = (
            (left.x(), left.y()),
            (-beyond, left.y()),
            (-beyond, -1),
            (beyond, -1),
            (beyond, right.y()),
        )
        arches[0] = [*(QPointF(*corner) for corner in corners), right]
    for (near, far), (outer, inner) in zip(pairwise(spots), pairwise(arches), strict=True):
        middle_m = (near.distance_m + far.distance_m) / 2
        stripe = floor(camera.location_m(middle_m) / _RING_M) % 2 if middle_m < _RINGS_SEEN_M else 0
        colour = QColor(lighting(middle_m)[_LININGS[stripe]])
        colour.setAlpha(255)
        scene.later(far._replace(crest_y=near.crest_y), scene.fill_roughly, outer + inner[::-1], colour)


def _paint_floor(scene: Scene, spots: list[Spot]) -> None:
    dark = scene.underground
    if dark.fog_m:  # the track has been painted with the daylight's fog on it
        paint_track(scene, dark, spots[0].distance_m, spots[-1].distance_m)
    outer = [edge(spots, side * _HALF_M, GROUND_M) for side in (-1, 1)]
    for side, wall in zip((-1, 1), outer, strict=True):
        scene.fill_roughly(wall + edge(spots, side * 2.5, GROUND_M)[::-1], dark.lineside(0)[_FLOOR])
    far_end = [edge(spots[-1:], right_m, up_m)[0] for right_m, up_m in _BED]
    scene.fill_roughly(
        outer[0] + far_end + outer[1][::-1], by_distance(spots, 0, lambda m: dark.veil_colour(m, 0.35))
    )


def _put_lamps(scene: Scene, tunnel: Tunnel) -> None:
    low_m, high_m = scene.camera.reach(_LAMPS_SEEN_M)
    low_m, high_m = max(low_m, tunnel.start_m + 5), min(high_m, tunnel.end_m - 5)
    for number in range(ceil(low_m / _LAMP_EVERY_M), floor(high_m / _LAMP_EVERY_M) + 1):
        if spot := scene.spot_of(number * _LAMP_EVERY_M + 1):
            shades = scene.underground.sign(spot.distance_m)
            scene.put(_LAMP, spot, -4.2 * scene.camera.facing, 3.2, shades)


def _arch(spot: Spot) -> list[QPointF]:
    _, x, y, scale, _ = spot
    return [QPointF(x + right_m * scale, y - up_m * scale) for right_m, up_m in _ARCH]


def _round_the_arch(*outline: tuple[float, float]) -> QPainterPath:
    """The outline runs from the right foot over the top to the left one."""
    return polygon(*_ARCH, *outline)


@cache
def _hill() -> Figure:
    low = GROUND_M
    crest = ((330, low), (190, 17), (110, 33), (35, 44), (-30, 40), (-120, 27), (-210, 12), (-340, low))
    return Figure(
        ("#64914f", _round_the_arch(*crest)),
        ("#749f57", polygon((-9, low), (-9, 11), (-2, 24), *crest[3:])),
        ("#578448", polygon((60, low), *crest[:3], (70, 16))),
    )


@lru_cache(maxsize=8)
def _portal(name: str) -> Figure:
    low = GROUND_M
    courses = [1.2 * number for number in range(7)]
    rim = [(x * 1.14, y + (y - low) * 0.085) for x, y in _ARCH]
    return Figure(
        ("#a7a196", _round_the_arch((15, low), (8, 10), (-8, 10), (-15, low))),
        (
            "#99938a",
            together(
                *(box(side * 5.5, y, side * (14.4 - 0.66 * y), y + 0.1) for side in (-1, 1) for y in courses)
            ),
        ),
        ("#cbc5b8", _round_the_arch(*rim[::-1])),
        ("#cbc5b8", box(-8.4, 9.8, 8.4, 10.5)),
        ("#4d4a45", lettering(" ".join(name[:40].split()), 0.8, 13, 8.95)),
    )
