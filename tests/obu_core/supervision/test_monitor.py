"""Monitoring types, statuses and commands, for a train that brakes at 1 m/s2.

At 20 m/s, towards an EoA at 5000 m: SBI1 4740, W 4700, P 4660, I 4560, pre-indication 4420.
"""

import pickle
import random
from dataclasses import replace
from itertools import pairwise

import pytest

from obu_core.baseline.supervision import V3_4_0
from obu_core.national_values import NationalValues
from obu_core.supervision.monitoring.from_pre_indication import PreIndicationMonitor
from obu_core.supervision.values import TrainState
from obu_core.terms import KMH
from obu_core.track.values import Authority, Ceiling, Gradient, Release, Restriction, TemporaryStop, Track
from obu_core.train import Brakes, EmergencyStep, GammaModel, TrainData

MODEL = GammaModel((EmergencyStep(0, 1, (1.0,) * 10, 1),), ((0, 1),), 2, 3)
LINE = Track(ceilings=(Ceiling(20, "line speed"),))
TO_EOA = replace(LINE, authority=Authority(5000, 5100, release=5.0))
TO_SLOW = replace(LINE, restrictions=(Restriction(5000, 5500, 10, "curve"),))


class Run:
    def __init__(self, track, national=None, **fitted):
        self.train = TrainData(brake_percentage=None, brakes=Brakes(gamma=(MODEL,), **fitted))
        self.national = NationalValues(q_nvinhsmicperm=True, **(national or {}))
        self.monitor = self.new_monitor()
        self.now_ms = 0
        self.give(track)

    def new_monitor(self):
        return PreIndicationMonitor(V3_4_0)

    def give(self, track):
        self.monitor.configure(self.train, self.national, track)

    def step(self, at, speed, spread=0, **more):
        self.now_ms += 100
        return self.monitor.step(self.now_ms, TrainState(at, at + spread, at - spread, speed, **more))

    def at(self, *args, **more):
        return brief(self.step(*args, **more))


def brief(result):
    commands = {"TCO": result.traction_cut_off, "SB": result.service_brake, "EB": result.emergency_brake}
    return " ".join([result.monitoring, result.status, *(name for name, given in commands.items() if given)])


@pytest.mark.parametrize(
    ("ceiling", "margins"), [(100, (4, 5.5, 7.5)), (125, (4.5, 6.175, 8.625)), (300, (5, 10, 15))]
)
def test_ceiling_limits_trigger_as_in_table_5(ceiling, margins):
    run = Run(Track(ceilings=(Ceiling(ceiling * KMH, "line speed"),)))
    seen = [run.at(0, (ceiling + margin + side) * KMH) for margin in (0, *margins) for side in (-0.01, 0.01)]
    assert seen == [
        *("CSM NoS", "CSM OvS", "CSM OvS", "CSM WaS", "CSM WaS"),
        *("CSM IntS SB", "CSM IntS SB", "CSM IntS SB EB"),
    ]


@pytest.mark.parametrize(
    ("excess_kmh", "setup", "expected"),
    [
        (5, {}, ["CSM WaS", "CSM NoS"]),
        (6, {}, ["CSM IntS SB", "CSM NoS"]),
        (6, {"service_brake_command": False}, ["CSM IntS EB", "CSM NoS"]),
        (6, {"national": {"q_nvsbtsmperm": False}}, ["CSM IntS SB", "CSM NoS"]),
        (8, {}, ["CSM IntS SB EB", "CSM IntS EB"]),
        (8, {"service_brake_command": False}, ["CSM IntS EB", "CSM IntS EB"]),
        (8, {"national": {"q_nvemrrls": True}}, ["CSM IntS SB EB", "CSM NoS"]),
    ],
)
def test_ceiling_commands_are_revoked_as_in_table_6(excess_kmh, setup, expected):
    run = Run(LINE, **setup)
    run.step(0, 20 + excess_kmh * KMH)
    assert [run.at(0, speed) for speed in (20.1, 20, 0)] == [*expected, "CSM NoS"]


def test_a_command_says_why():
    run = Run(LINE)
    result = run.step(0, 78 * KMH)
    assert (
        result.cause == "At 78 km/h the train is above the service brake intervention limit of the line speed"
    )
    assert (result.clause, run.step(0, 10).clause) == ("3.13.10.3.3 t4", "")


def test_a_ceiling_is_supervised_without_train_data_and_reset_forgets_commands():
    monitor = PreIndicationMonitor(V3_4_0)
    monitor.configure(None, NationalValues(), LINE)
    assert brief(monitor.step(0, TrainState(0, 0, 0, 30))) == "CSM IntS SB EB"
    monitor.reset()
    assert brief(monitor.step(0, TrainState(0, 0, 0, 10))) == "CSM NoS"


def test_the_approach_to_an_eoa_passes_each_limit_of_table_9():
    run = Run(TO_EOA)
    limits = {
        4420: "PIM NoS",
        4560: "TSM IndS",
        4660: "TSM OvS",
        4700: "TSM WaS TCO",
        4740: "TSM IntS TCO SB",
        4860: "TSM IntS TCO SB EB",  # the EBI of the SvL
        4972.5: "RSM IntS EB",
    }
    before = "CSM NoS"
    for location, after in limits.items():
        assert [run.at(location - 0.1, 20), run.at(location + 0.1, 20)] == [before, after]
        before = after
    assert [run.at(4980, 1), run.at(4980, 0)] == ["RSM IntS EB", "RSM IndS"]


@pytest.mark.parametrize(("location", "monitoring"), [(4430, "PIM"), (4561, "TSM")])
def test_ceiling_limits_also_hold_in_target_speed_monitoring(location, monitoring):
    run = Run(TO_EOA)
    seen = [run.at(location, 20 + excess * KMH) for excess in (1, 5, 6, 8)]
    assert seen == [f"{monitoring} {rest}" for rest in ("OvS", "WaS TCO", "IntS TCO SB", "IntS TCO SB EB")]


@pytest.mark.parametrize(
    ("location", "excess_kmh", "expected", "condition"),
    [
        (4430, 5, "PIM WaS TCO", "t8/t9"),
        (4430, 6, "PIM IntS SB", "t11/t12"),
        (4430, 40, "PIM IntS EB", "t14/t15"),
        (4710, 0, "TSM WaS TCO", "t7"),
        (4750, 0, "TSM IntS TCO SB", "t10"),
        (4750, 5, "TSM IntS SB", "t10"),
        (4870, 0, "TSM IntS TCO SB EB", "t13"),
        (4870, 6, "TSM IntS EB", "t13"),
    ],
)
def test_a_sudden_excess_gives_only_the_commands_of_its_own_rows(location, excess_kmh, expected, condition):
    result = Run(TO_EOA).step(location, 20 + excess_kmh * KMH)
    assert (brief(result), result.clause) == (expected, f"3.13.10.4.10 {condition}")


def test_overspeed_in_the_pre_indication_area_leaves_no_indication_status():
    run = Run(TO_EOA, {"q_nvemrrls": True})
    assert [run.at(4430, 30), run.at(4550, 20)] == ["PIM IntS EB", "PIM NoS"]


def test_after_a_speed_decrease_the_indication_limit_is_that_of_the_lower_speed():
    run = Run(replace(TO_EOA, restrictions=(Restriction(4700, 5500, 6, "curve"),)))
    assert run.at(4699, 6) == "TSM NoS"
    indication_m = 5000 - 18 - 6 * 12
    result = run.step(4701, 6)
    assert (brief(result), result.indication_m) == ("PIM NoS", pytest.approx(indication_m))
    assert run.monitor.indication_marker_m(10) == pytest.approx(indication_m)
    assert [run.at(indication_m + side, 6) for side in (-1, 1)] == ["PIM NoS", "TSM IndS"]


def test_at_a_speed_target_each_limit_counts_only_above_its_own_margin():
    run = Run(TO_SLOW)
    seen = [run.at(4999, 10 + excess * KMH) for excess in (0, 3.9, 5.4, 7.4, 7.6)]
    assert seen == ["TSM NoS", "TSM OvS", "TSM WaS TCO", "TSM IntS TCO SB", "TSM IntS TCO SB EB"]
    assert run.at(5001, 12) == "CSM IntS SB EB"


def test_indication_lasts_until_the_target_speed_is_reached():
    run = Run(TO_SLOW)
    assert [run.at(4650, speed) for speed in (20, 11, 10)] == ["TSM IndS", "TSM IndS", "TSM NoS"]


def test_indication_for_an_eoa_lasts_until_the_authority_is_extended():
    run = Run(TO_EOA)
    assert [run.at(4750, speed) for speed in (20, 10, 0)] == ["TSM IntS TCO SB", "TSM IndS", "TSM IndS"]
    run.give(replace(LINE, authority=Authority(5250, 5400)))
    assert run.at(4750, 5) == "PIM NoS"
    run.give(replace(LINE, authority=Authority(9000, 9100)))
    result = run.step(4750, 5)
    assert (brief(result), result.target_mps, result.indication_m) == ("CSM NoS", None, pytest.approx(8560))


def test_the_emergency_brake_stands_in_where_the_service_brake_is_not_allowed():
    run = Run(TO_EOA, {"q_nvsbtsmperm": False}, traction_cut_off_command=False)
    assert [run.at(4799, 20), run.at(4801, 20), run.at(4801, 10)] == ["TSM WaS", "TSM IntS EB", "TSM IndS"]


def test_the_service_brake_is_revoked_on_entering_release_speed_monitoring():
    run = Run(TO_EOA)
    assert [run.at(4970, 6), run.at(4975, 4.9)] == ["TSM IntS TCO SB", "RSM IndS"]


def test_the_display_follows_the_most_restrictive_target():
    run = Run(replace(TO_EOA, restrictions=(Restriction(4500, 4600, 15, "curve"),)))
    first = run.step(4400, 15)
    foot_m = 4500 + ((15 + 7.5 * KMH) ** 2 - 15**2) / 2 - 15 * (2 + 3 + 4)
    assert (first.target_source, first.target_mps, first.release_mps) == ("curve", 15, None)
    assert run.step(4300, 15).target_distance_m == pytest.approx(foot_m - 4300)
    last = run.step(4730, 10, spread=20)
    assert (last.source, last.target_mps, last.target_distance_m, last.release_mps) == (
        "line speed",
        0,
        270,
        5,
    )
    assert run.step(4880, 10).permitted_mps == pytest.approx(10)
    assert run.step(4900, 5, spread=150).target_distance_m == 50  # the SvL is now the nearer


def test_the_lowest_speed_in_the_confidence_interval_counts_and_a_relocation_restores_a_target():
    run = Run(TO_SLOW)
    assert [run.at(4990, 10, spread=20), run.at(4990, 10)] == ["CSM NoS", "TSM NoS"]
    assert [run.step(at, 10, spread=20).permitted_mps for at in (5510, 5530)] == [10, 20]


def test_an_loa_stays_supervised_until_it_trips_the_train():
    run = Run(replace(LINE, authority=Authority(5000, 5000, 10.0, 5.0), trip_offset_m=3))
    result = run.step(5010, 10, spread=20)
    assert (brief(result), result.permitted_mps, result.release_mps) == ("TSM NoS", 10, None)
    assert [run.monitor.plan.passed_end(at) for at in (5002, 5004)] == [False, True]


def test_a_temporary_stop_has_no_release_speed():
    run = Run(replace(TO_EOA, temporary_stops=(TemporaryStop(3000, None, "On Sight area"),)))
    result = run.step(2999, 1)
    assert (brief(result), result.target_source, result.release_mps) == (
        "TSM IntS TCO SB",
        "On Sight area",
        None,
    )


def test_the_end_of_the_sr_distance_is_supervised_with_the_emergency_curve():
    run = Run(replace(LINE, sr_end_m=1000))
    assert [run.at(at, 10) for at in (899, 901, 931)] == [
        "TSM WaS TCO",
        "TSM IntS TCO SB",
        "TSM IntS TCO SB EB",
    ]
    assert run.step(990, 0, spread=4).target_distance_m == 6


@pytest.mark.parametrize(
    ("release", "restrictions", "spread", "kmh"),
    [
        (Release.NATIONAL, (), 0, 40),
        (Release.NATIONAL, (Restriction(4900, 4950, 25 * KMH, ""),), 0, 25),
        (Release.CALCULATED, (), 0, 48),  # v^2/2 + 2 v = 200 - (24 + 10 + 50) gives 48.1 km/h
        (Release.CALCULATED, (), 80, 25),  # ... = 200 - 160 gives 25.8 km/h
        (Release.CALCULATED, (Restriction(5110, 5300, 10 * KMH, ""),), 0, 24),  # ... = 26 + 11.8
    ],
)
def test_the_release_speed(release, restrictions, spread, kmh):
    run = Run(replace(LINE, restrictions=restrictions, authority=Authority(5000, 5200, release=release)))
    assert run.step(4990, 0, spread, reference_m=4500).release_mps == pytest.approx(kmh * KMH)


def test_feedback_of_the_drivers_braking_delays_the_intervention_but_never_raises_the_gauge():
    run = Run(TO_EOA, {"q_nvsbfbperm": True}, service_brake_feedback=True)
    for _ in range(40):
        run.step(0, 20, brake_pressure_kpa=500)
    shown = [run.step(4690, 20, brake_pressure_kpa=kpa).permitted_mps for kpa in (500, 460, 430)]
    assert shown[0] == shown[1] == shown[2] < 20
    locked = [run.at(at, 20, brake_pressure_kpa=500) for at in (4719, 4799, 4801)]
    assert locked == ["TSM IndS", "TSM WaS TCO", "TSM IntS TCO SB"]


def test_the_feedback_ends_with_target_speed_monitoring():
    run = Run(TO_EOA, {"q_nvsbfbperm": True}, service_brake_feedback=True)
    for location in [0] * 40 + [4690]:
        run.step(location, 20, brake_pressure_kpa=500)
    assert [run.at(at, 4, brake_pressure_kpa=400) for at in (4900, 4990, 4990)][-1] == "RSM IndS"
    run.give(replace(LINE, authority=Authority(5240, 5400)))
    assert run.at(4990, 20, brake_pressure_kpa=500) == "TSM IntS TCO SB"  # the SBI1 is at 4980 again


def test_a_copy_carries_on_like_the_original():
    run = Run(TO_EOA)
    run.step(4750, 20)
    state = TrainState(4760, 4760, 4760, 17)
    assert pickle.loads(pickle.dumps(run.monitor)).step(0, state) == run.monitor.step(0, state)


def random_line(rng):
    edges = [-1000, *sorted(rng.uniform(0, 4000) for _ in range(6)), 5000]
    track = Track(
        ceilings=(Ceiling(140 * KMH, "train"),),
        gradients=tuple(Gradient(start, end, rng.randint(-20, 20)) for start, end in pairwise(edges)),
        restrictions=tuple(
            Restriction(at, at + 200, rng.randrange(40, 140, 10) * KMH, f"at {at}") for at in edges[2::3]
        ),
        authority=Authority(4000, 4000 + rng.uniform(0, 400), release=Release.CALCULATED),
    )
    train = TrainData(
        rng.choice(["PASS 1", "FP 1", "FG 1"]), rng.uniform(50, 600), 140 * KMH, rng.randint(90, 200)
    )
    monitor = PreIndicationMonitor(V3_4_0)
    monitor.configure(train, NationalValues(q_nvemrrls=True), track)
    return monitor, train, track


@pytest.mark.parametrize("seed", range(12))
def test_a_train_at_full_power_stops_before_the_svl(seed):
    """It has only the safe emergency deceleration, no service brake, and is as far ahead as it can be."""
    monitor, train, track = random_line(random.Random(seed))
    safe = monitor.plan.model.safe(train.brakes.affect_emergency)
    build_up_s = monitor.plan.model.timing(0).berem
    front = speed = acceleration = braked_s = 0.0
    tripped = False
    for cycle in range(20000):
        state = TrainState(front - 10, front, front - 20, speed, 2 * KMH, acceleration, front // 500 * 500, 5)
        result = monitor.step(cycle * 100, state)
        tripped = tripped or monitor.plan.passed_end(state.min_safe_m)
        braked_s = braked_s + 0.1 if tripped or result.emergency_brake else 0
        acceleration = -9.8 * next(each.per_mille for each in track.gradients if front < each.end_m) / 1080
        if braked_s > build_up_s:
            acceleration -= [a for start, a in safe if start <= speed][-1]
        elif not (braked_s or result.traction_cut_off):
            acceleration += 0.5
        speed = max(speed + acceleration * 0.1, 0)
        front += speed * 0.1
        if not speed and (tripped or result.monitoring == "RSM"):
            break
    assert speed == 0
    assert 3800 < front < track.authority.svl_m


@pytest.mark.parametrize("seed", range(6))
def test_the_gauge_falls_steadily_for_a_driver_who_follows_it(seed):
    monitor, _, _ = random_line(random.Random(seed))
    front = speed = 0.0
    results = []
    while front < 3800:
        results.append(monitor.step(0, TrainState(front, front + 5, front - 5, speed, reference_m=3900)))
        speed += min(0.05, (results[-1].permitted_mps - speed) / 5)
        front += speed * 0.1
    assert {result.status for result in results} <= {"NoS", "IndS", "OvS"}
    assert results[-1].target_mps == 0
    for before, after in pairwise(results):
        assert after.permitted_mps <= after.sbi_mps or after.monitoring == "RSM"
        if before.source == after.source == after.target_source == before.target_source:
            assert after.permitted_mps <= before.permitted_mps + 0.5 * KMH
            assert after.target_distance_m <= before.target_distance_m
