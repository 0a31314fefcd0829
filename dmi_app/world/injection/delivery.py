"""Bits on their way to the train, and what the on-board says when they arrive."""

from collections.abc import Iterable
from typing import NamedTuple

from dmi_app.errors import InputError
from dmi_app.world import actions
from dmi_app.world.actions import Action
from dmi_app.world.injection.draft import Draft
from dmi_app.world.injection.train_situation import Situation
from dmi_app.world.trace import Interface, TraceEntry
from dmi_app.world.trackside.balises import BaliseGroup, Loop, group_of_telegrams
from dmi_app.world.trackside.rbc import FILLED_IN
from obu_core.data_classes import mutable
from obu_core.interfaces import Explanation, LoopMessage, Peer
from obu_core.language import LanguageError, Medium, decode_header, decode_radio, encode

LOOP_LENGTH_M = 300
_FIRST_SPARE_LOOP = 100_000  # above any NID_LOOP, by which a line numbers its own loops


class Bits(NamedTuple):
    medium: Medium
    parts: tuple[bytes, ...]  # one for each balise
    sender: Peer | None = None
    version: int | None = None  # of a radio message that the RBC is to stamp; None: sent as it is

    def sent_now(self, situation: Situation) -> Action:
        if self.medium is Medium.BALISE:
            return actions.SendGroup(self._group(situation, 0.0, 1))
        if self.medium is Medium.LOOP:
            return LoopMessage(self.parts[0])
        if self.version is None:
            return actions.SendBits(self._peer(), self.parts[0])
        return actions.SendMessage(self._peer(), self.parts[0], self.version)

    def placed(self, situation: Situation, ahead_m: float) -> Action:
        """A group or loop is laid there. A radio message is sent when the train's front gets there."""
        location_m, simulation = situation.on_track_m(ahead_m), situation.simulation
        if self.medium is Medium.BALISE:
            return actions.PlaceGroup(self._group(situation, location_m, simulation.train.facing))
        if self.medium is Medium.LOOP:
            start_m, end_m = situation.stretch_m(ahead_m, LOOP_LENGTH_M)
            number = _FIRST_SPARE_LOOP + len(simulation.track.loops)
            return actions.PlaceLoop(Loop(number, start_m, end_m, self.parts[0]))
        if self.version is None:
            raise InputError("Bits that are no valid message can only be sent now")
        return actions.SendMessageAt(self._peer(), self.parts[0], self.version, location_m)

    def arrive_in(self, entry: TraceEntry) -> bool:
        if entry.io != "I" or not entry.data or entry.peer != self.sender:
            return False
        if self.version is None or self.sender is None:
            return entry.data in self.parts[-1:]
        return self._unstamped(entry.data) == self._unstamped(self.parts[0])

    def _unstamped(self, data: bytes) -> object:
        try:
            received = decode_radio(data, self.version or 0)
        except LanguageError:
            return data[0]
        return [field for field in received.fields if field[0] not in FILLED_IN]

    def _peer(self) -> Peer:
        if self.sender is None:
            raise InputError("This track has no RBC that could send it")
        return self.sender

    def _group(self, situation: Situation, location_m: float, orientation: int) -> BaliseGroup:
        try:
            header = decode_header(self.parts[0])
            identity = header["NID_C"], header["NID_BG"]
        except LanguageError:
            identity = situation.country, situation.spare_group_number()
        return group_of_telegrams(*identity, location_m, self.parts, orientation)


def bits_of(draft: Draft, sender: Peer | None) -> Bits:
    parts = tuple(map(encode, draft.build()))
    return Bits(draft.medium, parts, sender, draft.version) if draft.is_radio else Bits(draft.medium, parts)


@mutable
class Delivery:
    """Follows one injection through the trace. Without bits it happens on the train, in the next cycle."""

    title: str
    sent_ms: int
    bits: Bits | None
    placed_m: float | None = None  # on the track
    arrived_ms: int | None = None
    explanations: tuple[Explanation, ...] = ()
    only_seen: bool = False  # it changes the scenery, so nothing reaches the on-board

    def follow(self, entries: Iterable[TraceEntry]) -> None:
        """Takes new entries, in whole cycles."""
        for entry in entries:
            if self.arrived_ms is None and entry.time_ms > self.sent_ms and self._arrives_in(entry):
                self.arrived_ms = entry.time_ms
            elif entry.time_ms == self.arrived_ms and entry.interface is Interface.INT:
                self.explanations += (entry.value,)

    def _arrives_in(self, entry: TraceEntry) -> bool:
        if self.bits is None:
            return entry.interface is Interface.TIU and entry.io == "I"
        return self.bits.arrive_in(entry)
