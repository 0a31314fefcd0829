"""Reads a line file: the format that docs/lines.md describes."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from typing import TypeVar

from dmi_app.errors import InputError
from dmi_app.lines.engineering.layout import Layout
from dmi_app.lines.flaws.line_flaws import line_flaws
from dmi_app.lines.flaws.scenery_flaws import scenery_flaws
from dmi_app.lines.flaws.train_flaws import train_flaws
from dmi_app.lines.line import Equipment, Line
from dmi_app.lines.plan import (
    AREA_MODES,
    CALCULATED_RELEASE,
    LINK_REACTIONS,
    NATIONAL_SPEED,
    Condition,
    ModeArea,
    OwnGroup,
    Plan,
    RadioHole,
    Signal,
    Station,
    Stop,
    changes_only,
)
from dmi_app.lines.plan_trackside import GeneratedTrackside, line_of
from dmi_app.lines.scenery.crossings import warning_groups
from dmi_app.lines.scenery.entries import LISTINGS, Ground, read_entries, read_stretch, read_weather
from dmi_app.lines.signalling.interlocking import Interlocking
from dmi_app.storage.node import Node
from dmi_app.storage.packets.reader import read_packet, read_values
from dmi_app.storage.packets.variable_text import read_raw
from dmi_app.storage.spelling import quoted
from dmi_app.world.trackside.balises import balise_group
from dmi_app.world.trackside.scenery import TRACK_CONDITIONS, Platform, Weather, Zone
from dmi_app.world.trackside.track import Track
from dmi_app.world.train.vehicles import DEFAULT_VEHICLE, VEHICLES
from obu_core.interfaces import Peer
from obu_core.language import CURRENT_VERSION, LATEST_VERSION, LanguageError, Packet, language, track_packet
from obu_core.terms import KMH, RADIO_LEVELS, Level

T = TypeVar("T")
Keys = Mapping[str, Node]

_STOP_KEYS = ("danger_point", "release_speed")
_OPTIONAL_KEYS = (
    *("format", "summary", "country", "train", "start", "national_values", "missed_balise", *_STOP_KEYS),
    *(
        "gradients",
        "rbcs",
        "signals",
        "areas",
        "radio_holes",
        "balises",
        "weather",
        "system_version",
        *LISTINGS,
    ),
)
_LONGEST_M = 1_000_000
_CLOSEST_SIGNALS_M = 100
_RELEASE_WORDS = {"calculated": CALCULATED_RELEASE, "national": NATIONAL_SPEED}
_PACKET_DEFAULTS = {"Q_DIR": 1}  # a line is equipped for one direction
_VERSIONS = {"2": CURRENT_VERSION, "2.0": CURRENT_VERSION, "2.1": LATEST_VERSION}
_ASPECTS = {"stop": True, "proceed": False}


def read_planned_line(root: Node) -> Line:
    keys = root.mapping(("title", "length", "levels", "speeds"), _OPTIONAL_KEYS)
    reader = _PlanReader(keys)
    plan = reader.plan()
    title, summary = keys["title"].text(), _value(keys, "summary", Node.text, "").strip()
    vehicle = _value(keys, "train", lambda node: node.choice(tuple(VEHICLES)), DEFAULT_VEHICLE)
    try:
        trackside = GeneratedTrackside(Layout(plan), root.source, reader.places)
        Interlocking(trackside.layout, Track(), VEHICLES[vehicle])  # every group can be made
    except InputError as error:
        raise InputError(f"{root.source}: {error}") from None
    trackside.report((*trackside.layout.flaws, *line_flaws(trackside.layout)))
    trackside.report(train_flaws(trackside.layout, VEHICLES[vehicle]))
    for fixture, node in reader.entries:
        for cause in scenery_flaws(plan, fixture, VEHICLES[vehicle].data.length_m):
            node.warn(cause)
    return line_of(plan, trackside, title, summary, vehicle)


class _PlanReader:
    def __init__(self, keys: Keys) -> None:
        self._keys = keys
        # Where each key, and each entry of a list, stands in the file.
        self.places: dict[tuple[str, int | None], str] = {(key, None): n.place for key, n in keys.items()}
        self._length_m = round(keys["length"].distance_m(500, _LONGEST_M))
        self._country = _value(keys, "country", lambda node: node.integer(0, 1023), 1)
        self._stop = _stop(keys, Stop())
        self._start_m = _value(keys, "start", lambda node: round(node.distance_m(0, self._length_m - 400)), 0)
        ground = Ground(self._location, self._start_m)
        listed = {key: read_entries(key, keys[key], ground) for key in keys if key in LISTINGS}
        self.entries = [entry for entries in listed.values() for entry in entries]
        for key, entries in listed.items():
            self.places |= {(key, round(fixture[0])): node.place for fixture, node in reversed(entries)}

    def plan(self) -> Plan:
        """With the groups that tell the train of crossings which are not closed."""
        plan = self._as_written()
        groups, warned = list(plan.groups), []
        for crossing, group in warning_groups(plan):
            groups.append(group)
            warned.append((group.location_m, round(crossing.start_m)))
            place = self.places["crossings", round(crossing.start_m)]
            self.places.setdefault(("balises", group.location_m), place)
        groups.sort(key=lambda group: group.location_m)
        return replace(plan, groups=tuple(groups), warned_crossings=tuple(warned))

    def _as_written(self) -> Plan:
        fixtures = tuple(entry.fixture for entry in self.entries)
        keys, missed = self._keys, self._keys.get("missed_balise")
        levels = self._profile("levels", "level", _equipment, optional=("system",))
        rbcs = self._profile("rbcs", "id", lambda row: Peer(self._country, row["id"].integer(0, 16382)))
        if not rbcs and any(area.level in RADIO_LEVELS for _, area in levels):
            raise keys["levels"].error("levels 2 and 3 need an RBC: add 'rbcs: [{from: 0, id: 1}]'")
        gradients = self._profile("gradients", "per_mille", lambda row: row["per_mille"].integer(-80, 80))
        return Plan(
            country=self._country,
            length_m=self._length_m,
            start_m=self._start_m,
            levels=changes_only(levels),
            speeds_kmh=self._profile("speeds", "speed", lambda row: _speed_kmh(row["speed"])),
            gradients=gradients or ((0, 0),),
            rbcs=changes_only(rbcs),
            signals=self._signals(levels),
            stations=tuple(
                Station(round(it.start_m), round(it.end_m), it.name)
                for it in fixtures
                if isinstance(it, Platform)
            ),
            conditions=tuple(
                Condition(round(it.start_m), round(it.end_m), TRACK_CONDITIONS[it.kind])
                for it in fixtures
                if isinstance(it, Zone)
            ),
            areas=self._mode_areas(),
            radio_holes=tuple(
                RadioHole(*ends, _value(row, "announced", Node.flag, True))
                for ends, row in self._stretches("radio_holes", optional=("announced",))
            ),
            groups=tuple(
                OwnGroup(at_m, _packets(row["packets"]))
                for at_m, row in self._rows("balises", "at", ("packets",))
            ),
            national_values=self._national_values(),
            stop=self._stop,
            link_reaction=missed.choice(LINK_REACTIONS) if missed else LINK_REACTIONS["brake"],
            fixtures=fixtures,
            weather=_value(keys, "weather", read_weather, Weather()),
            system_version=_value(keys, "system_version", _system_version, CURRENT_VERSION),
        )

    def _rows(
        self, key: str, place: str, required: tuple[str, ...], optional: tuple[str, ...] = ()
    ) -> list[tuple[int, Keys]]:
        """The entries of a list, in the order of their locations."""
        nodes = self._keys[key].list() if key in self._keys else []
        rows: list[Keys] = [node.mapping((place, *required), optional) for node in nodes]
        entries = sorted(((self._location(row[place]), row) for row in rows), key=lambda entry: entry[0])
        self.places |= {(key, location_m): row[place].place for location_m, row in reversed(entries)}
        return entries

    def _location(self, node: Node) -> int:
        location_m = round(node.distance_m(0))
        if location_m > self._length_m:
            raise node.error(f"{location_m} m lies beyond the end of the line at {self._length_m} m")
        return location_m

    def _profile(
        self, key: str, value: str, read: Callable[[Keys], T], optional: tuple[str, ...] = ()
    ) -> tuple[tuple[int, T], ...]:
        rows = self._rows(key, "from", (value,), optional)
        if key in self._keys and not (rows and rows[0][0] == 0):
            first = rows[0][1]["from"] if rows else self._keys[key]
            raise first.error(f"'{key}' must begin with 'from: 0'")
        for (before_m, _), (start_m, row) in pairwise(rows):
            if before_m == start_m:
                raise row["from"].error(f"two entries of '{key}' begin at {start_m} m")
        return tuple((start_m, read(row)) for start_m, row in rows)

    def _stretches(
        self, key: str, *required: str, optional: tuple[str, ...] = ()
    ) -> Iterator[tuple[tuple[int, int], Keys]]:
        for start_m, row in self._rows(key, "from", ("to", *required), optional):
            yield (start_m, round(read_stretch(row, self._location)[1])), row

    def _mode_areas(self) -> tuple[ModeArea, ...]:
        areas: list[ModeArea] = []
        for (start_m, end_m), row in self._stretches("areas", "mode", optional=("speed",)):
            if areas and start_m < areas[-1].end_m:
                raise row["from"].error(f"this area begins inside another, which ends at {areas[-1].end_m} m")
            mode = row["mode"].choice({mode.value: mode for mode in AREA_MODES})
            speed = _value(row, "speed", lambda node: _speed_kmh(node) // 5, NATIONAL_SPEED)
            areas.append(ModeArea(start_m, end_m, mode, speed))
        return tuple(areas)

    def _signals(self, levels: tuple[tuple[int, Equipment], ...]) -> tuple[Signal, ...]:
        signals: dict[str, Signal] = {}
        last_m = -_CLOSEST_SIGNALS_M
        for at_m, row in self._rows("signals", "at", ("name",), ("aspect", "loop", *_STOP_KEYS)):
            name = row["name"].text()
            if name in signals:
                raise row["name"].error(f"there is already a signal '{name}'")
            if at_m - last_m < _CLOSEST_SIGNALS_M:
                raise row["at"].error(f"signals must stand {_CLOSEST_SIGNALS_M} m apart or more")
            if at_m > self._length_m - self._stop.danger_point_m - _CLOSEST_SIGNALS_M:
                raise row["at"].error(
                    "this signal is too close to the end of the line, where trains stop anyway"
                )
            at_stop = "aspect" in row and row["aspect"].choice(_ASPECTS)
            stop, has_loop = _stop(row, self._stop), _value(row, "loop", Node.flag, True)
            signals[name] = Signal(at_m, name, at_stop, stop, has_loop)
            last_m = at_m
        places_m = {signal.location_m for signal in signals.values()}
        for border_m, area in levels[1:]:
            if area.level is Level.L1 and border_m not in places_m:
                raise self._keys["levels"].error(f"level 1 needs a signal at its border, {border_m} m")
        return tuple(signals.values())

    def _national_values(self) -> Packet:
        stated = self._keys.get("national_values", self._keys["title"].replaced(None))
        values = read_values(stated, language().track_packets[3].items, defaults={"NID_C": self._country})
        return track_packet(3, values)


def _value(keys: Keys, key: str, read: Callable[[Node], T], default: T) -> T:
    return read(keys[key]) if key in keys else default


def _system_version(node: Node) -> int:
    """As people say it, or as M_VERSION."""
    text = node.text()
    with suppress(InputError):
        version = _VERSIONS.get(text) or read_raw("M_VERSION", node)
        if version in _VERSIONS.values():
            return version
    advice = "; the train's baseline is chosen with the train" if text.startswith("3.") else ""
    raise node.error(f"a line is built in system version 2.0 or 2.1, not {quoted(text)}{advice}")


def _packets(node: Node) -> tuple[Packet, ...]:
    packets = tuple(read_packet(each, defaults=_PACKET_DEFAULTS) for each in node.list())
    try:
        balise_group(0, 0, 0, packets)
    except LanguageError as error:
        raise node.error(f"this balise group cannot be made: {error}") from None
    return packets


def _equipment(row: Keys) -> Equipment:
    level = row["level"].choice(Level.__members__)
    if level is Level.LNTC:
        if "system" not in row:
            raise row["level"].error("level NTC needs the number of its national system: add 'system: 1'")
        return Equipment(level, row["system"].integer(0, 255))
    if "system" in row:
        raise row["system"].error("only level NTC has a national system")
    return Equipment(level)


def _speed_kmh(node: Node) -> int:
    kmh = node.speed_mps(5 * KMH - 1e-9, 600 * KMH + 1e-9) / KMH
    if abs(kmh - 5 * round(kmh / 5)) > 0.01:
        raise node.error(f"ETCS speeds come in steps of 5 km/h, and this is {kmh:.4g} km/h")
    return round(kmh)


def _stop(keys: Keys, default: Stop) -> Stop:
    return Stop(
        _value(keys, "danger_point", lambda node: round(node.distance_m(0, 400)), default.danger_point_m),
        _value(keys, "release_speed", _release_speed, default.release_speed),
    )


def _release_speed(node: Node) -> int:
    return _speed_kmh(node) // 5 if node.text()[:1].isdigit() else node.choice(_RELEASE_WORDS)
