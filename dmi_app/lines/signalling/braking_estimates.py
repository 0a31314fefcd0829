"""Rough figures for how a train brakes on a line, always on the cautious side."""

from math import sqrt

from dmi_app.lines.engineering.layout import Layout
from dmi_app.lines.plan import value_at, values_over
from dmi_app.world.train.motion import GRAVITY_MPS2
from dmi_app.world.train.vehicles import Vehicle
from obu_core.calculations import BrakeModel
from obu_core.terms import KMH
from obu_core.train import SpecialBrake

_LEAST_MPS2 = 0.02
_SHARE_OF_CURVE = 0.8
_DOUBT_M = 30  # the confidence interval


class Braking:
    def __init__(self, layout: Layout, vehicle: Vehicle) -> None:
        self._layout, self._vehicle = layout, vehicle
        self._models = [
            (start_m, BrakeModel(vehicle.data, values, SpecialBrake.ALL))
            for start_m, values in layout.plan.national
        ]
        self._safe = [(start_m, model.safe(SpecialBrake.NONE)) for start_m, model in self._models]
        self._slippery = [at_m for at_m, packet in layout.plan.own_packets(71) if not packet["M_ADHESION"]]

    def supervised_mps2(self, location_m: float, per_mille: int, top_mps: float) -> float:
        """The least deceleration that the on-board counts on up to this speed (3.13.6.2.1.3)."""
        model = value_at(self._models, location_m)
        brake_mps2 = min(mps2 for from_mps, mps2 in value_at(self._safe, location_m) if from_mps <= top_mps)
        if self._slippery and self._slippery[0] <= location_m:
            brake_mps2 = min(brake_mps2, model.reduced_adhesion_mps2(additional_brake_active=False))
        return brake_mps2 + model.gradient_mps2(per_mille)

    def below_curves_mps(self, from_m: int, target_m: int, target_mps: float) -> float:
        """A speed that is below the permitted speed curve of a target."""
        top_mps = min(self._vehicle.data.max_speed_mps, value_at(self._layout.speeds_kmh, from_m) * KMH)
        supervised_mps2 = self.supervised_mps2(from_m, self._steepest(from_m, target_m), top_mps)
        mps2 = max(_LEAST_MPS2, supervised_mps2 * _SHARE_OF_CURVE)
        lag_s = sum(value_at(self._models, from_m).timing(0.0))
        return max(target_mps, _speed_mps(target_m - from_m - _DOUBT_M, target_mps, mps2, lag_s))

    def stoppable_mps(self, from_m: int, stop_m: int) -> float:
        """The speed from which the service brake really stops the train in time."""
        vehicle = self._vehicle
        mps2 = vehicle.service_brake_mps2 + min(0, self._steepest(from_m, stop_m)) * GRAVITY_MPS2 / 1000
        return _speed_mps(stop_m - from_m, 0.0, max(_LEAST_MPS2, mps2), vehicle.brake_ramp_s)

    def _steepest(self, from_m: int, to_m: int) -> int:
        return min(values_over(self._layout.gradients, from_m - self._vehicle.data.length_m, to_m))


def _speed_mps(distance_m: float, target_mps: float, mps2: float, lag_s: float) -> float:
    lag_mps = mps2 * lag_s
    return sqrt(lag_mps**2 + target_mps**2 + 2 * mps2 * max(0, distance_m)) - lag_mps
