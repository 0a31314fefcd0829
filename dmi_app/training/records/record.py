"""One state of an attempt, and the row in which the database and the exported files hold it."""

import json
import re
import time
from collections.abc import Iterable, Sequence
from datetime import datetime
from itertools import count
from typing import Any, NamedTuple

from dmi_app.errors import InputError
from dmi_app.storage.versions import newer_format
from dmi_app.training.attempt import Aids, Attempt, Mistake, Outcome
from dmi_app.training.records.names import tidy_name
from obu_core.terms import BaselineName

FORMAT = 2
KIND = "class records"
COLUMNS = {
    "id": str,
    "trainee": str,
    "began": str,
    "lesson": str,
    "title": str,
    "seed": str,  # a seed may be larger than SQLite's integers; empty for none
    "version": str,
    "exam": int,
    "outcome": str,
    "duration_s": float,
    "tasks_done": int,
    "tasks": int,
    "mistakes": str,  # JSON: [[rule, text, time_s, location_m, taken back], ...]
    "rewinds": int,
    "hints": int,
    "pauses": int,
    "time_factor": int,
    "injections": int,
    "revision": int,
    "named": int,
    "baseline": str,
}
ADDED_IN_FORMAT_2 = {"baseline": BaselineName.V3_4_0.value}  # the last columns, as format 1 meant them
_TYPES = tuple(COLUMNS.values())
_MARK = "etcs-dmi class records"
_ID = re.compile(r"[0-9a-f]{32}")  # it becomes the name of a file
_OUTCOMES = {it.value: it for it in Outcome}
_LARGEST = 2**62
_revisions = count(time.time_ns() // 1000)


class Record(NamedTuple):
    attempt: Attempt
    revision: int  # of two states of one attempt, the later has the higher
    named: int = 0  # likewise for a name that was given afterwards
    live_recording: str = ""  # its file among the recent recordings of this computer


def new_record(attempt: Attempt, live_recording: str = "") -> Record:
    return Record(attempt._replace(trainee=tidy_name(attempt.trainee)), next(_revisions), 0, live_recording)


def renamed(record: Record, name: str) -> Record:
    named = max(time.time_ns() // 1000, record.named + 1)
    return record._replace(attempt=record.attempt._replace(trainee=tidy_name(name)), named=named)


def combined(kept: Record | None, other: Record) -> Record:
    """The later state under the later name, whichever of the two has come first."""
    if kept is None:
        return other
    state = max(kept, other, key=lambda it: it.revision)
    name = max(kept, other, key=lambda it: (it.named, it.revision, it.attempt.trainee))
    attempt = state.attempt._replace(trainee=name.attempt.trainee)
    return Record(attempt, state.revision, name.named, kept.live_recording or other.live_recording)


def timestamp(attempt: Attempt) -> float:
    return datetime.fromisoformat(attempt.began).timestamp()


def row_of(record: Record) -> tuple[Any, ...]:
    it = record.attempt
    texts = (it.id, it.trainee, it.began, it.lesson, it.title, "" if it.seed is None else it.seed, it.version)
    mistakes = [(m.rule, m.text, m.time_s, m.location_m, m.is_taken_back) for m in it.mistakes]
    return (
        *(str(text).encode(errors="replace").decode() for text in texts),  # SQLite takes no half characters
        *(int(it.is_exam), it.outcome.value, float(it.duration_s), it.tasks_done, it.tasks),
        json.dumps(mistakes),
        *(*it.aids, record.revision, record.named, it.baseline.value),
    )


def record_of(row: Sequence[Any], live_recording: str = "") -> Record:
    """A ValueError names the value that no attempt can have."""
    if tuple(map(type, row)) != _TYPES:
        raise _wrong(
            next(name for name, it in zip(COLUMNS, row, strict=True) if type(it) is not COLUMNS[name])
        )
    id_, trainee, began, lesson, title, seed, version, exam, outcome, duration_s, done, tasks, listed = row[
        :13
    ]
    *aids, revision, named, baseline = row[13:]
    counts = (done, tasks, *aids, revision, named)
    if not 0 <= min(counts) <= max(counts) < _LARGEST or not 0 <= duration_s < _LARGEST:
        raise ValueError("a count or the duration is out of range")
    if not _ID.fullmatch(id_):
        raise _wrong("id")
    column = "began"
    try:
        if datetime.fromisoformat(began).tzinfo is None:
            raise ValueError
        column = "seed"
        number = int(seed) if seed else None
        column = "outcome"
        result = _OUTCOMES[outcome]
        column = "baseline"
        baseline = BaselineName(baseline)
        column = "mistakes"
        mistakes = () if listed == "[]" else tuple(map(_mistake, json.loads(listed)))
    except (ValueError, TypeError, KeyError, RecursionError):
        raise _wrong(column) from None
    about = (id_, trainee, began, lesson, title, number, version, bool(exam))
    attempt = Attempt(*about, result, duration_s, done, tasks, mistakes, Aids(*aids), baseline)
    return Record(attempt, revision, named, live_recording)


def json_of(records: Iterable[Record]) -> str:
    rows = [dict(zip(COLUMNS, row_of(it), strict=True)) for it in records]
    return json.dumps({"kind": _MARK, "format": FORMAT, "attempts": rows})


def records_in(data: bytes, source: str) -> list[Record]:
    try:
        content = json.loads(data)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{source}: the list of attempts is no sound JSON: {error}") from None
    if not isinstance(content, dict) or content.get("kind") != _MARK:
        raise InputError(f"{source}: these are no class records of etcs-dmi")
    version, rows = content.get("format"), content.get("attempts")
    if isinstance(version, int) and version > FORMAT:
        raise InputError(f"{source}: {newer_format(KIND, version, FORMAT)}")
    if (
        version not in (1, FORMAT)
        or not isinstance(rows, list)
        or not all(isinstance(it, dict) for it in rows)
    ):
        raise InputError(f"{source}: 'format' must be 1 or {FORMAT}, and 'attempts' a list of attempts")
    records = []
    for number, row in enumerate(rows, 1):
        if type(duration_s := row.get("duration_s")) is int and abs(duration_s) < _LARGEST:
            row["duration_s"] = float(duration_s)
        if version == 1:
            row |= ADDED_IN_FORMAT_2
        try:
            records.append(record_of([row.get(name) for name in COLUMNS]))
        except ValueError as error:
            raise InputError(f"{source}, attempt {number}: {error}") from None
    return records


def _mistake(stored: Any) -> Mistake:
    rule, text, time_s, location_m, is_taken_back = stored
    if not (type(rule) is type(text) is str and abs(time_s) < _LARGEST and abs(location_m) < _LARGEST):
        raise ValueError
    return Mistake(rule, text, time_s, location_m, bool(is_taken_back))


def _wrong(column: str) -> ValueError:
    return ValueError(f"'{column}' is missing or has an impossible value")
