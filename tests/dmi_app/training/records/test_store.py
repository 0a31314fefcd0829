import os
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from dmi_app.errors import InputError
from dmi_app.training.attempt import Aids, Outcome
from dmi_app.training.records import summary
from dmi_app.training.records.names import alphabetical, person, tidy_name
from dmi_app.training.records.record import new_record
from dmi_app.training.rules.table import RULES, Key
from tests.dmi_app.training.records.made_up import attempt, save

ROOT = Path(__file__).parents[4]
WRITER = """
import sys
from pathlib import Path
from dmi_app.training.records.store import Store
from tests.dmi_app.training.records.made_up import attempt, save
store = Store(Path(sys.argv[1]), sys.exit, patience_s=60)
for number in range(int(sys.argv[2]), 100_000, 2):
    save(store, attempt(number))
    print(number, flush=True)
"""


def sql(path, *statements):
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        for statement in statements:
            connection.execute(statement)


def live_recording(store, name="2026-03-02_09-00-00.000000_A.etcsrec"):
    path = store.path.parent / "recordings" / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(b"the start\n")
    return path


def test_an_attempt_comes_back_whole_and_its_later_state_replaces_the_earlier(store):
    first = attempt(1, outcome=Outcome.GIVEN_UP, seed=10**30)
    last = first._replace(
        outcome=Outcome.FAILED, aids=Aids(1, 2, 3, 5, 4), mistakes=attempt(1, rules=[Key.HORN]).mistakes
    )
    save(store, first, attempt(2, "", seed=None, is_exam=True))
    save(store, last)
    assert store.attempts() == [last, attempt(2, "", seed=None, is_exam=True)]


def test_two_processes_that_write_at_once_and_are_killed_lose_nothing(store, told):
    command = [sys.executable, "-c", WRITER, str(store.path.parent)]
    writers = [subprocess.Popen([*command, it], stdout=subprocess.PIPE, cwd=ROOT) for it in "01"]
    try:
        saved = [int(writer.stdout.readline()) for _ in range(10) for writer in writers]
    finally:
        for writer in writers:
            writer.kill()
    saved += [int(line) for writer in writers for line in writer.communicate()[0].split()]
    store.recover()
    assert set(store.attempts()) >= set(map(attempt, saved))
    assert (told, store.files.waiting()) == ([], {})


def test_a_kill_in_the_middle_of_a_write_leaves_what_was_there(store, told):
    save(store, *map(attempt, range(3)))
    before = store.path.read_bytes()
    script = (
        "import os, sqlite3, sys; c = sqlite3.connect(sys.argv[1]); c.execute('PRAGMA cache_size = 1');"
        "c.execute('UPDATE attempts SET title = zeroblob(300000)'); os._exit(9)"
    )
    subprocess.run([sys.executable, "-c", script, store.path], check=False)
    assert store.path.read_bytes() != before
    assert (store.attempts(), told) == (list(map(attempt, range(3))), [])


@pytest.mark.parametrize("has_links", [True, False])
def test_the_recording_is_kept_to_its_last_line_and_outlasts_the_recent_ones(store, monkeypatch, has_links):
    def refuse(*_):
        raise PermissionError

    if not has_links:
        monkeypatch.setattr(os, "link", refuse)
    live = live_recording(store)
    store.save([new_record(attempt(1), live.name)])
    with live.open("ab") as file:
        file.write(b"the last second\n")
    if not has_links:
        store.recover()
    live.unlink()
    assert store.files.recording(attempt(1).id).read_bytes() == b"the start\nthe last second\n"


def test_what_a_locked_database_cannot_take_waits_for_the_next_window(store):
    save(store, attempt(1))
    with closing(sqlite3.connect(store.path)) as holder:
        holder.execute("BEGIN IMMEDIATE")
        with pytest.raises(InputError, match="another program has locked the file"):
            save(store, attempt(2))
        assert store.attempts() == [attempt(1), attempt(2)]
    store.recover()
    assert (store.attempts(), store.files.waiting()) == ([attempt(1), attempt(2)], {})


@pytest.mark.parametrize(
    ("pragma", "cause"), [("max_page_count = 1", "the disk is full"), ("query_only = ON", "read-only")]
)
def test_a_full_or_read_only_disk_is_named_and_sets_nothing_aside(store, told, monkeypatch, pragma, cause):
    save(store, attempt(1))
    connect = sqlite3.connect

    def limited(*arguments, **options):
        connection = connect(*arguments, **options)
        connection.execute(f"PRAGMA {pragma}")
        return connection

    monkeypatch.setattr(sqlite3, "connect", limited)
    with pytest.raises(InputError, match=cause):
        save(store, attempt(2, title="long " * 5000))
    assert (len(store.attempts()), told) == (2, [])


def test_a_newer_database_is_refused_by_name_and_left_as_it_is(store):
    save(store, attempt(1))
    sql(store.path, "PRAGMA user_version = 3")
    before = store.path.read_bytes()
    for use in (
        store.attempts,
        store.recover,
        lambda: save(store, attempt(2)),
        lambda: store.delete_person("x"),
    ):
        with pytest.raises(InputError, match="class records format 3, from a newer etcs-dmi"):
            use()
    assert (store.path.read_bytes(), store.files_set_aside()) == (before, [])


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda path: path.write_text("Dear diary" * 99), "it is not a database"),
        (lambda path: path.write_text("x"), "it is not a database"),
        (lambda path: (path.unlink(), sql(path, "CREATE TABLE recipes (name)")), "another program's"),
        (lambda path: path.write_bytes(path.read_bytes()[:5000]), "it is damaged"),
        (lambda path: sql(path, "DROP TABLE attempts"), "it is damaged"),
    ],
)
def test_an_unusable_file_is_set_aside_each_time_and_never_overwritten(store, told, spoil, cause):
    save(store, attempt(0))
    spoilt = []
    for number in (1, 2):
        spoil(store.path)
        spoilt.append(store.path.read_bytes())
        save(store, attempt(number))
        assert attempt(number) in store.attempts()
    assert [it.read_bytes() for it in store.files_set_aside()] == spoilt
    for message, aside in zip(told, store.files_set_aside(), strict=True):
        assert cause in message
        assert str(aside) in message


def test_what_can_be_read_of_a_damaged_database_is_rescued(store, told):
    store.change(lambda tables: [tables.put(new_record(attempt(number))) for number in range(200)])
    data = bytearray(store.path.read_bytes())
    page = data.index(attempt(100).began.encode()) // 4096 * 4096
    data[page : page + 4096] = bytes(4096)
    store.path.write_bytes(data)
    rescued = store.attempts()
    assert 160 < len(rescued) < 200
    assert {attempt(0), attempt(199)} < set(rescued) < set(map(attempt, range(200)))
    assert told[0].endswith(f"Attempts rescued from it: {len(rescued)}.")
    assert [it.read_bytes() for it in store.files_set_aside()] == [data]


def test_names_that_differ_in_case_spacing_or_form_are_one_person(store):
    spellings = ["Élève 1", "  ÉLÈVE\t 1", "e\u0301le\u0300ve\u00a0１", "Élève1\u200b"]
    save(store, *(attempt(number, name) for number, name in enumerate([*spellings, "Eleve 1"])))
    assert [it.trainee for it in store.attempts()] == ["Élève 1"] * 4 + ["Eleve 1"]
    assert tidy_name(" \u200b\n") == person("") == ""
    assert sorted(["", "T 10", "É", "t 2"], key=alphabetical) == ["É", "t 2", "T 10", ""]


def test_a_name_that_is_given_later_holds_while_the_attempt_goes_on(store):
    save(store, attempt(1, "", outcome=Outcome.GIVEN_UP), attempt(2, ""))
    store.give_name([attempt(1).id], " Trainee  1")
    save(store, attempt(1, ""))
    assert store.attempts() == [attempt(1), attempt(2, "")]


@pytest.mark.parametrize("journal", ["DELETE", "WAL"])
def test_deleting_a_person_leaves_no_trace_and_spares_the_others(store, journal):
    home, gone, stays = store.path.parent, attempt(1, "Zzyzx Trainee", rules=[Key.HORN]), attempt(2)
    for it in (gone, stays):
        store.save([new_record(it, live_recording(store, f"{it.seed}{it.id[-1]}.etcsrec").name)])
        (home / "debriefs").mkdir(exist_ok=True)
        (home / "debriefs" / f"2026-{it.id}.html").write_text(it.trainee)
    (home / "debriefs" / ".etcs-dmi-of-a-kill.tmp").write_text(gone.trainee)
    careless = (
        "PRAGMA secure_delete = OFF",
        "CREATE TABLE copy AS SELECT * FROM attempts",
        "DROP TABLE copy",
    )
    sql(store.path, f"PRAGMA journal_mode = {journal}", *careless)
    assert store.delete_person("ZZYZX trainee") == (1, [])
    save(store, gone)  # by another window, in which the attempt was still open
    assert store.attempts() == [stays]
    files = [it for it in home.rglob("*") if it.is_file()]
    kept = {store.path.name, "72.etcsrec", f"{stays.id}.etcsrec", f"2026-{stays.id}.html"}
    assert {it.name for it in files} == kept
    for trace in (b"Zzyzx", b"horn", gone.id.encode()):
        assert not any(trace in it.read_bytes() for it in files)


def test_progress_names_what_to_repeat_and_the_commonest_mistakes():
    attempts = [
        attempt(1, lesson="a", outcome=Outcome.FAILED, rules=[Key.HORN, Key.HORN, Key.STOP]),
        attempt(2, lesson="a"),
        attempt(3, lesson="a", outcome=Outcome.GIVEN_UP, rules=[Key.TASK]),
        attempt(4, lesson="b"),
        attempt(5, lesson="b", outcome=Outcome.FAILED, rules=[Key.STOP, "of_a_later_version"]),
    ]
    lessons = summary.standings(attempts)["Trainee 1"]
    assert [(it.best, it.last, it.to_repeat) for it in lessons.values()] == [
        (Outcome.PASSED, Outcome.GIVEN_UP, None),
        (Outcome.PASSED, Outcome.FAILED, attempts[4]),
    ]
    assert [summary.next_lesson(course, lessons) for course in ("abc", "ab", "a")] == ["c", "b", None]
    assert [(it.rule.title, it.attempts) for it in summary.commonest_mistakes(attempts)] == [
        (RULES[Key.STOP].title, 2),
        ("Horn", 1),
        ("of_a_later_version", 1),
    ]
