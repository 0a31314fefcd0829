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
_FIELD_M, _FIELDS_SEEN_M, _SMOOTH_FIELDS_M = 210, 600, 250
_STRIPS_M = ((8, 55), (55, 4000))  # of fields, beside the track
_BED_M, _RAIL_M = -0.17, 0.75
_SLEEPERS_SEEN_M, _RAILS_SEEN_M, _BALISES_SEEN_M = 75, 900, 300
_SHADOWS_SEEN_M, _WEBS_SEEN_M = 40, 150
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
    painter.fillRect(below, land[_GRASS])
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
        scene.fill(_strip(spots, -2.6, 2.6, GROUND_M), shades[_SHOULDER])
        scene.fill(_strip(spots, -1.8, 1.8, _BED_M), shades[_BALLAST])
        _paint_sleepers(scene, shades, near_m, min(far_m, _SLEEPERS_SEEN_M))
        paint_rails(scene, camera.along(near_m, min(far_m, _RAILS_SEEN_M)), air, 0)


def paint_rails(scene: Scene, spots: list[Spot], air: Air, distance_m: float) -> None:
    shades = air.lineside(distance_m)
    near = spots[: 1 + sum(spot.distance_m < _WEBS_SEEN_M for spot in spots)]
    for side in (-_RAIL_M, _RAIL_M):
        outward = 0.04 if side > 0 else -0.04
        inner = edge(spots, side - outward, 0)
        scene.fill(inner[: len(near)] + edge(near, side - 2 * outward, _BED_M)[::-1], shades[_RAIL_WEB])
        scene.fill(inner + edge(spots, side + outward, 0)[::-1], shades[_RAIL_HEAD])


def put_balises(scene: Scene) -> None:
    for location_m, _, _ in scene.landscape.track.passed(*scene.camera.reach(_BALISES_SEEN_M)):
        if spot := scene.spot_of(location_m):
            shades = scene.air_at(location_m).lineside(spot.distance_m)
            scene.put(_BALISE, spot, 0, 0, shades, 1 + spot.distance_m / 150)


def _strip(spots: list[Spot], left_m: float, right_m: float, up_m: float) -> list[QPointF]:
    return edge(spots, left_m, up_m) + edge(spots, right_m, up_m)[::-1]


def _paint_fields(scene: Scene) -> None:
    camera, land = scene.camera, scene.air.land(0)
    low_m, high_m = camera.reach(_FIELDS_SEEN_M)
    for number in range(floor(low_m / _FIELD_M), ceil(high_m / _FIELD_M)):
        near_m, far_m = camera.ends_m(number * _FIELD_M + 3, (number + 1) * _FIELD_M - 3)
        if not (spots := camera.along(max(near_m, camera.sill_m), far_m)):
            continue
        spots = [*spots[:-1:2], spots[-1]]
        for index, (inner_m, outer_m) in enumerate(_STRIPS_M):
            for side in (-1, 1):
                if not 0 < spots[-1].x + side * inner_m * spots[-1].scale < camera.width and index:
                    continue
                crop = _FIELDS[(4 * number + 2 * index + (side == camera.facing)) % len(_FIELDS)]
                widest_m = min(outer_m, 2 * camera.width / spots[-1].scale + inner_m)
                inner = edge(spots, side * inner_m, GROUND_M)
                scene.fill_roughly(inner + edge(spots, side * widest_m, GROUND_M)[::-1], land[crop])
                if near_m < _SMOOTH_FIELDS_M:
                    scene.trace(inner, land[crop])


def _paint_sleepers(scene: Scene, shades: Shades, near_m: float, far_m: float) -> None:
    painter, camera = scene.painter, scene.camera
    sharpness = max(_BLURRED, 1 - scene.stride_m / SLEEPER_PITCH_M)
    spots = camera.along(near_m, far_m, evenly=True)
    distance_m = near_m + (-camera.location_m(near_m) * camera.facing) % SLEEPER_PITCH_M
    for near, far in pairwise(spots):
        tops, shadows = [], []
        while distance_m < far.distance_m:
            scale = camera.focal / distance_m
            share = (scale - near.scale) / (far.scale - near.scale)
            x, y = near.x + (far.x - near.x) * share, near.y + (far.y - near.y) * share - _BED_M * scale
            depth = 0.95 * scale / distance_m
            if y - depth < camera.height and y < far.crest_y + 0.5:
                tops.append(QRectF(x - 1.28 * scale, y - depth, 2.56 * scale, depth))
                if distance_m < _SHADOWS_SEEN_M:
                    shadows.append(QRectF(x - 1.28 * scale, y, 2.56 * scale, 0.03 * scale))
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
