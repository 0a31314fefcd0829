"""`etcs-dmi drive`: the automatic driver takes a train over a line."""

import argparse
import json

from dmi_app.cli.baseline_option import add_baseline_option
from dmi_app.collector import for_good
from dmi_app.lines.automatic_drive import Journey, drive
from dmi_app.lines.catalogue import bundled_lines, find_line
from dmi_app.lines.line import Line
from dmi_app.world.train.vehicles import VEHICLES


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("line", metavar="LINE", help=f"a line file, or one of {', '.join(bundled_lines())}")
    parser.add_argument("--train", type=str.lower, choices=tuple(VEHICLES), help="instead of the line's own")
    add_baseline_option(parser)
    parser.add_argument("--json", action="store_true", help="print the result as JSON")


def run(args: argparse.Namespace) -> int:
    with for_good():
        line = find_line(args.line)
    vehicle = VEHICLES[args.train or line.vehicle].in_baseline(args.baseline)
    journey = drive(line, vehicle)
    if args.json:
        print(json.dumps({**_as_json(journey), "baseline": vehicle.configuration.baseline}))
    else:
        _print_table(line, journey)
        print(f"Baseline: {vehicle.configuration.baseline}")
    return 0


def _as_json(journey: Journey) -> dict[str, object]:
    return {
        **vars(journey),
        "brake_interventions": len(journey.interventions),
        "collision": journey.collision and journey.collision.figures(),
        "changes": [change._asdict() for change in journey.changes],
        "interventions": [intervention._asdict() for intervention in journey.interventions],
    }


def _print_table(line: Line, journey: Journey) -> None:
    print(f"{line.title}\n{line.summary}".strip(), end="\n\n")
    print(f"{'Time':>9}  {'Location':>10}  Level  Mode")
    for time_s, location_m, level, mode in journey.changes:
        print(f"{time_s:7.1f} s  {location_m:8.0f} m  {level:5}  {mode}")
    outcome = "Arrived" if journey.arrived else f"Held short of the end ({line.end_m:.0f} m)"
    why = f": {journey.held_by}" if journey.held_by else ""
    if journey.collision:
        print(f"Collision after {journey.simulated_s:.0f} s. {journey.collision.words}")
    else:
        print(f"{outcome} at {journey.end_m:.0f} m after {journey.simulated_s:.0f} s{why}.")
    print(f"Brake interventions: {len(journey.interventions)}")
    for time_s, location_m, speed_kmh, reason in journey.interventions:
        print(f"{time_s:7.1f} s  {location_m:8.0f} m  {speed_kmh:3.0f} km/h  {reason}")
