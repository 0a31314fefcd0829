"""The track as the view needs it: arranged so that a look costs the same however long the line is."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import accumulate
from typing import Generic, Protocol, TypeVar

from dmi_app.world.trackside.scenery import Board, Curve
from dmi_app.world.trackside.track import LinesideSignal, Track


class _Stretch(Protocol):
    @property
    def start_m(self) -> float: ...

    @property
    def end_m(self) -> float: ...


_Long = TypeVar("_Long", bound=_Stretch)
_Point = TypeVar("_Point", Board, LinesideSignal)


class Stretches(Generic[_Long]):
    """Things with a length, in rising order. They may overlap."""

    def __init__(self, things: Sequence[_Long]) -> None:
        self._things = things
        self._starts_m = [thing.start_m for thing in things]
        self._reaches_m = list(accumulate((thing.end_m for thing in things), max))

    def between(self, low_m: float, high_m: float) -> list[_Long]:
        near = self._things[bisect_left(self._reaches_m, low_m) : bisect_right(self._starts_m, high_m)]
        return [thing for thing in near if thing.end_m >= low_m]


def points_between(things: Sequence[_Point], low_m: float, high_m: float) -> Sequence[_Point]:
    return things[bisect_left(things, (low_m,)) : bisect_left(things, (high_m,))]


class Course:
    """How the track turns. Angles count as small, so a curve is a parabola and never leaves the way ahead."""

    def __init__(self, curves: Sequence[Curve]) -> None:
        self._starts_m: list[float] = []
        self._pieces: list[tuple[float, float, float]] = []  # at each start: offset, heading and curvature
        for start_m, end_m, radius_m in curves:
            for at_m, curvature in ((start_m, 1 / radius_m if radius_m else 0.0), (end_m, 0.0)):
                at_m = max([at_m, *self._starts_m[-1:]])
                self._pieces.append((self.offset_m(at_m), self.heading(at_m), curvature))
                self._starts_m.append(at_m)

    def offset_m(self, location_m: float) -> float:
        """To the right of the straight on which the line begins."""
        if (index := bisect_right(self._starts_m, location_m) - 1) < 0:
            return 0.0
        (offset_m, heading, curvature), run_m = self._pieces[index], location_m - self._starts_m[index]
        return offset_m + run_m * (heading + curvature * run_m / 2)

    def heading(self, location_m: float) -> float:
        if (index := bisect_right(self._starts_m, location_m) - 1) < 0:
            return 0.0
        _, heading, curvature = self._pieces[index]
        return heading + curvature * (location_m - self._starts_m[index])


class Landscape:
    """The scenery is arranged once. Signals, balises, gradients and weather are read off the track."""

    def __init__(self, track: Track) -> None:
        self.track, self._scenery = track, track.scenery
        self.boards = self._scenery.all_boards()
        self.course = Course(self._scenery.curves)
        self.platforms = Stretches(self._scenery.platforms)
        self.tunnels = Stretches(self._scenery.tunnels)
        self.crossings = Stretches(self._scenery.crossings)
        self.obstacles = Stretches(track.obstacles)

    def following(self, track: Track) -> "Landscape":
        """For the same track a moment later, or for another."""
        if track.scenery is not self._scenery:
            return Landscape(track)
        self.track = track
        return self
