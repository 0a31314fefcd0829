import json
import shutil
from contextlib import nullcontext
from pathlib import Path

import pytest
from PySide6.QtWidgets import QApplication

from dmi_app.catalogue.course import lessons
from dmi_app.cli.main import main
from dmi_app.desk import assembly
from dmi_app.desk.run_all import worker
from dmi_app.desk.running.drive_on import drive_on
from dmi_app.desk.shell.main_window import DEFAULT_SETTINGS
from dmi_app.storage.files import user_folder
from dmi_app.storage.settings import save_settings
from obu_core.terms import BaselineName
from tests.dmi_app.desk.small_lesson import LESSON, debrief, open_lesson

OLD, NEW = "3.4.0", "3.6.0"
PLAIN = "id: plain\ncombinations: {L1: [SB]}\nsteps: [{wait: 1 s}]\n"
KEPT = Path(__file__).parents[3] / "formats"


def from_menu(user, baseline):
    (menu,) = (it.menu() for it in user.window.menus["Run"].actions() if it.text() == "Baseline")
    next(it for it in menu.actions() if it.text() == baseline).trigger()
    return [it.text() for it in menu.actions() if it.isChecked()]


def running(user):
    assert user.task.title.text().endswith(f"Baseline {user.display.baseline}")
    return user.display.baseline


def test_it_is_chosen_with_the_train_and_kept_by_what_is_saved_of_the_drive(user, tmp_path):
    user.open("heath")
    user.choose(user.task.choices.baseline, f"Baseline {NEW}")
    assert (running(user), user.desk.remembered()["baseline"], user.controller.paused) == (NEW, NEW, False)
    user.control("Automatic driver")
    user.wait(1)
    user.desk.documents.save_scenario(tmp_path / "saved.yaml")
    user.desk.documents.save_recording(tmp_path / "saved.etcsrec")
    from_menu(user, OLD)
    user.open(tmp_path / "saved.yaml")
    assert running(user) == NEW
    user.open(tmp_path / "saved.etcsrec")
    assert (from_menu(user, OLD), running(user)) == ([NEW], NEW)
    assert "recorded in 3.6.0" in user.notice.label.text()
    drive_on(user.controller, user.controller.subject.footage)
    assert running(user) == NEW


def test_lessons_take_the_choice_and_other_scenarios_only_a_switch_of_their_own(new_user, tmp_path):
    user = new_user({**DEFAULT_SETTINGS, "baseline": NEW})
    for text, baseline in ((LESSON, NEW), (f"{LESSON}baseline: {OLD}", OLD), (PLAIN, OLD)):
        (path := tmp_path / "own.yaml").write_text(text, encoding="utf-8")
        user.open(path)
        assert running(user) == baseline
    assert from_menu(user, NEW) == [NEW]
    user.desk.documents._reload()
    assert running(user) == NEW
    assert (from_menu(user, OLD), user.desk.remembered()["baseline"]) == ([OLD], NEW)
    user.open("5180500.3")
    assert (from_menu(user, NEW), running(user)) == ([OLD], OLD)
    assert "written for 3.4.0" in user.notice.label.text()


def test_an_attempt_keeps_its_baseline_and_names_it(user, tmp_path):
    open_lesson(user, tmp_path)
    user.choose(user.task.baseline, f"Baseline {NEW}")
    user.offer("Show me")
    assert running(user) == NEW
    user.offer("Try again")
    user.wait(1)
    ledger = user.desk.attempts.ledger
    assert (from_menu(user, OLD), user.desk.attempts.ledger) == ([NEW], ledger)
    user.offer("Give up")
    assert "<dt>Baseline</dt><dd>3.6.0</dd>" in debrief(user)
    user.offer("Exam mode")
    assert (from_menu(user, OLD), user.desk.remembered()["baseline"]) == ([NEW], NEW)
    assert "In exam mode" in user.notice.label.text()


def test_run_all_plays_a_lesson_in_the_chosen_baseline():
    entry = lessons()[0]
    assert worker.play_entry(entry, entry.combinations[0], BaselineName(NEW)).baseline == NEW


@pytest.mark.parametrize(
    ("kept", "arguments", "in_use", "stored"),
    [
        (None, [], NEW, NEW),
        ("v1/settings.json", [], OLD, OLD),
        ("v1-window/settings-maximised.json", ["--baseline", NEW], NEW, OLD),
        ("v2-baselines/settings.json", ["heath"], NEW, NEW),
        (None, ["lesson.1", "--baseline", OLD], OLD, NEW),
    ],
)
def test_the_baseline_in_which_the_window_opens(
    new_user, qtbot, monkeypatch, kept, arguments, in_use, stored
):
    home = user_folder()
    if kept:
        home.mkdir()
        shutil.copy(KEPT / kept, home / "settings.json")
    desks = []
    monkeypatch.setattr(assembly.Desk, "fill_docks_gradually", lambda desk: desks.append(desk))
    monkeypatch.setattr(QApplication, "exec", lambda _qt: 0)
    monkeypatch.setattr("sys.excepthook", None)
    monkeypatch.setattr("signal.signal", lambda *_: None)
    monkeypatch.setattr("dmi_app.cli.commands.open.for_good", nullcontext)
    assert main(["open", *arguments]) == 0
    (desk,) = desks
    qtbot.addWidget(desk.window)
    save_settings({"trainee": "Zoë"})  # as before a crash
    assert json.loads((home / "settings.json").read_text()).get("baseline", OLD) == stored
    assert desk.window.cab.display.baseline == in_use
    desk.window.close()
    assert json.loads((home / "settings.json").read_text())["baseline"] == stored
