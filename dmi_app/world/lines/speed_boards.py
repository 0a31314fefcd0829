"""The speeds that a driver reads beside the track, where ETCS does not show them."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import sqrt

from dmi_app.world.lines.plan import Plan, between, value_at
from obu_core.terms import KMH, Level

_WITHOUT_AUTHORITY = (Level.L0, Level.LNTC)
_BORDER_ZONE_M = 50
_SLOWEST_ENTRY_MPS = 15 * KMH
# Below the permitted speed curve of a freight train on a steep descent.
_CAUTIOUS_MPS2 = 0.15
_CAUTIOUS_LAG_S = 25.0


def speed_boards(
    plan: Plan, speeds_kmh: Sequence[tuple[int, int]], end_of_authority_m: Callable[[int], int]
) -> tuple[tuple[float, float], ...]:
    """The line speeds, lowered at each entry into ETCS to what its braking curves allow (5.10.3.2.4)."""
    boards = {start_m: kmh * KMH for start_m, kmh in speeds_kmh}
    for (_, before), (border_m, after) in pairwise(plan.levels):
        if before.level in _WITHOUT_AUTHORITY and after.level not in _WITHOUT_AUTHORITY:
            end_m = end_of_authority_m(border_m)
            targets = [(start_m, kmh * KMH) for start_m, kmh in between(speeds_kmh, border_m, end_m)]
            targets += [(area.start_m, 0.0) for area in plan.areas if area.end_m > border_m]
            entry_mps = min(
                _cautious_speed(at_m - border_m, speed) for at_m, speed in [*targets, (end_m, 0.0)]
            )
            for at_m in (border_m, border_m + _BORDER_ZONE_M):
                boards[at_m] = value_at(speeds_kmh, at_m) * KMH
            boards[border_m] = min(boards[border_m], max(entry_mps, _SLOWEST_ENTRY_MPS))
    return tuple(sorted(boards.items()))


def _cautious_speed(distance_m: float, target_mps: float) -> float:
    lag_mps = _CAUTIOUS_MPS2 * _CAUTIOUS_LAG_S
    return max(
        target_mps, sqrt(lag_mps**2 + target_mps**2 + 2 * _CAUTIOUS_MPS2 * max(0, distance_m)) - lag_mps
    )
