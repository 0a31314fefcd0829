"""Service brake feedback: a brake that the driver already applies needs less time to build up (A.3.10)."""

from math import inf

# Below the reference pressure p0, in kPa (A.3.10.4.3 to 5)
_BRAKING_KPA = 30
_LOCKING_KPA = 60
_FULL_SERVICE_KPA = 150


def main_pipe_kpa(measured_kpa: float, cylinder_k1: float | None) -> float:
    """A.3.10.3"""
    return min(measured_kpa if cylinder_k1 is None else 500 - measured_kpa / cylinder_k1, 550.0)


class ReferencePressure:
    """p0, the pressure when not braking (A.3.10.4.9)."""

    def __init__(self) -> None:
        self.kpa: float | None = None
        self._stable_kpa = 0.0
        self._since_ms = 0

    def follow(self, now_ms: int, kpa: float) -> None:
        if self.kpa is None:
            if kpa < 400 or abs(kpa - self._stable_kpa) > 20:
                self._stable_kpa, self._since_ms = kpa, now_ms
            elif now_ms - self._since_ms >= 3000:
                self.kpa, self._since_ms = kpa, now_ms
        elif now_ms - self._since_ms >= 1000:
            self._since_ms = now_ms
            if kpa > self.kpa:
                self.kpa += 1.5
            elif self.kpa > kpa >= self.kpa - _BRAKING_KPA:
                self.kpa -= 0.5


class Feedback:
    """A.3.10.4.8"""

    def __init__(self) -> None:
        self._reference = ReferencePressure()
        self._drop_kpa = 0.0  # how far the pressure is below p0
        self.reset()

    def reset(self) -> None:
        """Back to the whole build up time."""
        self.started = False
        self.unapplied = 1.0  # T_bs_feedback / T_bs; zero once locked

    def measure(self, now_ms: int, kpa: float) -> None:
        self._reference.follow(now_ms, kpa)
        if self._reference.kpa is not None:
            self._drop_kpa = self._reference.kpa - kpa

    def follow(self) -> None:
        """Called in each cycle in which the feedback acts."""
        if not self.unapplied or self._drop_kpa >= _LOCKING_KPA:
            self.started, self.unapplied = True, 0.0
        elif self.started or self._drop_kpa >= _BRAKING_KPA:
            self.started, self.unapplied = True, min(1 - self._drop_kpa / _FULL_SERVICE_KPA, 1.0)


class DisplayLock:
    """A displayed value that the feedback must not raise (3.13.10.4.8.1 and A.3.10.4 of 3.6.0)."""

    def __init__(self) -> None:
        self._shown, self._locked = inf, False

    def shown(self, calculated: float, shortened: bool) -> float:
        """`shortened` tells that the feedback has just reduced the build up time."""
        self._locked = (self._locked or shortened) and calculated >= self._shown
        if not self._locked:
            self._shown = calculated
        return self._shown
