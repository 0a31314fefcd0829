"""The results for a spreadsheet: a row for each attempt."""

from collections.abc import Iterable
from pathlib import Path

from dmi_app.storage.safe_text import Cell, write_semicolon_csv
from dmi_app.training.attempt import Attempt
from dmi_app.training.records.store import Store
from dmi_app.training.records.summary import OUTCOME_WORDS, began_at, broken_rules

_TITLES = (
    *("Trainee", "Began", "Lesson", "Title", "Result", "Exam", "Seed", "Duration (s)", "Tasks done", "Tasks"),
    *("Mistakes", "Rules broken", "Rewinds", "Hints", "Pauses", "Time factor", "Injections"),
    *("Version", "Attempt", "Baseline"),
)
_EXACT_DIGITS = 11  # a spreadsheet shows a longer number rounded


def write_sheet(store: Store, path: Path, attempts: Iterable[Attempt]) -> None:
    store.refuse_to_overwrite(path)
    write_semicolon_csv(path, [_TITLES, *map(_row, attempts)])


def _row(it: Attempt) -> tuple[Cell, ...]:
    seed = it.seed if len(str(it.seed)) <= _EXACT_DIGITS else str(it.seed)
    return (
        *(it.trainee, began_at(it), it.lesson, it.title, OUTCOME_WORDS[it.outcome]),
        *("yes" if it.is_exam else "no", seed, round(it.duration_s, 1), it.tasks_done, it.tasks),
        *(len(it.mistakes), " | ".join(rule.name for rule in broken_rules(it))),
        *it.aids,
        *(f"etcs-dmi {it.version}", it.id, f"SRS {it.baseline}"),  # bare figures pass for a date
    )
