import pickle
import re

import pytest

from dmi_app.catalogue.loading import export_text, load
from dmi_app.errors import InputError
from dmi_app.scenario.results import Verdict
from dmi_app.training.debriefing.page import debrief_page
from dmi_app.training.hints import hint
from dmi_app.training.lesson_runs import TraineeRun
from dmi_app.world.actions import SetDevice, SetLever, SetSwitch, Switch
from dmi_app.world.driver.governor import FollowLimits
from dmi_app.world.signaller.calls import Call, ReadBack, Report, Respond, Response
from dmi_app.world.train.equipment import Device
from obu_core.controls import Button
from obu_core.interfaces import Press
from obu_core.terms import Mode, Status
from tests.dmi_app.scenario.from_text import scenario_of
from tests.dmi_app.scenario.playing_on import finish, prepare
from tests.dmi_app.training.trainee import Trainee, released

STEPS = "steps: [{say: Reach 20 km/h., do: {reach: 20 km/h}, expect: {speed: {min: 19 km/h}}}]"


def trainee_run(lesson, title="Mine"):
    scenario = scenario_of(f"title: {title}\nlesson: {lesson}\n{STEPS}", "{L1: [FS]}")
    run = TraineeRun(scenario, scenario.combinations[0])
    prepare(run)
    return run


def cycles(run, count):
    for _ in range(count):
        run.cycle()


@pytest.mark.parametrize(
    ("lesson", "message"),
    [
        ("{hints: []}", "briefing"),
        ("{format: 3, speech: on}", "lesson format 3, from a newer"),
        ("{briefing: Go, limits: {overspeeed: 3}}", "did you mean 'overspeed'"),
        ("{briefing: Go, limits: {interventions: -1}}", "interventions"),
        ("{briefing: Go, limits: {stop: {at: 1 km}}}", "within"),
        ("{briefing: Go, hints: [{when: {sent: 136}, say: Hm}]}", "'sent' is an event"),
        ("{briefing: Go, wrong_actions: [{when: {}, say: Hm}]}", "say when it applies"),
    ],
)
def test_a_fault_in_the_lesson_is_named_with_its_line_on_loading(tmp_path, lesson, message):
    path = tmp_path / "mine.yaml"
    path.write_text(f"combinations: {{L1: [FS]}}\nlesson: {lesson}\n{STEPS}\n")
    with pytest.raises(InputError, match=f"mine.yaml, line 2.*{message}"):
        load(path)


def test_an_exported_lesson_is_still_a_lesson(tmp_path):
    (tmp_path / "copy.yaml").write_text(export_text("lesson.4"), encoding="utf-8")
    scenario = load(tmp_path / "copy.yaml")
    assert TraineeRun(scenario, scenario.combinations[0]).lesson.limits.acknowledgement_s == 20


def test_the_lesson_waits_for_the_trainee_until_its_time_is_over():
    run = trainee_run("{briefing: Go, limits: {time: 3 min}}")
    cycles(run, 1790)
    assert (run.finished, run.simulation.train.speed_mps) == (False, 0)
    cycles(run, 10)
    assert "time of 3 min" in run.result().failure.reason


@pytest.mark.parametrize(
    ("action", "words"),
    [(FollowLimits(), "automatic driver"), (SetSwitch(Switch.ISOLATED, True), "isolated")],
)
def test_help_from_the_automatic_driver_and_isolation_are_each_one_wrong_action(action, words):
    run = trainee_run("{briefing: Go}")
    run.apply(action)
    cycles(run, 20)
    wrong = next(finding for finding in run.findings() if finding.name == "Wrong actions")
    assert (wrong.measured, wrong.met) == ("1", False)
    assert words in wrong.reason


def test_a_stop_that_never_came_fails_only_when_the_lesson_is_over():
    run = trainee_run("{briefing: Go, limits: {stop: {at: 2 km, within: 20 m}}}")
    assert run.findings()[-1].met is None
    run.apply(SetLever(1))
    finish(run)
    assert run.result().failure.reason.startswith("Stopping accuracy: no stop")


def test_a_trainee_who_stops_short_may_draw_up():
    trainee = Trainee(released("lesson.6")).answers().follows_limits().until_mode(Mode.OS)
    trainee.holds(27, 1450).until_standing()
    assert trainee.run.findings()[-1].met is None
    assert trainee.holds(27, 1590).finishes().run.verdict is Verdict.PASS


def test_a_snapshot_of_a_run_has_only_the_faults_until_then():
    trainee = Trainee(released("lesson.7"))
    before = pickle.dumps(trainee.run)
    trainee.holds(130).waits(30)
    assert trainee.run.findings()[0].met is False
    assert pickle.loads(before).findings()[0].met is True


def test_hints_follow_the_situation():
    trainee = Trainee(released("lesson.3")).holds(120).waits(1)
    assert hint(trainee.run).startswith("Hold your speed")
    for status, words in ((Status.INDICATION, "start braking"), (Status.OVERSPEED, "above the permitted")):
        trainee.until(lambda simulation, status=status: simulation.display.limits.status is status)
        assert words in hint(trainee.run)
    trainee.follows_limits().until(lambda simulation: simulation.train.front_m > 7970)
    assert "Creep" in hint(trainee.run)
    assert hint(trainee.finishes().run) == ""


def test_the_debrief_has_the_verdict_the_charts_and_a_picture_of_each_key_moment():
    trainee = (
        Trainee(released("lesson.7")).follows_limits(80).until(lambda it: it.outputs.commands.service_brake)
    )
    page = debrief_page(trainee.answers().finishes().run, lambda it: f"data:,{it.symbols.brake}")
    assert "Not passed" in page
    assert page.count('<svg class="chart"') == page.count('<rect class="braked" x=') == 2
    (braked,) = (it for it in re.findall("<figure.*?</figure>", page, re.DOTALL) if "data:,ST01" in it)
    assert "Brake intervention" in braked
    assert "5.10.4.2" in braked


def test_a_lesson_that_has_just_begun_can_be_debriefed_and_its_words_stay_text():
    page = debrief_page(trainee_run("{briefing: <i>Go</i>}", title="<u>Mine</u>"), str)
    assert "Not finished" in page
    assert "&lt;u&gt;Mine" in page
    assert "&lt;i&gt;Go" in page


@pytest.mark.parametrize(
    ("deed", "action"),
    [
        ("{lever: -0.5}", SetLever(-1)),
        ("{press: data_view}", Press(Button.DATA_VIEW)),
        ("{pantograph: down}", SetDevice(Device.PANTOGRAPH, False)),
        ("{call_signaller: ready}", Call("4711", 0.0, Report.READY)),
    ],
)
def test_a_task_that_expects_nothing_is_ticked_when_its_deed_is_seen(deed, action):
    steps = f"steps: [{{say: Do it., do: {deed}}}, {{say: Run., expect: {{speed: 99 km/h}}}}]"
    scenario = scenario_of(f"start: {{speed: 20 km/h}}\nlesson: {{briefing: Go}}\n{steps}", "{L1: [FS]}")
    run = TraineeRun(scenario, scenario.combinations[0])
    prepare(run)
    run.apply(SetLever(0.1))
    cycles(run, 50)
    assert run.results[1] is None
    run.apply(action)
    cycles(run, 3)
    assert run.results[1].verdict is Verdict.PASS


def test_the_hint_puts_the_call_before_the_acknowledgement_of_staff_responsible():
    scenario = scenario_of(f"lesson: {{format: 2, briefing: Go}}\n{STEPS}", "{L1: [SB]}")
    run = TraineeRun(scenario, scenario.combinations[0])
    prepare(run)
    said = []
    for action in (Press(Button.START), Call("4711", 0.0, Report.READY), Respond(Response.READY), None):
        run.apply(action or ReadBack(run.simulation.signaller.dictated))
        cycles(run, 5)
        said.append(hint(run))
    for words, wanted in zip(
        said, ("Do not acknowledge yet", "“Ready”", "“Read back”", "for 2 s"), strict=True
    ):
        assert wanted in words


def test_the_hint_holds_back_staff_responsible_under_instruction_3_though_the_signal_is_clear():
    lesson = "lesson: {format: 2, briefing: Go}\ntrack: {signals: [{name: A1, at: 300 m, aspect: proceed}]}"
    scenario = scenario_of(f"{lesson}\n{STEPS}", "{L1: [SB]}")
    run = TraineeRun(scenario, scenario.combinations[0])
    prepare(run)
    said = []
    for action in (Press(Button.START), Call("4711", 0.0, Report.DANGER), Respond(Response.READY), None):
        run.apply(action or ReadBack(run.simulation.signaller.dictated))
        cycles(run, 5)
        said.append(hint(run))
    assert "for 2 s" in said[0]
    assert "“Read back”" in said[2]
    assert "marker" not in said[2]
    assert said[3].startswith("Do not acknowledge yet")
