"""The train itself: its controls, and how traction, brakes and gravity move it."""

from dmi_app.world.train.equipment import Device, Equipment
from dmi_app.world.train.vehicles import Vehicle
from obu_core.interfaces import Cab, Direction, TrainCommands, TrainSignals
from obu_core.terms import CYCLE_MS

CYCLE_S = CYCLE_MS / 1000
GRAVITY_MPS2 = 9.81 / 1.06  # rotating masses add 6 % to the inertia
_SLOPE_MPS2 = -GRAVITY_MPS2 / 1000  # of one per mille
_HALF_CYCLE_S = CYCLE_S / 2
_ROLLING_RESISTANCE_MPS2 = 0.01
_TRACTION_RAMP = CYCLE_S / 2.0  # of full power in a cycle: it comes in 2 s, and goes in 0.5 s
_TRACTION_CUT = CYCLE_S / 0.5
_SLIPPERY_RAIL_MPS2 = 0.45
_CRUISE_BRAKE_SHARE = 0.5  # of the service brake, to come down to the set speed
FULL_SERVICE_BAR = 3.8
_HIGHEST_BAR = 4.4  # what an emergency brake gives beyond this comes from brakes without cylinders
_THRUST = {Direction.FORWARD: 1, Direction.NEUTRAL: 0, Direction.BACKWARD: -1}


def clamp(value: float, low: float, high: float) -> float:
    """Several times as fast as `min` and `max`, which counts in what runs every cycle."""
    return low if value < low else high if value > high else value


class Train:
    """Positions and speeds are those of the balise antenna, and positive when cab A leads."""

    def __init__(self, vehicle: Vehicle, position_m: float = 0.0) -> None:
        self.vehicle = vehicle
        self.position_m = position_m
        self.speed_mps = 0.0
        self.acceleration_mps2 = 0.0
        self.lever = -1.0  # from -1, the full service brake, to +1, full power
        self.signals = TrainSignals()
        self._cruise_mps: float | None = None  # as in the signals, but quicker to reach
        self.facing = 1  # +1 if cab A was the last one open, else -1
        # Once the emergency brake has stopped it, the lever must leave power first (Subset-034 2.3.3.3.3).
        self.traction_locked = False
        self.slippery_rail = False
        self.equipment = Equipment()
        self.wrecked = False
        self.traction_mps2 = 0.0
        self.brake_mps2 = 0.0
        self._is_parked: bool | None = None  # braked since the first cycle; None before it
        self.length_m = vehicle.data.length_m
        self.sheet = vehicle.data  # what the train is, whatever the driver has entered
        fitted = vehicle.configuration
        self._to_front_m = {1: fitted.antenna_to_cab_a_m, -1: -fitted.antenna_to_cab_b_m}
        self._slope_mps2 = 0.0
        self._thrust = 0.0  # the way that power would move the train
        self._work_out_forces()

    @property
    def front_m(self) -> float:
        return self.position_m + self._to_front_m[self.facing]

    @property
    def brake_bar(self) -> float:
        """In the brake cylinders, as the gauge shows it."""
        bar = FULL_SERVICE_BAR * self.brake_mps2 / self.vehicle.service_brake_mps2
        return round(clamp(bar, FULL_SERVICE_BAR if self._is_parked else 0.0, _HIGHEST_BAR), 1)

    def set_device(self, device: Device, on: bool) -> None:
        self.equipment = self.equipment._replace(**{device.value: on})

    def leading_end_m(self, way: int) -> float:
        """The end that leads when the train moves towards greater (+1) or smaller (-1) positions."""
        if way > 0 or self.facing < 0:
            return self.position_m + self._to_front_m[way]
        return self.front_m - self.length_m

    def wreck(self, position_m: float) -> None:
        self.position_m, self.speed_mps, self.acceleration_mps2, self.wrecked = position_m, 0.0, 0.0, True

    def set_signals(self, signals: TrainSignals) -> None:
        if signals.cab is not Cab.NONE:
            self.facing = 1 if signals.cab is Cab.A else -1
        # With its desk closed a sleeping or passively shunted engine is moved by another one.
        driven = signals.cab is not Cab.NONE or signals.sleeping or signals.passive_shunting
        self._thrust = float(self.facing * _THRUST[signals.direction] if driven else 0)
        self.signals = signals._replace(traction=self._thrust != 0)

    def move_lever(self, position: float) -> None:
        """To apply the brake cancels the cruise control. To release it does not."""
        if position < min(self.lever, 0.0):
            self.set_cruise_control(None)
        self.lever = position

    def set_cruise_control(self, speed_mps: float | None) -> None:
        """It takes up the power of a moving train, and leaves none behind. It starts no train by itself."""
        if speed_mps == self._cruise_mps:
            return
        if speed_mps is None:
            self.lever = min(self.lever, 0.0)
        elif self._cruise_mps is None and self.speed_mps:
            self.lever = 1.0
        self._cruise_mps, self.signals = speed_mps, self.signals._replace(set_speed_mps=speed_mps)

    def lever_for(self, acceleration_mps2: float) -> float:
        """The lever position that gives this change of speed in the chosen direction: a driver's feel."""
        if self.speed_mps != self._forces_at_mps:
            self._work_out_forces()
        needed = acceleration_mps2 + self._resistance_mps2 - self._slope_mps2 * self._thrust
        most = self._full_traction_mps2 if needed > 0.0 else self.vehicle.service_brake_mps2
        return 1.0 if needed > most else -1.0 if needed < -most else needed / most

    def move(self, commands: TrainCommands, per_mille: float) -> float:
        """Runs one cycle on a gradient that rises towards greater positions. Returns the distance run."""
        before = self.speed_mps
        if before != self._forces_at_mps:
            self._work_out_forces()
        self._work_brake_and_traction(commands)
        traction, brake = self.traction_mps2, self.brake_mps2
        if self.slippery_rail:
            traction, brake = min(traction, _SLIPPERY_RAIL_MPS2), min(brake, _SLIPPERY_RAIL_MPS2)
        self._slope_mps2 = slope = per_mille * _SLOPE_MPS2
        unbraked = before + (traction * self._thrust + slope) * CYCLE_S
        # Friction works against the movement and can stop it, but never turns it round.
        lost = (brake + self._resistance_mps2) * CYCLE_S
        after = unbraked - lost if unbraked > lost else unbraked + lost if unbraked < -lost else 0.0
        if self.wrecked:
            after = 0.0
        self.speed_mps, self.acceleration_mps2 = after, (after - before) / CYCLE_S
        distance_m = (before + after) * _HALF_CYCLE_S
        self.position_m += distance_m
        return distance_m

    def _work_brake_and_traction(self, commands: TrainCommands) -> None:
        vehicle = self.vehicle
        lever = self.lever if self._cruise_mps is None else self._cruise(self._cruise_mps, commands)
        full_brake = vehicle.service_brake_mps2
        traction = brake = 0.0
        in_emergency = commands.emergency_brake
        self.traction_locked = lever > 0.0 and (self.traction_locked or (in_emergency and not self.speed_mps))
        if in_emergency:
            brake = full_brake = vehicle.emergency_brake_mps2
        elif commands.service_brake:
            brake = full_brake
        elif lever < 0.0:
            brake = -lever * full_brake
        elif self._thrust and not commands.traction_cut_off and not self.traction_locked:
            equipment = self.equipment
            if (equipment.pantograph and equipment.main_switch) or self.signals.cab is Cab.NONE:  # or hauled
                traction = lever * self._full_traction_mps2
        if self._is_parked is not False:
            self._is_parked = brake >= vehicle.service_brake_mps2
        if brake != self.brake_mps2:
            most = full_brake * CYCLE_S / vehicle.brake_ramp_s
            self.brake_mps2 = clamp(brake, self.brake_mps2 - most, self.brake_mps2 + most)
        if traction != (now := self.traction_mps2):
            full = vehicle.traction_mps2
            low, high = now - full * _TRACTION_CUT, now + full * _TRACTION_RAMP
            self.traction_mps2 = low if traction < low else high if traction > high else traction

    def _cruise(self, set_mps: float, commands: TrainCommands) -> float:
        """What the cruise control asks for, as a position of the lever. The real lever limits its power."""
        if commands.service_brake or commands.emergency_brake:
            self.set_cruise_control(None)
            return self.lever
        vehicle = self.vehicle
        speed_mps = self.speed_mps * self._thrust if self._thrust else abs(self.speed_mps)
        settling_s = 1.0 + vehicle.brake_ramp_s / 2  # time enough to release the brake
        wanted_mps2 = max(
            (set_mps - speed_mps) / settling_s, -vehicle.service_brake_mps2 * _CRUISE_BRAKE_SHARE
        )
        return min(self.lever, self.lever_for(wanted_mps2))

    def _work_out_forces(self) -> None:
        """Those that depend on the speed alone."""
        vehicle, speed = self.vehicle, abs(self.speed_mps)
        most_mps2, power = vehicle.traction_mps2, vehicle.power_w_per_kg
        self._full_traction_mps2 = power / speed if speed * most_mps2 > power else most_mps2
        self._resistance_mps2 = _ROLLING_RESISTANCE_MPS2 + vehicle.air_drag_per_m * speed * speed
        self._forces_at_mps = self.speed_mps
