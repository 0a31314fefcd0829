"""Override (5.8) and the limits of Staff Responsible (4.4.11)."""

import pytest

from obu_core.interfaces import LoopMessage
from obu_core.language import encode, loop_telegram
from tests.obu_core.bench import COUNTRY, level_order, national_values, packet, train_in
from tests.obu_core.cab import (
    STOP_IN_SR,
    TRIP_ORDER,
    enabled,
    location,
    override,
    permitted_kmh,
    proposed,
    seconds_until,
    window,
)


def is_over(bench):
    return lambda: bench.display.symbols.override is None


def limit_sr(bench, kmh, distance_m):
    bench.select("special", "sr_data")
    bench.enter(sr_speed=kmh, sr_distance=distance_m)


def test_override_leads_to_sr_at_its_own_speed_and_lasts_for_the_national_time():
    bench = train_in("L1", "FS")
    override(bench)
    assert (bench.mode, window(bench), permitted_kmh(bench), bench.inspect().authority) == (
        "SR",
        None,
        30,
        None,
    )
    assert seconds_until(bench, is_over(bench)) == pytest.approx(60, abs=0.2)
    assert permitted_kmh(bench) == 40


def test_selecting_it_again_starts_the_time_afresh():
    bench = train_in("L1", "SR")
    bench.balise(national_values("T_NVOVTRP: 10 s"))
    override(bench)
    bench.wait(8)
    override(bench)
    assert seconds_until(bench, is_over(bench)) == pytest.approx(10, abs=0.2)


def test_it_ends_after_the_national_distance():
    bench = train_in("L1", "SR")
    override(bench)
    bench.drive(28)
    bench.until(is_over(bench))
    assert location(bench).estimated_m == pytest.approx(200, abs=1.5)


def test_it_ends_when_the_min_safe_antenna_has_passed_the_former_end_of_authority():
    bench = train_in("L1", "FS", antenna_to_cab_a_m=10.0)
    bench.give_authority(length_m=50)
    end_m = bench.inspect().authority.end_m
    override(bench)
    bench.drive(28)
    bench.until(is_over(bench))
    assert location(bench).min_safe_m - 10 == pytest.approx(end_m + 0.4, abs=0.5)
    bench.wait(2)
    assert bench.mode == "SR"


def test_it_may_be_selected_up_to_the_national_speed():
    bench = train_in("L1", "FS")
    bench.balise(national_values("V_NVALLOWOVTRP: 15 km/h"))
    bench.drive(12)
    bench.wait(8)
    assert enabled(bench, "override") == {"eoa"}
    bench.drive(20)
    bench.wait(5)
    assert enabled(bench) == set()


def test_a_signal_at_stop_is_passed_and_its_stop_order_ends_the_override():
    bench = train_in("L1", "FS")
    override(bench)
    bench.balise(TRIP_ORDER, STOP_IN_SR)
    assert (bench.mode, bench.display.symbols.override) == ("SR", None)
    bench.balise(STOP_IN_SR)
    assert (bench.mode, bench.texts) == ("TR", ["SR stop order"])


@pytest.mark.parametrize("level", ["L1", "L2"])
def test_an_ma_ends_it(level):
    bench = train_in(level, "FS")
    override(bench)
    bench.give_authority()
    assert (bench.mode, bench.display.symbols.override) == ("FS", None)


def test_in_level_0_it_outlasts_an_ma_and_gives_sr_at_the_border():
    bench = train_in("L0", "UN")
    override(bench)
    assert (bench.mode, permitted_kmh(bench)) == ("UN", 30)
    bench.give_authority(level_order("L1"))
    assert (bench.mode, bench.display.symbols.override) == ("SR", "MO03")


def test_it_revokes_emergency_stops():
    bench = train_in("L2", "FS")
    bench.radio(15, NID_EM=1, Q_SCALE=1, D_REF=0, Q_DIR=1, D_EMERGENCYSTOP=100)
    assert "Emergency stop" in bench.texts
    override(bench)
    assert bench.texts == []


def test_the_drivers_limits_replace_the_national_ones_until_the_next_override():
    bench = train_in("L1", "SR")
    limit_sr(bench, 25, 900)
    assert (window(bench), permitted_kmh(bench)) == ("special", 25)
    bench.press("sr_data")
    assert proposed(bench) == {"sr_speed": "25", "sr_distance": "900"}
    bench.press("close")
    override(bench)
    bench.select("special", "sr_data")
    assert proposed(bench) == {"sr_speed": "40", "sr_distance": "100000"}


def test_the_sr_distance_is_a_target_and_passing_it_ends_an_override():
    bench = train_in("L1", "SR")
    limit_sr(bench, 40, 60)
    assert (bench.display.limits.target_kmh, bench.display.limits.monitoring != "CSM") == (0, True)
    override(bench)
    bench.drive(25)
    bench.until(is_over(bench))
    assert bench.mode == "SR" and location(bench).estimated_m == pytest.approx(60, abs=1.5)


def test_start_in_sr_asks_the_rbc_for_a_new_distance():
    bench = train_in("L2", "SR")
    limit_sr(bench, 40, 10)
    bench.select("main", "start")
    bench.wait(1)
    assert bench.sent(132) and (window(bench), bench.display.acknowledgement) == (None, None)
    assert bench.display.limits.target_kmh is None


def test_a_group_in_the_rbcs_list_may_be_passed_in_spite_of_its_stop_order():
    bench = train_in("L2", "SR")
    bench.radio(2, "packet: 63, groups: [{NID_BG: 50}]", Q_SCALE=1, D_SR=32767)
    bench.balise(STOP_IN_SR, number=50)
    assert bench.mode == "SR"
    bench.radio(2, Q_SCALE=1, D_SR=32767)
    bench.balise(number=51)
    assert bench.mode == "SR"
    bench.balise(STOP_IN_SR, number=50)
    assert bench.mode == "TR"


@pytest.mark.parametrize(("overriding", "distance"), [(False, "250"), (True, "100000")])
def test_a_loop_gives_the_sr_distance_from_the_lrbg_unless_the_override_is_active(overriding, distance):
    bench = train_in("L1", "SR")
    bench.balise("packet: 134, NID_LOOP: 9, D_LOOP: 0, L_LOOP: 300, Q_LOOPDIR: 1, Q_SSCODE: 0", number=50)
    if overriding:
        override(bench)
    given = packet("packet: 13, NID_BG: 90, references: [{NID_BG: 49, D_SR: 900}, {NID_BG: 50, D_SR: 250}]")
    bench.do(LoopMessage(encode(loop_telegram({"M_VERSION": 32, "NID_C": COUNTRY, "NID_LOOP": 9}, [given]))))
    bench.select("special", "sr_data")
    assert proposed(bench)["sr_distance"] == distance
