"""What must have stood along a recorded line, going by its telegrams and messages. None of it can be hit."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from math import inf
from typing import NamedTuple

from dmi_app.lines.line import Equipment
from dmi_app.lines.plan import changes_only
from dmi_app.lines.scenery.crossings import crossing_of
from dmi_app.world.trackside.scenery import (
    ZONE_KINDS,
    Board,
    BoardKind,
    Fixture,
    Platform,
    Scenery,
    Zone,
    ZoneKind,
    level_board,
)
from obu_core.language import SCALE_M, Packet, Record
from obu_core.terms import M_LEVEL, Level

_LEVELS = {code: level for level, code in M_LEVEL.items()}
_SAME_PLACE_M = 30  # each message counts from another group, so it gives a place a little differently
_NON_STOPPING_IN_VERSION_1 = (0, 1, 2)  # M_TRACKCOND, 6.5.1.5


class Told(NamedTuple):
    """A packet that applies to the run."""

    met_m: float
    reference_m: float  # from where its distances count
    packet: Packet


def scenery_of_run(told: Sequence[Told], first_level: Level) -> Scenery:
    usable = sorted((it for it in told if it.packet.scale < len(SCALE_M)), key=lambda it: it.met_m)
    found = [fixture for _, reference_m, packet in usable for fixture in _described(packet, reference_m)]
    speeds = (Board(at_m, BoardKind.SPEED, str(kmh)) for at_m, kmh in _speeds(usable))
    return Scenery().with_fixtures((*_level_boards(usable, first_level), *_each_once(found), *speeds))


def ordered_levels(packet: Packet) -> list[Equipment]:
    rows = (row for row in packet.rows("levels") if row["M_LEVELTR"] in _LEVELS)
    return [Equipment(_LEVELS[row["M_LEVELTR"]], row.get("NID_NTC")) for row in rows]


def _level_boards(told: Sequence[Told], first_level: Level) -> list[Board]:
    """An order replaces one whose place has not been reached."""
    profile: list[tuple[float, Level]] = [(-inf, first_level)]
    for met_m, reference_m, packet in told:
        if packet.number == 41 and (ordered := ordered_levels(packet)):
            at_m = met_m if packet.is_special("D_LEVELTR") else reference_m + packet.distance_m("D_LEVELTR")
            profile = [step for step in profile if step[0] <= met_m] + [(at_m, ordered[0].level)]
    return [level_board(*next(steps)) for _, steps in groupby(profile, key=lambda step: step[1])][1:]


def _described(packet: Packet, reference_m: float) -> Iterator[Fixture]:
    if packet.number in (12, 15) and packet.get("V_MAIN") != 0 and not packet["V_LOA"]:
        length = sum(row["L_SECTION"] for row in packet.rows("sections")) + packet["L_ENDSECTION"]
        yield Board(reference_m + length * SCALE_M[packet.scale], BoardKind.STOP_MARKER)
    elif packet.number == 88:
        yield crossing_of(packet, reference_m)
    elif packet.number == 69:
        for at_m, row in _placed(packet, "platforms", "D_TRACKCOND", reference_m):
            yield Platform(at_m, at_m + row.distance_m("L_TRACKCOND"))
    elif packet.number == 68:
        for at_m, row in _placed(packet, "conditions", "D_TRACKCOND", reference_m):
            is_old = packet.version >> 4 == 1 and row["M_TRACKCOND"] in _NON_STOPPING_IN_VERSION_1
            if kind := ZoneKind.NON_STOPPING if is_old else ZONE_KINDS.get(row["M_TRACKCOND"]):
                yield Zone(at_m, at_m + row.distance_m("L_TRACKCOND"), kind)


def _each_once(fixtures: Sequence[Fixture]) -> list[Fixture]:
    """A stretch is told again from each group that lies in it."""
    kept: dict[object, list[Fixture]] = {}
    for fixture in sorted(fixtures, key=lambda it: it[0]):
        alike = kept.setdefault((type(fixture), getattr(fixture, "kind", None)), [])
        if not alike or _end_m(fixture) > _end_m(alike[-1]) + _SAME_PLACE_M:
            alike.append(fixture)
    return [fixture for alike in kept.values() for fixture in alike]


def _end_m(fixture: Fixture) -> float:
    return fixture.location_m if isinstance(fixture, Board) else fixture.end_m


def _speeds(told: Sequence[Told]) -> Sequence[tuple[float, int]]:
    """Each profile replaces those before it from where it begins (3.7.3.1)."""
    profile: list[tuple[float, int]] = []
    for _, reference_m, packet in told:
        rows = _placed(packet, "speeds", "D_STATIC", reference_m) if packet.number == 27 else ()
        if steps := [(at_m, row["V_STATIC"] * 5) for at_m, row in rows if not row.is_special("V_STATIC")]:
            profile = [step for step in profile if step[0] < steps[0][0]] + steps
    return changes_only([(round(at_m), kmh) for at_m, kmh in profile])


def _placed(packet: Packet, key: str, distance: str, at_m: float) -> Iterator[tuple[float, Record]]:
    for row in packet.rows(key):
        at_m += row[distance] * SCALE_M[packet.scale]
        yield at_m, row
