"""What the trackside says about the network and about a session that is opening or ending (3.5)."""

from obu_core.language import raw_to_digits
from obu_core.phrases import version_name
from obu_core.position.origin import Rejected
from obu_core.radio.session import Session, SessionState
from obu_core.radio.sessions import Sessions
from obu_core.track.information import Information


class SessionOrders:
    def __init__(self, sessions: Sessions) -> None:
        self._sessions = sessions

    def select_network(self, info: Information) -> str:
        """Packet 45."""
        number = raw_to_digits("NID_MN", info.record["NID_MN"])
        if not number.isdigit():
            raise Rejected("it names no network", "3.5.6.5")
        self._sessions.select_network(int(number))
        return f"network {number}"

    def take_version(self, info: Information) -> str:
        version = info.record["M_VERSION"]
        self._sessions.take_version(self._opening(info), version)
        return f"version {version_name(version)}"

    def take_initiation(self, info: Information) -> str:
        self._sessions.take_initiation(self._opening(info))
        return "the RBC has called"

    def take_termination(self, info: Information) -> str:
        session = self._sessions.find(info.origin.peer)
        if session is None or session.state is not SessionState.TERMINATING:
            raise Rejected("the on-board is not terminating this session", "3.5.5.2")
        self._sessions.close(session, "its termination is acknowledged", "3.5.5.2 c")
        return "the safe connection is released"

    def _opening(self, info: Information) -> Session:
        session = self._sessions.find(info.origin.peer)
        if session is None or session.state is not SessionState.INITIATING:
            raise Rejected("the session is already established", "3.5.3.7")
        return session
