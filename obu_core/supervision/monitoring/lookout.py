"""Which targets have to be evaluated in a cycle, and where target speed monitoring will start."""

from abc import ABC, abstractmethod
from math import inf
from typing import NamedTuple

from obu_core.supervision.plan import Plan
from obu_core.supervision.targets import Kind, Target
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


class Lookout(ABC):
    """Goes through the list of targets only when the train passes a location where the answer can change."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        # All that can be the most restrictive (3.13.10.4.2), or none where CSM is certain.
        self.targets: list[Target] = []
        self.sees_end = False  # EoA and SvL are among the targets
        self.indication = Threshold()  # for the indication marker
        self.next_indication_m: float | None = None  # the nearer of those two
        self._valid_from_m = inf
        self._valid_until = Threshold()

    @abstractmethod
    def follow(self, state: TrainState) -> None:
        """Called once in a cycle."""

    def _worth_evaluating(self, within_reach: list[Target]) -> list[Target]:
        targets = self._unhidden(within_reach)
        self.sees_end = any(target.ends_authority for target in targets)
        if self.sees_end:  # Table 9 takes EoA and SvL together
            targets += [end for end in self._plan.ends if end not in targets]
        return targets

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
