"""The first Indication location (3.13.10.3.8 of 3.6.0), and how far CSM is certain without working it out."""

from math import inf

from obu_core.supervision.fixed_values import F41, HIGHEST_SPEED_MPS
from obu_core.supervision.monitoring.lookout import Lookout, Threshold
from obu_core.supervision.plan import Plan
from obu_core.supervision.release_speed import ReleaseWatch
from obu_core.supervision.targets import SPEED_DECREASES, Approach, Kind, Target, approach
from obu_core.supervision.values import TrainState

# The hardest that a train is taken to speed up where CSM is certain. If it does more, nothing is.
_BRISK_MPS2 = 1.5
# While it is, the location is only for the marker. It is renewed so often, or for so much change of speed.
_RENEWAL_CYCLES = 10
_RENEWAL_MPS = 0.5

_NOWHERE = Threshold()


class IndicationLookout(Lookout):
    """Gives targets from where a train at the speed of the MRSP could meet an indication limit."""

    def __init__(self, plan: Plan, release: ReleaseWatch, notice_s: float) -> None:
        """It gives them `notice_s` sooner than that."""
        super().__init__(plan)
        self._release, self._notice_s = release, notice_s
        self.kept: Target | None = None  # the displayed target: while there is one, targets are given
        self.first: Target | None = None  # the target of `indication`
        self.remaining_m = inf  # to `indication`, when that was worked out
        self._timings = plan.model.timing(inf), plan.stopping  # in CSM the feedback has no effect
        self._reach_m = plan.reach_m + notice_s * HIGHEST_SPEED_MPS if plan.goals else 0.0
        self._within_reach: list[Target] = []
        self._next_in_reach_m = inf
        self._certain_until = _NOWHERE
        self._top_mps = self._top_error_mps = 0.0
        self._located_at_mps, self._cycles_left = 0.0, 0

    def follow(self, state: TrainState) -> None:
        max_safe_m, speed_mps = state.max_safe_m, state.speed_mps
        if not self._valid_from_m < max_safe_m <= self._valid_until.max_safe_m:
            self._survey(max_safe_m)
        certain_estimated_m, certain_max_safe_m = self._certain_until
        if self.kept and self._within_reach:
            self.targets = self._within_reach
        elif self.kept and self.kept.goal.location_m >= max_safe_m:  # the brakes have got much better
            self.targets = [self.kept]
        elif self._within_reach and (
            max_safe_m > certain_max_safe_m
            or state.estimated_m > certain_estimated_m
            or speed_mps > self._top_mps
            or state.acceleration_mps2 > _BRISK_MPS2
            or state.speed_error_mps > self._top_error_mps
        ):
            self.targets = self._within_reach
        else:
            self.targets = []
            self._cycles_left -= 1
            if self._cycles_left <= 0 or not -_RENEWAL_MPS < speed_mps - self._located_at_mps < _RENEWAL_MPS:
                self.locate(state)

    def keep(self, displayed: Target | None) -> None:
        self.kept, self._cycles_left = displayed, 0

    def locate(self, state: TrainState) -> None:
        """Works out `indication`, `first` and `remaining_m`."""
        self._located_at_mps, self._cycles_left = state.speed_mps, _RENEWAL_CYCLES
        self.first, self.remaining_m, self.indication, self.next_indication_m = None, inf, _NOWHERE, None
        plan = self._plan
        if not plan.goals:
            return
        error_mps = plan.model.compensated_mps(state.speed_error_mps)
        runs = self._runs(state.speed_mps, error_mps, state.acceleration_mps2)
        for target in self._within_reach:
            self._consider(target, state, runs)
        if state.max_safe_m + self.remaining_m <= self._next_in_reach_m:
            return
        for goal in plan.goals_ahead(state.max_safe_m):
            in_reach_m = goal.location_m - self._reach_m
            if in_reach_m > state.max_safe_m + self.remaining_m:
                break
            if in_reach_m >= self._next_in_reach_m and goal.speed_mps <= state.speed_mps:
                self._consider(plan.target(goal), state, runs)

    def _consider(self, target: Target, state: TrainState, runs: tuple[Approach, Approach]) -> None:
        speed_mps, release, run = state.speed_mps, self._release, runs[not target.speed_mps]
        if speed_mps < target.speed_mps:
            return
        is_eoa = target.goal.kind is Kind.EOA
        if target.ends_authority:
            release.follow(state, run.delta0, 1.0)
        if target.ends_authority and release.area and speed_mps < release.area.speed_mps:
            location_m = release.area.estimated_start_m if is_eoa else release.area.max_safe_start_m
        else:
            location_m = target.limits(run).indication
        if (remaining_m := location_m - target.front_m(state)) < self.remaining_m:
            self.first, self.remaining_m, self.next_indication_m = target, remaining_m, location_m
            self.indication = tuple.__new__(Threshold, (location_m, inf) if is_eoa else (inf, location_m))

    def _runs(
        self, speed_mps: float, error_mps: float, acceleration_mps2: float
    ) -> tuple[Approach, Approach]:
        """Towards a target above zero, and towards a stop."""
        slowing, stopping = self._timings
        return (
            approach(speed_mps, slowing, error_mps, acceleration_mps2),
            approach(speed_mps, stopping, error_mps, acceleration_mps2),
        )

    def _survey(self, front_m: float) -> None:
        """Valid within one element of the MRSP, until another target comes within reach."""
        plan, segment = self._plan, self._plan.mrsp.at(front_m)
        within_reach: list[Target] = []
        self._next_in_reach_m, until_m = inf, segment.end_m
        for goal in plan.goals_ahead(front_m):
            if goal.location_m - self._reach_m > front_m:
                self._next_in_reach_m = goal.location_m - self._reach_m
                break
            within_reach.append(plan.target(goal))
            if goal.kind in SPEED_DECREASES:
                until_m = min(until_m, goal.location_m)
        self._within_reach = self._worth_evaluating(within_reach)
        self._valid_from_m, self._valid_until = (
            segment.start_m,
            Threshold(inf, min(until_m, self._next_in_reach_m)),
        )
        self._top_mps, self._top_error_mps = segment.speed_mps, F41.at(segment.speed_mps) + _RENEWAL_MPS
        runs = self._runs(self._top_mps, plan.model.compensated_mps(self._top_error_mps), _BRISK_MPS2)
        self._certain_until, self._cycles_left = _NOWHERE, 0
        for target in self._within_reach:
            if target.speed_mps <= self._top_mps:
                location_m = (
                    target.limits(runs[not target.speed_mps]).indication - self._top_mps * self._notice_s
                )
                self._certain_until = self._certain_until.no_further_than(location_m, target.goal.kind)
