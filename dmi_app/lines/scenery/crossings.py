"""A line's level crossings and packet 88, each from the other."""

from collections.abc import Iterator
from itertools import cycle

from dmi_app.lines.engineering.capacity import braking_room_m
from dmi_app.lines.engineering.fixed_packets import NOMINAL_IN_METRES
from dmi_app.lines.plan import WITHOUT_AUTHORITY, OwnGroup, Plan, sections
from dmi_app.world.trackside.scenery import CROSSING_M, Crossing, CrossingState, overlap
from obu_core.language import Packet, track_packet

_SPEED = 20 // 5  # V_LX
_STOPPING_AREA_M = 100
_BY_BALISE = range(127)  # NID_LX, 7.5.1.90.1
_CLEAR_M = 30  # of the standing train, and of a border
_FURTHEST_M = 30_000


def crossing_of(packet: Packet, reference_m: float) -> Crossing:
    start_m = reference_m + packet.distance_m("D_LX")
    state = CrossingState.OPEN if packet["Q_LXSTATUS"] else CrossingState.CLOSED
    return Crossing(start_m, start_m + (packet.distance_m("L_LX") or CROSSING_M), "", state)


def told_crossings(plan: Plan) -> list[Crossing]:
    """In the order in which the train is told of them."""
    return [crossing_of(packet, location_m) for location_m, packet in plan.own_packets(88)]


def warning_groups(plan: Plan) -> Iterator[tuple[Crossing, OwnGroup]]:
    """For each crossing ahead that is not closed, unless the author's own groups tell of it."""
    told, taken = told_crossings(plan), {packet["NID_LX"] for _, packet in plan.own_packets(88)}
    numbers = cycle([number for number in _BY_BALISE if number not in taken] or _BY_BALISE)
    for crossing in plan.fixtures:
        if not isinstance(crossing, Crossing) or crossing.state is CrossingState.CLOSED:
            continue
        at_m = round(crossing.start_m)
        earliest_m = _supervised_from_m(plan, at_m) + _CLEAR_M
        if earliest_m < at_m and not any(overlap(crossing, other) for other in told):
            group_m = max(earliest_m, at_m - min(_FURTHEST_M, _room_m(plan, earliest_m, at_m)))
            values = {"NID_LX": next(numbers), "D_LX": at_m - group_m, "L_LX": round(crossing.end_m - at_m)}
            values |= {"Q_LXSTATUS": 1, "V_LX": _SPEED, "Q_STOPLX": 0}
            if crossing.state is CrossingState.BLOCKED:
                values |= {"Q_STOPLX": 1, "L_STOPLX": _STOPPING_AREA_M}
            yield crossing, OwnGroup(group_m, (track_packet(88, {**NOMINAL_IN_METRES, **values}),))


def _room_m(plan: Plan, earliest_m: int, at_m: int) -> int:
    """To stop from the highest speed on the approach."""
    room_m = braking_room_m(plan, at_m)
    for start_m, end_m, _ in reversed(sections(plan.speeds_kmh, at_m)):
        if end_m > earliest_m and at_m - end_m < (needed_m := braking_room_m(plan, start_m)):
            room_m = max(room_m, needed_m)
    return room_m


def _supervised_from_m(plan: Plan, at_m: int) -> int:
    """In level 0 and NTC the on-board takes no packet 88 (4.8.3)."""
    unfitted = (end for _, end, area in sections(plan.levels, at_m + 1) if area.level in WITHOUT_AUTHORITY)
    return max([plan.start_m, *unfitted])
