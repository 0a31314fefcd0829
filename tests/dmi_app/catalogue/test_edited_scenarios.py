"""Bundled scenarios as a trainer edits them: the verdict follows the SRS, and a failure gives its cause."""

from pathlib import Path

import pytest

from dmi_app.catalogue.loading import export_text
from dmi_app.errors import InputError
from dmi_app.scenario.playing.run import Run
from dmi_app.scenario.reading.scenario_file import read_scenario
from dmi_app.storage.document import parse_document
from dmi_app.world import trace_text
from tests.dmi_app.scenario.from_text import played, run_of
from tests.dmi_app.scenario.playing_on import finish


def edited(name, old, new):
    text = export_text(name)
    assert old in text
    scenario = read_scenario(parse_document(text.replace(old, new), "mine.yaml"), Path("mine.yaml"))
    run = Run(scenario, scenario.combinations[0])
    finish(run)
    return run.result()


def test_a_long_train_is_braked_before_its_rear_has_left_the_hole():
    result = edited("5180500.3", "start:\n", "train: {length: 560 m}\nstart:\n")
    times = {step.ref: step.time_s for step in result.steps}
    assert result.verdict == "pass"
    assert times[12] < times[10] <= times[11]


def test_a_step_that_was_overtaken_can_still_fail():
    text = """
        start: {speed: 60 km/h}
        steps:
          - {ref: 1, expect: {moving: yes}, at: 100 m, tolerance: 1 km}
          - {ref: 2, expect: {symbol: TC12}, at: 150 m}
          - {ref: 3, expect: {mode: FS}, at: start + 1 s, tolerance: 1 s}
    """
    assert [step.verdict for step in played(text).steps[1:4]] == ["pass", "fail", "pass"]


def test_a_fast_train_passes_the_hole_within_t_nvcontact():
    assert edited("5180500.3", "speed: 60 km/h", "speed: 120 km/h").verdict == "pass"


def test_another_reaction_fails_with_what_the_on_board_did_instead():
    failure = edited("5180500.3", "M_NVCONTACT: 1", "M_NVCONTACT: 0").failure
    assert failure.ref == 12
    assert "saw service brake no" in failure.reason
    assert "the train is tripped" in failure.reason


def test_a_message_that_comes_early_fails_its_own_step_and_not_the_watch():
    failure = edited("5060400.1", "t0 + 15", "t0 + 20").failure
    assert failure.ref == 11
    assert "5.0 s too early" in failure.reason


def test_a_step_that_begins_after_its_place_says_so():
    steps = "[wait: 100 m, {expect: {mode: FS}, at: 50 m}]"
    reason = played(f"start: {{speed: 60 km/h}}\nsteps: {steps}").failure.reason
    assert "over before the step began" in reason


@pytest.mark.parametrize(
    "start", ["{speed: 5 km/h}", "{speed: 30 km/h, national_values: {T_NVCONTACT: 4 s, M_NVCONTACT: 0}}"]
)
def test_unusual_start_conditions_are_reached(start):
    assert played(f"start: {start}\nsteps: [wait: 6 s]\nend: {{mode: FS}}").verdict == "pass"


def test_the_top_speed_is_allowed_and_named_as_people_write_it():
    run_of("start: {speed: 160 km/h}\nsteps: [wait: 1 s]")
    with pytest.raises(InputError, match="the limit is 160 km/h"):
        run_of("start: {speed: 161 km/h}\nsteps: [wait: 1 s]")


def test_the_log_reads_as_plain_words():
    run = run_of("start: {position: unknown}\nsteps: [wait: 1 s]", "{L2: [SB]}")
    lines = set()
    for _ in range(10):
        run.cycle()
        lines |= set(map(trace_text.describe, run.entries))
    assert {"The display lights up", 'The driver enters Level "Level 2"', "Window: Driver ID"} <= lines
