"""How the areas of a line in On Sight, Limited Supervision and Shunting are entered."""

from bisect import bisect_right
from collections.abc import Sequence

from dmi_app.lines.plan import NATIONAL_SPEED, ModeArea, Plan, values_over
from obu_core.terms import KMH, Mode

_ACKNOWLEDGE_M = 300
_ACKNOWLEDGE_IN_AREA_M = 60  # enough for a train that stops short of the next area
_LEAVING_M = 30  # until the min safe front end has left an area
_TOO_CLOSE_TO_STOP_M = 45  # for a freight train at walking pace, from the first balise of a group


def area_speed_mps(plan: Plan, area: ModeArea) -> float:
    if area.speed != NATIONAL_SPEED:
        return area.speed * 5 * KMH
    return min(
        {Mode.OS: values.v_nvonsight, Mode.SH: values.v_nvshunt, Mode.LS: values.v_nvlimsuperv}[area.mode]
        for values in values_over(plan.national, area.start_m, area.end_m)
    )


def begun_at_entries(areas: Sequence[ModeArea], entries_m: Sequence[int]) -> tuple[ModeArea, ...]:
    """An area just beyond a train's first authority begins with it, as its start would be braked for."""
    begun: list[ModeArea] = []
    for area in areas:
        earliest_m = max([area.start_m - _TOO_CLOSE_TO_STOP_M, *(before.end_m for before in begun[-1:])])
        start_m = next((at_m for at_m in entries_m if earliest_m <= at_m < area.start_m), area.start_m)
        begun.append(area._replace(start_m=start_m))
    return tuple(begun)


def acknowledgement_m(plan: Plan, area: ModeArea) -> int:
    """L_ACKMAMODE. Acknowledging changes the mode at once, so it must not cut an earlier area short."""
    lengths_m = [_ACKNOWLEDGE_M]
    last = bisect_right(plan.areas, area.start_m, key=lambda each: each.end_m)
    for before in plan.areas[:last]:
        gap_m = area.start_m - before.end_m
        if before.mode is area.mode:
            lengths_m.append(max(gap_m - _LEAVING_M, _LEAVING_M))
        else:
            lengths_m += [max(gap_m, _ACKNOWLEDGE_IN_AREA_M), area.start_m - before.start_m]
    return min(lengths_m)


def splits_an_area_being_left(plan: Plan, group_m: int) -> bool:
    """Infill begins at its group, so it would tell the rest of such an area as one that is yet to come."""
    inside = [area for area in plan.areas if area.start_m < group_m < area.end_m]
    return any(
        area.mode is not inside[0].mode and area.start_m - acknowledgement_m(plan, area) < group_m
        for area in plan.areas
        if inside and 0 < area.start_m - group_m < _ACKNOWLEDGE_M
    )
