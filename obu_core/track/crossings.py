"""Level crossings that are not protected (3.12.5, 5.16)."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from obu_core.acceptance.information import Information
from obu_core.inspection import Entry
from obu_core.interfaces import Topic
from obu_core.modes.functions import Function
from obu_core.part import Part
from obu_core.phrases import kmh
from obu_core.supervision.values import Restriction, TemporaryStop
from obu_core.track.profile import areas

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

_SOURCE = "level crossing that is not protected"


@dataclass
class Crossing:
    start_m: float
    end_m: float
    speed_mps: float
    stopping_area_m: float | None  # its length, if the train has to stop first
    passable_from_m: float | None = None  # where its speed limit starts, once it is no longer a stop
    indicated: bool = False


class LevelCrossings(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.stored: dict[int, Crossing] = {}

    @property
    def indicated(self) -> bool:
        return any(crossing.indicated for crossing in self.stored.values())

    def store(self, info: Information) -> str:
        packet = info.record
        ((start_m, end_m, _),) = areas([packet], info.origin, "D_LX", "L_LX")
        old = self.stored.pop(packet["NID_LX"], None)  # 3.12.5.3
        if not packet["Q_LXSTATUS"]:
            return f"crossing {packet['NID_LX']} is protected"
        stopping_area_m = packet.distance_m("L_STOPLX") if packet["Q_STOPLX"] else None
        new = self.stored[packet["NID_LX"]] = Crossing(
            start_m, end_m, packet.speed_mps("V_LX"), stopping_area_m
        )
        if old is not None and abs(old.start_m - start_m) < 1 and old.stopping_area_m == stopping_area_m:
            new.passable_from_m, new.indicated = old.passable_from_m, old.indicated  # only a repetition
        return f"crossing {packet['NID_LX']}, {self.core.position.ahead(start_m)}, is not protected"

    def clear(self) -> None:
        self.stored = {}

    def update(self) -> None:
        core = self.core
        if not self.stored:
            return
        for identity, crossing in tuple(self.stored.items()):
            if core.position.min_front_m > crossing.end_m:  # 5.16.1.5 b
                del self.stored[identity]
                core.track_changed = True
        stops = [crossing for crossing in self.stored.values() if crossing.passable_from_m is None]
        if stops and not core.track_changed and core.is_active(Function.SUPERVISE_AUTHORITY):
            self._approach(min(stops, key=lambda crossing: crossing.start_m))

    def stops(self) -> Iterator[TemporaryStop]:
        for crossing in self.stored.values():
            if crossing.passable_from_m is None:
                yield TemporaryStop(crossing.start_m, crossing.start_m, _SOURCE)

    def limits(self) -> Iterator[Restriction]:
        for crossing in self.stored.values():
            if crossing.passable_from_m is not None:
                yield Restriction(crossing.passable_from_m, crossing.end_m, crossing.speed_mps, _SOURCE)

    def entries(self) -> list[Entry]:
        return [Entry(f"number {n}, {kmh(c.speed_mps)}", c.start_m, c.end_m) for n, c in self.stored.items()]

    def _approach(self, crossing: Crossing) -> None:
        core, driving = self.core, self.core.driving
        if driving.monitor.plan.eoa_m != crossing.start_m:
            return
        crossing.indicated |= driving.result is not None and driving.result.target_source == _SOURCE
        if crossing.stopping_area_m is None:
            passable, clause = (
                driving.monitor.plan.reached_crossing_speed(crossing.speed_mps, driving.state()),
                "5.16.3",
            )
        else:
            inside = crossing.start_m - crossing.stopping_area_m <= core.position.front_m <= crossing.start_m
            passable, clause = core.standstill and inside, "5.16.2.1"
        if passable:
            crossing.passable_from_m, crossing.indicated = core.position.front_m, True
            core.track_changed = True
            core.explain(
                Topic.PROCEDURE, f"The level crossing may be passed at {kmh(crossing.speed_mps)}", clause
            )
