"""Start of mission (5.4), with the windows that the DMI opens for it (DMI 11.7.2)."""

from enum import Enum, auto

from obu_core.baseline.display import DisplayRules
from obu_core.baseline.radio import RadioRules
from obu_core.controls import WindowId
from obu_core.interfaces import ANY_RBC, Peer, Topic
from obu_core.position.origin import Rejected
from obu_core.position.train_position import TrainPosition
from obu_core.procedures.authority_requests import AuthorityRequests, Reason
from obu_core.procedures.events import AnswerAwaited, StartOfMissionAbandoned, Wait, WindowsDue
from obu_core.procedures.network_choice import NetworkChoice
from obu_core.procedures.proposal import ModeProposal
from obu_core.procedures.rbc_calls import RbcCalls
from obu_core.radio.events import SessionEstablished, SupervisingRbcLost
from obu_core.radio.network import Network
from obu_core.radio.sender import Sender
from obu_core.radio.sessions import Sessions
from obu_core.situation.events import Events, ModeEntered
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.situation.status_messages import StatusMessages
from obu_core.state_table import StateTable
from obu_core.terms import RADIO_LEVELS, Level, Mode, StatusMessage
from obu_core.track.information import Information


class Step(Enum):
    OFF = auto()
    OLD_SESSION = "S0"
    DRIVER_ID = "S1"
    LEVEL = "S2"
    RBC_CONTACT = "S3"
    REGISTERING = "S4"
    CONNECTING = "A31"
    POSITION_CHECK = "D33"
    READY = "S10, S20"


_OFF, _S0, _S1, _S2, _S3, _S4, _A31, _D33, _S10 = Step
_TABLE = StateTable(
    Step,
    (
        ("open_desk", [_OFF], _S0),
        ("ask_driver_id", [_S0], _S1),
        ("ask_level", [_S1, _S4], _S2),
        ("ask_rbc", [_S2], _S3),
        ("await_registration", [_S1], _S4),
        ("connect", [_S1, _S3, _S4, _S10], _A31),
        ("check_position", [_A31, _S10], _D33),
        ("be_ready", [_S1, _S2, _S3, _S4, _A31, _D33, _S10], _S10),
        ("end", list(Step), _OFF),
    ),
)
_SOM_POSITION_REPORT = 157
_INVALID, _VALID, _UNKNOWN = range(3)  # Q_STATUS
_PROPOSED = {Level.L0: Mode.UN, Level.LNTC: Mode.SN}


class StartOfMission:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        status_messages: StatusMessages,
        position: TrainPosition,
        network: Network,
        sender: Sender,
        sessions: Sessions,
        proposal: ModeProposal,
        authority_requests: AuthorityRequests,
        rbc_calls: RbcCalls,
        network_choice: NetworkChoice,
        events: Events,
        rules: DisplayRules,
        radio_rules: RadioRules,
    ) -> None:
        self._situation, self._data, self._status_messages = situation, data, status_messages
        self._position, self._network, self._sender, self._sessions = position, network, sender, sessions
        self._proposal, self._authority_requests, self._rbc_calls = proposal, authority_requests, rbc_calls
        self._network_choice, self._events, self._rules = network_choice, events, rules
        self._radio_rules = radio_rules
        self.state = _OFF

    @property
    def on_going(self) -> bool:
        return self.state is not _OFF

    @property
    def starting_up(self) -> bool:
        """The driver cannot yet leave the sequence of windows."""
        return self.state not in (_OFF, _S10)

    @property
    def waiting(self) -> bool:
        return self.state in (_S0, _S4, _A31, _D33)

    def update(self) -> None:
        """In Stand By."""
        if not self._situation.desk_open:
            if self.on_going:
                self._abandon()
            return
        if self.state is _OFF:
            _TABLE.fire("open_desk", self)
            self._show(WindowId.MAIN)
        if self.state is Step.OLD_SESSION and not self._sessions.all:
            _TABLE.fire("ask_driver_id", self)
            self._show(WindowId.DRIVER_ID)
        elif self.state in (_A31, _D33) and self._sessions.current(self._sessions.supervising) is None:
            self._be_ready()  # A32
        elif self.state is _S4 and (self._network.registered or self._network_choice.registration_is_overdue):
            self._go_on_with_stored_level()

    def on_mode_entered(self, _: ModeEntered) -> None:
        """5.4.3.2.1"""
        self._proposal.withdraw()
        if self.on_going and self._situation.mode is not Mode.SB:
            if self._situation.mode not in (Mode.NP, Mode.SL):
                self._position.forget_if_invalid()
            self._end()

    def reopen_level(self) -> None:
        """5.4.3.2 D2, 5.4.3.3"""
        self._data.level.invalidate()
        self._data.rbc.invalidate()

    def take_driver_id(self) -> None:
        """D2"""
        if not (self._position.valid and self._data.level.valid):
            self.reopen_level()
            _TABLE.fire("ask_level", self)
            self._show(WindowId.LEVEL)
        else:
            self._go_on_with_stored_level()

    def take_level(self) -> None:
        """S2, and a level entered later (5.10.3.15.2)."""
        if self._situation.level not in RADIO_LEVELS:
            self.return_to_main()
        elif self.state is Step.LEVEL:
            _TABLE.fire("ask_rbc", self)
            self._show(self._rules.radio_menu)
        elif self._network.registered and (rbc := self._data.rbc.if_valid) is not None:
            self._call(rbc.peer, rbc.phone, "3.5.3.4 d")
        else:
            self._show(WindowId.MAIN, self._rules.radio_menu)

    def return_to_main(self) -> None:
        if self.on_going:
            self._be_ready()
        else:
            self._show(WindowId.MAIN)

    def report_failed_registration(self) -> None:
        """A29"""
        self._status_messages.show_until_main_button(StatusMessage.REGISTRATION_FAILED)
        self.return_to_main()

    def contact(self, peer: Peer, phone: str) -> None:
        """A31, or the same choice during a mission."""
        self._call(peer, phone, self._rules.chosen_rbc_clause)

    def on_session_established(self, event: SessionEstablished) -> None:
        """D32, A33, A34"""
        sender, position, session = self._sender, self._position, event.session
        if not session.for_start_of_mission:
            return
        status = _VALID if position.valid else _UNKNOWN if position.lrbg is None else _INVALID
        sender.send(session, _SOM_POSITION_REPORT, {"Q_STATUS": status}, sender.running_number())
        sender.send_train_data(session)
        if self.state is Step.CONNECTING:
            _TABLE.fire("check_position", self)
            if position.valid:
                self._be_ready()

    def take_confirmation(self, _: Information) -> str:
        """A35"""
        self._end_position_check()
        self._position.revalidate()
        return "the stored position is valid"

    def take_acceptance(self, _: Information) -> str:
        """A24"""
        self._end_position_check()
        self._position.forget_if_invalid()
        return "the train may go on without a valid position"

    def take_rejection(self, _: Information) -> str:
        """A39, A40"""
        self._end_position_check()
        self._position.forget()
        if session := self._sessions.with_supervising_rbc():
            self._sessions.terminate(
                session, "the RBC has rejected the train", self._radio_rules.cite("3.5.5.1 c")
            )
        self._status_messages.show_until_main_button(StatusMessage.TRAIN_REJECTED)
        return "the position is deleted"

    def start(self) -> None:
        """The Start button: S20, 5.4.5.3 h, 5.11.2.2 S140, 4.4.11.1.6"""
        situation = self._situation
        if situation.level in RADIO_LEVELS and self._sessions.with_supervising_rbc() is not None:
            self._authority_requests.request(Reason.START_SELECTED)
            self._events.publish(AnswerAwaited(Wait.AUTHORITY))
            return
        self._show()
        if situation.mode is Mode.SB or situation.level not in RADIO_LEVELS:
            self._proposal.propose(_PROPOSED.get(situation.level_choice.level, Mode.SR))
        else:
            text = "No MA can be requested without a session; use Override"
            situation.explain(Topic.PROCEDURE, text, "5.11.4.2")

    def on_rbc_lost(self, _: SupervisingRbcLost) -> None:
        """5.4.5.1: back to S10, where the driver selects Start again."""
        if self.on_going:
            self._proposal.withdraw()
            self._authority_requests.stop()

    def _go_on_with_stored_level(self) -> None:
        """D3, D7, S4"""
        if self._situation.level not in RADIO_LEVELS:
            self._be_ready()
        elif not self._network.registered:
            if self._rules.start_up_awaits_registration and not self._network_choice.registration_is_overdue:
                _TABLE.fire("await_registration", self)
                self._show(WindowId.MAIN)
            else:
                self.report_failed_registration()
        elif (rbc := self._data.rbc.value) is not None:
            self.contact(rbc.peer, rbc.phone)
        else:
            _TABLE.fire("ask_level", self)
            self.take_level()

    def _call(self, peer: Peer, phone: str, clause: str) -> None:
        if peer != ANY_RBC:
            self._data.set_rbc(peer, phone)
        clause = "3.5.3.4 a" if self.on_going else clause
        session = self._rbc_calls.contact(peer, phone, "the level is 2 or 3", clause)
        self._show(WindowId.MAIN)
        if session.established:
            self.return_to_main()
        elif self.on_going:
            session.serve_start_of_mission()
            _TABLE.fire("connect", self)
        else:
            self._events.publish(AnswerAwaited(Wait.SESSION))

    def _end_position_check(self) -> None:
        if self.state is Step.POSITION_CHECK:
            self._be_ready()
        elif self.state is not Step.READY:
            raise Rejected("the position has not been reported for a start of mission", "5.4.3.2 D33")

    def _be_ready(self) -> None:
        _TABLE.fire("be_ready", self)
        self._show(WindowId.MAIN)

    def _abandon(self) -> None:
        """A.3.4.1.2 k"""
        why = "the desk was closed during start of mission"
        if self.state is not Step.OLD_SESSION:
            for session in tuple(self._sessions.all):
                self._sessions.terminate(session, why, self._radio_rules.cite("3.5.5.1 d"))
        self._events.publish(StartOfMissionAbandoned())
        self._authority_requests.stop()
        self._proposal.withdraw()
        self._end()

    def _end(self) -> None:
        if self.starting_up:
            self._show()
        _TABLE.fire("end", self)
        self._sessions.end_start_of_mission()

    def _show(self, *windows: WindowId) -> None:
        self._events.publish(WindowsDue(windows))
