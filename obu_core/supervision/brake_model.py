"""How this train brakes under these National Values, wherever it is (3.13.6)."""

from collections.abc import Callable, Iterable
from math import inf, nextafter
from typing import NamedTuple, TypeVar

from obu_core.baseline.supervision import V3_4_0, CsmInformation, SupervisionRules
from obu_core.national_values import NationalValues
from obu_core.supervision import conversion
from obu_core.supervision.fixed_values import (
    F41,
    GRAVITY_MPS2,
    M_ROTATING_MAX_PERCENT,
    M_ROTATING_MIN_PERCENT,
    T_BS2_LOCKED_S,
    T_INDICATION_MIN_S,
    T_WARNING_S,
)
from obu_core.train import BrakePosition, GammaModel, SpecialBrake, Steps, TrainData, step_value

_Choice = TypeVar("_Choice")


class Timing(NamedTuple):
    """The times between the supervision limits of a target, in s (3.13.9.3)."""

    traction: float  # after the EBI, while the traction still acts
    berem: float  # from then until the emergency brake has built up
    bs1: float  # from the SBI1 to the SBD
    bs2: float  # from the SBI2 to the EBI
    indication: float  # from the indication limit to the permitted limit


def combined(first: Steps, second: Steps, combine: Callable[[float, float], float]) -> Steps:
    """One step function out of two."""
    result = []
    for start in sorted({start for start, _ in first + second}):
        inside = nextafter(start, inf)
        result.append((start, combine(step_value(first, inside), step_value(second, inside))))
    return tuple(result)


def _best_match(choices: Iterable[tuple[SpecialBrake, _Choice]], in_use: SpecialBrake) -> _Choice:
    """The choice that counts on the most special brakes, but on none that is out of use."""
    usable = [(needed.bit_count(), choice) for needed, choice in choices if needed in in_use]
    return max(usable, key=lambda pair: pair[0])[1]


class BrakeModel:
    def __init__(
        self,
        train: TrainData,
        national: NationalValues,
        active: SpecialBrake,
        rules: SupervisionRules = V3_4_0,
    ) -> None:
        self.train, self.national, self._rules = train, national, rules
        brakes = train.brakes
        self._for_emergency = active & brakes.affect_emergency
        self._for_service = active & brakes.affect_service
        self.service_command = brakes.service_brake_command and national.q_nvsbtsmperm  # 3.13.10.4.9
        self.feedback = brakes.service_brake_feedback and national.q_nvsbfbperm  # A.3.10.2
        self._stopping_build_up_s = self._build_up_s()
        kto = conversion.KTO[train.brake_position] if train.is_lambda else 1.0
        self._slowing_build_up_s = (kto * self._stopping_build_up_s[0], kto * self._stopping_build_up_s[1])

    def safe(self, inhibited: SpecialBrake) -> Steps:
        """A_brake_safe (3.13.6.2.1.4)"""
        national = self.national
        if self.train.is_lambda:
            nominal = conversion.basic_deceleration(self._percentage)
            kr = step_value(national.m_nvkrint, self.train.length_m)
            return combined(nominal, self._kv(nominal), lambda deceleration, kv: kv * kr * deceleration)
        return tuple(
            (start, kdry[national.m_nvebcl] * (kwet + national.m_nvavadh * (1 - kwet)) * deceleration)
            for start, deceleration, kdry, kwet in self._gamma(self._for_emergency & ~inhibited).emergency
        )

    def service(self, inhibited: SpecialBrake) -> Steps:
        """A_brake_service (3.13.6.3.1.4)"""
        if self.train.is_lambda:
            return conversion.basic_deceleration(min(self._percentage, conversion.SERVICE_PERCENTAGE_MAX))
        return self._gamma(self._for_service & ~inhibited).service

    def normal_service(self, inhibited: SpecialBrake) -> Steps:
        """A_brake_normal_service (3.13.2.2.3.1.9 and 10)"""
        normal = self.train.brakes.normal_service
        models = normal.in_g if self.train.brake_position is BrakePosition.FREIGHT_G else normal.in_p
        at_zero = self.service(inhibited)[0][1]
        if at_zero <= normal.a_sb01:
            return models[0]
        return models[1] if at_zero <= normal.a_sb12 else models[2]

    def reduced_adhesion_mps2(self, additional_brake_active: bool) -> float:
        """The most that counts on a slippery rail (3.13.6.2.1.3)."""
        is_limit = self.csm_information(additional_brake_active) is None
        return self._a_maxredadh(additional_brake_active) if is_limit else inf

    def csm_information(self, additional_brake_active: bool) -> CsmInformation | None:
        """It is shown on a dry rail too (3.13.2.3.7.7). None if A_MAXREDADH is a deceleration."""
        return self._rules.asked_for_by(self._a_maxredadh(additional_brake_active))

    def _a_maxredadh(self, additional_brake_active: bool) -> float:
        """3.13.6.2.1.6"""
        if self.train.brake_position is not BrakePosition.PASSENGER_P:
            return self.national.a_nvmaxredadh3
        if additional_brake_active and self.train.brakes.adhesion_independent_brake:
            return self.national.a_nvmaxredadh1
        return self.national.a_nvmaxredadh2

    def gradient_mps2(self, per_mille: float) -> float:
        """A_gradient (3.13.4.3.2)"""
        rotating = self.train.rotating_mass_percent
        if rotating is None:
            rotating = M_ROTATING_MAX_PERCENT if per_mille > 0 else M_ROTATING_MIN_PERCENT
        return GRAVITY_MPS2 * per_mille / (1000 + 10 * rotating)

    def compensated_mps(self, error_mps: float) -> float:
        """V_delta0 for an inaccuracy of the speed (3.13.9.3.2.1)."""
        return 0.0 if self.national.q_nvinhsmicperm else error_mps

    def assumed_error_mps(self, speed_mps: float) -> float:
        """V_delta0 for the locations that must not depend on a measurement (3.13.9.3.5.9 b)."""
        return self.compensated_mps(F41.at(speed_mps))

    def timing(self, target_mps: float, unapplied: float = 1.0) -> Timing:
        """`unapplied` is the share of the service brake build up that the feedback leaves (A.3.10)."""
        brakes = self.train.brakes
        t_be, t_bs = self._slowing_build_up_s if target_mps else self._stopping_build_up_s
        bs1 = bs2 = t_bs * unapplied if self.service_command else 0.0  # 3.13.9.3.3.3 to 5
        if self.service_command and self.feedback:
            bs2 = max(bs2, T_BS2_LOCKED_S)  # 3.13.9.3.3.4.1
        traction = brakes.traction_cut_off_s  # 3.13.9.3.2.3
        if brakes.traction_cut_off_command:
            traction = max(traction - (T_WARNING_S + bs2), 0.0)
        indication = T_INDICATION_MIN_S if self.feedback else max(0.8 * t_bs, T_INDICATION_MIN_S)
        indication += self._rules.added_indication_s
        return Timing(traction, max(t_be - traction, 0.0), bs1, bs2, indication)

    @property
    def _percentage(self) -> int:
        return self.train.brake_percentage or 0

    def _gamma(self, in_use: SpecialBrake) -> GammaModel:
        return _best_match(((model.in_use, model) for model in self.train.brakes.gamma), in_use)

    def _build_up_s(self) -> tuple[float, float]:
        """T_be (3.13.6.2.2.3) and T_bs (3.13.6.3.2.4) for a target speed of zero."""
        train = self.train
        if not train.is_lambda:
            return (
                self._gamma(self._for_emergency).emergency_build_up_s,
                self._gamma(self._for_service).service_build_up_s,
            )
        emergency, service = (
            conversion.basic_build_up_s(table, train.brake_position, train.length_m)
            for table in (conversion.EMERGENCY_BUILD_UP, conversion.SERVICE_BUILD_UP)
        )
        own_times = (*train.brakes.lambda_service_build_up_s, (SpecialBrake.NONE, service))
        return self.national.m_nvktint * emergency, min(service, _best_match(own_times, self._for_service))

    def _kv(self, nominal: Steps) -> Steps:
        """Kv_int (3.13.6.2.1.8)"""
        if self.train.brake_position is not BrakePosition.PASSENGER_P:
            return self.national.m_nvkvint_freight
        kv = self.national.m_nvkvint_passenger
        a_ebmax = max(deceleration for start, deceleration in nominal if start <= self.train.max_speed_mps)
        if a_ebmax <= kv.a_nvp12:
            return kv.a
        if a_ebmax >= kv.a_nvp23:
            return kv.b
        share = (a_ebmax - kv.a_nvp12) / (kv.a_nvp23 - kv.a_nvp12)
        return combined(kv.a, kv.b, lambda a, b: a + share * (b - a))
