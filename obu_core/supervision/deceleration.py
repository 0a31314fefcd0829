"""The decelerations over speed and location that the curves are drawn from (3.13.4 to 3.13.6)."""

from abc import ABC, abstractmethod
from bisect import bisect_right
from functools import cached_property
from math import inf
from typing import NamedTuple

from obu_core.supervision.brake_model import BrakeModel, combined
from obu_core.supervision.mrsp import lowest_stretches
from obu_core.track.values import Inhibited, Track
from obu_core.train import SpecialBrake, Steps

# 3.12.1.3.1 to 3: the brake that each track condition takes from the (emergency, service) model
_LOST = {
    Inhibited.POWER: (SpecialBrake.REGENERATIVE, SpecialBrake.REGENERATIVE),
    Inhibited.REGENERATIVE: (SpecialBrake.REGENERATIVE, SpecialBrake.REGENERATIVE),
    Inhibited.EDDY_CURRENT_SERVICE: (SpecialBrake.NONE, SpecialBrake.EDDY_CURRENT),
    Inhibited.EDDY_CURRENT_EMERGENCY: (SpecialBrake.EDDY_CURRENT, SpecialBrake.NONE),
    Inhibited.MAGNETIC_SHOE: (SpecialBrake.MAGNETIC_SHOE, SpecialBrake.NONE),
}


class Conditions(NamedTuple):
    """What the track does to braking, for a front end at some location."""

    per_mille: float
    reduced_adhesion: bool
    lost_emergency: SpecialBrake
    lost_service: SpecialBrake


class Zones:
    """The whole axis, cut wherever the conditions change."""

    def __init__(self, model: BrakeModel, track: Track, uncovered_per_mille: float) -> None:
        train = model.train
        slopes = _slopes(track, uncovered_per_mille, train.length_m)
        slippery = _slippery(track, train.length_m)
        inhibitions: dict[float, list[Inhibited]] = {}
        for start, what in track.inhibitions:
            if what is not Inhibited.POWER or train.brakes.regenerative_needs_catenary:
                inhibitions.setdefault(start, []).append(what)

        self.starts = sorted({*slopes, *slippery, *inhibitions})
        self.conditions: list[Conditions] = []
        per_mille, reduced, emergency, service = 0.0, False, SpecialBrake.NONE, SpecialBrake.NONE
        for start in self.starts:
            per_mille = slopes.get(start, per_mille)
            reduced = slippery.get(start, reduced)
            for what in inhibitions.get(start, ()):
                emergency |= _LOST[what][0]
                service |= _LOST[what][1]
            self.conditions.append(Conditions(per_mille, reduced, emergency, service))


def _slopes(track: Track, uncovered_per_mille: float, train_length_m: float) -> dict[float, float]:
    """The lowest gradient under the train, from each front end location where it changes (3.13.4.2.1)."""
    stretches = []
    covered_to = -inf
    for start, end, per_mille in sorted(track.gradients):
        if start > covered_to:  # 3.13.4.1.3
            stretches.append((covered_to, start + train_length_m, uncovered_per_mille))
        stretches.append((start, end + train_length_m, per_mille))
        covered_to = max(covered_to, end)
    stretches.append((covered_to, inf, uncovered_per_mille))
    return {start: stretches[index][2] for start, index in lowest_stretches(stretches)}


def _slippery(track: Track, train_length_m: float) -> dict[float, bool]:
    """Whether adhesion is reduced, from each front end location where that changes (3.13.5.3 to 5)."""
    reduced, normal = 0.0, 1.0  # the lowest wins
    stretches = [(start, end + train_length_m, reduced) for start, end in track.reduced_adhesion]
    stretches.append((-inf, inf, reduced if track.slippery_rail else normal))
    return {start: stretches[index][2] == reduced for start, index in lowest_stretches(stretches)}


class Deceleration(ABC):
    """A deceleration as a step function of speed in each zone."""

    def __init__(self, model: BrakeModel, zones: Zones) -> None:
        self._model, self.starts, self._conditions = model, zones.starts, zones.conditions
        self._known: dict[Conditions, Steps] = {}

    def zone_at(self, location_m: float) -> int:
        return bisect_right(self.starts, location_m) - 1

    def steps(self, zone: int) -> Steps:
        conditions = self._conditions[zone]
        if (steps := self._known.get(conditions)) is None:
            slope = self._model.gradient_mps2(conditions.per_mille)
            steps = tuple([(start, a + slope) for start, a in self._of_brake(conditions)])
            self._known[conditions] = steps
        return steps

    def least_mps2(self) -> float:
        """A value that the deceleration is nowhere below."""
        # The steepest descent among zones that are otherwise alike.
        worst = {conditions[1:]: conditions for conditions in sorted(set(self._conditions), reverse=True)}
        slope_mps2 = self._model.gradient_mps2
        return min(slope_mps2(c.per_mille) + min(a for _, a in self._of_brake(c)) for c in worst.values())

    @abstractmethod
    def _of_brake(self, conditions: Conditions) -> Steps:
        """All but A_gradient."""


class SafeDeceleration(Deceleration):
    """A_safe (3.13.6.2.1.3)"""

    def __init__(self, model: BrakeModel, zones: Zones, additional_brake_active: bool) -> None:
        super().__init__(model, zones)
        self._reduced_mps2 = model.reduced_adhesion_mps2(additional_brake_active)
        lost = {conditions.lost_emergency for conditions in zones.conditions}
        self._safe = {inhibited: model.safe(inhibited) for inhibited in sorted(lost)}

    def _of_brake(self, conditions: Conditions) -> Steps:
        safe, most = self._safe[conditions.lost_emergency], self._reduced_mps2
        return tuple((start, min(a, most)) for start, a in safe) if conditions.reduced_adhesion else safe


class ExpectedDeceleration(Deceleration):
    """A_expected (3.13.6.3.1.3)"""

    def _of_brake(self, conditions: Conditions) -> Steps:
        return self._model.service(conditions.lost_service)


class NormalDeceleration(Deceleration):
    """A_normal_service (3.13.6.4.3). Kn is in m/s2, so the gradient enters as a ratio."""

    def _of_brake(self, conditions: Conditions) -> Steps:
        normal = self._model.train.brakes.normal_service
        kn = normal.kn_uphill if conditions.per_mille > 0 else normal.kn_downhill
        ratio = conditions.per_mille / 1000
        return combined(self._model.normal_service(conditions.lost_service), kn, lambda a, k: a - k * ratio)


class Decelerations:
    """The three decelerations of one train on one track, each worked out when it is first needed."""

    def __init__(self, model: BrakeModel, track: Track, uncovered_per_mille: float) -> None:
        self._model, self._track = model, track
        self._zones = Zones(model, track, uncovered_per_mille)

    @cached_property
    def safe(self) -> Deceleration:
        return SafeDeceleration(self._model, self._zones, self._track.additional_brake_active)

    @cached_property
    def expected(self) -> Deceleration:
        return ExpectedDeceleration(self._model, self._zones)

    @cached_property
    def normal(self) -> Deceleration:
        return NormalDeceleration(self._model, self._zones)
