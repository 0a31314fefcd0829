"""Ways round a rule that must not pass, and good drives that must not fail."""

import pytest

from dmi_app.scenario.results import Verdict
from dmi_app.training.debriefing.judged_drive import JudgedDrive
from dmi_app.training.lesson_runs import LessonRun, TraineeRun
from dmi_app.training.logbook import Kind
from dmi_app.training.rules.table import Key
from dmi_app.world.actions import SetLever
from obu_core.controls import Button, Field
from obu_core.interfaces import Enter, Press
from tests.dmi_app.scenario.from_text import run_of, scenario_of
from tests.dmi_app.scenario.playing_on import finish, prepare

LESSON = "lesson: {format: 2, briefing: Go., limits: {interventions: 1}}"
RELEASED = "lesson: {briefing: Go., limits: {interventions: 1}}"
MALFUNCTION = "read_balise: {packets: [{packet: 254}]}"
UNSUITABLE = (
    "send: {message: 24, packets: [{packet: 70, D_SUITABILITY: 9 km, Q_SUITABILITY: 0, M_LINEGAUGE: [GC]}]}"
)


def lesson_run(text, combination, kind=LessonRun, lesson=LESSON):
    scenario = scenario_of(f"{lesson}\n{text}", combination)
    return kind(scenario, scenario.combinations[0])


def unmet(drive):
    return [finding.rule for finding in drive.findings() if not finding.met]


def judged(run):
    prepare(run)
    drive = JudgedDrive(run.simulation)
    while not run.finished:
        run.cycle()
        drive.follow()
    drive.end()
    return drive


def then(run, *actions, cycles=10):
    for action in actions:
        run.apply(action)
        for _ in range(cycles):
            run.cycle()


@pytest.mark.parametrize(
    ("combination", "text", "rule"),
    [
        (
            "{L1: [FS]}",
            f"steps: [{{do: {{{MALFUNCTION}, call_signaller: ready}}}}]",
            Key.TRACKSIDE_MALFUNCTION,
        ),
        (
            "{L2: [FS]}",
            f"start: {{speed: 20 km/h}}\nsteps: [{{do: {{{UNSUITABLE}, call_signaller: route_unsuitable}}}}]",
            Key.ROUTE_UNSUITABLE,
        ),
        (
            "{L0: [UN]}",
            "track: {signals: [{name: A, at: 30 m, aspect: stop}]}\n"
            "steps: [{do: {speed: 20 km/h, wait: 40 m}}]",
            Key.STOP_MARKER,
        ),
        (
            "{L1: [FS]}",
            "start: {speed: 120 km/h}\ntrack: {level_boards: [{at: 200 m, level: L2}]}\n"
            "steps: [{do: {call_signaller: level_transition_failed, wait: 1300 m}}]",
            Key.LEVEL_TRANSITION,
        ),
        (
            "{L1: [FS]}",
            "train: {automatic_track_conditions: no}\n"
            "track: {conditions: [{kind: air tightness, from: 5 m, to: 90 m}]}\n"
            "steps: [{do: [{lever: 0.5, air_intake: open}, {wait: 2 s}, {lever: 0}, {wait: 10 m}]}]",
            Key.AIR_INTAKE,
        ),
        (
            "{L1: [FS]}",
            "line: heath\nstart: {at: 3.3 km, speed: 60 km/h}\n"
            "track: {speed_boards: [{at: 3.4 km, speed: 30 km/h}]}\nsteps: [{wait: 3.45 km}]",
            Key.SPEED_BOARD,
        ),
    ],
)
def test_a_way_round_a_rule_is_seen(combination, text, rule):
    run = lesson_run(text, combination)
    finish(run)
    assert unmet(run) == [rule]


def test_a_higher_speed_entered_for_staff_responsible_gives_no_right_to_it():
    run = lesson_run("steps: [{say: Go., expect: {speed: {min: 50 km/h}}}]", "{L1: [SR]}", TraineeRun)
    prepare(run)
    entry = Enter(((Field.SR_SPEED, "80"), (Field.SR_DISTANCE, "5000")))
    then(run, Press(Button.SPECIAL), Press(Button.SR_DATA), entry, SetLever(1.0))
    finish(run)
    assert unmet(run) == [Key.OVERSPEED]


@pytest.mark.parametrize(
    ("combination", "text"),
    [
        (
            "{L1: [FS]}",
            "train: high-speed\nstart: {speed: 250 km/h, line_speed: 250 km/h}\n"
            f"steps: [{{do: {{{MALFUNCTION}, lever: -0.6, wait: 70 s,"
            " call_signaller: trackside_malfunction}}]",
        ),
        (
            "{L0: [TR]}",
            "steps: [{do: {lever: -1, automatic_driver: answering}, expect: {mode: UN}, within: 1 min},"
            " {do: {call_signaller: tripped, speed: 40 km/h}},"
            " {expect: {taken: 2, no_instruction: 2}, within: 1 min}]",
        ),
    ],
)
def test_a_drive_by_the_book_passes(combination, text):
    run = lesson_run(text, combination)
    finish(run)
    assert run.verdict is Verdict.PASS, run.result().failure


@pytest.mark.parametrize(
    ("combination", "steps", "faults"),
    [
        ("{L1: [SB]}", "{press: shunting}", []),
        ("{L2: [FS]}", "{lever: -1, send: 16}", []),
        ("{L1: [FS]}", "{switch: {isolated: on}}", [Key.WRONG_ACTION]),
        ("{L1: [SF]}", "[{wait: 1 s}, {call_signaller: onboard_failure}, {switch: {powered: off}}]", []),
    ],
)
def test_a_judged_drive_blames_only_what_was_the_drivers_to_avoid(combination, steps, faults, monkeypatch):
    monkeypatch.setattr("dmi_app.training.debriefing.judged_drive.help_taken", lambda _: [])
    run = run_of(f"steps: [{{wait: 1 s}}, {{do: {steps}}}, {{wait: 1 s}}]", combination)
    drive = judged(run)
    assert (run.verdict, unmet(drive)) == (Verdict.PASS, faults)


def test_a_judged_drive_owes_no_report_from_before_it_began():
    run = run_of(f"steps: [{{do: {{signaller: {{}}, {MALFUNCTION}, wait: 40 s}}}}]", "{L1: [FS]}")
    finish(run)
    assert run.simulation.signaller.troubles.unreported
    drive = JudgedDrive(run.simulation)
    run.simulation.apply(SetLever(-1.0))
    run.cycle()
    drive.follow()
    drive.end()
    assert unmet(drive) == []


OTHER_DATA = (
    "steps: [{say: Enter 350 m., do: [{press: train_data, enter: {length: 350}}, {enter: {confirm: 'Yes'}}]}]"
)


@pytest.mark.parametrize(
    ("combination", "text"),
    [
        ("{L1: [SB]}", OTHER_DATA),
        (
            "{L1: [FS]}",
            "steps: [{do: {gradients: {from: -1 km, per_mille: 25}, lever: 0},"
            " expect: {acknowledgement: brake}, within: 1 min}, {do: {press: acknowledge}}]",
        ),
        (
            "{L2: [FS]}",
            "steps: [{do: {send: {message: 24, packets: [{packet: 68, D_TRACKCOND: 0 m, L_TRACKCOND: 1 km,"
            " M_TRACKCOND: 0}]}, stop: {at: 100 m, speed: 30 km/h}}}]",
        ),
    ],
)
def test_the_steps_of_a_lesson_of_release_1_keep_their_verdict(combination, text):
    run = lesson_run(text, combination, lesson=RELEASED)
    finish(run)
    assert run.verdict is Verdict.PASS, run.result().failure


def test_a_trainee_may_enter_the_train_data_that_a_lesson_of_release_1_asks_for():
    run = lesson_run(OTHER_DATA, "{L1: [SB]}", TraineeRun, RELEASED)
    prepare(run)
    then(run, Press(Button.TRAIN_DATA), Enter(((Field.LENGTH, "350"),)), Enter(((Field.CONFIRM, "Yes"),)))
    assert run.verdict is Verdict.PASS


@pytest.mark.parametrize(
    ("step", "actions", "is_done"),
    [
        ("say: Set off., do: {speed: 100 km/h}", [SetLever(1.0)], True),
        ("say: Drive at 100 km/h., do: {speed: 100 km/h}", [SetLever(1.0)], False),
        ("say: Stop at the end., do: {stop: {at: 900 m, speed: 40 km/h}}", [SetLever(-0.5)], False),
        *(
            (
                f"say: {words}, do: {{menu: main, press: driver_id, enter: {{driver_id: 55}}}}",
                [Press(Button.MAIN), Press(Button.DRIVER_ID), Enter(((Field.DRIVER_ID, "7"),))],
                is_done,
            )
            for words, is_done in (("Enter your ID.", True), ("Enter ID 55.", False))
        ),
    ],
)
def test_a_task_without_expect_asks_for_what_its_words_say(step, actions, is_done):
    run = lesson_run(f"steps: [{{{step}}}]", "{L1: [FS]}", TraineeRun, RELEASED)
    prepare(run)
    then(run, *actions, cycles=30)
    assert run.finished is is_done


def test_the_reason_of_a_trip_that_3_6_0_still_shows_does_not_excuse_a_later_brake():
    steps = """
      - do: {send: {message: 16, NID_EM: 1}, lever: -1, wait: 2 s, press: acknowledge}
        expect: {mode: PT, text: Emergency stop}
      - do: {wait: 10 s, direction: forward, lever: 1}
      - do: {wait: 10 s}
    """
    drive = judged(run_of(f"baseline: 3.6.0\nsteps:{steps}", "{L2: [FS]}"))
    assert [note.display.mode for note in drive.logbook.of_kind(Kind.INTERVENTION)] == ["PT"]
