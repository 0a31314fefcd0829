"""`etcs-dmi onboard`: the bare core, one JSON line in and one out for each cycle (docs/embedding.md)."""

import argparse
import json
import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, BinaryIO

from dmi_app.cli.baseline_option import add_baseline_option
from dmi_app.errors import InputError
from dmi_app.storage.files import MEGABYTE, read_text
from dmi_app.world.json_form import from_json, parse_json, to_json
from obu_core.configuration import Configuration
from obu_core.interfaces import Inputs
from obu_core.onboard import Onboard
from obu_core.terms import CYCLE_MS

_LONGEST_LINE = MEGABYTE


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--configuration", type=Path, metavar="FILE", help="how the on-board is fitted, as JSON"
    )
    add_baseline_option(parser, "the configuration's, or 3.4.0")


def run(args: argparse.Namespace) -> int:
    fitted = _configuration(args.configuration)
    connection = _Connection(Onboard(replace(fitted, baseline=args.baseline or fitted.baseline)))
    for number, line in enumerate(_lines(sys.stdin.buffer), 1):
        if not line.strip() and len(line) <= _LONGEST_LINE:
            continue
        try:
            answer = connection.answer(line, f"line {number}")
        except InputError as error:
            answer = {"error": str(error)}
        print(json.dumps(answer), flush=True)
    return 0


class _Connection:
    """Remembers what a line may leave out: the time, and each value of odometry and signals."""

    def __init__(self, onboard: Onboard) -> None:
        self._onboard = onboard
        self._time_ms = 0
        self._inputs = Inputs()

    def answer(self, line: bytes, place: str) -> dict[str, Any]:
        if len(line) > _LONGEST_LINE:
            raise InputError(f"{place}: longer than 1 MB")
        data = parse_json(line.decode("utf-8-sig", "replace"), place)
        if not isinstance(data, dict):
            raise InputError(f"{place}: expected an object")
        time_ms = from_json(int, data.pop("time_ms", self._time_ms + CYCLE_MS), f"{place}.time_ms")
        for key, last in (("odometry", self._inputs.odometry), ("signals", self._inputs.signals)):
            if isinstance(data.setdefault(key, {}), dict):
                data[key] = to_json(last) | data[key]
        onboard = self._onboard
        try:
            inputs = from_json(Inputs, data, place)
            outputs = onboard.step(time_ms, inputs)
        except ValueError as error:
            raise InputError(f"{place}: {error}") from None
        self._time_ms, self._inputs = time_ms, inputs
        return {"time_ms": time_ms, "mode": onboard.mode, "level": onboard.level, **to_json(outputs)}


def _configuration(path: Path | None) -> Configuration:
    if path is None:
        return Configuration()
    configuration: Configuration = from_json(Configuration, parse_json(read_text(path), str(path)), str(path))
    return configuration


def _lines(stream: BinaryIO) -> Iterator[bytes]:
    """Of a line that is too long only the beginning is kept."""
    while line := stream.readline(_LONGEST_LINE + 1):
        rest = line
        while rest and not rest.endswith(b"\n"):
            rest = stream.readline(_LONGEST_LINE)
        yield line
