"""Stretches before a target on which the gradient outweighs the brake."""

from collections.abc import Mapping
from math import inf
from typing import NamedTuple

from obu_core.calculations import Deceleration, ExpectedDeceleration, Plan, SafeDeceleration, Zones
from obu_core.terms import KMH

_BRAKES = {"EBD": "the safe emergency brake", "SBD": "the service brake"}


class Runaway(NamedTuple):
    curve: str
    start_m: float  # of the train's front
    end_m: float
    above_mps: float

    def prevents(self, speed_mps: float, locations: Mapping[str, float]) -> bool:
        """Whether the curve never reaches this speed, however far back it is drawn."""
        is_endless = self.start_m == -inf and speed_mps > self.above_mps
        return is_endless and locations.get(self.curve, inf) < self.end_m

    def __str__(self) -> str:
        start = "" if self.start_m == -inf else f"from {self.start_m:g} m "
        speeds = f" above {self.above_mps / KMH:.0f} km/h" if self.above_mps else ""
        return (
            f"{start}up to {self.end_m:g} m the train cannot be slowed{speeds}: "
            f"the gradient outweighs {_BRAKES[self.curve]} ({self.curve})"
        )


def runaways(plan: Plan) -> list[Runaway]:
    zones, goals = Zones(plan.model, plan.track, 0.0), plan.goals
    safe = SafeDeceleration(plan.model, zones, plan.track.additional_brake_active)
    found = _stretches("EBD", safe, goals[-1].location_m) if goals else []
    if plan.eoa_m is not None:
        found += _stretches("SBD", ExpectedDeceleration(plan.model, zones), plan.eoa_m)
    return found


def _stretches(curve: str, deceleration: Deceleration, target_m: float) -> list[Runaway]:
    found: list[Runaway] = []
    starts = deceleration.starts
    for zone, (start_m, end_m) in enumerate(zip(starts, (*starts[1:], inf), strict=True)):
        above_mps = next((speed for speed, value in deceleration.steps(zone) if value <= 0), None)
        if above_mps is None or start_m >= target_m:
            continue
        if found and (found[-1].end_m, found[-1].above_mps) == (start_m, above_mps):
            start_m = found.pop().start_m
        found.append(Runaway(curve, start_m, min(end_m, target_m), above_mps))
    return found
