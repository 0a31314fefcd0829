"""Reversing areas, and running backwards from one (3.15.4, 4.4.18, 5.13)."""

from math import inf
from typing import TYPE_CHECKING

from obu_core.acceptance.information import Information, Rejected
from obu_core.display.acknowledgements import ModeRequest
from obu_core.inspection import Entry
from obu_core.interfaces import Direction
from obu_core.modes.functions import Function
from obu_core.part import Part
from obu_core.phrases import kmh, metres
from obu_core.supervision.values import Area
from obu_core.terms import Mode
from obu_core.track.profile import areas

if TYPE_CHECKING:
    from obu_core.kernel import Kernel


class Reversing(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.permitted = False
        self.speed_mps: float | None = None
        self._area: Area | None = None
        self._reference_m: float | None = None  # stays where the area first ended (3.15.4.2 a)
        self._distance_m = 0.0

    @property
    def remaining_m(self) -> float:
        if self._reference_m is None:
            return inf
        return self.core.position.front_m - (self._reference_m - self._distance_m)

    def store_area(self, info: Information) -> str:
        """Packet 138."""
        ((start_m, end_m, _),) = areas([info.record], info.origin, "D_STARTREVERSE", "L_REVERSEAREA")
        self._area, self._reference_m = Area(start_m, end_m), end_m
        return f"{metres(end_m - start_m)} long, from {self.core.position.ahead(start_m)}"

    def store_limits(self, info: Information) -> str:
        """Packet 139."""
        if self._reference_m is None:
            raise Rejected("no reversing area is stored", "3.15.4.2")
        self._distance_m, self.speed_mps = (
            info.record.distance_m("D_REVERSE"),
            info.record.speed_mps("V_REVERSE"),
        )
        return f"{kmh(self.speed_mps)} for {metres(self._distance_m)}"

    def cut(self, location_m: float) -> None:
        area = self._area
        self._area = (
            Area(area.start_m, min(area.end_m, location_m)) if area and area.start_m < location_m else None
        )

    def clear(self) -> None:
        self._area = self._reference_m = self.speed_mps = None

    def enter(self) -> None:
        self.permitted = False
        self.core.acknowledgements.withdraw(ModeRequest(Mode.RV))

    def update(self) -> None:
        core, area = self.core, self._area
        if area is None and not self.permitted:
            return
        self.permitted = (
            area is not None
            and self.speed_mps is not None
            and core.standstill
            and core.is_active(Function.SUPERVISE_AUTHORITY)
            and area.start_m <= core.position.front_m <= area.end_m
        )
        wanted = self.permitted and core.signals.direction is Direction.BACKWARD  # 5.13.1.4
        (core.acknowledgements.request if wanted else core.acknowledgements.withdraw)(ModeRequest(Mode.RV))

    def acknowledge(self) -> None:
        self.core.modes.fulfil(59, "the driver has acknowledged Reversing inside a reversing area")

    def entries(self) -> list[Entry]:
        limits = "" if self.speed_mps is None else f", {kmh(self.speed_mps)} for {metres(self._distance_m)}"
        return [Entry(f"reversing area{limits}", *self._area)] if self._area else []
