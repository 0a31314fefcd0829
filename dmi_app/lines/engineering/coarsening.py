"""Merges the steps of a speed or gradient profile to the safe side, where a packet cannot hold them all."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from math import inf
from typing import NamedTuple

from dmi_app.lines.plan import changes_only


class Window(NamedTuple):
    """A stretch that one packet must describe, and how many changes it can tell."""

    from_m: int
    to_m: int
    most: int


def coarsened(profile: Sequence[tuple[int, int]], windows: Iterable[Window]) -> tuple[tuple[int, int], ...]:
    """Nowhere higher than the profile. All authorities use the same result, so none brings a surprise."""
    steps = list(changes_only(profile))
    for from_m, to_m, most in windows:
        while True:
            first, last = max(1, bisect_right(steps, (from_m, inf))), bisect_left(steps, (to_m, -inf))
            if last - first <= most:
                break
            steps[first - 1 : last] = _with_fewer(steps, first, last, (last - first - most + 3) // 4)
    return changes_only(steps)


def _with_fewer(steps: list[tuple[int, int]], first: int, last: int, count: int) -> list[tuple[int, int]]:
    """The steps from the one before `first` up to `last`, without some of the changes that matter least."""

    def loss(index: int) -> float:
        (before_m, before), (start_m, value) = steps[index - 1 : index + 1]
        end_m = steps[index + 1][0] if index + 1 < len(steps) else inf
        if value > before:
            return (value - before) * (end_m - start_m)
        return (before - value) * (start_m - before_m)

    dropped: set[int] = set()
    for index in sorted(range(first, last), key=loss)[:count]:
        if dropped.isdisjoint((index - 1, index + 1)):  # a neighbour's loss is no longer what it was
            dropped.add(index)
    kept = [steps[first - 1]]
    for index in range(first, last):
        if index in dropped:
            kept[-1] = kept[-1][0], min(kept[-1][1], steps[index][1])
        else:
            kept.append(steps[index])
    return kept
