"""What a line ten times as long costs, without a window."""

import time

from dmi_app.lines.automatic_drive import drive
from dmi_app.lines.catalogue import find_line
from tests.benchmarks.figures import Figure
from tests.benchmarks.lines import write_line

SAME_COST = 1.1  # what two timings of the same work may differ by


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
