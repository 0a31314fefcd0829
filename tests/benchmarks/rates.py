"""Simulated seconds for each CPU second of a whole command. The trees take turns, to meet the same load."""

import json
import os
import sys
import time
from math import inf

from tests.benchmarks.figures import Figure
from tests.benchmarks.trees import ROOT

RELEASE_1 = "9effdb9"
_LEAST_GAIN = 1.5  # over release 1


def catalogue(trees):
    def simulated_s(result):
        return sum(run["simulated_s"] for run in result["runs"])

    return _rates("All bundled runs", trees, ("run", "--jobs", "1"), simulated_s, rounds=3)


def amsterdam_utrecht(trees):
    def simulated_s(result):
        assert result["arrived"]
        return result["simulated_s"]

    line = ROOT.parent / "shared/samples/amsterdam-utrecht.json"
    return _rates("Amsterdam-Utrecht", trees, ("drive", line), simulated_s, rounds=7) if line.exists() else []


def _rates(what, trees, arguments, simulated_s, rounds):
    """`trees` are the working tree and, if there is one, the earlier one."""
    timings = [[_timed(tree, arguments) for tree in trees] for _ in range(rounds)]
    rates = [max(simulated_s(result) / cpu_s for result, cpu_s in it) for it in zip(*timings, strict=True)]
    if len(trees) == 1:
        return [Figure(what, rates[0], "s/CPU s")]
    (rate, earlier_rate), earlier = rates, trees[1]
    least = _LEAST_GAIN if earlier.commit.startswith(RELEASE_1) else -inf
    return [
        Figure(what, rate, "s/CPU s", earlier=earlier_rate),
        Figure(f"{what} against {earlier.name}", rate / earlier_rate, "times", at_least=least),
    ]


def _timed(tree, arguments):
    """Its JSON, and the CPU time of its whole process. Windows tells only the time on the clock."""
    before, began_s = os.times(), time.perf_counter()
    process = tree.python("-m", "dmi_app", *arguments, "--json")
    after, elapsed_s = os.times(), time.perf_counter() - began_s
    if not process.stdout:
        raise tree.failure(process)
    cpu_s = after.children_user + after.children_system - before.children_user - before.children_system
    return json.loads(process.stdout), elapsed_s if sys.platform == "win32" else cpu_s
