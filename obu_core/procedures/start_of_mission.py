"""Start of mission (5.4), with the windows that the DMI opens for it (DMI 11.7.2)."""

from enum import Enum, auto
from typing import TYPE_CHECKING

from obu_core.controls import WindowId
from obu_core.display.dialogue import Wait
from obu_core.interfaces import ANY_RBC, Peer, Topic
from obu_core.modes.deletion import delete_on_closing_desk
from obu_core.part import Part
from obu_core.position.origin import Rejected
from obu_core.procedures.authority_requests import Reason
from obu_core.radio.events import SessionEstablished, SupervisingRbcLost
from obu_core.situation.acknowledgements import ModeRequest
from obu_core.situation.events import ModeEntered
from obu_core.state_table import StateTable
from obu_core.terms import RADIO_LEVELS, Level, Mode, StatusMessage

if TYPE_CHECKING:
    from obu_core.kernel import Kernel


class Step(Enum):
    OFF = auto()
    OLD_SESSION = "S0"
    DRIVER_ID = "S1"
    LEVEL = "S2"
    RBC_CONTACT = "S3"
    CONNECTING = "A31"
    POSITION_CHECK = "D33"
    READY = "S10, S20"


_OFF, _S0, _S1, _S2, _S3, _A31, _D33, _S10 = Step
_TABLE = StateTable(
    Step,
    (
        ("open_desk", [_OFF], _S0),
        ("ask_driver_id", [_S0], _S1),
        ("ask_level", [_S1], _S2),
        ("ask_rbc", [_S2], _S3),
        ("connect", [_S1, _S3, _S10], _A31),
        ("check_position", [_A31, _S10], _D33),
        ("be_ready", [_S1, _S2, _S3, _A31, _D33, _S10], _S10),
        ("end", list(Step), _OFF),
    ),
)
_SOM_POSITION_REPORT = 157
_INVALID, _VALID, _UNKNOWN = range(3)  # Q_STATUS
_PROPOSED = {Level.L0: Mode.UN, Level.LNTC: Mode.SN}
_ACKNOWLEDGED = {Mode.UN: 60, Mode.SN: 58, Mode.SR: 8}


class StartOfMission(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.state = Step.OFF
        self.proposed: Mode | None = None

    @property
    def on_going(self) -> bool:
        return self.state is not Step.OFF

    @property
    def starting_up(self) -> bool:
        """The driver cannot yet leave the sequence of windows."""
        return self.state not in (Step.OFF, Step.READY)

    @property
    def waiting(self) -> bool:
        return self.state in (Step.OLD_SESSION, Step.CONNECTING, Step.POSITION_CHECK)

    def update(self) -> None:
        core = self.core
        if core.situation.mode is not Mode.SB:
            return
        if not core.situation.desk_open:
            if self.on_going:
                self._abandon()
            return
        if self.state is Step.OFF:
            _TABLE.fire("open_desk", self)
            core.dialogue.show(WindowId.MAIN)
        if self.state is Step.OLD_SESSION and not core.sessions.all:
            _TABLE.fire("ask_driver_id", self)
            core.dialogue.show(WindowId.DRIVER_ID)
        elif self.state in (_A31, _D33) and core.sessions.current(core.sessions.supervising) is None:
            self._be_ready()  # A32

    def on_mode_entered(self, _: ModeEntered) -> None:
        """5.4.3.2.1"""
        core = self.core
        self.withdraw_proposal()
        if self.on_going and core.situation.mode is not Mode.SB:
            if core.situation.mode not in (Mode.NP, Mode.SL):
                core.position.forget_if_invalid()
            self._end()

    def take_driver_id(self) -> None:
        """D2, D3, D7"""
        core = self.core
        if not (core.position.valid and core.data.level.valid):
            core.data.level.invalidate()
            core.data.rbc.invalidate()
            _TABLE.fire("ask_level", self)
            core.dialogue.show(WindowId.LEVEL)
        elif core.situation.level not in RADIO_LEVELS:
            self._be_ready()
        elif not core.network.registered:
            core.status_messages.show_until_main_button(StatusMessage.REGISTRATION_FAILED)
            self._be_ready()
        elif (rbc := core.data.rbc.value) is not None:
            self.contact(rbc.peer, rbc.phone)
        else:
            _TABLE.fire("ask_level", self)
            self.take_level()

    def take_level(self) -> None:
        """S2, and a level entered later (5.10.3.15.2)."""
        core = self.core
        if core.situation.level not in RADIO_LEVELS:
            self.return_to_main()
        elif self.state is Step.LEVEL:
            _TABLE.fire("ask_rbc", self)
            core.dialogue.show(WindowId.RBC_CONTACT)
        elif core.network.registered and (rbc := core.data.rbc.if_valid) is not None:
            self.contact(rbc.peer, rbc.phone)
        else:
            core.dialogue.show(WindowId.MAIN, WindowId.RBC_CONTACT)

    def return_to_main(self) -> None:
        if self.on_going:
            self._be_ready()
        else:
            self.core.dialogue.show(WindowId.MAIN)

    def contact(self, peer: Peer, phone: str) -> None:
        """A31, or the same choice after the driver has changed the level."""
        core = self.core
        if peer != ANY_RBC:
            core.data.set_rbc(peer, phone)
        clause = "3.5.3.4 a" if self.on_going else "3.5.3.4 d"
        session = core.rbc_calls.contact(peer, phone, "the level is 2 or 3", clause)
        core.dialogue.show(WindowId.MAIN)
        if session.established:
            self.return_to_main()
        elif self.on_going:
            session.serve_start_of_mission()
            _TABLE.fire("connect", self)
        else:
            core.dialogue.wait = Wait.SESSION

    def on_session_established(self, event: SessionEstablished) -> None:
        """D32, A33, A34"""
        core, position, session = self.core, self.core.position, event.session
        if not session.for_start_of_mission:
            return
        status = _VALID if position.valid else _UNKNOWN if position.lrbg is None else _INVALID
        core.sender.send(session, _SOM_POSITION_REPORT, {"Q_STATUS": status}, core.reports.running_number())
        core.sender.send_train_data(session)
        if self.state is Step.CONNECTING:
            _TABLE.fire("check_position", self)
            if position.valid:
                self._be_ready()

    def take_confirmation(self) -> str:
        """A35"""
        self._end_position_check()
        self.core.position.revalidate()
        return "the stored position is valid"

    def take_acceptance(self) -> str:
        """A24"""
        self._end_position_check()
        self.core.position.forget_if_invalid()
        return "the train may go on without a valid position"

    def take_rejection(self) -> str:
        """A39, A40"""
        core = self.core
        self._end_position_check()
        core.position.forget()
        session = core.sessions.with_supervising_rbc()
        if session is not None:
            core.sessions.terminate(session, "the RBC has rejected the train", "3.5.5.1 c")
        core.status_messages.show_until_main_button(StatusMessage.TRAIN_REJECTED)
        return "the position is deleted"

    def start(self) -> None:
        """The Start button: S20, 5.4.5.3 h, 5.11.2.2 S140, 4.4.11.1.6"""
        core = self.core
        if core.situation.level in RADIO_LEVELS and core.sessions.with_supervising_rbc() is not None:
            core.authority_requests.request(Reason.START_SELECTED)
            core.dialogue.wait = Wait.AUTHORITY
            return
        core.dialogue.show()
        if core.situation.mode is Mode.SB or core.situation.level not in RADIO_LEVELS:
            self.propose(_PROPOSED.get(core.situation.level_choice.level, Mode.SR))
        else:
            core.situation.explain(
                Topic.PROCEDURE, "No MA can be requested without a session; use Override", "5.11.4.2"
            )

    def propose(self, mode: Mode) -> None:
        if mode is not self.proposed:
            self.withdraw_proposal()
            self.proposed = mode
            self.core.acknowledgements.request(ModeRequest(mode))

    def withdraw_proposal(self) -> None:
        if self.proposed is not None:
            self.core.acknowledgements.withdraw(ModeRequest(self.proposed))
            self.proposed = None

    def on_rbc_lost(self, _: SupervisingRbcLost) -> None:
        """5.4.5.1: back to S10, where the driver selects Start again."""
        if self.on_going:
            self.withdraw_proposal()
            self.core.authority_requests.stop()

    def acknowledge(self, mode: Mode) -> None:
        self.proposed = None
        self.core.mode_conditions.fulfil(_ACKNOWLEDGED[mode], "the driver has acknowledged the proposed mode")

    def _end_position_check(self) -> None:
        if self.state is Step.POSITION_CHECK:
            self._be_ready()
        elif self.state is not Step.READY:
            raise Rejected("the position has not been reported for a start of mission", "5.4.3.2 D33")

    def _be_ready(self) -> None:
        _TABLE.fire("be_ready", self)
        self.core.dialogue.show(WindowId.MAIN)

    def _abandon(self) -> None:
        """3.5.5.1 d, A.3.4.1.2 k"""
        core = self.core
        if self.state is not Step.OLD_SESSION:
            for session in tuple(core.sessions.all):
                core.sessions.terminate(session, "the desk was closed during start of mission", "3.5.5.1 d")
        delete_on_closing_desk(core)
        core.authority_requests.stop()
        self.withdraw_proposal()
        self._end()

    def _end(self) -> None:
        core = self.core
        if self.starting_up:
            core.dialogue.show()
        _TABLE.fire("end", self)
        core.sessions.end_start_of_mission()
