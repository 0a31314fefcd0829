"""Establishing, maintaining and terminating communication sessions (3.5)."""

from collections.abc import Mapping
from math import inf

from obu_core.baseline.radio import RadioRules
from obu_core.fixed_values import CONNECTION_ATTEMPTS, CONNECTION_STATUS_MS, SESSION_WITHOUT_CONNECTION_MS
from obu_core.interfaces import (
    ANY_RBC,
    Connected,
    ConnectRequest,
    Disconnected,
    DisconnectRequest,
    Peer,
    Topic,
)
from obu_core.language import is_supported
from obu_core.radio.events import SessionEnded, SessionEstablished, SupervisingRbcLost
from obu_core.radio.network import Network
from obu_core.radio.sender import Sender
from obu_core.radio.session import Awaited, Connection, Indication, Session, SessionState
from obu_core.situation.events import Events
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.situation.status_messages import StatusMessages
from obu_core.terms import Mode, StatusMessage, major
from obu_core.track.conditions import TrackConditions

# A terminal is busy until the release is indicated, but not for ever if that never comes.
_LONGEST_RELEASE_MS = 5_000
_UP = Connection.UP  # asked for in every cycle
_INITIATING = SessionState.INITIATING  # asked for in every cycle
_NO_CONNECTION = Indication.NO_CONNECTION  # asked for in every cycle


class Sessions:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        status_messages: StatusMessages,
        conditions: TrackConditions,
        network: Network,
        sender: Sender,
        rules: RadioRules,
        events: Events,
    ) -> None:
        self._situation, self._data, self._status_messages = situation, data, status_messages
        self._conditions, self._network, self._sender, self._events = conditions, network, sender, events
        self._rules = rules
        self.all: list[Session] = []
        self.supervising: Peer | None = None
        self._set_up_failed = False  # 3.5.7.5 [1]
        self._releasing: dict[Peer, int] = {}

    def find(self, peer: Peer | None) -> Session | None:
        """The oldest comes first: a new session waits behind one that is being terminated."""
        for session in self.all:
            if session.peer == peer:
                return session
        return None

    def current(self, peer: Peer | None) -> Session | None:
        """The session that is established or being established."""
        for session in self.all:
            if session.peer == peer and session.state is not SessionState.TERMINATING:
                return session
        return None

    def established_with(self, peer: Peer | None) -> Session | None:
        session = self.current(peer)
        return session if session is not None and session.established else None

    def with_supervising_rbc(self) -> Session | None:
        session = self.find(self.supervising)
        return session if session is not None and session.established else None

    def with_rbcs(self) -> list[Session]:
        return [session for session in self.all if session.established and not session.peer.infill_unit]

    def indication(self, infill_unit: Peer | None) -> Indication:
        """3.5.7.5 to 3.5.7.7"""
        if not self.all:
            return Indication.LOST if self._set_up_failed else _NO_CONNECTION
        return (self.find(self.supervising) or self.find(infill_unit) or self.all[0]).indication

    def is_ending_any(self) -> bool:
        """A session is being terminated, or the release of its safe connection is not yet indicated."""
        return bool(self._releasing) or any(each.state is SessionState.TERMINATING for each in self.all)

    def is_put_off(self, call: Session) -> bool:
        """Until the train has moved on: out of a radio hole, or over a border with its only terminal."""
        held = sum(each.established for each in self.all if each is not call)
        return self._conditions.in_radio_hole or held >= self._situation.configuration.radio_sessions

    def supervise_by(self, peer: Peer) -> None:
        self.supervising = peer

    def select_network(self, identity: int) -> None:
        self._network.select(identity, self._using_terminals())

    def tell_supervising_rbc(self, number: int, values: Mapping[str, int] | None = None) -> None:
        if session := self.with_supervising_rbc():
            self._sender.send(session, number, values)

    def open(self, peer: Peer, phone: str, why: str, clause: str, few_calls: bool = False) -> Session:
        if (session := self.current(peer)) is None:  # 3.5.3.4.1
            session = Session(peer, phone, few_calls=few_calls)
            self.all.append(session)
            self._explain(f"A session with {peer} is to be established: {why}", clause)
        session.few_calls &= few_calls
        return session

    def terminate(self, session: Session, why: str, clause: str) -> None:
        if session.established:
            self._explain(f"Terminating the session with {session.peer}: {why}", clause)
            session.repetitions.clear()
            self._sender.send_until(session, 156, Awaited.TERMINATION_ACKNOWLEDGEMENT)
            session.fire("terminate")
        elif session.state is not SessionState.TERMINATING:  # 3.5.5.7
            self.close(session, why, clause)

    def close(self, session: Session, why: str, clause: str) -> None:
        self._explain(f"The session with {session.peer} has ended: {why}", clause)
        self.all.remove(session)
        self._release(session)
        self._events.publish(SessionEnded(session.peer))

    def stop_attempts(self, why: str) -> None:
        for session in [s for s in self.all if not s.peer.infill_unit]:
            self.stop_calling(session, why)

    def stop_calling(self, session: Session, why: str) -> None:
        """3.5.3.7 a of 3.4.0, 3.5.3.8 of 3.6.0."""
        if session.state is SessionState.CONNECTING or self._may_abort(session):
            self.close(session, why, self._rules.cite("3.5.3.7 a"))

    def leave_radio_levels(self, still_supported: bool) -> None:
        if not (still_supported and self._rules.gives_up_by_area):
            self.stop_attempts("the train has left level 2 and 3")

    def leave_radio_area(self) -> None:
        if self._rules.gives_up_by_area:
            self.stop_attempts("the train has left the area of level 2 or 3")

    def end_start_of_mission(self) -> None:
        self._set_up_failed = False
        for session in self.all:
            session.for_start_of_mission = False

    def drop_all(self) -> None:
        """Without power, or isolated, nothing more is said."""
        for session in self.all:
            self._release(session)
        self.all, self.supervising, self._releasing, self._set_up_failed = [], None, {}, False

    def reconnect(self, session: Session) -> None:
        """3.16.3.4.3"""
        if session.connection is _UP:
            self._release(session)
            session.indicate(Indication.NO_CONNECTION)
            session.expires_ms = self._situation.now_ms + SESSION_WITHOUT_CONNECTION_MS

    def on_connected(self, event: Connected) -> None:
        peer = event.peer
        session = self.find(peer) or self._answered_short_number(peer) or self._called_by(peer)
        if session is None:
            self._network.transmit(DisconnectRequest(peer))
            return
        if session.connection is _UP:
            return
        session.connection, session.expires_ms = _UP, inf
        session.indicate(Indication.UP)
        self._set_up_failed = False
        self._explain(f"The safe connection with {peer} is set up", "3.5.7.5 [4]")
        if session.state is SessionState.CONNECTING:
            session.fire("connect")
            if not session.called_by_rbc:
                self._sender.send(session, 155)
        elif session.train_data_stamp is not None:  # 3.18.3.4.2
            self._sender.send_train_data(session)

    def on_disconnected(self, event: Disconnected) -> None:
        peer, session = event.peer, self.find(event.peer)
        if self._releasing.pop(peer, None) is not None or session is None:
            return
        was, session.connection = session.connection, Connection.DOWN
        if was is Connection.REQUESTED:
            self._count_failure(session)
        elif was is _UP:
            self._explain(f"The safe connection with {peer} is lost", "3.5.4.1")
            if session.state is not SessionState.INITIATING:
                session.expires_ms = self._situation.now_ms + SESSION_WITHOUT_CONNECTION_MS
            elif session.called_by_rbc:
                self.close(session, "the RBC has hung up", "3.5.3.10")
            else:
                session.start_again()
                self._count_failure(session)

    def take_version(self, session: Session, version: int) -> None:
        situation = self._situation
        session.fire("establish")
        if not is_supported(version):
            self._sender.send(session, 154)
            if situation.mode is not Mode.SL:  # 4.4.6.1.13
                self._status_messages.show_briefly(StatusMessage.TRACKSIDE_NOT_COMPATIBLE)
            why = f"its system version {major(version)} is not supported"
            self.terminate(session, why, self._rules.cite("3.5.3.8 b"))
            return
        session.version = version
        self._sender.send_session_established(session)
        self._established(session, self._rules.cite("3.5.3.8"))

    def take_initiation(self, session: Session) -> None:
        """3.5.3.10"""
        session.fire("establish")
        session.version = self._situation.version
        self.supervising = self.supervising if self.find(self.supervising) else session.peer
        self._sender.send(session, 159)
        self._established(session, "3.5.3.10")

    def have_work(self) -> bool:
        for session in self.all:
            if session.connection is not _UP or session.repetitions or session.state is _INITIATING:
                return True
        return bool(self._releasing or self._network.left_behind)

    def update(self, handing_over: Peer | None, in_start_of_mission: bool) -> None:
        """Both values decide what becomes of a session that expires."""
        now_ms = self._situation.now_ms
        if self._network.left_behind:
            self._network.follow(self._using_terminals())
        if self._releasing:
            self._releasing = {peer: due_ms for peer, due_ms in self._releasing.items() if due_ms > now_ms}
        for session in tuple(self.all):
            if self._conditions.in_radio_hole and self._may_abort(session):
                self._explain(f"The call to {session.peer} is ended: a radio hole begins", "3.5.3.8 g")
                self._release(session)
                session.start_again()  # at the end of the hole (3.5.3.4 e)
            if session.connection is not _UP and (
                now_ms < session.expires_ms or self._expire(session, handing_over, in_start_of_mission)
            ):
                self._restore(session)
            if session.repetitions and (awaited := self._sender.repeat(session)):
                self._give_up(session, awaited)

    def _may_abort(self, session: Session) -> bool:
        return session.state is _INITIATING and self._rules.gives_up_when_connected

    def _give_up(self, session: Session, awaited: Awaited) -> None:
        why = f"the last repetition of message {session.repetitions[awaited].number} went unanswered"
        if awaited is Awaited.TERMINATION_ACKNOWLEDGEMENT:
            self.close(session, why, "3.5.5.3.2")
        else:
            self.terminate(session, why, self._rules.cite(awaited.value))

    def _established(self, session: Session, clause: str) -> None:
        self._explain(f"The session with {session.peer} is established", clause)
        if session.peer == self.supervising and session.phone and not session.handed_over:
            self._data.set_rbc(session.peer, session.phone)
        self._events.publish(SessionEstablished(session))
        session.for_start_of_mission = session.few_calls = False

    def _restore(self, session: Session) -> None:
        situation = self._situation
        if self._conditions.in_radio_hole:  # 3.5.4.4, 3.5.7.5 [3] and [7]
            self._release(session)
            session.indicate(Indication.NO_CONNECTION)
            return
        if situation.now_ms >= session.indication_due_ms:
            session.indicate(Indication.LOST)
            self._explain(f"No safe connection with {session.peer} for 45 s", "3.5.7.5 [2]")
        if session.connection is Connection.DOWN and self._has_terminal(session):
            session.connection = Connection.REQUESTED
            self._network.transmit(ConnectRequest(session.peer, session.phone))
            timed = session.indication is not Indication.LOST and not session.for_start_of_mission
            if timed and session.indication_due_ms == inf:  # 3.5.7.3
                session.indication_due_ms = situation.now_ms + CONNECTION_STATUS_MS

    def _expire(self, session: Session, handing_over: Peer | None, in_start_of_mission: bool) -> bool:
        """3.5.4.2.1. Tells whether a new session is tried in its place (3.5.3.4 f)."""
        why = "there was no safe connection for 5 minutes"
        if session.established and session.peer == self.supervising:
            self._events.publish(SupervisingRbcLost())
        if not session.established or session.peer == handing_over or not session.phone:
            self.close(session, why, "3.5.4.2.1")
            return False
        self._explain(f"The session with {session.peer} has ended: {why}", "3.5.4.2.1")
        session.start_again()
        session.serve_start_of_mission(in_start_of_mission)
        self._events.publish(SessionEnded(session.peer))
        return True

    def _has_terminal(self, session: Session) -> bool:
        earlier = self.all[: self.all.index(session)]
        if session.peer in self._releasing or any(other.peer == session.peer for other in earlier):
            return False
        leaving = (*self._releasing, *(other.peer for other in earlier)) if session.peer == ANY_RBC else ()
        if self._rules.short_number_awaits_release and not all(peer.infill_unit for peer in leaving):
            return False
        free = len(earlier) + len(self._releasing) < self._situation.configuration.radio_sessions
        return free and not (session.state is SessionState.CONNECTING and self._network.registering)

    def _count_failure(self, session: Session) -> None:
        session.failed_attempts += 1
        if (
            session.for_start_of_mission or session.few_calls
        ) and session.failed_attempts >= CONNECTION_ATTEMPTS:
            self._set_up_failed |= session.for_start_of_mission
            self.close(session, f"{CONNECTION_ATTEMPTS} attempts to connect have failed", "3.5.3.7 a")

    def _answered_short_number(self, peer: Peer) -> Session | None:
        """3.18.4.3.4"""
        session = self.find(ANY_RBC)
        if session is None or session.connection is not Connection.REQUESTED or peer.infill_unit:
            return None
        session.peer = self.supervising = peer
        return session

    def _called_by(self, peer: Peer) -> Session | None:
        if not self._rules.takes_calls:
            self._explain(f"The call from {peer} is refused: only the train opens a session", "3.5.3.1")
            return None
        busy = len(self.all) >= self._situation.configuration.radio_sessions
        if peer.infill_unit or peer in self._releasing or busy:  # 3.5.3.2
            return None
        known = self._data.rbc.value
        phone = known.phone if known and known.peer == peer else ""
        self.all.append(Session(peer, phone, called_by_rbc=True))
        return self.all[-1]

    def _release(self, session: Session) -> None:
        if session.connection is not Connection.DOWN:
            session.connection = Connection.DOWN
            self._network.transmit(DisconnectRequest(session.peer))
            self._releasing[session.peer] = self._situation.now_ms + _LONGEST_RELEASE_MS

    def _using_terminals(self) -> list[Peer]:
        """The peers that keep a mobile terminal from registering (3.5.6.5 b and c, 3.5.6.6)."""
        idle = SessionState.CONNECTING, Connection.DOWN
        busy = (session.peer for session in self.all if (session.state, session.connection) != idle)
        return list(dict.fromkeys([*busy, *self._releasing]))

    def _explain(self, text: str, clause: str) -> None:
        self._situation.explain(Topic.RADIO, text, clause)
