"""When the lowest supervised speed within the MA is shown in Limited Supervision (4.4.19.1.4)."""

from math import inf

from obu_core.language import Medium
from obu_core.position.train_position import TrainPosition
from obu_core.procedures.mode_profile import profile_modes
from obu_core.procedures.supervised_track import SupervisedTrack
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.supervision.driving import Driving
from obu_core.terms import KMH, Mode
from obu_core.track.authority import AuthorityKeeper
from obu_core.track.events import AuthorityReceived
from obu_core.track.information import Information

_LS_MARKER = 181


class Lssma:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        position: TrainPosition,
        authority: AuthorityKeeper,
        driving: Driving,
        supervised_track: SupervisedTrack,
    ) -> None:
        self._situation, self._data, self._position, self._authority = situation, data, position, authority
        self._driving, self._supervised_track = driving, supervised_track
        self._marker = False  # the generic LS function marker
        self._from_ms = inf

    def store_marker(self, _: Information) -> str:
        self._marker = True
        return "the trackside decides when the LSSMA is shown"

    def on_authority_received(self, event: AuthorityReceived) -> None:
        """4.4.19.1.4.8"""
        unmarked = event.info.origin.medium is Medium.BALISE and _LS_MARKER not in event.info.together
        if unmarked and Mode.LS in profile_modes(event.info):
            self._marker = False

    def toggle_on(self, info: Information) -> str:
        situation, delay_s = self._situation, info.record["T_LSSMA"]
        since_ms = situation.now_ms if situation.level_switching else info.origin.time_ms
        self._from_ms = since_ms + delay_s * 1000
        return f"after {delay_s} s"

    def toggle_off(self, _: Information) -> str:
        self.clear()
        return "at once"

    def clear(self) -> None:
        self._from_ms = inf

    def shown_kmh(self) -> int | None:
        authority, train, driving = self._authority.current, self._data.train.value, self._driving
        lowest_mps = driving.monitor.plan.lssma(self._position.min_front_m + driving.interval.narrower_m)
        if lowest_mps is None or authority is None or train is None:
            return None
        if self._marker:
            shown = self._situation.now_ms >= self._from_ms
        else:  # 4.4.19.1.4.7
            ends_slower = authority.end_speed_mps < self._supervised_track.mode_speed_mps()
            shown = ends_slower and lowest_mps < train.max_speed_mps
        return round(lowest_mps / KMH) if shown else None
