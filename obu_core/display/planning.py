"""The advance display of the route, up to the end of the MA or the first stop (3.15.10).

The cab counts from the estimated front end. So what is supervised with the max safe front end is moved
nearer by the doubt about the position, and what waits for the min safe one further away (3.15.10.2).
"""

from functools import lru_cache
from math import inf

from obu_core.display.condition_symbols import ConditionSymbols
from obu_core.position.train_position import TrainPosition
from obu_core.procedures.supervised_track import SupervisedTrack
from obu_core.screen import Planning, Slope, SpeedChange
from obu_core.supervision.driving import Driving
from obu_core.supervision.mrsp import lowest_stretches
from obu_core.supervision.values import Supervised
from obu_core.terms import KMH
from obu_core.track.authority import AuthorityKeeper
from obu_core.track.conditions import TrackConditions
from obu_core.track.description import TrackDescription
from obu_core.track.movement_authority import MovementAuthority

_SAME_PLACE_M = 1.0


class Planner:
    def __init__(
        self,
        position: TrainPosition,
        description: TrackDescription,
        authority: AuthorityKeeper,
        conditions: TrackConditions,
        driving: Driving,
        supervised_track: SupervisedTrack,
        condition_symbols: ConditionSymbols,
    ) -> None:
        self._position, self._description, self._authority = position, description, authority
        self._conditions, self._driving, self._supervised_track = conditions, driving, supervised_track
        self._condition_symbols = condition_symbols
        self._planning = Planning()
        self._built_for: tuple[int, int, object] | None = None
        self._marked_m: float | None = None
        self._monitored_m = 0.0
        self._gathering = -1
        self._slopes: list[Slope] = []

    def current(self, result: Supervised) -> Planning:
        if self._gathering != self._supervised_track.changes:
            self._gathering, self._built_for = self._supervised_track.changes, None
            self._slopes = [Slope(start, end, int(slope)) for start, end, slope in self._description.slopes()]
        step = self._condition_symbols.speed_step if self._conditions.stored else 0
        doubt_m = round(self._position.max_front_m - self._position.front_m)  # whole metres change rarely
        marked = result.indication_for or result.indication_m  # a marker that names its target may move
        if (step, doubt_m, marked) != self._built_for:
            self._built_for, authority = (step, doubt_m, marked), self._authority.current
            self._planning = self._build(authority, doubt_m, result) if authority else Planning()
        elif result.indication_m != self._marked_m and self._planning.speeds:
            orders, slopes, speeds, _, end_m, index = self._planning
            fields = orders, slopes, speeds, self._marker_m(result), end_m, index
            self._planning = tuple.__new__(Planning, fields)  # for speed
        return self._planning

    def _build(self, authority: MovementAuthority, doubt_m: int, result: Supervised) -> Planning:
        monitored_m = self._monitored_m = doubt_m - self._driving.interval.narrower_m
        speeds = self._speeds(self._end(authority, monitored_m), monitored_m)
        end_m = speeds[-1].location_m
        orders = (order for order in self._condition_symbols.orders(doubt_m) if order.location_m <= end_m)
        cut = [s if s.end_m <= end_m else s._replace(end_m=end_m) for s in self._slopes if s.start_m < end_m]
        index = None
        if result.indication_for is not None:
            location_m, speed_mps = result.indication_for
            index = _index_of(SpeedChange(location_m - monitored_m, shown_kmh(speed_mps)), speeds)
        return Planning(tuple(sorted(orders)), tuple(cut), speeds, self._marker_m(result), end_m, index)

    def _marker_m(self, result: Supervised) -> float | None:
        self._marked_m = result.indication_m
        monitor = self._driving.monitor
        return None if result.indication_m is None else monitor.indication_marker_m(self._monitored_m)

    def _end(self, authority: MovementAuthority, doubt_m: float) -> SpeedChange:
        """The same place as the target distance's (3.13.10.4.8)."""
        plan = self._driving.monitor.plan
        if plan.eoa_m is None or plan.eoa_m > authority.end.m:
            end_m = self._driving.interval.for_max_m(authority.end)
            return SpeedChange(end_m - doubt_m, shown_kmh(authority.end_speed_mps))
        return SpeedChange(min(plan.eoa_m, inf if plan.svl_m is None else plan.svl_m - doubt_m), 0.0)

    def _speeds(self, end: SpeedChange, doubt_m: float) -> tuple[SpeedChange, ...]:
        min_safe_m = self._position.min_front_m + self._driving.interval.narrower_m
        segments = [s for s in self._driving.monitor.plan.mrsp.segments if s.end_m > min_safe_m]
        stretches = [(s.start_m - doubt_m, s.end_m + doubt_m, shown_kmh(s.speed_mps)) for s in segments]
        stretches[0] = (-inf, *stretches[0][1:])
        speeds: list[SpeedChange] = []
        for location_m, index in lowest_stretches(stretches):
            speed_kmh = stretches[index][2]
            if location_m >= end.location_m:
                break
            if speeds and speed_kmh == 0:
                return (*speeds, SpeedChange(location_m, speed_kmh))
            if not speeds or speeds[-1].speed_kmh != speed_kmh:
                speeds.append(SpeedChange(location_m, speed_kmh))
        return (*speeds, end)


def _index_of(target: SpeedChange, speeds: tuple[SpeedChange, ...]) -> int | None:
    """The one stop that is shown stands for the EoA, the SvL and any other. Nothing beyond it is shown."""
    for index, (location_m, speed_kmh) in enumerate(speeds):
        is_there = speed_kmh == 0 or abs(location_m - target.location_m) <= _SAME_PLACE_M
        if index and speed_kmh == target.speed_kmh and is_there:
            return index
    return None


@lru_cache(256)
def shown_kmh(speed_mps: float) -> float:
    """Rounding is slow, and most speeds come again."""
    return round(speed_mps / KMH, 3)
