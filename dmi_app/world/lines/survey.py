"""Decides where a plan needs balise groups, and what each of them always says."""

from bisect import bisect_left, insort
from itertools import pairwise
from typing import NamedTuple

from dmi_app.world.balises import BALISE_SPACING_M
from dmi_app.world.lines.plan import Equipment, Plan, Signal, value_at
from dmi_app.world.rbc import contact_details, session_order
from obu_core.interfaces import Peer
from obu_core.language import Packet, track_packet
from obu_core.terms import M_LEVEL, RADIO_LEVELS, Level

NOMINAL_IN_METRES = {"Q_DIR": 1, "Q_SCALE": 1}
SIGNAL_GROUP_SIZE = 4
SESSION_AHEAD_M = 2500
ANNOUNCEMENT_AHEAD_M = 800
NEAREST_GROUPS_M = 40  # a group takes on whatever else is needed this close to it
LOOP_M = 300
_SIGNAL_GROUP_M = round((SIGNAL_GROUP_SIZE - 1) * BALISE_SPACING_M)  # its last balise lies at the signal
_FIRST_GROUP_M = 50
_FURTHEST_GROUPS_M = 1000
_ACKNOWLEDGE_M = 300
# The announced border lies just beyond the border group, so that the group's own order comes first.
_BORDER_SLACK_M = 25
_NOW = 32767


class Site(NamedTuple):
    """The place of a balise group."""

    location_m: int
    number: int  # NID_BG
    packets: tuple[Packet, ...]
    signal: Signal | None  # the level 1 signal whose aspect it tells


def survey(plan: Plan) -> tuple[Site, ...]:
    signals = {
        signal.location_m - _SIGNAL_GROUP_M: signal
        for signal in plan.signals
        if plan.level_at(signal.location_m) is Level.L1
    }
    places = _Places(plan, list(signals))
    for group in plan.groups:
        places.packets[places.near(group.location_m)] += group.packets
    first_m = places.near(plan.start_m + _FIRST_GROUP_M)
    places.packets[first_m].append(plan.national_values)
    for (_, before), (border_m, after) in pairwise(plan.levels):
        if border_m > plan.start_m:
            _mark_level_border(places, border_m, before, after)
    for border_m, peer in plan.rbcs[1:]:
        if {plan.level_at(border_m - 1), plan.level_at(border_m)} <= RADIO_LEVELS:
            place_m = places.near(border_m)
            places.packets[place_m].append(handover_order(max(0, border_m - place_m), peer))
    approaches = {signal: places.near(signal.location_m - LOOP_M) for signal in plan.signals}
    marked_m = {first_m, *(places.near(station.start_m) for station in plan.stations)}
    places.near(plan.length_m - LOOP_M)
    places.fill_gaps()

    numbers = {place_m: number for number, place_m in enumerate(places.locations_m, 1)}
    for place_m in sorted(marked_m):
        places.packets[place_m].append(_kilometre_point(numbers[place_m], place_m))
    for place_m, signal in signals.items():
        if signal.has_loop and approaches[signal] < place_m:
            marker_m = approaches[signal]
            places.packets[marker_m].append(_loop_marker(numbers[place_m], signal.location_m - marker_m))
    return tuple(
        Site(place_m, number, tuple(places.packets[place_m]), signals.get(place_m))
        for place_m, number in numbers.items()
    )


def handover_order(distance_m: int, peer: Peer) -> Packet:
    return track_packet(131, {**NOMINAL_IN_METRES, "D_RBCTR": distance_m, **contact_details(peer)})


class _Places:
    def __init__(self, plan: Plan, fixed_m: list[int]) -> None:
        self.plan = plan
        self.locations_m = fixed_m
        self.packets: dict[int, list[Packet]] = {place_m: [] for place_m in fixed_m}

    def near(self, wanted_m: int) -> int:
        """The location of a group about there, which is added if there is none."""
        index = bisect_left(self.locations_m, wanted_m - NEAREST_GROUPS_M + 1)
        if index < len(self.locations_m) and self.locations_m[index] < wanted_m + NEAREST_GROUPS_M:
            return self.locations_m[index]
        insort(self.locations_m, wanted_m)
        self.packets[wanted_m] = []
        return wanted_m

    def ahead_of(self, border_m: int, distance_m: int) -> int:
        """The same, but never where the train would not pass it."""
        return self.near(max(border_m - distance_m, self.plan.start_m + _FIRST_GROUP_M))

    def fill_gaps(self) -> None:
        for from_m, to_m in list(pairwise(self.locations_m)):
            parts = -(-(to_m - from_m) // _FURTHEST_GROUPS_M)
            for part in range(1, parts):
                self.near(from_m + (to_m - from_m) * part // parts)


def _mark_level_border(places: _Places, border_m: int, before: Equipment, after: Equipment) -> None:
    group_m = places.near(border_m)
    announcement_m = places.ahead_of(border_m, ANNOUNCEMENT_AHEAD_M)
    if announcement_m < group_m:
        places.packets[announcement_m].append(_level_order(group_m + _BORDER_SLACK_M - announcement_m, after))
    places.packets[group_m].append(_level_order(_NOW, after))
    if after.level in RADIO_LEVELS and before.level not in RADIO_LEVELS:
        order = session_order(value_at(places.plan.rbcs, border_m), establish=True, direction=1)
        # Again with the announcement, for a train that was still ending its session with an earlier area.
        for place_m in sorted({places.ahead_of(border_m, SESSION_AHEAD_M), announcement_m}):
            places.packets[place_m].append(order)


def _level_order(distance_m: int, equipment: Equipment) -> Packet:
    level = {"M_LEVELTR": M_LEVEL[equipment.level], "L_ACKLEVELTR": _ACKNOWLEDGE_M}
    if equipment.national_system is not None:
        level["NID_NTC"] = equipment.national_system
    return track_packet(41, {**NOMINAL_IN_METRES, "D_LEVELTR": distance_m, "levels": [level]})


def _kilometre_point(number: int, location_m: int) -> Packet:
    point = {"Q_NEWCOUNTRY": 0, "NID_BG": number, "D_POSOFF": 0, "Q_MPOSITION": 1}
    references = [{**point, "M_POSITION": max(0, location_m)}]
    return track_packet(79, {**NOMINAL_IN_METRES, "references": references})


def _loop_marker(number: int, length_m: int) -> Packet:
    loop = {"NID_LOOP": number, "D_LOOP": 0, "L_LOOP": length_m, "Q_LOOPDIR": 1, "Q_SSCODE": 0}
    return track_packet(134, {**NOMINAL_IN_METRES, **loop})
