"""Emergency stops and their revocation (3.10)."""

from obu_core.baseline.procedures import ProcedureRules
from obu_core.inspection import Entry
from obu_core.position.origin import Rejected
from obu_core.position.train_position import TrainPosition
from obu_core.radio.sender import Sender
from obu_core.radio.sessions import Sessions
from obu_core.situation.mode_conditions import ModeConditions
from obu_core.situation.situation import Situation
from obu_core.situation.status_messages import StatusMessages
from obu_core.terms import StatusMessage
from obu_core.track.authority import AuthorityKeeper
from obu_core.track.information import Information
from obu_core.track.kinds import Kind

# Q_EMERGENCYSTOP
_NEW_END, _SAME_END, _UNCONDITIONAL, _REJECTED = range(4)


class EmergencyStops:
    def __init__(
        self,
        situation: Situation,
        mode_conditions: ModeConditions,
        status_messages: StatusMessages,
        position: TrainPosition,
        authority: AuthorityKeeper,
        sender: Sender,
        sessions: Sessions,
        rules: ProcedureRules,
    ) -> None:
        self._situation, self._mode_conditions = situation, mode_conditions
        self._status_messages, self._position, self._authority = status_messages, position, authority
        self._sender, self._sessions = sender, sessions
        self._pending_shown = rules.pending_stops_shown
        self.pending: dict[int, float | None] = {}  # by NID_EM: the stop location, None if unconditional
        self.answers: list[tuple[Information, int]] = []

    @property
    def unconditional(self) -> bool:
        return None in self.pending.values()

    def stop_unconditionally(self, info: Information) -> str:
        self._accept(info, None, _UNCONDITIONAL)
        why = "the RBC has sent an unconditional emergency stop"
        self._mode_conditions.fulfil(20, why, StatusMessage.EMERGENCY_STOP)
        return "the train is tripped"

    def stop_conditionally(self, info: Information) -> str:
        position, stop = self._position, info.origin.place(info.record.distance_m("D_EMERGENCYSTOP"))
        # 4.8.5.7: a message that was held back is judged by where the train was when it came.
        if info.origin.min_front_m > stop.m:
            raise Rejected(f"the stop location is already {position.ahead(stop.m)}", "3.10.2.2")
        new_end = self._authority.stop_at(stop)
        self._accept(info, stop.m, _NEW_END if new_end else _SAME_END)
        return f"stop {position.ahead(stop.m)}" + ("" if new_end else ", which is beyond the end of the MA")

    def acknowledge_rejection(self, info: Information) -> None:
        """3.10.1.4"""
        if info.kind in (Kind.CONDITIONAL_STOP, Kind.UNCONDITIONAL_STOP):
            self._acknowledge(info, _REJECTED)

    def send_answers(self) -> None:
        """At a level border they wait until the mode has followed the level (3.6.5.1.8, 4.8.5.8)."""
        while self.answers:
            info, answer = self.answers.pop(0)
            if session := self._sessions.find(info.origin.peer):
                self._sender.send(session, 147, {"NID_EM": info.record["NID_EM"], "Q_EMERGENCYSTOP": answer})

    def revoke(self, info: Information) -> str:
        identity = info.record["NID_EM"]
        if identity not in self.pending:
            return f"emergency stop {identity} was not in force"
        del self.pending[identity]
        self._tell_driver()
        return f"emergency stop {identity} is lifted"

    def clear(self) -> None:
        self.pending = {}
        self._tell_driver()

    def entries(self) -> list[Entry]:
        return [
            Entry(f"number {identity}, {'unconditional' if stop_m is None else 'conditional'}", stop_m)
            for identity, stop_m in self.pending.items()
        ]

    def _accept(self, info: Information, stop_m: float | None, answer: int) -> None:
        self.pending[info.record["NID_EM"]] = stop_m
        self._acknowledge(info, answer)
        self._tell_driver()

    def _acknowledge(self, info: Information, answer: int) -> None:
        self.answers.append((info, answer))
        if not self._situation.level_switching:
            self.send_answers()

    def _tell_driver(self) -> None:
        """3.10.2.6"""
        if self._pending_shown:
            self._status_messages.show_while(StatusMessage.EMERGENCY_STOP, bool(self.pending))
