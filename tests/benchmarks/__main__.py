"""Runs each benchmark in a fresh process. The exit status is 1 if a target is missed."""

import argparse
import multiprocessing
import os
import platform
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pkgutil import resolve_name

import PySide6

from tests.benchmarks.screen import screen

BENCHMARKS = {
    "catalogue": "headless:catalogue",
    "drive": "headless:amsterdam_utrecht",
    "long-line": "headless:long_line",
    "launch": "start_up:launch",
    "frame": "cab_frame:frame",
    "window": "playing:window",
    "hour": "one_hour:hour",
    "run-all": "playing:run_all",
}


def main():
    parser = argparse.ArgumentParser(prog="launch.py benchmark", description="See docs/performance.md.")
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"{', '.join(BENCHMARKS)}; none means all")
    names = parser.parse_args().names or list(BENCHMARKS)
    if unknown := [name for name in names if name not in BENCHMARKS]:
        parser.error(f"there is no benchmark '{unknown[0]}'; there are {', '.join(BENCHMARKS)}")
    missed = 0
    with screen() as where, tempfile.TemporaryDirectory() as home:
        os.environ["ETCS_DMI_HOME"] = home
        versions = f"Python {platform.python_version()}, PySide {PySide6.__version__}"
        print(f"{platform.platform()}, {os.cpu_count()} cores, {versions}\nWindows open on {where}.")
        for name in names:
            load = f" (load {os.getloadavg()[0]:.1f})" if hasattr(os, "getloadavg") else ""
            print(f"{name}{load}", flush=True)
            with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
                figures = process.submit(resolve_name(f"{__package__}.{BENCHMARKS[name]}")).result()
            print(*figures or ["  skipped: what it reads from ../shared is absent"], sep="\n", flush=True)
            missed += sum(not figure.is_met for figure in figures)
    print(f"Targets missed: {missed}")
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main())
