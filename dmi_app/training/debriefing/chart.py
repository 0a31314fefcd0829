"""The geometry of the debrief's speed charts. The template draws it as SVG."""

from collections.abc import Callable, Sequence
from itertools import groupby
from math import ceil, floor, log10
from typing import NamedTuple

from dmi_app.training.logbook import Point

WIDTH, HEIGHT = 1000, 250  # of the area inside the axes
_TICKS_ACROSS, _TICKS_UP = 10, 5


class Axis(NamedTuple):
    low: float
    high: float
    step: float

    def share(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low)

    def ticks(self) -> list[float]:
        count = round((self.high - self.low) / self.step)
        return [round(self.low + number * self.step, 6) for number in range(count + 1)]


class Chart:
    def __init__(self, points: Sequence[Point], along: Callable[[int, float], float], least: float) -> None:
        """`along` turns a time and a place into the value across; the axis spans at least `least`."""
        self._points, self.along = points, along
        values = [along(point.time_ms, point.front_m) for point in points]
        self.across = _axis(min(values), max(*values, min(values) + least), _TICKS_ACROSS)
        fastest_kmh = max(max(point.speed_kmh, point.intervention_kmh or 0) for point in points)
        self.up = _axis(0, fastest_kmh * 1.1 + 10, _TICKS_UP)

    def x(self, value: float) -> float:
        return round(min(1.0, max(0.0, self.across.share(value))) * WIDTH, 1)

    def y(self, speed_kmh: float) -> float:
        return round((1 - self.up.share(speed_kmh)) * HEIGHT, 1)

    def covers(self, first: float, last: float) -> bool:
        return last >= self.across.low and first <= self.across.high

    def path(self, speed: str) -> str:
        """Of one of a Point's speeds, with a gap wherever there is none."""
        stretches = groupby(self._points, lambda point: getattr(point, speed) is not None)
        return "".join(
            "M" + " ".join(f"{self._x_of(point)},{self.y(getattr(point, speed))}" for point in stretch)
            for exists, stretch in stretches
            if exists
        )

    def brake_bands(self) -> list[tuple[float, float]]:
        """The left edge and the width of each stretch in which the on-board braked."""
        stretches = groupby(self._points, lambda point: point.braking)
        spans = [[self._x_of(point) for point in stretch] for braking, stretch in stretches if braking]
        return [(min(span), max(2.0, round(max(span) - min(span), 1))) for span in spans]

    def _x_of(self, point: Point) -> float:
        return self.x(self.along(point.time_ms, point.front_m))


def _axis(low: float, high: float, ticks: int) -> Axis:
    rough = (high - low) / ticks
    power = 10.0 ** floor(log10(rough))
    step = next(factor * power for factor in (1, 2, 5, 10) if factor * power >= rough)
    return Axis(floor(low / step) * step, ceil(high / step) * step, step)
