"""`etcs-dmi curves`: braking curves as a table, as JSON or as a picture."""

import argparse
import json
from pathlib import Path

from dmi_app.cli.baseline_option import add_baseline_option
from dmi_app.curves.cases import read_cases
from dmi_app.curves.figures import CURVES, Figures
from dmi_app.errors import InputError
from dmi_app.storage.files import write_atomically
from dmi_app.storage.kinds import BRAKING_CASE, read_file
from obu_core.terms import KMH, BaselineName

_MOST_PLOTTED = 40


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="one braking case or a list of them, in JSON or YAML")
    parser.add_argument("--json", action="store_true", help="print JSON instead of tables")
    parser.add_argument("--plot", metavar="FILE.png", type=Path, help="also save a picture of the curves")
    add_baseline_option(parser)


def run(args: argparse.Namespace) -> int:
    baseline = args.baseline or BaselineName.V3_4_0
    cases = [Figures(case, baseline) for case in read_cases(read_file(args.file, BRAKING_CASE))]
    if args.plot:
        _save_plot(cases, args.plot)
    if args.json:
        print(json.dumps([_as_json(figures) for figures in cases]))
    else:
        for figures in cases:
            _print_table(figures)
    return 0


def _save_plot(cases: list[Figures], path: Path) -> None:
    if path.suffix.lower() != ".png":
        raise InputError(f"{path}: the picture is a PNG, so its name must end in .png")
    if len(cases) > _MOST_PLOTTED:
        raise InputError(f"{path}: one picture holds up to {_MOST_PLOTTED} cases, and there are {len(cases)}")
    from dmi_app.curves.plot import plot_png  # loads Qt

    write_atomically(path, plot_png(cases))


def _as_json(figures: Figures) -> dict[str, object]:
    case = figures.case
    return {
        "name": case.name,
        "rows": [
            {"speed_kmh": int(speed) if speed == int(speed) else speed, **figures.at(speed)}
            for speed in case.speeds_kmh
        ],
        "pre_indication": figures.pre_indication(case.train.max_speed_mps),
        "release_speed_start": figures.release_speed_start(),
        "warnings": figures.warnings,
        "baseline": figures.baseline,
    }


def _print_table(figures: Figures) -> None:
    case = figures.case
    rows = [(speed, figures.at(speed)) for speed in case.speeds_kmh]
    shown = [curve for curve in CURVES if any(row[curve] is not None for _, row in rows)] or ["EBD"]
    print("".join(letter if letter.isprintable() else " " for letter in case.name))
    print(f"Metres before the target, by SRS {figures.baseline}")
    print("  km/h", *(f"{curve:>8}" for curve in shown))
    for speed, row in rows:
        cells = ("-" if row[curve] is None else f"{row[curve]:.1f}" for curve in shown)
        print(f"{speed:6g}", *(f"{cell:>8}" for cell in cells))
    if (metres := figures.pre_indication(case.train.max_speed_mps)) is not None:
        print(f"Pre-indication at {case.train.max_speed_mps / KMH:g} km/h: {metres:.1f} m")
    if (metres := figures.release_speed_start()) is not None:
        print(f"Release speed monitoring starts: {metres:.1f} m")
    for warning in figures.warnings:
        print(f"Warning: {warning}")
    print()
