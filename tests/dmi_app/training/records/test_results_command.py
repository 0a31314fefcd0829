import csv
import json
import subprocess
import sys

import pytest

from dmi_app.cli.main import main
from dmi_app.training.attempt import Outcome
from dmi_app.training.rules.table import Key
from tests.dmi_app.training.records.made_up import attempt, save


def test_without_results_it_prints_an_empty_list_creates_nothing_and_loads_no_qt(store):
    script = "import sys; from dmi_app.cli.main import main; sys.exit(main() or 'PySide6' in sys.modules)"
    done = subprocess.run(
        [sys.executable, "-c", script, "results", "--json"], capture_output=True, check=True
    )
    assert (json.loads(done.stdout), done.stderr, store.path.parent.exists()) == ([], b"", False)


def test_it_lists_the_attempts_for_people_and_for_scripts(store, capsys, tmp_path):
    save(store, attempt(1, outcome=Outcome.FAILED, rules=[Key.HORN], is_exam=True))
    assert main(["results"]) == 0
    assert "2026-03-02 09:01  Trainee 1  lesson.1  3.4.0     Failed (exam)  Horn" in capsys.readouterr().out
    assert main(["results", "--json", "--csv", str(tmp_path / "r.csv")]) == 0
    (listed,) = json.loads(capsys.readouterr().out)
    assert list(listed.items())[-1] == ("baseline", "3.4.0")
    assert (listed["trainee"], listed["outcome"], listed["recording"]) == ("Trainee 1", "failed", None)
    assert [(it["rule"], it["number"], it["time_s"]) for it in listed["mistakes"]] == [("horn", "6.28", 61.5)]
    assert (tmp_path / "r.csv").read_bytes().decode().split("\r\n")[1:] == [
        "Trainee 1;2026-03-02 09:01:00;lesson.1;A lesson;Failed;yes;7;312,5;4;5;1;Rule 6.28: Horn;0;0;0;1;0;"
        f"etcs-dmi 1.1.0;{attempt(1).id};SRS 3.4.0",
        "",
    ]


def test_text_stays_text_in_a_spreadsheet(store, tmp_path):
    values = ["=1+1", "@SUM(A1)", "-5", "007", "6.10", "1-2", "1e5", "Mai 3", "3 févr.", "WAHR"]
    texts = ["lesson.10", 'Élève; "2"', "Jan", "Trainee 1"]
    save(store, *(attempt(at, it, it) for at, it in enumerate([*values, *texts, "a,=1;=2"])))
    assert main(["results", "--csv", str(tmp_path / "r.csv")]) == 0
    text = (tmp_path / "r.csv").read_bytes().decode()
    assert text.startswith("\ufeffTrainee;Began;Lesson;")
    rows = list(csv.reader(text.splitlines()[1:], delimiter=";"))
    expected = [*(f"'{it}" for it in values), *texts, "a,'=1;'=2"]
    assert [it[0] for it in rows] == [it[2] for it in rows] == expected


@pytest.mark.parametrize("is_damaged", [False, True])
def test_bad_input_gives_one_message_and_no_json(store, capsys, tmp_path, is_damaged):
    save(store, attempt(1))
    if is_damaged:
        store.path.write_text("rubbish")
    assert main(["results", "--json", "--csv", str(tmp_path / "nowhere" / "r.csv")]) == 2
    out, error = capsys.readouterr()
    assert (out, error.count("\n")) == ("", 1)
    assert ("set aside as" if is_damaged else "its folder does not exist") in error
