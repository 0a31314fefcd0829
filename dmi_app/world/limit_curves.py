"""The MRSP and the supervision limits over the on-board's axis, for charts and recordings."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import pairwise
from math import inf, isfinite
from operator import itemgetter
from typing import NamedTuple

from obu_core.calculations import Plan, sample_limits
from obu_core.terms import KMH

Speeds = dict[str, list[float | None]]  # in km/h, by their names in the SRS; None where there is none
Corner = tuple[float, float | None]  # a location, and the speed there

_EDGE_M = 0.01
_STEP_M = 20
_BEHIND_M = 200  # a train may roll back
_AHEAD_M = 60_000
_TOLERANCE_KMH = 0.2


class KeptCurves(NamedTuple):
    """Each limit as straight pieces between corners."""

    from_m: float
    to_m: float
    curves: tuple[tuple[str, tuple[Corner, ...]], ...]

    def serves(self, front_m: float) -> bool:
        return self.from_m <= front_m <= (self.from_m + self.to_m) / 2

    def corners_m(self) -> list[float]:
        return [at_m for _, corners in self.curves for at_m, _ in corners]

    def speeds_at(self, locations_m: Sequence[float]) -> Speeds:
        return {name: [_speed_at(corners, at_m) for at_m in locations_m] for name, corners in self.curves}


class PlannedCurves(NamedTuple):
    """Worked out by the core, as finely as they are asked for."""

    plan: Plan

    def corners_m(self) -> list[float]:
        steps_m = [step.start_m + side for step in self.plan.mrsp.segments for side in (-_EDGE_M, _EDGE_M)]
        return [*steps_m, *self._ends_m()]

    def speeds_at(self, locations_m: Sequence[float]) -> Speeds:
        sampled = sample_limits(self.plan, locations_m)
        sampled["SBI"] = [
            min(inf if first is None else first, inf if second is None else second)
            for first, second in zip(sampled["SBI1"], sampled["SBI2"], strict=True)
        ]
        end_m = max(self._ends_m(), default=inf)
        return {
            name: [
                None if mps is None or mps == inf or at_m > end_m else mps / KMH
                for at_m, mps in zip(locations_m, sampled[name], strict=True)
            ]
            for name in ("MRSP", "I", "P", "W", "SBI", "EBI")
        }

    def kept(self, front_m: float) -> KeptCurves:
        from_m, to_m = front_m - _BEHIND_M, front_m + _AHEAD_M
        corners_m = [at_m for at_m in self.corners_m() if at_m > from_m and isfinite(at_m)]
        last_m = min(to_m, max(corners_m, default=from_m))  # nothing changes beyond it
        grid_m = range(round(from_m), round(last_m) + 2 * _STEP_M, _STEP_M)
        locations_m = sorted(at_m for at_m in {*grid_m, *corners_m, to_m} if at_m <= to_m)
        speeds = self.speeds_at(locations_m)
        return KeptCurves(from_m, to_m, tuple((name, _corners(locations_m, speeds[name])) for name in speeds))

    def _ends_m(self) -> list[float]:
        return [end_m for end_m in (self.plan.eoa_m, self.plan.svl_m) if end_m is not None]


Curves = PlannedCurves | KeptCurves


def _corners(locations_m: Sequence[float], speeds_kmh: Sequence[float | None]) -> tuple[Corner, ...]:
    """Leaves out each point that a straight piece passes within the tolerance. A ceiling stays exact."""
    points = list(zip(locations_m, speeds_kmh, strict=True))
    kept, lowest, highest = points[:1], -inf, inf  # the slopes that suit all points since the last corner
    was_level = False
    for before, (at_m, kmh) in pairwise(points):
        if kmh is None or before[1] is None:
            if kmh is not before[1]:
                kept += [before, (at_m, kmh)]
                lowest, highest = -inf, inf
            continue
        is_level = kmh == before[1]
        if is_level != was_level or not lowest <= _slope(kept[-1], at_m, kmh) <= highest:
            kept.append(before)
            lowest, highest = -inf, inf
        was_level = is_level
        slope, slack = _slope(kept[-1], at_m, kmh), _TOLERANCE_KMH / (at_m - kept[-1][0])
        lowest, highest = max(lowest, slope - slack), min(highest, slope + slack)
    rounded = ((round(at_m, 2), None if kmh is None else round(kmh, 2)) for at_m, kmh in (*kept, points[-1]))
    return tuple(dict.fromkeys(rounded))


def _slope(corner: Corner, at_m: float, kmh: float) -> float:
    return (kmh - (corner[1] or 0.0)) / (at_m - corner[0])


def _speed_at(corners: Sequence[Corner], at_m: float) -> float | None:
    after = bisect_right(corners, at_m, key=itemgetter(0))
    if after and corners[after - 1][0] == at_m:
        return corners[after - 1][1]
    if not 0 < after < len(corners):
        return None
    (from_m, first), (to_m, second) = corners[after - 1 : after + 1]
    if first is None or second is None:
        return None
    return first + (second - first) * (at_m - from_m) / (to_m - from_m)
