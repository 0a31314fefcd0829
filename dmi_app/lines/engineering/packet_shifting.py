"""Rewrites a packet for a balise group that lies elsewhere, so that what it describes stays in place."""

from collections.abc import Iterator
from typing import Any

from obu_core.language import SCALE_M, Packet, track_packet

_REVERSE, _NOMINAL, _BOTH = range(3)  # Q_DIR
_INFILL_REFERENCE = 136
# The distances that count from the group (3.6.2.1). In a list only the first element's does.
_FROM_THE_GROUP = frozenset(
    "D_VALIDNV D_LINK D_GRADIENT D_STATIC D_TRACTION D_CURRENT D_LEVELTR D_AXLELOAD "  # noqa: SIM905
    "D_PBDSR D_TSR D_TRACKCOND D_TRACKINIT D_SUITABILITY D_ADHESION D_TEXTDISPLAY D_MAMODE D_LX D_RBCTR "
    "D_INFILL D_LOOP D_STARTREVERSE L_SECTION L_ENDSECTION D_SECTIONTIMERSTOPLOC".split()
)


def shifted(packets: tuple[Packet, ...], forward_m: int) -> tuple[tuple[Packet, ...], bool]:
    """The packets for a group that lies this much further on, and whether every location could be kept."""
    result: list[Packet] = []
    is_exact = True
    for index, packet in enumerate(packets):
        if packet.number == _INFILL_REFERENCE:  # what follows counts from another group (3.6.2.3.1)
            return (*result, *packets[index:]), is_exact
        direction = packet.get("Q_DIR")
        if not forward_m or packet.scale >= len(SCALE_M) or not any(_distances(packet, packet.to_dict())):
            result.append(packet)
            continue
        for each in (_NOMINAL, _REVERSE) if direction == _BOTH else (direction,):
            values = packet.to_dict() | {"Q_DIR": each}
            steps = (forward_m if each == _REVERSE else -forward_m) / SCALE_M[packet.scale]
            for holder, name in _distances(packet, values):
                wanted = holder[name] + steps
                holder[name] = min(max(0, round(wanted)), packet.variables[name].highest)
                is_exact &= abs(holder[name] - wanted) < 1e-6
            result.append(track_packet(packet.number, values, packet.version))
    return tuple(result), is_exact


def _distances(packet: Packet, values: dict[str, Any]) -> Iterator[tuple[dict[str, Any], str]]:
    """Each distance from the group, as the values that hold it and its name. "Now" and the like are none."""
    first_rows = [rows[0] for rows in values.values() if isinstance(rows, list) and rows]
    for holder in first_rows if values.get("sections") else (values, *first_rows):
        for name in holder:
            if name in _FROM_THE_GROUP and not packet.variables[name].is_special(holder[name]):
                yield holder, name
