"""The curves and supervision limits as figures, for tables and charts."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from math import ceil, inf

from obu_core.supervision.fixed_values import ceiling_limits
from obu_core.supervision.plan import Plan
from obu_core.supervision.targets import SPEED_DECREASES, Approach, Kind, Target, steady
from obu_core.terms import KMH

_NAMES = ("MRSP", "EBD", "SBD", "GUI", "EBI", "SBI1", "SBI2", "W", "P", "I")
# The curves that have a ceiling limit, with its name in SpeedLimits
_CEILING_LIMITS = {
    "MRSP": "permitted",
    "P": "permitted",
    "W": "warning",
    "SBI1": "sbi",
    "SBI2": "sbi",
    "EBI": "ebi",
}


def locations_at(target: Target, run: Approach) -> dict[str, float]:
    """Where each curve and limit of a target lies for one approach, by its name in the SRS."""
    limits = target.limits(run)
    curve = target.curve.location_at(run.speed_mps)
    if target.goal.kind is Kind.EOA:
        located = {"SBD": curve, "SBI1": limits.sbi}
    else:
        located = {"EBD": curve, "EBI": limits.ebi, "SBI2": limits.sbi}
    if target.guidance:
        located["GUI"] = target.guidance.location_at(run.speed_mps)
    return located | {"W": limits.warning, "P": limits.permitted, "I": limits.indication}


def sample_limits(plan: Plan, locations_m: Sequence[float]) -> dict[str, list[float | None]]:
    """The speed of each limit at ascending locations, for a train that runs steadily along it.

    EBI, SBI1, SBI2, W and P include the ceiling limits. The other curves are None above the ceiling.
    """
    ceilings = [ceiling_limits(plan.mrsp.at(at).speed_mps) for at in locations_m]
    speeds = {name: [inf] * len(locations_m) for name in _NAMES}
    for name, limit in _CEILING_LIMITS.items():
        speeds[name] = [getattr(ceiling, limit) for ceiling in ceilings]
    if locations_m:
        top_mps = max(speeds["EBI"])
        for goal in plan.goals_ahead(locations_m[0]):
            if goal.location_m - plan.reach_m > locations_m[-1]:
                break
            _lower_to_target(speeds, locations_m, plan, plan.target(goal), top_mps)
    ebi = [ceiling.ebi for ceiling in ceilings]
    return {name: _up_to(speeds[name], speeds["MRSP"] if name in ("I", "GUI") else ebi) for name in _NAMES}


def _up_to(speeds: list[float], highest: list[float]) -> list[float | None]:
    return [speed if speed <= most else None for speed, most in zip(speeds, highest, strict=True)]


def _lower_to_target(
    speeds: dict[str, list[float]], locations_m: Sequence[float], plan: Plan, target: Target, top_mps: float
) -> None:
    """Interpolates between limits worked out for every km/h."""
    goal = target.goal
    timing = plan.model.timing(goal.speed_mps)
    steps = max(ceil((top_mps - goal.speed_mps) / KMH), 1)
    falling_mps = [goal.speed_mps + step * KMH for step in range(steps, -1, -1)]
    rows = [locations_at(target, steady(plan.model, speed, timing)) for speed in falling_mps]
    floors = {"W": target.floor.warning, "SBI2": target.floor.sbi, "EBI": target.floor.ebi}
    end = bisect_right(locations_m, goal.location_m) if goal.kind in SPEED_DECREASES else len(locations_m)
    for name in rows[0]:
        rising_m = [row[name] for row in rows]
        for index in range(bisect_left(locations_m, rising_m[0]), end):
            after = bisect_right(rising_m, locations_m[index])
            speed = goal.speed_mps
            if after < len(rows):
                share = (rising_m[after] - locations_m[index]) / (rising_m[after] - rising_m[after - 1])
                speed = falling_mps[after] + share * KMH
            speeds[name][index] = min(speeds[name][index], max(speed, floors.get(name, 0.0)))
