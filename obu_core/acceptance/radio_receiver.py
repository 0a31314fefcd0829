"""Checks each radio message (3.16.3) before its information is filtered."""

from obu_core.acceptance.filter import Acceptance
from obu_core.acceptance.unpacking import Unpacker
from obu_core.baseline.radio import RadioRules
from obu_core.interfaces import Peer, RadioMessage, Topic
from obu_core.language import (
    LanguageError,
    Medium,
    Message,
    UnknownMessageError,
    consistency_error,
    decode_radio,
    is_newer_compatible,
    language,
)
from obu_core.position.origin import Origin
from obu_core.position.train_position import TrainPosition
from obu_core.radio.contact import Contact
from obu_core.radio.events import RadioErrorFound
from obu_core.radio.sender import Sender
from obu_core.radio.session import STAMP_RANGE, Connection, Session, SessionState
from obu_core.radio.sessions import Sessions
from obu_core.situation.events import Events
from obu_core.situation.situation import Situation

_UNKNOWN_STAMP = STAMP_RANGE - 1
_OPENING = (32, 38)
_EMERGENCY_STOPS = (15, 16)
_TERMINATION_ACKNOWLEDGED = 39
# M_ERROR
_CONSISTENCY_ERROR, _SEQUENCE_ERROR = 3, 4


class Receiver:
    def __init__(
        self,
        situation: Situation,
        position: TrainPosition,
        sender: Sender,
        sessions: Sessions,
        contact: Contact,
        acceptance: Acceptance,
        unpacker: Unpacker,
        rules: RadioRules,
        events: Events,
    ) -> None:
        self._situation, self._position, self._sender, self._sessions = situation, position, sender, sessions
        self._contact, self._acceptance, self._unpacker, self._events = contact, acceptance, unpacker, events
        self._rules = rules

    def receive(self, event: RadioMessage) -> None:
        session = self._sessions.find(event.peer)
        if session is None or session.connection is not Connection.UP:
            self._ignore(event.peer, "there is no safe connection with it", "3.5.2.1")
            return
        message = self._decode(session, event.data)
        if message is None or not self._is_expected(session, message):
            return
        if event.high_priority:
            self._take_high_priority(session, message)
        elif self._is_in_sequence(session, message):
            self._take_normal_priority(session, message)

    def _take_high_priority(self, session: Session, message: Message) -> None:
        """3.16.3.1.4: its time stamp counts for nothing, and it gets no general acknowledgement."""
        if message.number in _EMERGENCY_STOPS:
            self._evaluate(session, message, self._situation.now_ms)
        else:
            why = "only an emergency stop may come as high priority data"
            self._ignore(session.peer, why, "3.16.3.1.3.1")

    def _take_normal_priority(self, session: Session, message: Message) -> None:
        time_ms = self._time_of(message["T_TRAIN"])
        session.note_received(None if message["T_TRAIN"] == _UNKNOWN_STAMP else time_ms)
        self._contact.note_message(session, time_ms)
        if session.state is SessionState.INITIATING:  # nothing may be sent before message 159
            self._evaluate(session, message, time_ms)
            self._acknowledge(session, message)
        else:  # and nothing after message 156
            self._acknowledge(session, message)
            self._evaluate(session, message, time_ms)
        if session.called_by_rbc and session.state is SessionState.INITIATING:
            why = "the RBC's call is not accepted in this level or mode"
            self._sessions.close(session, why, "4.8.3.1.1, 4.8.4.2")

    def _acknowledge(self, session: Session, message: Message) -> None:
        """3.16.3.5.1"""
        if message["M_ACK"] and session.established:
            self._sender.send(session, 146, {"T_TRAIN_REF": message["T_TRAIN"]})

    def _evaluate(self, session: Session, message: Message, time_ms: int) -> None:
        group = self._position.find(message["NID_LRBG"])
        origin = Origin(
            _medium(session),
            group.identity[0] if group else session.peer.country,
            time_ms,
            session.version,
            group,
            peer=session.peer,
            min_front_m=self._position.min_front_m,
        )
        self._acceptance.evaluate(self._unpacker.of_message(message, origin))

    def _decode(self, session: Session, data: bytes) -> Message | None:
        highest = self._rules.system_version
        try:
            message = decode_radio(data, session.version, highest)
        except LanguageError as error:
            if isinstance(error, UnknownMessageError) and is_newer_compatible(session.version, highest):
                self._ignore(session.peer, "it belongs to a newer system version", "3.17.3.11 b")
            else:
                self._error(session, _CONSISTENCY_ERROR, str(error), "3.16.3.1.1")
            return None
        medium = _medium(session)
        problem = "it is a train's message" if message.from_train else consistency_error(message, medium)
        if message.number not in language(highest).messages:  # chapter 6 does not keep it for older RBCs
            problem = f"message {message.number} ({message.title}) no longer exists"
        if problem is not None:
            self._error(session, _CONSISTENCY_ERROR, problem, "3.16.3.1.1")
        return message if problem is None else None

    def _is_expected(self, session: Session, message: Message) -> bool:
        if session.state is SessionState.TERMINATING and message.number != _TERMINATION_ACKNOWLEDGED:
            self._ignore(session.peer, "the session is being terminated", "3.5.5.6")
        elif session.state is SessionState.INITIATING and message.number not in _OPENING:
            self._ignore(session.peer, "the session is not yet established", "3.5.3.7")
        else:
            return True
        return False

    def _is_in_sequence(self, session: Session, message: Message) -> bool:
        stamp = message["T_TRAIN"]
        if stamp == _UNKNOWN_STAMP and session.state is not SessionState.INITIATING:
            self._error(session, _SEQUENCE_ERROR, "its time stamp is unknown", self._rules.cite("3.16.3.3.4"))
        elif session.latest_ms is not None and self._time_of(stamp) <= session.latest_ms:
            why = "its time stamp is not later than the last one"
            self._error(session, _SEQUENCE_ERROR, why, "3.16.3.3.3")
        else:
            return True
        return False

    def _time_of(self, stamp: int) -> int:
        """A time stamp on our own clock, which does not wrap round (3.16.3.2.3)."""
        now = self._situation.now_ms // 10
        if stamp == _UNKNOWN_STAMP:
            return now * 10
        period = STAMP_RANGE - 1
        return (now + (stamp - now + period // 2) % period - period // 2) * 10

    def _ignore(self, peer: Peer, why: str, clause: str) -> None:
        self._situation.explain(Topic.REJECTED, f"Message from {peer} rejected: {why}", clause)

    def _error(self, session: Session, error: int, why: str, clause: str) -> None:
        self._ignore(session.peer, why, clause)
        if not session.peer.infill_unit:
            self._events.publish(RadioErrorFound(session.peer, error))


def _medium(session: Session) -> Medium:
    return Medium.RIU if session.peer.infill_unit else Medium.RBC
