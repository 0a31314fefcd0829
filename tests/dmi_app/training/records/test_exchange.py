import json
import sqlite3
import zipfile
from contextlib import closing

import pytest

from dmi_app.errors import InputError
from dmi_app.training.attempt import Outcome
from dmi_app.training.records.exchange import export_results, merge_results
from tests.dmi_app.training.records.made_up import attempt, save


def record(store, number, content):
    store.files.recordings.mkdir(exist_ok=True)
    store.files.recording(attempt(number).id).write_bytes(content)


def files_of(store):
    return {it: it.read_bytes() for it in store.path.parent.rglob("*") if it.is_file()}


@pytest.fixture
def exported(tmp_path):
    def export(store):
        export_results(store, tmp_path / "class.etcsresults")
        return tmp_path / "class.etcsresults"

    return export


@pytest.mark.parametrize("as_database", [False, True])
def test_merging_to_and_fro_gives_no_doubles_and_the_later_state_and_name(
    store, other, exported, as_database
):
    def merge(target, source):
        return merge_results(target, source.path if as_database else exported(source))

    save(store, attempt(1))
    save(other, attempt(2, "", outcome=Outcome.GIVEN_UP))
    record(other, 2, b"begun")
    assert merge(store, other) == (1, 0, 0, 0)
    store.give_name([attempt(2).id], "Trainee 2")
    save(other, attempt(2, ""))
    record(other, 2, b"begun and finished")
    assert [merge(other, store), merge(store, other)] == [(1, 1, 0, 0), (0, 1, 1, 0)]
    assert [merge(other, store), merge(store, other)] == [(0, 0, 2, 0)] * 2
    for computer in (store, other):
        assert computer.attempts() == [attempt(1), attempt(2, "Trainee 2")]
        assert [it.read_bytes() for it in computer.files.recordings.iterdir()] == [b"begun and finished"]


def test_a_deleted_person_comes_back_only_on_request(store, exported):
    save(store, attempt(1))
    record(store, 1, b"driven")
    backup = exported(store)
    store.delete_person("Trainee 1")
    assert merge_results(store, backup) == (0, 0, 0, 1)
    assert (store.attempts(), list(store.files.recordings.iterdir())) == ([], [])
    assert merge_results(store, backup, also_deleted=True) == (1, 0, 0, 0)
    assert store.files.recording(attempt(1).id).read_bytes() == b"driven"


def rewritten(change):
    def rewrite(path):
        with zipfile.ZipFile(path) as archive:
            content = json.loads(archive.read("results.json"))
        change(content)
        with zipfile.ZipFile(path, "w") as archive:
            archive.writestr("results.json", json.dumps(content))

    return rewrite


def with_value(**values):
    return rewritten(lambda content: content["attempts"][1].update(values))


def bomb(path):
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("recordings/more", bytes(80 * 2**20))


def endless_view(path):
    path.unlink()
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(
            f"PRAGMA application_id = {int.from_bytes(b'ETCS')}; PRAGMA user_version = 1; "
            "CREATE VIEW attempts AS WITH n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT * FROM n"
        )


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda path: path.unlink(), "there is no such file"),
        (lambda path: path.write_bytes(b""), "the file is empty"),
        (lambda path: path.write_text("Trainee;Began"), "neither exported results nor a database"),
        (lambda path: path.write_bytes(path.read_bytes()[:-30]), "damaged or cut short"),
        (lambda path: path.write_bytes(path.read_bytes().replace(b"third", b"thirt")), "Bad CRC"),
        (rewritten(lambda content: content.update(format=3)), "format 3, from a newer etcs-dmi"),
        (with_value(id="../../settings"), "attempt 2: 'id'"),
        (with_value(began="yesterday"), "attempt 2: 'began'"),
        (with_value(baseline="2.3.0d"), "attempt 2: 'baseline'"),
        (with_value(outcome="brilliant"), "attempt 2: 'outcome'"),
        (with_value(trainee=None), "attempt 2: 'trainee'"),
        (with_value(mistakes='[["horn", "", NaN, 0, false]]'), "attempt 2: 'mistakes'"),
        (with_value(revision=2**70), "attempt 2: a count"),
        (bomb, "unpacks to far more"),
        (endless_view, "it is damaged"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause_and_changes_nothing(store, other, exported, spoil, cause):
    save(store, attempt(1))
    save(other, attempt(2), attempt(3))
    record(other, 2, b"second")
    record(other, 3, b"third")
    path, before = exported(other), files_of(store)
    spoil(path)
    with pytest.raises(InputError, match=cause) as refusal:
        merge_results(store, path)
    assert str(path) in str(refusal.value)
    assert files_of(store) == before


def test_an_export_does_not_take_the_place_of_the_records(store):
    save(store, attempt(1))
    with pytest.raises(InputError, match="holds the class records"):
        export_results(store, store.path)
    assert store.attempts() == [attempt(1)]
