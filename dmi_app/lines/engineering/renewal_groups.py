"""Lays more groups where one authority cannot reach the next: for its length, or for all that is in it."""

from collections.abc import Sequence
from math import inf

from dmi_app.lines.engineering.capacity import (
    AUTHORITY_M,
    BEYOND_RENEWAL_M,
    BY_BALISE,
    BY_RADIO,
    area_limit,
    braking_room_m,
)
from dmi_app.lines.engineering.group_places import AUTHORITY_SIZE, PLAIN_SIZE, Place, Places
from dmi_app.lines.plan import WITHOUT_AUTHORITY, Condition, between
from obu_core.terms import RADIO_LEVELS, Level


def lay_renewals(places: Places, conditions: Sequence[Condition]) -> None:
    plan = places.plan
    from_m = _next_renewal_m(places, -inf)
    while from_m < plan.last_stop_m:
        next_m = _next_renewal_m(places, from_m)
        borders = between(plan.levels, from_m, next_m)
        exits_m = (at_m for at_m, after in borders if after.level in WITHOUT_AUTHORITY)
        added_m = _lay_renewal(places, conditions, from_m, min(next(exits_m, next_m), plan.last_stop_m))
        from_m = next_m if added_m is None else added_m


def _next_renewal_m(places: Places, after_m: float) -> int:
    """A group that gives an authority, or to which an RBC can refer one."""
    plan = places.plan
    for at_m in places.within(after_m, inf):
        if places[at_m].gives_authority or plan.level_at(at_m) in RADIO_LEVELS:
            return at_m
    return plan.last_stop_m


def _lay_renewal(places: Places, conditions: Sequence[Condition], from_m: int, next_m: int) -> int | None:
    plan, by_balise = places.plan, places[from_m].gives_authority
    reach_m, _, wanted_m = area_limit(plan, conditions, from_m, BY_BALISE if by_balise else BY_RADIO)
    if by_balise and from_m + AUTHORITY_M < reach_m:
        reach_m = from_m + AUTHORITY_M
        wanted_m = reach_m - braking_room_m(plan, from_m + AUTHORITY_M)
    if reach_m >= min(next_m + BEYOND_RENEWAL_M, plan.last_stop_m) or wanted_m >= next_m:
        return None
    in_level_1 = plan.level_at(wanted_m) is Level.L1
    place = Place(AUTHORITY_SIZE, gives_authority=True) if in_level_1 else Place(PLAIN_SIZE)
    return places.add(int(wanted_m), place, wanted_m - 1, next_m)
