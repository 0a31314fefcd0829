"""Picks the few targets that matter now: those whose pre-indication location has been passed (3.13.9.5)."""

from math import inf

from obu_core.supervision.plan import Plan
from obu_core.supervision.targets import Kind, Target
from obu_core.supervision.values import TrainState


class Lookout:
    """Goes through the list of targets only when the train passes a location where the answer can change."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self.targets: list[Target] = []
        self.next_indication_m: float | None = None
        self._from_m = inf
        self._until_max_safe_m = self._until_estimated_m = -inf

    def follow(self, state: TrainState) -> None:
        if not (
            self._from_m < state.max_safe_m <= self._until_max_safe_m
            and state.estimated_m <= self._until_estimated_m
        ):
            self._survey(state)

    def _survey(self, state: TrainState) -> None:
        plan, front_m = self._plan, state.max_safe_m
        # After a relocation the front end can be back in rear of a speed decrease that it had passed.
        self._from_m = plan.mrsp.segments[plan.mrsp.index_at(front_m)].start_m
        self._until_max_safe_m = self._until_estimated_m = indication_m = inf
        announced: list[Target] = []
        for goal in plan.goals_ahead(front_m):
            if goal.location_m - plan.reach_m > max(front_m, indication_m):
                self._until_max_safe_m = min(self._until_max_safe_m, goal.location_m - plan.reach_m)
                break
            target = plan.target(goal)
            indication_m = min(indication_m, target.indication_m)
            # Table 16 [1]. Moving back does not undo it: only a new list of targets does ([3]).
            if target.front_m(state) > target.preindication_m or target in self.targets:
                announced.append(target)
            elif goal.kind is Kind.EOA:
                self._until_estimated_m = target.preindication_m
            else:
                self._until_max_safe_m = min(self._until_max_safe_m, target.preindication_m)
            if goal.kind in (Kind.MRSP, Kind.TSR):
                self._until_max_safe_m = min(self._until_max_safe_m, goal.location_m)
        if any(target.ends_authority for target in announced):  # Table 9 takes EoA and SvL together
            announced += [end for end in plan.ends if end not in announced]
        self.targets = announced
        self.next_indication_m = indication_m if indication_m < inf else None
