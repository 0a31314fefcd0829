import pytest

from dmi_app.desk.panels.lessons.course import drive_lesson
from dmi_app.desk.running.driver_controls import AUTOMATIC
from dmi_app.desk.running.scenario_subject import ScenarioSubject, TraineeSubject
from dmi_app.training.attempt import Aids, Outcome
from dmi_app.world.actions import SetFault
from dmi_app.world.faults import Fault
from tests.dmi_app.desk.small_lesson import drive_well, open_lesson, speed, told_mistakes


@pytest.fixture
def examinee(user, tmp_path):
    """In the Trainer layout, two seconds into an exam."""
    user.menu("View", "Trainer layout")
    open_lesson(user, tmp_path)
    user.controller.set_speed(10)
    user.offer("Exam mode")
    user.control("Forward")  # the clock runs from the first touch
    user.wait(2)
    return user


def attempt(user):
    return user.desk.attempts.ledger.attempt


def panels(user):
    return {name for name, dock in user.window.docks.by_name.items() if dock.isVisible()}


def test_the_controller_refuses_every_aid_and_the_exam_can_be_passed(examinee):
    controller = examinee.controller
    now_ms = controller.now_ms
    controller.seek(0)
    controller.toggle()
    controller.set_speed(5)
    controller.next_step()
    controller.hurry_until(lambda: False)
    controller.apply(SetFault(Fault.WHEEL_SLIP, True))
    AUTOMATIC.operate(controller)
    drive_lesson(controller, ScenarioSubject)
    examinee.wait(1)
    assert isinstance(controller.subject, TraineeSubject)
    assert controller.now_ms - now_ms == 1000
    assert not (controller.simulation.faults or controller.simulation.governor)
    drive_well(examinee)
    assert attempt(examinee).is_exam
    assert (attempt(examinee).outcome, attempt(examinee).aids) == (Outcome.PASSED, Aids())


def test_the_controls_are_greyed_and_no_panel_can_be_opened(examinee):
    desk, docks = examinee.desk, examinee.window.docks
    assert desk.exam_mode.bar.isVisible()
    for name in ("Play", "Next step", "Back 5 s", "Scenario", "Inject", "Why?"):
        assert not desk.transport.buttons[name].isEnabled()
    for control in (
        desk.transport.speed,
        desk.transport.timeline.slider,
        desk.controls.buttons[AUTOMATIC.label],
    ):
        assert not control.isEnabled()
    for item in ("Review layout", "Faults", "Overlay", "Full screen", "Full screen"):
        examinee.menu("View", item)
    docks.reveal("inject")
    assert not (panels(examinee) or desk.view_link.shows_overlay)
    assert [it for it, tile in examinee.task.buttons.items() if tile.isVisible()] == ["Briefing", "Give up"]
    assert not examinee.task.hint.isVisible()


def test_a_mistake_is_told_only_at_the_end_and_leaving_gives_the_exam_up(examinee):
    speed(examinee)
    examinee.controller.advanced.emit()
    assert attempt(examinee).mistakes
    assert told_mistakes(examinee) == []
    examinee.click(examinee.desk.exam_mode.bar.button)
    assert (attempt(examinee).outcome, attempt(examinee).is_exam) == (Outcome.GIVEN_UP, True)
    assert told_mistakes(examinee)[0].retry.isVisible()
    assert "inject" in panels(examinee)


def test_an_exam_cannot_begin_half_way_through_an_attempt(user, tmp_path):
    open_lesson(user, tmp_path)
    user.offer("Start")
    user.wait(0.1)
    user.menu("Run", "Exam mode")
    assert not user.desk.attempts.is_exam
    assert "before a lesson" in user.notice.label.text()
