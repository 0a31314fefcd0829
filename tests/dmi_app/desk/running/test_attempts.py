import re

import pytest

from dmi_app.desk.running import scenario_subject
from dmi_app.training.attempt import Aids, Outcome
from dmi_app.world.actions import SetFault
from dmi_app.world.faults import Fault
from tests.dmi_app.desk.small_lesson import debrief, drive_well, open_lesson, speed, told_mistakes


@pytest.fixture
def told(user, tmp_path):
    """The attempts that were emitted, once the small lesson is open."""
    attempts = []
    user.desk.attempts.changed.connect(attempts.append)
    user.desk.attempts.trainee = "Zoë"
    open_lesson(user, tmp_path)
    return attempts


def marks(attempt):
    return [(it.rule, it.is_taken_back) for it in attempt.mistakes]


def test_a_good_drive_is_told_of_at_each_task_and_is_passed_for_good(user, told):
    assert told == []
    user.offer("Start")
    drive_well(user)
    last = told[-1]
    assert (last.trainee, last.lesson, last.outcome) == ("Zoë", "small", Outcome.PASSED)
    assert (last.tasks_done, last.tasks, last.mistakes) == (2, 2, ())
    assert len({it.id for it in told}) == 1
    assert len(told) < 8
    user.tool("Back 5 s")
    user.tool("Restart")
    assert told[-1] == last


def test_four_presses_of_back_do_not_erase_a_failure(user, told):
    user.offer("Start")
    speed(user)
    user.move_lever(-20)
    user.skip_until(lambda: user.controller.run.finished)
    assert (told[-1].outcome, marks(told[-1])) == (Outcome.FAILED, [("overspeed", False)])
    for _ in range(4):
        user.tool("Back 5 s")
    user.offer("Give up")
    page = debrief(user)
    assert ">Not passed<" in page
    assert re.search("Rule 6.12: Overspeed.*taken back", page)
    assert "<dt>Rewinds</dt><dd>4</dd>" in page
    user.controller.seek(0)
    user.tool("Play")
    drive_well(user)
    assert (told[-1].outcome, marks(told[-1])) == (Outcome.FAILED, [("overspeed", True)])
    assert "the first result stands" in user.task.hint.text()
    assert told[-1].aids.rewinds == 5


def test_a_replay_does_not_double_a_mistake(user, told):
    user.offer("Start")
    speed(user)
    end_ms = user.controller.now_ms
    user.tool("Back 5 s")
    assert marks(told[-1]) == [("overspeed", True)]
    user.controller.seek(end_ms)
    assert marks(told[-1]) == [("overspeed", False)]
    user.tool("Back 5 s")
    user.controller.advance(50)
    assert marks(told[-1]) == [("overspeed", False)]


def test_power_held_against_the_brake_is_one_overspeed_and_one_intervention(user, told):
    user.offer("Start")
    user.move_lever(20)
    user.controller.advance(500)
    user.tool("Play")
    assert sorted(marks(told[-1])) == [("intervention", False), ("overspeed", False)]
    assert all("times in a row" in it.text for it in told[-1].mistakes)


def test_whoever_goes_back_on_a_mistake_has_only_practised(user, told):
    user.offer("Start")
    speed(user)
    user.wait(0.1)
    user.tool("Play")
    (mistake,) = told_mistakes(user)
    assert mistake.heading.text() == "Rule 6.12: Overspeed"
    assert "above the permitted speed of 40 km/h" in mistake.text.text()
    user.click(mistake.retry)
    assert user.display.speed_kmh < 30
    user.offer("Go on")
    drive_well(user)
    assert (told[-1].outcome, marks(told[-1])) == (Outcome.PRACTISED, [("overspeed", True)])
    assert user.task.headline.text() == "Practised, not passed."
    assert [it.heading.text() for it in told_mistakes(user)] == ["Rule 6.12: Overspeed (taken back)"]


def test_aids_are_counted_and_an_attempt_that_is_left_still_has_its_recording(user, told):
    recordings = []
    user.desk.attempts.changed.connect(lambda _: recordings.append(user.controller.recording_path))
    user.offer("Start")
    user.wait(1)
    user.tool("Play")
    user.tool("Next step")
    user.controller.apply(SetFault(next(iter(Fault)), True))
    user.window.close()
    assert told[-1].outcome is Outcome.GIVEN_UP
    assert told[-1].aids._replace(hints=0) == Aids(pauses=1, time_factor=5, injections=1)
    assert set(recordings) == {user.desk.attempts.recording}
    assert user.desk.attempts.recording.is_file()


def test_show_me_is_no_attempt(user, told):
    user.offer("Show me")
    user.skip_until(lambda: user.controller.run.finished)
    user.window.close()
    assert told == []


def test_a_trainee_who_is_stuck_gives_up_and_can_go_back_to_the_task(user, told):
    user.offer("Start")
    user.wait(1)
    user.offer("Give up")
    assert (user.task.headline.text(), user.controller.paused) == ("Given up.", True)
    assert told[-1].mistakes[0].text == "This task was not done: Reach 20 km/h."
    assert told[-1].aids == Aids(hints=1)
    user.click(told_mistakes(user)[0].retry)
    user.offer("Start")
    drive_well(user)
    assert told[-1].outcome is Outcome.GIVEN_UP


def test_try_again_repeats_the_seed_and_another_variant_draws_one(user, tmp_path, monkeypatch):
    monkeypatch.setattr(scenario_subject, "fresh_seed", iter((7, 8)).__next__)
    open_lesson(user, tmp_path)
    number = user.controller.run.setting.running_number
    assert user.task.title.text() == "Seed 7 · Baseline 3.4.0"
    user.offer("Start")
    drive_well(user)
    assert "small.yaml --seed 7 --baseline 3.4.0</code>" in debrief(user)
    user.offer("Try again")
    assert (user.controller.run.seed, user.controller.run.setting.running_number) == (7, number)
    drive_well(user)
    user.offer("Another variant")
    assert user.task.title.text() == "Seed 8 · Baseline 3.4.0"
    assert user.controller.run.setting.running_number != number


def test_a_free_drive_is_judged_from_the_request_to_its_end(user, told):
    user.desk.home.show()
    user.click(user.window.welcome.drive)
    user.wait(1)
    user.offer("Judge my drive")
    user.wait(1)
    user.control("Automatic driver")
    user.wait(6)
    user.tool("Play")
    assert told_mistakes(user)[0].text.text() == "The automatic driver was switched on"
    for _ in range(3):
        user.tool("Back 5 s")
    user.offer("Go on")
    user.move_lever(10)
    user.wait(4)
    user.offer("End and assess")
    last = told[-1]
    assert (last.lesson, last.outcome, marks(last)) == ("heath", Outcome.PRACTISED, [("wrong_action", True)])
    assert "etcs-dmi open heath --baseline 3.4.0</code>" in debrief(user)
    user.offer("Drive on")
    assert user.task.standing.text() == "Free drive"
