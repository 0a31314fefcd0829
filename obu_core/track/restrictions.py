"""Temporary (3.11.5) and signalling related (3.11.6) speed restrictions."""

from collections.abc import Iterator
from math import inf
from typing import TYPE_CHECKING

from obu_core.acceptance.information import Information, Rejected
from obu_core.display.status_messages import StatusMessage
from obu_core.inspection import Entry
from obu_core.interfaces import Peer
from obu_core.language import Record
from obu_core.part import Part
from obu_core.phrases import kmh, metres
from obu_core.position.train_position import Group
from obu_core.supervision.values import Restriction
from obu_core.track.description import per_mille
from obu_core.track.profile import SHORTEST_M, Profile, Stretch, areas

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

NOT_REVOCABLE = 255


class Restrictions(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.temporary: Profile[Record] = Profile()
        self.signalling: Profile[float] = Profile()
        self.default_gradient_per_mille: int | None = None
        self.inhibited_by: Peer | None = None
        # 3.6.4.7: what unlinked groups have sent since the LRBG has a confidence interval of its own.
        # Both intervals grow alike, so one is narrower than the other by a fixed amount.
        self._unlinked_group: Group | None = None
        self._from_unlinked: list[Stretch[Record]] = []
        self._narrower_m = 0.0

    def store(self, info: Information) -> str:
        (new,) = areas([info.record], info.origin, "D_TSR", "L_TSR")
        if info.record["NID_TSR"] != NOT_REVOCABLE:  # 3.11.5.9
            self._remove(info.record["NID_TSR"])
        if new not in self.temporary.stretches:
            self.temporary.stretches.append(new)
        if info.origin.group is self._unlinked_group and info.origin.infill_group is None:
            self._from_unlinked.append(new)
        speed, length = kmh(info.record.speed_mps("V_TSR")), metres(new.end_m - new.start_m)
        return f"{speed} for {length}, from {self.core.position.ahead(new.start_m)}"

    def refer_to_unlinked(self, group: Group) -> None:
        """3.6.4.7.1, 3.6.4.7.2"""
        self._unlinked_group = group
        self._narrower_m = self.core.position.doubt_at(group.doubt_m) - group.accuracy_m
        self.core.track_changed |= bool(self._from_unlinked)

    def relocate(self, correction_m: float) -> None:
        """3.6.4.3 b: linking corrects the position, but not the distance run since an unlinked group."""
        self.temporary.stretches = [
            Stretch(s.start_m + correction_m, s.end_m + correction_m, s.value)
            if s in self._from_unlinked
            else s
            for s in self.temporary
        ]
        self._unlinked_group, self._from_unlinked = None, []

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
        return f"{self.default_gradient_per_mille:+d} ‰"

    def clear_gradient(self) -> None:
        self.default_gradient_per_mille = None

    def store_signalling(self, info: Information) -> str:
        core, speed_mps = self.core, info.record.speed_mps("V_MAIN")
        infill = info.origin.infill_group is not None
        if speed_mps > 0:
            start_m = info.origin.at(0) if infill else -inf  # 3.11.6.2
            self.signalling.replace_from(start_m, [Stretch(start_m, inf, speed_mps)])
            return kmh(speed_mps)
        if infill:
            raise Rejected("a trip order is ignored in infill information", "3.11.6.5")
        if core.override.active:
            return "the signal is at danger, but the override is active"
        for condition in (18, 67):
            why = "the balise group at a signal at danger has given a trip order"
            if condition == 18 or core.levels.switching:
                core.modes.fulfil(condition, why, StatusMessage.PASSING_OF_EOA)
        return "a trip order"

    def temporary_limits(self) -> Iterator[Restriction]:
        for stretch in self.temporary:
            start_m, end_m, packet = stretch
            if stretch in self._from_unlinked:
                start_m, end_m = start_m + self._narrower_m, end_m - self._narrower_m
            end_m, speed_mps = max(end_m, start_m + SHORTEST_M), packet.speed_mps("V_TSR")
            yield Restriction(
                start_m, end_m, speed_mps, "temporary speed restriction", not packet["Q_FRONT"], True
            )

    def signalling_limits(self) -> Iterator[Restriction]:
        for start_m, end_m, speed_mps in self.signalling:
            yield Restriction(start_m, end_m, speed_mps, "signalling related speed restriction")

    def entries(self) -> dict[str, list[Entry]]:
        return {
            "Temporary speed restrictions": [
                Entry(f"{kmh(packet.speed_mps('V_TSR'))}, number {packet['NID_TSR']}", start_m, end_m)
                for start_m, end_m, packet in self.temporary
            ],
            "Signalling related speed restriction": [
                Entry(kmh(stretch.value)) for stretch in self.signalling
            ],
        }

    def _remove(self, identity: int) -> bool:
        before = len(self.temporary.stretches)
        self.temporary.stretches = [s for s in self.temporary if s.value["NID_TSR"] != identity]
        return len(self.temporary.stretches) < before
