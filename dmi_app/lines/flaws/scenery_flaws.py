"""Finds the scenery of a line that its author can hardly have meant, or that keeps a train from the end."""

from collections.abc import Iterator

from dmi_app.lines.plan import Plan, values_over
from dmi_app.world.trackside.scenery import (
    Crossing,
    CrossingState,
    Curve,
    Fixture,
    Obstacle,
    Platform,
    Tunnel,
    overlap,
)
from obu_core.terms import KMH

_MOST_SIDEWAYS_MPS2 = 2.2  # in the plane of the horizon: the greatest cant, and its greatest deficiency


def scenery_flaws(plan: Plan, fixture: Fixture, train_length_m: float) -> Iterator[str]:
    match fixture:
        case Obstacle(start_m, end_m) if end_m <= plan.start_m:
            if end_m > plan.start_m - train_length_m:
                yield (
                    f"this lies under the standing train, which is {train_length_m:.0f} m long; "
                    f"give 'start: {end_m + train_length_m:.0f} m' or more"
                )
        case Obstacle(start_m) if start_m < plan.last_stop_m:
            yield _in_the_way(plan)
        case Crossing(start_m, _, _, state):
            if state is CrossingState.BLOCKED and plan.start_m < start_m < plan.last_stop_m:
                yield _in_the_way(plan)
            if any(isinstance(it, Tunnel | Platform) and overlap(it, fixture) for it in plan.fixtures):
                yield "this crossing lies in a tunnel or at a platform"
        case Curve(start_m, end_m, radius_m):
            kmh = max(values_over(plan.speeds_kmh, start_m, end_m - 1))
            least_m = (kmh * KMH) ** 2 / _MOST_SIDEWAYS_MPS2
            if abs(radius_m) < least_m:
                yield f"at {kmh} km/h a curve needs a radius of {least_m:.0f} m; this has {abs(radius_m):g} m"


def _in_the_way(plan: Plan) -> str:
    return f"this blocks the way to the last stop at {plan.last_stop_m} m"
