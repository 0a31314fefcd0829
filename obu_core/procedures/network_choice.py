"""The driver changes the radio network, and the wait for a registration (5.4.3.2 S3 and S4, 3.18.4.3.6)."""

from obu_core.baseline.display import DisplayRules
from obu_core.interfaces import Registered
from obu_core.radio.network import Network
from obu_core.radio.sessions import Sessions
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation


class NetworkChoice:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        network: Network,
        sessions: Sessions,
        rules: DisplayRules,
    ) -> None:
        self._situation, self._data, self._network, self._sessions = situation, data, network, sessions
        self._rules = rules

    @property
    def list_is_ready(self) -> bool:
        """The networks cannot be searched for until the safe connection is released."""
        return not (self._rules.session_ends_before_network_list and self._sessions.is_ending_any())

    @property
    def registration_is_overdue(self) -> bool:
        return self._situation.now_ms >= self._network.ordered_ms + self._rules.registration_fails_after_ms

    def watch_registration(self) -> None:
        """While one is under way. Calls wait for it, so it has to fail in the end (A.3.1)."""
        network = self._network
        if self.registration_is_overdue and not network.left_behind:
            network.take_answer(Registered(network.identity, success=False))

    def ask_for_list(self) -> None:
        if self._rules.session_ends_before_network_list:
            for session in [each for each in self._sessions.all if not each.peer.infill_unit]:
                self._sessions.terminate(session, "the driver wants another radio network", "5.4.3.2 S3")

    def select(self, identity: int) -> None:
        if self._rules.new_network_deletes_rbc:
            self._data.rbc.delete()
        else:
            self._data.rbc.invalidate()
        for session in self._sessions.with_rbcs():  # it would keep the terminal from registering
            self._sessions.terminate(session, "the driver has selected a radio network", "5.4.3.2 S3")
        self._sessions.select_network(identity)
