"""Finds a lever's axes and their ends by watching the user move it."""

from collections import deque
from collections.abc import Sequence
from enum import Enum, auto
from itertools import pairwise
from statistics import median

from dmi_app.desk.levers.setup import SHORTEST_TRAVEL, USUAL_DEAD_ZONE, WIDEST_DEAD_ZONE, Setup, Travel

_READINGS_AT_REST = 15
_NOISE_PER_STEP = 4  # from the usual change between two readings to the widest
_TRAVEL_OVER_NOISE = 4


class Stage(Enum):
    COAST = auto()
    POWER = auto()
    BRAKE = auto()
    DONE = auto()


class Calibration:
    def __init__(self, axes: Sequence[float]) -> None:
        self.stage = Stage.COAST
        self.found: Travel | None = None  # the longest movement of this stage, so that it need not be held
        self._recent = deque([axes], _READINGS_AT_REST)
        self._rests: list[tuple[float, float]] = []  # the place and the noise of each axis
        self._power: Travel | None = None
        self._brake: Travel | None = None

    def watch(self, axes: Sequence[float]) -> None:
        self._recent.append(axes)
        for axis, ((rest, noise), value) in enumerate(zip(self._rests, axes, strict=False)):
            travel, length = Travel(axis, rest, value, noise), abs(value - rest)
            # The lever is still at full power when the brake is asked for.
            is_power = self._power and self._power.axis == axis and self._power.share(axes)
            longest = abs(self.found.full - self.found.rest) if self.found else SHORTEST_TRAVEL
            if length >= max(longest, noise * _TRAVEL_OVER_NOISE) and not is_power:
                self.found = travel

    def go_on(self) -> None:
        """If nothing has moved, the device has no lever for this stage."""
        if self.stage is Stage.COAST:
            self._rests = [_rest(values) for values in zip(*self._recent, strict=False)]
        elif self.stage is Stage.POWER:
            self._power = self.found
        else:
            self._brake = self.found
        self.stage, self.found = Stage(self.stage.value + 1), None

    def apply_to(self, setup: Setup) -> bool:
        """False if nothing was moved at all; the setup then stays as it was."""
        if not (self._power or self._brake):
            return False
        setup.power, setup.brake = self._power, self._brake
        widest = max(USUAL_DEAD_ZONE, *(travel.jitter for travel in setup.travels))
        setup.dead_zone = round(min(widest, WIDEST_DEAD_ZONE), 2)
        return True


def _rest(values: Sequence[float]) -> tuple[float, float]:
    """Medians leave out the end of the movement that brought the lever here."""
    changes = [abs(after - before) for before, after in pairwise(values)]
    return median(values), min(max(values) - min(values), _NOISE_PER_STEP * median(changes or [0.0]))
