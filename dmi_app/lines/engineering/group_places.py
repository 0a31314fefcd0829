"""Finds room on the track for balise groups, by the rules of Subset-040 4.1.1."""

from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterator
from dataclasses import field
from math import inf

from dmi_app.lines.plan import Plan, Signal, values_over
from dmi_app.world.trackside.balises import BALISE_SPACING_M
from obu_core.data_classes import mutable
from obu_core.language import Packet
from obu_core.terms import KMH

PLAIN_SIZE = 2
AUTHORITY_SIZE = 4  # description.py sees to it that a level 1 authority fits
NEAR_M = 40  # a group takes on whatever else is needed this close to it
CLEAR_OF_ANTENNA_M = 2  # of the train at the start; a balise's side lobes reach 1.3 m (4.1.1.3)
_BETWEEN_GROUPS_M = 6
_MOST_BALISES, _WITHIN_S = 8, 0.8  # 4.1.1.6
_LONGEST_WINDOW_M = 140  # that time at 600 km/h
_SEARCH_M = 300
_NO_ROOM_WITH_AUTHORITY = (3, 131)


@mutable
class Place:
    size: int
    packets: list[Packet] = field(default_factory=list)
    is_own: bool = False  # the author's, to which nothing is added
    gives_authority: bool = False  # in level 1
    signal: Signal | None = None

    def takes(self, number: int | None) -> bool:
        """Whether a packet may be added (8.4.1.4). For None, any group will do."""
        if number is None:
            return True
        has_room = not (self.gives_authority and number in _NO_ROOM_WITH_AUTHORITY)
        return has_room and not self.is_own and all(packet.number != number for packet in self.packets)


def group_length_m(size: int) -> int:
    return round((size - 1) * BALISE_SPACING_M)


class Places:
    """Groups by the location of their first balise."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.locations_m: list[int] = []
        self._places: dict[int, Place] = {}
        self._balises_m: list[int] = []

    def __getitem__(self, location_m: int) -> Place:
        return self._places[location_m]

    def lay(self, location_m: int, place: Place) -> int:
        insort(self.locations_m, location_m)
        self._places[location_m] = place
        for balise_m in _balises_m(location_m, place.size):
            insort(self._balises_m, balise_m)
        return location_m

    def within(self, after_m: float, before_m: float) -> list[int]:
        locations_m = self.locations_m
        return locations_m[bisect_right(locations_m, after_m) : bisect_left(locations_m, before_m)]

    def near(
        self, wanted_m: int, number: int | None = None, after_m: float = -inf, before_m: float = inf
    ) -> int | None:
        """A group about there that takes this packet. It is added if there is none and there is room."""
        nearby = self.within(max(after_m, wanted_m - NEAR_M), min(before_m, wanted_m + NEAR_M))
        found_m = next((at_m for at_m in nearby if self[at_m].takes(number)), None)
        return self.add(wanted_m, Place(PLAIN_SIZE), after_m, before_m) if found_m is None else found_m

    def add(self, wanted_m: int, place: Place, after_m: float = -inf, before_m: float = inf) -> int | None:
        """A new group, as close to there as it can lie."""
        wanted_m = int(min(max(wanted_m, after_m + 1), before_m - 1))
        for at_m in _around(wanted_m):
            if after_m < at_m < before_m and self.is_free(at_m, place.size):
                return self.lay(at_m, place)
        return None

    def is_free(self, location_m: int, size: int) -> bool:
        end_m = location_m + group_length_m(size)
        if location_m - CLEAR_OF_ANTENNA_M < self.plan.start_m < end_m + CLEAR_OF_ANTENNA_M:
            return False
        if self._balises_between(location_m - _BETWEEN_GROUPS_M + 1, end_m + _BETWEEN_GROUPS_M - 1):
            return False
        return not self.is_crowded(location_m, _balises_m(location_m, size))

    def is_crowded(self, location_m: int, more_m: range = range(0)) -> bool:
        """Whether a train at line speed meets too many balises at once about there (4.1.1.6)."""
        around_m = location_m - _LONGEST_WINDOW_M, location_m + _LONGEST_WINDOW_M
        balises_m = sorted((*self._balises_between(*around_m), *more_m))
        return any(
            last_m - first_m <= max(values_over(self.plan.speeds_kmh, first_m, last_m)) * KMH * _WITHIN_S
            for first_m, last_m in zip(balises_m, balises_m[_MOST_BALISES:], strict=False)
        )

    def _balises_between(self, first_m: int, last_m: int) -> list[int]:
        balises_m = self._balises_m
        return balises_m[bisect_left(balises_m, first_m) : bisect_right(balises_m, last_m)]


def _balises_m(location_m: int, size: int) -> range:
    return range(location_m, location_m + group_length_m(size) + 1, round(BALISE_SPACING_M))


def _around(wanted_m: int) -> Iterator[int]:
    yield wanted_m
    for distance_m in range(1, _SEARCH_M):
        yield from (wanted_m - distance_m, wanted_m + distance_m)
