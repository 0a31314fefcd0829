"""Scenery in a scenario, and what hitting it does to the run."""

import pytest

from dmi_app.errors import InputError
from dmi_app.scenario.reports.junit import write_junit
from tests.dmi_app.scenario.from_text import played, run_of
from tests.dmi_app.scenario.playing_on import finish, prepare

WAGONS = "start: {speed: 40 km/h}\ntrack: {obstacles: [{at: 100 m}]}\n"
SENTENCE = "The train hit the wagons at 40 km/h, at km 0.100."
HIT = "{expect: {collided: yes}, within: 1 min}"


@pytest.mark.parametrize(
    ("steps", "verdicts"),
    [
        ("[{wait: 60 s}, {expect: {mode: FS}}]", "fail not_reached"),
        ("[{never: {collided: yes}, until: end}, {wait: 60 s}]", "fail not_reached"),
        ("[{always: {collided: no}, for: 60 s}]", "fail"),
        ("[{never: {any_brake: yes}, until: end}, {wait: 60 s}]", "not_reached fail"),
        (f"[{{wait: 500 m}}, {HIT}]", "fail not_reached"),
        (f"[{{wait: 500 m, within: 60 s}}, {HIT}]", "fail not_reached"),
        (f"[{HIT}, {{expect: {{mode: TR}}, until: 500 m}}]", "pass fail"),
    ],
)
def test_a_collision_fails_the_step_at_once_with_its_speed(steps, verdicts):
    result = played(f"{WAGONS}steps: {steps}")
    assert [step.verdict for step in result.steps[1:-1]] == verdicts.split()
    assert (result.failure.reason, result.failure.time_s) == (SENTENCE, result.collision.time_ms / 1000)


@pytest.mark.parametrize(
    "steps",
    [
        f"[{HIT}, {{always: {{moving: no}}, for: 3 s}}]",
        "[{wait: 20 s}, {expect: {collided: yes}}]",
        "[{wait: 20 s}]\nend: {collided: yes}",
        "[{expect: {collided: yes}, within: 1 min, alongside: yes}, {wait: 20 s}]",
    ],
)
def test_an_expected_collision_passes_and_keeps_its_speed(steps):
    result = played(f"{WAGONS}steps: {steps}")
    assert (result.verdict, result.collision.words) == ("pass", SENTENCE)


def test_steps_that_look_are_still_judged_after_it():
    result = played(f"{WAGONS}steps: [{HIT}, {{expect: {{mode: SH}}}}]")
    assert "40 km/h" in result.steps[1].observed
    assert "saw mode FS" in result.failure.reason


def test_a_collision_on_the_way_to_the_start_fails_the_start():
    result = played(f"start: {{speed: 40 km/h}}\ntrack: {{obstacles: 1 m}}\nsteps: [{HIT}]")
    assert [step.verdict for step in result.steps[:2]] == ["fail", "not_reached"]
    assert "hit the wagons at 40 km/h" in result.failure.reason


def test_wagons_behind_the_start_are_not_hit_on_the_run_up_but_by_the_rear():
    text = "start: {speed: 80 km/h, steps: [{wait: 50 m}]}\ntrack: {obstacles: [-300 m, 2 km]}\n"
    run = run_of(text + "steps: [{wait: 1 s}]")
    assert run.simulation.train.front_m < -345
    prepare(run)
    assert run.simulation.track.obstacles == [(-345, -300, "wagons"), (2000, 2045, "wagons")]

    steps = "steps: [{do: {speed: -20 km/h}, expect: {collided: yes}, within: 1 min}]"
    result = played("track: {buffer_stops: -220 m}\n" + steps, "{L1: [RV]}")
    assert (result.verdict, result.collision.location_m) == ("pass", -220)


def test_a_step_cannot_put_wagons_under_the_train():
    assert (
        "line 2: at: the train is there"
        in played("steps: [{do: {obstacles: {at: here - 50 m}}}]").failure.reason
    )


def test_signals_that_a_step_puts_up_can_be_set_by_later_steps_only():
    put_up, clear = (
        "{do: {signals: [{name: A, at: here + 90 m, aspect: stop}]}}",
        "{do: {signals: {A: proceed}}}",
    )
    run = run_of(f"steps: [{put_up}, {clear}]")
    finish(run)
    assert [signal[1:] for signal in run.simulation.track.signals] == [(False, "A", True)]
    with pytest.raises(InputError, match="line 2: signals: there are none yet"):
        run_of(f"steps: [{{wait: 1 s}}, {clear}]")


@pytest.mark.parametrize(
    ("track", "message"),
    [
        ("{obstacles: 25 km}", "25000 m lies outside the line, 0 m to 24000 m"),
        ("{signals: [{name: X, at: 1 km}]}", "a line has its own signals"),
    ],
)
def test_on_a_line_the_scenery_must_fit_it(track, message):
    with pytest.raises(InputError, match=f"line 3: .*{message}"):
        run_of(f"line: heath\ntrack: {track}\nsteps: [{{wait: 1 s}}]", "{L0: [SB]}")


def test_a_step_without_say_has_a_sentence_in_lists_and_reports(tmp_path):
    run = run_of("steps: [{wait: 1 s, do: {horn: on}, expect: {mode: FS}}, {never: {horn: on}, for: 1 s}]")
    finish(run)
    write_junit([run.result()], tmp_path / "out.xml")

    assert [step.say for step in run.result().steps[1:3]] == ["", ""]
    assert [step.caption for step in run.steps[1:3]] == [
        "Wait 1 s, horn on; expect mode FS.",
        "There must never be horn on.",
    ]
    assert all(step.caption in (tmp_path / "out.xml").read_text() for step in run.steps)
