"""A trace entry in format 2: `[interface, io, what, value]`, and on the radio also the version."""

import typing
from typing import Any

from dmi_app.recordings.format_2.stored_form import from_stored, to_stored
from dmi_app.world.json_form import tag_of
from dmi_app.world.trace import DISPLAY_PARTS, Change, Interface, TraceEntry
from obu_core.controls import WindowId
from obu_core.interfaces import Event, Explanation, RadioOutput, TrainCommands, TrainSignals
from obu_core.juridical import RecordLayouts
from obu_core.language import CURRENT_VERSION
from obu_core.screen import Display, Sound
from obu_core.terms import BaselineName, Monitoring, Status

_VALUES = {
    tag_of(kind): kind
    for kind in (*typing.get_args(Event), *typing.get_args(RadioOutput), Explanation, Sound, bytes)
}
_CHANGES = {
    **typing.get_type_hints(TrainSignals),
    **typing.get_type_hints(TrainCommands),
    **{name: kind for name, kind in typing.get_type_hints(Display).items() if name in DISPLAY_PARTS},
    "window": WindowId | None,
    "supervision": tuple[Monitoring, Status] | None,
}
_INTERFACES = {interface.value: interface for interface in Interface}


def store_entry(entry: TraceEntry) -> list[Any]:
    value = entry.value
    kind: type = type(value)
    if isinstance(value, Change):
        what, data = value.name, [to_stored(_CHANGES[value.name], each) for each in value[1:]]
    else:
        what, data = tag_of(kind), to_stored(kind, value)
    return [entry.interface, entry.io, what, data, *[entry.version] * (entry.interface is Interface.RTM)]


def read_entry(
    stored: list[Any], time_ms: int, front_m: float, layouts: RecordLayouts, baseline: BaselineName
) -> TraceEntry:
    interface, io, what, data, *rest = stored
    if interface == Interface.JRU:
        bits = bytes.fromhex(data)
        return TraceEntry(time_ms, Interface.JRU, io, bits, front_m, layouts=layouts, baseline=baseline)
    if what in _VALUES:
        value = from_stored(_VALUES[what], data)
    else:
        value = Change(what, *(from_stored(_CHANGES[what], each) for each in data))
    version = rest[0] if rest else CURRENT_VERSION
    return TraceEntry(time_ms, _INTERFACES[interface], io, value, front_m, version, baseline=baseline)
