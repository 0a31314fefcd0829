"""Lines of system version 2.1, and lines under a 3.6.0 train."""

import pytest

from dmi_app.errors import InputError
from dmi_app.world.injection.value_text import national_texts
from dmi_app.world.train.vehicles import VEHICLES
from obu_core.language import decode_balise, decode_loop
from obu_core.terms import BaselineName, Mode
from tests.dmi_app.lines.trials import loaded, tried
from tests.dmi_app.world.driving import driven, run_until

OLD, NEW = BaselineName
LEVEL_1 = {
    "levels": [{"from": 0, "level": "L1"}],
    "signals": [{"name": "A", "at": 150}, {"name": "B", "at": 900}],
}
IMPATIENT = {"national_values": {"T_NVCONTACT": "20 s", "M_NVCONTACT": "train trip"}, "length": 1500}


@pytest.mark.parametrize(("written", "version"), [(2.1, 33), ("2.1", 33), (33, 33), (2, 32), (2.0, 32)])
def test_balises_loops_and_rbcs_are_of_the_lines_version(written, version):
    simulation = loaded(**LEVEL_1, system_version=written)[0].simulation()
    track = simulation.track
    assert {decode_balise(it.data).version for group in track.groups.values() for it in group.balises} == {
        version
    }
    assert {decode_loop(loop.data).version for loop in track.loops.values()} == {version}
    assert [rbc.version for rbc in simulation.radio.rbcs.values()] == [version]


@pytest.mark.parametrize("written", [1.1, 2.2, "3.6.0", "new", 34])
def test_another_version_is_refused_with_its_place(written):
    with pytest.raises(InputError, match=rf"line \d+.*system version 2.0 or 2.1, not '{written}'"):
        loaded(system_version=written)


@pytest.mark.parametrize(
    ("written", "raw"),
    [("target information", 61), ("Time to indication", 62), ("TTI", 62), ("no limit", 63), (62, 62)],
)
def test_what_ceiling_monitoring_shows_is_asked_for_in_words_or_raw(written, raw):
    line, warnings = loaded(system_version=2.1, national_values={"A_NVMAXREDADH2": written})
    assert (line.trackside.layout.plan.national_values["A_NVMAXREDADH2"], warnings) == (raw, [])


def test_a_line_can_ask_for_the_time_to_indication():
    values = {f"A_NVMAXREDADH{number}": "time to indication" for number in (1, 2, 3)}
    line, _ = loaded(**LEVEL_1, length=1500, system_version=2.1, national_values=values)
    simulation = driven(line, baseline=NEW)
    run_until(simulation, lambda: (limits := simulation.display.limits) and limits.time_to_indication)
    assert simulation.core.mode is Mode.FS


@pytest.mark.parametrize(
    ("baseline", "version", "calls"), [(OLD, 2.0, True), (OLD, 2.1, False), (NEW, 2.0, False)]
)
def test_a_train_that_is_back_in_level_2_as_its_rear_leaves_it_gets_a_session_again(baseline, version, calls):
    levels = [{"from": 0, "level": "L2"}, {"from": 300, "level": "L0"}, {"from": 900, "level": "L2"}]
    line, warnings = loaded(**IMPATIENT, train="freight", levels=levels, system_version=version)
    trial = tried(line, baseline)
    assert (warnings, trial.troubles) == ([], [])
    assert (38 in [message.number for message in trial.messages]) == calls


def test_so_does_one_that_comes_back_to_an_rbc():
    rbcs = [{"from": 0, "id": 1}, {"from": 400, "id": 2}, {"from": 600, "id": 1}]
    line, _ = loaded(**IMPATIENT, levels=[{"from": 0, "level": "L2"}], rbcs=rbcs)
    assert tried(line, NEW).troubles == []


def test_a_return_at_the_worst_place_is_reported_where_the_rbc_cannot_call():
    rbcs = [{"from": 0, "id": 1}, {"from": 400, "id": 2}, {"from": 650, "id": 1}]
    keys = {"levels": [{"from": 0, "level": "L2"}], "rbcs": rbcs}
    assert loaded(**keys)[1] == []
    assert "comes back to an RBC at 650 m" in loaded(**keys, system_version=2.1)[1][0]


def test_a_plain_line_is_the_same_for_both_baselines():
    line, _ = loaded(**LEVEL_1)
    old, new = (line.simulation(VEHICLES["regional"].in_baseline(each)).track.groups for each in BaselineName)
    assert old == new


def test_the_stored_value_is_shown_as_the_trains_baseline_means_it():
    line, _ = loaded(national_values={"A_NVMAXREDADH3": 61})
    values = line.trackside.layout.plan.national[0][1]
    texts = [national_texts(values, version)["A_NVMAXREDADH3"] for version in (32, 33)]
    assert texts == ["3.05 m/s²", "target information"]
