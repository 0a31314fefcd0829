"""Reversing areas, and running backwards from one (3.15.4, 4.4.18, 5.13)."""

from math import inf
from typing import TYPE_CHECKING

from obu_core.inspection import Entry
from obu_core.interfaces import Direction
from obu_core.part import Part
from obu_core.phrases import kmh, metres
from obu_core.position.origin import Rejected
from obu_core.position.place import Place
from obu_core.position.sites import Site, Sites
from obu_core.position.train_position import TrainEnd
from obu_core.situation.acknowledgements import ModeRequest
from obu_core.situation.brakes import Cause
from obu_core.situation.events import ModeEntered
from obu_core.situation.functions import Function
from obu_core.terms import Mode
from obu_core.track.information import Information
from obu_core.track.profile import areas

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

_AREA = "reversing area"


class Reversing(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.permitted = False
        self.speed_mps: float | None = None
        self._area: Site | None = None
        self._sites = Sites(core.position)
        self._reference: Place | None = None  # stays where the area first ended (3.15.4.2 a)
        self._distance_m = 0.0

    @property
    def remaining_m(self) -> float:
        if self._reference is None:
            return inf
        return self.core.position.front_m - (self._reference.m - self._distance_m)

    def store_area(self, info: Information) -> str:
        """Packet 138."""
        ((start, end, _),) = areas([info.record], info.origin, "D_STARTREVERSE", "L_REVERSEAREA")
        self._area, self._reference = self._sites.add(_AREA, start, end), end
        return f"{metres(end.m - start.m)} long, from {self.core.position.ahead(start.m)}"

    def store_limits(self, info: Information) -> str:
        """Packet 139."""
        if self._reference is None:
            raise Rejected("no reversing area is stored", "3.15.4.2")
        self._distance_m, self.speed_mps = (
            info.record.distance_m("D_REVERSE"),
            info.record.speed_mps("V_REVERSE"),
        )
        return f"{kmh(self.speed_mps)} for {metres(self._distance_m)}"

    def cut(self, place: Place) -> None:
        area = self._area
        self._area = area.until(place) if area and area.start.m < place.m else None

    def clear(self) -> None:
        self._area = self._reference = self.speed_mps = None
        self._sites.clear()

    def on_mode_entered(self, _: ModeEntered) -> None:
        self.permitted = False
        self.core.acknowledgements.withdraw(ModeRequest(Mode.RV))

    def update(self) -> None:
        core, area = self.core, self._area
        if core.situation.mode is Mode.RV:
            self._supervise_distance()
        if area is None and not self.permitted:
            return
        self.permitted = (
            area is not None
            and area.entered(TrainEnd.FRONT)
            and not area.left(TrainEnd.FRONT)
            and self.speed_mps is not None
            and core.situation.standstill
            and core.situation.is_active(Function.SUPERVISE_AUTHORITY)
        )
        wanted = self.permitted and core.situation.signals.direction is Direction.BACKWARD  # 5.13.1.4
        core.acknowledgements.request_while(ModeRequest(Mode.RV), wanted)

    def acknowledge(self) -> None:
        if self.core.situation.standstill:
            self.core.mode_conditions.fulfil(
                59, "the driver has acknowledged Reversing inside a reversing area"
            )

    def entries(self) -> list[Entry]:
        limits = "" if self.speed_mps is None else f", {kmh(self.speed_mps)} for {metres(self._distance_m)}"
        area = self._area
        return [Entry(f"{_AREA}{limits}", area.start.m, area.end.m)] if area else []

    def _supervise_distance(self) -> None:
        """4.4.18.1.3 b. After a release, any further movement backwards brakes again."""
        if self.remaining_m >= 0:
            self.core.brakes.release(Cause.REVERSING_DISTANCE, "the reversing distance is extended")
        elif self.core.situation.moving_backwards:
            why = "the train has passed the reversing distance"
            self.core.brakes.demand(Cause.REVERSING_DISTANCE, why, "3.15.4.8")
