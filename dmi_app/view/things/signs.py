"""Signals, markers, boards and km posts."""

from functools import cache
from math import ceil, floor, inf

from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QRadialGradient

from dmi_app.view.landscape import points_between
from dmi_app.view.painting.air import Air
from dmi_app.view.painting.camera import Spot
from dmi_app.view.painting.figures import Figure, box, disc
from dmi_app.view.painting.scene import Scene
from dmi_app.view.things.board_faces import back_of, face_of, km_plate, name_plate
from dmi_app.world.trackside.scenery import Board, BoardKind, Light
from dmi_app.world.trackside.track import LinesideSignal

RED, GREEN = "#ff2a1f", "#19e868"
_TRACK_CLEAR_M, _HALF_FACE_M = 2.2, 0.75  # a face keeps this far from the middle of the track
_HEAD_M, _BOARD_M, _KM_PLATE_M = 3.9, 2.0, 1.5  # above the rails: so a board hides no signal
_LAMP_M = 0.3  # from the middle of the head: green is above it, and red below
_LEAST_LAMP = 2.2  # pixels of radius: a lamp is seen from farther than its size would allow
_GROWTH_M, _MOST_GROWTH = 120, 4.0
_BOARDS_SEEN_M, _KM_POSTS_SEEN_M = 1000, 300
_SIDE_BY_SIDE_M = 20  # closer than this, one face would hide the other
_POST, _HEAD, _RIM, _DARK_LAMP = "#7d868c", "#15171a", "#eceee9", "#33373c"
_MARKERS = (BoardKind.STOP_MARKER, BoardKind.LOCATION_MARKER)


def growth(distance_m: float) -> float:
    """A screen is coarser than the eye. So faces grow with distance, to be read as early as in life."""
    return min(1 + distance_m / _GROWTH_M, _MOST_GROWTH)


def put_signs(scene: Scene) -> None:
    low_m, high_m = scene.camera.reach(inf)
    low_m -= _SIDE_BY_SIDE_M
    signals = points_between(scene.landscape.track.signals, low_m, high_m)
    for signal in signals:
        if signal.has_lights:
            _put_signal(scene, signal)
        else:
            _put_board(scene, Board(signal.location_m, BoardKind.STOP_MARKER, signal.name), 0)
    taken_m = [signal.location_m for signal in signals]
    boards = points_between(scene.landscape.boards, low_m, high_m)
    for board in sorted(boards, key=lambda it: it.kind is not BoardKind.STOP_MARKER):  # nearest to the track
        _put_board(scene, board, sum(abs(board.location_m - it) < _SIDE_BY_SIDE_M for it in taken_m))
        taken_m.append(board.location_m)
    _put_km_posts(scene)


def _put_board(scene: Scene, board: Board, neighbours: int) -> None:
    spot, facing = scene.spot_of(board.location_m), scene.camera.facing
    is_marker = board.kind in _MARKERS
    if not spot or not (is_marker or spot.distance_m < _BOARDS_SEEN_M):
        return
    air, size = scene.air_at(board.location_m), growth(spot.distance_m)
    right_m = facing * (_TRACK_CLEAR_M + _HALF_FACE_M * size * (1 + 2 * neighbours))
    up_m = _HEAD_M if is_marker else _BOARD_M
    scene.put_post(spot, right_m, up_m, 0.09 * size, air.lineside(spot.distance_m)[_POST])
    if facing > 0:
        scene.put(face_of(board.kind, board.text), spot, right_m, up_m, air.sign(spot.distance_m), size)
    else:
        scene.put(back_of(board.kind), spot, right_m, up_m, air.lineside(spot.distance_m), size)


def _put_signal(scene: Scene, signal: LinesideSignal) -> None:
    if not (spot := scene.spot_of(signal.location_m)):
        return
    air, facing, distance_m = scene.air_at(signal.location_m), scene.camera.facing, spot.distance_m
    size, shades = growth(distance_m), air.lineside(distance_m)
    right_m = facing * (_TRACK_CLEAR_M + _HALF_FACE_M * size)
    scene.put_post(spot, right_m, _HEAD_M, 0.14 * size, shades[_POST])
    scene.put(_signal_head(facing > 0), spot, right_m, _HEAD_M, shades, size)
    if facing > 0:
        scene.put(name_plate(signal.name), spot, right_m, _HEAD_M - 0.8 * size, air.sign(distance_m), size)
        up_m = _HEAD_M + (-_LAMP_M if signal.at_stop else _LAMP_M) * size
        put_lamp(scene, air, spot, spot.point(right_m, up_m), 0.2 * size, RED if signal.at_stop else GREEN)


def put_lamp(scene: Scene, air: Air, spot: Spot, at: QPointF, radius_m: float, colour: str) -> None:
    radius = max(radius_m * spot.scale, _LEAST_LAMP)
    glow = 1.9 if air.light is Light.DAY and not air.fog_m else 3.4
    scene.later(spot, _paint_lamp, scene, at, radius, glow, air.lamp(spot.distance_m)[colour])


def _paint_lamp(scene: Scene, at: QPointF, radius: float, glow: float, colour: QColor) -> None:
    halo, faint = QRadialGradient(at, glow * radius), QColor(colour)
    for share, opacity in ((0, 0.8), (0.55, 0.22), (1, 0)):
        faint.setAlphaF(opacity * colour.alphaF())
        halo.setColorAt(share, faint)
    painter = scene.painter
    painter.setBrush(halo)
    painter.drawEllipse(at, glow * radius, glow * radius)
    painter.setBrush(colour)
    painter.drawEllipse(at, radius, radius)


def _put_km_posts(scene: Scene) -> None:
    low_m, high_m = scene.camera.reach(min(_KM_POSTS_SEEN_M, scene.track_ends_m))
    for hectometre in range(ceil(low_m / 100), floor(high_m / 100) + 1):
        if spot := scene.spot_of(hectometre * 100):
            air, size = scene.air_at(hectometre * 100), min(growth(spot.distance_m), 1.6)
            right_m = -scene.camera.facing * (_TRACK_CLEAR_M + 0.6 * size)
            if not scene.at_platform(hectometre * 100):
                scene.put_post(spot, right_m, _KM_PLATE_M, 0.07, air.lineside(spot.distance_m)[_POST])
                scene.put(km_plate(hectometre), spot, right_m, _KM_PLATE_M, air.sign(spot.distance_m), size)


@cache
def _signal_head(from_front: bool) -> Figure:
    if not from_front:
        return Figure((_POST, box(-0.42, -0.72, 0.42, 0.72, 0.42)), (_DARK_LAMP, box(-0.2, -0.5, 0.2, 0.5)))
    return Figure(
        (_RIM, box(-0.42, -0.72, 0.42, 0.72, 0.42)),
        (_HEAD, box(-0.38, -0.68, 0.38, 0.68, 0.38)),
        *((_DARK_LAMP, disc(0, up_m, 0.19)) for up_m in (-_LAMP_M, _LAMP_M)),
    )
