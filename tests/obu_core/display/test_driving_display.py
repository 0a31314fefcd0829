"""The gauge, the target distance, the planning area (3.15.10) and the sounds of supervision."""

from itertools import pairwise

import pytest

from dmi_app.world.actions import SetLever
from dmi_app.world.driver.governor import FollowLimits
from obu_core.screen import Shown
from tests.obu_core.bench import description, mode_area, train_in
from tests.obu_core.cab import (
    braking,
    location,
    override,
    permitted_kmh,
    speed_restriction,
    validate_train_data,
)

DANGER_POINT = "Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 20 km/h"


def planned_stop_m(bench):
    stop = bench.display.planning.speeds[-1]
    assert stop == (bench.display.planning.end_m, 0)
    return stop.location_m - bench.display.front_m


def next_change(bench):
    return next(each for each in bench.display.planning.speeds if each.location_m > bench.display.front_m)


def limited_to_60(mode):
    bench = train_in("L1", mode)
    validate_train_data(bench, max_speed=60)
    return bench


def test_there_is_no_gauge_and_no_planning_before_there_is_an_ma():
    bench = train_in("L1", "SB")
    assert (bench.display.limits, bench.display.planning) == (None, None)
    bench.press("start")
    bench.acknowledge()
    assert (bench.display.limits.shown, bench.display.planning) == (Shown(), None)
    bench.give_authority()
    assert bench.display.limits.shown == Shown(gauge=True) and bench.display.planning


@pytest.mark.parametrize("margin", ["", DANGER_POINT], ids=["SvL at the EoA", "danger point"])
def test_bar_gauge_and_planning_agree_on_the_stop_and_follow_an_extension_together(margin):
    bench = train_in("L2", "FS")
    bench.give_authority(length_m=900, fields=margin)
    bench.do(FollowLimits())
    bench.wait(25)
    permitted = []
    for length_m in (900, 1200):
        bench.give_authority(length_m=length_m, fields=margin)
        limits, where = bench.display.limits, location(bench)
        expected_m = length_m - (where.estimated_m if margin else where.max_safe_m)
        assert limits.shown.gauge and limits.shown.distance_bar and limits.target_kmh == 0
        assert limits.target_distance_m == pytest.approx(expected_m, abs=0.1)
        assert planned_stop_m(bench) == pytest.approx(expected_m, abs=0.6)
        permitted.append(limits.permitted_kmh)
    assert permitted[1] > permitted[0] + 10


def test_the_gauge_never_vanishes_and_sinks_steadily_on_the_way_to_the_stop():
    bench = train_in("L1", "FS")
    bench.give_authority(length_m=600, fields=DANGER_POINT)
    bench.do(FollowLimits())
    bench.wait(25)
    seen = []
    while bench.display.speed_kmh and len(seen) < 2000:
        seen.append(bench.display.limits)
        bench.step()
    assert all(limits.shown.gauge and limits.shown.distance_bar for limits in seen)
    permitted = [limits.permitted_kmh for limits in seen if limits[:2] == ("TSM", "IndS")]
    assert all(later < earlier + 0.1 for earlier, later in pairwise(permitted)) and permitted[0] > 40
    assert (seen[-1].monitoring, seen[-1].release_kmh, bench.mode) == ("RSM", 20, "FS")


def test_the_planning_area_shows_a_restriction_where_it_will_take_and_lose_effect():
    bench = train_in("L1", "FS")
    bench.give_authority(speed_restriction(start_m=100, length_m=50, kmh=40))
    bench.drive(30)
    bench.until(lambda: bench.display.front_m > 80)
    assert next_change(bench) == pytest.approx((100 - 13.6, 40), abs=0.6)
    bench.until(lambda: bench.display.front_m > 140)
    ahead = next_change(bench)
    assert ahead == pytest.approx((150 + 14.8, 160), abs=0.6)
    bench.until(lambda: permitted_kmh(bench) > 40)
    assert bench.display.front_m == pytest.approx(ahead.location_m, abs=2)


def test_the_planning_area_ends_at_a_limit_of_authority():
    bench = train_in("L2", "FS")
    bench.radio(3, "packet: 15, V_LOA: 60 km/h, T_LOA: 1023, L_ENDSECTION: 2000", *description())
    planning = bench.display.planning
    assert planning.end_m == pytest.approx(2000 - 12, abs=0.1)
    assert (planning.speeds[-1], planning.slopes[-1].end_m) == ((planning.end_m, 60), planning.end_m)


def test_the_marker_stands_where_target_speed_monitoring_begins_and_pre_indication_sounds_once():
    bench = limited_to_60("FS")
    bench.give_authority(length_m=900)
    bench.forget()
    bench.drive(58)
    bench.until(lambda: bench.display.limits.monitoring == "PIM")
    marker_m = bench.display.planning.indication_m
    assert bench.sounds == ["info"]
    bench.until(lambda: bench.display.limits.monitoring == "TSM")
    assert bench.display.front_m == pytest.approx(marker_m, abs=4)
    assert (bench.sounds, bench.display.planning.indication_m) == (["info"], None)


def test_pre_indication_sounds_again_when_an_extension_leads_back_to_it():
    bench = limited_to_60("FS")
    bench.give_authority(length_m=900)
    to_marker_m = 900 - bench.display.planning.indication_m
    bench.give_authority(length_m=round(to_marker_m) - 50)
    assert bench.display.limits.monitoring == "TSM"
    bench.forget()
    bench.give_authority(length_m=round(to_marker_m) + 50)
    assert (bench.display.limits.monitoring, bench.sounds) == ("PIM", ["info"])


def test_pre_indication_is_silent_in_limited_supervision():
    bench = limited_to_60("LS")
    bench.give_authority(mode_area("LS"), length_m=900)
    bench.forget()
    bench.drive(58)
    bench.until(lambda: bench.display.limits.monitoring == "PIM")
    assert bench.sounds == []


def test_above_a_ceiling_overspeed_is_silent_the_warning_lasts_and_the_release_sounds():
    bench = train_in("L1", "SR")
    bench.drive(60)
    bench.until(lambda: bench.display.limits.status == "OvS")
    assert not bench.display.warning_sound
    bench.until(lambda: bench.display.limits.status == "WaS")
    assert bench.display.warning_sound
    bench.until(lambda: braking(bench))
    assert (bench.display.warning_sound, bench.display.symbols.brake, bench.sounds) == (False, "ST01", [])
    bench.do(SetLever(0))
    bench.until(lambda: not braking(bench))
    assert bench.sounds == ["info"]


def test_overspeed_towards_a_target_sounds_once():
    bench = train_in("L1", "FS")
    bench.give_authority(length_m=500)
    bench.drive(50)
    bench.until(lambda: bench.display.limits.status == "WaS")
    assert bench.sounds.count("overspeed") == 1


@pytest.mark.parametrize(
    ("mode", "shown"),
    [
        ("OS", {"permitted_hook", "target_hook", "release_number", "distance_number"}),
        ("SR", {"permitted_hook", "target_hook", "distance_number"}),
        ("SH", {"permitted_hook"}),
    ],
)
def test_limits_are_shown_on_request(mode, shown):
    bench = train_in("L1", mode)
    if mode == "OS":
        bench.give_authority(mode_area("OS"), length_m=60, fields=DANGER_POINT)
    elif mode == "SR":
        bench.select("special", "sr_data")
        bench.enter(sr_distance=60)
    assert bench.display.limits.shown == Shown()
    bench.press("toggle_limits")
    assert bench.display.limits.shown == Shown(**dict.fromkeys(shown, True))


def test_the_request_for_limits_ends_with_the_mode():
    bench = train_in("L1", "OS")
    bench.press("toggle_limits")
    override(bench)
    assert bench.display.limits.shown == Shown()


@pytest.mark.parametrize("mode", ["FS", "OS"])
def test_entering_is_shown_until_the_whole_train_is_on_described_track(mode):
    bench = train_in("L1", mode)
    assert bench.texts == [f"Entering {mode}"]
    bench.drive(29)
    bench.until(lambda: not bench.texts)
    assert location(bench).min_safe_m == pytest.approx(200.4, abs=0.5)


def test_the_first_ma_on_a_slow_line_begins_in_ceiling_speed_monitoring():
    bench = train_in("L2", "SR")
    bench.radio(3, "packet: 15, V_LOA: 0, T_LOA: 1023, L_ENDSECTION: 1780", *description(kmh=80))
    assert (bench.mode, bench.display.limits.monitoring, permitted_kmh(bench)) == ("FS", "CSM", 80)
