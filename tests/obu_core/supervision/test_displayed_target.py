"""In target speed monitoring every target counts, announced or not (3.13.10.4.2, 3.13.10.4.4)."""

import random
from dataclasses import replace

import pytest

from obu_core.supervision.targets import approach
from obu_core.supervision.values import TrainState
from obu_core.track.values import Authority, Ceiling, Gradient, Restriction, Track
from tests.obu_core.supervision.test_monitor import TO_EOA, TO_SLOW, Run

# The EoA is announced at 40 m/s, in rear of both curves; the second curve only from 4530 m.
TWO_CURVES = Track(
    ceilings=(Ceiling(40, "line speed"),),
    restrictions=(Restriction(4100, 4600, 10, "first curve"), Restriction(4700, 5500, 10, "second curve")),
    authority=Authority(5000, 5100, release=5.0),
)


def test_a_speed_decrease_is_displayed_before_its_own_pre_indication_if_it_is_the_most_restrictive():
    result = Run(TWO_CURVES).step(4450, 10)
    assert (result.target_source, result.target_mps, result.release_mps) == ("second curve", 10, None)


@pytest.mark.parametrize(("track", "speed"), [(TO_SLOW, 11), (TO_EOA, 10)])
def test_a_target_that_is_given_again_with_another_rounding_keeps_the_indication(track, speed):
    run = Run(track)
    assert [run.at(4650, 20), run.at(4650, speed)] == ["TSM IndS"] * 2
    moved = tuple(each._replace(start_m=each.start_m + 0.4) for each in track.restrictions)
    authority = track.authority and track.authority._replace(eoa_m=5000.4)
    run.give(replace(track, restrictions=moved, authority=authority))
    assert run.at(4650, speed) == "TSM IndS"


def crowded_line(rng):
    starts = [rng.uniform(500, 6000) for _ in range(12)]
    end_m, steep_m = rng.uniform(4000, 6500), rng.uniform(1000, 5000)
    return Track(
        ceilings=(Ceiling(40, "line speed"),),
        restrictions=tuple(
            Restriction(
                at, at + rng.uniform(50, 400), rng.choice([10, 10, 20, 30]), f"{at}", is_tsr=at > 3000
            )
            for at in starts
        ),
        gradients=(Gradient(steep_m, steep_m + 600, rng.choice([-140, -20, 20])),),
        tsr_gradient_per_mille=rng.choice([None, None, -40]),
        authority=Authority(end_m, end_m + rng.choice([0, 200]), rng.choice([0, 0, 15])),
    )


@pytest.mark.parametrize("seed", range(30))
def test_the_display_is_that_of_the_lowest_permitted_speed_among_all_targets(seed):
    rng = random.Random(seed)
    run = Run(crowded_line(rng))
    plan, compared = run.monitor.plan, 0
    for at in range(0, int(plan.track.authority.eoa_m), 25):
        speed = rng.uniform(0, 40)
        result, state = run.step(at, speed, 5), TrainState(at, at + 5, at - 5, speed)
        if result.monitoring == "CSM":
            continue
        speeds = []
        for target in map(plan.target, plan.goals_ahead(state.max_safe_m)):
            steady = approach(speed, plan.model.timing(target.goal.speed_mps), 0, 0)
            permitted, sbi = target.displayed_mps(target.front_m(state), steady)
            speeds.append((permitted, max(sbi, target.floor.sbi), target.goal))
        lowest = min(permitted for permitted, _, _ in speeds)
        displayed = [goal.location_m for permitted, _, goal in speeds if permitted == lowest]
        assert result.target_location_m in displayed
        assert result.permitted_mps == min(lowest, plan.mrsp.lowest(at - 5, at + 5).speed_mps)
        assert result.sbi_mps <= min(sbi for _, sbi, _ in speeds)
        compared += 1
    assert compared > 20
