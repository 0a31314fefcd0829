"""Temporary (3.11.5) and signalling related (3.11.6) speed restrictions."""

from collections.abc import Iterator

from obu_core.inspection import Entry
from obu_core.interfaces import Peer
from obu_core.language import Medium, Record
from obu_core.phrases import kmh, metres
from obu_core.position.origin import Rejected
from obu_core.position.place import FAR_AHEAD, FAR_BEHIND
from obu_core.position.train_position import TrainPosition
from obu_core.situation.mode_conditions import ModeConditions
from obu_core.situation.situation import Situation
from obu_core.terms import StatusMessage
from obu_core.track.description import per_mille
from obu_core.track.events import AuthorityReceived
from obu_core.track.information import Information
from obu_core.track.limits import Limit
from obu_core.track.profile import Profile, Stretch, areas

NOT_REVOCABLE = 255


class Restrictions:
    def __init__(
        self, situation: Situation, mode_conditions: ModeConditions, position: TrainPosition
    ) -> None:
        self._situation, self._mode_conditions, self._position = situation, mode_conditions, position
        self.temporary: Profile[Record] = Profile()
        self.signalling: Profile[float] = Profile()
        self.default_gradient_per_mille: int | None = None
        self.inhibited_by: Peer | None = None
        self.changes = 0

    def store(self, info: Information) -> str:
        (new,) = areas([info.record], info.origin, "D_TSR", "L_TSR")
        if info.record["NID_TSR"] != NOT_REVOCABLE:  # 3.11.5.9
            self._remove(info.record["NID_TSR"])
        self.temporary.replace([*(old for old in self.temporary if not _is_same(old, new)), new])
        speed, length = kmh(info.record.speed_mps("V_TSR")), metres(new.end_m - new.start_m)
        return f"{speed} for {length}, from {self._position.ahead(new.start_m)}"

    def revoke(self, info: Information) -> str:
        identity = info.record["NID_TSR"]
        if identity == NOT_REVOCABLE:
            raise Rejected("it names the restrictions that cannot be revoked", "3.11.5.6")
        return f"restriction {identity} {'is lifted' if self._remove(identity) else 'was not stored'}"

    def inhibit(self, info: Information) -> str:
        self.inhibited_by = info.origin.peer
        return "from now on they are rejected"

    def end_inhibition(self) -> None:
        self.inhibited_by = None

    def end_inhibition_by(self, peer: Peer | None) -> None:
        if self.inhibited_by == peer:
            self.end_inhibition()

    def store_gradient(self, info: Information) -> str:
        self.default_gradient_per_mille = per_mille(info.record, "G_TSR")
        self.changes += 1
        return f"{self.default_gradient_per_mille:+d} ‰"

    def clear_gradient(self) -> None:
        self.default_gradient_per_mille = None
        self.changes += 1

    def store_signalling(self, info: Information) -> str:
        speed_mps, infill = info.record.speed_mps("V_MAIN"), info.origin.infill_group is not None
        if speed_mps > 0:
            if not infill:
                self._mode_conditions.withdraw(18, 67)
            start = info.origin.place(0) if infill else FAR_BEHIND  # 3.11.6.2
            self.signalling.replace_from(start, [Stretch(start, FAR_AHEAD, speed_mps)])
            return kmh(speed_mps)
        if infill:
            raise Rejected("a trip order is ignored in infill information", "3.11.6.5")
        if self._situation.override_active:
            return "the signal is at danger, but the override is active"
        why = "the balise group at a signal at danger has given a trip order"
        for condition in (18, 67) if self._situation.level_switching else (18,):
            self._mode_conditions.fulfil(condition, why, StatusMessage.PASSING_OF_EOA)
        return "a trip order"

    def on_authority_received(self, event: AuthorityReceived) -> None:
        if event.info.origin.medium is Medium.RBC:
            self.signalling.clear()  # 3.11.6.3.1

    def temporary_limits(self) -> Iterator[Limit]:
        for start, end, packet in self.temporary:
            speed_mps = packet.speed_mps("V_TSR")
            yield Limit(start, end, speed_mps, "temporary speed restriction", not packet["Q_FRONT"], True)

    def signalling_limits(self) -> Iterator[Limit]:
        for start, end, speed_mps in self.signalling:
            yield Limit(start, end, speed_mps, "signalling related speed restriction")

    def entries(self) -> dict[str, list[Entry]]:
        return {
            "Temporary speed restrictions": [
                Entry(f"{kmh(packet.speed_mps('V_TSR'))}, number {packet['NID_TSR']}", start.m, end.m)
                for start, end, packet in self.temporary
            ],
            "Signalling related speed restriction": [Entry(kmh(each.value)) for each in self.signalling],
        }

    def _remove(self, identity: int) -> bool:
        before = len(self.temporary.stretches)
        self.temporary.replace(s for s in self.temporary if s.value["NID_TSR"] != identity)
        return len(self.temporary.stretches) < before


def _is_same(old: Stretch[Record], new: Stretch[Record]) -> bool:
    return (old.start_m, old.end_m, old.value) == (new.start_m, new.end_m, new.value)
