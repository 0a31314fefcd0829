"""Curves and limits against a numerical integration that shares no code with them."""

import random
from dataclasses import replace
from itertools import pairwise
from math import inf, sqrt

import pytest

from obu_core.baseline.supervision import V3_4_0
from obu_core.national_values import NationalValues, PassengerKv
from obu_core.supervision.brake_model import BrakeModel
from obu_core.supervision.braking_distance import speed_for_emergency_distance, speed_for_service_distance
from obu_core.supervision.charts import sample_limits
from obu_core.supervision.fixed_locations import indication_at_mrsp
from obu_core.supervision.monitoring.from_pre_indication import PreIndicationMonitor
from obu_core.supervision.plan import Plan
from obu_core.supervision.targets import Kind, approach
from obu_core.supervision.values import TrainState
from obu_core.terms import KMH
from obu_core.track.values import (
    Area,
    Authority,
    Ceiling,
    Gradient,
    Inhibited,
    Inhibition,
    Restriction,
    Track,
)
from obu_core.train import Brakes, EmergencyStep, GammaModel, NormalService, SpecialBrake, TrainData

SURE = (1.0,) * 10
STEPPED = GammaModel(
    (EmergencyStep(0, 1.3, (0.8,) * 10, 0.9), EmergencyStep(30, 0.9, (0.9,) * 10, 0.8)),
    ((0, 0.8), (20, 0.6)),
    3,
    4,
)
TRAIN = TrainData(
    length_m=300,
    brake_percentage=None,
    brakes=Brakes(gamma=(STEPPED,), traction_cut_off_s=1.2, traction_cut_off_command=False),
)
NATIONAL = NationalValues(m_nvavadh=0.5)
SLOPES = ((0, 3800, 6), (3800, 4300, -18), (4300, 4700, 11), (4700, 9000, -4))
HILLS = Track(gradients=tuple(Gradient(*slope) for slope in SLOPES), reduced_adhesion=(Area(4000, 4200),))


def simple_train(*models, **fitted):
    """Brakes at 1 m/s2 after 2 s."""
    plain = GammaModel((EmergencyStep(0, 1, SURE, 1),), ((0, 1),), 2, 3)
    return TrainData(brake_percentage=None, brakes=Brakes(gamma=(plain, *models), **fitted))


def target_of(kind, track, train=TRAIN, national=NATIONAL):
    plan = Plan(train, national, track)
    return plan, next(plan.target(goal) for goal in plan.goals if goal.kind is kind)


def slope_mps2(front):
    lowest = min(per_mille for start, end, per_mille in SLOPES if start <= front and front - 300 < end)
    return 9.8 * lowest / (1150 if lowest > 0 else 1020)


def safe_mps2(speed, front):
    brake = 1.3 * 0.8 * 0.95 if speed <= 30 else 0.9 * 0.9 * 0.9
    return (min(brake, 0.7) if 4000 <= front <= 4500 else brake) + slope_mps2(front)


def expected_mps2(speed, front):
    return (0.8 if speed <= 20 else 0.6) + slope_mps2(front)


def integrate(deceleration, location, speed, to_speed):
    """Where a train has `to_speed` if it brakes through `speed` at `location`."""
    step = (to_speed - speed) / 4000
    for _ in range(4000):
        middle = speed + step / 2
        location -= middle * step / deceleration(middle, location)
        speed += step
    return location


def ebi(location, crossing, speed, error, acceleration):
    after_traction = speed + error + acceleration * 1.2
    at_braking = after_traction + min(acceleration, 0.4) * 1.8
    run = (speed + error + after_traction) / 2 * 1.2 + (after_traction + at_braking) / 2 * 1.8
    return integrate(safe_mps2, location, crossing, at_braking) - run


@pytest.mark.parametrize(("kmh", "error", "acceleration"), [(85, 0, 0), (120, 1.1, 0.3), (160, 1.4, 0.9)])
def test_limits_of_a_speed_decrease(kmh, error, acceleration):
    track = replace(HILLS, restrictions=(Restriction(5000, 6000, 80 * KMH, "curve"),))
    plan, target = target_of(Kind.MRSP, track)
    speed = kmh * KMH
    expected = ebi(5000, 87.5 * KMH, speed, error, acceleration)
    limits = target.limits(approach(speed, plan.model.timing(80 * KMH), error, acceleration))
    assert limits == pytest.approx([expected - speed * seconds for seconds in (13, 8, 6, 4, 0)], abs=1)
    assert target.curve.foot_m == pytest.approx(integrate(safe_mps2, 5000, 87.5 * KMH, 80 * KMH), abs=1)


@pytest.mark.parametrize("kmh", [20, 90, 160])
def test_limits_of_an_eoa_with_its_svl_further_on(kmh):
    plan = Plan(TRAIN, NATIONAL, replace(HILLS, authority=Authority(5000, 5180)))
    speed = kmh * KMH
    eoa, svl = (end.limits(approach(speed, plan.model.timing(0), 0.9, 0.5)) for end in plan.ends)
    assert eoa.sbi == pytest.approx(integrate(expected_mps2, 5000, 0, speed) - 4 * speed, abs=1)
    assert svl.ebi == pytest.approx(ebi(5180, 0, speed, 0.9, 0.5), abs=1)


def test_the_displayed_speed_is_the_train_speed_where_it_meets_the_limit():
    plan = Plan(TRAIN, NATIONAL, replace(HILLS, authority=Authority(5000, 5180)))
    run = approach(33, plan.model.timing(0), 0.9, 0.5)
    for end in plan.ends:
        limits = end.limits(run)
        assert end.displayed_mps(limits.permitted, run)[0] == pytest.approx(33)
        assert end.displayed_mps(limits.sbi, run)[1] == pytest.approx(33)


@pytest.mark.parametrize("seed", range(25))
def test_limits_keep_their_order_on_random_tracks(seed):
    rng = random.Random(seed)
    edges = [0, *sorted(rng.uniform(0, 12000) for _ in range(15)), 13000]
    track = Track(
        ceilings=(Ceiling(160 * KMH, "train"),),
        gradients=tuple(Gradient(start, end, rng.randint(-40, 40)) for start, end in pairwise(edges)),
        restrictions=tuple(
            Restriction(at, at + 500, rng.randrange(10, 160, 5) * KMH, "") for at in edges[1:-1:3]
        ),
        reduced_adhesion=(Area(edges[3], edges[6]),),
        authority=Authority(12000, 12000 + rng.uniform(0, 300)),
    )
    train = TrainData(
        rng.choice(["PASS 1", "FP 1", "FG 1"]), rng.uniform(20, 900), 160 * KMH, rng.randint(40, 220)
    )
    plan = Plan(train, NationalValues(q_nvguiperm=seed % 2 == 1), track)
    for target in map(plan.target, plan.goals):
        timing = plan.model.timing(target.goal.speed_mps)
        speeds = [target.goal.speed_mps + step for step in range(1, 30, 2)]
        rows = [target.limits(approach(speed, timing, 1, 0.3)) for speed in speeds]
        assert all(row.indication < row.permitted < row.warning < row.sbi < row.ebi for row in rows)
        assert all(faster.sbi < slower.sbi for slower, faster in pairwise(rows))
        meeting = indication_at_mrsp(plan, target)
        assert target.goal.location_m - plan.reach_m <= meeting.pre_indication_m(plan) <= meeting.location_m
    sampled = sample_limits(plan, range(0, 12000, 200))
    for permitted, warning, sbi, emergency in zip(
        *(sampled[name] for name in ("P", "W", "SBI2", "EBI")), strict=True
    ):
        assert permitted <= warning <= sbi <= emergency


def test_a_descent_too_steep_for_the_brakes_must_be_entered_slowly():
    steep = Track(gradients=(Gradient(4000, 4200, -153),), authority=Authority(5000, 5000))  # 1.47 m/s2
    curve = target_of(Kind.SVL, steep, simple_train())[1].curve
    entry = sqrt(2 * 1 * 600 - 2 * 0.47 * 400)
    assert [curve.speed_at(at) for at in (4000, 4400)] == pytest.approx([entry, entry])
    assert curve.speed_at(4950) == pytest.approx(10)


def test_the_default_gradient_counts_only_for_a_tsr_beyond_the_profile():
    slow = Restriction(5000, 6000, 0, "works")
    for kind, restriction, a in ((Kind.TSR, slow._replace(is_tsr=True), 0.51), (Kind.MRSP, slow, 1)):
        track = Track(restrictions=(restriction,), tsr_gradient_per_mille=-51)
        curve = target_of(kind, track, simple_train())[1].curve
        assert curve.location_at(10) - curve.location_at(20) == pytest.approx(300 / (2 * a))


@pytest.mark.parametrize(
    ("changes", "ebd_m", "sbd_m"),
    [
        ({}, 100, 100),
        ({"active_brakes": SpecialBrake.NONE}, 200, 200),
        ({"inhibitions": (Inhibition(4900, Inhibited.EDDY_CURRENT_EMERGENCY),)}, 150, 100),
        ({"inhibitions": (Inhibition(4900, Inhibited.EDDY_CURRENT_SERVICE),)}, 100, 150),
        ({"inhibitions": (Inhibition(4900, Inhibited.POWER),)}, 100, 100),
        ({"slippery_rail": True}, 200, 100),
        ({"slippery_rail": True, "additional_brake_active": False}, 200 / 0.7, 100),
    ],
)
def test_special_brakes_and_adhesion_shape_the_curves(changes, ebd_m, sbd_m):
    eddy = SpecialBrake.EDDY_CURRENT
    strong = GammaModel((EmergencyStep(0, 2, SURE, 1),), ((0, 2),), 2, 3, eddy)
    train = simple_train(strong, affect_emergency=eddy, affect_service=eddy, adhesion_independent_brake=True)
    eoa, svl = Plan(train, NATIONAL, Track(authority=Authority(5000, 5000), **changes)).ends
    assert [5000 - end.curve.location_at(20) for end in (svl, eoa)] == pytest.approx([ebd_m, sbd_m])


def test_the_guidance_curve_corrects_the_gradient_with_kn():
    train = simple_train(normal_service=NormalService(kn_downhill=((0, 5),)))
    track = Track(gradients=(Gradient(-inf, inf, -10.2),), authority=Authority(5000, 5000))
    guidance = target_of(Kind.EOA, track, train, NationalValues(q_nvguiperm=True))[1].guidance
    assert 5000 - guidance.location_at(20) == pytest.approx(200 / (0.55 - 0.098 + 0.051))


@pytest.mark.parametrize(("pivots", "kv"), [((0.9, 1.0), 1.0), ((0.5, 0.8), 0.6), ((0.726, 0.926), 0.8)])
def test_kv_of_a_passenger_train_lies_between_its_two_sets(pivots, kv):
    national = NationalValues(
        m_nvkvint_passenger=PassengerKv(((0, 1.0),), ((0, 0.6),), *pivots), m_nvkrint=((0, 1.0), (150, 0.5))
    )
    model = BrakeModel(TrainData(brake_percentage=100), national, SpecialBrake.ALL)
    assert model.safe(SpecialBrake.NONE)[0][1] == pytest.approx(0.826 * kv * 0.5)


def test_build_up_times_of_a_lambda_train_grow_for_a_target_speed_above_zero():
    model = BrakeModel(TrainData("FG 1", 1000, 100 * KMH, 70), NationalValues(), SpecialBrake.ALL)
    assert model.timing(0) == pytest.approx((0, 1.1 * 18.6, 31.7, 31.7, 0.8 * 31.7))
    assert model.timing(10) == pytest.approx([1.16 * seconds for seconds in model.timing(0)])


def test_an_ep_brake_shortens_the_service_build_up_of_a_lambda_train_while_active():
    ep = SpecialBrake.ELECTRO_PNEUMATIC
    train = TrainData(brakes=Brakes(lambda_service_build_up_s=((ep, 3.5),), affect_service=ep))
    times = [BrakeModel(train, NATIONAL, active).timing(0).bs1 for active in (ep, SpecialBrake.NONE)]
    assert times == pytest.approx([3.5, 6.4])


def test_the_mrsp_is_the_lowest_restriction_with_the_train_length_where_asked():
    restrictions = (
        Restriction(0, 3000, 30, "line"),
        Restriction(1000, 1500, 20, "curve", train_length_delay=True),
        Restriction(1200, 1300, 10, "works"),
        Restriction(3000, 4000, 30, "line"),
    )
    mrsp = Plan(TRAIN, NATIONAL, Track((Ceiling(40, "train"),), restrictions)).mrsp
    assert [(each.start_m, each.source) for each in mrsp.segments] == [
        *((-inf, "train"), (0, "line"), (1000, "curve"), (1200, "works")),
        *((1300, "curve"), (1800, "line"), (4000, "train")),
    ]


def test_the_lssma_is_the_lowest_speed_up_to_the_end_of_the_authority():
    restrictions = (Restriction(1000, 2000, 20, ""), Restriction(5000, 6000, 5, ""))
    plan = Plan(TRAIN, NATIONAL, Track((Ceiling(40, ""),), restrictions, authority=Authority(5000, 5000, 25)))
    assert [plan.lssma(at) for at in (1999, 2001)] == [20, 25]
    assert Plan(TRAIN, NATIONAL, Track(authority=Authority(5000, 5000))).lssma(0) == 0


def test_the_speed_for_a_permitted_braking_distance_is_rounded_down_to_5_kmh():
    train, exact = simple_train(), NationalValues(q_nvinhsmicperm=True)
    # v^2/2 + (2 + 1) v + 10 = 500 gives 102.4 km/h, less 7.5; with 3 s more it gives 93.2 km/h, less 5.5
    assert speed_for_emergency_distance(train, exact, 500, 0, 10, Track()) == pytest.approx(90 * KMH)
    assert speed_for_service_distance(train, exact, 500, 0, 10, Track()) == pytest.approx(85 * KMH)
    assert speed_for_emergency_distance(train, exact, 500, -25.5, 10, Track()) == pytest.approx(80 * KMH)
    assert speed_for_service_distance(train, exact, 12, 0, 10, Track()) == 0


def test_the_speed_for_a_permitted_braking_distance_heeds_failed_brakes_and_a_slippery_rail():
    shoe, exact = SpecialBrake.MAGNETIC_SHOE, NationalValues(q_nvinhsmicperm=True)
    strong = GammaModel((EmergencyStep(0, 2, SURE, 1),), ((0, 1),), 2, 3, shoe)
    train = simple_train(strong, affect_emergency=shoe)
    conditions = (Track(), Track(active_brakes=SpecialBrake.NONE), Track(slippery_rail=True))
    speeds = [speed_for_emergency_distance(train, exact, 500, 0, 10, each) / KMH for each in conditions]
    assert speeds == pytest.approx([130, 90, 75])  # v^2/2a + 3 v = 490 for a of 2, 1 and 0.7, less dV_ebi


@pytest.mark.parametrize(
    ("proposed", "speed", "limit_m"),
    [
        (Authority(5000, 5500), 20, 5000 - 200 - 20 * 12),
        (Authority(5000, 5500, release=11.0), 10, 5000 - 50 - 10 * 12),  # the release speed plays no part
        (Authority(5000, 5500, release=11.0), 0, 5000),
        (Authority(5000, 5000, 10.0), 10, 5000),
    ],
)
def test_a_shorter_authority_is_granted_up_to_its_indication_limit(proposed, speed, limit_m):
    plan = Plan(simple_train(), NATIONAL, Track((Ceiling(20, ""),), authority=proposed))
    states = [TrainState(at, at, at, speed) for at in (limit_m - 1, limit_m + 1)]
    assert [plan.is_before_indication(state) for state in states] == [True, False]


def test_locations_for_other_functions_follow_the_same_curves():
    plan = Plan(simple_train(), NATIONAL, Track((Ceiling(20, ""),), authority=Authority(5000, 5500)))
    state = TrainState(0, 0, 0, 10)
    assert plan.service_stop_limit_m(1000, state) == pytest.approx(1000 - 50 - 30)
    assert plan.service_permitted_limit_m(1000, state) == pytest.approx(1000 - 50 - 30 - 40)
    monitor = PreIndicationMonitor(V3_4_0)
    monitor.configure(plan.train, plan.national, plan.track)
    preindication = 5000 - 200 - 20 * (3 + 4 + 5 + 7)
    assert monitor.request_location(10) == pytest.approx((preindication - 10 * (20 + 4 * KMH), inf))
    reached = [monitor.reached_crossing_speed(10, TrainState(at, at, at, 0)) for at in (4879, 4881)]
    assert reached == [False, True]


def test_sampled_limits_agree_with_the_curves():
    plan = Plan(simple_train(), NATIONAL, Track((Ceiling(30, ""),), authority=Authority(5000, 5500)))
    sampled = sample_limits(plan, [0, 5000 - 200 - 20 * 7, 4800, 5000])
    assert sampled["P"][:2] == pytest.approx([30, 20], abs=0.01)
    assert sampled["SBD"] == [None, pytest.approx(sqrt(680), abs=0.01), pytest.approx(20, abs=0.01), 0]
    assert sampled["GUI"] == [None] * 4
