"""The advance display of the route, up to the end of the MA or the first stop (3.15.10)."""

from math import inf
from typing import TYPE_CHECKING

from obu_core.display.value import Planning, Slope, SpeedChange
from obu_core.part import Part
from obu_core.terms import KMH

if TYPE_CHECKING:
    from obu_core.kernel import Kernel


class Planner(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self._planning: Planning | None = None
        self._speed_step = 0

    def invalidate(self) -> None:
        self._planning = None

    def current(self, indication_m: float | None) -> Planning:
        core = self.core
        step = core.presenter.conditions.speed_step if core.conditions.stored else 0
        if self._planning is None or step != self._speed_step:
            self._planning, self._speed_step = self._build(), step
        if self._planning.indication_m != indication_m:
            self._planning = self._planning._replace(indication_m=indication_m)
        return self._planning

    def _build(self) -> Planning:
        core, plan, authority = self.core, self.core.driving.monitor.plan, self.core.authority.current
        if authority is None:
            return Planning()
        end = SpeedChange(authority.end_m, _kmh(authority.end_speed_mps))
        if plan.eoa_m is not None and plan.eoa_m <= end.location_m:
            end = SpeedChange(plan.eoa_m, 0.0)
        speeds: list[SpeedChange] = []
        for segment in plan.mrsp.segments:
            change = SpeedChange(segment.start_m, _kmh(segment.speed_mps))
            if change.location_m >= end.location_m:
                break
            if (
                change.speed_kmh == 0
                and segment.end_m > core.position.min_front_m
                and change.location_m > -inf
            ):
                end = change
            elif not speeds or speeds[-1].speed_kmh != change.speed_kmh:
                speeds.append(change)
        end_m = end.location_m
        slopes = core.description.slopes()
        return Planning(
            tuple(sorted(order for order in core.presenter.conditions.orders() if order.location_m <= end_m)),
            tuple(
                Slope(s.start_m, min(s.end_m, end_m), round(s.per_mille)) for s in slopes if s.start_m < end_m
            ),
            (*speeds, end),
        )


def _kmh(speed_mps: float) -> float:
    return round(speed_mps / KMH, 3)
