"""Locations that follow from the indication limit at the speed of the MRSP, whatever the train does."""

from math import inf, nextafter
from typing import NamedTuple

from obu_core.supervision.plan import Plan
from obu_core.supervision.targets import Target, steady


class Meeting(NamedTuple):
    """Where the indication limit meets the MRSP, and the speed of the element that leads up to there."""

    location_m: float
    speed_mps: float

    def pre_indication_m(self, plan: Plan) -> float:
        """3.13.9.5 of 3.4.0"""
        return self.location_m - self.speed_mps * plan.rules.pre_indication_s


def indication_at_mrsp(plan: Plan, target: Target, from_m: float = -inf) -> Meeting:
    """The search starts with the MRSP element at `from_m`. Infinitely far if no train need brake."""
    location_m, target_mps, _, _ = target.goal
    segments = plan.mrsp.segments
    first = plan.mrsp.index_at(nextafter(location_m, -inf))
    if segments[first].speed_mps <= target_mps and not target.is_stop:
        return Meeting(inf, 0.0)
    # Up to the last segment that is no faster than this target, an earlier target hides it.
    farthest_m = max(location_m - plan.reach_m, from_m)
    while segments[first].start_m > farthest_m and segments[first - 1].speed_mps > target_mps:
        first -= 1
    return _first_meeting(plan, target, first)


def perturbation_m(plan: Plan, target: Target) -> float:
    """3.13.11.3 to 7 of 3.6.0"""
    return _first_meeting(plan, target, plan.mrsp.index_at(target.goal.location_m - plan.reach_m)).location_m


def _first_meeting(plan: Plan, target: Target, first: int) -> Meeting:
    location_m, target_mps, _, _ = target.goal
    segments, timing = plan.mrsp.segments, plan.model.timing(target_mps)
    last = plan.mrsp.index_at(nextafter(location_m, -inf))
    for index in range(first, last + 1):
        start_m, end_m, speed_mps, _, _ = segments[index]
        indication_m = target.limits(steady(plan.model, speed_mps, timing)).indication
        if indication_m <= start_m:  # at a speed increase
            return Meeting(start_m, segments[index - 1].speed_mps)
        if indication_m <= end_m:
            return Meeting(indication_m, speed_mps)
    return Meeting(location_m, segments[last].speed_mps)
