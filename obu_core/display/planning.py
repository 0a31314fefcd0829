"""The advance display of the route, up to the end of the MA or the first stop (3.15.10).

The cab counts from the estimated front end. So what is supervised with the max safe front end is moved
nearer by the doubt about the position, and what waits for the min safe one further away (3.15.10.2).
"""

from math import inf
from typing import TYPE_CHECKING

from obu_core.part import Part
from obu_core.screen import Planning, Slope, SpeedChange
from obu_core.supervision.mrsp import lowest_stretches
from obu_core.terms import KMH
from obu_core.track.movement_authority import MovementAuthority
from obu_core.track.values import Gradient

if TYPE_CHECKING:
    from obu_core.kernel import Kernel


class Planner(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self._planning = Planning()
        self._built_for: tuple[int, int, float | None] | None = None
        self._gathering = -1
        self._slopes: tuple[Gradient, ...] = ()

    def current(self, indication_m: float | None) -> Planning:
        core, authority = self.core, self.core.authority.current
        if self._gathering != core.supervised_track.changes:
            self._gathering, self._built_for = core.supervised_track.changes, None
            self._slopes = core.description.slopes()
        step = core.presenter.conditions.speed_step if core.conditions.stored else 0
        doubt_m = round(core.position.max_front_m - core.position.front_m)  # whole metres change rarely
        if (step, doubt_m, indication_m) != self._built_for:
            self._built_for = step, doubt_m, indication_m
            self._planning = self._build(authority, doubt_m, indication_m) if authority else Planning()
        return self._planning

    def _build(self, authority: MovementAuthority, doubt_m: int, indication_m: float | None) -> Planning:
        core = self.core
        monitored_doubt_m = doubt_m - core.driving.interval.narrower_m
        speeds = self._speeds(self._end(authority, monitored_doubt_m), monitored_doubt_m)
        end_m = speeds[-1].location_m
        orders = (order for order in core.presenter.conditions.orders(doubt_m) if order.location_m <= end_m)
        slopes = (slope for slope in self._slopes if slope.start_m < end_m)
        return Planning(
            tuple(sorted(orders)),
            tuple(Slope(s.start_m, min(s.end_m, end_m), round(s.per_mille)) for s in slopes),
            speeds,
            None if indication_m is None else core.driving.monitor.indication_marker_m(monitored_doubt_m),
            end_m,
        )

    def _end(self, authority: MovementAuthority, doubt_m: float) -> SpeedChange:
        """The same place as the target distance's (3.13.10.4.8)."""
        plan = self.core.driving.monitor.plan
        if plan.eoa_m is None or plan.eoa_m > authority.end.m:
            end_m = self.core.driving.interval.for_max_m(authority.end)
            return SpeedChange(end_m - doubt_m, _kmh(authority.end_speed_mps))
        return SpeedChange(min(plan.eoa_m, inf if plan.svl_m is None else plan.svl_m - doubt_m), 0.0)

    def _speeds(self, end: SpeedChange, doubt_m: float) -> tuple[SpeedChange, ...]:
        core = self.core
        min_safe_m = core.position.min_front_m + core.driving.interval.narrower_m
        segments = [s for s in core.driving.monitor.plan.mrsp.segments if s.end_m > min_safe_m]
        stretches = [(s.start_m - doubt_m, s.end_m + doubt_m, _kmh(s.speed_mps)) for s in segments]
        stretches[0] = (-inf, *stretches[0][1:])
        speeds: list[SpeedChange] = []
        for location_m, index in lowest_stretches(stretches):
            change = SpeedChange(location_m, stretches[index][2])
            if location_m >= end.location_m:
                break
            if speeds and change.speed_kmh == 0:
                return (*speeds, change)
            if not speeds or speeds[-1].speed_kmh != change.speed_kmh:
                speeds.append(change)
        return (*speeds, end)


def _kmh(speed_mps: float) -> float:
    return round(speed_mps / KMH, 3)
