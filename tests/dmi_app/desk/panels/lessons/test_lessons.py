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
    user.menu("Run", "Lessons")
    panel = user.panel("lesson")
    user.choose(panel.lessons, "5. Shunting")
    return panel


def shunt(user, panel, brake_at_m):
    lever = user.panel("driving").lever
    user.click(panel.start)
    user.hold(Button.SHUNTING)
    user.wait_until(lambda: user.display.mode is Mode.SH)
    user.control("Forward")
    user.slide(lever, lever.maximum())
    user.skip_until(lambda: user.display.speed_kmh > 20)
    user.slide(lever, 0)
    user.skip_until(lambda: user.controller.simulation.train.front_m > brake_at_m)
    user.slide(lever, lever.minimum())
    user.skip_until(lambda: user.display.speed_kmh == 0)
    user.touch(Button.MAIN)
    user.hold(Button.EXIT_SHUNTING)
    user.wait_until(lambda: user.controller.run.finished)


def test_a_trainee_reads_the_briefing_shunts_passes_and_gets_a_debrief(user, panel, opened):
    assert panel.briefing.isVisible()
    assert "the RBC must allow Shunting" in panel.briefing.text()
    assert not panel.debrief.isEnabled()
    shunt(user, panel, 660)
    assert panel.headline.text() == "Passed."
    user.click(panel.debrief)
    page = opened[0].read_text(encoding="utf-8")
    assert ">Passed<" in page
    assert 'src="data:image/png' in page


def test_a_trainee_who_brakes_late_fails_and_can_try_again(user, panel):
    shunt(user, panel, 695)
    assert panel.headline.text().splitlines() == ["Not passed. The debrief shows why.", "✗ Stopping accuracy"]
    user.click(panel.start)
    assert panel.headline.text().startswith("Select Shunting.\nThe stopping mark is 250 m ahead")


def test_hints_can_be_turned_off(user, panel):
    user.click(panel.start)
    assert panel.hint.isVisible()
    assert "hold it for two seconds" in panel.hint.text()
    user.click(panel.hints)
    assert (panel.hint.isVisible(), panel.headline.isVisible()) == (False, True)


def test_show_me_lets_the_automatic_driver_take_the_lesson(user, panel):
    user.click(panel.watch)
    user.skip_until(lambda: user.controller.run.finished)
    assert panel.headline.text() == "Passed."
