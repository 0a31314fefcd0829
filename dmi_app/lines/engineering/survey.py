"""Decides where a plan needs balise groups, and what each of them always says."""

from itertools import pairwise
from math import inf
from typing import NamedTuple

from dmi_app.lines.engineering.authors_groups import lay_own_groups
from dmi_app.lines.engineering.borders import announce, mark_borders, mark_handovers
from dmi_app.lines.engineering.fixed_packets import kilometre_point, loop_marker
from dmi_app.lines.engineering.group_places import (
    AUTHORITY_SIZE,
    CLEAR_OF_ANTENNA_M,
    NEAR_M,
    PLAIN_SIZE,
    Place,
    Places,
    group_length_m,
)
from dmi_app.lines.engineering.mode_areas import splits_an_area_being_left
from dmi_app.lines.engineering.radio_coverage import Coverage
from dmi_app.lines.engineering.renewal_groups import lay_renewals
from dmi_app.lines.plan import Flaw, Plan, Signal
from obu_core.language import Packet
from obu_core.terms import Level

_APPROACH_M = 300
_CLEAR_OF_MARKER_M = 70  # a loop begins after the group that announces it
# Its last balise lies 1.3 m and a tenth of a second's run before the end of authority (Subset-040 4.1.1.4).
_SIGNAL_GROUP_M = group_length_m(AUTHORITY_SIZE) + 4
_FIRST_GROUP_M = 50
_FURTHEST_GROUPS_M = 1000
_BEFORE_CROSSING_M = 60


class Site(NamedTuple):
    """The place of a balise group."""

    location_m: int
    number: int  # NID_BG
    size: int
    packets: tuple[Packet, ...]
    gives_authority: bool  # in level 1
    signal: Signal | None  # whose aspect it tells
    loop_from_m: int | None  # where the loop in front of that signal begins


class Survey:
    """Groups whose place matters most are laid first. No two of them ever hold the same order."""

    def __init__(self, plan: Plan, coverage: Coverage) -> None:
        self._plan = plan
        self._places = places = Places(plan)
        self.flaws: list[Flaw] = []
        self.conditions = sorted((*plan.conditions, *coverage.announced))
        self._signals_m = {
            signal.location_m: self._lay_signal(signal)
            for signal in plan.signals
            if Level.L1 in (plan.level_at(signal.location_m - 1), plan.level_at(signal.location_m))
        }
        borders, unmarked = mark_borders(places, self._signals_m)
        self.flaws += unmarked
        first_m = self._lay_national_values(borders[0].group_m if borders else inf)
        self.borders = tuple(announce(places, coverage, borders, first_m))
        mark_handovers(places, self.borders)
        lay_renewals(places, self.conditions)
        self.flaws += lay_own_groups(places, first_m, borders)
        markers_m = self._lay_approaches()
        stations_m = {places.near(station.start_m, 79) for station in plan.stations}
        self._lay_after_silences(coverage)
        self._lay_location_references()
        self.sites = self._numbered(markers_m, {first_m, *stations_m})

    def _lay_signal(self, signal: Signal) -> int:
        start_m, at_m = self._plan.start_m, signal.location_m - _SIGNAL_GROUP_M
        in_level_1 = self._plan.level_at(start_m) is Level.L1
        if signal.location_m > start_m or (signal.location_m == start_m and in_level_1):
            at_m = max(at_m, start_m + CLEAR_OF_ANTENNA_M)
        self._places.lay(at_m, Place(AUTHORITY_SIZE, gives_authority=True, signal=signal))
        if self._places.is_crowded(at_m):
            cause = f"signal '{signal.name}' is too close to another for this speed (Subset-040 4.1.1.6)"
            self.flaws.append(Flaw("signals", signal.location_m, cause))
        return at_m

    def _lay_national_values(self, first_border_m: float) -> int:
        """Right in front of the train if a border comes soon, or the author's values that replace them."""
        plan, place = self._plan, Place(PLAIN_SIZE, [self._plan.national_values])
        latest_m = min([first_border_m - _APPROACH_M, *(at_m - NEAR_M for at_m, _ in plan.own_packets(3))])
        wanted_m = plan.start_m + (_FIRST_GROUP_M if plan.start_m + _FIRST_GROUP_M <= latest_m else 0)
        first_m = self._places.add(wanted_m, place, plan.start_m)
        if first_m is None:
            self.flaws.append(Flaw("start", None, "there is no room for the group with the national values"))
        return plan.start_m if first_m is None else first_m

    def _lay_approaches(self) -> dict[int, int]:
        """A group before each signal. Returns those that announce a loop, by the group of its signal."""
        markers_m: dict[int, int] = {}
        after_m: float = -inf
        for signal in self._plan.signals:
            group_m = self._signals_m.get(signal.location_m)
            wanted_m = signal.location_m - _APPROACH_M
            if group_m is None or not signal.has_loop or splits_an_area_being_left(self._plan, group_m):
                self._places.near(wanted_m)
            else:  # a loop never reaches back past another signal
                passed_m = max(after_m, self._plan.start_m if group_m > self._plan.start_m else -inf)
                marker_m = self._places.near(int(max(wanted_m, passed_m + 1)), 134, passed_m, group_m)
                if marker_m is not None and marker_m not in markers_m.values():
                    markers_m[group_m] = marker_m
            after_m = signal.location_m
        return markers_m

    def _lay_after_silences(self, coverage: Coverage) -> None:
        """A group makes the train report, which it has no other cause to do before its first authority."""
        for _, end_m in coverage.silences:
            if end_m < self._plan.length_m:
                self._places.near(end_m, after_m=end_m - 1)

    def _lay_location_references(self) -> None:
        """Groups that only keep the confidence interval small, above all where a train has to stop."""
        plan, places = self._plan, self._places
        places.near(plan.length_m - _APPROACH_M)
        for location_m, packet in plan.own_packets(88):
            crossing_m = location_m + round(packet.distance_m("D_LX"))
            if packet["Q_LXSTATUS"] and location_m < crossing_m - _BEFORE_CROSSING_M < plan.length_m:
                places.near(crossing_m - _BEFORE_CROSSING_M)
        for from_m, to_m in list(pairwise(places.locations_m)):
            parts = -(-(to_m - from_m) // _FURTHEST_GROUPS_M)
            for part in range(1, parts):
                places.near(from_m + (to_m - from_m) * part // parts)

    def _numbered(self, markers_m: dict[int, int], kilometre_points_m: set[int | None]) -> tuple[Site, ...]:
        """Adds the packets that name a group."""
        places, loops_m = self._places, {}
        numbers = {at_m: number for number, at_m in enumerate(places.locations_m, 1)}
        for at_m in numbers.keys() & kilometre_points_m:
            places[at_m].packets.append(kilometre_point(numbers[at_m], at_m))
        for group_m, marker_m in markers_m.items():
            length_m = group_m + _SIGNAL_GROUP_M - marker_m
            places[marker_m].packets.append(loop_marker(numbers[group_m], length_m))
            loops_m[group_m] = marker_m + min(_CLEAR_OF_MARKER_M, length_m // 4)
        sites = []
        for at_m, number in numbers.items():
            place = places[at_m]
            content = tuple(place.packets), place.gives_authority, place.signal, loops_m.get(at_m)
            sites.append(Site(at_m, number, place.size, *content))
        return tuple(sites)
