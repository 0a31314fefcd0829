"""Simulated seconds for each CPU second, without a window."""

import json
import os
import subprocess
import sys
import time
from pathlib import Path

from dmi_app.world.lines.catalogue import find_line
from dmi_app.world.lines.journey import drive
from tests.benchmarks.figures import Figure
from tests.benchmarks.lines import write_line
from tests.benchmarks.start_up import ETCS_DMI

_LEAST_RATE = 500
SAME_COST = 1.1  # what two timings of the same work may differ by


def catalogue():
    result, cpu_s = _command("run", "--jobs", "1")
    runs = result["runs"]
    rate = sum(run["simulated_s"] for run in runs) / cpu_s
    return [Figure(f"All {len(runs)} bundled runs", rate, "s/CPU s", at_least=_LEAST_RATE)]


def amsterdam_utrecht():
    line = Path(__file__).resolve().parents[3] / "shared/samples/amsterdam-utrecht.json"
    if not line.exists():
        return []
    result, cpu_s = sorted((_command("drive", line) for _ in range(5)), key=lambda it: it[1])[2]
    assert result["arrived"]
    return [Figure("Amsterdam-Utrecht", result["simulated_s"] / cpu_s, "s/CPU s", at_least=_LEAST_RATE)]


def long_line():
    paths = write_line(40), write_line(400)
    rounds = [[_load_and_drive(path) for path in paths] for _ in range(3)]
    (short_s, short_run_s), (long_s, long_run_s) = map(min, zip(*rounds, strict=True))
    per_cycle = long_s / long_run_s / (short_s / short_run_s)
    return [
        Figure("400 km against 40 km: loading and driving", long_s / short_s, "times", at_most=10),
        Figure("400 km against 40 km: a cycle", per_cycle, "times", at_most=SAME_COST),
    ]


def _load_and_drive(path):
    began_s = time.process_time()
    journey = drive(find_line(path))
    assert journey.arrived
    return time.process_time() - began_s, journey.simulated_s


def _command(*arguments):
    """Its JSON, and the CPU time of its whole process. Windows tells only the time on the clock."""
    before, began_s = os.times(), time.perf_counter()
    output = subprocess.run([*ETCS_DMI, *arguments, "--json"], stdout=subprocess.PIPE, check=False).stdout
    after, elapsed_s = os.times(), time.perf_counter() - began_s
    cpu_s = after.children_user + after.children_system - before.children_user - before.children_system
    return json.loads(output), elapsed_s if sys.platform == "win32" else cpu_s
