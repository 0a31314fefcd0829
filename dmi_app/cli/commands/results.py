"""`etcs-dmi results`: the trainees' attempts, from the class records of this computer."""

import argparse
import json
from pathlib import Path
from typing import Any, NoReturn

from dmi_app.errors import InputError
from dmi_app.storage.files import user_folder
from dmi_app.training.attempt import Attempt
from dmi_app.training.records.attempt_files import size_of
from dmi_app.training.records.sheet import write_sheet
from dmi_app.training.records.store import Store
from dmi_app.training.records.summary import OUTCOME_WORDS, began_at, broken_rules, rule_of


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print the attempts as JSON")
    parser.add_argument("--csv", type=Path, metavar="FILE", help="save them for a spreadsheet")


def run(args: argparse.Namespace) -> int:
    store = Store(user_folder(), _refuse)
    attempts = store.attempts()
    if args.csv:
        write_sheet(store, args.csv, attempts)
    if args.json:
        print(json.dumps([_as_json(it, store.files.recording(it.id)) for it in attempts]))
    elif args.csv:
        print(f"Attempts saved in {args.csv}: {len(attempts)}.")
    elif attempts:
        _print_table(attempts)
    else:
        print(f"There are no results in {store.path.parent} yet. The window saves each attempt at a lesson.")
    return 0


def _refuse(set_aside: str) -> NoReturn:
    """A script must not take what was rescued for the whole class."""
    raise InputError(set_aside)


def _print_table(attempts: list[Attempt]) -> None:
    rows = [("Began", "Trainee", "Lesson", "Baseline", "Result", "Mistakes")]
    for it in attempts:
        result = OUTCOME_WORDS[it.outcome] + " (exam)" * it.is_exam
        mistakes = ", ".join(rule.title for rule in broken_rules(it))
        began, trainee = str(began_at(it))[:-3], it.trainee or "(no name)"
        rows.append((began, trainee, it.lesson, it.baseline, result, mistakes))
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        line = "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True))
        print("".join(it if it.isprintable() else " " for it in line.rstrip()))


def _as_json(attempt: Attempt, recording: Path) -> dict[str, Any]:
    mistakes = [it._asdict() | {"number": rule_of(it.rule).number} for it in attempt.mistakes]
    kept = str(recording.absolute()) if size_of(recording) else None
    facts = attempt._asdict() | {"mistakes": mistakes, "aids": attempt.aids._asdict(), "recording": kept}
    facts["baseline"] = facts.pop("baseline")  # new keys go last
    return facts
