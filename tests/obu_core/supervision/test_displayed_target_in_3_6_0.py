"""The monitor against a brute-force reading of the clauses, on random tracks.

ETCS_DMI_SEEDS sets how many tracks are tried; `pytest -s` prints what they held.
"""

import os
import random
from collections import Counter

from dmi_app.world.train.vehicles import VEHICLES
from obu_core.baseline.supervision import V3_6_0
from obu_core.national_values import NationalValues
from obu_core.supervision.monitoring.from_indication import IndicationMonitor
from obu_core.supervision.release_speed import ReleaseWatch
from obu_core.supervision.targets import Kind
from obu_core.supervision.values import TrainState
from obu_core.terms import KMH
from obu_core.track.values import Authority, Ceiling, Gradient, Release, Restriction, Track
from tests.obu_core.supervision import mrdt_by_the_clause as clause

SEEDS = range(max(int(os.environ.get("ETCS_DMI_SEEDS", "0")), 36))


def random_track(rng, top_kmh):
    """Flights of speed decreases, mostly falling, with the end of the authority close behind the last."""
    restrictions, at_m = [], 3000.0
    for _ in range(2):
        at_m += rng.uniform(0, 2000)
        speeds = sorted(rng.choices(range(10, top_kmh, 5), k=rng.randint(2, 6)), reverse=True)
        gap_m = rng.choice([100, 300, 700])
        for kmh in speeds:
            at_m += rng.uniform(5, gap_m)
            end_m = at_m + rng.choice([30, 800])
            restrictions.append(Restriction(at_m, end_m, kmh * KMH, "curve", is_tsr=rng.random() < 0.3))
    eoa_m = at_m + rng.uniform(10, 600)
    if rng.random() < 0.3:
        authority = Authority(eoa_m, eoa_m, rng.randrange(10, top_kmh, 5) * KMH)
    else:
        release = rng.choice([None, None, 15 * KMH, *Release])
        authority = Authority(eoa_m, eoa_m + rng.choice([0, 50, 300]), release=release)
    slopes = [Gradient(at, at + 700, rng.randint(-25, 20)) for at in range(0, 14000, 700)]
    return Track(
        ceilings=(Ceiling(top_kmh * KMH, "train"),),
        restrictions=tuple(restrictions),
        gradients=tuple(slope for slope in slopes if rng.random() < 0.8),
        tsr_gradient_per_mille=rng.choice([None, None, -30]),
        authority=authority,
    )


def random_monitor(seed):
    rng, vehicle = random.Random(seed), list(VEHICLES.values())[seed % len(VEHICLES)]
    national = NationalValues(
        q_nvguiperm=rng.random() < 0.3,
        q_nvinhsmicperm=rng.random() < 0.3,
        q_nvsbtsmperm=rng.random() < 0.7,
        a_nvmaxredadh2=3.05,  # target information in CSM
        a_nvmaxredadh3=3.05,
    )
    monitor = IndicationMonitor(V3_6_0)
    monitor.configure(vehicle.data, national, random_track(rng, vehicle.max_kmh))
    return rng, monitor, vehicle.data.max_speed_mps


def as_seen(goal, plan):
    """EoA and SvL are one target to the driver."""
    return (plan.eoa_m, 0) if goal.kind is Kind.SVL else (goal.location_m, goal.speed_mps)


class Witness:
    """Follows Table 16 and 3.13.10.4.5 beside a monitor, up to release speed monitoring."""

    def __init__(self, monitor, seen):
        monitor.reset()
        self.monitor, self.plan, self.seen = monitor, monitor.plan, seen
        self.release, self.displayed, self.ever_displayed = ReleaseWatch(self.plan), None, set()

    def step(self, state):
        plan, before = self.plan, self.displayed
        self.monitor.has_news = False
        result = self.monitor.step(0, state)
        self.release.follow(state, plan.model.compensated_mps(state.speed_error_mps), 1.0)
        assert (result.monitoring == "RSM") == self.release.reached
        if self.release.reached:
            return result
        allowed = clause.may_be_displayed(plan, state, before, self.ever_displayed)
        if before not in clause.supervised(plan, state) and state.speed_mps < self.release.limits.permitted:
            self.seen["kept in CSM by the release speed"] += bool(allowed)
            allowed = []
        assert result.monitoring == ("TSM" if allowed else "CSM")
        if not allowed:
            self.displayed, self.ever_displayed = None, set()
            self.seen["in CSM"] += 1
            return result
        by_look = {as_seen(goal, plan): goal for goal in allowed}
        assert (result.target_location_m, result.target_mps) in by_look
        self.displayed = by_look[result.target_location_m, result.target_mps]
        is_new = before is None or as_seen(before, plan) != as_seen(self.displayed, plan)
        assert self.monitor.has_news == is_new
        look = as_seen(self.displayed, plan)
        self.ever_displayed |= {goal for goal in plan.goals if as_seen(goal, plan) == look}
        self._count(state, before, is_new)
        return result

    def _count(self, state, before, is_new):
        self.seen["in TSM"] += 1
        steps = clause.steps(self.plan, state)
        if is_new:
            self.seen[f"selected in step {min(len(steps[0]) - 1, 3)}"] += 1  # 3 or later
            self.seen["replaced"] += before in clause.supervised(self.plan, state)
        elif not steps:
            self.seen["stays with no target concerned"] += 1
        elif as_seen(steps[0][-1], self.plan) != as_seen(before, self.plan):
            self.seen["stays against an earlier one"] += 1


def state_at(at_m, speed_mps, doubt_m, acceleration_mps2):
    return TrainState(
        at_m, at_m + doubt_m, at_m - doubt_m, speed_mps, 0.3 + speed_mps / 99, acceleration_mps2
    )


def test_the_first_choice_is_that_of_the_clause_at_any_place_and_speed():
    seen = Counter()
    for seed in SEEDS:
        rng, monitor, top_mps = random_monitor(seed)
        plan = monitor.plan
        for _ in range(40):
            at_m = rng.choice(plan.goals).location_m - rng.uniform(0, rng.choice([200, 1500, 4000]))
            speed_mps = rng.choice([rng.uniform(0, top_mps + 3)] * 5 + [rng.choice(plan.goals).speed_mps])
            state = state_at(at_m, speed_mps, rng.uniform(0, 80), rng.uniform(-1, 1.2))
            witness = Witness(monitor, seen)
            result = witness.step(state)
            if result.monitoring == "CSM":
                ahead_m, goal = clause.first_indication(plan, state, witness.release.area)
                shown = result.target_location_m, result.target_mps
                assert shown == (as_seen(goal, plan) if goal else (None, None))
                assert result.indication_for == (shown if goal else None)
                assert not goal or abs(result.indication_m - clause.front_m(goal, state) - ahead_m) < 1e-6
    print(sorted(seen.items()))
    assert min(seen[f"selected in step {step}"] for step in range(4)) >= 5
    assert seen["kept in CSM by the release speed"]


def test_a_target_stays_displayed_as_the_clause_says_over_whole_drives():
    seen = Counter()
    for seed in SEEDS:
        rng, monitor, top_mps = random_monitor(seed)
        witness, at_m, speed_mps, acceleration = Witness(monitor, seen), 1000.0, top_mps * rng.random(), 0.0
        while at_m < monitor.plan.track.authority.eoa_m:
            result = witness.step(state_at(at_m, speed_mps, 10 + at_m / 200, acceleration))
            if result.monitoring == "RSM":
                break
            aim_mps = max(result.permitted_mps * rng.uniform(0.5, 1.5), 1)
            acceleration = min(max(aim_mps - speed_mps, -1.3), 1)
            speed_mps = max(speed_mps + 3 * acceleration, 0)
            at_m += rng.uniform(0, 3 * speed_mps + 30)
    print(sorted(seen.items()))
    kinds = ("replaced", "stays with no target concerned", "stays against an earlier one")
    assert min(seen[kind] for kind in kinds) >= 20


def test_between_its_renewals_the_marker_is_at_most_two_cells_out_and_names_the_right_target():
    checked = late = 0
    for seed in SEEDS[::7]:
        rng, monitor, top_mps = random_monitor(seed)
        plan, release = monitor.plan, ReleaseWatch(monitor.plan)
        at_m, speed_mps, acceleration, wanted = 0.0, top_mps * rng.uniform(0, 0.6), 0.0, 0.0
        for cycle in range(400):
            wanted = wanted if cycle % 50 else rng.uniform(-0.8, 1)
            acceleration += min(max(wanted - acceleration, -0.05), 0.05)
            speed_mps = min(max(speed_mps + acceleration / 10, 0), top_mps)
            at_m += speed_mps / 10
            state = state_at(at_m, speed_mps, 10, acceleration)
            result = monitor.step(0, state)
            if result.monitoring != "CSM":
                break
            release.follow(state, plan.model.compensated_mps(state.speed_error_mps), 1.0)
            ahead_m, goal = clause.first_indication(plan, state, release.area)
            assert (result.indication_m is None) == (goal is None)
            if goal:
                checked += 1
                cells = 2 / 60 * ahead_m
                assert abs(monitor.indication_marker_m(10) - at_m - ahead_m) <= cells
                assert result.target_mps <= speed_mps
                late += (result.target_location_m, result.target_mps) != as_seen(goal, plan)
    print(checked, "markers,", late, "for another target")
    assert checked > 1000 and late < checked / 200  # where two Indications lie within those cells
