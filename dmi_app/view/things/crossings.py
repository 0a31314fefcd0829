"""Level crossings: the road, its barriers and its lights."""

from functools import cache
from itertools import pairwise

from dmi_app.view.painting.camera import GROUND_M, Spot, edge
from dmi_app.view.painting.figures import Figure, box, disc, line, polygon, together
from dmi_app.view.painting.scene import Scene
from dmi_app.view.things.board_faces import name_plate
from dmi_app.view.things.ground import paint_rails
from dmi_app.view.things.signs import RED, growth
from dmi_app.world.trackside.scenery import Crossing, CrossingState

_ROAD, _DECK, _WHITE, _STRIPE, _POST, _DARK = "#5d6066", "#45474b", "#f4f3ee", "#d8281f", "#8a9298", "#1b1d20"
_BARRIER_M, _SIGN_M, _LAMPS_UP_M, _STRIPES = 7.2, 1.4, 2.75, 8
_SEEN_M = 900
# They shine along the road, so the driver sees no glow that could pass for a signal.
_LAMPS = Figure((RED, together(disc(-0.24, 0, 0.12), disc(0.24, 0, 0.12))))


def paint_crossings(scene: Scene) -> None:
    camera = scene.camera
    for crossing in scene.landscape.crossings.between(*camera.reach(_SEEN_M)):
        near_m, far_m = camera.ends_m(crossing.start_m, crossing.end_m)
        if spots := camera.along(max(near_m, 4), far_m):
            _paint_road(scene, spots)
            _put_barriers(scene, crossing, spots)


def _paint_road(scene: Scene, spots: list[Spot]) -> None:
    air, distance_m = scene.air, spots[0].distance_m
    ends = [spots[0], spots[-1]]
    wide_m = 2 * scene.camera.width / ends[1].scale
    section = (
        (-wide_m, GROUND_M),
        (-7, GROUND_M),
        (-3, -0.02),
        (3, -0.02),
        (7, GROUND_M),
        (wide_m, GROUND_M),
    )
    near, far = zip(*(edge(ends, right_m, up_m) for right_m, up_m in section), strict=True)
    scene.fill_roughly([*near, *far[::-1]], air.land(distance_m)[_ROAD])
    scene.fill(edge(ends, -1.6, -0.02) + edge(ends, 1.6, -0.02)[::-1], air.lineside(distance_m)[_DECK])
    if distance_m < _SEEN_M / 4:
        paint_rails(scene, ends, air, distance_m)


def _put_barriers(scene: Scene, crossing: Crossing, spots: list[Spot]) -> None:
    air, near, is_closed = scene.air, spots[0], crossing.state is CrossingState.CLOSED
    size, shades = min(growth(near.distance_m), 1.5), air.lineside(near.distance_m)
    if is_closed:
        middle = scene.camera.at((near.distance_m + spots[-1].distance_m) / 2)
        scene.put(_car(), middle, 13, GROUND_M, shades)
    for side in (-1, 1):
        scene.put(_barrier(is_closed, side), near, side * _BARRIER_M, GROUND_M, shades, size)
        if is_closed:
            lamps_m = side * (_BARRIER_M + _SIGN_M * size)
            scene.put(_LAMPS, near, lamps_m, GROUND_M + _LAMPS_UP_M * size, air.sign(near.distance_m), size)
    name_m = _BARRIER_M + _SIGN_M * size
    scene.put(name_plate(crossing.name), near, name_m, GROUND_M + 2.3 * size, air.sign(near.distance_m), size)


@cache
def _barrier(is_closed: bool, side: int) -> Figure:
    """With the road's sign. A lowered barrier would be seen end on, so it is drawn turned."""
    tip_x, tip_y = (-3.2, 1.75) if is_closed else (-0.4, 7.2)
    joints = [
        (tip_x * step / _STRIPES, 1.5 + (tip_y - 1.5) * step / _STRIPES) for step in range(_STRIPES + 1)
    ]
    cross = [[(_SIGN_M + x, 3.6 + x * up) for x in (-0.6, 0.6)] for up in (-0.63, 0.63)]
    inner = [[(_SIGN_M + x, 3.6 + x * up) for x in (-0.55, 0.55)] for up in (-0.63, 0.63)]
    barrier = Figure(
        (_WHITE, line(0.18, joints[0], joints[-1])),
        (_STRIPE, together(*(line(0.18, *ends) for ends in list(pairwise(joints))[1::2]))),
        (_POST, together(box(-0.25, 0, 0.25, 1.75), box(_SIGN_M - 0.05, 0, _SIGN_M + 0.05, 3.6))),
        (_STRIPE, together(*(line(0.2, *arm) for arm in cross))),
        (_WHITE, together(*(line(0.11, *arm) for arm in inner))),
        (_DARK, box(_SIGN_M - 0.45, _LAMPS_UP_M - 0.2, _SIGN_M + 0.45, _LAMPS_UP_M + 0.2, 0.2)),
    )
    return Figure(*barrier.moved(0, mirrored=side < 0))


@cache
def _car() -> Figure:
    body = ((-2.1, 0.3), (-2.1, 0.8), (-1.1, 0.95), (-0.5, 1.5), (1.4, 1.5), (2.05, 0.9), (2.05, 0.3))
    return Figure(
        ("#3d6f9e", polygon(*body)),
        ("#c9dde8", polygon((-0.92, 0.98), (-0.45, 1.4), (1.33, 1.4), (1.75, 0.98))),
        ("#3d6f9e", box(0.35, 0.95, 0.47, 1.45)),
        *((_DARK, disc(x, 0.33, 0.33)) for x in (-1.3, 1.25)),
        *((_POST, disc(x, 0.33, 0.16)) for x in (-1.3, 1.25)),
    )
