"""The RBC asks the driver whether the track ahead is free (3.15.5)."""

from obu_core.position.sites import Site, Sites
from obu_core.position.train_position import FRONT, TrainPosition
from obu_core.radio.sessions import Sessions
from obu_core.situation.situation import Situation
from obu_core.track.information import Information
from obu_core.track.profile import areas

_GRANTED = 149


class TrackAheadFree:
    def __init__(self, situation: Situation, position: TrainPosition, sessions: Sessions) -> None:
        self._situation, self._position, self._sessions = situation, position, sessions
        self.shown = False
        self.area: Site | None = None
        self._sites = Sites(position)

    def store(self, info: Information) -> str:
        """Message 34."""
        ((start, end, _),) = areas([info.record], info.origin, "D_TAFDISPLAY", "L_TAFDISPLAY")
        self.area = self._sites.add("request", start, end)
        return f"the driver is asked from {self._position.ahead(start.m)}"

    def update(self, area: Site) -> None:
        self.shown = area.entered(FRONT) and self._situation.active.track_ahead_free
        if area.left(FRONT):
            self.area, self.shown = None, False

    def confirm(self) -> None:
        self.clear()
        self._sessions.tell_supervising_rbc(_GRANTED)

    def clear(self) -> None:
        self.area, self.shown = None, False
        self._sites.clear()
