"""The release speed, and where its monitoring starts (3.13.9.4)."""

from bisect import bisect_left
from math import ceil, inf, nextafter
from typing import NamedTuple

from obu_core.supervision.brake_model import Timing
from obu_core.supervision.fixed_values import AT_REST, HIGHEST_SPEED_MPS, SpeedLimits
from obu_core.supervision.plan import Plan
from obu_core.supervision.targets import SPEED_DECREASES, Approach, Kind, Target, steady
from obu_core.supervision.values import TrainState
from obu_core.terms import KMH
from obu_core.track.values import Release

_ERROR_STEP_MPS = 0.25 * KMH


class ReleaseArea(NamedTuple):
    speed_mps: float
    estimated_start_m: float  # SBI1
    max_safe_start_m: float  # the most restrictive SBI2

    def holds(self, state: TrainState) -> bool:
        """Table 16 [2]"""
        return state.estimated_m > self.estimated_start_m or state.max_safe_m > self.max_safe_start_m


class ReleaseWatch:
    """The release speed of one plan, as the train comes nearer."""

    def __init__(self, plan: Plan) -> None:
        self.speed_mps: float | None = None
        self.limits = AT_REST  # all at the release speed, or at zero without one (3.13.10.4.13)
        self.reached = False  # release speed monitoring has started
        self._plan = plan
        self.area: ReleaseArea | None = None
        self._inputs: tuple[float, float, float] | None = None

    def follow(self, state: TrainState, error_mps: float, unapplied: float) -> None:
        """Rounds its inputs to the safe side, so as to calculate seldom (3.13.9.4.8.2.1)."""
        plan = self._plan
        if plan.release is None or plan.eoa_m is None:
            return
        trip_m = ceil(_trip_location_m(plan, plan.eoa_m, state))
        error_mps = ceil(error_mps / _ERROR_STEP_MPS - 1e-9) * _ERROR_STEP_MPS
        if (trip_m, error_mps, unapplied) != self._inputs:
            self._inputs = trip_m, error_mps, unapplied
            self.area = release_area(plan, trip_m, error_mps, unapplied)
            if self.area:
                speed = self.speed_mps = self.area.speed_mps
                self.limits = SpeedLimits(speed, speed, speed, speed)
        if self.area and self.area.holds(state):
            self.reached = True


def _trip_location_m(plan: Plan, eoa_m: float, state: TrainState) -> float:
    """d_tripEoA (3.13.9.4.8.2): how far the max safe front end can get before the train is tripped."""
    predicted_m = 2 * state.reference_accuracy_m + 10 + 0.1 * abs(eoa_m - state.reference_m)
    doubt_m = plan.track.authority.doubt_m if plan.track.authority else 0.0
    interval_m = state.max_safe_m - state.min_safe_m + 2 * doubt_m
    return eoa_m - doubt_m + plan.track.trip_offset_m + max(predicted_m, interval_m)


def release_area(plan: Plan, trip_m: float, error_mps: float, unapplied: float) -> ReleaseArea | None:
    """`error_mps` is V_ura, and `unapplied` the share of the build up time that the feedback leaves."""
    if plan.release is None:
        return None
    watched = list(plan.ends)
    if isinstance(plan.release, Release):
        decreases = [goal for goal in plan.goals_ahead(trip_m) if goal.kind in SPEED_DECREASES]
        watched += map(plan.target, decreases)
    timed = [(target, plan.model.timing(target.goal.speed_mps, unapplied)) for target in watched]
    speed = plan.release
    if isinstance(speed, Release):
        with_ebd = [(target, timing) for target, timing in timed if target.goal.kind is not Kind.EOA]
        speed = min(_calculated_mps(plan, *each, trip_m, error_mps) for each in with_ebd)
    area = _area(plan, timed, speed)
    presumed_start_m = min(area.estimated_start_m, area.max_safe_start_m)
    lowest_mps = plan.mrsp.lowest(presumed_start_m, nextafter(trip_m, -inf)).speed_mps
    return _area(plan, timed, lowest_mps) if lowest_mps < speed else area  # 3.13.9.4.9


def _calculated_mps(plan: Plan, target: Target, timing: Timing, trip_m: float, error_mps: float) -> float:
    """The highest whole km/h at which the EBI is not in rear of the trip location (3.13.9.4.8.2)."""

    def too_fast(kmh: int) -> bool:
        error = max(plan.model.assumed_error_mps(kmh * KMH), error_mps)
        return target.interventions_m(Approach(kmh * KMH, timing, error))[1] < trip_m

    first_too_fast = bisect_left(range(round(HIGHEST_SPEED_MPS / KMH)), True, key=too_fast)
    return max((first_too_fast - 1) * KMH, target.goal.speed_mps)


def _area(plan: Plan, timed: list[tuple[Target, Timing]], speed_mps: float) -> ReleaseArea:
    """3.13.9.4.6 and 7"""
    sbi1 = sbi2 = inf
    for target, timing in timed:
        sbi = target.interventions_m(steady(plan.model, speed_mps, timing))[0]
        if target.goal.kind is Kind.EOA:
            sbi1 = sbi
        elif speed_mps >= target.goal.speed_mps:
            sbi2 = min(sbi2, sbi)
    return ReleaseArea(speed_mps, sbi1, sbi2)
