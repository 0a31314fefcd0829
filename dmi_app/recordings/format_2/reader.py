"""Reads format 2. No on-board runs for it: each moment is put together from what was stored."""

import json
import struct
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from operator import attrgetter, itemgetter
from typing import Any

from dmi_app.errors import InputError
from dmi_app.lines.line import Feature, LineText
from dmi_app.recordings.footage import Cycle, Footage, Recording
from dmi_app.recordings.format_2.frames import Damaged, Forecast, unpack_frames
from dmi_app.recordings.format_2.log_form import read_entry
from dmi_app.recordings.format_2.parts import Row, join, kind_of, or_none
from dmi_app.recordings.format_2.stored_form import MALFORMED, from_stored
from dmi_app.recordings.layouts_form import read_layouts
from dmi_app.recordings.moment import Moment
from dmi_app.world.actions import Action
from dmi_app.world.sample import Sample
from dmi_app.world.trace import Change, Interface, TraceEntry
from dmi_app.world.train.vehicles import Vehicle
from obu_core.configuration import Configuration
from obu_core.interfaces import Event, Inputs
from obu_core.terms import CYCLE_MS, BaselineName

_SAMPLED_COLUMNS = ("front_m", "speed_mps", "min_safe_m", "max_safe_m", "permitted_kmh", "intervention_kmh")
_SAMPLED_PARTS = frozenset({"known.mode", "known.level", "onboard.commands"})
_first = itemgetter(0)


class StoredFootage(Footage):
    """Samples and log are read at once. The parts of a moment are read when it is asked for."""

    def __init__(self, header: dict[str, Any], lines: list[str], source: str) -> None:
        self._header, self._source = header, source
        with self._reading():
            super().__init__({str(key): str(text) for key, text in header["about"].items()})
            self.made_by = str(header["version"])
        self._rows: list[bytes] = []
        self._parts: dict[str, list[tuple[int, str]]] = defaultdict(list)  # each value, with when it began
        self._read: dict[str, tuple[Any, Any]] = {}  # the data last asked for, and its value
        try:
            self._take_frames(unpack_frames(lines[0], lines[1:]))
        except (Damaged, *MALFORMED) as error:
            flaw = error if isinstance(error, Damaged) else "damaged"
            if not self.samples:
                cause = f"the recording is {flaw}, and no cycle of it can be read"
                raise InputError(f"{source}: {cause}") from None
            self._forget_from((len(self.samples) + 1) * CYCLE_MS)
            end_s = self.samples[-1].time_ms / 1000
            self.warnings.append(f"The recording is {flaw}. It opens up to there, which is {end_s} s.")
        self.length_ms = len(self.samples) * CYCLE_MS

    @property
    def line(self) -> LineText | None:
        return self._line

    @property
    def features(self) -> tuple[Feature, ...]:
        return self._features

    def prepare(self, time_ms: int) -> None:
        """All are ready from the start."""

    def moment(self, time_ms: int) -> Moment:
        with self._reading():
            return join(self._row(time_ms), self._parts.__contains__, lambda name: self._part(name, time_ms))

    def records(self) -> list[TraceEntry]:
        return [entry for entry in self.entries if entry.interface is Interface.JRU]

    def recording(self) -> Recording:
        events: dict[int, tuple[Event, ...]] = defaultdict(tuple)
        records: dict[int, tuple[bytes, ...]] = defaultdict(tuple)
        for entry in self.entries:
            if entry.interface is Interface.JRU:
                records[entry.time_ms] += (entry.value,)
            elif entry.io == "I" and not isinstance(entry.value, Change):
                events[entry.time_ms] += (entry.value,)
        with self._reading():
            actions = {
                at_ms: from_stored(tuple[Action, ...], json.loads(text))
                for at_ms, text in self._parts["actions"]
            }
            cycles = []
            for at_ms, front_m, *_ in self.samples:
                inputs = Inputs(self._row(at_ms).odometry, self._part("train.signals", at_ms), events[at_ms])
                cycles.append(Cycle(at_ms, front_m, inputs, records[at_ms], actions.get(at_ms, ())))
            return Recording(from_stored(Configuration, self._header["configuration"]), self.about, cycles)

    def vehicle(self) -> Vehicle:
        with self._reading():
            vehicle: Vehicle = from_stored(Vehicle, self._vehicle)
            return vehicle

    def _take_frames(self, frames: Iterator[bytes]) -> None:
        preface = next(frames, None)
        if preface is None:
            raise Damaged("cut short")
        self._take_preface(json.loads(preface))
        samples, size, unpack = self.samples, self._struct.size, self._struct.unpack
        forecast = Forecast(size)
        for frame in frames:
            row = forecast.row(frame[:size])
            front_m, speed_mps, min_m, max_m, permitted, intervention = self._sampled(unpack(row))
            if len(frame) > size:
                self._take_news(frame[size:].decode(), front_m)
            limits = or_none(permitted), or_none(intervention)
            time_ms = (len(samples) + 1) * CYCLE_MS
            samples.append(Sample(time_ms, front_m, abs(speed_mps), min_m, max_m, *limits, *self._state))
            self._rows.append(row)

    def _take_preface(self, preface: dict[str, Any]) -> None:
        names = [name for name, _ in preface["columns"]]
        codes = "".join({"d": "d", "f": "f"}[code] for _, code in preface["columns"])
        self._struct = struct.Struct("<" + codes)
        self._in_order = itemgetter(*map(names.index, Row._fields))
        self._sampled = itemgetter(*map(names.index, _SAMPLED_COLUMNS))
        self._layouts = read_layouts(preface["layouts"])
        self._vehicle = preface["vehicle"]
        self._baseline = BaselineName(self._vehicle["configuration"].get("baseline", BaselineName.V3_4_0))
        self._line: LineText | None = from_stored(LineText | None, preface["line"])
        self._features: tuple[Feature, ...] = from_stored(tuple[Feature, ...], preface["features"])

    def _take_news(self, news: str, front_m: float) -> None:
        time_ms, is_sampled = (len(self.samples) + 1) * CYCLE_MS, False
        for line in news.split("\n")[:-1]:
            name, text = line.split("\t")
            if name == "time_ms":
                if int(text) not in range(CYCLE_MS, time_ms, CYCLE_MS):
                    raise Damaged("damaged")
                time_ms = int(text)
                self._forget_from(time_ms)
            elif name == "log":
                self.entries += [
                    read_entry(it, time_ms, front_m, self._layouts, self._baseline) for it in json.loads(text)
                ]
            else:
                self._parts[name].append((time_ms, text))
                is_sampled |= name in _SAMPLED_PARTS
        if is_sampled:
            commands = self._part("onboard.commands", time_ms)
            braking = commands.service_brake or commands.emergency_brake
            self._state = self._part("known.mode", time_ms), self._part("known.level", time_ms), braking

    def _forget_from(self, time_ms: int) -> None:
        del self.samples[time_ms // CYCLE_MS - 1 :], self._rows[time_ms // CYCLE_MS - 1 :]
        del self.entries[bisect_left(self.entries, time_ms, key=attrgetter("time_ms")) :]
        for timed in self._parts.values():
            del timed[bisect_left(timed, time_ms, key=_first) :]

    def _row(self, time_ms: int) -> Row:
        return Row(*self._in_order(self._struct.unpack(self._rows[time_ms // CYCLE_MS - 1])))

    def _part(self, name: str, time_ms: int) -> Any:
        """One that has not changed stays the same object, which saves the cab from painting it again."""
        values = self._parts[name]
        timed = values[bisect_right(values, time_ms, key=_first) - 1]
        if name not in self._read or self._read[name][0] is not timed:
            self._read[name] = timed, from_stored(kind_of(name), json.loads(timed[1]))
        return self._read[name][1]

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except MALFORMED as error:
            raise InputError(f"{self._source}: the recording is damaged: {error!r}") from None
