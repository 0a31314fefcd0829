"""The speeds that a driver reads beside the track, where ETCS does not show them."""

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import NamedTuple

from dmi_app.lines.engineering.layout import Layout
from dmi_app.lines.engineering.mode_areas import area_speed_mps
from dmi_app.lines.engineering.radio_coverage import CALL_S
from dmi_app.lines.engineering.survey import Site
from dmi_app.lines.plan import Plan, between, changes_only, sections, value_at
from dmi_app.lines.signalling.braking_estimates import Braking
from dmi_app.world.train.vehicles import Vehicle
from obu_core.terms import KMH, Mode

_ENTRY_ZONE_M = 50
_GROUP_M = 15  # a group has been read, and a signal's passed, this far beyond its first balise
_SLOWEST_ENTRY_MPS = 6 * KMH


_EndOfAuthority = Callable[[Site, float], int]  # in packets from this group, for a train at this place


class _Zone(NamedTuple):
    start_m: float
    end_m: float
    speed_mps: float


def speed_boards(
    layout: Layout, vehicle: Vehicle, end_of_authority_m: _EndOfAuthority
) -> tuple[tuple[float, float], ...]:
    """The line speeds, lowered wherever supervision begins to what it will allow (5.10.3.2.4)."""
    braking = Braking(layout, vehicle)
    zones = [*_entries(layout, braking, end_of_authority_m), *_calls(layout), *_starting(layout)]
    zones += _between_areas(layout.plan, braking)
    starts_m = {start_m for start_m, _ in layout.speeds_kmh} | {at_m for zone in zones for at_m in zone[:2]}
    boards = []
    for at_m in sorted(starts_m):
        limits = [zone.speed_mps for zone in zones if zone.start_m <= at_m < zone.end_m]
        boards.append((int(at_m), min([value_at(layout.speeds_kmh, at_m) * KMH, *limits])))
    return changes_only(boards)


def _entries(layout: Layout, braking: Braking, end_of_authority_m: _EndOfAuthority) -> Iterator[_Zone]:
    plan = layout.plan
    for at_m, reference in layout.first_authorities():
        from_m = at_m + _GROUP_M
        end_m = end_of_authority_m(reference, from_m)
        targets = [(start_m, kmh * KMH) for start_m, kmh in between(layout.speeds_kmh, at_m, end_m)]
        targets += [target for target in _own_targets(plan, at_m) if target[0] > at_m]
        for area in plan.areas:
            if area.start_m < end_m and (area.end_m > at_m or area.mode is Mode.SH):
                targets.append((area.start_m, 0.0 if area.start_m > at_m else area_speed_mps(plan, area)))
        speed_mps = min(braking.below_curves_mps(from_m, *target) for target in [*targets, (end_m, 0.0)])
        slowest_mps = min([_SLOWEST_ENTRY_MPS, *(mps for _, mps in targets if mps)])
        yield _Zone(at_m, at_m + _ENTRY_ZONE_M, max(speed_mps, slowest_mps))


def _between_areas(plan: Plan, braking: Braking) -> Iterator[_Zone]:
    """The start of an area is no target for a train that is still in its mode (5.19.3.5)."""
    for before, area in pairwise(plan.areas):
        if before.mode is area.mode and before.end_m < area.start_m:
            speed_mps = braking.below_curves_mps(before.end_m + _GROUP_M, area.start_m, 0.0)
            end_m = min(before.end_m + _ENTRY_ZONE_M, area.start_m)
            yield _Zone(before.end_m, end_m, max(speed_mps, _SLOWEST_ENTRY_MPS))


def _calls(layout: Layout) -> Iterator[_Zone]:
    """The way from an announcement to its border must last long enough for the RBC to answer."""
    for border in layout.borders:
        if border.enters_radio and border.announcement_m is not None:
            speed_mps = (border.group_m - border.announcement_m) / CALL_S
            yield _Zone(border.announcement_m, border.group_m, max(speed_mps, _SLOWEST_ENTRY_MPS))


def _own_targets(plan: Plan, before_m: int) -> Iterator[tuple[int, float]]:
    """The crossings and restrictions that the author's groups have told of by then."""
    for location_m, packet in plan.own_packets(65, 88):
        if location_m <= before_m + _ENTRY_ZONE_M and packet.number == 65:
            yield location_m + round(packet.distance_m("D_TSR")), packet.speed_mps("V_TSR")
        elif location_m <= before_m + _ENTRY_ZONE_M and packet["Q_LXSTATUS"]:
            yield location_m + round(packet.distance_m("D_LX")), 0.0


def _starting(layout: Layout) -> Iterator[_Zone]:
    """The speed of Staff Responsible, which the on-board learns only on the way."""
    plan, until_m = layout.plan, layout.staff_responsible_until_m()
    for start_m, end_m, values in sections(plan.national, until_m + _ENTRY_ZONE_M):
        if until_m > plan.start_m and start_m < until_m and values.v_nvstff:
            yield _Zone(start_m, end_m, values.v_nvstff)
