"""What can be hit: wagons, a buffer stop, and a lorry across the track."""

from functools import cache

from dmi_app.view.painting.air import Air
from dmi_app.view.painting.camera import NEAREST_M, Spot
from dmi_app.view.painting.figures import Figure, box, disc, line, polygon, together
from dmi_app.view.painting.scene import Scene
from dmi_app.view.things.signs import RED, growth, put_lamp
from dmi_app.world.trackside.scenery import WAGON_M, Obstacle, ObstacleKind

WAGON_RED = "#8e3f2c"
_RIB, _SIDE, _ROOF, _FRAME, _STEEL = "#723122", "#7c3726", "#5b5f63", "#26282b", "#60656a"
_WHITE, _WARNING = "#f4f3ee", "#d8281f"
_HALF_M, _FLOOR_M, _EAVES_M, _GAP_M = 1.45, 1.15, 3.55, 1.2
_MOST_WAGONS = 25  # the others are too far behind these to matter


def put_obstacles(scene: Scene) -> None:
    camera = scene.camera
    for obstacle in scene.obstacles:
        near_m, far_m = camera.ends_m(obstacle.start_m, obstacle.end_m)
        if not (spots := camera.along(near_m, far_m)):
            continue
        spot = spots[0]
        air = scene.air_at(camera.location_m(spot.distance_m))
        shades = air.lineside(spot.distance_m)
        match obstacle.kind:
            case ObstacleKind.WAGONS:
                _put_wagons(scene, air, obstacle)
            case ObstacleKind.LORRY:
                scene.put(_lorry(), spot, 0, 0, shades)
            case ObstacleKind.BUFFER_STOP:
                size = growth(spot.distance_m)
                scene.put(_buffer_stop(), spot, 0, 0, shades)
                scene.put(_stop_board(), spot, 0, 2.35, air.sign(spot.distance_m), size)
                put_lamp(scene, air, spot, spot.point(0, 2.35 + 0.48 * size), 0.09 * size, RED)


def _put_wagons(scene: Scene, air: Air, wagons: Obstacle) -> None:
    camera = scene.camera
    near_m, far_m = camera.ends_m(wagons.start_m, wagons.end_m)
    count = max(1, round((far_m - near_m) / WAGON_M))
    each_m = (far_m - near_m) / count
    first = max(0, int(-near_m / each_m))
    for number in range(first, min(count, first + _MOST_WAGONS)):
        end_m = near_m + number * each_m
        if not (spots := camera.along(end_m, end_m + max(each_m - _GAP_M, each_m / 2))):
            continue
        near, far, shades = spots[0], spots[-1], air.lineside(spots[0].distance_m)
        shows_a_side = [side for side in (-1, 1) if _shows_side(near, far, side * _HALF_M)]
        for side in shows_a_side:
            for colour, low_m, high_m in ((_FRAME, 0.25, _FLOOR_M), (_SIDE, _FLOOR_M, _EAVES_M + 0.2)):
                corners = [(near, low_m), (near, high_m), (far, high_m), (far, low_m)]
                wall = [spot.point(side * _HALF_M, up_m) for spot, up_m in corners]
                scene.later(near, scene.fill, wall, shades[colour])
        if number == first or shows_a_side:
            scene.put(_wagon_end(), near, 0, 0, shades)
        if number == 0 and end_m > NEAREST_M:
            scene.put(_tail_plates(), near, 0, 0, air.sign(end_m))


def _shows_side(near: Spot, far: Spot, right_m: float) -> bool:
    return (far.x + right_m * far.scale - near.x - right_m * near.scale) * right_m > 0


@cache
def _wagon_end() -> Figure:
    half, roof = _HALF_M, ((1.1, 3.95), (0.45, 4.15), (-0.45, 4.15), (-1.1, 3.95))
    return Figure(
        ("#c01b1b1d", box(-1.15, 0.12, 1.15, 0.9)),
        *((_FRAME, box(x - 0.08, 0, x + 0.08, 0.95)) for x in (-0.75, 0.75)),
        (_FRAME, box(-0.75, 0.38, 0.75, 0.54)),
        (_ROOF, polygon((half + 0.04, _EAVES_M), *roof, (-half - 0.04, _EAVES_M))),
        (
            WAGON_RED,
            polygon(
                (half, _FLOOR_M),
                (half, _EAVES_M),
                *((x, y - 0.1) for x, y in roof),
                (-half, _EAVES_M),
                (-half, _FLOOR_M),
            ),
        ),
        *(
            (_RIB, box(x - 0.05, _FLOOR_M, x + 0.05, y))
            for x, y in ((-1.4, 3.55), (-0.5, 4), (0.5, 4), (1.4, 3.55))
        ),
        *((_RIB, box(-half, y - 0.035, half, y + 0.035)) for y in (2.3, 3.45)),
        (_RIB, together(*(box(-half, y / 5, half, y / 5 + 0.012) for y in range(7, 18)))),
        (_FRAME, box(-half, 0.85, half, 1.22)),
        *((_STEEL, disc(x, 1.03, 0.24)) for x in (-0.88, 0.88)),
        (_STEEL, box(-0.06, 0.55, 0.06, 1.1, 0.05)),
    )


@cache
def _tail_plates() -> Figure:
    layers = []
    for x in (-1.0, 1.0):
        layers.append((_WHITE, box(x - 0.2, 1.5, x + 0.2, 1.95)))
        layers += [(_WARNING, polygon((x - 0.2, y), (x + 0.2, y), (x, 1.725))) for y in (1.5, 1.95)]
    return Figure(*layers)


@cache
def _buffer_stop() -> Figure:
    return Figure(
        ("#8f8c86", polygon((-1.9, -0.6), (-1.55, 1.45), (1.55, 1.45), (1.9, -0.6))),
        ("#c4c0b7", polygon((-1.55, 1.45), (-1.3, 1.65), (1.3, 1.65), (1.55, 1.45))),
        *((_FRAME, box(x - 0.09, -0.15, x + 0.09, 1.3)) for x in (-0.75, 0.75)),
        *((_FRAME, line(0.07, (-0.75, low), (0.75, 0.9 - low))) for low in (0, 0.9)),
        (_STEEL, box(-0.04, 1.2, 0.04, 2.4)),
        (_WHITE, box(-1.35, 0.82, 1.35, 1.28)),
        *((_WARNING, box(x, 0.82, x + 0.54, 1.28)) for x in (-1.35, -0.27, 0.81)),
        *((_FRAME, disc(x, 1.05, 0.2)) for x in (-0.88, 0.88)),
    )


@cache
def _stop_board() -> Figure:
    return Figure(
        (_FRAME, box(-0.13, 0.3, 0.13, 0.61, 0.05)),
        (_WHITE, box(-0.48, -0.32, 0.48, 0.32, 0.03)),
        (_WARNING, box(-0.42, -0.26, 0.42, 0.26)),
    )


@cache
def _lorry() -> Figure:
    cab = ((-4.6, 0.55), (-4.6, 1.9), (-4.25, 3.0), (-2.6, 3.0), (-2.6, 0.55))
    wheels_m = (-3.5, 1.9, 3.05)
    return Figure(
        (_FRAME, box(-4.2, 0.5, 4.1, 1.05)),
        ("#e9e7e0", box(-2.45, 1.05, 4.4, 3.75, 0.06)),
        ("#e08a1e", box(-2.45, 1.45, 4.4, 1.85)),
        ("#e08a1e", polygon(*cab)),
        ("#46606f", polygon((-4.42, 1.95), (-4.15, 2.8), (-3.1, 2.8), (-3.1, 1.95))),
        *((_FRAME, disc(x, 0.5, 0.52)) for x in wheels_m),
        *((_STEEL, disc(x, 0.5, 0.25)) for x in wheels_m),
    )
