"""What is done at a location is neither undone nor done twice (A.3.5.1).

A part does not compare the train's position with such a location itself. It asks a `Site`, which
remembers each answer "yes": through a relocation, a backward movement, and the same information sent again.
"""

from collections.abc import Callable, Hashable
from math import inf

from obu_core.position.place import COARSE_ROUNDING_M, Place
from obu_core.position.train_position import MAX_FRONT, TrainEnd, TrainPosition

REMEMBERED_SITES = 64  # twice what one packet can hold


class Site:
    """A place or a stretch of track at which the on-board acts."""

    def __init__(
        self, position: TrainPosition, what: Hashable, start: Place, end: Place, heading: int
    ) -> None:
        self._position = position
        self.what, self.start, self.end, self.heading = what, start, end, heading
        # What has reached each edge. A repetition shares these with the original.
        self._at_start: set[tuple[TrainEnd, float | None]] = set()
        self._at_end: dict[TrainEnd, float] = {}  # since when

    def entered(self, by: TrainEnd, early_m: float = 0.0, varies: bool = False) -> bool:
        """`early_m` moves the start back: by a distance from the trackside, or one that varies with speed."""
        key = by, None if varies else early_m
        if key not in self._at_start:
            if self._position.beyond_m(by, self.start) * self.heading < -early_m:
                return False
            self._at_start.add(key)
        return True

    def left(self, by: TrainEnd) -> bool:
        if by not in self._at_end and self._position.beyond_m(by, self.end) * self.heading > 0:
            self._at_end[by] = self._position.time_ms
        return by in self._at_end

    def was_entered(self, by: TrainEnd) -> bool:
        """Whether `entered` has said so before, without looking where the train is now."""
        return (by, 0.0) in self._at_start

    def left_ms(self, by: TrainEnd) -> float:
        """When `left` first said so."""
        return self._at_end.get(by, inf)

    def date_back(self, by: TrainEnd) -> None:
        """For a site that has just come: if that end is already beyond it, it was left long ago."""
        if by not in self._at_end and self.left(by):
            self._at_end[by] = -inf

    def until(self, place: Place) -> "Site":
        """What is left when all beyond the place is deleted."""
        if place.m > self.end.m:
            return self
        rest = Site(self._position, self.what, self.start, place, self.heading)
        rest._at_start, rest._at_end = self._at_start, dict(self._at_end)
        return rest

    def joined_with(self, following: "Site") -> "Site":
        whole = Site(self._position, self.what, self.start, following.end, self.heading)
        whole.take_over(self, following)
        return whole

    def meets(self, other: "Site") -> bool:
        """Two stretches that only follow each other are not the same, however near their edges are."""
        if self.start == self.end or other.start == other.end:
            return True
        return self.start.m < other.end.m and other.start.m < self.end.m

    def shares_start_with(self, other: "Site") -> bool:
        return self._at_start is other._at_start

    def repeats(self, other: "Site") -> bool:
        endless = self.end.m == other.end.m == inf
        return self.shares_start_with(other) and (endless or self._at_end is other._at_end)

    def take_over(self, started: "Site | None", ended: "Site | None") -> None:
        self._at_start = started._at_start if started else self._at_start
        self._at_end = ended._at_end if ended else self._at_end

    def goes_on_beyond(self, old: "Site") -> bool:
        """The old one was left, but this one ends further on, where the train cannot be yet."""
        is_longer = bool(old._at_end) and self.end.m > old.end.m + COARSE_ROUNDING_M
        return is_longer and self._position.beyond_m(MAX_FRONT, self.end) * self.heading < 0


class Sites:
    """The latest sites of one part, also those that it is done with."""

    def __init__(self, position: TrainPosition) -> None:
        self._position = position
        self._known: list[Site] = []

    def add(self, what: Hashable, start: Place, end: Place | None = None, heading: int = 1) -> Site:
        """An edge that an earlier site with the same `what` had too counts as reached if that one was."""
        site = Site(self._position, what, start, start if end is None else end, heading)
        alike = [old for old in self._known if (old.what, old.heading) == (what, heading) and old.meets(site)]
        started = _nearest(alike, site.start, lambda old: old.start)
        ended = _nearest(alike, site.end, lambda old: old.end)
        others = [old for old in self._known if not (old is started and old is ended)]
        if started is None and start.is_at_its_group:  # nothing can be described in rear of the group
            started = ended
        if ended is not None and site.goes_on_beyond(ended):
            ended = None
        site.take_over(started, ended)
        self._known = [*others, site][-REMEMBERED_SITES:]
        return site

    def withdraw(self, site: Site) -> None:
        """The trackside has taken it back. If it comes again, it is new."""
        self._known = [old for old in self._known if not old.shares_start_with(site)]

    def clear(self) -> None:
        self._known = []


def _nearest(sites: list[Site], place: Place, edge: Callable[[Site], Place]) -> Site | None:
    matching = [site for site in reversed(sites) if edge(site).may_be(place)]
    return min(matching, key=lambda site: abs(edge(site).m - place.m), default=None)
