"""The first Indication location (3.13.10.3.8 of 3.6.0), and how far CSM is certain without working it out."""

from bisect import bisect_right
from math import inf

from obu_core.supervision.fixed_values import F41, HIGHEST_SPEED_MPS
from obu_core.supervision.monitoring.lookout import Lookout, Threshold
from obu_core.supervision.plan import Plan
from obu_core.supervision.release_speed import ReleaseWatch
from obu_core.supervision.targets import SPEED_DECREASES, Approach, Kind, Target, approach, higher
from obu_core.supervision.values import TrainState

# The hardest that a train is taken to speed up where CSM is certain. If it does more, nothing is.
_BRISK_MPS2 = 1.5
_ERROR_MARGIN_MPS = 0.5  # above the speed error of Subset-041
# While it is, the location is only for the marker. It is renewed so often, and before it can be out by
# this share of its distance, which is a cell on the planning area's scale.
_RENEWAL_CYCLES = 10
_RENEWAL_SHARE = 1 / 60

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
        self._target_speeds = sorted({-inf, inf, *(goal.speed_mps for goal in plan.goals)})
        self._holds_for, self._cycles_left = (
            (0.0, 0.0, 0.0, 0.0),
            0,
        )  # from and to a speed and an acceleration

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
            from_mps, to_mps, from_mps2, to_mps2 = self._holds_for
            if not (
                self._cycles_left > 0
                and from_mps <= speed_mps < to_mps
                and from_mps2 < state.acceleration_mps2 < to_mps2
            ):
                self._renew(state)

    def keep(self, displayed: Target | None) -> None:
        self.kept, self._cycles_left = displayed, 0

    def locate(self, state: TrainState) -> None:
        """Works out `indication`, `first` and `remaining_m`."""
        self._cycles_left = 0
        self.first, self.remaining_m, self.indication, self.next_indication_m = None, inf, _NOWHERE, None
        plan = self._plan
        if not plan.goals:
            return
        error_mps = plan.model.compensated_mps(state.speed_error_mps)
        self._release.follow(state, error_mps, 1.0)
        if (area := self._release.area) and state.speed_mps < area.speed_mps:
            for end in plan.ends:
                is_eoa = end.goal.kind is Kind.EOA
                self._offer(end, area.estimated_start_m if is_eoa else area.max_safe_start_m, state)
            return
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

    def _renew(self, state: TrainState) -> None:
        """The result never holds beyond the speed of a target or the release speed."""
        self.locate(state)
        speed_mps, release_mps = state.speed_mps, self._release.limits.permitted
        if speed_mps < release_mps:
            self._holds_for = -inf, release_mps, -inf, inf
        else:
            above = bisect_right(self._target_speeds, speed_mps)
            play_mps, play_mps2 = self._play(self.first, speed_mps) if self.first else (inf, inf)
            gaining_mps2 = higher(state.acceleration_mps2, 0.0)
            self._holds_for = (
                max(speed_mps - play_mps, self._target_speeds[above - 1], release_mps),
                min(speed_mps + play_mps, self._target_speeds[above]),
                gaining_mps2 - play_mps2 if gaining_mps2 > play_mps2 else -inf,
                gaining_mps2 + play_mps2,
            )
        self._cycles_left = _RENEWAL_CYCLES

    def _play(self, target: Target, speed_mps: float) -> tuple[float, float]:
        """About how much speed, and how much acceleration, move its Indication by `_RENEWAL_SHARE`."""
        curve, timing = target.curve, self._timings[not target.speed_mps]
        moved_per_mps = curve.location_at(speed_mps + 1) - curve.location_at(speed_mps + 2) + sum(timing)
        play_mps = self.remaining_m * _RENEWAL_SHARE / moved_per_mps
        return play_mps, play_mps / higher(timing.traction + timing.berem, 1.0)

    def _consider(self, target: Target, state: TrainState, runs: tuple[Approach, Approach]) -> None:
        if state.speed_mps >= target.speed_mps:
            self._offer(target, target.limits(runs[not target.speed_mps]).indication, state)

    def _offer(self, target: Target, location_m: float, state: TrainState) -> None:
        if (remaining_m := location_m - target.front_m(state)) < self.remaining_m:
            self.first, self.remaining_m, self.next_indication_m = target, remaining_m, location_m
            is_eoa = target.goal.kind is Kind.EOA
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
        self._top_mps, self._top_error_mps = segment.speed_mps, F41.at(segment.speed_mps) + _ERROR_MARGIN_MPS
        runs = self._runs(self._top_mps, plan.model.compensated_mps(self._top_error_mps), _BRISK_MPS2)
        self._certain_until, self._cycles_left = _NOWHERE, 0
        for target in self._within_reach:
            if target.speed_mps <= self._top_mps:
                location_m = (
                    target.limits(runs[not target.speed_mps]).indication - self._top_mps * self._notice_s
                )
                self._certain_until = self._certain_until.no_further_than(location_m, target.goal.kind)
