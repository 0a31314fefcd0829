"""A trainee's whole way through one lesson, with nothing but the mouse."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from dmi_app.desk.running import scenario_subject
from dmi_app.desk.shell.main_window import DEFAULT_SETTINGS
from dmi_app.storage.settings import load_settings
from dmi_app.training.records.store import Store
from dmi_app.world.signaller.instructions import Order
from obu_core.controls import Button
from obu_core.terms import Mode
from tests.dmi_app.desk.phone_user import PhoneUser
from tests.dmi_app.training.records.made_up import attempt, save

SEED = 7


def click_row(view, words):
    model = view.model()
    (index,) = model.match(
        model.index(0, 0), Qt.ItemDataRole.DisplayRole, words, 1, Qt.MatchFlag.MatchContains
    )
    view.scrollTo(index)
    QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=view.visualRect(index).center())


def test_a_trip_is_recovered_from_by_clicks_and_the_result_is_in_the_class_table_after_a_restart(
    new_user, qtbot, monkeypatch, tmp_path
):
    def settle(user):
        qtbot.waitUntil(lambda: not user.desk.school.clerk.is_busy, timeout=20_000)

    monkeypatch.setattr(scenario_subject, "fresh_seed", lambda: SEED)
    save(Store(tmp_path / "home", pytest.fail), attempt(1, "Trainee 1", "lesson.1"))  # a name to click on
    user = new_user()
    school, phone = user.desk.school, PhoneUser(user)
    user.desk.home.show()
    user.click(user.window.welcome.who)
    settle(user)
    click_row(school.name_page.names, "Trainee 1")
    user.click(user.window.welcome.progress)
    settle(user)
    click_row(school.progress_page.list, "Trip and recovery")

    user.offer("Start")
    user.move_lever(20)
    user.wait_until(lambda: user.display.mode is Mode.TR)
    user.move_lever(-20)
    user.wait_until(lambda: user.display.acknowledgement)
    user.touch(Button.ACKNOWLEDGE)
    user.wait(1)
    assert "Instruction 2" in user.task.headline.text()
    phone.call("tripped")
    phone.take_down()
    assert [held.instruction.order for held in phone.exchange.held] == [Order.GO_ON_AFTER_TRIP]
    assert "Instruction 2" in phone.papers
    user.touch(Button.MAIN, Button.START)
    user.wait_until(lambda: user.display.mode is Mode.FS)
    user.move_lever(20)
    user.wait_until(lambda: user.controller.run.finished)
    assert user.task.headline.text() == "Passed."
    user.window.close()

    user = new_user(load_settings(DEFAULT_SETTINGS))
    user.desk.home.show()
    user.click(user.window.welcome.records)
    settle(user)
    model = user.desk.school.class_window.model
    assert model.index(model.trainees.index("Trainee 1"), model.lessons.index("lesson.4")).data() == "✓1"
