"""The Most Relevant Displayed Target (3.13.10.4.2 and 5 of 3.6.0)."""

from collections.abc import Callable

from obu_core.position.place import COARSE_ROUNDING_M
from obu_core.supervision.brake_model import BrakeModel, Timing
from obu_core.supervision.plan import Plan
from obu_core.supervision.targets import SPEED_DECREASES, Goal, Kind, Target, approach, permitted_foot_m
from obu_core.supervision.values import TrainState

# A target for the max safe front end also moves with the confidence interval of its balise group.
_SAME_TARGET_M = 50.0


def unmasked(
    chosen: Target,
    concerned: list[Target],
    state: TrainState,
    model: BrakeModel,
    timing: Callable[[Target], Timing],
) -> Target:
    """Steps 1 to n. Only the permitted limit is independent of what is measured (3.13.9.3.5.9)."""
    measured = model.compensated_mps(state.speed_error_mps), state.acceleration_mps2
    while slower := [target for target in concerned if target.speed_mps < chosen.speed_mps]:
        indications_m = [
            each.limits(approach(chosen.speed_mps, timing(each), *measured)).indication for each in slower
        ]
        if min(indications_m) >= permitted_foot_m(chosen, model, timing(chosen)):
            break
        chosen = slower[indications_m.index(min(indications_m))]
    return chosen


class RelevantTarget:
    """The one that is displayed, and those that have been. EoA and SvL are one target to the driver."""

    def __init__(self) -> None:
        self.target: Target | None = None
        self.selected: set[Target] = set()

    def select(self, target: Target, plan: Plan) -> bool:
        """Tells whether this changes what is displayed."""
        if self.target and target in self.selected:
            return False
        self.selected.update(plan.ends if target.ends_authority else (target,))
        self.target = as_displayed(target, plan)
        return True

    def drop_if_passed(self, max_safe_m: float) -> None:
        """3.13.8.2.3"""
        if (
            self.target
            and max_safe_m > self.target.goal.location_m
            and self.target.goal.kind in SPEED_DECREASES
        ):
            self.target = None

    def carry_over(self, plan: Plan) -> None:
        """A target stays the same if it is in the new list too, give or take what a place may move by."""
        self.target = self.target and _found_again(self.target.goal, plan)
        self.selected = {again for old in self.selected if (again := _found_again(old.goal, plan))}
        if self.target and self.target.ends_authority:
            self.selected.update(plan.ends)


def as_displayed(target: Target, plan: Plan) -> Target:
    """The EoA stands for the SvL."""
    if target.goal.kind is not Kind.SVL:
        return target
    return next((end for end in plan.ends if end.goal.kind is Kind.EOA), target)


def _found_again(old: Goal, plan: Plan) -> Target | None:
    def moved_m(goal: Goal) -> float:
        return abs(goal.location_m - old.location_m)

    kinds = SPEED_DECREASES if old.kind in SPEED_DECREASES else (old.kind,)
    alike = [goal for goal in plan.goals if goal.kind in kinds and goal.speed_mps == old.speed_mps]
    nearest = min(alike, key=moved_m, default=None)
    most_m = COARSE_ROUNDING_M if old.kind is Kind.EOA else _SAME_TARGET_M
    return plan.target(nearest) if nearest and moved_m(nearest) <= most_m else None
