"""On Sight, Limited Supervision and Shunting ordered by a mode profile (5.7, 5.9, 5.19)."""

import pytest

from tests.obu_core.bench import level_order, mode_area, train_in
from tests.obu_core.cab import asked, braking, location, permitted_kmh, seconds_until

TO_ACKNOWLEDGE = {"OS": "MO08", "LS": "MO22", "SH": "MO02"}
every_mode = pytest.mark.parametrize("mode", TO_ACKNOWLEDGE)


def several(*areas):
    return "packet: 80, areas: [" + ", ".join(f"{{{a.removeprefix('packet: 80, ')}}}" for a in areas) + "]"


@every_mode
def test_an_area_at_the_train_is_entered_at_once_and_brakes_after_5_s_until_acknowledged(mode):
    bench = train_in("L1", "FS")
    bench.give_authority(mode_area(mode))
    assert (bench.mode, asked(bench)) == (mode, TO_ACKNOWLEDGE[mode])
    assert seconds_until(bench, lambda: bench.commands.service_brake) == 5
    bench.forget()
    bench.press("acknowledge")
    assert (asked(bench), braking(bench), bench.sounds) == (None, False, [])


@every_mode
def test_an_area_ahead_is_a_stop_until_the_driver_acknowledges_it_inside_the_window(mode):
    bench = train_in("L1", "FS")
    bench.give_authority(mode_area(mode, 300, acknowledgement_m=250))
    assert bench.display.planning.speeds[-1] == pytest.approx((300, 0), abs=0.1)
    bench.drive(28)
    bench.until(lambda: asked(bench))
    assert bench.mode == "FS" and location(bench).estimated_m == pytest.approx(50.4, abs=0.5)
    bench.press("acknowledge")
    bench.wait(8)
    assert (bench.mode, asked(bench), braking(bench), bench.display.limits.target_kmh) == (
        mode,
        None,
        False,
        None,
    )


def test_the_driver_is_asked_only_below_the_areas_speed_and_then_stays_asked():
    bench = train_in("L1", "FS")
    bench.drive(40)
    bench.wait(12)
    bench.give_authority(mode_area("OS", 1000, acknowledgement_m=1000))
    bench.wait(1)
    assert asked(bench) is None
    bench.drive(25)
    bench.until(lambda: asked(bench))
    assert 29 < bench.display.speed_kmh <= 30
    bench.drive(40)
    bench.wait(8)
    assert asked(bench) == "MO08" and bench.display.speed_kmh > 35


def test_the_max_safe_front_enters_the_area_and_the_min_safe_front_leaves_it():
    bench = train_in("L1", "FS")
    bench.give_authority(mode_area("OS", 100, 50))
    bench.drive(12)
    bench.until(lambda: bench.mode == "OS")
    assert location(bench).max_safe_m == pytest.approx(100.2, abs=0.25)
    bench.acknowledge()
    bench.until(lambda: bench.mode == "FS")
    assert location(bench).min_safe_m == pytest.approx(150.2, abs=0.25)


@pytest.mark.parametrize("mode", ["OS", "LS"])
def test_the_same_profile_again_needs_no_second_acknowledgement_and_an_ma_without_it_gives_fs(mode):
    bench = train_in("L2", mode)
    bench.give_authority(mode_area(mode))
    assert (bench.mode, asked(bench)) == (mode, None)
    bench.give_authority()
    assert bench.mode == "FS"


def test_an_ma_without_the_area_takes_the_request_back():
    bench = train_in("L2", "FS")
    bench.give_authority(mode_area("OS", 100, acknowledgement_m=200))
    assert asked(bench) == "MO08"
    bench.give_authority()
    assert (bench.mode, asked(bench)) == ("FS", None)


def test_one_area_leads_straight_into_the_next_with_its_own_speed():
    bench = train_in("L1", "OS")
    bench.give_authority(several(mode_area("OS", 0, 80), mode_area("LS", 80).replace("127", "60 km/h")))
    bench.drive(12)
    bench.until(lambda: bench.mode != "OS")
    assert (bench.mode, asked(bench), permitted_kmh(bench)) == ("LS", "MO22", 60)


@every_mode
def test_from_a_national_system_level_and_mode_are_acknowledged_one_after_the_other(mode):
    bench = train_in("LNTC", "SN")
    bench.give_authority(level_order("L1"), mode_area(mode))
    assert (bench.mode, asked(bench)) == (mode, "LE11" if mode != "SH" else "MO02")
    bench.press("acknowledge")
    bench.wait(1)
    assert asked(bench) == (TO_ACKNOWLEDGE[mode] if mode != "SH" else None)


def test_a_trip_takes_the_request_and_its_brake_away():
    bench = train_in("L2", "FS")
    bench.give_authority(mode_area("OS"))
    bench.wait(5)
    bench.radio(16, NID_EM=1)
    assert asked(bench) == "MO05"
    bench.press("acknowledge")
    bench.wait(2)
    assert (bench.mode, asked(bench), braking(bench)) == ("PT", None, False)
