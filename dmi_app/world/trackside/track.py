"""What lies along the track: gradients, balise groups, loops, signals, scenery and holes in the radio."""

from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterable
from math import inf
from typing import NamedTuple

from dmi_app.world.trackside.balises import BaliseGroup, Loop
from dmi_app.world.trackside.scenery import Obstacle, Scenery, Weather


class Stretch(NamedTuple):
    start_m: float
    end_m: float


class LinesideSignal(NamedTuple):
    """As a driver who runs towards greater positions sees it."""

    location_m: float
    at_stop: bool
    name: str
    has_lights: bool = True  # else it is a stop marker, and only the RBC knows its aspect


class Passage(NamedTuple):
    """A balise under the antenna."""

    location_m: float
    group: BaliseGroup
    number: int  # its index in `group.balises`


_NOWHERE = (inf, -inf)
_BESIDE_SIGNAL_M = 1.0  # a train this little beyond a signal still stands at it


class Track:
    def __init__(self) -> None:
        self.groups: dict[tuple[int, int], BaliseGroup] = {}  # by NID_C and NID_BG
        self.loops: dict[int, Loop] = {}
        self.radio_holes: list[Stretch] = []
        self.signals: list[LinesideSignal] = []  # in rising order
        self.speed_boards: tuple[tuple[float, float], ...] = ()  # from where, and the speed in m/s
        self.end_m = inf
        self.weather = Weather()
        self.scenery = Scenery()
        self.obstacles: list[Obstacle] = []  # those of the scenery, and lorries on its crossings
        self._reception: tuple[Loop | None, bool] = (None, True)
        self._alike = _NOWHERE  # where that reception holds
        self._balises: list[tuple[float, tuple[int, int], int]] = []
        self._clear = (-inf, inf)  # no balise lies inside, so most cycles need no search
        self.set_gradients(())

    def set_gradients(self, gradients: Iterable[tuple[float, float]]) -> None:
        """Takes (from, per mille) in rising order. Before the first the track is level."""
        self.gradients = tuple(gradients)
        self.steepest_descent = min([0.0, *(per_mille for _, per_mille in self.gradients)])
        self._slope_starts_m = [start_m for start_m, _ in self.gradients]
        self._slope = (*_NOWHERE, 0.0, 0.0)  # the last one met: its ends, height at the start, and per mille
        self._heights_mm = [0.0]
        for (start_m, per_mille), end_m in zip(self.gradients, self._slope_starts_m[1:], strict=False):
            self._heights_mm.append(self._heights_mm[-1] + per_mille * (end_m - start_m))

    def set_scenery(self, scenery: Scenery) -> None:
        self.scenery, self.obstacles = scenery, scenery.in_the_way()

    def put_up(self, signal: LinesideSignal) -> None:
        """In place of any with the same name."""
        self.signals = sorted([*(other for other in self.signals if other.name != signal.name), signal])

    def mean_gradient(self, start_m: float, end_m: float) -> float:
        """In per mille, as a train that covers this stretch feels it."""
        from_m, to_m, height_mm, per_mille = self._slope
        if from_m <= start_m < end_m < to_m:  # as in most cycles
            high_mm = height_mm + per_mille * (end_m - from_m)
            return (high_mm - (height_mm + per_mille * (start_m - from_m))) / (end_m - start_m)
        starts_m = self._slope_starts_m
        if after := bisect_right(starts_m, end_m):
            from_m, per_mille = self.gradients[after - 1]
            self._slope = (
                from_m,
                starts_m[after] if after < len(starts_m) else inf,
                self._heights_mm[after - 1],
                per_mille,
            )
        return (self.height_mm(end_m) - self.height_mm(start_m)) / (end_m - start_m)

    def place(self, group: BaliseGroup) -> None:
        """Lays a group, in place of any with the same identity."""
        self.remove(group.identity)
        self.groups[group.identity] = group
        for number, balise in enumerate(group.balises):
            insort(self._balises, (group.location_m + balise.offset_m, group.identity, number))
        self._clear = _NOWHERE

    def remove(self, identity: tuple[int, int]) -> None:
        if self.groups.pop(identity, None):
            self._balises = [balise for balise in self._balises if balise[1] != identity]

    def passed(self, from_m: float, to_m: float) -> list[Passage]:
        """The balises between two places of the antenna, in the order of passing.

        An antenna exactly over a balise counts as beyond it, so none is read twice or skipped.
        """
        low_m, high_m = self._clear
        if low_m <= from_m < high_m and low_m <= to_m < high_m:
            return []
        balises = self._balises
        start, end = (bisect_right(balises, place_m, key=_location) for place_m in (from_m, to_m))
        self._clear = (balises[end - 1][0] if end else -inf, balises[end][0] if balises[end:] else inf)
        found = balises[start:end] if start < end else reversed(balises[end:start])
        return [Passage(location_m, self.groups[identity], number) for location_m, identity, number in found]

    def lay_loop(self, loop: Loop) -> None:
        """In place of any with the same number."""
        self.loops[loop.number] = loop
        self._alike = _NOWHERE

    def add_radio_hole(self, hole: Stretch) -> None:
        self.radio_holes.append(hole)
        self._alike = _NOWHERE

    def reception(self, position_m: float) -> tuple[Loop | None, bool]:
        """The loop that is heard here, and whether there is radio coverage."""
        low_m, high_m = self._alike
        if not low_m <= position_m < high_m:
            loops, holes = self.loops.values(), self.radio_holes
            ends_m = [end_m for loop in loops for end_m in (loop.start_m, loop.end_m)]
            ends_m += [end_m for hole in holes for end_m in hole]
            self._alike = (
                max((end_m for end_m in ends_m if end_m <= position_m), default=-inf),
                min((end_m for end_m in ends_m if end_m > position_m), default=inf),
            )
            self._reception = (
                next((loop for loop in loops if loop.start_m <= position_m < loop.end_m), None),
                not any(start_m <= position_m < end_m for start_m, end_m in holes),
            )
        return self._reception

    def next_signal_at_stop(self, position_m: float, within_m: float) -> LinesideSignal | None:
        first = bisect_left(self.signals, (position_m - _BESIDE_SIGNAL_M,))
        for signal in self.signals[first : bisect_left(self.signals, (position_m + within_m,))]:
            if signal.at_stop:
                return signal
        return None

    def next_signal(self, position_m: float) -> LinesideSignal | None:
        index = bisect_left(self.signals, (position_m,))
        return self.signals[index] if index < len(self.signals) else None

    def height_mm(self, position_m: float) -> float:
        index = bisect_right(self._slope_starts_m, position_m) - 1
        if index < 0:
            return 0.0
        start_m, per_mille = self.gradients[index]
        return self._heights_mm[index] + per_mille * (position_m - start_m)


def _location(balise: tuple[float, tuple[int, int], int]) -> float:
    return balise[0]
