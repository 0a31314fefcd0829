"""`etcs-dmi records`: the juridical records of a recording, as they were stored."""

import argparse
import json
from pathlib import Path

from dmi_app.cli.recording_argument import refuse_to_overwrite, tell_warnings
from dmi_app.recordings.opening import open_recording
from dmi_app.storage.safe_text import write_csv
from dmi_app.world import record_text


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="RECORDING", help="from `run --record` or from the window")
    parser.add_argument("--json", action="store_true", help="print the records as JSON")
    parser.add_argument("--csv", type=Path, metavar="FILE", help="save them, decoded, for a spreadsheet")


def run(args: argparse.Namespace) -> int:
    footage = open_recording(args.file)
    tell_warnings(footage, args.file)
    entries = footage.records()
    if args.csv:
        refuse_to_overwrite(args.file, args.csv)
        write_csv(args.csv, [record_text.CSV_TITLES, *map(record_text.csv_row, entries)])
    if args.json:
        listed = [
            {"time_s": it.time_ms / 1000, "number": record_text.number_of(it), "hex": it.value.hex().upper()}
            for it in entries
        ]
        print(json.dumps(listed))
    elif args.csv:
        print(f"Saved {len(entries)} juridical records in {args.csv}.")
    else:
        print(f"{'Time (s)':>9}  Record (baseline {footage.baseline})")
        for entry in entries:
            words = ": ".join(filter(None, record_text.title_and_content(entry)))
            print(f"{entry.time_ms / 1000:9.1f}  {record_text.number_of(entry):3} {words}")
    return 0
