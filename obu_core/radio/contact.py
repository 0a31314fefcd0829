"""Supervision of the safe radio connection: T_NVCONTACT (3.16.3.4)."""

from obu_core.baseline.radio import RadioRules
from obu_core.fixed_values import RECONNECTION_DELAY_MS
from obu_core.interfaces import Topic
from obu_core.radio.events import RadioErrorFound
from obu_core.radio.session import Session
from obu_core.radio.sessions import Sessions
from obu_core.situation.brakes import Brakes, Cause
from obu_core.situation.events import Events, LevelEntered
from obu_core.situation.mode_conditions import ModeConditions
from obu_core.situation.situation import Situation
from obu_core.terms import RADIO_LEVELS, StatusMessage
from obu_core.track.conditions import TrackConditions

_TRAIN_TRIP, _SERVICE_BRAKE = 0, 1  # M_NVCONTACT
_CONNECTION_ERROR = 5  # M_ERROR


class Contact:
    def __init__(
        self,
        situation: Situation,
        mode_conditions: ModeConditions,
        brakes: Brakes,
        conditions: TrackConditions,
        sessions: Sessions,
        rules: RadioRules,
        events: Events,
    ) -> None:
        self._situation, self._mode_conditions, self._brakes = situation, mode_conditions, brakes
        self._conditions, self._sessions, self._events = conditions, sessions, events
        self._rules = rules
        self._since_ms = 0
        self._awaits_message = False  # until one comes, no older time stamp counts
        self._expired = False
        self.reconnect_ms: int | None = None

    def note_message(self, session: Session, time_ms: int) -> None:
        if session.peer == self._sessions.supervising:
            self._awaits_message = False
            self._renew(time_ms)

    def note_new_supervisor(self) -> None:
        """3.16.3.4.1.2"""
        session = self._sessions.with_supervising_rbc()
        if session is not None and session.latest_ms is not None:
            self._renew(max(session.latest_ms, self._since_ms) if self._awaits_message else session.latest_ms)

    def count_from_now(self) -> None:
        """3.16.3.4.1.1, 3.16.3.4.1.3"""
        self._since_ms, self._expired, self.reconnect_ms = self._situation.now_ms, False, None
        self._awaits_message = True

    def on_level_entered(self, event: LevelEntered) -> None:
        if event.new.level in RADIO_LEVELS and self._sessions.with_supervising_rbc() is None:
            self.count_from_now()

    def update(self) -> None:
        situation = self._situation
        if self.reconnect_ms is not None and situation.now_ms >= self.reconnect_ms:
            self._reconnect()
        supervised = situation.level in RADIO_LEVELS and situation.active.check_radio_connection
        overdue = supervised and self._is_overdue(self._since_ms)
        if overdue and not (self._expired or self._conditions.in_radio_hole):
            self._react()

    def _is_overdue(self, since_ms: int) -> bool:
        return self._situation.now_ms - since_ms > self._situation.national_values.t_nvcontact * 1000

    def _renew(self, time_ms: int) -> None:
        self._since_ms = time_ms
        if not self._is_overdue(time_ms):
            self._expired, self.reconnect_ms = False, None
            self._brakes.release(Cause.RADIO_SILENCE, "a new message has come from the RBC")

    def _react(self) -> None:
        situation, national = self._situation, self._situation.national_values
        self._expired, self.reconnect_ms = True, situation.now_ms + RECONNECTION_DELAY_MS
        why = f"no message has come from the RBC for T_NVCONTACT, {national.t_nvcontact:.0f} s"
        situation.explain(Topic.ERROR, f"Radio supervision: {why}", "3.16.3.4.1")
        if self._sessions.supervising is not None:
            self._events.publish(RadioErrorFound(self._sessions.supervising, _CONNECTION_ERROR))
        if national.m_nvcontact == _TRAIN_TRIP:
            self._mode_conditions.fulfil(41, why, StatusMessage.COMMUNICATION_ERROR)
        elif national.m_nvcontact == _SERVICE_BRAKE:
            self._brakes.demand(Cause.RADIO_SILENCE, why, "3.16.3.4.2 b")

    def _reconnect(self) -> None:
        self.reconnect_ms = None
        session = self._sessions.with_supervising_rbc()
        supervised = self._rules.reconnects_in_radio_hole or not self._conditions.in_radio_hole
        if session is not None and supervised and self._situation.level in RADIO_LEVELS:
            text = "The safe connection is set up anew: the RBC has been silent for another 60 s"
            self._situation.explain(Topic.RADIO, text, "3.16.3.4.3")
            self._sessions.reconnect(session)
