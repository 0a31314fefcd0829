"""What stands along the track for the driver to see. It tells the on-board nothing."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from enum import StrEnum, auto
from operator import attrgetter
from typing import Any, NamedTuple

from obu_core.terms import Level

_WARNING_M = 400  # from a board that announces a powerless section to its start


class Light(StrEnum):
    DAY = auto()
    DUSK = auto()
    NIGHT = auto()


class Weather(NamedTuple):
    light: Light = Light.DAY
    fog_m: float | None = None  # nothing can be seen beyond this distance

    @property
    def words(self) -> str:
        return self.light if self.fog_m is None else f"{self.light}, with fog beyond {self.fog_m:g} m"


class BoardKind(StrEnum):
    STOP_MARKER = auto()
    LOCATION_MARKER = auto()
    SPEED = auto()
    SPEED_AHEAD = auto()
    LEVEL = auto()
    LOWER_PANTOGRAPH_AHEAD = auto()
    LOWER_PANTOGRAPH = auto()
    RAISE_PANTOGRAPH = auto()
    NEUTRAL_SECTION_AHEAD = auto()
    NEUTRAL_SECTION = auto()
    NEUTRAL_SECTION_END = auto()
    CLOSE_AIR_INTAKE = auto()
    OPEN_AIR_INTAKE = auto()
    SOUND_HORN = auto()
    NON_STOPPING = auto()
    NON_STOPPING_END = auto()
    SAFE_STOPPING = auto()
    BRAKE_BARRED = auto()
    BRAKE_ALLOWED = auto()


class Board(NamedTuple):
    """It faces a train that runs towards greater positions."""

    location_m: float
    kind: BoardKind
    text: str = ""  # a marker's name, a speed in km/h, a level such as "L2", or a brake's letter


class Platform(NamedTuple):
    start_m: float
    end_m: float
    name: str = ""


class Tunnel(NamedTuple):
    start_m: float
    end_m: float
    name: str = ""


class Curve(NamedTuple):
    start_m: float
    end_m: float
    radius_m: float  # above 0 to the right, for a train that runs towards greater positions


class ZoneKind(StrEnum):
    """The track conditions, as a line file names them."""

    NON_STOPPING = "non stopping area"
    TUNNEL_STOPPING = "tunnel stopping area"
    SOUND_HORN = "sound horn"
    LOWER_PANTOGRAPH = "lower pantograph"
    AIR_TIGHTNESS = "air tightness"
    NO_REGENERATIVE_BRAKE = "no regenerative brake"
    NO_EDDY_CURRENT_SERVICE_BRAKE = "no eddy current service brake"
    NO_MAGNETIC_SHOE_BRAKE = "no magnetic shoe brake"
    NEUTRAL_SECTION = "neutral section"
    NO_EDDY_CURRENT_EMERGENCY_BRAKE = "no eddy current emergency brake"


TRACK_CONDITIONS = {  # M_TRACKCOND, 7.5.1.77; radio holes have a list of their own
    ZoneKind.NON_STOPPING: 0,
    ZoneKind.TUNNEL_STOPPING: 1,
    ZoneKind.SOUND_HORN: 2,
    ZoneKind.LOWER_PANTOGRAPH: 3,
    ZoneKind.AIR_TIGHTNESS: 5,
    ZoneKind.NO_REGENERATIVE_BRAKE: 6,
    ZoneKind.NO_EDDY_CURRENT_SERVICE_BRAKE: 7,
    ZoneKind.NO_MAGNETIC_SHOE_BRAKE: 8,
    ZoneKind.NEUTRAL_SECTION: 9,
    ZoneKind.NO_EDDY_CURRENT_EMERGENCY_BRAKE: 10,
}
ZONE_KINDS = {number: kind for kind, number in TRACK_CONDITIONS.items()}


class Zone(NamedTuple):
    """A track condition as it really lies. It brings its boards."""

    start_m: float
    end_m: float
    kind: ZoneKind


class CrossingState(StrEnum):
    CLOSED = auto()  # to the road: the barriers are down
    OPEN = auto()
    BLOCKED = auto()  # open, and a lorry stands on the track


class Crossing(NamedTuple):
    start_m: float
    end_m: float
    name: str = ""
    state: CrossingState = CrossingState.CLOSED


class ObstacleKind(StrEnum):
    WAGONS = auto()
    BUFFER_STOP = auto()
    LORRY = auto()


class Obstacle(NamedTuple):
    start_m: float
    end_m: float
    kind: ObstacleKind = ObstacleKind.WAGONS


WAGON_M = 15.0
BUFFER_STOP_M = 2.0
CROSSING_M = 12.0
FOG_M = (10, 10_000)  # the thickest and the thinnest
EVERYWHERE_M = (-1e7, 1e7)
_LORRY_WIDTH_M = 2.5
USUAL_LENGTHS_M = {
    ObstacleKind.WAGONS: 3 * WAGON_M,
    ObstacleKind.BUFFER_STOP: BUFFER_STOP_M,
    ObstacleKind.LORRY: _LORRY_WIDTH_M,
}

Extended = Platform | Tunnel | Curve | Zone | Crossing | Obstacle
Fixture = Board | Platform | Tunnel | Curve | Zone | Crossing | Obstacle


def overlap(one: Extended, other: Extended) -> bool:
    return one.start_m < other.end_m and other.start_m < one.end_m


def level_board(location_m: float, level: Level) -> Board:
    return Board(location_m, BoardKind.LEVEL, "NTC" if level is Level.LNTC else level.value)


class Scenery(NamedTuple):
    """Each field is in rising order."""

    boards: tuple[Board, ...] = ()
    platforms: tuple[Platform, ...] = ()
    tunnels: tuple[Tunnel, ...] = ()
    curves: tuple[Curve, ...] = ()
    zones: tuple[Zone, ...] = ()
    crossings: tuple[Crossing, ...] = ()
    obstacles: tuple[Obstacle, ...] = ()

    def with_fixtures(self, fixtures: Iterable[Fixture]) -> "Scenery":
        """Each takes the place of one of its kind that begins where it does.

        A tunnel, curve or crossing takes that of all which it overlaps.
        """
        added: dict[str, list[Any]] = {}
        for fixture in fixtures:
            added.setdefault(_FIELDS[type(fixture)], []).append(fixture)
        return self._replace(**{name: _joined(getattr(self, name), new) for name, new in added.items()})

    def cleared(self, start_m: float, end_m: float) -> "Scenery":
        """Without the wagons and lorries on this stretch."""

        def is_on_it(fixture: Obstacle | Crossing) -> bool:
            return fixture.start_m <= end_m and start_m <= fixture.end_m

        return self._replace(
            obstacles=tuple(
                it for it in self.obstacles if it.kind is ObstacleKind.BUFFER_STOP or not is_on_it(it)
            ),
            crossings=tuple(
                it._replace(state=CrossingState.OPEN)
                if it.state is CrossingState.BLOCKED and is_on_it(it)
                else it
                for it in self.crossings
            ),
        )

    def in_the_way(self) -> list[Obstacle]:
        """All that a train can hit, in rising order."""
        middles_m = (
            (it.start_m + it.end_m) / 2 for it in self.crossings if it.state is CrossingState.BLOCKED
        )
        half_m = _LORRY_WIDTH_M / 2
        lorries = (Obstacle(at_m - half_m, at_m + half_m, ObstacleKind.LORRY) for at_m in middles_m)
        return sorted((*self.obstacles, *lorries))

    def all_boards(self) -> list[Board]:
        """With those of the zones, in rising order."""
        return sorted((*self.boards, *(board for zone in self.zones for board in _boards_of(zone))))


def _joined(old: tuple[Any, ...], new: list[Any]) -> tuple[Any, ...]:
    if not isinstance(new[0], Tunnel | Curve | Crossing):
        return tuple(sorted({(it[0], getattr(it, "kind", None)): it for it in (*old, *new)}.values()))
    kept = list(old)
    for fixture in new:
        first = bisect_right(kept, fixture.start_m, key=attrgetter("end_m"))
        kept[first : bisect_left(kept, fixture.end_m, key=attrgetter("start_m"))] = [fixture]
    return tuple(kept)


_FIELDS = {
    Board: "boards",
    Platform: "platforms",
    Tunnel: "tunnels",
    Curve: "curves",
    Zone: "zones",
    Crossing: "crossings",
    Obstacle: "obstacles",
}
_B, _Z = BoardKind, ZoneKind
_ZONE_BOARDS = {  # before it, at its start, at its end, and their text
    _Z.NON_STOPPING: (None, _B.NON_STOPPING, _B.NON_STOPPING_END, ""),
    _Z.TUNNEL_STOPPING: (None, _B.SAFE_STOPPING, None, ""),
    _Z.SOUND_HORN: (None, _B.SOUND_HORN, None, ""),
    _Z.LOWER_PANTOGRAPH: (_B.LOWER_PANTOGRAPH_AHEAD, _B.LOWER_PANTOGRAPH, _B.RAISE_PANTOGRAPH, ""),
    _Z.NEUTRAL_SECTION: (_B.NEUTRAL_SECTION_AHEAD, _B.NEUTRAL_SECTION, _B.NEUTRAL_SECTION_END, ""),
    _Z.AIR_TIGHTNESS: (None, _B.CLOSE_AIR_INTAKE, _B.OPEN_AIR_INTAKE, ""),
    _Z.NO_REGENERATIVE_BRAKE: (None, _B.BRAKE_BARRED, _B.BRAKE_ALLOWED, "R"),
    _Z.NO_MAGNETIC_SHOE_BRAKE: (None, _B.BRAKE_BARRED, _B.BRAKE_ALLOWED, "Mg"),
    _Z.NO_EDDY_CURRENT_SERVICE_BRAKE: (None, _B.BRAKE_BARRED, _B.BRAKE_ALLOWED, "E"),
    _Z.NO_EDDY_CURRENT_EMERGENCY_BRAKE: (None, _B.BRAKE_BARRED, _B.BRAKE_ALLOWED, "E"),
}


def _boards_of(zone: Zone) -> Iterator[Board]:
    *kinds, text = _ZONE_BOARDS[zone.kind]
    for at_m, kind in zip((zone.start_m - _WARNING_M, zone.start_m, zone.end_m), kinds, strict=True):
        if kind:
            yield Board(at_m, kind, text)
