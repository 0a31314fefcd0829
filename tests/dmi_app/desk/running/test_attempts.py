import pytest

from dmi_app.training.attempt import Aids, Outcome
from dmi_app.world.actions import SetFault
from dmi_app.world.faults import Fault
from tests.dmi_app.desk.small_lesson import drive_well, open_lesson, speed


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
    user.controller.seek(0)
    user.tool("Play")
    drive_well(user)
    assert (told[-1].outcome, marks(told[-1])) == (Outcome.FAILED, [("overspeed", True)])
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


def test_whoever_goes_back_on_a_mistake_has_only_practised(user, told):
    user.offer("Start")
    speed(user)
    user.tool("Play")
    user.desk.attempts.retry(user.desk.attempts.ledger.lapses[0])
    assert user.display.speed_kmh < 30
    user.offer("Go on")
    drive_well(user)
    assert (told[-1].outcome, marks(told[-1])) == (Outcome.PRACTISED, [("overspeed", True)])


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
