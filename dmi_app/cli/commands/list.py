"""`etcs-dmi list`: the bundled scenarios."""

import argparse
import json
from itertools import groupby

from dmi_app.catalogue.loading import entries


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON")


def run(args: argparse.Namespace) -> int:
    found = entries()
    if args.json:
        keys = ("id", "title", "combinations", "group")
        print(json.dumps([{key: getattr(entry, key) for key in keys} for entry in found]))
        return 0
    width = max(len(entry.id) for entry in found)
    for group, members in groupby(found, key=lambda entry: entry.group):
        print(f"{group}\n  {'Id':{width}}  Runs  Title")
        for entry in members:
            print(f"  {entry.id:{width}}  {len(entry.combinations):4}  {entry.title}")
        print()
    print(f"{len(found)} scenarios in {sum(len(entry.combinations) for entry in found)} combinations")
    return 0
