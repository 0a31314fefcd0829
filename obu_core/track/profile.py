"""Values that hold over stretches of track (3.6.3.2)."""

from collections.abc import Iterable, Iterator
from math import inf
from typing import Generic, NamedTuple, TypeVar

from obu_core.acceptance.information import Information, Origin
from obu_core.language import Record

T = TypeVar("T")

_ROUNDING_M = 1e-6
SHORTEST_M = 0.01  # a restriction without length still counts (3.6.3.2.2 e)
_RESOLUTION_M = 1.0  # a place that is sent again, from another balise group, may move by this much


class Stretch(NamedTuple, Generic[T]):
    start_m: float
    end_m: float
    value: T


class Profile(Generic[T]):
    def __init__(self, stretches: Iterable[Stretch[T]] = ()) -> None:
        self.stretches = list(stretches)

    def __iter__(self) -> Iterator[Stretch[T]]:
        return iter(self.stretches)

    def __bool__(self) -> bool:
        return bool(self.stretches)

    def clear(self) -> None:
        self.stretches = []

    def cut(self, location_m: float) -> None:
        """Deletes what lies beyond the location."""
        self.stretches = [
            stretch if stretch.end_m <= location_m else Stretch(stretch.start_m, location_m, stretch.value)
            for stretch in self.stretches
            if stretch.start_m < location_m
        ]

    def replace_from(self, location_m: float, stretches: Iterable[Stretch[T]]) -> None:
        """3.7.3.1. The first new stretch takes over a remnant of an old one."""
        remnants = (
            old.start_m for old in self.stretches if leaves_remnant(old.start_m, old.end_m, location_m)
        )
        from_m = min(remnants, default=location_m)
        self.cut(from_m)
        self.stretches += [
            new._replace(start_m=from_m) if new.start_m == location_m else new for new in stretches
        ]

    def forget_before(self, location_m: float) -> None:
        self.stretches = [stretch for stretch in self.stretches if stretch.end_m >= location_m]

    def known_until(self, location_m: float) -> float:
        """How far a continuous profile reaches from the location without a gap; -inf if not there."""
        reach_m = -inf
        for stretch in self.stretches:
            needed_m = max(reach_m, location_m)
            if stretch.start_m - _ROUNDING_M <= needed_m <= stretch.end_m + _ROUNDING_M:
                reach_m = stretch.end_m + _ROUNDING_M
        return reach_m


def leaves_remnant(start_m: float, end_m: float, cut_m: float) -> bool:
    """Whether a cut misses the start of a stretch only through rounding."""
    return cut_m - _RESOLUTION_M <= start_m < cut_m < end_m


def locate(rows: Iterable[Record], origin: Origin, distance: str) -> Iterator[tuple[float, Record]]:
    """Each row with its location; every distance counts from the one before (3.6.3.2.2 c)."""
    total_m = 0.0
    for row in rows:
        total_m += row.distance_m(distance)
        yield origin.at(total_m), row


def areas(rows: Iterable[Record], origin: Origin, distance: str, length: str) -> list[Stretch[Record]]:
    """The elements of a non-continuous profile (3.6.3.2.4)."""
    return [Stretch(at_m, at_m + row.distance_m(length), row) for at_m, row in locate(rows, origin, distance)]


def replaced_from(info: Information, new: list[Stretch[Record]]) -> float:
    """Where a non-continuous profile takes over: at its first element, or as ordered (3.7.3.2)."""
    return new[0].start_m if new else info.origin.at(info.record.distance_m("D_TRACKINIT"))
