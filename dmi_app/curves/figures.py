"""The figures of a braking case, in metres before its target."""

from dataclasses import replace
from math import inf

from dmi_app.curves.cases import Case
from dmi_app.curves.runaway import runaways
from obu_core.baseline import BASELINES
from obu_core.calculations import (
    Ceiling,
    Kind,
    Plan,
    Target,
    approach,
    indication_at_mrsp,
    locations_at,
    release_area,
)
from obu_core.terms import KMH, BaselineName

CURVES = ("EBD", "SBD", "GUI", "EBI", "SBI1", "SBI2", "W", "P", "I")
_DECELERATION_CURVES = ("EBD", "SBD", "GUI")


class Figures:
    """Limits are given for the estimated front end, so the position error moves those of an EBD back."""

    def __init__(self, case: Case, baseline: BaselineName = BaselineName.V3_4_0) -> None:
        self.case, self.baseline = case, baseline
        self._plan = Plan(case.train, case.national, case.track, BASELINES[baseline].supervision)
        self._targets = [self._plan.target(goal) for goal in self._plan.goals]
        authority = case.track.authority
        self._target_m = authority.eoa_m if authority else case.track.restrictions[0].start_m
        self._runaways = runaways(self._plan)

    @property
    def warnings(self) -> list[str]:
        top_mps = max((self.case.train.max_speed_mps, *(speed * KMH for speed in self.case.speeds_kmh)))
        return [str(runaway) for runaway in self._runaways if runaway.above_mps < top_mps]

    def at(self, speed_kmh: float) -> dict[str, float | None]:
        """Each curve at one speed, or None. Of EoA and SvL the more restrictive counts."""
        case, speed = self.case, speed_kmh * KMH
        error = 0.0 if case.national.q_nvinhsmicperm else case.speed_error_mps
        before: dict[str, float] = {}
        for target in self._targets:
            if speed < target.goal.speed_mps - 1e-6:
                continue
            timing = self._plan.model.timing(target.goal.speed_mps)
            locations = locations_at(target, approach(speed, timing, error, case.acceleration_mps2))
            is_out_of_reach = any(runaway.prevents(speed, locations) for runaway in self._runaways)
            for name, location in locations.items():
                metres = inf if is_out_of_reach else self._target_m - location
                if name not in _DECELERATION_CURVES:
                    metres += self._position_error_m(target)
                before[name] = max(metres, before.get(name, metres))
        return {name: _rounded(before[name]) if before.get(name, inf) < inf else None for name in CURVES}

    def pre_indication(self, ceiling_mps: float) -> float | None:
        """None if a train at that ceiling speed has no need to brake, or cannot, or the baseline has none."""
        case, rules = self.case, self._plan.rules
        if not rules.pre_indication_s or self.at(ceiling_mps / KMH)["I"] is None:
            return None
        track = replace(case.track, ceilings=(Ceiling(ceiling_mps, "ceiling"),))
        plan = Plan(case.train, case.national, track, rules)
        targets = map(plan.target, plan.goals)
        locations = [
            indication_at_mrsp(plan, target).pre_indication_m(plan) - self._position_error_m(target)
            for target in targets
        ]
        return _rounded(self._target_m - min(locations)) if locations else None

    def release_speed_start(self) -> float | None:
        area = release_area(self._plan, self._target_m, 0.0, 1.0)
        authority = self.case.track.authority
        release_mps = authority.release if authority else None
        if not area or (isinstance(release_mps, float) and self.at(release_mps / KMH)["I"] is None):
            return None
        start_m = min(area.estimated_start_m, area.max_safe_start_m - self.case.position_error_m)
        return _rounded(self._target_m - start_m)

    def _position_error_m(self, target: Target) -> float:
        return 0.0 if target.goal.kind is Kind.EOA else self.case.position_error_m


def _rounded(metres: float) -> float:
    return round(metres, 2) + 0.0  # adding zero turns -0.0 into 0.0
