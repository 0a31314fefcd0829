"""Odometry whose error is repeatable and always inside the doubt that it states."""

from obu_core.data_classes import mutable
from obu_core.interfaces import Odometry

_SLIP = 0.08  # how much faster slipping wheels turn than the train runs


@mutable
class Odometer:
    """`error` and `doubt` are shares of the distance run. Subset-041 would allow a doubt of 5 %."""

    error: float = 0.004
    doubt: float = 0.02
    slipping: bool = False
    reading: Odometry = Odometry()

    def measure(self, distance_m: float, speed_mps: float, acceleration_mps2: float) -> Odometry:
        position_m, last_mps, last_mps2, doubt_m, _ = self.reading
        if distance_m or last_mps or last_mps2:
            slip = _SLIP if self.slipping else 0.0
            position_m += distance_m * (1.0 + self.error + slip)
            doubt_m += abs(distance_m) * (self.doubt + slip)
            values = position_m, speed_mps * (1.0 + slip), acceleration_mps2, doubt_m, abs(speed_mps) * slip
            self.reading = tuple.__new__(Odometry, values)  # twice as fast as the constructor
        return self.reading
