"""Level crossings that are not protected (3.12.5, 5.16)."""

from collections.abc import Iterator

from obu_core.data_classes import mutable
from obu_core.inspection import Entry
from obu_core.interfaces import Topic
from obu_core.phrases import kmh
from obu_core.position.place import Place
from obu_core.position.train_position import MIN_FRONT, TrainPosition
from obu_core.situation.situation import Situation
from obu_core.track.information import Information
from obu_core.track.limits import Limit, Stop
from obu_core.track.profile import areas

_SOURCE = "level crossing that is not protected"


@mutable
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


class LevelCrossings:
    def __init__(self, situation: Situation, position: TrainPosition) -> None:
        self._situation, self._position = situation, position
        self.stored: dict[int, Crossing] = {}
        self.changes = 0

    @property
    def indicated(self) -> bool:
        return any(crossing.indicated for crossing in self.stored.values())

    def store(self, info: Information) -> str:
        position, packet = self._position, info.record
        ((start, end, _),) = areas([packet], info.origin, "D_LX", "L_LX")
        old = self.stored.pop(packet["NID_LX"], None)  # 3.12.5.3
        self.changes += 1
        if not packet["Q_LXSTATUS"]:
            return f"crossing {packet['NID_LX']} is protected"
        stopping_area_m = packet.distance_m("L_STOPLX") if packet["Q_STOPLX"] else None
        new = self.stored[packet["NID_LX"]] = Crossing(start, end, packet.speed_mps("V_LX"), stopping_area_m)
        if old is not None and old.is_repeated_by(new, position.front_m):
            new.passable_from, new.indicated, new.passed = old.passable_from, old.indicated, old.passed
        if new.passable_from is None and self._situation.standstill and position.front_m > start.m:
            new.passable_from, new.indicated = start, True  # it has stopped, and cannot do so in rear
        self.note_passed()
        return f"crossing {packet['NID_LX']}, {position.ahead(start.m)}, is not protected"

    def clear(self) -> None:
        self.stored = {}
        self.changes += 1

    def forget_before(self, location_m: float) -> None:
        self.stored = {number: each for number, each in self.stored.items() if each.end.m >= location_m}
        self.changes += 1

    def note_passed(self) -> None:
        """5.16.1.5 b. It is no stop either if it is described too late, or entered without an MA."""
        for crossing in self.stored.values():
            unsupervised = crossing.passable_from is None and not self._situation.active.supervise_authority
            if unsupervised and self._position.front_m > crossing.start.m:
                crossing.passable_from, crossing.indicated = crossing.start, True
            if not crossing.passed and self._position.beyond_m(MIN_FRONT, crossing.end) > 0:
                crossing.passed, crossing.indicated = True, False
                crossing.passable_from = crossing.passable_from or crossing.start
                self.changes += 1

    def stop_at(self, eoa_m: float | None) -> Crossing | None:
        """The one whose start is this EoA."""
        return next((c for c in self.stored.values() if c.passable_from is None and c.start.m == eoa_m), None)

    def let_pass(self, crossing: Crossing) -> None:
        """5.16.1.2: the stop at it gives way to its speed limit."""
        crossing.passable_from = crossing.start.plus(min(self._position.front_m - crossing.start.m, 0.0))
        crossing.indicated = True
        self.changes += 1
        clause = "5.16.3" if crossing.stopping_area_m is None else "5.16.2.1"
        text = f"The level crossing may be passed at {kmh(crossing.speed_mps)}"
        self._situation.explain(Topic.PROCEDURE, text, clause)

    def indicate(self, crossing: Crossing, target_source: str) -> None:
        """5.16.1.4 a"""
        crossing.indicated |= target_source == _SOURCE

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
