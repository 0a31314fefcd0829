"""`etcs-dmi screenshot`: a picture of the window, or of the cab, once a scenario's step is done."""

import argparse
from pathlib import Path

from dmi_app.errors import InputError
from dmi_app.scenario.catalogue import find
from dmi_app.scenario.definition import Combination, Scenario
from obu_core.terms import Level, Mode


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("scenario", metavar="SCENARIO", help="a file or a bundled id")
    parser.add_argument("--level", type=str.upper, choices=[str(level) for level in Level])
    parser.add_argument("--mode", type=str.upper, choices=[str(mode) for mode in Mode], metavar="MODE")
    parser.add_argument(
        "--step", type=int, metavar="N", help="the step's number, 0 for the start; default: all"
    )
    parser.add_argument("--cab", action="store_true", help="only the cab, at 640x480")
    parser.add_argument("-o", "--output", required=True, type=Path, metavar="FILE.png")


def run(args: argparse.Namespace) -> int:
    scenario, *others = find(args.scenario)
    if others:
        raise InputError(f"{args.scenario} has {len(others) + 1} cases; name one, such as {scenario.id}")
    combination = _combination(scenario, args.level, args.mode)
    try:
        from dmi_app.desk import pictures
    except ImportError as error:
        raise InputError(f"Qt cannot be loaded: {error}. `python launch.py` installs what it needs") from None

    with pictures.staged_desk() as desk:
        reached = pictures.play_to_step(desk.controller, scenario, combination, args.step)
        pictures.save(pictures.of_cab(desk) if args.cab else pictures.of_window(desk), args.output)
    if not reached:
        print(f"{scenario.id} has failed; {args.output} shows where.")
    return 0 if reached else 1


def _combination(scenario: Scenario, level: str | None, mode: str | None) -> Combination:
    for combination in scenario.combinations:
        if level in (None, combination.level) and mode in (None, combination.mode):
            return combination
    offered = ", ".join(f"{it.level} {it.mode}" for it in scenario.combinations)
    raise InputError(
        f"{scenario.id} does not run in {' '.join(filter(None, (level, mode)))}, but in {offered}"
    )
