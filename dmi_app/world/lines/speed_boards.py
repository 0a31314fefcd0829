"""The speeds that a driver reads beside the track, where ETCS does not show them."""

from collections.abc import Callable, Iterator
from math import inf
from typing import NamedTuple

from dmi_app.world.lines.braking import Braking
from dmi_app.world.lines.coverage import CALL_S
from dmi_app.world.lines.layout import Layout
from dmi_app.world.lines.plan import (
    NATIONAL_SPEED,
    WITHOUT_AUTHORITY,
    ModeArea,
    Plan,
    between,
    changes_only,
    value_at,
    values_over,
)
from dmi_app.world.vehicles import Vehicle
from obu_core.terms import KMH, Mode

_ENTRY_ZONE_M = 50
_SIGNAL_M = 13
_SLOWEST_ENTRY_MPS = 6 * KMH


class _Zone(NamedTuple):
    start_m: float
    end_m: float
    speed_mps: float


def speed_boards(
    layout: Layout, vehicle: Vehicle, end_of_authority_m: Callable[[int], int]
) -> tuple[tuple[float, float], ...]:
    """The line speeds, lowered wherever supervision begins to what it will allow (5.10.3.2.4)."""
    zones = [*_entries(layout, Braking(layout, vehicle), end_of_authority_m), *_starting(layout)]
    starts_m = {start_m for start_m, _ in layout.speeds_kmh} | {at_m for zone in zones for at_m in zone[:2]}
    boards = []
    for at_m in sorted(starts_m):
        limits = [zone.speed_mps for zone in zones if zone.start_m <= at_m < zone.end_m]
        boards.append((int(at_m), min([value_at(layout.speeds_kmh, at_m) * KMH, *limits])))
    return changes_only(boards)


def area_speed_mps(plan: Plan, area: ModeArea) -> float:
    if area.speed != NATIONAL_SPEED:
        return area.speed * 5 * KMH
    return min(
        {Mode.OS: values.v_nvonsight, Mode.SH: values.v_nvshunt, Mode.LS: values.v_nvlimsuperv}[area.mode]
        for values in values_over(plan.national, area.start_m, area.end_m)
    )


def _entries(layout: Layout, braking: Braking, end_of_authority_m: Callable[[int], int]) -> Iterator[_Zone]:
    plan = layout.plan
    entries_m = {
        b.group_m
        for b in layout.borders
        if b.before in WITHOUT_AUTHORITY and b.after not in WITHOUT_AUTHORITY
    }
    if (first_m := layout.first_authority_m()) is not None:
        entries_m.add(first_m)
        entries_m.update(b.group_m for b in layout.borders if b.enters_radio and b.group_m < first_m)
    for at_m in entries_m:
        until_m = at_m + _ENTRY_ZONE_M
        end_m = end_of_authority_m(at_m + _SIGNAL_M)
        targets = [(start_m, kmh * KMH) for start_m, kmh in between(layout.speeds_kmh, at_m, end_m)]
        for area in plan.areas:
            if area.start_m < end_m and (area.end_m > at_m or area.mode is Mode.SH):
                targets.append((area.start_m, 0.0 if area.start_m > at_m else area_speed_mps(plan, area)))
        targets += [target for target in _own_targets(plan, at_m) if target[0] > at_m]
        speed_mps = min(
            braking.below_curves_mps(at_m + _SIGNAL_M, *target) for target in [*targets, (end_m, 0.0)]
        )
        slowest_mps = min([_SLOWEST_ENTRY_MPS, *(mps for _, mps in targets if mps)])
        yield _Zone(at_m, until_m, max(speed_mps, slowest_mps))
    for border in layout.borders:
        if border.enters_radio and border.announcement_m is not None and border.announcement_m > plan.start_m:
            # The way from the announcement must last long enough for the RBC to answer.
            yield _Zone(
                border.announcement_m, border.group_m, (border.group_m - border.announcement_m) / CALL_S
            )


def _own_targets(plan: Plan, before_m: int) -> Iterator[tuple[int, float]]:
    """The crossings and restrictions that the author's groups have told of by then."""
    for location_m, packet in plan.own_packets(65, 88):
        if location_m <= before_m + _ENTRY_ZONE_M and packet.number == 65:
            yield location_m + round(packet.distance_m("D_TSR")), packet.speed_mps("V_TSR")
        elif location_m <= before_m + _ENTRY_ZONE_M and packet["Q_LXSTATUS"]:
            yield location_m + round(packet.distance_m("D_LX")), 0.0


def _starting(layout: Layout) -> Iterator[_Zone]:
    """The speed of Staff Responsible, which the on-board learns only on the way."""
    plan = layout.plan
    if plan.level_at(plan.start_m) not in WITHOUT_AUTHORITY:
        until_m = min([layout.first_authority_m() or plan.length_m, *(b.group_m for b in layout.borders)])
        for (start_m, values), (end_m, _) in zip(
            plan.national, [*plan.national[1:], (inf, None)], strict=True
        ):
            if start_m < until_m and values.v_nvstff:
                yield _Zone(start_m, min(end_m, until_m + _ENTRY_ZONE_M), values.v_nvstff)
