"""Target information, time to indication, set speed and the planning area of 3.6.0."""

import pickle
from itertools import groupby

import pytest

from obu_core.screen import Shown, Sound
from obu_core.terms import KMH
from tests.obu_core.bench import mode_area, national_values, train_in
from tests.obu_core.cab import seconds_until, speed_restriction

OLD, NEW = "3.4.0", "3.6.0"
TARGET_INFORMATION, TIME_TO_INDICATION = 61, 62
DANGER_POINT = "Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 20 km/h"


def on_slippery_rail(mode, code, length_m):
    """Towards an end of authority, or of the distance in SR, with the supervision limits toggled off."""
    bench = train_in("L1", mode, baseline=NEW)
    asked = ", ".join(f"A_NVMAXREDADH{n}: {code}" for n in (1, 2, 3))
    bench.balise(national_values(f"Q_NVDRIVER_ADHES: 1, {asked}"))
    bench.select("special", "adhesion")
    bench.enter(adhesion="Slippery rail")
    if mode == "SR":
        bench.press("sr_data")
        bench.enter(sr_distance=length_m)
    else:
        bench.give_authority(
            *([] if mode == "FS" else [mode_area(mode)]), length_m=length_m, fields=DANGER_POINT
        )
    bench.press("close")
    bench.drive(25)
    bench.wait(9)
    bench.forget()
    return bench


def running(kmh, *packets, baseline=NEW, **authority):
    bench = train_in("L1", "FS", baseline=baseline)
    bench.give_authority(*packets, **authority)
    bench.drive(kmh)
    bench.until(lambda: bench.display.speed_kmh > kmh - 1)
    return bench


def marked_kmh(bench):
    planning = bench.display.planning
    return None if planning.indication_for is None else planning.speeds[planning.indication_for].speed_kmh


@pytest.mark.parametrize(
    ("mode", "objects"),
    [
        ("FS", Shown(gauge=True, distance_bar=True, distance_number=True)),
        ("OS", Shown(permitted_hook=True, target_hook=True, distance_number=True)),
        ("SR", Shown(permitted_hook=True, target_hook=True, distance_number=True)),
        ("LS", Shown()),
    ],
)
def test_target_information_in_ceiling_speed_monitoring_has_no_release_speed(mode, objects):
    bench = on_slippery_rail(mode, TARGET_INFORMATION, 1500)
    if bench.display.limits_toggle:
        assert bench.display.limits.shown == Shown()
        bench.press("toggle_limits")
    limits = bench.display.limits
    assert (limits.monitoring, limits.shown, limits.target_kmh, limits.release_kmh) == (
        "CSM",
        objects,
        0,
        None,
    )


def test_without_the_national_value_only_the_gauge_is_shown_until_the_indication():
    bench = running(40, length_m=400, fields=DANGER_POINT)
    seen = set()
    bench.until(lambda: seen.add(bench.display.limits) or bench.display.limits.monitoring != "CSM")
    assert {(each.monitoring, each.shown, each.time_to_indication) for each in seen} == {
        ("CSM", Shown(gauge=True), None),
        ("TSM", Shown(gauge=True, release_number=True, distance_bar=True, distance_number=True), None),
    }


def test_the_time_to_indication_grows_in_ten_steps_of_1_4_s_and_sounds_once():
    bench, sizes = on_slippery_rail("FS", TIME_TO_INDICATION, 400), []
    while bench.display.limits.monitoring == "CSM":
        sizes.append((bench.display.limits.time_to_indication, bench.sounds.count(Sound.INFO)))
        bench.step()
    steps = [(size, len(list(cycles))) for size, cycles in groupby(sizes)]
    assert [size for size, _ in steps] == [(None, 0), *((n, 1) for n in range(1, 11))]
    assert all(13 <= cycles <= 15 for _, cycles in steps[1:])
    assert bench.display.limits.time_to_indication is None


@pytest.mark.parametrize(("mode", "is_shown"), [("OS", True), ("SR", True), ("LS", False)])
def test_outside_full_supervision_the_time_to_indication_needs_the_toggle(mode, is_shown):
    bench = on_slippery_rail(mode, TIME_TO_INDICATION, 400)
    ahead = pickle.loads(pickle.dumps(bench))
    bench.wait(seconds_until(ahead, lambda: ahead.display.limits.monitoring != "CSM") - 5)
    assert bench.display.limits.time_to_indication is None and Sound.INFO not in bench.sounds
    bench.press("toggle_limits")
    expected = (7, [Sound.INFO]) if is_shown else (None, [])
    assert (bench.display.limits.time_to_indication, bench.sounds) == expected


@pytest.mark.parametrize("baseline", [OLD, NEW])
@pytest.mark.parametrize(("level", "mode"), [("L1", "SB"), ("L1", "SH"), ("L1", "FS"), ("LNTC", "SN")])
def test_the_set_speed_is_shown_while_the_train_gives_one(level, mode, baseline):
    bench = train_in(level, mode, baseline=baseline)
    train = bench.sim.train
    assert bench.display.set_speed_kmh is None
    train.set_signals(train.signals._replace(set_speed_mps=85 * KMH))
    bench.step()
    assert bench.display.set_speed_kmh == (85 if baseline == NEW else None)


@pytest.mark.parametrize("baseline", [OLD, NEW])
def test_on_sight_has_a_planning_area_while_it_is_toggled_on(baseline):
    bench = train_in("L1", "OS", baseline=baseline)
    assert bench.display.planning is None
    bench.press("toggle_limits")
    planning = bench.display.planning
    assert (planning and [each.speed_kmh for each in planning.speeds]) == (
        [30, 0] if baseline == NEW else None
    )
    bench.press("toggle_limits")
    assert bench.display.planning is None


def test_the_start_of_a_mode_area_is_planned_as_the_end_of_authority():
    bench = running(10, mode_area("OS", start_m=800))
    assert bench.display.planning.speeds[-1] == (pytest.approx(800, abs=20), 0) and marked_kmh(bench) == 0


def test_the_marker_moves_with_the_speed_and_names_the_first_target_that_is_slower_than_the_train():
    bench = running(30, speed_restriction(start_m=1200, kmh=40))
    before = bench.display.planning
    assert marked_kmh(bench) == 0 and before.indication_m > 1200
    bench.drive(80)
    bench.until(lambda: bench.display.speed_kmh > 60)
    plannings = []
    for _ in range(20):
        bench.step()
        plannings.append(bench.display.planning)
    places = [each.indication_m for each in plannings]
    assert marked_kmh(bench) == 40 and places == sorted(set(places), reverse=True) and places[0] < 1200
    assert len({id(each.speeds) for each in plannings}) < 5  # the rest is not built again in each cycle
    bench.until(lambda: bench.display.limits.monitoring == "TSM")
    assert (bench.display.planning.indication_m, marked_kmh(bench)) == (None, None)


def test_the_marker_reaches_the_front_when_target_speed_monitoring_begins():
    bench, ahead_m = running(50, speed_restriction(start_m=900, kmh=20)), []
    while bench.display.limits.monitoring == "CSM":
        ahead_m.append(bench.display.planning.indication_m - bench.display.front_m)
        bench.step()
    assert ahead_m[0] > 100 and ahead_m[-1] == pytest.approx(0.7, abs=1.5)


def test_a_limit_of_authority_is_marked_only_for_a_train_that_is_faster():
    bench = train_in("L1", "FS", baseline=NEW)
    bench.balise("packet: 12, V_MAIN: 160 km/h, V_LOA: 20 km/h, T_LOA: 1023, L_ENDSECTION: 2000")
    assert (bench.display.planning.indication_m, marked_kmh(bench)) == (None, None)
    bench.drive(30)
    bench.wait(12)
    assert marked_kmh(bench) == 20
