"""Writes format 2, which docs/recordings.md describes. The file is only ever appended to."""

import json
import struct
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from dmi_app.errors import InputError
from dmi_app.lines.line import Feature, Line, LineText
from dmi_app.product import VERSION
from dmi_app.recordings.format_2.frames import Forecast, FramePacker
from dmi_app.recordings.format_2.log_form import store_entry
from dmi_app.recordings.format_2.parts import COLUMNS, kind_of, split
from dmi_app.recordings.format_2.stored_form import to_stored
from dmi_app.recordings.layouts_form import store_layouts
from dmi_app.recordings.moment import Observer
from dmi_app.storage.kinds import RECORDING_MARK
from dmi_app.world.actions import Action
from dmi_app.world.simulation import Simulation
from dmi_app.world.train.vehicles import Vehicle
from obu_core.configuration import Configuration
from obu_core.juridical import layouts_of
from obu_core.terms import CYCLE_MS

FORMAT = 2
_ROW = struct.Struct("<" + "".join(code for _, code in COLUMNS))
_json = json.JSONEncoder(separators=(",", ":")).encode
_UNSET = object()


class Recorder:
    """Call `record` after every cycle from the first on, and after a rewind simply carry on."""

    def __init__(
        self,
        path: Path,
        configuration: Configuration,
        about: Mapping[str, str] = {},
        line: Line | None = None,
    ) -> None:
        self.path = path
        self._line = line
        self._observer = Observer()
        self._time_ms, self._forecast = 0, Forecast(_ROW.size)
        self._parts: dict[str, Any] = {}
        header = {
            "kind": RECORDING_MARK,
            "format": FORMAT,
            "version": VERSION,
            "about": dict(about),
            "configuration": to_stored(Configuration, configuration),
        }
        first_line = _json(header)
        self._packer = FramePacker(first_line)
        try:
            self._file = path.open("wb", buffering=0)
        except OSError as error:
            raise self._cannot_write(error) from None
        self._write(f"{first_line}\n".encode())

    def __enter__(self) -> "Recorder":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def record(self, simulation: Simulation) -> None:
        row, parts = split(self._observer.moment(simulation), simulation.inputs.odometry)
        news: dict[str, Any] = {}
        if simulation.now_ms != self._time_ms + CYCLE_MS:
            news["time_ms"], self._parts = simulation.now_ms, {}
        before = self._parts
        for name, value in parts.items():
            if (old := before.get(name, _UNSET)) is not value and old != value:
                news[name] = to_stored(kind_of(name), value)
        if simulation.entries:
            news["log"] = [store_entry(entry) for entry in simulation.entries]
        if simulation.applied:
            news["actions"] = to_stored(tuple[Action, ...], simulation.applied)
        if not self._time_ms:
            self._write(self._packer.line(_json(self._preface(simulation.train.vehicle)).encode()))
        told = "".join(f"{name}\t{_json(data)}\n" for name, data in news.items())
        self._write(self._packer.line(self._forecast.difference(_ROW.pack(*row)) + told.encode()))
        self._time_ms, self._parts = simulation.now_ms, parts

    def close(self) -> None:
        self._file.close()

    def _preface(self, vehicle: Vehicle) -> dict[str, Any]:
        line = self._line
        return {
            "columns": COLUMNS,
            "layouts": store_layouts(layouts_of(vehicle.configuration.baseline)),
            "vehicle": to_stored(Vehicle, vehicle),
            "line": to_stored(LineText | None, line.read_from if line else None),
            "features": to_stored(tuple[Feature, ...], line.features if line else ()),
        }

    def _write(self, data: bytes) -> None:
        try:
            while data:
                data = data[self._file.write(data) :]
        except OSError as error:
            raise self._cannot_write(error) from None

    def _cannot_write(self, error: OSError) -> InputError:
        return InputError(f"{self.path}: the recording cannot be written: {error.strerror}")
