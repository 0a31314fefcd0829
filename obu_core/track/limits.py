"""Stored places, as speed and distance monitoring needs them (3.6.4.1, 3.6.4.7.1).

Monitoring works with one confidence interval: the narrowest in use. A place that has a wider one is
moved by the difference, towards the train where the max safe end counts and away from it for a min safe end.
"""

from typing import NamedTuple

from obu_core.position.place import Place
from obu_core.track.values import Restriction, TemporaryStop

_SHORTEST_M = 0.01  # a restriction without length still counts (3.6.3.2.2 e)


class Interval(NamedTuple):
    narrower_m: float = 0.0  # than the LRBG's, at each end

    def doubt_m(self, place: Place) -> float:
        """By how much the place's own interval is wider."""
        return self.narrower_m - place.reference.narrower_m

    def for_max_m(self, place: Place) -> float:
        given_m, reference = place
        return given_m + reference.moved_m - (self.narrower_m - reference.narrower_m)

    def for_min_m(self, place: Place) -> float:
        return place.m + self.doubt_m(place)


class Limit(NamedTuple):
    """A `Restriction` between two places."""

    start: Place
    end: Place
    speed_mps: float
    source: str
    train_length_delay: bool = False
    is_tsr: bool = False

    def within(self, interval: Interval) -> Restriction:
        start_m = interval.for_max_m(self.start)
        end_m = max(interval.for_min_m(self.end), start_m + _SHORTEST_M)
        return Restriction(start_m, end_m, self.speed_mps, self.source, self.train_length_delay, self.is_tsr)


class Stop(NamedTuple):
    """A `TemporaryStop` at a place."""

    place: Place
    source: str
    is_supervised_location: bool = True

    def within(self, interval: Interval) -> TemporaryStop:
        svl_m = self.place.m if self.is_supervised_location else None
        return TemporaryStop(self.place.m, svl_m, self.source, interval.doubt_m(self.place))
