from pathlib import Path

import pytest
from PySide6.QtGui import QDesktopServices

from obu_core.controls import Button
from obu_core.terms import Mode


@pytest.fixture
def opened(monkeypatch):
    """The files that would be shown in the user's browser."""
    paths = []
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: paths.append(Path(url.toLocalFile())))
    return paths


@pytest.fixture
def panel(user):
    panel = user.panel("lesson")
    user.choose(panel.lessons, "5. Shunting")
    return panel


def shunt(user, brake_at_m):
    user.offer("Start")
    user.hold(Button.SHUNTING)
    user.wait_until(lambda: user.display.mode is Mode.SH)
    user.control("Forward")
    user.move_lever(20)
    user.skip_until(lambda: user.display.speed_kmh > 20)
    user.move_lever(0)
    user.skip_until(lambda: user.controller.simulation.train.front_m > brake_at_m)
    user.move_lever(-20)
    user.skip_until(lambda: user.display.speed_kmh == 0)
    user.touch(Button.MAIN)
    user.hold(Button.EXIT_SHUNTING)
    user.wait_until(lambda: user.controller.run.finished)


def test_a_trainee_reads_the_briefing_shunts_passes_and_gets_a_debrief(user, panel, opened):
    assert user.task.body.isVisible()
    assert "the RBC must allow Shunting" in user.task.body.text()
    assert not panel.debrief.isEnabled()
    shunt(user, 660)
    assert user.task.headline.text() == "Passed."
    user.offer("Debrief")
    page = opened[0].read_text(encoding="utf-8")
    assert ">Passed<" in page
    assert 'src="data:image/png' in page


def test_a_trainee_who_brakes_late_fails_and_can_try_again(user, panel):
    shunt(user, 695)
    assert user.task.headline.text() == "Not passed."
    assert user.task.body.text().startswith("✗ Stopping accuracy")
    user.offer("Try again")
    assert user.task.headline.text() == "Select Shunting."
    assert user.task.body.text().startswith("The stopping mark is 250 m ahead")


def test_hints_can_be_turned_off(user, panel):
    user.offer("Start")
    assert user.task.hint.isVisible()
    assert "hold it for two seconds" in user.task.hint.text()
    user.offer("Hints")
    assert (user.task.hint.isVisible(), user.task.headline.isVisible()) == (False, True)


def test_show_me_lets_the_automatic_driver_take_the_lesson(user, panel):
    user.offer("Show me")
    user.skip_until(lambda: user.controller.run.finished)
    assert user.task.headline.text() == "Passed."
