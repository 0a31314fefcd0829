"""The way that the train has run, thinned out for drawing."""

from bisect import bisect_left
from collections.abc import Sequence
from math import nan

import numpy as np
from numpy.typing import NDArray

from dmi_app.world.sample import Sample
from obu_core.terms import CYCLE_MS, KMH

Column = NDArray[np.float64]
TIME_MS, FRONT_M, SPEED_KMH, MIN_SAFE_M, MAX_SAFE_M, PERMITTED_KMH, BRAKED_KMH = range(7)
_EVERY = 3  # cycles
_MOST_POINTS = 600


class Trace:
    def __init__(self) -> None:
        self._points: Column = np.empty((0, BRAKED_KMH + 1))
        self._latest = self._points
        self._seen: list[Sample] = []

    def keep_common_past(self, samples: Sequence[Sample]) -> None:
        """After a rewind or a restart. From where two runs part, they share no sample."""
        both = range(min(len(self._seen), len(samples)))
        del self._seen[bisect_left(both, True, key=lambda at: self._seen[at] is not samples[at]) :]
        self._points = self._points[self._points[:, TIME_MS] <= len(self._seen) * CYCLE_MS]
        self._latest = self._points[:0]

    def catch_up(self, samples: Sequence[Sample]) -> None:
        """A train that stands adds nothing."""
        seen = len(self._seen)
        new = range(seen + -seen % _EVERY, len(samples), _EVERY)
        moved = [samples[at] for at in new if at == 0 or samples[at].front_m != samples[at - _EVERY].front_m]
        self._seen += samples[seen:]
        if moved:
            self._points = np.concatenate((self._points, np.array([_point(sample) for sample in moved])))
        if samples:
            self._latest = np.array([_point(samples[-1])])

    def extent_m(self) -> tuple[float, float]:
        fronts_m = np.concatenate((self._points, self._latest))[:, FRONT_M] if self._seen else np.zeros(1)
        return float(fronts_m.min()), float(fronts_m.max())

    def within(self, low_m: float, high_m: float) -> Column:
        """One row for each column. It runs from the first point in the stretch to the last."""
        fronts_m = self._points[:, FRONT_M]
        (inside,) = np.nonzero((fronts_m >= low_m) & (fronts_m <= high_m))
        if not len(inside):
            return self._latest.T
        first, last = max(0, inside[0] - 1), inside[-1] + 2
        points = self._points[first : last : 1 + (last - first) // _MOST_POINTS]
        return (np.concatenate((points, self._latest)) if last > len(fronts_m) else points).T

    def moment_at(self, location_m: float, tolerance_m: float) -> int | None:
        """When the train was nearest to a place; the last time, if it has been there twice."""
        points = np.concatenate((self._points, self._latest))[::-1]
        if not len(points):
            return None
        distances_m = np.abs(points[:, FRONT_M] - location_m)
        nearest = int(distances_m.argmin())
        return int(points[nearest, TIME_MS]) if distances_m[nearest] <= tolerance_m else None


def _point(sample: Sample) -> tuple[float, ...]:
    speed_kmh = sample.speed_mps / KMH
    return (
        sample.time_ms,
        sample.front_m,
        speed_kmh,
        sample.front_m + sample.min_safe_m,
        sample.front_m + sample.max_safe_m,
        nan if sample.permitted_kmh is None else sample.permitted_kmh,
        speed_kmh if sample.braking else nan,
    )
