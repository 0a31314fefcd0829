"""When a mission starts and ends (5.4.6, 5.5), how a mode change is reported, and power-up (4.11)."""

from obu_core.interfaces import Peer, Topic
from obu_core.position.train_position import TrainPosition
from obu_core.procedures.authority_requests import AuthorityRequests
from obu_core.procedures.events import FaultTolerated
from obu_core.procedures.handover import Handover
from obu_core.procedures.infill import Infill
from obu_core.procedures.rbc_calls import RbcCalls
from obu_core.procedures.reports import Reports
from obu_core.procedures.trip import Trip
from obu_core.radio.events import SessionEstablished
from obu_core.radio.network import Network
from obu_core.radio.sender import Sender
from obu_core.radio.session import Awaited
from obu_core.radio.sessions import Sessions
from obu_core.situation.events import Events, ModeEntered, PoweredUp, SignalsChanged
from obu_core.situation.functions import OUT_OF_SERVICE
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.terms import RADIO_LEVELS, Mode, modes
from obu_core.track.events import RadioHoleLeft

_START_A_MISSION = modes("FS LS SR OS NL UN SN")  # 5.4.6.1
_END_A_MISSION = modes("SB SL SH")  # 5.5.2
_WITHOUT_HANDOVER = modes("SB SH PS UN SN RV")  # 4.5.2.1
_FAULT_IS_KEPT_FOR_LATER = modes("SL NL PS")
_END_OF_MISSION = 150
_SAFETY_CRITICAL_FAILURE = 6  # M_ERROR


class Missions:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        position: TrainPosition,
        network: Network,
        sender: Sender,
        sessions: Sessions,
        trip: Trip,
        reports: Reports,
        authority_requests: AuthorityRequests,
        handover: Handover,
        infill: Infill,
        rbc_calls: RbcCalls,
        events: Events,
    ) -> None:
        self._situation, self._data, self._position, self._network = situation, data, position, network
        self._sender, self._sessions, self._trip, self._reports = sender, sessions, trip, reports
        self._authority_requests, self._handover, self._infill = authority_requests, handover, infill
        self._rbc_calls, self._events = rbc_calls, events
        self.on_going = self._mode_to_report = False

    def on_powered_up(self, event: PoweredUp) -> None:
        """4.11.1.1"""
        self._network.power_up()
        if event.has_stood_still:
            self._position.revalidate()
            self._data.level.revalidate()
            self._data.rbc.revalidate()
        else:
            self._infill.forget_loop()

    def on_mode_entered(self, event: ModeEntered) -> None:
        old, mode = event.old, event.new
        ended = self.on_going and mode in _END_A_MISSION
        goes_on = self.on_going and mode not in _END_A_MISSION | OUT_OF_SERVICE
        self.on_going = goes_on or mode in _START_A_MISSION
        if mode is Mode.SB:
            self._authority_requests.stop()
        exempt = ended or old is Mode.NP or (old, mode) == (Mode.PS, Mode.SH)  # 4.5.2.1, note 2
        self._mode_to_report = self._situation.active.report_mode_change and not exempt
        if ended:
            self._end_mission(mode)
        elif self._mode_to_report:
            self._report_mode()
        if mode in _WITHOUT_HANDOVER | OUT_OF_SERVICE:
            self._handover.forget()
        if mode in OUT_OF_SERVICE:
            self._sessions.drop_all()

    def call_to_report_mode(self, event: ModeEntered) -> None:
        """3.5.3.4 c, in the level that holds once an order from Shunting has been carried out."""
        situation = self._situation
        called_by_start_of_mission = situation.mode is Mode.SB and situation.desk_open
        due = self._mode_to_report and situation.level in RADIO_LEVELS and event.new not in OUT_OF_SERVICE
        if due and not called_by_start_of_mission and self._sessions.with_supervising_rbc() is None:
            self._rbc_calls.call_to_report_mode(event.old is Mode.SB and situation.desk_open)

    def on_radio_hole_left(self, _: RadioHoleLeft) -> None:
        if self._situation.level in RADIO_LEVELS and self.on_going:
            self._rbc_calls.contact_stored("the front has left the radio hole", "3.5.3.4 e")

    def on_session_established(self, event: SessionEstablished) -> None:
        session = event.session
        if not session.for_start_of_mission and not session.peer.infill_unit:
            self._sender.send_train_data(session)
            self._reports.greet(session, self._answer_to_mode_report())
            self._report_fault(session.peer)

    def on_signals_changed(self, event: SignalsChanged) -> None:
        """In SL, NL and PS a fault must not stop the train (4.4.6.1.6, 4.4.15.1.5, 4.4.20.1.10)."""
        situation = self._situation
        if not event.new.failed or event.old.failed or situation.mode not in _FAULT_IS_KEPT_FOR_LATER:
            return
        self._events.publish(FaultTolerated())
        if situation.mode is not Mode.PS and situation.level in RADIO_LEVELS:
            self._rbc_calls.contact_stored("a fault has to be reported", "4.4.6.1.10 c")
            self._report_fault(self._sessions.supervising)

    def _answer_to_mode_report(self) -> Awaited | None:
        """What the report of the present mode is repeated for (5.6.4.2, 5.11.4.1)."""
        situation = self._situation
        if situation.level not in RADIO_LEVELS:
            return None
        if situation.mode is Mode.PT and self._trip.exit_recognised_ms is None:
            return Awaited.TRIP_RECOGNITION
        return Awaited.TERMINATION_AFTER_SHUNTING if situation.mode is Mode.SH else None

    def _report_fault(self, peer: Peer | None) -> None:
        """Also as soon as a session is established."""
        if self._situation.signals.failed and self._situation.mode in (Mode.SL, Mode.NL):
            self._reports.add_error(_SAFETY_CRITICAL_FAILURE, peer)

    def _end_mission(self, mode: Mode) -> None:
        self._situation.explain(Topic.PROCEDURE, f"The mission ends with the entry into {mode}", "5.5.2")
        self._infill.leave("the mission has ended")
        self._sessions.stop_attempts("the mission has ended")
        for session in self._sessions.with_rbcs():  # 3.15.1.3.4.1
            session.stop_repeating(*Awaited)
            self._sender.send_until(session, _END_OF_MISSION, Awaited.TERMINATION_AFTER_MISSION)

    def _report_mode(self) -> None:
        awaited = self._answer_to_mode_report()
        if session := self._sessions.with_supervising_rbc():
            session.stop_repeating(Awaited.TRIP_RECOGNITION)
            if self._situation.mode not in (Mode.SB, Mode.PS):  # the other modes need the session again
                session.stop_repeating(Awaited.TERMINATION_AFTER_SHUNTING)
        if session is not None and awaited is not None:
            self._reports.report_until(session, awaited)
        else:
            self._reports.request()
        if self._situation.mode is Mode.SF:
            self._reports.send_due()
