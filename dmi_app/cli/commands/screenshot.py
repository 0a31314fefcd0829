"""`etcs-dmi screenshot`: the window, the cab or the view, at a scenario's step or in a recording."""

import argparse
from dataclasses import replace
from functools import reduce
from pathlib import Path
from typing import TYPE_CHECKING

from dmi_app.cli.baseline_option import add_baseline_option
from dmi_app.cli.level_option import add_level_option
from dmi_app.cli.recording_argument import refuse_to_overwrite, tell_warnings
from dmi_app.cli.seed_option import add_seed_option
from dmi_app.errors import InputError
from dmi_app.recordings.footage import Footage
from dmi_app.recordings.opening import open_recording
from dmi_app.scenario.reading.scenario_file import Combination, Scenario
from dmi_app.storage.kinds import is_recording
from obu_core.terms import CYCLE_MS, Mode

if TYPE_CHECKING:
    from dmi_app.desk.assembly import Desk


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("scenario", metavar="SCENARIO", help="a file or a bundled id, or a recording")
    add_level_option(parser)
    parser.add_argument("--mode", type=str.upper, choices=[str(mode) for mode in Mode], metavar="MODE")
    parser.add_argument(
        "--step", type=int, metavar="N", help="the step's number, 0 for the start; default: all"
    )
    parser.add_argument(
        "--at",
        type=_seconds,
        metavar="SECONDS",
        help="the moment of a recording, 95.5 or 1:35.5; default: its end",
    )
    add_seed_option(parser)
    add_baseline_option(parser, "the scenario's, or 3.4.0")
    part = parser.add_mutually_exclusive_group()
    part.add_argument("--cab", action="store_true", help="only the cab, at 640x480")
    part.add_argument("--view", action="store_true", help="only the view ahead, at 1280x400")
    parser.add_argument("--soft-keys", action="store_true", help="the soft key DMI, not the touch screen")
    parser.add_argument("--overlay", action="store_true", help="draw what cannot be seen into the view")
    parser.add_argument("-o", "--output", required=True, type=Path, metavar="FILE.png")


def _seconds(text: str) -> float:
    """Also as the window's clock shows them."""
    try:
        parts = [float(part) for part in text.removesuffix("s").split(":", 2)]
    except ValueError:
        raise argparse.ArgumentTypeError(f"{text!r} is no time; write it as 95.5 or 1:35.5") from None
    return round(reduce(lambda sum_s, part: 60 * sum_s + part, parts), 6)


def run(args: argparse.Namespace) -> int:
    if args.overlay and args.cab:
        raise InputError("--overlay is drawn into the view, which --cab leaves out")
    try:
        import dmi_app.cab.render  # noqa: F401 (tells whether Qt is there)
    except ImportError as error:
        raise InputError(f"Qt cannot be loaded: {error}. `python launch.py` installs what it needs") from None
    return _of_recording(args) if is_recording(args.scenario) else _of_scenario(args)


def _of_recording(args: argparse.Namespace) -> int:
    from dmi_app.desk import screenshots

    for option in ("step", "level", "mode", "seed", "baseline"):
        if getattr(args, option) is not None:
            raise InputError(f"--{option} is for a scenario; choose a recording's moment with --at SECONDS")
    refuse_to_overwrite(args.scenario, args.output)
    footage = open_recording(args.scenario)
    time_ms = _moment_ms(footage, args.at, args.scenario)
    footage.prepare(time_ms)
    tell_warnings(footage, args.scenario)
    with screenshots.staged_desk() as desk:
        screenshots.show_recording(desk.controller, footage, Path(args.scenario), time_ms)
        _save(desk, args)
    return 0


def _moment_ms(footage: Footage, at_s: float | None, source: str) -> int:
    """The last cycle that is no later; before the first there was nothing to see."""
    if not footage.length_ms:
        raise InputError(f"{source}: the recording ends before its first cycle")
    if at_s is None:
        return footage.length_ms
    if not 0 <= at_s <= footage.length_ms / 1000:
        flaws = "".join(f" {warning}" for warning in footage.warnings)
        raise InputError(f"--at {at_s:g}: {source} goes from 0 to {footage.length_ms / 1000} s.{flaws}")
    return max(1, round(at_s * 1000) // CYCLE_MS) * CYCLE_MS


def _of_scenario(args: argparse.Namespace) -> int:
    from dmi_app.catalogue.loading import find, in_baseline
    from dmi_app.desk import screenshots

    scenario, *others = find(args.scenario)
    if args.at is not None:
        raise InputError(f"--at is for a recording, and {args.scenario} is a scenario; use --step N")
    if others:
        raise InputError(f"{args.scenario} has {len(others) + 1} cases; name one, such as {scenario.id}")
    scenario = in_baseline(replace(scenario, seed=args.seed), args.baseline)
    combination = _combination(scenario, args.level, args.mode)
    with screenshots.staged_desk() as desk:
        reached = screenshots.play_to_step(desk.controller, scenario, combination, args.step)
        _save(desk, args)
    if not reached:
        print(f"{scenario.id} has failed; {args.output} shows where.")
    return 0 if reached else 1


def _save(desk: "Desk", args: argparse.Namespace) -> None:
    from dmi_app.desk import screenshots

    desk.window.cab.set_soft_keys(args.soft_keys)
    desk.view_link.set_overlay(args.overlay)
    picture = screenshots.of_cab if args.cab else screenshots.of_view if args.view else screenshots.of_window
    screenshots.save(picture(desk), args.output)


def _combination(scenario: Scenario, level: str | None, mode: str | None) -> Combination:
    for combination in scenario.combinations:
        if level in (None, combination.level) and mode in (None, combination.mode):
            return combination
    offered = ", ".join(f"{it.level} {it.mode}" for it in scenario.combinations)
    wanted = " ".join(filter(None, (level, mode)))
    raise InputError(f"{scenario.id} does not run in {wanted}, but in {offered}")
