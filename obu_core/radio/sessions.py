"""Establishing, maintaining and terminating communication sessions (3.5)."""

from math import inf
from typing import TYPE_CHECKING

from obu_core import fixed_values as fixed
from obu_core.interfaces import ANY_RBC, ConnectRequest, DisconnectRequest, Peer, Topic
from obu_core.language import digits_to_raw, is_supported, train_packet
from obu_core.part import Part
from obu_core.radio.session import Awaited, Connection, Indication, Session, SessionState
from obu_core.terms import Mode, StatusMessage, major

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

# A terminal is busy until the release is indicated, but not for ever if that never comes.
_LONGEST_RELEASE_MS = 5_000


class Sessions(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.all: list[Session] = []
        self.supervising: Peer | None = None
        self.set_up_failed = False  # 3.5.7.5 [1]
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

    def with_supervising_rbc(self) -> Session | None:
        session = self.find(self.supervising)
        return session if session is not None and session.established else None

    def with_rbcs(self) -> list[Session]:
        return [session for session in self.all if session.established and not session.peer.infill_unit]

    def using_terminals(self) -> list[Peer]:
        """The peers that keep a mobile terminal from registering (3.5.6.5 b and c, 3.5.6.6)."""
        busy = (
            s
            for s in self.all
            if s.state is not SessionState.CONNECTING or s.connection is not Connection.DOWN
        )
        return list(dict.fromkeys([*(session.peer for session in busy), *self._releasing]))

    @property
    def indication(self) -> Indication:
        """3.5.7.5 to 3.5.7.7"""
        if not self.all:
            return Indication.LOST if self.set_up_failed else Indication.NO_CONNECTION
        session = self.find(self.supervising) or self.find(self.core.infill.unit) or self.all[0]
        return session.indication

    def contact_rbc(self, peer: Peer, phone: str, why: str, clause: str) -> Session:
        """Makes this RBC the supervising one, in place of any other (3.5.3.5.2)."""
        if peer != self.core.handover.accepting:
            if self.supervising != peer:
                self.core.handover.forget()
                for other in [s for s in self.all if s.peer != peer and not s.peer.infill_unit]:
                    self.terminate(other, f"{peer} is to be contacted", "3.5.3.5.2")
            self.supervising = peer
        return self.open(peer, phone, why, clause)

    def contact_stored_rbc(self, why: str, clause: str) -> None:
        rbc, network = self.core.data.rbc.if_valid, self.core.network
        if rbc is not None and (network.registered or network.registering):
            self.contact_rbc(rbc.peer, rbc.phone, why, clause)

    def open(self, peer: Peer, phone: str, why: str, clause: str) -> Session:
        session = self.current(peer)
        if session is None:  # 3.5.3.4.1
            session = Session(peer, phone)
            self.all.append(session)
            self.core.situation.explain(
                Topic.RADIO, f"A session with {peer} is to be established: {why}", clause
            )
        return session

    def terminate(self, session: Session, why: str, clause: str) -> None:
        if session.established:
            self.core.situation.explain(
                Topic.RADIO, f"Terminating the session with {session.peer}: {why}", clause
            )
            session.repetitions.clear()
            self.core.sender.send_until(session, 156, Awaited.TERMINATION_ACKNOWLEDGEMENT)
            session.fire("terminate")
        elif session.state is not SessionState.TERMINATING:  # 3.5.5.7
            self.close(session, why, clause)

    def close(self, session: Session, why: str, clause: str) -> None:
        self.core.situation.explain(Topic.RADIO, f"The session with {session.peer} has ended: {why}", clause)
        self.all.remove(session)
        self._release(session)
        self._forget_what_came_from(session.peer)

    def stop_attempts(self, why: str) -> None:
        """3.5.3.7 a"""
        for session in [s for s in self.all if s.state is SessionState.CONNECTING and not s.peer.infill_unit]:
            self.close(session, why, "3.5.3.7 a")

    def drop_all(self) -> None:
        """Without power, or isolated, nothing more is said."""
        for session in self.all:
            self._release(session)
        self.all, self.supervising, self.set_up_failed = [], None, False
        self._releasing = {}

    def reconnect(self, session: Session) -> None:
        """3.16.3.4.3"""
        if session.connection is Connection.UP:
            self._release(session)
            session.indicate(Indication.NO_CONNECTION)
            session.expires_ms = self.core.situation.now_ms + fixed.SESSION_WITHOUT_CONNECTION_MS

    def connected(self, peer: Peer) -> None:
        core = self.core
        session = self.find(peer) or self._answered_short_number(peer) or self._called_by(peer)
        if session is None:
            core.radio_out.append(DisconnectRequest(peer))
            return
        if session.connection is Connection.UP:
            return
        session.connection, session.expires_ms = Connection.UP, inf
        session.indicate(Indication.UP)
        self.set_up_failed = False
        core.situation.explain(Topic.RADIO, f"The safe connection with {peer} is set up", "3.5.7.5 [4]")
        if session.state is SessionState.CONNECTING:
            session.fire("connect")
            if not session.called_by_rbc:
                core.sender.send(session, 155)
        elif session.train_data_stamp is not None:  # 3.18.3.4.2
            core.sender.send_train_data(session)

    def disconnected(self, peer: Peer) -> None:
        session = self.find(peer)
        if self._releasing.pop(peer, None) is not None or session is None:
            return
        was, session.connection = session.connection, Connection.DOWN
        if was is Connection.REQUESTED:
            self._count_failure(session)
        elif was is Connection.UP:
            self.core.situation.explain(Topic.RADIO, f"The safe connection with {peer} is lost", "3.5.4.1")
            if session.state is not SessionState.INITIATING:
                session.expires_ms = self.core.situation.now_ms + fixed.SESSION_WITHOUT_CONNECTION_MS
            elif session.called_by_rbc:
                self.close(session, "the RBC has hung up", "3.5.3.10")
            else:
                session.start_again()
                self._count_failure(session)

    def take_version(self, session: Session, version: int) -> None:
        """3.5.3.8"""
        core = self.core
        session.fire("establish")
        if not is_supported(version):
            core.sender.send(session, 154)
            if core.situation.mode is not Mode.SL:  # 4.4.6.1.13
                core.status_messages.show_briefly(StatusMessage.TRACKSIDE_NOT_COMPATIBLE)
            self.terminate(session, f"its system version {major(version)} is not supported", "3.5.3.8 b")
            return
        session.version = version
        numbers = core.situation.configuration.phone_numbers[: core.situation.configuration.radio_sessions]
        phones = train_packet(3, {"numbers": [{"NID_RADIO": digits_to_raw("NID_RADIO", n)} for n in numbers]})
        core.sender.send(session, 159, packets=[phones])
        self._established(session, "3.5.3.8")

    def take_initiation(self, session: Session) -> None:
        """3.5.3.10"""
        session.fire("establish")
        session.version = self.core.situation.version
        self.supervising = self.supervising if self.find(self.supervising) else session.peer
        self.core.sender.send(session, 159)
        self._established(session, "3.5.3.10")

    def update(self) -> None:
        now_ms = self.core.situation.now_ms
        if self._releasing:
            self._releasing = {peer: due_ms for peer, due_ms in self._releasing.items() if due_ms > now_ms}
        for session in tuple(self.all):
            if session.connection is not Connection.UP:
                self._restore(session)
            if session.repetitions:
                self.core.sender.repeat(session)

    def _established(self, session: Session, clause: str) -> None:
        core = self.core
        core.situation.explain(Topic.RADIO, f"The session with {session.peer} is established", clause)
        if session.peer.infill_unit:
            core.version.note_trackside(session.version)
            return
        if session.peer == self.supervising and session.phone:
            core.data.set_rbc(session.peer, session.phone)
        core.version.follow_rbc()
        if session.for_start_of_mission:
            core.start_of_mission.report_position(session)
        else:
            core.sender.send_train_data(session)
            core.reports.greet(session)
            core.missions.report_fault(session.peer)
        session.for_start_of_mission = False

    def _restore(self, session: Session) -> None:
        core = self.core
        if core.situation.now_ms >= session.expires_ms and not self._expire(session):
            return
        if core.conditions.in_radio_hole:  # 3.5.4.4, 3.5.7.5 [3] and [7]
            self._release(session)
            session.indicate(Indication.NO_CONNECTION)
            return
        if core.situation.now_ms >= session.indication_due_ms:
            session.indicate(Indication.LOST)
            core.situation.explain(
                Topic.RADIO, f"No safe connection with {session.peer} for 45 s", "3.5.7.5 [2]"
            )
        if session.connection is Connection.DOWN and self._has_terminal(session):
            session.connection = Connection.REQUESTED
            core.radio_out.append(ConnectRequest(session.peer, session.phone))
            timed = session.indication is not Indication.LOST and not session.for_start_of_mission
            if timed and session.indication_due_ms == inf:  # 3.5.7.3
                session.indication_due_ms = core.situation.now_ms + fixed.CONNECTION_STATUS_MS

    def _expire(self, session: Session) -> bool:
        """3.5.4.2.1. Tells whether a new session is tried in its place (3.5.3.4 f)."""
        why = "there was no safe connection for 5 minutes"
        if session.established and session.peer == self.supervising:
            self.core.start_of_mission.note_session_lost()
        if not session.established or self.core.handover.is_leaving(session.peer) or not session.phone:
            self.close(session, why, "3.5.4.2.1")
            return False
        self.core.situation.explain(
            Topic.RADIO, f"The session with {session.peer} has ended: {why}", "3.5.4.2.1"
        )
        session.start_again()
        session.for_start_of_mission, session.failed_attempts = self.core.start_of_mission.on_going, 0
        self._forget_what_came_from(session.peer)
        return True

    def _has_terminal(self, session: Session) -> bool:
        earlier = self.all[: self.all.index(session)]
        if session.peer in self._releasing or any(other.peer == session.peer for other in earlier):
            return False
        free = len(earlier) + len(self._releasing) < self.core.situation.configuration.radio_sessions
        return free and not (session.state is SessionState.CONNECTING and self.core.network.registering)

    def _count_failure(self, session: Session) -> None:
        session.failed_attempts += 1
        if session.for_start_of_mission and session.failed_attempts >= fixed.CONNECTION_ATTEMPTS:
            self.set_up_failed = True
            self.close(session, f"{fixed.CONNECTION_ATTEMPTS} attempts to connect have failed", "3.5.3.7 a")

    def _answered_short_number(self, peer: Peer) -> Session | None:
        """3.18.4.3.4"""
        session = self.find(ANY_RBC)
        if session is None or session.connection is not Connection.REQUESTED or peer.infill_unit:
            return None
        session.peer = self.supervising = peer
        return session

    def _called_by(self, peer: Peer) -> Session | None:
        busy = len(self.all) >= self.core.situation.configuration.radio_sessions
        if peer.infill_unit or peer in self._releasing or busy:  # 3.5.3.2
            return None
        known = self.core.data.rbc.value
        self.all.append(
            Session(peer, known.phone if known and known.peer == peer else "", called_by_rbc=True)
        )
        return self.all[-1]

    def _release(self, session: Session) -> None:
        if session.connection is not Connection.DOWN:
            session.connection = Connection.DOWN
            self.core.radio_out.append(DisconnectRequest(session.peer))
            self._releasing[session.peer] = self.core.situation.now_ms + _LONGEST_RELEASE_MS

    def _forget_what_came_from(self, peer: Peer) -> None:
        self.core.buffer.drop_from(peer)  # 4.8.5.4 c
        self.core.restrictions.end_inhibition_by(peer)  # 3.11.5.14
