"""The class records of each format, as a database and as an export."""

import shutil
from pathlib import Path

import pytest

from dmi_app.recordings.opening import open_recording
from dmi_app.training.attempt import Aids, Outcome
from dmi_app.training.records.database import rescued
from dmi_app.training.records.exchange import merge_results
from dmi_app.training.records.store import FILE_NAME, Store
from obu_core.terms import BaselineName
from tests.dmi_app.training.records.made_up import attempt, save

SAMPLES = Path(__file__).with_name("v1-records")
STORED = [
    attempt(1, outcome=Outcome.FAILED, rules=["horn"], aids=Aids(1, 2, 3, 5, 4)),
    attempt(2, is_exam=True, seed=None),
    attempt(3, "Élève 3", "own lesson", Outcome.GIVEN_UP),
]
WITH_BASELINES = [attempt(1), attempt(2, baseline=BaselineName.V3_6_0)]


def test_the_database_keeps_its_attempts_and_what_was_deleted_and_takes_more(tmp_path):
    shutil.copy(SAMPLES / FILE_NAME, tmp_path)
    store = Store(tmp_path, pytest.fail)
    assert store.attempts() == STORED
    assert store.path.read_bytes() == (SAMPLES / FILE_NAME).read_bytes()  # reading converts nothing
    newer = attempt(5, baseline=BaselineName.V3_6_0)
    save(store, attempt(4, "Trainee 2"), newer)
    assert store.attempts() == [*STORED, newer]


@pytest.mark.parametrize(
    ("folder", "name", "stored"),
    [
        ("v1-records", FILE_NAME, STORED),
        ("v2-baselines", FILE_NAME, WITH_BASELINES),
        ("v2-baselines", "class.etcsresults", WITH_BASELINES),
    ],
)
def test_each_is_merged_with_its_baselines(tmp_path, folder, name, stored):
    store = Store(tmp_path, pytest.fail)
    merge_results(store, SAMPLES.with_name(folder) / name)
    assert store.attempts() == stored


def test_attempts_are_rescued_from_a_database_of_format_1():
    assert [it.attempt for it in rescued(SAMPLES / FILE_NAME)] == STORED


def test_the_export_keeps_its_attempts_and_their_recording(tmp_path):
    store = Store(tmp_path, pytest.fail)
    merge_results(store, SAMPLES / "class.etcsresults")
    assert store.attempts() == STORED
    assert open_recording(store.files.recording(STORED[0].id)).records()
