"""Level crossings that are not protected (3.12.5, 5.16)."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from obu_core.inspection import Entry
from obu_core.interfaces import Topic
from obu_core.part import Part
from obu_core.phrases import kmh
from obu_core.position.place import Place
from obu_core.position.train_position import TrainEnd
from obu_core.situation.functions import Function
from obu_core.track.information import Information
from obu_core.track.limits import Limit, Stop
from obu_core.track.profile import areas

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

_SOURCE = "level crossing that is not protected"


@dataclass
class Crossing:
    start: Place
    end: Place
    speed_mps: float
    stopping_area_m: float | None  # its length, if the train has to stop first
    passable_from: Place | None = None  # where its speed limit starts, once it is no longer a stop
    indicated: bool = False
    passed: bool = False  # it stays stored, for a train that moves back (A.3.6.2.1)

    def is_repeated_by(self, new: "Crossing", front_m: float) -> bool:
        """From a balise group on the crossing, only the rest of it can be described."""
        under_train = new.start.m <= min(front_m, self.end.m) and self.start.m <= new.end.m
        same_start = under_train or new.start.may_be(self.start)
        same_stop = (self.stopping_area_m is None) == (new.stopping_area_m is None)
        return same_start and same_stop and (not self.passed or new.end.may_be(self.end))


class LevelCrossings(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.stored: dict[int, Crossing] = {}

    @property
    def indicated(self) -> bool:
        return any(crossing.indicated for crossing in self.stored.values())

    def store(self, info: Information) -> str:
        core, packet = self.core, info.record
        ((start, end, _),) = areas([packet], info.origin, "D_LX", "L_LX")
        old = self.stored.pop(packet["NID_LX"], None)  # 3.12.5.3
        if not packet["Q_LXSTATUS"]:
            return f"crossing {packet['NID_LX']} is protected"
        stopping_area_m = packet.distance_m("L_STOPLX") if packet["Q_STOPLX"] else None
        new = self.stored[packet["NID_LX"]] = Crossing(start, end, packet.speed_mps("V_LX"), stopping_area_m)
        if old is not None and old.is_repeated_by(new, core.position.front_m):
            new.passable_from, new.indicated, new.passed = old.passable_from, old.indicated, old.passed
        if new.passable_from is None and core.situation.standstill and core.position.front_m > start.m:
            new.passable_from, new.indicated = start, True  # it has stopped, and cannot do so in rear
        self.note_passed()
        return f"crossing {packet['NID_LX']}, {core.position.ahead(start.m)}, is not protected"

    def clear(self) -> None:
        self.stored = {}

    def forget_before(self, location_m: float) -> None:
        self.stored = {number: each for number, each in self.stored.items() if each.end.m >= location_m}

    def note_passed(self) -> None:
        """5.16.1.5 b. It is no stop either if it is described too late, or entered without an MA."""
        core = self.core
        for crossing in self.stored.values():
            unsupervised = crossing.passable_from is None and not core.situation.is_active(
                Function.SUPERVISE_AUTHORITY
            )
            if unsupervised and core.position.front_m > crossing.start.m:
                crossing.passable_from, crossing.indicated = crossing.start, True
            if not crossing.passed and core.position.beyond_m(TrainEnd.MIN_FRONT, crossing.end) > 0:
                crossing.passed, crossing.indicated = True, False
                crossing.passable_from = crossing.passable_from or crossing.start
                core.track_changed = True

    def substitute_speed(self) -> bool:
        """5.16.1.2: tells whether the stop at the next crossing has given way to its speed limit."""
        core, crossing = self.core, self._supervised()
        if crossing is None:
            return False
        front_m = core.position.front_m
        if crossing.stopping_area_m is None:
            plan, clause = core.driving.monitor.plan, "5.16.3"
            passable = plan.reached_crossing_speed(crossing.speed_mps, core.driving.state())
        else:
            inside = crossing.start.m - crossing.stopping_area_m <= front_m <= crossing.start.m
            passable, clause = core.situation.standstill and inside, "5.16.2.1"
        if passable:
            crossing.passable_from = crossing.start.plus(min(front_m - crossing.start.m, 0.0))
            crossing.indicated = True
            text = f"The level crossing may be passed at {kmh(crossing.speed_mps)}"
            core.situation.explain(Topic.PROCEDURE, text, clause)
        return passable

    def indicate(self) -> None:
        """5.16.1.4 a"""
        crossing, result = self._supervised(), self.core.driving.result
        if crossing is not None and result is not None and result.target_source == _SOURCE:
            crossing.indicated = True

    def stops(self) -> Iterator[Stop]:
        for crossing in self.stored.values():
            if crossing.passable_from is None:
                yield Stop(crossing.start, _SOURCE)

    def limits(self) -> Iterator[Limit]:
        for crossing in self.stored.values():
            if crossing.passable_from is not None:
                yield Limit(crossing.passable_from, crossing.end, crossing.speed_mps, _SOURCE)

    def entries(self) -> list[Entry]:
        return [Entry(f"number {n}, {kmh(c.speed_mps)}", c.start.m, c.end.m) for n, c in self.stored.items()]

    def _supervised(self) -> Crossing | None:
        """The one whose start is the EoA now."""
        core = self.core
        if not self.stored or not core.situation.is_active(Function.SUPERVISE_AUTHORITY):
            return None
        eoa_m = core.driving.monitor.plan.eoa_m
        return next((c for c in self.stored.values() if c.passable_from is None and c.start.m == eoa_m), None)
