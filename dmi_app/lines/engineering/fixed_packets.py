"""The packets of a line that do not depend on its signals."""

from dmi_app.lines.line import Equipment
from dmi_app.world.trackside.rbc import contact_details
from obu_core.interfaces import Peer
from obu_core.language import Packet, track_packet
from obu_core.terms import M_LEVEL

NOMINAL_IN_METRES = {"Q_DIR": 1, "Q_SCALE": 1}
_ACKNOWLEDGE_M = 300
_NOW = 32767


def level_order(distance_m: int | None, equipment: Equipment) -> Packet:
    """Without a distance it takes effect at once."""
    level = {"M_LEVELTR": M_LEVEL[equipment.level], "L_ACKLEVELTR": _ACKNOWLEDGE_M}
    if equipment.national_system is not None:
        level["NID_NTC"] = equipment.national_system
    distance = _NOW if distance_m is None else distance_m
    return track_packet(41, {**NOMINAL_IN_METRES, "D_LEVELTR": distance, "levels": [level]})


def handover_order(distance_m: int, peer: Peer) -> Packet:
    return track_packet(131, {**NOMINAL_IN_METRES, "D_RBCTR": distance_m, **contact_details(peer)})


def kilometre_point(number: int, location_m: int) -> Packet:
    point = {"Q_NEWCOUNTRY": 0, "NID_BG": number, "D_POSOFF": 0, "Q_MPOSITION": 1}
    references = [{**point, "M_POSITION": max(0, location_m)}]
    return track_packet(79, {**NOMINAL_IN_METRES, "references": references})


def loop_marker(number: int, length_m: int) -> Packet:
    loop = {"NID_LOOP": number, "D_LOOP": 0, "L_LOOP": length_m, "Q_LOOPDIR": 1, "Q_SSCODE": 0}
    return track_packet(134, {**NOMINAL_IN_METRES, **loop})
