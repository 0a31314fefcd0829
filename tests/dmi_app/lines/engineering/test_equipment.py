"""What is built from a line file that asks for much."""

from itertools import pairwise, permutations

import pytest

from dmi_app.lines.automatic_drive import drive
from dmi_app.lines.engineering.coarsening import Window, coarsened
from obu_core.terms import KMH, Mode
from tests.dmi_app.lines.engineering.rules import breaches, packets_of, sections
from tests.dmi_app.lines.trials import loaded, tried
from tests.dmi_app.world.driving import driven, run_until


def profile(key, steps):
    return [{"from": at_m, key: value} for at_m, value in steps]


def levels(*steps):
    rows = profile("level", steps)
    return [row | ({"system": 20} if row["level"] == "LNTC" else {}) for row in rows]


def signals(*places_m):
    return [{"name": f"S{at_m}", "at": at_m} for at_m in places_m]


def driven_cleanly(**keys):
    line, warnings = loaded(**keys)
    trial = tried(line)
    assert (warnings, trial.troubles, trial.brakes) == ([], [], [])
    assert list(breaches(trial.simulation.track, line.trackside.layout.plan, trial.messages)) == []
    return trial


@pytest.mark.parametrize(("outer", "inner"), list(permutations(("L0", "LNTC", "L1", "L2"), 2)))
def test_sections_of_300_m_are_driven_in_their_own_level(outer, inner):
    steps = [(0, outer), (400, inner), (700, outer), (1000, inner)]
    trial = driven_cleanly(
        length=1400, levels=levels(*steps), signals=signals(*(at_m for at_m, level in steps if level == "L1"))
    )
    assert [level for _, level in trial.levels] == [level for _, level in steps]
    assert [at_m for at_m, _ in trial.levels] == pytest.approx([0, 400, 700, 1000], abs=10)


@pytest.mark.parametrize(("gap_m", "second_rbc"), [(300, 1), (300, 2), (420, 1), (900, 1)])
def test_the_session_lasts_after_a_gap_that_the_whole_train_fits_into(gap_m, second_rbc):
    trial = driven_cleanly(
        length=2200 + gap_m,
        levels=levels((0, "L2"), (400, "L0"), (400 + gap_m, "L2")),
        rbcs=profile("id", [(0, 1), (500, second_rbc)]),
        speeds=profile("speed", [(0, 60)]),
        national_values={"T_NVCONTACT": "10 s", "M_NVCONTACT": 0},
    )
    assert [rbc.peer.number for rbc in trial.simulation.radio.rbcs.values() if rbc.in_session] == [second_rbc]


@pytest.mark.parametrize("start_m", [0, 188, 195, 200, 203])
def test_no_group_lies_under_the_standing_train(start_m):
    driven_cleanly(
        length=700,
        start=start_m,
        levels=levels((0, "L1")),
        signals=signals(200),
        stations=[{"name": "Halt", "from": start_m, "to": 400}],
        balises=[{"at": max(0, start_m - 1), "packets": []}],
    )


@pytest.mark.parametrize("level", ["L1", "L2"])
def test_profiles_that_change_every_few_metres_are_sent_on_the_safe_side(level):
    driven_cleanly(
        levels=levels((0, level)),
        signals=signals(100),
        gradients=profile("per_mille", [(at_m, at_m * 7 % 41 - 20) for at_m in range(0, 3000, 5)]),
        speeds=profile("speed", [(at_m, 60 + at_m * 7 % 9 * 5) for at_m in range(0, 3000, 20)]),
    )


def test_a_profile_that_fits_is_sent_as_it_is():
    gradients = [(0, 0), *((1000 + 40 * index, -1 - index) for index in range(25))]
    line, _ = loaded(
        levels=levels((0, "L1")), signals=signals(100), gradients=profile("per_mille", gradients)
    )
    (group,) = (group for group in line.simulation().track.groups.values() if 80 < group.location_m < 100)
    (packet,) = (packet for packet in packets_of(group) if packet.number == 21)
    sent = sections(packet, group.location_m, line.trackside.layout.plan)
    assert [(start_m, value) for start_m, _, value, _ in sent[1:]] == gradients[1:]


def test_merging_gives_up_what_matters_least():
    steps = [(0, 100), (1000, 40), (1010, 45), (1020, 40), (1100, 160)]
    assert coarsened(steps, [Window(0, 2000, 2)]) == ((0, 100), (1000, 40), (1100, 160))


def test_one_authority_takes_the_train_through_radio_holes_longer_than_12_km():
    driven_cleanly(
        length=16_000,
        levels=levels((0, "L2")),
        speeds=profile("speed", [(0, 160)]),
        gradients=profile("per_mille", [(at_m, at_m % 7) for at_m in range(0, 16_000, 100)]),
        radio_holes=[{"from": 1000, "to": 8000}, {"from": 8150, "to": 15_000}],
        national_values={"T_NVCONTACT": "10 s", "M_NVCONTACT": 0},
    )


def test_a_level_1_block_longer_than_an_authority_is_driven_without_slowing_down():
    line, warnings = loaded(
        length=18_000, levels=levels((0, "L1")), signals=signals(20), speeds=profile("speed", [(0, 160)])
    )
    simulation = driven(line)
    run_until(simulation, lambda: simulation.train.front_m > 3000)
    run_until(simulation, lambda: simulation.train.front_m > 14_000 or simulation.train.speed_mps < 155 * KMH)
    assert (warnings, simulation.train.front_m > 14_000) == ([], True)


@pytest.mark.parametrize("level", ["L1", "L2"])
def test_more_mode_areas_than_a_packet_holds_are_each_driven_in_their_mode(level):
    wanted = [Mode.OS, Mode.LS] * 3
    ends = pairwise(range(600, 1600, 150))
    areas = [{"from": a, "to": b, "mode": mode.value} for (a, b), mode in zip(ends, wanted, strict=True)]
    keys = {"length": 1800, "levels": levels((0, level)), "signals": signals(100), "areas": areas}
    driven_cleanly(**keys)
    changes = drive(loaded(**keys)[0]).changes
    assert [change.mode for change in changes[3:]] == [*wanted, Mode.FS]
    assert all(
        area["from"] - 60 <= c.location_m <= area["from"]
        for area, c in zip(areas[1:], changes[4:], strict=False)
    )


def test_a_loop_gives_no_authority_past_the_signal_before_its_own():
    line, _ = loaded(levels=levels((0, "L1")), signals=signals(100, 1000, 1100))
    assert [(loop.start_m > 1000, loop.end_m) for loop in line.simulation().track.loops.values()][-1] == (
        True,
        1100,
    )


def test_the_driver_sees_a_signal_at_stop_behind_one_that_shows_proceed():
    both = [*signals(1500), {"name": "Far", "at": 1600, "aspect": "stop"}]
    journey = drive(loaded(length=1800, signals=both)[0])
    assert 1570 < journey.end_m < 1600
    assert (journey.arrived, journey.held_by) == (False, "signal Far is at stop")


def test_rbc_areas_shorter_than_the_train_are_handed_through():
    driven_cleanly(
        length=2000,
        train="freight",
        levels=levels((0, "L2")),
        rbcs=profile("id", [(0, 1), (400, 2), (650, 3), (750, 4)]),
        signals=[{"name": "A", "at": 745, "aspect": "stop"}],
    )


def test_the_driver_leaves_limited_supervision_slowly_enough_for_the_next_area():
    areas = [{"mode": "LS", "from": 300, "to": 1200}, {"mode": "LS", "from": 1400, "to": 1600}]
    driven_cleanly(length=2000, levels=levels((0, "L2")), areas=areas)


def test_the_rbc_learns_of_a_train_that_was_told_of_its_border_in_a_radio_hole():
    driven_cleanly(levels=levels((0, "L0"), (2200, "L2")), radio_holes=[{"from": 1100, "to": 1500}])


def test_the_authority_sent_before_a_radio_hole_spans_it_though_a_level_1_signal_lies_in_between():
    driven_cleanly(
        length=15_000,
        levels=levels((0, "L1"), (1500, "L2")),
        speeds=profile("speed", [(0, 160)]),
        signals=signals(100, 1300),
        radio_holes=[{"from": 1000, "to": 14_000}],
    )


def test_a_train_that_has_crossed_a_whole_area_without_radio_gets_an_authority_for_the_next():
    steps = (0, "L0"), (1000, "L2"), (1300, "L0"), (2000, "L2")
    driven_cleanly(train="freight", levels=levels(*steps), radio_holes=[{"from": 900, "to": 1500}])


def test_a_train_that_waits_at_a_border_into_level_2_still_has_its_session():
    driven_cleanly(
        length=1600,
        train="freight",
        levels=levels((0, "L2"), (315, "L0"), (1115, "L2")),
        signals=[{"name": "A", "at": 1125, "aspect": "stop"}],
    )
