"""The transition buffer (4.8.5)."""

from obu_core.inspection import Entry
from obu_core.interfaces import Peer
from obu_core.track.information import Information

_CAPACITY = 3  # 4.8.5.1, 4.8.5.2

Sets = list[list[Information]]  # what is left of each message, oldest first


class TransitionBuffer:
    def __init__(self) -> None:
        self._for_level: Sets = []
        self._for_handover: Sets = []

    def hold(self, for_level: list[Information], for_handover: list[Information]) -> None:
        """What one message has left. The oldest set gives way (4.8.5.3)."""
        if for_level:
            self._for_level = [*self._for_level, for_level][-_CAPACITY:]
        if for_handover:
            self._for_handover = [*self._for_handover, for_handover][-_CAPACITY:]

    def take_for_level(self) -> Sets:
        sets, self._for_level = self._for_level, []
        return sets

    def take_for_handover(self) -> Sets:
        sets, self._for_handover = self._for_handover, []
        return sets

    def drop_from(self, peer: Peer) -> None:
        self._for_level = [items for items in self._for_level if items[0].origin.peer != peer]
        self._for_handover = [items for items in self._for_handover if items[0].origin.peer != peer]

    def drop_from_rbcs(self) -> None:
        """3.18.3.7 b"""
        self._for_level = [items for items in self._for_level if items[0].origin.peer is None]
        self._for_handover = []

    def from_rbcs(self) -> list[Information]:
        return [item for items in self._for_level + self._for_handover for item in items if item.origin.peer]

    def entries(self) -> list[Entry]:
        return [
            Entry(f"from {items[0].origin.peer or 'balise or loop'}: {', '.join(i.kind for i in items)}")
            for items in self._for_level + self._for_handover
        ]
