"""A run as the window uses it: cycle by cycle, with the user's hand and with snapshots."""

import pickle

from dmi_app.catalogue import loading
from dmi_app.scenario.playing.run import Run
from obu_core.controls import Button, Field
from obu_core.interfaces import Enter, Press
from tests.dmi_app.scenario.claims import Claim, display_claims
from tests.dmi_app.scenario.from_text import run_of
from tests.dmi_app.scenario.playing_on import finish, prepare


def bundled(name):
    (scenario,) = loading.find(name)
    return Run(scenario, scenario.combinations[0])


def with_user(run):
    prepare(run)
    run.waits_for_user = True
    return run


def test_a_snapshot_goes_on_exactly_as_the_run_does():
    run = bundled("5180500.4")
    for _ in range(900):
        run.cycle()
    snapshot = pickle.loads(pickle.dumps(run))
    finish(run)
    finish(snapshot)
    assert run.verdict == "pass"
    assert snapshot.result() == run.result()


def test_a_snapshot_does_not_grow_with_time():
    run = run_of("start: {speed: 60 km/h}\nsteps: [{never: {sent: 156}, for: 10 min}]")
    sizes = []
    for _ in range(2):
        for _ in range(2000):
            run.cycle()
        sizes.append(len(pickle.dumps(run)))
    assert sizes[1] < sizes[0] * 1.05


def test_time_stands_still_for_the_user_whose_presses_give_the_same_result():
    alone, run = bundled("5060400.1"), with_user(bundled("5060400.1"))
    finish(alone)
    pressed = []
    while not run.finished:
        if not run.cycle():
            pressed.append(run.pending)
            run.apply(run.pending)
            assert run.pending is None
    assert pressed == [Press(Button.SHUNTING)]
    assert run.result() == alone.result()


def test_a_wrong_button_is_answered_and_no_time_limit_runs():
    run = with_user(run_of("steps: [{do: {press: main}}]"))
    run.apply(Press(Button.SETTINGS))
    for _ in range(1000):
        run.cycle()
    assert (run.simulation.display.window.id, run.finished) == ("settings", False)
    run.apply(Press(Button.CLOSE))
    while run.cycle():  # until it waits for the user again
        pass
    run.apply(Press(Button.MAIN))
    finish(run)
    assert run.verdict == "pass"


def test_an_entry_counts_only_with_the_values_that_the_step_names():
    run = run_of("steps: [{do: {press: [main, driver_id]}}, {do: {enter: {driver_id: '77'}}}]")
    while run.current < 2:
        run.cycle()
    run.waits_for_user = True
    other = pickle.loads(pickle.dumps(run))
    for each, text in ((run, "77"), (other, "78")):
        each.apply(Enter(((Field.DRIVER_ID, text),)))
        each.cycle()
    assert (run.verdict, other.verdict) == ("pass", None)


def test_the_train_runs_on_after_the_last_step():
    run = run_of("start: {speed: 60 km/h}\nsteps: [wait: 1 s]")
    finish(run)
    front_m = run.simulation.train.front_m
    assert run.cycle()
    assert run.simulation.train.front_m > front_m


def test_a_display_step_says_what_is_to_be_seen_and_keeps_the_display():
    run = bundled("5060400.1")
    finish(run)
    step, result = next(pair for pair in zip(run.steps, run.results, strict=True) if pair[0].ref == 7)
    assert display_claims(step) == (Claim("symbol", "MO01", True),)
    assert result.display.symbols.mode == "MO01"
