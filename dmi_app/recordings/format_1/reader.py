"""Reads format 1: the on-board's configuration and inputs, with the juridical records that they gave.

The file has one JSON object a line: a header, then the cycles. A cycle that is no later than the one before
it marks a rewind.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

from dmi_app.errors import InputError
from dmi_app.recordings.footage import Cycle, Recording
from dmi_app.world.actions import Action
from dmi_app.world.json_form import from_json, parse_json
from obu_core.configuration import Configuration
from obu_core.interfaces import Event, Inputs, Odometry, TrainSignals
from obu_core.terms import CYCLE_MS

_MOTION = tuple[float, float, float, float, float, float]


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


def read_format_1(first: dict[str, Any], lines: list[str], source: str) -> Recording:
    header: _Header = from_json(_Header, first, f"{source}, line 1: header")
    cycles: list[Cycle] = []
    for place, line in _lines(lines, source):
        kept, off_beat = divmod(line.time_ms - CYCLE_MS, CYCLE_MS)
        if off_beat or not 0 <= kept <= len(cycles):
            last_ms = len(cycles) * CYCLE_MS
            raise InputError(f"{place}: a cycle at {line.time_ms} ms cannot follow {last_ms} ms")
        del cycles[kept:]
        last = cycles[-1] if cycles else Cycle(0, 0.0, Inputs(), (), ())
        front_m, odometry = last.front_m, last.inputs.odometry
        if line.motion:
            front_m, odometry = line.motion[0], Odometry(*line.motion[1:])
        inputs = Inputs(odometry, line.signals or last.inputs.signals, line.events)
        cycles.append(Cycle(line.time_ms, front_m, inputs, line.records, line.actions))
    return Recording(header.configuration, dict(header.about), cycles)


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
