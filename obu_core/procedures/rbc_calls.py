"""Which RBC is called, and what becomes of the sessions with the others (3.5.3.4, 3.5.3.5)."""

from obu_core.baseline.radio import RadioRules
from obu_core.interfaces import Peer
from obu_core.position.origin import Rejected
from obu_core.procedures.handover import Handover
from obu_core.radio.network import Network
from obu_core.radio.session import Session, phone_number
from obu_core.radio.sessions import Sessions
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.terms import Mode
from obu_core.track.information import Information

LAST_KNOWN_RBC = 16383


class RbcCalls:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        network: Network,
        sessions: Sessions,
        handover: Handover,
        rules: RadioRules,
    ) -> None:
        self._situation, self._data, self._network, self._sessions = situation, data, network, sessions
        self._handover, self._rules = handover, rules

    def contact(self, peer: Peer, phone: str, why: str, clause: str, few_calls: bool = False) -> Session:
        """Makes this RBC the supervising one, in place of any other (3.5.3.5.2)."""
        sessions = self._sessions
        if peer != self._handover.accepting and peer != sessions.supervising:
            self._handover.forget()
            for other in [s for s in sessions.all if s.peer != peer and not s.peer.infill_unit]:
                sessions.terminate(other, f"{peer} is to be contacted", "3.5.3.5.2")
            sessions.supervise_by(peer)
        return sessions.open(peer, phone, why, clause, few_calls)

    def contact_stored(self, why: str, clause: str, few_calls: bool = False) -> None:
        rbc = self._data.rbc.if_valid
        if rbc is not None and self._network.usable:
            self.contact(*(self._handover.entered_rbc or rbc), why, clause, few_calls)

    def call_to_report_mode(self, ends_start_of_mission: bool) -> None:
        why, few_calls = "the change of mode has to be reported", self._rules.few_calls_to_report_mode
        if few_calls and ends_start_of_mission:
            self.contact_stored(why, "3.5.3.4 g")
        else:
            self.contact_stored(why, "3.5.3.4 c", few_calls)

    def manage_session(self, info: Information) -> str:
        """Packet 42."""
        data, packet = self._data, info.record
        if self._situation.mode is Mode.SL and not packet["Q_SLEEPSESSION"]:
            raise Rejected("the order is not meant for sleeping engines", "3.5.3.5 d")
        peer, phone = Peer(packet["NID_C"], packet["NID_RBC"]), phone_number(packet)
        if peer.number == LAST_KNOWN_RBC:
            known = data.rbc.value
            if not packet["Q_RBC"] and info.origin.peer is not None:
                peer = info.origin.peer
            elif known is None:
                raise Rejected("no last known RBC is stored", "3.5.3.13.1")
            else:
                peer, phone = self._handover.entered_rbc or known
        if not packet["Q_RBC"]:
            if (session := self._sessions.current(peer)) is None:
                raise Rejected(f"there is no session with {peer} to terminate", "3.5.5.1 a")
            self._sessions.terminate(session, "the trackside has ordered it", "3.5.5.1 a")
            return f"order to terminate the session with {peer}"
        if info.origin.peer is not None and self._handover.has_left(info.origin.peer):
            raise Rejected("the Handing Over RBC may only order the termination", "3.15.1.3.5")
        if self._situation.mode in (Mode.SH, Mode.PS):  # 4.8.4.2 [3]
            data.set_rbc(peer, phone)
            return f"{peer} is stored, but not contacted while shunting"
        self._network.require_registration()
        if peer != self._handover.accepting or self._rules.rbc_data_follow_front:
            data.set_rbc(peer, phone)
        self.contact(peer, phone, "the trackside has ordered it", "3.5.3.4 b")
        return f"order to contact {peer}"
