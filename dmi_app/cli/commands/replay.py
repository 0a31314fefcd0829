"""`etcs-dmi replay`: plays a recording into a fresh core and compares the juridical records."""

import argparse
import json

from dmi_app.cli.recording_argument import tell_warnings
from dmi_app.recordings.opening import open_recording
from dmi_app.recordings.replay import first_difference


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a recording, from `run --record` or from the window")
    parser.add_argument("--json", action="store_true", help="print the result as JSON")


def run(args: argparse.Namespace) -> int:
    footage = open_recording(args.file)
    tell_warnings(footage, args.file)
    recording = footage.recording()
    different = first_difference(recording)
    records = sum(len(cycle.records) for cycle in recording.cycles)
    baseline = recording.configuration.baseline
    named = f"The baseline is {baseline}."
    if args.json:
        result = {"identical": different is None, "simulated_s": recording.simulated_s, "records": records}
        if different:
            result["first_difference_s"] = different.time_ms / 1000
        print(json.dumps({**result, "baseline": baseline}))
    elif different:
        print(f"Different: the juridical records part at {different.time_ms / 1000} s. {named}")
    else:
        print(f"Identical: {records} juridical records in {recording.simulated_s} s. {named}")
    return 1 if different else 0
