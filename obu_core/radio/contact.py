"""Supervision of the safe radio connection: T_NVCONTACT (3.16.3.4)."""

from typing import TYPE_CHECKING

from obu_core.fixed_values import RECONNECTION_DELAY_MS
from obu_core.interfaces import Topic
from obu_core.part import Part
from obu_core.radio.session import Session
from obu_core.situation.brakes import Cause
from obu_core.situation.functions import Function
from obu_core.terms import RADIO_LEVELS, StatusMessage

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

_TRAIN_TRIP, _SERVICE_BRAKE = 0, 1  # M_NVCONTACT
_CONNECTION_ERROR = 5  # M_ERROR


class Contact(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self._since_ms = 0
        self._awaits_message = False  # until one comes, no older time stamp counts
        self._expired = False
        self._reconnect_ms: int | None = None

    def note_message(self, session: Session, time_ms: int) -> None:
        if session.peer == self.core.sessions.supervising:
            self._awaits_message = False
            self._renew(time_ms)

    def note_new_supervisor(self) -> None:
        """3.16.3.4.1.2"""
        session = self.core.sessions.with_supervising_rbc()
        if session is not None and session.latest_ms is not None:
            self._renew(max(session.latest_ms, self._since_ms) if self._awaits_message else session.latest_ms)

    def count_from_now(self) -> None:
        """3.16.3.4.1.1, 3.16.3.4.1.3"""
        self._since_ms, self._expired, self._reconnect_ms = self.core.situation.now_ms, False, None
        self._awaits_message = True

    def update(self) -> None:
        core = self.core
        if self._reconnect_ms is not None and core.situation.now_ms >= self._reconnect_ms:
            self._reconnect()
        if (
            core.situation.now_ms - self._since_ms > core.situation.national_values.t_nvcontact * 1000
            and not self._expired
            and core.situation.level in RADIO_LEVELS
            and core.situation.is_active(Function.CHECK_RADIO_CONNECTION)
            and not core.conditions.in_radio_hole
        ):
            self._react()

    def _renew(self, time_ms: int) -> None:
        self._since_ms = time_ms
        if self.core.situation.now_ms - time_ms <= self.core.situation.national_values.t_nvcontact * 1000:
            self._expired, self._reconnect_ms = False, None
            self.core.brakes.release(Cause.RADIO_SILENCE, "a new message has come from the RBC")

    def _react(self) -> None:
        core, national = self.core, self.core.situation.national_values
        self._expired, self._reconnect_ms = True, core.situation.now_ms + RECONNECTION_DELAY_MS
        why = f"no message has come from the RBC for T_NVCONTACT, {national.t_nvcontact:.0f} s"
        core.situation.explain(Topic.ERROR, f"Radio supervision: {why}", "3.16.3.4.1")
        if core.sessions.supervising is not None:
            core.recorder.radio_error(core.sessions.supervising, _CONNECTION_ERROR)
            core.reports.add_error(_CONNECTION_ERROR, core.sessions.supervising)
        if national.m_nvcontact == _TRAIN_TRIP:
            core.mode_conditions.fulfil(41, why, StatusMessage.COMMUNICATION_ERROR)
        elif national.m_nvcontact == _SERVICE_BRAKE:
            core.brakes.demand(Cause.RADIO_SILENCE, why, "3.16.3.4.2 b")

    def _reconnect(self) -> None:
        self._reconnect_ms = None
        session = self.core.sessions.with_supervising_rbc()
        if session is not None and self.core.situation.level in RADIO_LEVELS:
            text = "The safe connection is set up anew: the RBC has been silent for another 60 s"
            self.core.situation.explain(Topic.RADIO, text, "3.16.3.4.3")
            self.core.sessions.reconnect(session)
