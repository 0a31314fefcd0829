"""When a mission starts and ends (5.4.6, 5.5), how a mode change is reported, and power-up (4.11)."""

from typing import TYPE_CHECKING

from obu_core.interfaces import Topic
from obu_core.modes.functions import OUT_OF_SERVICE, Function
from obu_core.part import Part
from obu_core.radio.session import Awaited
from obu_core.terms import RADIO_LEVELS, Mode, modes

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

_START_A_MISSION = modes("FS LS SR OS NL UN SN")  # 5.4.6.1
_END_A_MISSION = modes("SB SL SH")  # 5.5.2
_WITHOUT_HANDOVER = modes("SB SH PS UN SN RV")  # 4.5.2.1
_END_OF_MISSION = 150
_SAFETY_CRITICAL_FAILURE = 6  # M_ERROR


class Missions(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.on_going = False

    def power_up(self) -> None:
        """4.11.1.1"""
        core = self.core
        core.recorder.start_up()
        core.network.power_up()
        if core.signals.cold_movement is False:
            core.position.valid = core.position.lrbg is not None
            core.levels.valid = core.levels.known
            core.data.rbc.valid = core.data.rbc.value is not None
        else:
            core.infill.loop, core.levels.supported = None, ()

    def enter(self, old: Mode) -> None:
        core, mode = self.core, self.core.mode
        ended = self.on_going and mode in _END_A_MISSION
        self.on_going = mode in _START_A_MISSION or (
            self.on_going and mode not in _END_A_MISSION | OUT_OF_SERVICE
        )
        if mode is not Mode.TR:
            core.authority_requests.stop()
        if ended:
            self._end_mission()
        elif core.is_active(Function.REPORT_MODE_CHANGE) and old not in (Mode.NP, Mode.PS):
            self._report_mode()
        elif old is Mode.PS and mode is not Mode.SH:
            core.reports.request_if(Function.REPORT_MODE_CHANGE)
        if mode in _WITHOUT_HANDOVER | OUT_OF_SERVICE:
            core.handover.forget()
        if mode in OUT_OF_SERVICE:
            core.sessions.drop_all()
            core.balises.reading = None

    def note_fault(self) -> None:
        """In SL, NL and PS a fault must not stop the train (4.4.6.1.6, 4.4.15.1.5, 4.4.20.1.10)."""
        core = self.core
        core.recorder.safety_critical_fault()
        if core.mode is not Mode.PS and core.level in RADIO_LEVELS:
            core.data.contact_stored_rbc("a fault has to be reported", "4.4.6.1.10 c")
            core.reports.add_error(_SAFETY_CRITICAL_FAILURE, core.sessions.supervising)

    def _end_mission(self) -> None:
        core = self.core
        core.explain(Topic.PROCEDURE, f"The mission ends with the entry into {core.mode}", "5.5.2")
        core.infill.leave("the mission has ended")
        core.sessions.stop_attempts("the mission has ended")
        for session in core.sessions.with_rbcs():  # 3.15.1.3.4.1
            session.repetitions.clear()
            core.sender.send_until(session, _END_OF_MISSION, Awaited.TERMINATION_AFTER_MISSION)

    def _report_mode(self) -> None:
        core, mode = self.core, self.core.mode
        session = core.sessions.with_supervising_rbc()
        if session is not None:
            session.repetitions.pop(Awaited.TRIP_RECOGNITION, None)
        if core.level not in RADIO_LEVELS:
            core.reports.request()
        elif session is None:
            # With an open desk, start of mission makes its own call.
            if mode not in (Mode.SH, Mode.SF) and not (mode is Mode.SB and core.desk_open):
                core.data.contact_stored_rbc("the change of mode has to be reported", "3.5.3.4 c")
        elif mode is Mode.SH:
            core.reports.report_until(session, Awaited.TERMINATION_AFTER_SHUNTING)
        elif mode is Mode.PT:
            core.reports.report_until(session, Awaited.TRIP_RECOGNITION)
        else:
            core.reports.request()
        if mode is Mode.SF:
            core.reports.send_due()
