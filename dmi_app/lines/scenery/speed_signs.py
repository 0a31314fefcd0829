"""The speed boards that a human driver sees: round figures, and few of them."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import ceil

from dmi_app.lines.plan import WITHOUT_AUTHORITY, Plan, changes_only, value_at
from dmi_app.world.trackside.scenery import Board, BoardKind
from obu_core.terms import KMH

_IN_SIGHT_M = 40  # of the standing train
_AFTER_BORDER_M = 30
_SHORTEST_RISE_M = 200
_BRAKING_MPS2, _REACTION_S = 0.4, 6.0  # of a freight train


def speed_signs(plan: Plan, told: Sequence[tuple[float, float]]) -> Iterator[Board]:
    """`told` is what the automatic driver goes by. A human needs that where the cab shows no speed."""
    profile = _profile(plan, [(int(at_m), mps) for at_m, mps in told])
    first_m = plan.start_m + _IN_SIGHT_M
    for (_, before_kmh), (at_m, kmh) in pairwise(profile):
        yield Board(at_m, BoardKind.SPEED, str(kmh))
        if kmh < before_kmh:
            warned_m = max(first_m + _IN_SIGHT_M, at_m - _braking_m(before_kmh, kmh))
            if warned_m < at_m and not plan.levels_over(warned_m, at_m).isdisjoint(WITHOUT_AUTHORITY):
                yield Board(warned_m, BoardKind.SPEED_AHEAD, str(kmh))
    for at_m in (first_m, *(border_m + _AFTER_BORDER_M for border_m, _ in plan.levels[1:])):
        is_shown = any(abs(start_m - at_m) <= _IN_SIGHT_M for start_m, _ in profile[1:])
        if plan.level_at(at_m) in WITHOUT_AUTHORITY and not is_shown:
            yield Board(at_m, BoardKind.SPEED, str(value_at(profile, at_m)))


def _profile(plan: Plan, told: Sequence[tuple[int, float]]) -> Sequence[tuple[int, int]]:
    steps: list[tuple[int, int]] = []
    for at_m in sorted({at_m for at_m, _ in (*plan.speeds_kmh, *told)}):
        is_unfitted = plan.level_at(at_m) in WITHOUT_AUTHORITY
        kmh = _rounded(value_at(told, at_m) / KMH) if is_unfitted else value_at(plan.speeds_kmh, at_m)
        if steps[1:] and steps[-2][1] < steps[-1][1] > kmh and at_m - steps[-1][0] < _SHORTEST_RISE_M:
            steps.pop()
        if not steps or steps[-1][1] != kmh:
            steps.append((at_m, kmh))
    return changes_only(steps)


def _rounded(kmh: float) -> int:
    """A speed that ETCS can give stays; any other goes down to tens."""
    whole = round(kmh, 6)
    return max(5, int(whole if whole % 5 == 0 else whole // 10 * 10))


def _braking_m(from_kmh: int, to_kmh: int) -> int:
    from_mps, to_mps = from_kmh * KMH, to_kmh * KMH
    return 50 * ceil(((from_mps**2 - to_mps**2) / (2 * _BRAKING_MPS2) + from_mps * _REACTION_S) / 50)
