"""A run on disk: the on-board's configuration and inputs, with the juridical records that they gave.

The file has one JSON object a line: a header, then the cycles. It is only ever appended to, so it can be
read whenever the writer stops. A cycle that is no later than the one before it marks a rewind.
"""

import json
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from dmi_app.errors import InputError
from dmi_app.storage import kinds
from dmi_app.storage.decoding import decode_text
from dmi_app.storage.document import parse_document
from dmi_app.storage.files import MAX_FILE_BYTES, MEGABYTE, read_bytes, source_name
from dmi_app.storage.versions import newer_format
from dmi_app.world.actions import Action
from dmi_app.world.json_form import from_json, parse_json, to_json
from dmi_app.world.simulation import Simulation
from obu_core.configuration import Configuration
from obu_core.interfaces import Event, Inputs, Odometry, TrainSignals
from obu_core.terms import CYCLE_MS

FORMAT = 1
SUFFIX = kinds.RECORDING_SUFFIX
_MAX_BYTES = 256 * MEGABYTE  # about two days of driving
_MOTION = tuple[float, float, float, float, float, float]


class Cycle(NamedTuple):
    time_ms: int
    front_m: float
    inputs: Inputs
    records: tuple[bytes, ...]
    actions: tuple[Action, ...]  # what was applied to the simulation just before


@dataclass(frozen=True)
class Recording:
    configuration: Configuration
    about: dict[str, str]  # whatever the writer wants to know again, such as a title or the line
    cycles: list[Cycle]  # what rewinds have left, from the first cycle on

    @property
    def simulated_s(self) -> float:
        return self.cycles[-1].time_ms / 1000 if self.cycles else 0.0


class _Header(NamedTuple):
    kind: str
    format: int
    configuration: Configuration
    about: tuple[tuple[str, str], ...] = ()


class _Line(NamedTuple):
    """Motion and signals are written when they change."""

    time_ms: int
    motion: _MOTION | None = None  # the true front, then the odometry
    signals: TrainSignals | None = None
    events: tuple[Event, ...] = ()
    records: tuple[bytes, ...] = ()
    actions: tuple[Action, ...] = ()


class Recorder:
    """Call `record` after every cycle from the first on, and after a rewind simply carry on."""

    def __init__(self, path: Path, configuration: Configuration, about: Mapping[str, str] = {}) -> None:
        self.path = path
        self._last = Cycle(0, 0.0, Inputs(), (), ())
        try:
            self._file = path.open("wb", buffering=0)
        except OSError as error:
            raise self._cannot_write(error) from None
        self._write({**to_json(_Header(kinds.RECORDING_MARK, FORMAT, configuration)), "about": dict(about)})

    def __enter__(self) -> "Recorder":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def record(self, simulation: Simulation) -> None:
        inputs, records, actions = simulation.inputs, simulation.outputs.records, simulation.applied
        last, cycle = self._last, Cycle(simulation.now_ms, simulation.train.front_m, inputs, records, actions)
        rewound = cycle.time_ms <= last.time_ms
        line: dict[str, Any] = {"time_ms": cycle.time_ms}
        if rewound or inputs.odometry != last.inputs.odometry or cycle.front_m != last.front_m:
            line["motion"] = (cycle.front_m, *inputs.odometry)
        if rewound or inputs.signals != last.inputs.signals:
            line["signals"] = to_json(inputs.signals)
        if inputs.events:
            line["events"] = [to_json(event, Event) for event in inputs.events]
        if records:
            line["records"] = to_json(records)
        if actions:
            line["actions"] = [to_json(action, Action) for action in actions]
        self._write(line)
        self._last = cycle

    def close(self) -> None:
        self._file.close()

    def _write(self, line: Mapping[str, Any]) -> None:
        data = json.dumps(line, separators=(",", ":")).encode() + b"\n"
        try:
            while data:
                data = data[self._file.write(data) :]
        except OSError as error:
            raise self._cannot_write(error) from None

    def _cannot_write(self, error: OSError) -> InputError:
        return InputError(f"{self.path}: the recording cannot be written: {error.strerror}")


def read_recording(path: Path | str) -> Recording:
    source = source_name(path)
    data = read_bytes(path, _MAX_BYTES)
    # After a power cut, a file system can leave zeros where the last lines were to be.
    text = decode_text(data.rstrip(b"\0") if data.startswith(b'{"') else data, source)
    first, *lines = text.split("\n")
    header = _header(first, source)
    if header is None:
        raise _not_a_recording(text, source)
    cycles: list[Cycle] = []
    for place, line in _lines(lines, source):
        kept, off_beat = divmod(line.time_ms - CYCLE_MS, CYCLE_MS)
        if off_beat or not 0 <= kept <= len(cycles):
            raise InputError(
                f"{place}: a cycle at {line.time_ms} ms cannot follow {len(cycles) * CYCLE_MS} ms"
            )
        del cycles[kept:]
        last = cycles[-1] if cycles else Cycle(0, 0.0, Inputs(), (), ())
        front_m, odometry = last.front_m, last.inputs.odometry
        if line.motion:
            front_m, odometry = line.motion[0], Odometry(*line.motion[1:])
        inputs = Inputs(odometry, line.signals or last.inputs.signals, line.events)
        cycles.append(Cycle(line.time_ms, front_m, inputs, line.records, line.actions))
    return Recording(header.configuration, dict(header.about), cycles)


def _header(text: str, source: str) -> _Header | None:
    place = f"{source}, line 1"
    data = parse_json(text, place) if f'"{kinds.RECORDING_MARK}"' in text else None
    if not isinstance(data, dict) or data.get("kind") != kinds.RECORDING_MARK:
        return None
    version = from_json(int, data.get("format"), f"{place}: format")
    if version > FORMAT:
        raise InputError(f"{source}: {newer_format('recording', version, FORMAT)}")
    header: _Header = from_json(_Header, data, f"{place}: header")
    return header


def _not_a_recording(text: str, source: str) -> InputError:
    with suppress(InputError):
        if len(text) <= MAX_FILE_BYTES and (found := kinds.kinds_of(parse_document(text, source))):
            return kinds.wrong_kind(source, found[0], kinds.RECORDING)
    return InputError(f"{source}: this is not a recording; 'etcs-dmi run --record FILE' makes one")


def _lines(texts: list[str], source: str) -> Iterator[tuple[str, _Line]]:
    for number, text in enumerate(texts, 2):
        place = f"{source}, line {number}"
        if not text.strip():
            continue
        try:
            data = parse_json(text, place)
        except InputError:
            if number > len(texts):  # no line end follows: the writer was stopped in the middle
                return
            raise
        yield place, from_json(_Line, data, f"{place}: cycle")
