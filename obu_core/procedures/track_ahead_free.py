"""The RBC asks the driver whether the track ahead is free (3.15.5)."""

from typing import TYPE_CHECKING

from obu_core.part import Part
from obu_core.position.sites import Site, Sites
from obu_core.position.train_position import TrainEnd
from obu_core.situation.functions import Function
from obu_core.track.information import Information
from obu_core.track.profile import areas

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

_GRANTED = 149


class TrackAheadFree(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.shown = False
        self._area: Site | None = None
        self._sites = Sites(core.position)

    def store(self, info: Information) -> str:
        """Message 34."""
        ((start, end, _),) = areas([info.record], info.origin, "D_TAFDISPLAY", "L_TAFDISPLAY")
        self._area = self._sites.add("request", start, end)
        return f"the driver is asked from {self.core.position.ahead(start.m)}"

    def update(self) -> None:
        core, area = self.core, self._area
        if area is None:
            return
        self.shown = area.entered(TrainEnd.FRONT) and core.situation.is_active(Function.TRACK_AHEAD_FREE)
        if area.left(TrainEnd.FRONT):
            self._area, self.shown = None, False

    def confirm(self) -> None:
        self.clear()
        self.core.sessions.tell_supervising_rbc(_GRANTED)

    def clear(self) -> None:
        self._area, self.shown = None, False
        self._sites.clear()
