"""Hints hold with the cruise control on, with soft keys, and in both baselines."""

import re
from dataclasses import replace

import pytest

from dmi_app.catalogue.course import lessons
from dmi_app.catalogue.loading import find
from dmi_app.desk.station.advice import advice
from dmi_app.desk.station.task.soft_keys import soft_key_hint
from dmi_app.training.hints import CRUISING, hint
from dmi_app.world.actions import SetCruiseControl, SetLever
from obu_core.controls import Button
from obu_core.terms import KMH, BaselineName, Monitoring, Status
from tests.dmi_app.training.trainee import Trainee
from tests.dmi_app.training.understudy import at_the_start, seeded


def cruising(name, kmh):
    trainee = Trainee(name).holds(20).waits(5).coasts()
    trainee.run.apply(SetCruiseControl(kmh * KMH))
    return trainee.waits(1)


def test_whoever_is_told_to_speed_up_learns_that_the_cruise_control_holds_the_train_back():
    trainee = cruising("lesson.3", 5)
    assert hint(trainee.run).startswith("Speed up")
    assert hint(trainee.run).endswith(CRUISING)
    assert advice(trainee.simulation, trainee.run.setting.briefing).how == CRUISING
    trainee.run.apply(SetLever(-0.2))
    assert CRUISING not in hint(trainee.run)
    assert CRUISING not in hint(cruising("lesson.39", 50).run)  # it has its own words for it


def test_at_yellow_the_cruise_control_is_to_go_off_first_as_its_lever_is_at_full_power():
    trainee = cruising("lesson.3", 80).until(lambda it: it.display.limits.status is Status.INDICATION)
    assert "Switch it off (V)" in hint(trainee.run)
    trainee.run.apply(SetCruiseControl(None))
    assert "start braking" in hint(trainee.run)


@pytest.mark.parametrize(("button", "words"), [(Button.MAIN, "F1 to F10"), (Button.DATA_VIEW, "close")])
def test_soft_keys_are_named_for_windows_without_a_field(button, words):
    assert words in soft_key_hint(Trainee("lesson.3").presses(button).simulation.display)


def test_no_lesson_says_where_a_button_is_that_soft_keys_have_elsewhere():
    for entry in lessons():
        (scenario,) = find(entry.id)
        assert not re.search("at the right edge|lower left", str(scenario.parts["steps"].plain())), entry.id


def test_the_lesson_on_the_differences_begins_before_3_4_0_turns_white():
    run, _ = at_the_start(replace(seeded("lesson.39"), baseline=BaselineName.V3_4_0))
    assert run.simulation.display.baseline is BaselineName.V3_4_0
    assert run.simulation.display.limits.monitoring is Monitoring.CSM
