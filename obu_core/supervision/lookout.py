"""Whether a pre-indication location is passed (Table 16 [1]), and which targets then have to be evaluated."""

from math import inf
from typing import NamedTuple

from obu_core.supervision.plan import Plan
from obu_core.supervision.targets import SPEED_DECREASES, Kind, Target
from obu_core.supervision.values import TrainState


class Threshold(NamedTuple):
    """A location for each front end: the estimated one is for the EoA, the max safe one for all else."""

    estimated_m: float = inf
    max_safe_m: float = inf

    def passed_by(self, state: TrainState) -> bool:
        return state.estimated_m > self.estimated_m or state.max_safe_m > self.max_safe_m

    def no_further_than(self, location_m: float, kind: Kind) -> "Threshold":
        """With a location that belongs to a target of this kind."""
        if kind is Kind.EOA:
            return Threshold(min(self.estimated_m, location_m), self.max_safe_m)
        return Threshold(self.estimated_m, min(self.max_safe_m, location_m))


class Lookout:
    """Goes through the list of targets only when the train passes a location where the answer can change."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        # None in CSM. Otherwise all that can be the most restrictive, announced or not (3.13.10.4.2).
        self.targets: list[Target] = []
        self.sees_end = False  # EoA and SvL are among the targets
        self.indication = Threshold()  # where an indication limit next meets the MRSP
        self.next_indication_m: float | None = None  # the nearer of those two
        self._announced: list[Target] = []
        self._valid_from_m = inf
        self._valid_until = Threshold()

    def follow(self, state: TrainState) -> None:
        estimated_m, max_safe_m = self._valid_until
        if state.estimated_m > estimated_m or not self._valid_from_m < state.max_safe_m <= max_safe_m:
            self._survey(state)

    def _survey(self, state: TrainState) -> None:
        plan, front_m = self._plan, state.max_safe_m
        within_reach: list[Target] = []
        announced: list[Target] = []
        until = indication = Threshold()
        for goal in plan.goals_ahead(front_m):
            within_reach_m = goal.location_m - plan.reach_m
            if within_reach_m > max(front_m, min(indication)):
                until = Threshold(until.estimated_m, min(until.max_safe_m, within_reach_m))
                break
            target = plan.target(goal)
            within_reach.append(target)
            indication = indication.no_further_than(plan.indication_ahead_m(target, front_m), goal.kind)
            # Table 16 [1]. Moving back does not undo it: only a new list of targets does ([3]).
            if target.front_m(state) > target.preindication_m or target in self._announced:
                announced.append(target)
            else:
                until = until.no_further_than(target.preindication_m, goal.kind)
            if goal.kind in SPEED_DECREASES:
                until = until.no_further_than(goal.location_m, goal.kind)
        self.targets = self._unhidden(within_reach) if announced else []
        self.sees_end = any(target.ends_authority for target in self.targets)
        if self.sees_end:  # Table 9 takes EoA and SvL together
            self.targets += [end for end in plan.ends if end not in self.targets]
        self._announced, self.indication = announced, indication
        self.next_indication_m = min(indication) if min(indication) < inf else None
        # After a relocation the front end can be back in rear of a speed decrease that it had passed.
        self._valid_from_m, self._valid_until = plan.mrsp.at(front_m).start_m, until

    def _unhidden(self, targets: list[Target]) -> list[Target]:
        """Leaves out those whose limits lie beyond a nearer target's everywhere."""
        if self._plan.track.tsr_gradient_per_mille:  # their curves can cross (3.13.4.1.3)
            return targets
        unhidden: list[Target] = []
        for target in targets:
            if not any(_hides(nearer, target) for nearer in unhidden):
                unhidden.append(target)
        return unhidden


def _hides(nearer: Target, further: Target) -> bool:
    """A stop hides nothing, as it has other build up times (A.3.8.4). A steep descent can lower a curve."""
    location_m, speed_mps, _, _ = nearer.goal
    no_faster = 0 < speed_mps <= further.goal.speed_mps
    return no_faster and nearer.curve.speed_at(location_m) <= further.curve.speed_at(location_m)
