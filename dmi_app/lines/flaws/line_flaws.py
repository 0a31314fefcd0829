"""Finds what in a line would keep any train from its end."""

from collections.abc import Iterator
from itertools import pairwise
from math import inf

from dmi_app.lines.engineering.layout import Layout
from dmi_app.lines.engineering.mode_areas import acknowledgement_m, area_speed_mps
from dmi_app.lines.engineering.radio_coverage import extent
from dmi_app.lines.flaws.packet_flaws import packet_flaws
from dmi_app.lines.plan import CALCULATED_RELEASE, NATIONAL_SPEED, Flaw, Plan, sections, value_at, values_over
from obu_core.national_values import NationalValues
from obu_core.terms import KMH, RADIO_LEVELS, Level, Mode

_SHORTEST_SECTION_M = 300
_STOPS_WITHIN_M = 100  # before an end of authority
_LEAST_DANGER_POINT_M = 20  # for a calculated release speed above zero
_LEAST_AREA_M = 40
_SESSION_KEPT_S = 300  # A.3.1
_RECONNECTION_S = 10  # from the last message before a hole, and until the first after it
_LEAST_CONTACT_S = 4
_SHARE_OF_SPEED = 0.6  # that a train averages at the least
_NO_REACTION = 2  # M_NVCONTACT


def line_flaws(layout: Layout) -> Iterator[Flaw]:
    yield from _levels(layout.plan)
    yield from _areas(layout.plan)
    yield from _signals(layout)
    yield from _entries_by_radio(layout)
    yield from _radio_holes(layout)
    yield from _national_values(layout)
    yield from packet_flaws(layout)


def _levels(plan: Plan) -> Iterator[Flaw]:
    for (start_m, _), (end_m, _) in pairwise(plan.levels[1:]):
        if end_m - start_m < _SHORTEST_SECTION_M and end_m > plan.start_m:
            cause = f"the section from {start_m} to {end_m} m is too short to announce the next level in time"
            yield Flaw("levels", start_m, f"{cause}; make it {_SHORTEST_SECTION_M} m or more")
    for border_m, _ in plan.levels[1:]:
        if border_m > plan.last_stop_m - _STOPS_WITHIN_M:
            cause = f"the border at {border_m} m is too close to the last stop, at {plan.last_stop_m} m"
            yield Flaw("levels", border_m, cause)


def _signals(layout: Layout) -> Iterator[Flaw]:
    """Without infill, a train that has waited in level 1 must get to the balises for its new authority."""
    plan = layout.plan
    sites = {site.signal: site for site in layout.sites}
    for signal in plan.signals:
        site, at_m, (danger_point_m, release) = sites.get(signal), signal.location_m, signal.stop
        if not signal.at_stop or not (layout.first_authority_m() or inf) < (site or signal).location_m:
            continue
        on_sight = any(  # it takes no infill (4.8.4.1.1)
            area.mode is Mode.OS
            and area.start_m - acknowledgement_m(plan, area) < at_m < area.end_m + _STOPS_WITHIN_M
            for area in plan.areas
        )
        loop_from_m = site.loop_from_m if site else None
        has_infill = loop_from_m is not None and loop_from_m < at_m - _LEAST_AREA_M and not on_sight
        is_national_zero = release == NATIONAL_SPEED and not value_at(plan.national, at_m).v_nvrel
        is_calculated = release == CALCULATED_RELEASE
        has_no_release = danger_point_m < _LEAST_DANGER_POINT_M and (is_calculated or is_national_zero)
        waits_in = plan.level_at(at_m - (1 if site else _STOPS_WITHIN_M))
        if waits_in is Level.L1 and has_no_release and not has_infill:
            goal = "its balises" if site else "the end of level 1"
            cause = f"once '{signal.name}' has cleared, a waiting train cannot get to {goal}"
            yield Flaw("signals", at_m, f"{cause}; give it a 'release_speed' or a further 'danger_point'")


def _areas(plan: Plan) -> Iterator[Flaw]:
    for before, area in pairwise(plan.areas):
        if before.mode is not area.mode and area.start_m - before.start_m < _LEAST_AREA_M:
            cause = f"the area at {before.start_m} m is too short for the driver to acknowledge the next"
            yield Flaw("areas", before.start_m, f"{cause}; make it {_LEAST_AREA_M} m or more")
    for area in plan.areas:
        if area.end_m > plan.start_m and not area_speed_mps(plan, area):
            yield Flaw("areas", area.start_m, f"the national speed for {area.mode} is 0 km/h; give a 'speed'")
        if area.mode is Mode.SH and plan.levels[-1][0] > max(area.start_m, plan.start_m):
            cause = f"a train stays in Shunting from {area.start_m} m on, and so does not change its level"
            yield Flaw("areas", area.start_m, f"{cause} at {plan.levels[-1][0]} m (4.4.8.1.5)")


def _entries_by_radio(layout: Layout) -> Iterator[Flaw]:
    """A train without an authority is tripped at the border unless the RBC has reached it (5.10.3.2.3)."""
    plan = layout.plan
    for border in layout.borders:
        if not border.enters_radio or layout.has_authority_before(border):
            continue
        border_m = border.location_m
        told_m = border.group_m if border.announcement_m is None else border.announcement_m
        call_m = layout.coverage.last_call_m(border_m)
        holes = [hole for hole in plan.radio_holes if hole.end_m > told_m and hole.start_m <= border.group_m]
        unheard_s = _longest_s(layout, call_m, border_m)
        if border.announcement_m is None:
            yield Flaw("levels", border_m, f"there is no room to announce the border at {told_m} m")
        elif holes and (call_m < told_m or unheard_s > _SESSION_KEPT_S):
            cause = f"the RBC cannot give the authority that a train needs at the border at {border_m} m"
            yield Flaw("radio_holes", holes[-1].start_m, f"{cause}; leave more radio coverage before it")


def _radio_holes(layout: Layout) -> Iterator[Flaw]:
    plan = layout.plan
    for hole in plan.radio_holes:
        start_m, end_m = extent(hole)
        if hole.start_m <= plan.start_m < hole.end_m and plan.level_at(plan.start_m) in RADIO_LEVELS:
            cause = "the train starts in this hole, so it cannot call the RBC"
            yield Flaw("radio_holes", hole.start_m, cause)
        for at_m, name, at_stop, *_ in plan.signals:
            waits_in_it = at_stop and max(start_m, plan.start_m) <= at_m < end_m + _STOPS_WITHIN_M
            if waits_in_it and plan.levels_over(at_m - _STOPS_WITHIN_M, at_m) & RADIO_LEVELS:
                cause = f"a train that waits at signal '{name}' has no radio to learn that it has cleared"
                yield Flaw("radio_holes", hole.start_m, cause)
        silence = layout.coverage.silence_at(start_m) or (start_m, end_m)
        if hole.announced or end_m < plan.start_m or not plan.levels_over(start_m, silence[1]) & RADIO_LEVELS:
            continue
        silent_s = _longest_s(layout, *silence) + _RECONNECTION_S
        for values in values_over(plan.national, start_m, end_m):
            if silent_s > (contact_s := _contact_s(values)):
                cause = f"T_NVCONTACT, {contact_s:.0f} s, may run out in this hole and stop the train"
                yield Flaw("radio_holes", hole.start_m, f"{cause}, because it is not announced")


def _national_values(layout: Layout) -> Iterator[Flaw]:
    plan = layout.plan
    responsible_m = layout.staff_responsible_until_m()
    for index, (start_m, end_m, values) in enumerate(sections(plan.national, plan.length_m)):
        from_m = max(start_m, plan.start_m)
        levels = plan.levels_over(from_m, end_m)
        causes = []
        if Level.L0 in levels and not values.v_nvunfit:
            causes.append("V_NVUNFIT is 0 km/h, so no train moves in level 0")
        if from_m < responsible_m and not values.v_nvstff:
            causes.append("V_NVSTFF is 0 km/h, so the train cannot get to its first authority")
        if from_m < responsible_m and values.d_nvstff < responsible_m - plan.start_m + _STOPS_WITHIN_M:
            causes.append(f"D_NVSTFF is too short to get to the first authority, at {responsible_m} m")
        if levels & RADIO_LEVELS and _contact_s(values) < _LEAST_CONTACT_S:
            causes.append(f"a T_NVCONTACT below {_LEAST_CONTACT_S} s runs out while the train calls an RBC")
        group_m = max((at_m for at_m, _ in plan.own_packets(3) if at_m <= start_m), default=None)
        for cause in causes:
            yield Flaw("balises", group_m, cause) if index else Flaw("national_values", None, cause)


def _contact_s(values: NationalValues) -> float:
    """How long the RBC may be silent before the train reacts."""
    return inf if values.m_nvcontact == _NO_REACTION else values.t_nvcontact


def _longest_s(layout: Layout, from_m: int, to_m: int) -> float:
    """How long a train that is not held may take for a stretch."""
    plan = layout.plan
    speeds_mps = [min(values_over(layout.speeds_kmh, from_m - 600, to_m)) * KMH, 100 * KMH]
    speeds_mps += [area_speed_mps(plan, a) for a in plan.areas if a.start_m < to_m + 300 and a.end_m > from_m]
    return (to_m - from_m) / (max(min(speeds_mps), 5 * KMH) * _SHARE_OF_SPEED)
