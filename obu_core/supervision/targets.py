"""A supervised target and the supervision limits derived from its curves (3.13.8, 3.13.9.3)."""

from abc import ABC, abstractmethod
from enum import Enum
from math import inf
from typing import NamedTuple

from obu_core.supervision.brake_model import BrakeModel, Timing
from obu_core.supervision.curve import Curve
from obu_core.supervision.fixed_values import (
    A_EST2_MAX_MPS2,
    AT_REST,
    T_DRIVER_S,
    T_WARNING_S,
    ceiling_limits,
)
from obu_core.supervision.values import TrainState


class Kind(Enum):
    """3.13.8.2.1"""

    MRSP = "speed decrease"
    TSR = "speed decrease due to a TSR"
    LOA = "limit of authority"
    EOA = "end of authority"
    SVL = "supervised location"
    SR_END = "end of the distance in Staff Responsible"


SPEED_DECREASES = (Kind.MRSP, Kind.TSR)


class Goal(NamedTuple):
    """A target before its curves are drawn."""

    location_m: float
    speed_mps: float
    kind: Kind
    source: str


class Limits(NamedTuple):
    """Supervision limits as locations, valid for one speed."""

    indication: float
    permitted: float
    warning: float
    sbi: float
    ebi: float


class Approach(NamedTuple):
    """How the train runs towards a target, with what it gains until the emergency brake acts."""

    speed_mps: float
    timing: Timing
    delta0: float  # V_delta0: the speed may be under-read by this much
    delta1: float = 0.0  # V_delta1: gained during T_traction
    delta2: float = 0.0  # V_delta2: gained during T_berem


def higher(one: float, other: float) -> float:
    """`max` takes three times as long."""
    return other if other > one else one


def approach(speed_mps: float, timing: Timing, error_mps: float, acceleration_mps2: float) -> Approach:
    """3.13.9.3.2.8 to 10"""
    if acceleration_mps2 <= 0:
        return tuple.__new__(Approach, (speed_mps, timing, error_mps, 0.0, 0.0))
    delta2 = min(acceleration_mps2, A_EST2_MAX_MPS2) * timing.berem
    return tuple.__new__(
        Approach, (speed_mps, timing, error_mps, acceleration_mps2 * timing.traction, delta2)
    )


def steady(model: BrakeModel, speed_mps: float, timing: Timing) -> Approach:
    """The approach assumed for locations that must be predictable (3.13.9.3.5.9, 3.13.9.4.6, 3.13.9.5.3)."""
    return Approach(speed_mps, timing, model.assumed_error_mps(speed_mps))


class Target(ABC):
    def __init__(self, goal: Goal, curve: Curve) -> None:
        self.goal, self.speed_mps, self.curve = goal, goal.speed_mps, curve
        self.guidance: Curve | None = None
        self.is_stop = goal.kind in (Kind.EOA, Kind.SVL, Kind.SR_END)  # Tables 9 and 11, not 8 and 10
        self.ends_authority = goal.kind in (Kind.EOA, Kind.SVL)
        # No braking limit counts below its floor. For EoA and SvL a release speed takes its place.
        self.floor = AT_REST if self.is_stop else ceiling_limits(goal.speed_mps)

    @abstractmethod
    def front_m(self, state: TrainState) -> float:
        """The front end that this target is supervised with."""

    def limits(self, run: Approach) -> Limits:
        """3.13.9.3.4.1, 3.13.9.3.5.1 and 4, 3.13.9.3.6.1"""
        speed, timing, _, _, _ = run
        sbi, ebi = self.interventions_m(run)
        permitted = sbi - speed * T_DRIVER_S
        if self.guidance:
            permitted = min(permitted, self.guidance.location_at(speed))
        limits = permitted - speed * timing.indication, permitted, sbi - speed * T_WARNING_S, sbi, ebi
        return tuple.__new__(Limits, limits)  # for speed

    def displayed_mps(self, front_m: float, run: Approach) -> tuple[float, float]:
        """The permitted and SBI speeds at a location (3.13.9.3.3.7 and 8, 3.13.9.3.5.5 to 8)."""
        ahead_m, gain_mps = self._until_braking(run)
        braking_m = front_m + ahead_m
        permitted = self.curve.speed_at(braking_m + run.speed_mps * T_DRIVER_S) - gain_mps
        if self.guidance:
            permitted = min(permitted, self.guidance.speed_at(front_m))
        return higher(permitted, self.speed_mps), self.curve.speed_at(braking_m) - gain_mps

    @abstractmethod
    def interventions_m(self, run: Approach) -> tuple[float, float]:
        """The locations of the SBI and the EBI."""

    @abstractmethod
    def _until_braking(self, run: Approach) -> tuple[float, float]:
        """The distance run and the speed gained from the SBI to the curve."""


class SbdTarget(Target):
    """The EoA."""

    def front_m(self, state: TrainState) -> float:
        return state.estimated_m

    def interventions_m(self, run: Approach) -> tuple[float, float]:
        return self.curve.location_at(run.speed_mps) - run.speed_mps * run.timing.bs1, inf  # 3.13.9.3.3.1

    def _until_braking(self, run: Approach) -> tuple[float, float]:
        return run.speed_mps * run.timing.bs1, 0.0


class EbdTarget(Target):
    """Every target but the EoA."""

    def front_m(self, state: TrainState) -> float:
        return state.max_safe_m

    def interventions_m(self, run: Approach) -> tuple[float, float]:
        """3.13.9.3.2.10 and 12, 3.13.9.3.3.2"""
        speed, (t_traction, t_berem, _, t_bs2, _), delta0, delta1, delta2 = run
        cut_off = higher(speed + delta0 + delta1, self.speed_mps)
        d_bec = higher(speed + delta0 + delta1 / 2, self.speed_mps) * t_traction
        d_bec += (cut_off + delta2 / 2) * t_berem
        ebi = self.curve.location_at(cut_off + delta2) - d_bec
        return ebi - speed * t_bs2, ebi

    def _until_braking(self, run: Approach) -> tuple[float, float]:
        speed, (t_traction, t_berem, _, t_bs2, _), delta0, delta1, delta2 = run
        d_be_display = (speed + delta0 + delta1 / 2) * t_traction
        d_be_display += (speed + delta0 + delta1 + delta2 / 2) * t_berem
        return speed * t_bs2 + d_be_display, delta0 + delta1 + delta2


def permitted_foot_m(target: Target, model: BrakeModel, timing: Timing) -> float:
    """Where the permitted speed has come down to the target speed (3.13.9.3.5.10)."""
    speed = target.goal.speed_mps
    return target.interventions_m(steady(model, speed, timing))[0] - speed * T_DRIVER_S
