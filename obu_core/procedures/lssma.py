"""When the lowest supervised speed within the MA is shown in Limited Supervision (4.4.19.1.4)."""

from math import inf
from typing import TYPE_CHECKING

from obu_core.part import Part
from obu_core.terms import KMH
from obu_core.track.information import Information

if TYPE_CHECKING:
    from obu_core.kernel import Kernel


class Lssma(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.marker = False  # the generic LS function marker
        self._from_ms = inf

    def store_marker(self) -> str:
        self.marker = True
        return "the trackside decides when the LSSMA is shown"

    def toggle_on(self, info: Information) -> str:
        core, delay_s = self.core, info.record["T_LSSMA"]
        self._from_ms = (
            core.situation.now_ms if core.situation.level_switching else info.origin.time_ms
        ) + delay_s * 1000
        return f"after {delay_s} s"

    def toggle_off(self) -> str:
        self._from_ms = inf
        return "at once"

    def shown_kmh(self) -> int | None:
        core = self.core
        authority, train = core.authority.current, core.data.train.value
        lowest_mps = core.driving.monitor.plan.lssma(
            core.position.min_front_m + core.driving.interval.narrower_m
        )
        if lowest_mps is None or authority is None or train is None:
            return None
        if self.marker:
            shown = core.situation.now_ms >= self._from_ms
        else:  # 4.4.19.1.4.7
            shown = (
                authority.end_speed_mps < core.supervised_track.mode_speed_mps()
                and lowest_mps < train.max_speed_mps
            )
        return round(lowest_mps / KMH) if shown else None
