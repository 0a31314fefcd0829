"""The RBC asks the driver whether the track ahead is free (3.15.5)."""

from typing import TYPE_CHECKING

from obu_core.acceptance.information import Information
from obu_core.modes.functions import Function
from obu_core.part import Part
from obu_core.supervision.values import Area
from obu_core.track.profile import areas

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

_GRANTED = 149


class TrackAheadFree(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.shown = False
        self._area: Area | None = None

    def store(self, info: Information) -> str:
        """Message 34."""
        ((start_m, end_m, _),) = areas([info.record], info.origin, "D_TAFDISPLAY", "L_TAFDISPLAY")
        self._area = Area(start_m, end_m)
        return f"the driver is asked from {self.core.position.ahead(start_m)}"

    def update(self) -> None:
        core, area = self.core, self._area
        if area is None:
            return
        self.shown = core.position.front_m >= area.start_m and core.is_active(Function.TRACK_AHEAD_FREE)
        if core.position.front_m > area.end_m:
            self.clear()

    def confirm(self) -> None:
        self.clear()
        self.core.sender.send_to_supervising_rbc(_GRANTED)

    def clear(self) -> None:
        self._area, self.shown = None, False
