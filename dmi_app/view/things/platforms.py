"""Stations: a platform on the left of the line, with its name, lamps and a building."""

from functools import cache, lru_cache
from math import ceil, floor

from PySide6.QtCore import QPointF

from dmi_app.view.painting.air import Lighting, Shades
from dmi_app.view.painting.camera import GROUND_M, Spot, edge
from dmi_app.view.painting.figures import Figure, box, disc, lettering, polygon
from dmi_app.view.painting.scene import Scene, by_distance
from dmi_app.world.trackside.scenery import Light, Platform

PLATFORM_HEIGHT_M = 0.6
_EDGE_M, _BACK_M = -1.75, -7.5
_SURFACES = (("#bdb9b0", _EDGE_M, _BACK_M), ("#e4e0d6", _EDGE_M, -2.15), ("#ecc94b", -2.45, -2.58))
_WALL, _END, _POLE, _NAME_BLUE, _WHITE = "#6f6c67", "#96928a", "#434c55", "#173a6e", "#f7f7f2"
_LAMP_EVERY_M, _FURNITURE_SEEN_M, _MARKINGS_SEEN_M = 30, 300, 200
_NAME_EVERY = 3  # lamps
_LONGEST_NAME = 40
_BUILDING_M, _BUILDING_LENGTH_M, _FLOOR_M = -12.5, 24, PLATFORM_HEIGHT_M - GROUND_M
_BUILDING_GONE_M, _WINDOWS_SEEN_M, _WINDOWS_M = 3, 90, (2, 4.8)
_PLINTH, _WINDOW = "#b9a78d", {False: "#50667a", True: "#ffffd8"}  # by whether it is lit
_SIDE_OF_BUILDING = (
    ("#d3c1a3", (5, _FLOOR_M), (5, 7)),
    ("#7a3a2d", (5.8, 6.5), (5.8, 7.1)),
    ("#a0523f", (5.8, 7.1), (0, 10.7)),
    ("#59636c", (5, 4.55), (9, 4.3)),
)


def paint_platforms(scene: Scene) -> None:
    """The platform itself is low enough to lie under all that stands. What stands on it is put for later."""
    camera = scene.camera
    for platform in scene.platforms:
        near_m, far_m = camera.ends_m(platform.start_m, platform.end_m)
        if spots := camera.along(max(near_m, camera.sill_m * 0.8), far_m):
            _put_building(scene, platform)
            _paint_slab(scene, spots, near_m)
            _put_furniture(scene, platform)


def _lighting(scene: Scene) -> Lighting:
    """At night a platform has its own lamps."""
    air = scene.air
    return air.lamplit if air.light is Light.NIGHT else air.lineside


def _paint_slab(scene: Scene, spots: list[Spot], near_m: float) -> None:
    side, lighting, top_m = scene.camera.facing, _lighting(scene), PLATFORM_HEIGHT_M
    shaded = scene.camera.along(spots[0].distance_m, spots[-1].distance_m, evenly=True)
    shaded = [*shaded[:-1:3], shaded[-1]]

    def fill(corners: list[QPointF], colour: str, up_m: float) -> None:
        scene.fill(corners, by_distance(shaded, up_m, lambda m: lighting(m)[colour]))

    fill(edge(spots, side * _EDGE_M, top_m) + edge(spots, side * _EDGE_M, -0.2)[::-1], _WALL, 0.2)
    for colour, from_m, to_m in _SURFACES if near_m < _MARKINGS_SEEN_M else _SURFACES[:1]:
        fill(edge(spots, side * from_m, top_m) + edge(spots, side * to_m, top_m)[::-1], colour, top_m)
    if near_m == spots[0].distance_m:
        corners = ((_EDGE_M, top_m), (_BACK_M, top_m), (_BACK_M, GROUND_M), (-2.6, GROUND_M), (_EDGE_M, -0.2))
        end = [edge(spots[:1], side * right_m, up_m)[0] for right_m, up_m in corners]
        scene.fill(end, lighting(near_m)[_END])


def _put_furniture(scene: Scene, platform: Platform) -> None:
    camera, air, lighting = scene.camera, scene.air, _lighting(scene)
    side, start_m = camera.facing, platform.start_m + 5
    low_m, high_m = camera.reach(_FURNITURE_SEEN_M)
    first = max(0, ceil((low_m - start_m) / _LAMP_EVERY_M))
    for number in range(first, floor((min(high_m, platform.end_m - 2) - start_m) / _LAMP_EVERY_M) + 1):
        if not (spot := scene.spot_of(start_m + number * _LAMP_EVERY_M)):
            continue
        shades = lighting(spot.distance_m)
        scene.put(_lamp_post(), spot, side * -7.1, PLATFORM_HEIGHT_M, shades)
        if air.light is not Light.DAY:
            scene.put(_lamp_light(), spot, side * -7.1, PLATFORM_HEIGHT_M, air.lamp(spot.distance_m))
        if number % _NAME_EVERY == 0 and platform.name.strip():
            board, size = _name_board(platform.name), min(1 + spot.distance_m / 300, 1.6)
            right_m = side * (-3.7 - board.right * size)
            scene.put(board, spot, right_m, PLATFORM_HEIGHT_M, air.sign(spot.distance_m), size)
        elif number % _NAME_EVERY == 1:
            scene.put(_bench(), spot, side * -5.9, PLATFORM_HEIGHT_M, shades)


def _put_building(scene: Scene, platform: Platform) -> None:
    """Its plinth is painted at once, as the platform lies over it."""
    camera, middle_m = scene.camera, (platform.start_m + platform.end_m) / 2
    near_m, far_m = camera.ends_m(middle_m, middle_m + _BUILDING_LENGTH_M)
    if not (spots := camera.along(max(near_m, _BUILDING_GONE_M), far_m)):
        return
    near, side = spots[0], camera.facing
    shades = _lighting(scene)(near.distance_m)
    plinth = ((-5, 0), (5.2, 0), (5.2, _FLOOR_M), (-5, _FLOOR_M))
    scene.fill([_on_building(near, side, *corner) for corner in plinth], shades[_PLINTH])
    scene.later(spots[-1], _paint_side_of_building, scene, near, spots[-1], near_m, shades)
    if near_m >= _BUILDING_GONE_M:
        scene.put(_gable(side, scene.air.light is not Light.DAY), near, side * _BUILDING_M, GROUND_M, shades)


def _paint_side_of_building(scene: Scene, near: Spot, far: Spot, gable_m: float, shades: Shades) -> None:
    camera, side = scene.camera, scene.camera.facing

    def fill(colour: str, ends: list[Spot], *section: tuple[float, float]) -> None:
        first, last = (
            [_on_building(end, side, *corner) for corner in section] for end in (ends[0], ends[-1])
        )
        scene.fill(first + last[::-1], shades[colour])

    wall, *above = _SIDE_OF_BUILDING
    fill(wall[0], [near, far], *wall[1:])
    for along_m in range(2, _BUILDING_LENGTH_M - 2, 4) if near.distance_m < _WINDOWS_SEEN_M else ():
        if ends := camera.along(max(gable_m + along_m, near.distance_m), gable_m + along_m + 1.5):
            for up_m in _WINDOWS_M:
                fill(_WINDOW[scene.air.light is not Light.DAY], ends, (5, up_m), (5, up_m + 1.6))
    for colour, *section in above:
        fill(colour, [near, far], *section)


def _on_building(spot: Spot, side: int, right_m: float, up_m: float) -> QPointF:
    return spot.point(side * (_BUILDING_M + right_m), GROUND_M + up_m)


@lru_cache(maxsize=32)
def _name_board(name: str) -> Figure:
    words = lettering(" ".join(name[:_LONGEST_NAME].split()), 0.34, 3.3, 2.05)
    half = words.boundingRect().width() / 2 + 0.22
    return Figure(
        *((_POLE, box(x - 0.035, 0, x + 0.035, 2)) for x in (0.2 - half, half - 0.2)),
        (_WHITE, box(-half, 1.68, half, 2.42, 0.06)),
        (_NAME_BLUE, box(0.035 - half, 1.715, half - 0.035, 2.385, 0.04)),
        (_WHITE, words),
    )


@cache
def _lamp_post() -> Figure:
    return Figure((_POLE, box(-0.045, 0, 0.045, 4.3)), (_POLE, box(-0.35, 4.25, 0.35, 4.38, 0.06)))


@cache
def _lamp_light() -> Figure:
    halos = (("#1fffe9b0", disc(0, 4.2, radius)) for radius in (0.75, 0.5))
    return Figure(*halos, ("#fff4cf", box(-0.3, 4.15, 0.3, 4.27, 0.06)))


@cache
def _bench() -> Figure:
    legs = ((_POLE, box(x - 0.03, 0, x + 0.03, 0.85)) for x in (-0.65, 0.65))
    return Figure(*legs, *(("#9a6a40", box(-0.8, y, 0.8, y + 0.11)) for y in (0.4, 0.6, 0.76)))


@cache
def _gable(side: int, is_lit: bool) -> Figure:
    window = _WINDOW[is_lit]
    building = Figure(
        ("#ecdcc0", polygon((-5, _FLOOR_M), (5, _FLOOR_M), (5, 7), (0, 10), (-5, 7))),
        ("#8f4636", polygon((-5.8, 6.5), (0, 10), (5.8, 6.5), (5.8, 7.1), (0, 10.7), (-5.8, 7.1))),
        *((window, box(x - 0.6, y, x + 0.6, y + 1.6, 0.1)) for x in (-3, 0, 3) for y in _WINDOWS_M),
        (_WHITE, disc(0, 8, 0.55)),
        (
            _POLE,
            polygon((-0.04, 7.96), (0.32, 7.96), (0.32, 8.04), (0.04, 8.04), (0.04, 8.45), (-0.04, 8.45)),
        ),
        (_POLE, polygon((5, 4.9), (9, 4.45), (9, 4.3), (5, 4.55))),
        (_POLE, box(7.6, _FLOOR_M, 7.74, 4.5)),
    )
    return Figure(*building.moved(0, mirrored=side < 0))
