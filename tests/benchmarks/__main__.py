"""Runs each benchmark in a fresh process. The exit status is 1 if a target is missed."""

import argparse
import os
import platform
import sys
import tempfile
from pathlib import Path

import PySide6

from tests.benchmarks import rates
from tests.benchmarks.screen import screen
from tests.benchmarks.side_by_side import side_by_side
from tests.benchmarks.trees import TreeError, exported, working_tree

RATES = {"catalogue": rates.catalogue, "drive": rates.amsterdam_utrecht}
BENCHMARKS = {
    "long-line": "long_line:long_line",
    "launch": "start_up:launch",
    "frame": "cab_frame:frame",
    "baselines": "baselines:costs",
    "view": "view_frame:frame",
    "window": "playing:window",
    "hour": "one_hour:hour",
    "run-all": "playing:run_all",
    "class": "class_table:class_table",
}
_NAMES = (*RATES, *BENCHMARKS)


def main(arguments=None):
    parser = argparse.ArgumentParser(prog="launch.py benchmark", description="See docs/performance.md.")
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"{', '.join(_NAMES)}; none means all")
    parser.add_argument(
        "--against",
        metavar="COMMIT",
        help=f"also measure this commit (default: {rates.RELEASE_1}, for {' and '.join(RATES)} only)",
    )
    args = parser.parse_intermixed_args(arguments)
    if unknown := [name for name in args.names if name not in _NAMES]:
        parser.error(f"there is no benchmark '{unknown[0]}'; there are {', '.join(_NAMES)}")
    names = args.names or _NAMES
    with tempfile.TemporaryDirectory() as folder:
        try:
            earlier = _earlier_trees(args.against, names, Path(folder))
            missed = _run(names, [working_tree(Path(folder)), *earlier], compare_all=args.against is not None)
        except TreeError as error:
            parser.exit(2, f"{parser.prog}: {error}\n")
    print(f"Targets missed: {missed}")
    return int(missed > 0)


def _earlier_trees(against, names, folder):
    if against is not None:
        return [exported(against, folder)]
    try:
        return [exported(rates.RELEASE_1, folder)] if RATES.keys() & names else []
    except TreeError as error:
        print(f"The rates stand alone, and their targets are not checked: {error}.")
        return []


def _run(names, trees, compare_all):
    missed = 0
    with screen() as where:
        versions = f"Python {platform.python_version()}, PySide {PySide6.__version__}"
        print(f"{platform.platform()}, {os.cpu_count()} cores, {versions}\nWindows open on {where}.")
        if len(trees) > 1:
            print(f"Figures in brackets are those of commit {trees[1].name}.")
        for name in names:
            load = f" (load {os.getloadavg()[0]:.1f})" if hasattr(os, "getloadavg") else ""
            print(f"{name}{load}", flush=True)
            if name in RATES:
                figures = RATES[name](trees)
            else:
                figures = side_by_side(name, trees if compare_all else trees[:1])
            print(*figures or ["  skipped: what it reads from ../shared is absent"], sep="\n", flush=True)
            missed += sum(not figure.is_met for figure in figures)
    return missed


if __name__ == "__main__":
    sys.exit(main())
