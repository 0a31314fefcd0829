"""Finds the packets of a line's author that would keep any train from the end of the line."""

from collections.abc import Iterator

from dmi_app.lines.engineering.authors_groups import faults
from dmi_app.lines.engineering.group_places import NEAR_M
from dmi_app.lines.engineering.layout import Layout
from dmi_app.lines.engineering.mode_areas import acknowledgement_m
from dmi_app.lines.plan import Flaw, sections, values_over
from obu_core.language import CURRENT_VERSION, LATEST_VERSION, Packet
from obu_core.terms import RADIO_LEVELS, Level, Mode

_STEEPEST = 40  # per mille: every bundled train can still brake on it
_LEAST_STOPPING_AREA_M = 10
_UNTIL_ANSWERED_M = 200  # a train may still be in SR this far beyond its first group
# Packets with which an author's group takes over what the line's own equipment does.
_GENERATED = {
    5: "the linking",
    12: "the authority",
    41: "the level",
    42: "the radio session",
    46: "the level",
    131: "the RBC",
    136: "the authority",
}
_SPEEDS = ("V_TSR", "V_LX", "V_STATIC", "V_AXLELOAD", "V_DIFF")


def packet_flaws(layout: Layout) -> Iterator[Flaw]:
    for cause in faults((layout.plan.national_values,)):
        yield Flaw("national_values", None, cause)
    for location_m, packet in layout.plan.own_packets(*range(255)):
        if effect := _effect(packet) or _effect_there(layout, location_m, packet):
            cause = f"packet {packet.number} at {location_m} m {effect}, so the train may not get to the end"
            yield Flaw("balises", location_m, cause)


def _effect(packet: Packet) -> str:
    if packet.number in _GENERATED:
        return f"interferes with {_GENERATED[packet.number]}, which the line sets by itself"
    if packet.number == 2 and packet["M_VERSION"] not in (CURRENT_VERSION, LATEST_VERSION):
        return "interferes with the system version, which the line sets by itself"
    if "L_STOPLX" in packet and packet.distance_m("L_STOPLX") < _LEAST_STOPPING_AREA_M:
        return f"has a stopping area under {_LEAST_STOPPING_AREA_M} m, which a train may not be let into"
    if any(not row["Q_GDIR"] and _STEEPEST < row["G_A"] < 255 for row in packet.rows("gradients")):
        return f"gives a descent of more than {_STEEPEST} ‰"
    if any(name in _SPEEDS and raw == 0 for name, raw in packet.fields):
        return "gives a speed of 0 km/h"
    return ""


def _effect_there(layout: Layout, location_m: int, packet: Packet) -> str:
    """What does harm only with the level, mode or data with which the train passes."""
    plan = layout.plan
    if packet.number == 0 and plan.own_packets(6):
        return "may let a virtual balise cover hide a linked group"
    if packet.get("Q_SRSTOP") == 0:
        until_m = layout.staff_responsible_until_m()
        margin_m = _UNTIL_ANSWERED_M if plan.level_at(until_m) in RADIO_LEVELS else NEAR_M
        if until_m > plan.start_m and location_m < until_m + margin_m:
            return "is an order to stop in Staff Responsible"
    if packet.get("Q_ASPECT") == 0:
        shunting_m = (a.start_m - acknowledgement_m(plan, a) for a in plan.areas if a.mode is Mode.SH)
        if any(start_m < location_m + NEAR_M for start_m in shunting_m):
            return "is an order to stop in Shunting"
    in_level_1 = plan.level_at(location_m) is Level.L1
    if packet.number == 27 and in_level_1 and _lifts_speeds(layout, location_m, packet):
        return "lifts the line's speeds until the next authority brings them back"
    return ""


def _lifts_speeds(layout: Layout, location_m: int, packet: Packet) -> bool:
    """A speed profile replaces the stored one, also beyond its own end (3.7.3.1), which reads as 635 km/h."""
    renewals_m = (s.location_m for s in layout.sites if s.gives_authority and s.location_m > location_m)
    until_m, profile = next(renewals_m, layout.plan.last_stop_m), []
    for row in packet.rows("speeds"):
        location_m += round(row.distance_m("D_STATIC"))
        profile.append((location_m, row["V_STATIC"]))
    return any(
        speed * 5 > min(values_over(layout.speeds_kmh, start_m, end_m - 1))
        for start_m, end_m, speed in sections(profile, until_m)
    )
