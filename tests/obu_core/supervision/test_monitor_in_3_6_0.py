"""Monitoring as in 3.6.0, for a train that brakes at 1 m/s2.

At 20 m/s, towards an EoA at 5000 m: SBI1 4740, W 4700, P 4660, I 4480. At 10 m/s: I 4790.
"""

import random
from dataclasses import replace
from math import inf

import pytest

from dmi_app.world.train.vehicles import VEHICLES
from obu_core.baseline.supervision import V3_4_0, V3_6_0
from obu_core.national_values import NationalValues
from obu_core.supervision.brake_model import BrakeModel
from obu_core.supervision.charts import sample_limits
from obu_core.supervision.monitoring.from_indication import IndicationMonitor
from obu_core.supervision.plan import Plan
from obu_core.supervision.targets import approach
from obu_core.supervision.values import TrainState
from obu_core.terms import KMH
from obu_core.track.values import Authority, Ceiling, Gradient, Release, Restriction, TemporaryStop, Track
from obu_core.train import Brakes, SpecialBrake, TrainData
from tests.obu_core.supervision import test_monitor as before
from tests.obu_core.supervision.test_monitor import LINE, MODEL, TO_EOA, TO_SLOW, brief

TARGET, TTI, NOTHING = 3.05, 3.1, 3.15  # the raw values 61 to 63


class Run(before.Run):
    def new_monitor(self):
        return IndicationMonitor(V3_6_0)

    def news(self, *args):
        """What is displayed, and whether the driver is told."""
        result = self.step(*args)
        told, self.monitor.has_news = self.monitor.has_news, False
        return result.monitoring, result.target_location_m, told


def slow(*places, **more):
    return replace(
        LINE, restrictions=tuple(Restriction(at, at + 1000, v, "curve") for at, v in places), **more
    )


@pytest.mark.parametrize(("t_bs", "feedback", "seconds"), [(3, False, 5), (10, False, 8), (10, True, 5)])
def test_the_indication_time_is_longer_by_the_drivers_reaction(t_bs, feedback, seconds):
    model = replace(MODEL, service_build_up_s=t_bs)
    train = TrainData(brake_percentage=None, brakes=Brakes(gamma=(model,), service_brake_feedback=feedback))
    models = [
        BrakeModel(train, NationalValues(q_nvsbfbperm=True), SpecialBrake.ALL, r) for r in (V3_4_0, V3_6_0)
    ]
    assert [each.timing(0).indication for each in models] == [seconds, seconds + 4]


@pytest.mark.parametrize("vehicle", VEHICLES)
def test_all_curves_but_the_indication_are_exactly_those_of_3_4_0(vehicle):
    slopes = (Gradient(3000, 4500, -18), Gradient(4500, 6000, 9))
    track = slow(
        (4700, 10), gradients=slopes, authority=TO_EOA.authority, ceilings=(Ceiling(27, "line speed"),)
    )
    old, new = (
        sample_limits(
            Plan(VEHICLES[vehicle].data, NationalValues(q_nvguiperm=True), track, rules),
            range(2000, 5100, 10),
        )
        for rules in (V3_4_0, V3_6_0)
    )
    assert all(any(speeds) for speeds in new.values())
    assert [name for name in old if old[name] != new[name]] == ["I"]


@pytest.mark.parametrize(
    ("speed", "indication_m"), [(20, 4480), (10, 4790), (20.5, 5000 - 20.5**2 / 2 - 20.5 * 16)]
)
def test_target_speed_monitoring_starts_at_the_indication_for_the_trains_speed(speed, indication_m):
    run = Run(TO_EOA)
    marked = run.step(1000, speed)
    assert (marked.indication_m, marked.indication_for) == (pytest.approx(indication_m), (5000, 0))
    near, past = run.step(indication_m - 1, speed), run.step(indication_m + 1, speed)
    assert (near.monitoring, near.target_mps, near.release_mps) == ("CSM", None, None)
    assert (past.monitoring, past.target_mps, past.release_mps, past.indication_m) == ("TSM", 0, 5, None)


def test_the_limits_of_the_end_of_authority_trigger_as_in_table_9():
    run = Run(TO_EOA, traction_cut_off_command=True)
    assert [run.at(at, 20) for at in (4479, 4481, 4661, 4701, 4741, 4861)] == [
        *("CSM NoS", "TSM IndS", "TSM OvS", "TSM WaS TCO", "TSM IntS TCO SB", "TSM IntS TCO SB EB"),
    ]


@pytest.mark.parametrize(
    ("excess_kmh", "rows"), [(5, ("t8/t9", "t9")), (6, ("t11/t12", "t12")), (8, ("t14/t15", "t15"))]
)
def test_the_ceiling_has_one_row_for_each_limit_in_table_8(excess_kmh, rows):
    runs = [kind(TO_SLOW, traction_cut_off_command=True) for kind in (before.Run, Run)]
    assert [run.step(4600, 20 + excess_kmh * KMH).clause for run in runs] == [
        f"3.13.10.4.10 {t}" for t in rows
    ]


@pytest.mark.parametrize("track", [TO_EOA, TO_SLOW])
def test_slowing_down_leads_back_to_the_indication_status_and_no_further(track):
    run = Run(track)
    assert [run.at(4770, speed) for speed in (20, 12, 4, 0)][1:] == ["TSM IndS"] * 3


def test_a_train_no_faster_than_the_target_stays_in_ceiling_speed_monitoring_with_no_marker():
    run = Run(TO_SLOW)
    assert (run.at(4990, 9.9), run.step(4990, 9.9).indication_m) == ("CSM NoS", None)
    assert [run.at(4991, 10), run.at(5001, 10)] == ["TSM IndS", "CSM NoS"]


def test_below_the_release_speed_the_marker_is_where_release_speed_monitoring_starts():
    run, start_m = Run(TO_EOA), 5000 - 12.5 - 15
    assert run.step(1000, 4).indication_m == pytest.approx(start_m)
    assert run.news(start_m - 1, 4.9) == ("CSM", None, False)
    assert run.news(start_m + 1, 4.9) == ("RSM", 5000, True)
    assert [run.at(4980, speed) for speed in (5.1, 3, 0)] == ["RSM IntS EB", "RSM IntS EB", "RSM IndS"]


@pytest.mark.parametrize("eoa_m", [5000, 50000])
def test_below_the_release_speed_no_speed_decrease_starts_target_speed_monitoring(eoa_m):
    run = Run(slow((3000, 3), authority=Authority(eoa_m, eoa_m + 100, release=5.0)))
    assert [run.step(1000, speed).indication_for for speed in (4.99, 5)] == [(eoa_m, 0), (3000, 3)]
    assert [run.at(at, 4.9) for at in (2990, 3001)] == ["CSM NoS", "CSM IntS SB"]
    run = Run(run.monitor.plan.track)
    assert [run.at(2900, 5), run.at(2940, 5), run.at(2950, 2)] == ["CSM NoS", "TSM IndS", "TSM IndS"]


def test_an_authority_that_ends_at_a_standing_train_permits_no_speed():
    run = Run(TO_EOA)
    assert run.at(1000, 0, 12) == "CSM NoS"
    run.give(replace(LINE, authority=Authority(1000, 1012)))
    result = run.step(1000, 0, 12)
    assert (brief(result), result.permitted_mps, result.target_distance_m) == ("TSM IndS", 0, 0)


def test_the_driver_is_told_once_of_the_end_of_authority():
    run = Run(replace(LINE, authority=Authority(5000, 5010, release=5.0)))
    places = [(4400, 20, 0), (4490, 20, 0), (4500, 20, 90), (4900, 6, 0), (4990, 4, 0)]
    assert [run.news(*place) for place in places] == [
        *[("CSM", None, False), ("TSM", 5000, True), ("TSM", 5000, False)],
        *[("TSM", 5000, False), ("RSM", 5000, False)],
    ]


@pytest.mark.parametrize(
    ("at", "speed", "new", "expected"),
    [
        (4500, 3, Authority(5003, 5100, release=5.0), ("TSM", 5003, False)),  # the same, given again
        (4500, 3, Authority(5010, 5100, release=5.0), ("CSM", None, False)),  # [3]
        (4500, 20, Authority(5010, 5100, release=5.0), ("TSM", 5010, True)),
        (4500, 3, Authority(4510, 4600, release=5.0), ("RSM", 4510, True)),  # [5]
        (4980, 4, Authority(6000, 6100, release=5.0), ("CSM", None, False)),  # [3]
        (4980, 4, Authority(5020, 5100, release=3.0), ("TSM", 5020, True)),  # [4]
        (4980, 1, Authority(5000, 5100, release=2.0), ("RSM", 5000, False)),  # neither
    ],
)
def test_a_new_list_of_targets_changes_the_type_of_monitoring_as_in_table_16(at, speed, new, expected):
    run = Run(TO_EOA)
    run.news(4500, 20)
    run.news(at, speed)
    run.give(replace(LINE, authority=new))
    assert run.news(at, speed) == expected


def test_any_target_triggers_and_all_must_allow_the_revocation():
    run = Run(slow((4900, 10), authority=TO_EOA.authority), traction_cut_off_command=False)
    assert [run.at(4880, speed) for speed in (12, 10.5, 10)] == ["TSM IntS SB", "TSM IntS SB", "TSM IndS"]


def test_the_displayed_speeds_are_the_lowest_of_all_targets_whichever_is_displayed():
    result = Run(slow((4900, 10), authority=TO_EOA.authority)).step(4700, 20)
    alone = Run(slow((4900, 10))).step(4700, 20)
    assert (result.target_location_m, result.target_distance_m, result.release_mps) == (5000, 300, 5)
    assert (result.permitted_mps, result.sbi_mps, result.source) == (
        alone.permitted_mps,
        alone.sbi_mps,
        "curve",
    )


@pytest.mark.parametrize(("eoa_m", "displayed_m"), [(5142, 5142), (5144, 5000)])
def test_a_target_is_masked_if_its_indication_lies_before_the_permitted_limit_of_the_first(
    eoa_m, displayed_m
):
    # At 10 m/s, P of the decrease is at 4933 m, and I of the EoA lies 210 m before the EoA.
    track = slow((5000, 10), authority=Authority(eoa_m, 6000))
    assert Run(track).step(4750, 20).target_location_m == displayed_m


def test_masking_goes_on_from_target_to_target_among_those_whose_indication_is_passed():
    track = slow((4900, 15), (5020, 10), authority=Authority(5150, 6000))
    assert [Run(track).step(at, 20).target_location_m for at in (4500, 4600, 4640)] == [4900, 5020, 5150]


def test_a_target_stays_until_it_is_passed_or_one_is_selected_for_the_first_time():
    run = Run(slow((4900, 10), authority=TO_EOA.authority))
    places = [(4450, 20), (4500, 20), (4700, 12), (4830, 5), (4901, 5)]
    assert Run(run.monitor.plan.track).step(4700, 12).target_location_m == 4900
    assert [run.news(*place) for place in places] == [
        *[("TSM", 4900, True), ("TSM", 5000, True), ("TSM", 5000, False)],
        *[("TSM", 5000, False), ("TSM", 5000, False)],
    ]


def test_a_target_that_has_been_displayed_comes_back_only_when_its_successor_is_gone():
    track = replace(LINE, authority=Authority(5000, 5500))
    run = Run(track)
    assert run.news(4490, 20) == ("TSM", 5000, True)
    run.give(slow((4600, 12), authority=track.authority))
    assert run.news(4500, 15) == ("TSM", 4600, True)
    run.give(slow((4600, 12), authority=Authority(5000, 5400)))
    assert run.news(4510, 11) == ("TSM", 4600, False)
    assert run.news(4601, 11) == ("CSM", None, False)
    assert run.news(4800, 11) == ("TSM", 5000, True)


@pytest.mark.parametrize(
    ("value", "target_m", "seconds"),
    [(0.7, None, None), (TARGET, 5000, None), (TTI, None, 10), (NOTHING, None, None)],
)
def test_a_national_value_asks_for_more_information_in_ceiling_speed_monitoring(value, target_m, seconds):
    result = Run(TO_EOA, {"a_nvmaxredadh2": value}).step(4280, 20)
    assert (brief(result), result.release_mps) == ("CSM NoS", None)
    assert (result.target_location_m, result.time_to_indication_s) == (target_m, seconds)
    old = before.Run(TO_EOA, {"a_nvmaxredadh2": value}).step(4280, 20)
    assert (old.target_mps, old.time_to_indication_s) == (None, None)


def test_the_value_that_asks_is_the_one_for_the_trains_brakes():
    national = {"a_nvmaxredadh1": TARGET, "a_nvmaxredadh2": NOTHING, "a_nvmaxredadh3": TTI}
    run = Run(replace(TO_EOA, additional_brake_active=True), national, adhesion_independent_brake=True)
    assert run.step(4280, 20).target_mps == 0
    run.give(replace(TO_EOA, additional_brake_active=False))
    assert run.step(4280, 20).target_mps is None
    run.train = replace(run.train, category="FP 1")
    run.give(TO_EOA)
    assert run.step(4280, 20).time_to_indication_s == 10


def test_target_information_is_for_the_nearest_indication_and_counts_down():
    national = {"a_nvmaxredadh2": TARGET}
    run = Run(slow((3000, 10), authority=TO_EOA.authority), national)
    for at in (*range(100, 130), *range(130, 100, -3), *range(1900, 1960, 2)):
        result, distance_m = (
            run.step(at + 0.5, 20),
            Run(run.monitor.plan.track, national).step(at + 0.5, 20).target_distance_m,
        )
        assert (result.target_mps, round(result.target_distance_m, -1)) == (10, round(distance_m, -1))
        assert distance_m > 1000 or result.target_distance_m == distance_m
    slower = run.step(2104, 9)
    assert (slower.target_mps, slower.target_distance_m) == (0, 2896)


def test_the_time_to_indication_is_given_below_14_seconds_and_never_at_rest():
    run = Run(TO_EOA, {"a_nvmaxredadh2": TTI})
    places = [(4199, 20), (4202, 20), (4470, 20), (4470, 0), (4481, 20)]
    assert [run.step(*place).time_to_indication_s for place in places] == [None, 13.9, 0.5, None, None]


@pytest.mark.parametrize("value", [TARGET, TTI, NOTHING])
def test_those_values_set_no_highest_deceleration(value):
    models = [
        BrakeModel(TrainData(), NationalValues(a_nvmaxredadh2=value), SpecialBrake.ALL, r)
        for r in (V3_4_0, V3_6_0)
    ]
    assert [model.reduced_adhesion_mps2(False) for model in models] == [value, inf]


def test_an_authority_is_requested_before_the_perturbation_location_of_each_end():
    run = Run(
        replace(
            TO_EOA,
            restrictions=(Restriction(0, 1000, 10, "curve"),),
            temporary_stops=(TemporaryStop(3000, 3000, "area"),),
        )
    )
    for at, warning_mps in ((500, 10 + 4 * KMH), (2000, 20 + 4 * KMH)):
        run.step(at, 5)
        expected = (4480 - 10 * warning_mps, 5100 - 200 - 20 * 18 - 10 * warning_mps)
        assert run.monitor.request_location(10) == pytest.approx(expected)


@pytest.mark.parametrize(("slow_until_m", "perturbation_m"), [(4400, 4480), (4600, 4600), (4900, 4790)])
def test_the_perturbation_location_follows_the_mrsp(slow_until_m, perturbation_m):
    run = Run(replace(TO_EOA, restrictions=(Restriction(0, slow_until_m, 10, "curve"),)))
    assert run.monitor.request_location(0).estimated_m == pytest.approx(perturbation_m)


@pytest.mark.parametrize(("kind", "reached"), [(before.Run, False), (Run, True)])
def test_the_speed_of_a_crossing_takes_over_sooner_for_a_train_that_speeds_up(kind, reached):
    monitor = kind(replace(LINE, authority=Authority(5000, 5000))).monitor
    states = [TrainState(at, at, at, 5, acceleration_mps2=a) for at, a in ((4855, 0), (4855, 0.4), (4861, 0))]
    assert [monitor.reached_crossing_speed(10, state) for state in states] == [False, reached, True]


def with_feedback(track):
    run = Run(track, {"q_nvsbfbperm": True}, service_brake_feedback=True)
    for _ in range(32):
        run.step(0, 20, brake_pressure_kpa=500)
    return run


def test_the_feedback_raises_no_displayed_value():
    run = with_feedback(TO_SLOW)

    def shown(at, kpa):
        result = run.step(at, 18, brake_pressure_kpa=kpa)
        return result.permitted_mps, result.sbi_mps, result.target_distance_m

    unbraked = shown(4800, 500)
    assert [shown(4800, 460), shown(4801, 430), shown(4790, 430)] == [unbraked] * 3
    lower = shown(4840, 430)
    assert all(new < old for new, old in zip(lower, unbraked, strict=True))
    assert all(new > old for new, old in zip(shown(4830, 430), lower, strict=True))  # no longer locked


def test_the_feedback_lasts_from_target_to_target_until_ceiling_speed_monitoring():
    def status_past_the_decrease(eoa_m, at):
        run = with_feedback(slow((4800, 15), authority=Authority(eoa_m, eoa_m + 500)))
        for place, kpa in ((4700, 500), (4700, 430), (4801, 500), (at, 500), (at, 500)):
            result = run.step(place, 15, brake_pressure_kpa=kpa)
        return brief(result)

    # At 15 m/s P is 217.5 m before the EoA, and 172.5 m once the feedback is locked.
    assert status_past_the_decrease(5050, 4850) == "TSM IndS"
    assert status_past_the_decrease(6050, 5850) == "TSM OvS"


def test_the_feedback_does_not_act_in_ceiling_speed_monitoring_but_does_in_release_speed_monitoring():
    run = with_feedback(TO_EOA)
    assert run.step(4479, 20, brake_pressure_kpa=430).indication_m == 4480
    run = with_feedback(TO_EOA)
    run.step(4975, 2, brake_pressure_kpa=500)
    run.step(4975, 2, brake_pressure_kpa=430)
    braked = run.step(4985, 2, brake_pressure_kpa=430)
    assert (braked.monitoring, braked.permitted_mps) == ("RSM", pytest.approx((2 * (15 - 2 * 4)) ** 0.5))


@pytest.mark.parametrize("seed", range(12))
def test_no_short_cut_misses_an_indication_limit(seed):
    rng = random.Random(seed)
    limits = tuple(
        Restriction(at, at + rng.uniform(50, 900), rng.randint(3, 35), "curve")
        for at in rng.sample(range(9000), 7)
    )
    slopes = tuple(Gradient(at, at + 1000, rng.randint(-30, 20)) for at in range(0, 10000, 1000))
    release = rng.choice([None, 8.0, *Release])
    track = Track(
        (Ceiling(40, "train"),), limits, gradients=slopes, authority=Authority(9000, 9100, release=release)
    )
    run, at, speed = Run(track), 0, 20
    plan, was = run.monitor.plan, "CSM"
    while at < 8800:
        at, speed = at + rng.uniform(0, 40), min(max(speed + rng.uniform(-1, 1), 12), 42)
        acceleration = rng.uniform(-1, 1.7)
        result = run.step(at, speed, 20, acceleration_mps2=acceleration)
        state, passed = TrainState(at, at + 20, at - 20, speed), []
        for target in map(plan.target, plan.goals_ahead(at + 20)):
            towards = approach(speed, plan.model.timing(target.speed_mps), 0, acceleration)
            if speed >= target.speed_mps and target.front_m(state) > target.limits(towards).indication:
                passed.append(target)
        if passed or was == "CSM":
            assert (result.monitoring != "CSM") == bool(passed)
        was = result.monitoring
