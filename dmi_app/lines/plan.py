"""A line in railway terms, as its file gives it. Locations are whole metres from the line's beginning."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import groupby
from typing import NamedTuple, TypeVar

from dmi_app.lines.line import Equipment
from dmi_app.world.trackside.scenery import Fixture, Weather
from obu_core.data_classes import frozen
from obu_core.interfaces import Peer
from obu_core.language import CURRENT_VERSION, SCALE_M, Packet
from obu_core.national_values import NationalValues
from obu_core.terms import Level, Mode

T = TypeVar("T")

RADIO_HOLE = 4
AREA_MODES = {Mode.OS: 0, Mode.SH: 1, Mode.LS: 2}  # M_MAMODE, 7.5.1.70
LINK_REACTIONS = {"trip": 0, "brake": 1, "none": 2}  # Q_LINKREACTION, 7.5.1.117
NATIONAL_SPEED = 127  # as V_MAMODE or V_RELEASEDP
CALCULATED_RELEASE = 126
WITHOUT_AUTHORITY = (Level.L0, Level.LNTC)
_REVERSE = 0  # Q_DIR


class Stop(NamedTuple):
    """What protects an end of authority."""

    danger_point_m: int = 50  # beyond it
    release_speed: int = CALCULATED_RELEASE  # V_RELEASEDP


class Signal(NamedTuple):
    location_m: int
    name: str
    at_stop: bool
    stop: Stop
    has_loop: bool


class Station(NamedTuple):
    start_m: int
    end_m: int
    name: str


class Condition(NamedTuple):
    start_m: int
    end_m: int
    kind: int  # M_TRACKCOND


class ModeArea(NamedTuple):
    start_m: int
    end_m: int
    mode: Mode
    speed: int  # V_MAMODE


class RadioHole(NamedTuple):
    start_m: int
    end_m: int
    announced: bool


class OwnGroup(NamedTuple):
    location_m: int
    packets: tuple[Packet, ...]


class Flaw(NamedTuple):
    """Something in a plan that cannot be equipped or driven as it stands."""

    key: str  # of the file
    location_m: int | None  # of the entry, if the key holds a list
    cause: str


@frozen
class Plan:
    """Everything stands in rising order. Profiles are pairs of where a value begins and the value."""

    country: int
    length_m: int
    start_m: int
    levels: tuple[tuple[int, Equipment], ...]
    speeds_kmh: tuple[tuple[int, int], ...]
    gradients: tuple[tuple[int, int], ...]  # per mille
    rbcs: tuple[tuple[int, Peer], ...]
    signals: tuple[Signal, ...]
    stations: tuple[Station, ...]
    conditions: tuple[Condition, ...]
    areas: tuple[ModeArea, ...]
    radio_holes: tuple[RadioHole, ...]
    groups: tuple[OwnGroup, ...]
    national_values: Packet  # packet 3
    stop: Stop  # for any end of authority that is not a signal
    link_reaction: int
    fixtures: tuple[Fixture, ...] = ()  # the scenery that the file lists
    weather: Weather = Weather()
    warned_crossings: tuple[tuple[int, int], ...] = ()  # where a group was added, and its crossing
    system_version: int = CURRENT_VERSION  # M_VERSION of its balises, loops and RBCs

    def level_at(self, location_m: float) -> Level:
        return value_at(self.levels, location_m).level

    def levels_over(self, from_m: float, to_m: float) -> set[Level]:
        return {equipment.level for equipment in values_over(self.levels, from_m, to_m)}

    @property
    def last_stop_m(self) -> int:
        """The last end of authority, whose danger point is the end of the line."""
        return self.length_m - self.stop.danger_point_m

    def own_packets(self, *numbers: int) -> list[tuple[int, Packet]]:
        """Those that the train will get from the author's groups, each with the location of its group."""
        return [
            (location_m, packet)
            for location_m, packets in self.groups
            for packet in packets
            if packet.number in numbers and location_m >= self.start_m and packet.get("Q_DIR") != _REVERSE
            if _has_distances(packet)
        ]

    @cached_property
    def national(self) -> tuple[tuple[int, NationalValues], ...]:
        """The national values along the line: the file's, and then those of the author's groups."""
        stated = self.national_values
        profile = [(0, NationalValues.from_packet(stated) if _has_distances(stated) else NationalValues())]
        for location_m, packet in self.own_packets(3):
            ahead_m = 0 if packet.is_special("D_VALIDNV") else round(packet.distance_m("D_VALIDNV"))
            profile = [step for step in profile if step[0] <= location_m]  # 3.18.2.9
            profile.append((location_m + ahead_m, NationalValues.from_packet(packet)))
        return tuple(profile)


def value_at(profile: Sequence[tuple[int, T]], location_m: float) -> T:
    """The first value also holds before the profile begins."""
    return profile[max(0, bisect_right(profile, location_m, key=_start) - 1)][1]


def between(profile: Sequence[tuple[int, T]], from_m: float, to_m: float) -> Sequence[tuple[int, T]]:
    """The changes after one location and up to another."""
    return profile[bisect_right(profile, from_m, key=_start) : bisect_right(profile, to_m, key=_start)]


def values_over(profile: Sequence[tuple[int, T]], from_m: float, to_m: float) -> list[T]:
    return [value_at(profile, from_m), *(value for _, value in between(profile, from_m, to_m))]


def sections(profile: Sequence[tuple[int, T]], last_m: int) -> list[tuple[int, int, T]]:
    """Each value with where it begins and ends, up to a location."""
    ends_m = [*(start_m for start_m, _ in profile[1:]), last_m]
    steps = zip(profile, ends_m, strict=False)
    return [(start_m, min(end_m, last_m), value) for (start_m, value), end_m in steps if start_m < last_m]


def changes_only(profile: Iterable[tuple[int, T]]) -> tuple[tuple[int, T], ...]:
    """Without the steps that repeat the value before them."""
    return tuple(next(steps) for _, steps in groupby(profile, key=lambda step: step[1]))


def _has_distances(packet: Packet) -> bool:
    """With a spare Q_SCALE it has none; the on-board refuses it, and the author is told so."""
    return packet.scale < len(SCALE_M)


def _start(step: tuple[int, object]) -> int:
    return step[0]
