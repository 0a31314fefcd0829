"""All that lies flat: fields, ballast, sleepers, rails and balises."""

from itertools import pairwise
from math import ceil, floor
from random import Random

from PySide6.QtCore import QPointF, QRectF

from dmi_app.view.painting.air import Air, Shades
from dmi_app.view.painting.camera import GROUND_M, Spot, edge
from dmi_app.view.painting.figures import Figure, box, polygon
from dmi_app.view.painting.scene import Scene, by_distance

SLEEPER_PITCH_M = 0.65
BALISE_YELLOW = "#f5c915"
_GRASS, _VERGE, _SHOULDER, _BALLAST = "#7fa65a", "#92b064", "#8a8378", "#9d968a"
_SLEEPER, _SLEEPER_SHADE, _RAIL_WEB, _RAIL_HEAD = "#c2bdb1", "#6e685f", "#54443b", "#e3e6e8"
_CROPS = ("#8fb463", "#749e55", "#d3c277", "#a3bb68", "#86ac5c", "#c2b96e", "#6d9753")
_chance = Random(11)
_FIELDS = [_chance.choice(_CROPS) for _ in range(251)]
_FIELD_M, _FIELDS_SEEN_M = 210, 500
_GRASS_M, _INNER_FIELD_M = 8, 55  # how far each reaches to the side
_BED_M, _RAIL_M, _SLEEPER_M = -0.17, 0.75, 2.56
_SLEEPERS_SEEN_M, _RAILS_SEEN_M, _BALISES_SEEN_M = 64, 800, 300
_SHADOWS_SEEN_M, _WEBS_SEEN_M = 34, 110
_BLURRED = 0.3  # what is left of the sleepers once they pass too quickly for the screen

_BALISE = Figure(
    ("#b38d0a", box(-0.3, -0.17, 0.3, -0.07)),
    (BALISE_YELLOW, polygon((-0.3, -0.07), (0.3, -0.07), (0.27, 0.03), (-0.27, 0.03))),
)


def paint_ground(scene: Scene) -> None:
    painter, camera, air = scene.painter, scene.camera, scene.air
    top = round(camera.far_y)
    if top >= camera.height:
        return
    below = QRectF(0, top, camera.width, camera.height - top)
    land = air.land(0)
    fields_end = edge([camera.at(min(_FIELDS_SEEN_M, camera.sight_m))], 0, GROUND_M)[0]
    painter.fillRect(0, top, camera.width, ceil(fields_end.y()) - top + 1, land[_GRASS])
    _paint_fields(scene)
    if spots := camera.along(camera.sill_m, scene.track_ends_m):
        scene.fill_roughly(_strip(spots, -4.6, 4.6, GROUND_M), land[_VERGE])
    paint_track(scene, air, 0, camera.sight_m)
    if air.fog_m:  # the rails stand a little above the ground's edge
        below.setTop(top + GROUND_M * camera.stations[-1].scale - 1)
    painter.fillRect(below, by_distance(camera.stations, _BED_M, air.veil_colour))


def paint_track(scene: Scene, air: Air, near_m: float, far_m: float) -> None:
    """In the colours that it has close by. The haze comes over it afterwards."""
    camera, shades = scene.camera, air.lineside(0)
    near_m, far_m = max(near_m, camera.sill_m), min(far_m, scene.track_ends_m)
    if spots := camera.along(near_m, far_m):
        scene.fill_broad(_strip(spots, -2.6, 2.6, GROUND_M), shades[_SHOULDER])
        scene.fill_roughly(_strip(spots, -1.8, 1.8, _BED_M), shades[_BALLAST])
        _paint_sleepers(scene, shades, near_m, min(far_m, _SLEEPERS_SEEN_M))
        paint_rails(scene, camera.along(near_m, min(far_m, _RAILS_SEEN_M)), air, 0)


def paint_rails(scene: Scene, spots: list[Spot], air: Air, distance_m: float) -> None:
    shades = air.lineside(distance_m)
    near = spots[: 1 + sum(spot.distance_m < _WEBS_SEEN_M for spot in spots)]
    webs: list[QPointF] = []
    heads: list[QPointF] = []
    for side in (-_RAIL_M, _RAIL_M):  # both in one shape, joined by a line of no width
        outward = 0.04 if side > 0 else -0.04
        inner = edge(spots, side - outward, 0)
        webs += inner[: len(near)] + edge(near, side - 2 * outward, _BED_M)[::-1] + inner[:1]
        heads += inner + edge(spots, side + outward, 0)[::-1] + inner[:1]
    scene.fill(webs, shades[_RAIL_WEB])
    scene.fill(heads, shades[_RAIL_HEAD])


def put_balises(scene: Scene) -> None:
    for location_m, _, _ in scene.landscape.track.passed(*scene.camera.reach(_BALISES_SEEN_M)):
        if spot := scene.spot_of(location_m):
            shades = scene.air_at(location_m).lineside(spot.distance_m)
            scene.put(_BALISE, spot, 0, 0, shades, 1 + spot.distance_m / 150)


def _strip(spots: list[Spot], left_m: float, right_m: float, up_m: float) -> list[QPointF]:
    return edge(spots, left_m, up_m) + edge(spots, right_m, up_m)[::-1]


def _paint_fields(scene: Scene) -> None:
    """Each side has two rows of them, and the grass beside the track lies over the inner one."""
    painter, camera, land = scene.painter, scene.camera, scene.air.land(0)
    low_m, high_m = camera.reach(_FIELDS_SEEN_M)
    for number in range(floor(low_m / _FIELD_M), ceil(high_m / _FIELD_M)):
        near_m, far_m = camera.ends_m(number * _FIELD_M, (number + 1) * _FIELD_M)
        if not (spots := camera.along(max(near_m, camera.sill_m), far_m)):
            continue
        near, far = edge([spots[0], spots[-1]], 0, GROUND_M)
        top, bottom, x = round(far.y()), round(near.y()), round(far.x())
        if top >= bottom:
            continue
        spots = [spots[0], *(it for it in spots[1:-1:3] if it.distance_m > _INNER_FIELD_M), spots[-1]]
        for side in (-1, 1):
            field = 4 * number + (side == camera.facing)
            inner, outer = land[_FIELDS[field % len(_FIELDS)]], land[_FIELDS[(field + 2) % len(_FIELDS)]]
            left, width = (x, camera.width - x) if side > 0 else (0, x)
            painter.fillRect(left, top, width, bottom - top, inner)
            if 0 < x + side * _INNER_FIELD_M * spots[-1].scale < camera.width:
                border = edge(spots, side * _INNER_FIELD_M, GROUND_M)
                beyond = QPointF(side * max(camera.width, abs(border[0].x())), top)
                scene.fill_roughly([*border, beyond, QPointF(beyond.x(), bottom)], outer)
    if spots := camera.along(camera.sill_m, _FIELDS_SEEN_M + _FIELD_M):
        scene.fill_broad(_strip([*spots[:-1:2], spots[-1]], -_GRASS_M, _GRASS_M, GROUND_M), land[_GRASS])


def _paint_sleepers(scene: Scene, shades: Shades, near_m: float, far_m: float) -> None:
    painter, camera = scene.painter, scene.camera
    sharpness = max(_BLURRED, 1 - scene.stride_m / SLEEPER_PITCH_M)
    spots = camera.along(near_m, far_m, evenly=True)
    distance_m = near_m + (-camera.location_m(near_m) * camera.facing) % SLEEPER_PITCH_M
    focal, bottom = camera.focal, camera.height + 6
    for near, (far_m, far_x, far_y, far_scale, crest_y) in pairwise(spots):
        tops, shadows = [], []
        # Along a straight piece, x and y grow in step with the scale.
        x_step, y_step = (
            (it - far) / (near.scale - far_scale) for it, far in ((near.x, far_x), (near.y, far_y))
        )
        x_0, y_0, lowest = far_x - x_step * far_scale, far_y - y_step * far_scale, min(bottom, crest_y + 0.5)
        x_step, y_step = x_step - _SLEEPER_M / 2, y_step - _BED_M
        while distance_m < far_m:
            scale = focal / distance_m
            if (y := y_0 + y_step * scale) < lowest:
                x, length = x_0 + x_step * scale, _SLEEPER_M * scale
                depth = 0.95 * scale / distance_m
                tops.append(QRectF(x, y - depth, length, depth))
                if distance_m < _SHADOWS_SEEN_M:
                    shadows.append(QRectF(x, y, length, 0.03 * scale))
            distance_m += SLEEPER_PITCH_M
        left = 1 - near.distance_m / _SLEEPERS_SEEN_M
        for rects, colour, opacity in (
            (shadows, _SLEEPER_SHADE, sharpness * (1 - near.distance_m / _SHADOWS_SEEN_M)),
            (tops, _SLEEPER, sharpness * left),
        ):
            if rects:
                painter.setOpacity(opacity)
                painter.setBrush(shades[colour])
                painter.drawRects(rects)
    painter.setOpacity(1)
