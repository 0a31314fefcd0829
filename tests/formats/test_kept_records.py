"""The class records of format 1, as a database and as an export."""

import shutil
from pathlib import Path

import pytest

from dmi_app.recordings.opening import open_recording
from dmi_app.training.attempt import Aids, Outcome
from dmi_app.training.records.exchange import merge_results
from dmi_app.training.records.store import FILE_NAME, Store
from tests.dmi_app.training.records.made_up import attempt, save

SAMPLES = Path(__file__).with_name("v1-records")
STORED = [
    attempt(1, outcome=Outcome.FAILED, rules=["horn"], aids=Aids(1, 2, 3, 5, 4)),
    attempt(2, is_exam=True, seed=None),
    attempt(3, "Élève 3", "own lesson", Outcome.GIVEN_UP),
]


def test_the_database_keeps_its_attempts_and_what_was_deleted_and_takes_more(tmp_path):
    shutil.copy(SAMPLES / FILE_NAME, tmp_path)
    store = Store(tmp_path, pytest.fail)
    save(store, attempt(4, "Trainee 2"), attempt(5))
    assert store.attempts() == [*STORED, attempt(5)]


def test_the_export_keeps_its_attempts_and_their_recording(tmp_path):
    store = Store(tmp_path, pytest.fail)
    merge_results(store, SAMPLES / "class.etcsresults")
    assert store.attempts() == STORED
    assert open_recording(store.files.recording(STORED[0].id)).records()
