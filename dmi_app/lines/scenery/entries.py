"""Reads the scenery that a line file, a scenario's `track` or a step asks for."""

from collections.abc import Callable, Mapping
from itertools import pairwise
from math import tau
from typing import NamedTuple

from dmi_app.storage.node import Node
from dmi_app.storage.spelling import folded
from dmi_app.world.trackside.scenery import (
    CROSSING_M,
    FOG_M,
    USUAL_LENGTHS_M,
    Board,
    BoardKind,
    Crossing,
    CrossingState,
    Curve,
    Fixture,
    Light,
    Obstacle,
    ObstacleKind,
    Platform,
    Tunnel,
    Weather,
    Zone,
    ZoneKind,
    level_board,
    overlap,
)
from obu_core.terms import KMH, Level

Row = Mapping[str, Node]

MOST_ENTRIES = 2000
WEATHER_KEYS = {
    "light": "day, dusk or night. Without it: day.",
    "fog": "How far one can see. Without it, or with 'none', there is no fog.",
}
_RADII_M = (100, 100_000)
_LONGEST_OBSTACLE_M = 1500
_CROSSING_LENGTHS_M = (3, 200)
_LONGEST_NAME = 60
_MARKERS = {"stop": BoardKind.STOP_MARKER, "location": BoardKind.LOCATION_MARKER}
_SIDES = {"left": -1, "right": 1}
_NO_FOG = ("none", "no", "off", "false")


class Ground(NamedTuple):
    """Where the entries are put."""

    place_m: Callable[[Node], float]  # NaN for a place that is not known yet, which passes every check
    train_m: float  # an obstacle reaches away from here


class Entry(NamedTuple):
    fixture: Fixture
    node: Node  # of its place


class Listing(NamedTuple):
    """One key of a file."""

    about: str
    read: Callable[[Row, Ground], Fixture]
    required: Mapping[str, str]  # the first is its place
    optional: Mapping[str, str] = {}
    may_overlap: bool = True
    most: int | None = MOST_ENTRIES

    @property
    def keys(self) -> Mapping[str, str]:
        return {**self.required, **self.optional}


def read_entries(key: str, node: Node, ground: Ground) -> list[Entry]:
    """In rising order. Where a place is all that an entry needs, it may stand alone."""
    listing, nodes = LISTINGS[key], node.list()
    if listing.most and len(nodes) > listing.most:
        raise node.error(f"there are {len(nodes)} entries; the limit is {listing.most}")
    place, *others = listing.required
    entries = []
    for each in nodes:
        is_place = each.is_scalar and not others and any(map(str.isdigit, each.text()))
        written = each.replaced({place: each}) if is_place else each
        row = written.mapping(listing.required, listing.optional)
        entries.append(Entry(listing.read(row, ground), row[place]))
    entries.sort(key=lambda entry: entry.fixture[0])
    for (before, _), (fixture, at) in pairwise(entries):
        if isinstance(before, Board) or isinstance(fixture, Board) or not overlap(before, fixture):
            continue
        cause = f"this entry of '{key}' begins inside another, which ends at {before.end_m:.10g} m"
        if not listing.may_overlap:
            raise at.error(cause)
        if isinstance(fixture, Obstacle):
            at.warn(cause)
    return entries


def read_weather(node: Node) -> Weather:
    if node.is_scalar and folded(node.text()) == "fog":
        raise node.error("say how far one can see, as in {fog: 150 m}")
    keys = {"light": node} if node.is_scalar else node.mapping(optional=WEATHER_KEYS)
    light, fog = Light(keys["light"].choice(Light)) if "light" in keys else Light.DAY, keys.get("fog")
    return Weather(light, fog.distance_m(*FOG_M) if fog and folded(fog.text()) not in _NO_FOG else None)


def read_stretch(row: Row, place_m: Callable[[Node], float]) -> tuple[float, float]:
    start_m, end_m = place_m(row["from"]), place_m(row["to"])
    if end_m <= start_m:
        raise row["to"].error(f"{end_m:.10g} m must lie beyond 'from', which is {start_m:.10g} m")
    return start_m, end_m


def read_name(row: Row) -> str:
    name = row["name"].text() if "name" in row else ""
    if len(name) > _LONGEST_NAME:
        raise row["name"].error(f"this has {len(name)} characters; the limit is {_LONGEST_NAME}")
    return name


def _obstacle(row: Row, ground: Ground, kind: ObstacleKind = ObstacleKind.WAGONS) -> Obstacle:
    kind = ObstacleKind(row["kind"].choice(ObstacleKind)) if "kind" in row else kind
    length_m = row["length"].distance_m(1, _LONGEST_OBSTACLE_M) if "length" in row else USUAL_LENGTHS_M[kind]
    near_m = ground.place_m(row["at"])
    if near_m > ground.train_m:
        return Obstacle(near_m, near_m + length_m, kind)
    return Obstacle(near_m - length_m, near_m, kind)


def _buffer_stop(row: Row, ground: Ground) -> Obstacle:
    return _obstacle(row, ground, ObstacleKind.BUFFER_STOP)


def _crossing(row: Row, ground: Ground) -> Crossing:
    at_m = ground.place_m(row["at"])
    length_m = row["length"].distance_m(*_CROSSING_LENGTHS_M) if "length" in row else CROSSING_M
    state = CrossingState(row["state"].choice(CrossingState)) if "state" in row else CrossingState.CLOSED
    return Crossing(at_m, at_m + length_m, read_name(row), state)


def _tunnel(row: Row, ground: Ground) -> Tunnel:
    return Tunnel(*read_stretch(row, ground.place_m), read_name(row))


def _platform(row: Row, ground: Ground) -> Platform:
    return Platform(*read_stretch(row, ground.place_m), row["name"].text())


def _curve(row: Row, ground: Ground) -> Curve:
    start_m, end_m = read_stretch(row, ground.place_m)
    radius_m = row["radius"].distance_m(*_RADII_M)
    if end_m - start_m > tau * radius_m:
        row["radius"].warn(f"over {end_m - start_m:.0f} m this curve turns by more than a full circle")
    return Curve(start_m, end_m, radius_m * row["side"].choice(_SIDES))


def _zone(row: Row, ground: Ground) -> Zone:
    return Zone(*read_stretch(row, ground.place_m), ZoneKind(row["kind"].choice(ZoneKind)))


def _marker(row: Row, ground: Ground) -> Board:
    kind = row["kind"].choice(_MARKERS) if "kind" in row else BoardKind.STOP_MARKER
    return Board(ground.place_m(row["at"]), kind, read_name(row))


def _speed_board(row: Row, ground: Ground) -> Board:
    kind = BoardKind.SPEED_AHEAD if "ahead" in row and row["ahead"].flag() else BoardKind.SPEED
    kmh = row["speed"].speed_mps(5 * KMH - 1e-9, 600 * KMH) / KMH
    return Board(ground.place_m(row["at"]), kind, f"{kmh:.0f}")


def _level_board(row: Row, ground: Ground) -> Board:
    return level_board(ground.place_m(row["at"]), row["level"].choice(Level.__members__))


_AT = {"at": "Where it stands."}
_NEAR_END = {"at": "Where the end is that faces the train."}
STRETCH_KEYS = {"from": "Where it begins.", "to": "Where it ends."}
_NAME = {"name": "What it is called."}

# fmt: off
LISTINGS: Mapping[str, Listing] = {
    "obstacles": Listing("What a train can run into.", _obstacle, _NEAR_END,
                         {"kind": "wagons, lorry or buffer stop. Without it: wagons.",
                          "length": "Without it, wagons are 45 m long."}),
    "buffer_stops": Listing("Buffer stops.", _buffer_stop, _NEAR_END),
    "crossings": Listing("Level crossings.", _crossing, {"at": "Where it begins."},
                         {**_NAME, "length": f"Along the track. Without it: {CROSSING_M:g} m.",
                          "state": "closed to the road, open, or blocked by a lorry. Without it: closed."},
                         may_overlap=False),
    "tunnels": Listing("Tunnels.", _tunnel, STRETCH_KEYS, _NAME, may_overlap=False),
    "curves": Listing("Curves.", _curve,
                      {**STRETCH_KEYS, "radius": "At least 100 m.", "side": "left or right."},
                      may_overlap=False),
    "markers": Listing("ETCS stop and location markers.", _marker, _AT,
                       {**_NAME, "kind": "stop or location. Without it: stop."}),
    "speed_boards": Listing("Boards that show a speed.", _speed_board, {**_AT, "speed": "What it shows."},
                            {"ahead": "Whether it only announces that speed."}),
    "level_boards": Listing("Boards at a level border.", _level_board, {**_AT, "level": "What it shows."}),
    # Line files of format 1 may have any number of these two.
    "stations": Listing("Named platforms.", _platform, {**STRETCH_KEYS, **_NAME}, most=None),
    "conditions": Listing("Track conditions as they really lie, with their boards.", _zone,
                          {**STRETCH_KEYS, "kind": f"One of {', '.join(ZoneKind)}."}, most=None),
}
# fmt: on
