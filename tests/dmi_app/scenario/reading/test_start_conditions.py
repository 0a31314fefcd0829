"""Start conditions, reached by real inputs."""

import pytest

from dmi_app.catalogue.batch import jobs, play
from dmi_app.catalogue.loading import load
from dmi_app.errors import InputError
from dmi_app.lines.catalogue import bundled_lines, find_line
from dmi_app.scenario.reading.scenario_file import MODES_OF_LEVEL
from dmi_app.storage.warnings import collected_warnings
from obu_core.terms import KMH, Mode
from tests.dmi_app.scenario.from_text import played, run_of
from tests.dmi_app.scenario.playing_on import prepare

EVERY_COMBINATION = [(level, mode) for level, modes in MODES_OF_LEVEL.items() for mode in sorted(modes)]


def prepared(start, level, mode):
    run = run_of(f"start: {start}\nsteps: [wait: 1 s]", f"{{{level}: [{mode}]}}")
    prepare(run)
    assert run.results[0].reason == ""
    return run.simulation


@pytest.mark.parametrize(("level", "mode"), EVERY_COMBINATION)
def test_every_level_and_mode_is_reached(level, mode):
    core = prepared("{}", level, mode).core
    assert core.mode is mode
    assert core.level is level or mode is Mode.NP


@pytest.mark.parametrize(
    ("mode", "way"),
    [("FS", 1), ("OS", 1), ("SH", 1), ("SB", 1), ("SL", 1), ("PS", 1), ("PT", -1), ("RV", -1)],
)
def test_the_train_runs_at_the_speed_with_no_brake_command(mode, way):
    simulation = prepared("{speed: 45 km/h}", "L1", mode)
    assert simulation.train.speed_mps / KMH == pytest.approx(45 * way, abs=1)
    assert not any(simulation.outputs.commands)


@pytest.mark.parametrize(("level", "mode"), [("L0", "UN"), ("L1", "SB"), ("LNTC", "SH"), ("L2", "PS")])
def test_a_session_and_national_values_can_be_asked_for(level, mode):
    stored = prepared("{session: yes, national_values: {V_NVSHUNT: 20 km/h}}", level, mode).core.inspect()
    assert [session.state for session in stored.sessions] == ["established"]
    assert stored.national_values.v_nvshunt == pytest.approx(20 * KMH)


def test_post_trip_can_be_reached_with_or_without_a_mission():
    assert prepared("{}", "L2", "PT").core.inspect().mission
    assert not prepared("{mission: no}", "L2", "PT").core.inspect().mission


def test_places_count_from_the_last_balise_group():
    stored = prepared("{speed: 80 km/h, authority: 2500 m}", "L2", "FS").core.inspect()
    assert stored.authority.end_m - stored.location.lrbg_m == pytest.approx(2500)


def test_on_a_line_the_automatic_driver_brings_the_train_to_the_start():
    name = next(name for name in bundled_lines() if find_line(name).briefing.level == "L2")
    run = run_of(f"line: {name}\nstart: {{at: 1500 m, speed: 60 km/h}}\nsteps: [wait: 1 s]")
    prepare(run)
    assert run.simulation.core.mode is Mode.FS
    assert run.simulation.train.front_m == pytest.approx(1500, abs=20)


def test_a_start_condition_that_does_not_hold_fails_the_run():
    start, step, _ = played("start: {conditions: {stored: Linking}}\nsteps: [wait: 1 s]").steps
    assert (start.verdict, step.verdict) == ("fail", "not_reached")
    assert "Linking stored" in start.reason


@pytest.mark.parametrize(("level", "mode"), [("L0", "UN"), ("LNTC", "SN"), ("L1", "SR"), ("L2", "SR")])
def test_the_train_runs_at_the_speed_without_a_position(level, mode):
    simulation = prepared("{speed: 20 km/h, position: unknown}", level, mode)
    assert simulation.train.speed_mps / KMH == pytest.approx(20, abs=1)
    assert simulation.core.location.lrbg is None


@pytest.mark.parametrize("mode", ["PT", "RV"])
def test_the_limits_of_a_backward_mode_are_raised_for_a_high_speed(mode):
    simulation = prepared("{speed: 100 km/h}", "L1", mode)
    assert simulation.train.speed_mps / KMH == pytest.approx(-100, abs=1)
    assert not any(simulation.outputs.commands)


def test_a_train_without_a_mission_is_tripped_while_it_rolls():
    simulation = prepared("{speed: 30 km/h, mission: no}", "L2", "TR")
    assert simulation.train.speed_mps > 20 * KMH


@pytest.mark.parametrize(("start", "mode"), [("{at: 1500 m}", "SB"), ("{at: here + 1050 m, speed: 0}", "FS")])
def test_on_a_line_a_standing_train_stands_at_the_place(start, mode):
    run = run_of(f"line: ridge\nstart: {start}\nsteps: [wait: 1 s]", f"{{L2: [{mode}]}}")
    prepare(run)
    assert (run.results[0].reason, run.simulation.train.speed_mps) == ("", 0)
    assert run.simulation.train.front_m == pytest.approx(1502, abs=3)


def loaded(folder, text):
    (folder / "mine.yaml").write_text(f"{text}\nsteps: [wait: 1 s]")
    return load(folder / "mine.yaml")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("combinations: {L1: [IS]}\nstart: {speed: 20 km/h}", "in IS the train starts at a stand"),
        ("combinations: {L1: [SR]}\nstart: {speed: 80 km/h, position: unknown}", "needs National Values"),
    ],
)
def test_a_start_that_contradicts_itself_is_refused_on_loading(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        loaded(tmp_path, text)


@pytest.mark.parametrize(
    ("text", "warning", "reason"),
    [
        ("{L1: [SH]}\nstart: {speed: 0.5 km/h}", "less than 1 km/h", ""),
        ("{L2: [TR]}\nstart: {speed: 20, mission: no, position: unknown}", "National Values", "Stand By"),
        ("{L2: [SB]}\nline: ridge\nstart: {at: Westfield}", "'Westfield' is no place", ""),
        ("{L1: [SB]}\nline: ridge", "", "saw level L2"),
        ("{L2: [SB]}\nline: ridge\nstart: {conditions: {mode: FS}}", "", "saw mode SB"),
    ],
)
def test_any_other_start_loads_and_says_what_is_wrong_with_it(tmp_path, text, warning, reason):
    with collected_warnings() as warnings:
        scenario = loaded(tmp_path, f"combinations: {text}")
    start = play(*jobs([scenario])).steps[0]
    assert [warning in it.message for it in warnings] == [True] * bool(warning)
    assert start.verdict == ("fail" if reason else "pass")
    assert reason in start.reason


def test_on_sight_is_reached_under_an_rbc_of_version_1():
    assert prepared("{}\nrbcs: {rbc1: {M_VERSION: 1.1}}", "L2", "OS").core.mode is Mode.OS
