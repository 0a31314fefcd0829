"""Values that hold over stretches of track (3.6.3.2)."""

from collections.abc import Iterable, Iterator
from math import inf
from typing import Generic, NamedTuple, TypeVar

from obu_core.language import Record
from obu_core.position.origin import Origin
from obu_core.position.place import ROUNDING_M, Place
from obu_core.track.information import Information

T = TypeVar("T")

_EPSILON_M = 1e-6


class Stretch(NamedTuple, Generic[T]):
    start: Place
    end: Place
    value: T

    @property
    def start_m(self) -> float:
        return self.start.m

    @property
    def end_m(self) -> float:
        return self.end.m


class Profile(Generic[T]):
    def __init__(self, stretches: Iterable[Stretch[T]] = ()) -> None:
        self.stretches = list(stretches)
        self.changes = 0

    def __iter__(self) -> Iterator[Stretch[T]]:
        return iter(self.stretches)

    def __bool__(self) -> bool:
        return bool(self.stretches)

    def replace(self, stretches: Iterable[Stretch[T]]) -> None:
        self.stretches = list(stretches)
        self.changes += 1

    def clear(self) -> None:
        self.replace(())

    def cut(self, place: Place) -> None:
        """Deletes what lies beyond the place."""
        self.replace(
            stretch if stretch.end_m < place.m - _EPSILON_M else stretch._replace(end=place)
            for stretch in self.stretches
            if stretch.start_m < place.m
        )

    def replace_from(self, place: Place, stretches: Iterable[Stretch[T]]) -> None:
        """3.7.3.1. The first new stretch takes over a remnant of an old one.

        Old and new share the place where they meet, so no relocation opens a gap between them.
        """
        remnants = [old.start_m for old in self.stretches if leaves_remnant(old.start_m, old.end_m, place.m)]
        start = place.plus(min(remnants) - place.m) if remnants else place
        self.replace(old for old in self.stretches if old.start_m < start.m - _EPSILON_M)
        self.cut(start)
        self.stretches += [new._replace(start=start) if new.start == place else new for new in stretches]

    def forget_before(self, location_m: float) -> None:
        self.replace([stretch for stretch in self.stretches if stretch.end.m >= location_m])

    def start_at(self, location_m: float) -> None:
        self.replace(
            stretch._replace(start=Place(location_m)) if stretch.start_m < location_m else stretch
            for stretch in self.stretches
            if stretch.end_m > location_m
        )

    def known_until(self, location_m: float) -> float:
        """How far a continuous profile reaches from the location without a gap; -inf if not there."""
        reach_m = -inf
        for stretch in self.stretches:
            needed_m = max(reach_m, location_m)
            if stretch.start_m - _EPSILON_M <= needed_m <= stretch.end_m + _EPSILON_M:
                reach_m = stretch.end_m + _EPSILON_M
        return reach_m


def leaves_remnant(start_m: float, end_m: float, cut_m: float) -> bool:
    """Whether a cut misses the start of a stretch only through rounding."""
    return cut_m - ROUNDING_M <= start_m < cut_m < end_m


def locate(rows: Iterable[Record], origin: Origin, distance: str) -> Iterator[tuple[Place, Record]]:
    """Each row with its place; every distance counts from the one before (3.6.3.2.2 c)."""
    total_m = 0.0
    for row in rows:
        total_m += row.distance_m(distance)
        yield origin.place(total_m), row


def areas(rows: Iterable[Record], origin: Origin, distance: str, length: str) -> list[Stretch[Record]]:
    """The elements of a non-continuous profile (3.6.3.2.4), each with its start lower on the axis."""
    found = []
    for near, row in locate(rows, origin, distance):
        far = near.plus(origin.heading * row.distance_m(length))
        found.append(Stretch(near, far, row) if origin.heading > 0 else Stretch(far, near, row))
    return found


def replaced_from(info: Information, new: list[Stretch[Record]]) -> Place:
    """Where a non-continuous profile takes over: at its first element, or as ordered (3.7.3.2)."""
    if not new:
        return info.origin.place(info.record.distance_m("D_TRACKINIT"))
    return new[0].start if info.origin.heading > 0 else new[0].end
