"""The Most Restrictive Speed Profile (3.13.7)."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from heapq import heappop, heappush
from math import inf
from typing import NamedTuple

from obu_core.supervision.fixed_values import HIGHEST_SPEED_MPS
from obu_core.track.values import Restriction, Track


def lowest_stretches(stretches: Sequence[tuple[float, float, float]]) -> list[tuple[float, int]]:
    """Where each of some (start, end, value) stretches takes over as the lowest, with its index.

    Together the stretches must cover the whole axis. Of equal values the first given wins.
    """
    waiting = sorted(((start, index) for index, (start, _, _) in enumerate(stretches)), reverse=True)
    begun: list[tuple[float, int]] = []
    changes: list[tuple[float, int]] = []
    for location in sorted({edge for start, end, _ in stretches for edge in (start, end)} - {inf}):
        while waiting and waiting[-1][0] <= location:
            index = waiting.pop()[1]
            heappush(begun, (stretches[index][2], index))
        while stretches[begun[0][1]][1] <= location:
            heappop(begun)
        if not changes or changes[-1][1] != begun[0][1]:
            changes.append((location, begun[0][1]))
    return changes


class Segment(NamedTuple):
    start_m: float
    end_m: float
    speed_mps: float
    source: str
    is_tsr: bool


class Mrsp:
    """Segments that cover the whole axis. Neighbours differ in speed."""

    def __init__(self, track: Track, train_length_m: float) -> None:
        restrictions = [
            *track.restrictions,
            *(Restriction(-inf, inf, *ceiling) for ceiling in track.ceilings),
            Restriction(-inf, inf, HIGHEST_SPEED_MPS, "highest speed of ETCS"),
        ]
        stretches = [
            (each.start_m, each.end_m + (train_length_m if each.train_length_delay else 0), each.speed_mps)
            for each in restrictions
        ]
        self._starts: list[float] = []
        ruling: list[Restriction] = []
        for start, index in lowest_stretches(stretches):
            if not ruling or abs(ruling[-1].speed_mps - restrictions[index].speed_mps) > 1e-9:
                self._starts.append(start)
                ruling.append(restrictions[index])
        self.segments = tuple(
            Segment(start, end, each.speed_mps, each.source, each.is_tsr)
            for start, end, each in zip(self._starts, [*self._starts[1:], inf], ruling, strict=True)
        )

    def index_at(self, location_m: float) -> int:
        return bisect_right(self._starts, location_m) - 1

    def at(self, location_m: float) -> Segment:
        return self.segments[self.index_at(location_m)]

    def before(self, location_m: float) -> Segment:
        """The segment that leads up to a location."""
        return self.segments[bisect_left(self._starts, location_m) - 1]

    def lowest(self, from_m: float, to_m: float) -> Segment:
        """The slowest segment between two locations, both included."""
        first = bisect_right(self._starts, from_m) - 1
        segment = self.segments[first]
        if to_m < segment.end_m:
            return segment
        return min(self.segments[first : self.index_at(to_m) + 1], key=lambda each: each.speed_mps)
