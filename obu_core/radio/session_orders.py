"""What the trackside says about a session: orders to open or end it, and its answers (3.5.3, 3.5.5)."""

from obu_core.interfaces import SHORT_NUMBER, Peer
from obu_core.language import Record, raw_to_digits
from obu_core.part import Part
from obu_core.position.origin import Rejected
from obu_core.radio.session import Session, SessionState
from obu_core.terms import Mode
from obu_core.track.information import Information

_LAST_KNOWN_RBC = 16383


def phone_number(packet: Record) -> str:
    return raw_to_digits("NID_RADIO", packet["NID_RADIO"]) or SHORT_NUMBER  # 3.5.3.15


class SessionOrders(Part):
    def manage_session(self, info: Information) -> str:
        """Packet 42."""
        core, packet = self.core, info.record
        if core.situation.mode is Mode.SL and not packet["Q_SLEEPSESSION"]:
            raise Rejected("the order is not meant for sleeping engines", "3.5.3.5 d")
        peer, phone = Peer(packet["NID_C"], packet["NID_RBC"]), phone_number(packet)
        if peer.number == _LAST_KNOWN_RBC:
            known = core.data.rbc.value
            if not packet["Q_RBC"] and info.origin.peer is not None:
                peer = info.origin.peer
            elif known is None:
                raise Rejected("no last known RBC is stored", "3.5.3.13.1")
            else:
                peer, phone = known
        if not packet["Q_RBC"]:
            session = core.sessions.current(peer)
            if session is None:
                raise Rejected(f"there is no session with {peer} to terminate", "3.5.5.1 a")
            core.sessions.terminate(session, "the trackside has ordered it", "3.5.5.1 a")
            return f"order to terminate the session with {peer}"
        if info.origin.peer is not None and core.handover.has_left(info.origin.peer):
            raise Rejected("the Handing Over RBC may only order the termination", "3.15.1.3.5")
        if core.situation.mode in (Mode.SH, Mode.PS):  # 4.8.4.2 [3]
            core.data.set_rbc(peer, phone)
            return f"{peer} is stored, but not contacted while shunting"
        core.network.require_registration()
        if peer != core.handover.accepting:
            core.data.set_rbc(peer, phone)
        core.sessions.contact_rbc(peer, phone, "the trackside has ordered it", "3.5.3.4 b")
        return f"order to contact {peer}"

    def take_version(self, info: Information) -> str:
        version = info.record["M_VERSION"]
        self.core.sessions.take_version(self._opening(info), version)
        return f"version {version >> 4}.{version & 15}"

    def take_initiation(self, info: Information) -> str:
        self.core.sessions.take_initiation(self._opening(info))
        return "the RBC has called"

    def take_termination(self, info: Information) -> str:
        session = self.core.sessions.find(info.origin.peer)
        if session is None or session.state is not SessionState.TERMINATING:
            raise Rejected("the on-board is not terminating this session", "3.5.5.2")
        self.core.sessions.close(session, "its termination is acknowledged", "3.5.5.2 c")
        return "the safe connection is released"

    def _opening(self, info: Information) -> Session:
        session = self.core.sessions.find(info.origin.peer)
        if session is None or session.state is not SessionState.INITIATING:
            raise Rejected("the session is already established", "3.5.3.7")
        return session
