"""All that crosses an interface of the on-board, as entries. Putting them into words is `trace_text`."""

from enum import StrEnum
from operator import itemgetter
from typing import Any, NamedTuple

from obu_core.interfaces import (
    BaliseTelegram,
    Enter,
    Inputs,
    LoopMessage,
    Outputs,
    Peer,
    Press,
    RadioMessage,
    TrainCommands,
    TrainDataChanged,
    TrainSignals,
)
from obu_core.juridical import RecordLayouts
from obu_core.language import CURRENT_VERSION, LanguageError, decode_radio
from obu_core.screen import Display
from obu_core.terms import BaselineName

_SYSTEM_VERSION_MESSAGE = bytes([32])


class Interface(StrEnum):
    RTM = "RTM"
    BTM = "BTM"
    LTM = "LTM"
    JRU = "JRU"
    TIU = "TIU"
    DMI = "DMI"
    INT = "INT"  # the on-board's explanations


class Change(NamedTuple):
    """A train signal or command under its field name, or one of DISPLAY_PARTS."""

    name: str
    before: Any
    after: Any


class TraceEntry(NamedTuple):
    """`value` is the event, radio output, Explanation or Sound itself, a JRU record's bytes, or a Change."""

    time_ms: int
    interface: Interface
    io: str  # "I" or "O", as the on-board sees it
    value: Any
    front_m: float  # where the train really was
    version: int = CURRENT_VERSION  # the language of a radio message
    layouts: RecordLayouts | None = None  # of a juridical record out of a recording
    baseline: BaselineName = BaselineName.V3_4_0  # of the on-board, which gives the layouts if those lack

    @property
    def data(self) -> bytes | None:
        return self.value if isinstance(self.value, bytes) else getattr(self.value, "data", None)

    @property
    def peer(self) -> Peer | None:
        return getattr(self.value, "peer", None)


DISPLAY_PARTS = ("lit", "symbols", "texts", "acknowledgement", "track_ahead_free", "window", "supervision")
_INPUT_INTERFACES = {
    BaliseTelegram: Interface.BTM,
    LoopMessage: Interface.LTM,
    Press: Interface.DMI,
    Enter: Interface.DMI,
    TrainDataChanged: Interface.TIU,
}
_DMI, _RTM, _JRU, _INT = Interface.DMI, Interface.RTM, Interface.JRU, Interface.INT  # quicker to reach
_watched = itemgetter(*map(Display._fields.index, DISPLAY_PARTS[:-1]))


class Tracer:
    """Remembers just enough to tell what changed. The entries are the caller's to keep."""

    def __init__(self, baseline: BaselineName = BaselineName.V3_4_0) -> None:
        self._baseline = baseline
        self._signals = TrainSignals()
        self._commands = TrainCommands()
        self._display = _parts(Display())
        self._watched = _watched(Display())
        self._versions: dict[Peer, int] = {}

    def entries(self, now_ms: int, front_m: float, inputs: Inputs, outputs: Outputs) -> list[TraceEntry]:
        commands, display, radio, records, sounds, explanations, _ = outputs
        watched, limits = _watched(display), display.limits
        is_shown_alike = watched == self._watched and (limits and limits[:2]) == self._display[-1]
        _, signals, events = inputs
        has_news = events or radio or records or sounds or explanations
        if is_shown_alike and signals is self._signals and commands is self._commands and not has_news:
            return []
        crossed: list[tuple[Interface, str, Any]] = []
        if signals is not self._signals:
            crossed += _changes(Interface.TIU, "I", TrainSignals._fields, self._signals, signals)
            self._signals = signals
        for event in events:
            crossed.append((_INPUT_INTERFACES.get(type(event), _RTM), "I", event))
        for told in explanations:
            crossed.append((_INT, "O", told))
        if commands is not self._commands:
            crossed += _changes(Interface.TIU, "O", TrainCommands._fields, self._commands, commands)
            self._commands = commands
        if not is_shown_alike:
            before, self._display, self._watched = self._display, _parts(display), watched
            crossed += _changes(Interface.DMI, "O", DISPLAY_PARTS, before, self._display)
        for interface, values in ((_DMI, sounds), (_RTM, radio), (_JRU, records)):
            for value in values:
                crossed.append((interface, "O", value))
        entries = []
        for interface, io, value in crossed:
            version = self._version(value) if type(value) is RadioMessage else CURRENT_VERSION
            fields = now_ms, interface, io, value, front_m, version, None, self._baseline
            entries.append(tuple.__new__(TraceEntry, fields))
        return entries

    def _version(self, value: RadioMessage) -> int:
        if value.data[:1] == _SYSTEM_VERSION_MESSAGE:
            try:
                self._versions[value.peer] = decode_radio(value.data)["M_VERSION"]
            except LanguageError:
                return CURRENT_VERSION
        return self._versions.get(value.peer, CURRENT_VERSION)


def _parts(display: Display) -> tuple[Any, ...]:
    *as_shown, window = _watched(display)
    return *as_shown, window and window.id, display.limits and display.limits[:2]  # monitoring and status


def _changes(
    interface: Interface, io: str, names: tuple[str, ...], before: tuple[Any, ...], after: tuple[Any, ...]
) -> list[tuple[Interface, str, Change]]:
    rows = zip(names, before, after, strict=True)
    return [(interface, io, Change(name, old, new)) for name, old, new in rows if old != new]
