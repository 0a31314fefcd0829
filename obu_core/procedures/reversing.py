"""Reversing areas, and running backwards from one (3.15.4, 4.4.18, 5.13)."""

from math import inf

from obu_core.inspection import Entry
from obu_core.interfaces import Direction
from obu_core.phrases import kmh, metres
from obu_core.position.origin import Rejected
from obu_core.position.place import Place
from obu_core.position.sites import Site, Sites
from obu_core.position.train_position import FRONT, TrainPosition
from obu_core.situation.acknowledgements import Acknowledgements, ModeRequest
from obu_core.situation.brakes import Brakes, Cause
from obu_core.situation.events import ModeEntered
from obu_core.situation.mode_conditions import ModeConditions
from obu_core.situation.situation import Situation
from obu_core.terms import Mode
from obu_core.track.information import Information
from obu_core.track.profile import areas

_AREA = "reversing area"


class Reversing:
    def __init__(
        self,
        situation: Situation,
        mode_conditions: ModeConditions,
        acknowledgements: Acknowledgements,
        brakes: Brakes,
        position: TrainPosition,
    ) -> None:
        self._situation, self._mode_conditions = situation, mode_conditions
        self._acknowledgements, self._brakes, self._position = acknowledgements, brakes, position
        self.permitted = False
        self.speed_mps: float | None = None
        self.area: Site | None = None
        self._sites = Sites(position)
        self._reference: Place | None = None  # stays where the area first ended (3.15.4.2 a)
        self._distance_m = 0.0
        self.changes = 0

    @property
    def remaining_m(self) -> float:
        if self._reference is None:
            return inf
        return self._position.front_m - (self._reference.m - self._distance_m)

    def store_area(self, info: Information) -> str:
        """Packet 138."""
        ((start, end, _),) = areas([info.record], info.origin, "D_STARTREVERSE", "L_REVERSEAREA")
        self.area, self._reference = self._sites.add(_AREA, start, end), end
        return f"{metres(end.m - start.m)} long, from {self._position.ahead(start.m)}"

    def store_limits(self, info: Information) -> str:
        """Packet 139."""
        if self._reference is None:
            raise Rejected("no reversing area is stored", "3.15.4.2")
        self._distance_m = info.record.distance_m("D_REVERSE")
        self.speed_mps = info.record.speed_mps("V_REVERSE")
        self.changes += 1
        return f"{kmh(self.speed_mps)} for {metres(self._distance_m)}"

    def cut(self, place: Place) -> None:
        area = self.area
        self.area = area.until(place) if area and area.start.m < place.m else None

    def clear(self) -> None:
        self.area = self._reference = self.speed_mps = None
        self.changes += 1
        self._sites.clear()

    def on_mode_entered(self, _: ModeEntered) -> None:
        self.permitted = False
        self._acknowledgements.withdraw(ModeRequest(Mode.RV))

    def update(self) -> None:
        situation, area = self._situation, self.area
        inside = area is not None and area.entered(FRONT) and not area.left(FRONT)
        stands = situation.standstill and situation.active.supervise_authority
        self.permitted = inside and stands and self.speed_mps is not None
        wanted = self.permitted and situation.signals.direction is Direction.BACKWARD  # 5.13.1.4
        self._acknowledgements.request_while(ModeRequest(Mode.RV), wanted)

    def acknowledge(self) -> None:
        if self._situation.standstill:
            self._mode_conditions.fulfil(59, "the driver has acknowledged Reversing inside a reversing area")

    def supervise_distance(self) -> None:
        """In Reversing (4.4.18.1.3 b). After a release, any further movement backwards brakes again."""
        if self.remaining_m >= 0:
            self._brakes.release(Cause.REVERSING_DISTANCE, "the reversing distance is extended")
        elif self._situation.moving_backwards:
            why = "the train has passed the reversing distance"
            self._brakes.demand(Cause.REVERSING_DISTANCE, why, "3.15.4.8")

    def entries(self) -> list[Entry]:
        limits = "" if self.speed_mps is None else f", {kmh(self.speed_mps)} for {metres(self._distance_m)}"
        area = self.area
        return [Entry(f"{_AREA}{limits}", area.start.m, area.end.m)] if area else []
