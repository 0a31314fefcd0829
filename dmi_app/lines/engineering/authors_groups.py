"""Lays the author's balise groups: where the file puts them, or as close as there is room."""

from collections.abc import Iterator, Sequence
from math import inf

from dmi_app.lines.engineering.borders import Border
from dmi_app.lines.engineering.group_places import PLAIN_SIZE, Place, Places
from dmi_app.lines.engineering.packet_shifting import shifted
from dmi_app.lines.plan import Flaw, OwnGroup
from dmi_app.world.trackside.balises import LARGEST_GROUP, balise_group, balises_needed
from obu_core.language import Packet, consistency_error, decode_balise

_FURTHEST_MOVE_M = 300
_FORWARD_COST = 3  # to be told early does less harm than to be told late
_OTHER_LEVEL_COST = 150  # the level decides which packets are accepted
_BOTH_DIRECTIONS = 2
# 8.4.1.4: packets that a message may repeat, with what tells them apart. Subset-040 4.3.2.1 allows ten.
_REPEATABLE = {6: ("NID_VBCMK", "NID_C"), 65: ("NID_TSR",), 66: ("NID_TSR",), 88: ("NID_LX",)}
_MOST_REPEATS = 10
_NOT_REVOCABLE = 255  # NID_TSR
_FREELY_REPEATED = (0, 44, 145, 254)
_INFILL_REFERENCE = 136
# Subset-040 4.3.2.1: the most elements in a packet, where that is less than N_ITER could tell.
_MOST_ELEMENTS = {
    5: ("links", 30),
    12: ("sections", 5),
    49: ("groups", 15),
    51: ("restrictions", 15),
    52: ("restrictions", 3),
    67: ("areas", 5),
    68: ("conditions", 20),
    69: ("platforms", 5),
    70: ("requirements", 3),
    80: ("areas", 3),
}


def lay_own_groups(places: Places, first_m: int, borders: Sequence[Border]) -> list[Flaw]:
    """`first_m` is the group with the line's national values."""
    plan, flaws = places.plan, []
    with_values_m = {location_m for location_m, _ in plan.own_packets(3)}
    after_m: float = -inf  # those ahead of the train keep their order
    for location_m, packets in plan.groups:
        flaws += [Flaw("balises", location_m, cause) for cause in faults(packets)]
        after_m = max(after_m, plan.start_m) if location_m >= plan.start_m else -inf
        if location_m in with_values_m:
            after_m = max(after_m, first_m)  # or the line's values would replace the author's
        before_m = plan.start_m if location_m < plan.start_m else inf
        for message in _messages(packets):
            group = OwnGroup(location_m, message)
            at_m, cause = _lay(places, group, after_m, before_m, borders)
            after_m = after_m if at_m is None else at_m
            if cause:
                flaws.append(Flaw("balises", location_m, cause))
    return flaws


def _lay(
    places: Places, group: OwnGroup, after_m: float, before_m: float, borders: Sequence[Border]
) -> tuple[int | None, str]:
    """Where it lies, and what is wrong with that."""
    wanted_m = group.location_m
    close = [border for border in borders if abs(border.location_m - wanted_m) < 2 * _FURTHEST_MOVE_M]

    def cost(at_m: int) -> int:
        changes_level = any((wanted_m >= b.location_m) != (at_m > b.group_m) for b in close)
        moved = max(wanted_m - at_m, (at_m - wanted_m) * _FORWARD_COST)
        return moved and moved + changes_level * _OTHER_LEVEL_COST

    inexact: tuple[int, Place] | None = None
    for at_m in sorted(range(wanted_m - _FURTHEST_MOVE_M, wanted_m + _FURTHEST_MOVE_M), key=cost):
        if not (after_m < at_m < before_m and places.is_free(at_m, PLAIN_SIZE)):
            continue
        packets, is_exact = shifted(group.packets, at_m - wanted_m)
        place = Place(max(PLAIN_SIZE, balises_needed(packets)), list(packets), is_own=True)
        if place.size <= LARGEST_GROUP and places.is_free(at_m, place.size):
            if is_exact:
                return places.lay(at_m, place), ""
            inexact = inexact or (at_m, place)
    if inexact is None:
        return None, f"there is no room for the group at {wanted_m} m (Subset-040 4.1.1), so it is left out"
    at_m = places.lay(*inexact)
    return at_m, (
        f"the group at {wanted_m} m has to lie at {at_m} m, clear of other groups and of the standing train, "
        f"and what it describes moves by up to {abs(at_m - wanted_m)} m; give it a place further from both"
    )


def _messages(packets: tuple[Packet, ...]) -> list[tuple[Packet, ...]]:
    """What one group may not say together goes into several."""
    if any(packet.number == _INFILL_REFERENCE for packet in packets):
        return [packets]  # their order has a meaning
    messages: list[list[Packet]] = [[]]
    for packet in packets:
        if not _may_join(packet, messages[-1]):
            messages.append([])
        messages[-1].append(packet)
    return [tuple(message) for message in messages]


def _may_join(packet: Packet, others: Sequence[Packet]) -> bool:
    if packet.number in _FREELY_REPEATED:
        return True
    alike = [other for other in others if other.number == packet.number and _share_a_direction(packet, other)]
    names = _REPEATABLE.get(packet.number)
    if names is None:
        return not alike
    is_new = all(any(other[name] != packet[name] for name in names) for other in alike)
    return len(alike) < _MOST_REPEATS and (is_new or packet.get("NID_TSR") == _NOT_REVOCABLE)


def _share_a_direction(one: Packet, other: Packet) -> bool:
    return one["Q_DIR"] == other["Q_DIR"] or _BOTH_DIRECTIONS in (one["Q_DIR"], other["Q_DIR"])


def faults(packets: tuple[Packet, ...]) -> Iterator[str]:
    for message in _messages(packets):
        for balise in balise_group(0, 0, 0, message).balises:
            if breach := consistency_error(decode_balise(balise.data)):
                yield f"the train will be stopped for a balise error here: {breach}"
    for packet in packets:
        key, most = _MOST_ELEMENTS.get(packet.number, ("", 0))
        if len(packet.rows(key)) > most:
            yield f"packet {packet.number} has more than {most} {key} (Subset-040 4.3.2.1)"
