"""The eleven lessons of the first release, unchanged: they know no signaller, and a good drive passes."""

import pytest

from dmi_app.catalogue.batch import jobs, play
from dmi_app.catalogue.loading import find
from dmi_app.scenario.results import Verdict
from dmi_app.training.logbook import Kind
from dmi_app.world.actions import SetCab
from obu_core.controls import Button, Field, WindowId
from obu_core.interfaces import Cab, Enter
from obu_core.terms import Mode
from tests.dmi_app.training.trainee import Trainee, released

LESSONS = [f"lesson.{number}" for number in range(1, 12)]
OVERSPEED, BRAKES, WRONG = "Overspeed", "Brake interventions", "Wrong actions"
SLOW, STOP = "Time to acknowledge", "Stopping accuracy"


def drives_by_the_display(trainee):
    return trainee.answers().follows_limits()


def shunts(trainee, stop_at_m=690):
    trainee.presses(Button.SHUNTING).until_mode(Mode.SH).holds(25, stop_at_m).waits(5).until_standing()
    return trainee.presses(Button.MAIN, Button.EXIT_SHUNTING)


def stops_at_the_wagons(trainee, stop_at_m=1585):
    return drives_by_the_display(trainee).until_mode(Mode.OS).holds(27, stop_at_m)


def overrides_at_the_stand(trainee):
    return trainee.follows_limits(60).until_standing().presses(Button.OVERRIDE, Button.EOA)


def speeds_in_staff_responsible(trainee):
    return trainee.answers().until_mode(Mode.SR).holds(44).until_mode(Mode.FS).follows_limits()


def enters_level_1_first(trainee):
    trainee.run.apply(SetCab(Cab.A))
    for field, value in ((Field.DRIVER_ID, "7"), (Field.LEVEL, "Level 1")):
        trainee.waits(1).run.apply(Enter(((field, value),)))
    trainee.waits(1).presses(Button.LEVEL).run.apply(Enter(((Field.LEVEL, "Level 2"),)))
    return drives_by_the_display(trainee.waits(1))


def leaves_the_braking_to_the_on_board(trainee):
    return trainee.holds(120).until(lambda it: it.outputs.commands.service_brake).follows_limits()


def dozes_after_the_trip(trainee):
    trainee.follows_limits(70).until_mode(Mode.TR).until_standing().waits(25)
    return trainee.answers()


def overlooks_the_announcement(trainee):
    return trainee.follows_limits(80).until(lambda it: it.outputs.commands.service_brake).answers()


def crawls_over_the_border(trainee):
    return trainee.follows_limits().until(lambda it: it.train.front_m > 12_500).follows_limits(80)


def stops_in_the_hole(trainee):
    trainee.follows_limits(100).until(lambda it: it.train.front_m > 1000)
    return trainee.holds(0).until_standing().follows_limits(100)


def leaves_the_power_on_at_the_stand(trainee):
    trainee.follows_limits(60).until_standing().waits(3).holds(20).waits(10)
    return overrides_at_the_stand(trainee)


CAREFUL = {"lesson.5": shunts, "lesson.6": stops_at_the_wagons, "lesson.11": overrides_at_the_stand}
# For each lesson: the driver, all the points that are not met, and a part of the last one's reason.
CARELESS = {
    "lesson.1": (speeds_in_staff_responsible, [OVERSPEED], "above the permitted speed of 40 km/h"),
    "lesson.2": (enters_level_1_first, [WRONG], "A level other than 2"),
    "lesson.3": (leaves_the_braking_to_the_on_board, [OVERSPEED, BRAKES], "3.13.10.4"),
    "lesson.4": (dozes_after_the_trip, [SLOW], "the limit is 20 s"),
    "lesson.5": (lambda trainee: shunts(trainee, 712), [STOP], "m beyond"),
    "lesson.6": (lambda trainee: stops_at_the_wagons(trainee, 1540), [STOP], "m short"),
    "lesson.7": (overlooks_the_announcement, [BRAKES, SLOW], "The mode or level is to be acknowledged"),
    "lesson.8": (crawls_over_the_border, [WRONG], "slowed below 100 km/h"),
    "lesson.9": (stops_in_the_hole, [WRONG], "stopped in the radio hole"),
    "lesson.10": (overrides_at_the_stand, ["Rule 6.39: Authority for Override"], "without Instruction 1"),
    "lesson.11": (leaves_the_power_on_at_the_stand, [BRAKES], "2, and the limit is 1"),
}


@pytest.mark.parametrize("name", LESSONS)
def test_the_automatic_driver_passes_and_is_assessed(name):
    (result,) = map(play, jobs(find(released(name))))
    assert result.verdict is Verdict.PASS, result.failure
    assert {OVERSPEED, BRAKES, SLOW, WRONG} <= {step.say for step in result.steps}


@pytest.mark.parametrize("name", LESSONS)
def test_a_careful_trainee_passes(name):
    trainee = CAREFUL.get(name, drives_by_the_display)(Trainee(released(name)))
    assert trainee.finishes().faults() == {}


@pytest.mark.parametrize("name", LESSONS)
def test_a_careless_trainee_fails_for_the_right_reason(name):
    drive, points, reason = CARELESS[name]
    faults = drive(Trainee(released(name))).finishes().faults()
    assert [name for name in faults if not name.endswith(".")] == points, faults  # tasks are sentences
    assert reason in faults[points[-1]]


@pytest.mark.parametrize("name", LESSONS)
def test_a_driver_who_does_nothing_does_not_pass_and_has_no_task_ticked(name):
    run = Trainee(released(name)).run
    for _ in range(1500):
        run.cycle()
    assert run.verdict is not Verdict.PASS
    assert not [
        it for it in map(run.results.__getitem__, run.task_numbers) if it and it.verdict is Verdict.PASS
    ]
    assert not run.logbook.of_kind(Kind.TASK)


def test_train_data_that_are_not_the_trains_fail_the_start_of_mission():
    trainee = Trainee(released("lesson.1")).answers()
    trainee.until(lambda it: it.display.window and it.display.window.id is WindowId.TRAIN_DATA)
    trainee.run.apply(Enter(((Field.LENGTH, "20"), (Field.BRAKE_PERCENTAGE, "250"))))
    faults = trainee.follows_limits().finishes().faults()
    assert list(faults)[:2] == [
        "Enter and validate the train data, and give a train running number.",
        "Rule 6.4: Train data",
    ]


@pytest.mark.parametrize("name", ["lesson.4", "lesson.10", "lesson.11"])
def test_put_your_brake_on_is_not_ticked_for_a_trainee_who_never_brakes(name):
    trainee = Trainee(released(name)).follows_limits(70).until(lambda it: it.display.symbols.brake)
    trainee.coasts().until_standing().waits(3)
    (task,) = (it for it in trainee.run.results if it and "brake on" in it.say)
    assert (task.verdict, task.reason[:10]) == (Verdict.FAIL, "Rule B2.16")
