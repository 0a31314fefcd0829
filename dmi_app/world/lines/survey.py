"""Decides where a plan needs balise groups, and what each of them always says."""

from itertools import pairwise
from math import inf
from typing import NamedTuple

from dmi_app.world.lines.capacity import (
    AUTHORITY_M,
    BEYOND_RENEWAL_M,
    BY_BALISE,
    BY_RADIO,
    area_limit,
    braking_room_m,
)
from dmi_app.world.lines.coverage import Coverage
from dmi_app.world.lines.orders import handover_order, kilometre_point, level_order, loop_marker
from dmi_app.world.lines.own_groups import lay_own_groups
from dmi_app.world.lines.places import (
    AUTHORITY_SIZE,
    CLEAR_OF_ANTENNA_M,
    NEAR_M,
    PLAIN_SIZE,
    Place,
    Places,
    group_length_m,
)
from dmi_app.world.lines.plan import WITHOUT_AUTHORITY, Equipment, Flaw, Plan, Signal, between, value_at
from dmi_app.world.rbc import session_order
from obu_core.language import Packet
from obu_core.terms import RADIO_LEVELS, Level

_SESSION_AHEAD_M = 2500
_ANNOUNCEMENT_AHEAD_M = 800
_CALLS_AGAIN_M = (400, 200, 100, 50, 12)
_APPROACH_M = 300
_CLEAR_OF_MARKER_M = 70  # a loop begins after the group that announces it
# Its last balise lies 1.3 m and a tenth of a second's run before the end of authority (Subset-040 4.1.1.4).
_SIGNAL_GROUP_M = group_length_m(AUTHORITY_SIZE) + 4
_FIRST_GROUP_M = 50
_FURTHEST_GROUPS_M = 1000
_BEFORE_CROSSING_M = 100
# The announced border lies just beyond the border group, so that the group's own order comes first.
_BORDER_SLACK_M = 25


class Site(NamedTuple):
    """The place of a balise group."""

    location_m: int
    number: int  # NID_BG
    size: int
    packets: tuple[Packet, ...]
    gives_authority: bool  # in level 1
    signal: Signal | None  # whose aspect it tells
    loop_from_m: int | None  # where the loop in front of that signal begins


class Border(NamedTuple):
    """A level border ahead of the start, with the locations of its groups."""

    location_m: int
    before: Level
    after: Level
    group_m: int
    announcement_m: int | None
    calls_m: tuple[int, ...]  # those that order the train to call the RBC

    @property
    def enters_radio(self) -> bool:
        return self.after in RADIO_LEVELS and self.before not in RADIO_LEVELS

    @property
    def leaves_radio(self) -> bool:
        return self.before in RADIO_LEVELS and self.after not in RADIO_LEVELS

    def is_announced_at(self, location_m: int) -> bool:
        return self.announcement_m is not None and self.announcement_m <= location_m < self.group_m


class Survey:
    """Groups whose place matters most are laid first. No two of them ever hold the same order."""

    def __init__(self, plan: Plan, coverage: Coverage) -> None:
        self._plan, self._coverage = plan, coverage
        self._places = places = Places(plan)
        self.flaws: list[Flaw] = []
        self.conditions = sorted((*plan.conditions, *coverage.announced))
        self._signals_m = {
            signal.location_m: self._lay_signal(signal)
            for signal in plan.signals
            if Level.L1 in (plan.level_at(signal.location_m - 1), plan.level_at(signal.location_m))
        }
        borders = self._lay_borders()
        self.first_m = self._lay_national_values(borders[0].group_m if borders else inf)
        self.borders = self._announce(borders)
        self._lay_handovers()
        self._lay_renewals()
        self.flaws += lay_own_groups(places, self.first_m, [(b.location_m, b.group_m) for b in borders])
        markers_m = self._lay_approaches()
        stations_m = {places.near(station.start_m, 79) for station in plan.stations}
        self._lay_location_references()
        self.sites = self._numbered(markers_m, {self.first_m, *stations_m})

    def _lay_signal(self, signal: Signal) -> int:
        start_m, at_m = self._plan.start_m, signal.location_m - _SIGNAL_GROUP_M
        if signal.location_m >= start_m:
            at_m = max(at_m, start_m + CLEAR_OF_ANTENNA_M)
        self._places.lay(at_m, Place(AUTHORITY_SIZE, gives_authority=True, signal=signal))
        if self._places.is_crowded(at_m):
            cause = f"signal '{signal.name}' is too close to another for this speed (Subset-040 4.1.1.6)"
            self.flaws.append(Flaw("signals", signal.location_m, cause))
        return at_m

    def _lay_borders(self) -> list[Border]:
        plan, borders = self._plan, []
        after_m = plan.start_m
        for (_, before), (border_m, after) in pairwise(plan.levels):
            if border_m <= plan.start_m:
                continue
            group_m = self._signals_m.get(border_m)
            if after.level is not Level.L1:  # there must be room to announce it
                after_m = max(after_m, plan.start_m + NEAR_M)
            if group_m is None or group_m <= after_m:
                group_m = self._places.add(border_m, Place(PLAIN_SIZE), after_m)
            if group_m is None:
                self.flaws.append(Flaw("levels", border_m, f"there is no room for a group at {border_m} m"))
                continue
            self._places[group_m].packets.append(level_order(None, after))
            borders.append(Border(border_m, before.level, after.level, group_m, None, ()))
            after_m = group_m
        return borders

    def _lay_national_values(self, first_border_m: float) -> int | None:
        """Right in front of the train if a border, or values of the author's that follow them, come soon."""
        plan = self._plan
        wanted_m = plan.start_m + _FIRST_GROUP_M
        if (
            min([first_border_m - _APPROACH_M, *(at_m - NEAR_M for at_m, _ in plan.own_packets(3))])
            < wanted_m
        ):
            wanted_m = plan.start_m
        first_m = self._places.add(wanted_m, Place(PLAIN_SIZE, [plan.national_values]), plan.start_m)
        if first_m is None:
            self.flaws.append(Flaw("start", None, "there is no room for the group with the national values"))
        return first_m

    def _announce(self, borders: list[Border]) -> tuple[Border, ...]:
        """The on-board keeps one level order (5.10.1.6), so each comes after the border before it."""
        places, announced = self._places, []
        after_m = left_radio_m = self._plan.start_m
        for border in borders:
            wanted_m = border.location_m - _ANNOUNCEMENT_AHEAD_M
            if border.enters_radio:
                wanted_m = min(wanted_m, self._coverage.last_call_m(border.location_m) - NEAR_M)
            announcement_m = self._ahead(wanted_m, 41, after_m, border.group_m)
            if announcement_m is not None:
                distance_m = border.group_m + _BORDER_SLACK_M - announcement_m
                equipment: Equipment = value_at(self._plan.levels, border.location_m)
                places[announcement_m].packets.append(level_order(distance_m, equipment))
            border = border._replace(announcement_m=announcement_m)
            if border.enters_radio:
                border = border._replace(calls_m=self._order_calls(border, left_radio_m))
            announced.append(border)
            after_m = border.group_m
            if border.leaves_radio:
                left_radio_m = border.group_m
        return tuple(announced)

    def _order_calls(self, border: Border, after_m: int) -> tuple[int, ...]:
        """Never within an earlier RBC's area, whose session the order would end (3.5.3.5.2)."""
        places, group_m = self._places, border.group_m
        again_m = group_m if border.announcement_m is None else border.announcement_m
        found_m = {again_m, self._ahead(border.location_m - _SESSION_AHEAD_M, 42, after_m, again_m + 1)}
        if self._plan.start_m < after_m > group_m - _SESSION_AHEAD_M:
            # The session with the earlier area ends when the rear has left it, whatever the train's length.
            ahead_m = [each_m for each_m in _CALLS_AGAIN_M if group_m - each_m > again_m]
            found_m |= {
                places.add(group_m - each_m, Place(PLAIN_SIZE), again_m, group_m) for each_m in ahead_m
            }
        calls_m = sorted(at_m for at_m in found_m if at_m is not None)
        order = session_order(value_at(self._plan.rbcs, border.location_m), establish=True, direction=1)
        for at_m in calls_m:
            places[at_m].packets.append(order)
        return tuple(calls_m)

    def _ahead(self, wanted_m: int, number: int, after_m: int, before_m: int) -> int | None:
        """A group for an order about something ahead, as early as it can be where the way is short."""
        earliest_m = after_m + _BORDER_SLACK_M
        if after_m == self._plan.start_m and self.first_m is not None:
            earliest_m = self.first_m
        return self._places.near(max(wanted_m, earliest_m), number, after_m, before_m)

    def _lay_handovers(self) -> None:
        plan = self._plan
        leaves_m = [border.group_m for border in self.borders if border.leaves_radio]
        for border_m, peer in plan.rbcs[1:]:
            if not {plan.level_at(border_m - 1), plan.level_at(border_m)} <= RADIO_LEVELS:
                continue
            entries_m = [b.group_m for b in self.borders if b.enters_radio and b.location_m < border_m]
            after_m = max([plan.start_m if border_m > plan.start_m else -inf, *entries_m])
            before_m = min((at_m for at_m in leaves_m if at_m > after_m), default=inf)
            at_m = self._places.near(
                border_m, 131, after_m, before_m if border_m > plan.start_m else plan.start_m
            )
            if at_m is not None:
                self._places[at_m].packets.append(handover_order(max(0, border_m - at_m), peer))

    def _lay_renewals(self) -> None:
        """More groups where one authority cannot reach the next: for its length or for all that is in it."""
        plan, places = self._plan, self._places
        at_m: float = min(places.locations_m, default=inf)
        while at_m < plan.last_stop_m:
            from_m = int(at_m)
            later_m = places.within(from_m, inf)
            next_m = next((m for m in later_m if self._renews(m)), plan.last_stop_m)
            ends_m = (
                m for m, after in between(plan.levels, from_m, next_m) if after.level in WITHOUT_AUTHORITY
            )
            next_m = next(ends_m, next_m)
            added_m = self._lay_renewal(from_m, next_m) if self._renews(from_m) else None
            at_m = next((m for m in later_m if self._renews(m)), inf) if added_m is None else added_m

    def _renews(self, location_m: int) -> bool:
        return self._places[location_m].gives_authority or self._plan.level_at(location_m) in RADIO_LEVELS

    def _lay_renewal(self, from_m: int, next_m: int) -> int | None:
        plan = self._plan
        by_balise = self._places[from_m].gives_authority
        limit = area_limit(plan, self.conditions, from_m, BY_BALISE if by_balise else BY_RADIO)
        reach_m, wanted_m = limit.location_m, limit.relief_m
        if by_balise and from_m + AUTHORITY_M < reach_m:
            reach_m = from_m + AUTHORITY_M
            wanted_m = reach_m - braking_room_m(plan, from_m + AUTHORITY_M)
        if reach_m >= min(next_m + BEYOND_RENEWAL_M, plan.last_stop_m) or wanted_m >= next_m:
            return None
        in_level_1 = plan.level_at(wanted_m) is Level.L1
        place = Place(AUTHORITY_SIZE, gives_authority=True) if in_level_1 else Place(PLAIN_SIZE)
        return self._places.add(int(wanted_m), place, wanted_m - 1, next_m)

    def _lay_approaches(self) -> dict[int, int]:
        """A group before each signal. Returns those that announce a loop, by the group of its signal."""
        markers_m: dict[int, int] = {}
        after_m: float = -inf
        for signal in self._plan.signals:
            group_m = self._signals_m.get(signal.location_m)
            wanted_m = signal.location_m - _APPROACH_M
            if group_m is None or not signal.has_loop:
                self._places.near(wanted_m)
            else:  # a loop never reaches back past another signal
                passed_m = max(after_m, self._plan.start_m if group_m > self._plan.start_m else -inf)
                marker_m = self._places.near(int(max(wanted_m, passed_m + 1)), 134, passed_m, group_m)
                if marker_m is not None and marker_m not in markers_m.values():
                    markers_m[group_m] = marker_m
            after_m = signal.location_m
        return markers_m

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
        return tuple(
            Site(at_m, number, p.size, tuple(p.packets), p.gives_authority, p.signal, loops_m.get(at_m))
            for at_m, number in numbers.items()
            for p in [places[at_m]]
        )
