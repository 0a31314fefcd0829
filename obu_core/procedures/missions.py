"""When a mission starts and ends (5.4.6, 5.5), how a mode change is reported, and power-up (4.11)."""

from typing import TYPE_CHECKING

from obu_core.interfaces import Peer, Topic
from obu_core.part import Part
from obu_core.radio.events import SessionEstablished
from obu_core.radio.session import Awaited
from obu_core.situation.events import ModeEntered, PoweredUp, SignalsChanged
from obu_core.situation.functions import OUT_OF_SERVICE, Function
from obu_core.terms import RADIO_LEVELS, Mode, modes
from obu_core.track.events import RadioHoleLeft

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

_START_A_MISSION = modes("FS LS SR OS NL UN SN")  # 5.4.6.1
_END_A_MISSION = modes("SB SL SH")  # 5.5.2
_WITHOUT_HANDOVER = modes("SB SH PS UN SN RV")  # 4.5.2.1
_FAULT_IS_KEPT_FOR_LATER = modes("SL NL PS")
_END_OF_MISSION = 150
_SAFETY_CRITICAL_FAILURE = 6  # M_ERROR


class Missions(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.on_going = False
        self._mode_to_report = False

    def on_powered_up(self, event: PoweredUp) -> None:
        """4.11.1.1"""
        core = self.core
        core.network.power_up()
        if event.has_stood_still:
            core.position.revalidate()
            core.data.level.revalidate()
            core.data.rbc.revalidate()
        else:
            core.infill.forget_loop()

    def on_mode_entered(self, event: ModeEntered) -> None:
        core, old, mode = self.core, event.old, event.new
        ended = self.on_going and mode in _END_A_MISSION
        self.on_going = mode in _START_A_MISSION or (
            self.on_going and mode not in _END_A_MISSION | OUT_OF_SERVICE
        )
        if mode is Mode.SB:
            core.authority_requests.stop()
        exempt = ended or old is Mode.NP or (old, mode) == (Mode.PS, Mode.SH)  # 4.5.2.1, note 2
        self._mode_to_report = core.situation.is_active(Function.REPORT_MODE_CHANGE) and not exempt
        if ended:
            self._end_mission()
        elif self._mode_to_report:
            self._report_mode()
        if mode in _WITHOUT_HANDOVER | OUT_OF_SERVICE:
            core.handover.forget()
        if mode in OUT_OF_SERVICE:
            core.sessions.drop_all()

    def call_to_report_mode(self, event: ModeEntered) -> None:
        """3.5.3.4 c, in the level that holds once an order from Shunting has been carried out."""
        core = self.core
        called_by_start_of_mission = core.situation.mode is Mode.SB and core.situation.desk_open
        needs_session = (
            self._mode_to_report and core.situation.level in RADIO_LEVELS and not called_by_start_of_mission
        )
        if needs_session and event.new not in OUT_OF_SERVICE and core.sessions.with_supervising_rbc() is None:
            core.rbc_calls.contact_stored("the change of mode has to be reported", "3.5.3.4 c")

    def on_radio_hole_left(self, _: RadioHoleLeft) -> None:
        if self.core.situation.level in RADIO_LEVELS and self.on_going:
            self.core.rbc_calls.contact_stored("the front has left the radio hole", "3.5.3.4 e")

    def on_session_established(self, event: SessionEstablished) -> None:
        core, session = self.core, event.session
        if not session.for_start_of_mission and not session.peer.infill_unit:
            core.sender.send_train_data(session)
            core.reports.greet(session, self._answer_to_mode_report())
            self._report_fault(session.peer)

    def _answer_to_mode_report(self) -> Awaited | None:
        """What the report of the present mode is repeated for (5.6.4.2, 5.11.4.1)."""
        core = self.core
        if core.situation.level not in RADIO_LEVELS:
            return None
        if core.situation.mode is Mode.PT and core.trip.exit_recognised_ms is None:
            return Awaited.TRIP_RECOGNITION
        return Awaited.TERMINATION_AFTER_SHUNTING if core.situation.mode is Mode.SH else None

    def on_signals_changed(self, event: SignalsChanged) -> None:
        """In SL, NL and PS a fault must not stop the train (4.4.6.1.6, 4.4.15.1.5, 4.4.20.1.10)."""
        core = self.core
        if not event.new.failed or event.old.failed or core.situation.mode not in _FAULT_IS_KEPT_FOR_LATER:
            return
        core.recorder.safety_critical_fault()
        if core.situation.mode is not Mode.PS and core.situation.level in RADIO_LEVELS:
            core.rbc_calls.contact_stored("a fault has to be reported", "4.4.6.1.10 c")
            self._report_fault(core.sessions.supervising)

    def _report_fault(self, peer: Peer | None) -> None:
        """Also as soon as a session is established."""
        core = self.core
        if core.situation.signals.failed and core.situation.mode in (Mode.SL, Mode.NL):
            core.reports.add_error(_SAFETY_CRITICAL_FAILURE, peer)

    def _end_mission(self) -> None:
        core = self.core
        core.situation.explain(
            Topic.PROCEDURE, f"The mission ends with the entry into {core.situation.mode}", "5.5.2"
        )
        core.infill.leave("the mission has ended")
        core.sessions.stop_attempts("the mission has ended")
        for session in core.sessions.with_rbcs():  # 3.15.1.3.4.1
            session.stop_repeating(*Awaited)
            core.sender.send_until(session, _END_OF_MISSION, Awaited.TERMINATION_AFTER_MISSION)

    def _report_mode(self) -> None:
        core, awaited = self.core, self._answer_to_mode_report()
        session = core.sessions.with_supervising_rbc()
        if session is not None:
            session.stop_repeating(Awaited.TRIP_RECOGNITION)
            if core.situation.mode not in (Mode.SB, Mode.PS):  # the other modes need the session again
                session.stop_repeating(Awaited.TERMINATION_AFTER_SHUNTING)
        if session is not None and awaited is not None:
            core.reports.report_until(session, awaited)
        else:
            core.reports.request()
        if core.situation.mode is Mode.SF:
            core.reports.send_due()
