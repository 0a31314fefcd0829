"""MA requests to the RBC (3.8.2)."""

from enum import IntFlag
from math import inf
from typing import NamedTuple

from obu_core.baseline.supervision import SupervisionRules
from obu_core.fixed_values import MA_REQUEST_CYCLE_MS
from obu_core.inspection import Entry
from obu_core.interfaces import Topic
from obu_core.language import Packet, train_packet
from obu_core.position.origin import Rejected, group_identities
from obu_core.position.train_position import TrainPosition, packed
from obu_core.procedures.supervised_track import SupervisedTrack
from obu_core.radio.sender import Sender
from obu_core.radio.sessions import Sessions
from obu_core.situation.situation import Situation
from obu_core.supervision.driving import Driving
from obu_core.supervision.monitoring.lookout import Threshold
from obu_core.supervision.mrsp import Segment
from obu_core.supervision.plan import Plan
from obu_core.terms import CYCLE_MS, RADIO_LEVELS
from obu_core.track.authority import AuthorityKeeper
from obu_core.track.events import DescriptionLost
from obu_core.track.information import Information


class Reason(IntFlag):
    """Q_MARQSTREASON"""

    START_SELECTED = 1
    NEAR_THE_END_OF_AUTHORITY = 2
    TIMER_RUNNING_OUT = 4
    TRACK_DESCRIPTION_DELETED = 8
    TRACK_AHEAD_FREE = 16


_START, _DELETED = int(Reason.START_SELECTED), int(Reason.TRACK_DESCRIPTION_DELETED)  # quicker to reach
_CYCLIC = Reason.NEAR_THE_END_OF_AUTHORITY.value | Reason.TIMER_RUNNING_OUT.value


class RequestParameters(NamedTuple):
    before_indication_s: int | None = None
    before_timeout_s: int | None = None
    cycle_ms: float = MA_REQUEST_CYCLE_MS  # 3.8.2.6


class AuthorityRequests:
    def __init__(
        self,
        situation: Situation,
        position: TrainPosition,
        authority: AuthorityKeeper,
        sender: Sender,
        sessions: Sessions,
        driving: Driving,
        supervised_track: SupervisedTrack,
        rules: SupervisionRules,
    ) -> None:
        self._situation, self._position, self._authority = situation, position, authority
        self._sender, self._sessions, self._driving = sender, sessions, driving
        self._supervised_track, self._rules = supervised_track, rules
        self._parameters = RequestParameters()
        self._reasons, self._due_ms = 0, inf
        self._border: list[Packet] = []
        self._asked_ms = -inf
        self._located_for: tuple[Plan, Segment | None, int] | None = None
        self._location = Threshold()

    def store(self, info: Information) -> str:
        """Packet 57."""
        packet = info.record
        self._parameters = RequestParameters(
            None if packet["T_MAR"] == 255 else packet["T_MAR"],
            None if packet["T_TIMEOUTRQST"] == 1023 else packet["T_TIMEOUTRQST"],
            inf if packet["T_CYCRQST"] == 255 else max(packet["T_CYCRQST"], 1) * 1000,
        )
        if self._reasons:
            self._due_ms = self._asked_ms + self._parameters.cycle_ms
        return self._describe()

    def clear(self) -> None:
        self._parameters = RequestParameters()

    def track_ahead_free(self, info: Information) -> str:
        """Packet 90 (3.8.2.7.1)."""
        if self._sessions.with_supervising_rbc() is None:
            raise Rejected("no session is established", "3.8.2.7.1")
        (border,) = group_identities([info.record], info.origin.country)
        self._border = [train_packet(9, {"NID_LTRBG": packed(border)})]
        self.request(Reason.TRACK_AHEAD_FREE)
        return "an MA is requested"

    def request(self, reason: Reason) -> None:
        self._reasons |= reason.value
        self._due_ms = self._situation.now_ms

    def on_description_lost(self, _: DescriptionLost) -> None:
        """3.8.2.7.3"""
        if self._situation.level in RADIO_LEVELS and self._situation.active.request_ma_on_deletion:
            self.request(Reason.TRACK_DESCRIPTION_DELETED)

    def stop(self) -> None:
        self._reasons, self._due_ms, self._border = 0, inf, []

    def update(self) -> None:
        situation = self._situation
        if self._reasons:
            self._drop_inactive_reasons()
        if situation.level in RADIO_LEVELS and situation.active.request_ma_cyclically:
            # Until speed monitoring has the new data, its location is that of the former MA.
            if self._is_near_the_end() and self._supervised_track.is_current():
                self._request_cyclically(Reason.NEAR_THE_END_OF_AUTHORITY)
            lead_s = self._parameters.before_timeout_s
            if lead_s is not None and situation.now_ms >= self._authority.next_timeout_ms - lead_s * 1000:
                self._request_cyclically(Reason.TIMER_RUNNING_OUT)
        if situation.now_ms >= self._due_ms:
            self._send()

    def entries(self) -> list[Entry]:
        return [] if self._parameters == RequestParameters() else [Entry(self._describe())]

    def _is_near_the_end(self) -> bool:
        """3.8.2.3 a"""
        monitor, seconds, position = (
            self._driving.monitor,
            self._parameters.before_indication_s,
            self._position,
        )
        if seconds is None:
            return False
        if (monitor.plan, monitor.segment, seconds) != self._located_for:
            self._located_for = monitor.plan, monitor.segment, seconds
            self._location = monitor.request_location(seconds)
        estimated_m, max_safe_m = self._location
        return (
            position.front_m >= estimated_m
            or position.max_front_m - self._driving.interval.narrower_m >= max_safe_m
        )

    def _drop_inactive_reasons(self) -> None:
        """A free track is a reason outside level 2 and 3 only, the others inside only (4.5.2.1)."""
        by_radio, active = self._situation.level in RADIO_LEVELS, self._situation.active
        inside = (
            active.request_ma_on_start * _START
            + active.request_ma_cyclically * _CYCLIC
            + active.request_ma_on_deletion * _DELETED
        )
        self._reasons &= inside if by_radio else active.request_ma_on_free_track * Reason.TRACK_AHEAD_FREE
        if not self._reasons:
            self.stop()
        elif by_radio:
            self._border = []

    def _request_cyclically(self, reason: Reason) -> None:
        if not self._reasons & reason.value:
            self._reasons |= reason.value
            # An answer that changes nothing must not set off a request in every cycle.
            pause_ms = min(self._parameters.cycle_ms, MA_REQUEST_CYCLE_MS)
            repeated = self._authority.received_ms >= self._situation.now_ms - 2 * CYCLE_MS
            self._due_ms = max(self._situation.now_ms, self._asked_ms + pause_ms if repeated else -inf)

    def _send(self) -> None:
        situation, session = self._situation, self._sessions.with_supervising_rbc()
        if session is None:
            return
        names = ", ".join(str(reason.name).lower().replace("_", " ") for reason in Reason(self._reasons))
        situation.explain(Topic.RADIO, f"An MA is requested: {names}", "3.8.2.8")
        self._sender.send(session, 132, {"Q_MARQSTREASON": self._reasons}, self._border)
        self._asked_ms, self._due_ms = situation.now_ms, situation.now_ms + self._parameters.cycle_ms

    def _describe(self) -> str:
        given, parts = self._parameters, []
        if given.before_indication_s is not None:
            parts.append(f"{given.before_indication_s} s before the {self._rules.ma_request_before}")
        if given.before_timeout_s is not None:
            parts.append(f"{given.before_timeout_s} s before a timer expires")
        cycle_s = given.cycle_ms / 1000
        parts.append("not repeated" if cycle_s == inf else f"repeated every {cycle_s:.0f} s")
        return "MA requests " + ", ".join(parts)
