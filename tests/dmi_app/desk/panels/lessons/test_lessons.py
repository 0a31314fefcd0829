import re
from pathlib import Path

import pytest

from dmi_app import words
from dmi_app.catalogue.course import lessons
from dmi_app.cli.main import main
from dmi_app.desk.widgets.language import LANGUAGE
from obu_core.controls import Button
from obu_core.terms import Mode
from tests.dmi_app.desk.small_lesson import debrief, debrief_file, open_lesson, speed, told_mistakes


@pytest.fixture
def panel(user):
    user.open(Path(__file__).parents[4] / "formats" / "v1-lessons" / "lesson.5.yaml")
    return user.panel("lesson")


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


def test_a_trainee_reads_the_briefing_shunts_passes_and_gets_a_debrief(user, panel):
    assert user.task.body.isVisible()
    assert "the RBC must allow Shunting" in user.task.body.text()
    assert not panel.debrief.isEnabled()
    shunt(user, 660)
    assert user.task.headline.text() == "Passed."
    page = debrief(user)
    assert ">Passed<" in page
    assert 'src="data:image/png' in page


def test_a_trainee_who_brakes_late_fails_and_can_try_again(user, panel):
    shunt(user, 695)
    assert user.task.headline.text() == "Not passed."
    assert user.task.body.text().startswith("✗ Stopping accuracy")
    user.offer("Try again")
    assert user.task.headline.text() == "Select Shunting."
    assert user.task.body.text().startswith("The stopping mark is 250 m ahead")


def test_the_way_back_from_a_late_stop_leaves_room_to_brake(user, panel):
    shunt(user, 695)
    user.click(told_mistakes(user)[0].retry)
    user.offer("Go on")
    user.move_lever(-20)
    user.skip_until(lambda: user.display.speed_kmh == 0)
    assert user.controller.run.mark_ahead_m > 20


def test_the_panel_lists_the_course_in_its_order(user, panel):
    user.choose(panel.lessons, f"2. {lessons()[1].title}")
    assert user.controller.subject.path == lessons()[1].path


@pytest.fixture
def given_up(user, tmp_path):
    user.desk.attempts.trainee = "<i>Zoë"
    open_lesson(user, tmp_path)
    user.offer("Start")
    speed(user)
    user.offer("Give up")
    return user


def test_the_debrief_coaches_and_its_file_is_found_by_the_attempts_id(given_up):
    path, attempt = debrief_file(given_up), given_up.desk.attempts.ledger.attempt
    page = path.read_text(encoding="utf-8")
    assert attempt.id in path.name
    for said in ("&lt;i&gt;Zoë", "Up &lt;b&gt;and", attempt.began[:10], attempt.version, "not a railway"):
        assert said in page
    overspeed, task = re.findall(r'<figure class="mistake".*?</figure>', page, re.DOTALL)
    assert re.findall(r'src="data:image/(\w+)', overspeed) == ["jpeg", "png"]
    for said in ("Rule 6.12", "above the permitted speed", "You keep to the", "Stay a little under the hook"):
        assert said in overspeed
    assert "This task was not done: Stop." in task


def test_no_word_of_the_debrief_escapes_translation(given_up, monkeypatch):
    def only_its_gaps(pattern, _language):
        return " ".join(gap[0] for gap in words.GAP.finditer(pattern))

    monkeypatch.setattr(words, "_translated", only_its_gaps)
    monkeypatch.setattr(LANGUAGE, "code", "de")
    page = debrief(given_up)
    text = re.sub(r"<style>.*?</style>|<code>.*?</code>|<[^>]*>|&\w+;", " ", page, flags=re.DOTALL)
    assert '<html lang="de">' in page
    assert set(re.findall(r"[^\W\d]{3,}", text)) == {"Zoë", "small", "min", "etcs", "dmi"}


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


def test_a_screenshot_repeats_the_variant_of_a_seed(user, tmp_path):
    def picture(seed):
        assert main(["screenshot", "lesson.4", "--step", "0", "--view", "--seed", seed, "-o", str(file)]) == 0
        return file.read_bytes()

    file = tmp_path / "view.png"
    assert picture("1") == picture("1") != picture("2")
