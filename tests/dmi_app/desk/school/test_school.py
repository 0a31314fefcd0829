import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QInputDialog, QMessageBox

from dmi_app.catalogue.course import lessons
from dmi_app.desk.school import clerk
from dmi_app.desk.shell.main_window import DEFAULT_SETTINGS
from dmi_app.storage.settings import load_settings
from dmi_app.training.attempt import Outcome
from dmi_app.training.records.store import Store
from dmi_app.training.rules.table import RULES, Key
from tests.dmi_app.desk.test_accessible_names import nameless_in
from tests.dmi_app.training.records.made_up import attempt, save

LESSON = Path(__file__).parents[3] / "formats" / "v1-lessons" / "lesson.2.yaml"


@pytest.fixture
def store(tmp_path):
    return Store(tmp_path / "home", pytest.fail)


@pytest.fixture
def settle(qtbot):
    return lambda user: qtbot.waitUntil(lambda: not user.desk.school.clerk.is_busy, timeout=20_000)


@pytest.fixture
def open_class(settle):
    def open_it(user):
        user.menu("Run", "Class records")
        settle(user)
        return user.desk.school.class_window

    return open_it


def set_out(user):
    user.open(LESSON)
    user.controller.play()
    user.wait(1)
    user.controller.pause()


def type_name(user, name):
    user.desk.home.show()
    user.click(user.window.welcome.who)
    QTest.keyClicks(user.desk.school.name_page.field, name)
    user.click(user.desk.school.name_page.accept)


def click_cell(window, trainee, lesson):
    index = window.model.index(window.model.trainees.index(trainee), window.model.lessons.index(lesson))
    window.table.scrollTo(index)
    QTest.mouseClick(
        window.table.viewport(), Qt.MouseButton.LeftButton, pos=window.table.visualRect(index).center()
    )
    return index


def rows_of(tree):
    return [tree.topLevelItem(at) for at in range(tree.topLevelItemCount())]


def test_an_attempt_is_found_with_its_recording_after_a_restart_and_then_deleted_wholly(
    new_user, open_class, settle, store
):
    first = new_user()
    type_name(first, " Trainee  1")
    set_out(first)
    driven_ms = first.controller.now_ms
    first.window.close()

    user = new_user(load_settings(DEFAULT_SETTINGS))
    assert user.window.welcome.who.words == "Trainee 1"
    window = open_class(user)
    assert click_cell(window, "Trainee 1", "lesson.2").data() == "○1"
    assert nameless_in(window.details) + nameless_in(window.table) + nameless_in(window.search) == []
    user.click(window.details.open)
    assert (window.isVisible(), user.controller.now_ms) == (False, driven_ms)
    assert user.controller.subject.title.startswith("Recording: Start of mission in level 2")

    open_class(user)
    for answer, left in (("Cancel", ["Trainee 1"]), ("Delete for good", [])):
        user.click(window.delete)
        box = window.findChildren(QMessageBox)[-1]
        assert "Deleting does not reach files that were exported" in box.text()
        user.click(next(it for it in box.buttons() if it.text().replace("&", "") == answer))
        settle(user)
        assert window.model.trainees == left
    assert user.desk.attempts.trainee == ""
    user.window.close()
    files = [it for it in store.path.parent.rglob("*") if it.is_file()]
    assert {it.name for it in files} == {"settings.json", store.path.name}
    assert not any(b"Trainee 1" in it.read_bytes() for it in files)


def test_a_known_trainee_is_chosen_by_a_click_and_led_to_the_next_lesson(user, store, settle):
    one, two = (it.id for it in lessons()[:2])
    save(store, attempt(1, lesson=one), attempt(2, "Trainee 2", one, Outcome.FAILED, [Key.STOP]))
    save(store, attempt(3, lesson=two, outcome=Outcome.FAILED, rules=[Key.HORN]))
    school = user.desk.school
    user.desk.home.show()
    user.click(user.window.welcome.who)
    settle(user)
    user.click_item(school.name_page.names, rows_of(school.name_page.names)[0])
    user.click(user.window.welcome.progress)
    settle(user)
    page = school.progress_page
    text = "\n".join(it.text(0) for it in rows_of(page.list))
    assert page.count.text() == f"Lessons passed: 1 of {len(lessons())}"
    assert all(it in text for it in ("Failed – Horn", RULES[Key.HORN].instead, "Best: Passed. Last: Passed."))
    assert RULES[Key.STOP].title not in text
    assert page.next.detail == lessons()[1].title
    assert nameless_in(page) + nameless_in(school.name_page) == []
    swiped = page.list.visualItemRect(rows_of(page.list)[1])
    QTest.mousePress(page.list.viewport(), Qt.MouseButton.LeftButton, pos=swiped.center())
    QTest.mouseRelease(page.list.viewport(), Qt.MouseButton.LeftButton, pos=swiped.topLeft())
    assert page.isVisible()
    user.click_item(page.list, rows_of(page.list)[1])
    assert user.controller.subject.scenario.id == two


def test_attempts_without_a_name_can_be_claimed_or_given_to_one(user, store, settle, open_class):
    save(store, attempt(1, "", "own", Outcome.FAILED, [Key.HORN]))
    set_out(user)
    type_name(user, "Trainee 2")
    user.click(user.notice.offer)
    window = open_class(user)
    assert window.model.trainees == ["Trainee 2", ""]
    click_cell(window, "", "own")
    assert "1:02, km 1.250. Rule 6.28: Horn." in window.details.story.toPlainText()
    assert [it.rule.title for it in window.details.mistakes.rows] == ["Horn"]
    user.click(window.details.rename)
    dialog = window.findChild(QInputDialog)
    dialog.setTextValue("trainee 2")
    dialog.accept()
    settle(user)
    assert [len(it) for it in window.model.standings.values()] == [2]


def test_the_drive_goes_on_while_the_database_is_locked_and_is_saved_afterwards(
    user, store, qtbot, monkeypatch, settle
):
    monkeypatch.setattr(clerk, "RETRY_MS", 20)
    save(store, attempt(1))
    with closing(sqlite3.connect(store.path)) as holder:
        holder.execute("BEGIN EXCLUSIVE")
        set_out(user)
        assert user.desk.school.clerk.is_busy
        qtbot.waitUntil(lambda: "has locked the file" in user.notice.label.text(), timeout=20_000)
    qtbot.waitUntil(lambda: "is now in the class records" in user.notice.label.text(), timeout=20_000)
    settle(user)
    assert (len(store.attempts()), store.files.waiting()) == (2, {})


def test_a_damaged_database_is_reported_when_the_window_opens(new_user, store, qtbot):
    store.path.parent.mkdir()
    store.path.write_text("rubbish")
    user = new_user()
    qtbot.waitUntil(lambda: "It has been set aside as" in user.notice.label.text(), timeout=20_000)
    assert [it.read_text() for it in store.files_set_aside()] == ["rubbish"]


def test_the_class_table_exports_whom_it_lists_and_is_closed_in_an_exam(
    user, store, open_class, settle, qtbot
):
    save(store, attempt(1), attempt(2, "Trainee 2"))
    window, path = open_class(user), store.path.with_name("one.etcsresults")
    QTest.keyClicks(window.search, "EE 2")
    window.save_results(path)
    window.merge_file(path)
    settle(user)
    assert "New attempts: 0. Updated: 0. Already here: 1." in window.notice.label.text()
    user.desk.attempts.is_exam = True
    set_out(user)
    qtbot.waitUntil(lambda: not window.isVisible())
    assert not open_class(user).isVisible()
    user.desk.attempts.give_up()
    assert open_class(user).isVisible()
