"""What is painted on each board. A face is about 1 m wide, with its middle at the origin."""

from functools import cache, lru_cache

from PySide6.QtGui import QPainterPath

from dmi_app.view.painting.figures import Figure, Layer, box, disc, lettering, line, polygon, square
from dmi_app.world.trackside.scenery import BoardKind

MARKER_BLUE, MARKER_YELLOW = "#0b47a8", "#ffd500"
_WHITE, _BLACK, _RED, _GREEN, _BACK = "#f7f7f2", "#16181b", "#d2232a", "#12844a", "#7b8287"
_LONGEST_NAME = 24

_LOWER = (line(0.15, (-0.42, 0), (0.42, 0)),)
_RAISE = (line(0.15, (0, -0.42), (0, 0.42)),)
_LOWER_AHEAD = (line(0.14, (-0.36, -0.1), (0.04, -0.1)), line(0.14, (-0.04, 0.1), (0.36, 0.1)))
_POLES = (line(0.11, (-0.17, -0.08), (-0.17, 0.3)), line(0.11, (0.17, -0.08), (0.17, 0.3)))
_SWITCH_OFF = (*_POLES, line(0.11, (-0.225, -0.22), (0.225, -0.22)))
_SWITCH_ON = (line(0.11, (-0.17, 0.3), (-0.17, -0.2), (0.17, -0.2), (0.17, 0.3)),)
_SWITCH_OFF_AHEAD = (line(0.11, (-0.15, -0.24), (-0.15, 0.24)), line(0.11, (0.15, -0.24), (0.15, 0.24)))
_POWER_SIGNS = {
    BoardKind.LOWER_PANTOGRAPH_AHEAD: _LOWER_AHEAD,
    BoardKind.LOWER_PANTOGRAPH: _LOWER,
    BoardKind.RAISE_PANTOGRAPH: _RAISE,
    BoardKind.NEUTRAL_SECTION_AHEAD: _SWITCH_OFF_AHEAD,
    BoardKind.NEUTRAL_SECTION: _SWITCH_OFF,
    BoardKind.NEUTRAL_SECTION_END: _SWITCH_ON,
}
_STRUCK = line(0.09, (-0.42, -0.42), (0.42, 0.42))


@lru_cache(maxsize=256)
def face_of(kind: BoardKind, text: str) -> Figure:
    if kind in _POWER_SIGNS:
        plate = [(_WHITE, _diamond(0.72)), (MARKER_BLUE, _diamond(0.64))]
        return Figure(*plate, *((_WHITE, shape) for shape in _POWER_SIGNS[kind]))
    return Figure(*_layers(kind, text[:_LONGEST_NAME]))


@cache
def back_of(kind: BoardKind) -> Figure:
    return Figure((_BACK, face_of(kind, "").layers[0][1]))


@lru_cache(maxsize=256)
def name_plate(name: str) -> Figure:
    """It hangs below the origin."""
    return Figure(*_name_plate(name, 0))


@lru_cache(maxsize=64)
def km_plate(hectometre: int) -> Figure:
    text = f"{hectometre / 10:.1f}".replace("-", "−")
    return Figure(
        (_BLACK, box(-0.47, -0.25, 0.47, 0.25, 0.04)),
        (_WHITE, box(-0.45, -0.23, 0.45, 0.23, 0.03)),
        (_BLACK, lettering(text, 0.29, 0.8)),
    )


def _layers(kind: BoardKind, text: str) -> list[Layer]:
    match kind:
        case BoardKind.STOP_MARKER:
            head = ((-0.46, 0), (0.06, 0.44), (0.06, 0.16), (0.46, 0.16))
            arrow = polygon(*head, *((x, -y) for x, y in head[:0:-1]))  # it points at the track
            edged = [(_WHITE, line(0.05, *head, *((x, -y) for x, y in head[::-1]))), (MARKER_YELLOW, arrow)]
            return [(MARKER_BLUE, square(0.55)), *edged, *_name_plate(text, -0.6)]
        case BoardKind.LOCATION_MARKER:
            arrow = polygon((-0.34, 0), (0.24, 0.33), (0.24, -0.33))
            rings = [(MARKER_BLUE, disc(0, 0, 0.5)), (MARKER_YELLOW, arrow)]
            return [(_WHITE, square(0.55)), *rings, *_name_plate(text, -0.6)]
        case BoardKind.SPEED:
            return [*_plate(_BLACK, _WHITE), (_BLACK, lettering(text, 0.5, 0.84))]
        case BoardKind.SPEED_AHEAD:
            rim = polygon((-0.76, 0.48), (0.76, 0.48), (0, -0.78))
            inside = polygon((-0.67, 0.43), (0.67, 0.43), (0, -0.68))
            return [(_BLACK, rim), (MARKER_YELLOW, inside), (_BLACK, lettering(text, 0.36, 0.68, 0.16))]
        case BoardKind.LEVEL:
            words = lettering("ETCS", 0.22, 0.8, 0.25), lettering(text, 0.38, 0.82, -0.17)
            return [*_plate(_BLACK, _WHITE), *((_BLACK, word) for word in words)]
        case BoardKind.SOUND_HORN:
            horn = polygon((-0.38, 0.05), (0, 0.09), (0.34, 0.32), (0.34, -0.32), (0, -0.09), (-0.38, -0.05))
            return [*_plate(_BLACK, _WHITE), (_BLACK, horn), (_BLACK, box(-0.41, -0.12, -0.33, 0.12))]
        case BoardKind.CLOSE_AIR_INTAKE | BoardKind.OPEN_AIR_INTAKE:
            slats = [(_WHITE, line(0.1, (-0.3, y), (0.3, y))) for y in (-0.22, 0, 0.22)]
            return [*_plate(_WHITE, MARKER_BLUE), *slats, *_barred(kind is BoardKind.CLOSE_AIR_INTAKE)]
        case BoardKind.BRAKE_BARRED | BoardKind.BRAKE_ALLOWED:
            letter = (_WHITE, lettering(text, 0.5, 0.76))
            return [*_plate(_WHITE, MARKER_BLUE), letter, *_barred(kind is BoardKind.BRAKE_BARRED)]
        case BoardKind.SAFE_STOPPING:
            return [*_plate(_WHITE, _GREEN), (_WHITE, lettering("STOP", 0.3, 0.82))]
        case _:
            is_start = kind is BoardKind.NON_STOPPING
            cross = [_STRUCK, line(0.09, (-0.42, 0.42), (0.42, -0.42))] if is_start else [_STRUCK]
            struck = [(_RED if is_start else _BACK, shape) for shape in cross]
            return [
                *_plate(_RED if is_start else _BACK, _WHITE),
                *struck,
                (_BLACK, lettering("STOP", 0.3, 0.82)),
            ]


def _plate(rim: str, inside: str) -> list[Layer]:
    return [(rim, square(0.53, 0.06)), (inside, square(0.48, 0.04))]


def _barred(is_barred: bool) -> list[Layer]:
    return [(_RED, _STRUCK)] if is_barred else []


def _name_plate(name: str, top: float) -> list[Layer]:
    if not name.strip():
        return []
    words = lettering(" ".join(name[:_LONGEST_NAME].split()), 0.24, 1.3, top - 0.19)
    half = max(0.3, words.boundingRect().width() / 2 + 0.08)
    return [(_WHITE, box(-half, top - 0.38, half, top, 0.03)), (_BLACK, words)]


def _diamond(half: float) -> QPainterPath:
    return polygon((-half, 0), (0, half), (half, 0), (0, -half))
