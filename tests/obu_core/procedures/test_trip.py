"""Trip and Post Trip (5.11, 4.4.13, 4.4.14)."""

import pytest

from dmi_app.world.actions import SetLever
from tests.obu_core.bench import level_order, mode_area, national_values, train_in
from tests.obu_core.cab import (
    STOP_IN_SH,
    TRIP_ORDER,
    asked,
    braking,
    close_desk,
    enabled,
    open_desk,
    override,
    reported,
    seconds_until,
    withhold,
)


def test_a_trip_stops_a_train_under_full_power_and_is_acknowledged_at_a_standstill():
    bench = train_in("L1", "FS")
    bench.drive(60)
    bench.wait(15)
    bench.do(SetLever(1))
    bench.balise(TRIP_ORDER)
    assert (bench.display.symbols.mode, bench.display.symbols.brake) == ("MO04", "ST01")
    assert bench.texts == ["Unauthorized passing of EOA / LOA"] and bench.display.limits is None
    for _ in range(200):
        if asked(bench):
            break
        assert bench.commands.emergency_brake and bench.display.speed_kmh > 0
        bench.press("acknowledge")
    assert (asked(bench), bench.sim.train.speed_mps, bench.commands.emergency_brake) == ("MO05", 0, True)
    bench.press("acknowledge")
    assert (bench.display.symbols.mode, braking(bench), bench.texts) == ("MO06", False, [])


def test_with_the_desk_closed_the_trip_stays_and_cannot_be_acknowledged():
    bench = train_in("L1", "TR")
    close_desk(bench)
    bench.press("acknowledge")
    assert (bench.mode, bench.display.lit, bench.commands.emergency_brake) == ("TR", False, True)
    open_desk(bench)
    assert asked(bench) == "MO05" and bench.texts == ["Unauthorized passing of EOA / LOA"]


def test_a_level_0_border_passed_while_tripped_leads_to_unfitted():
    bench = train_in("L1", "TR")
    bench.balise(level_order("L0"))
    bench.acknowledge()
    assert bench.mode == "UN"


def test_in_level_1_start_proposes_sr():
    bench = train_in("L1", "PT")
    bench.select("main", "start")
    assert asked(bench) == "MO10"


def test_start_and_shunting_wait_until_every_emergency_stop_is_revoked():
    bench = train_in("L2", "FS")
    bench.radio(15, NID_EM=2, Q_SCALE=1, D_REF=0, Q_DIR=1, D_EMERGENCYSTOP=100)
    bench.radio(16, NID_EM=1)
    bench.acknowledge()
    bench.wait(1)
    bench.radio(18, NID_EM=1)
    assert (enabled(bench, "main"), bench.texts) == (set(), ["Emergency stop"])
    bench.radio(18, NID_EM=2)
    assert (enabled(bench), bench.texts) == ({"start", "shunting"}, [])
    assert reported(bench) == [("TR", "L2"), ("PT", "L2")]


def test_without_recognition_the_report_is_repeated_the_session_ends_and_override_remains():
    bench = train_in("L2", "TR")
    withhold(bench, "trip")
    bench.acknowledge()
    assert seconds_until(bench, lambda: bench.sent(156)) == pytest.approx(60, abs=0.2)
    assert reported(bench) == [("PT", "L2")] * 4
    override(bench)
    assert bench.mode == "SR"


def test_an_on_sight_ma_in_post_trip_is_acknowledged_first():
    bench = train_in("L2", "PT")
    bench.give_authority(mode_area("OS"))
    assert (bench.mode, asked(bench)) == ("PT", "MO08")


def test_a_movement_tripped_in_shunting_gets_no_authority_without_train_data():
    bench = train_in("L2", "SH")
    bench.wait(2)
    bench.balise(STOP_IN_SH)
    bench.acknowledge()
    bench.wait(3)
    bench.give_authority()
    bench.radio(2, Q_SCALE=1, D_SR=500)
    assert (bench.mode, asked(bench)) == ("PT", None)
    assert bench.clauses.count("4.4.9.1.1, 5.11.2.2 S140") == 2


def test_a_trip_is_not_left_in_the_cycle_in_which_the_train_starts_to_move():
    bench = train_in("L1", "TR")
    bench.until(lambda: asked(bench))
    bench.sim.train.speed_mps = 1.0
    bench.press("acknowledge")
    assert bench.mode == "TR"
    bench.acknowledge()
    assert bench.mode == "PT"


def test_post_trip_allows_the_national_distance_backwards_and_then_no_metre_more():
    bench = train_in("L1", "FS")
    bench.balise(national_values("D_NVPOTRP: 30"), TRIP_ORDER)
    bench.acknowledge()
    bench.drive(-10)
    bench.until(lambda: braking(bench))
    assert bench.sim.train.front_m == pytest.approx(-30, abs=0.5)
    assert bench.commands[:2] == (True, False) and bench.texts == ["Runaway movement"]
    bench.stop()
    bench.acknowledge()
    assert not braking(bench)
    stopped_m = bench.sim.train.front_m
    bench.drive(-10)
    bench.until(lambda: braking(bench))
    assert stopped_m - bench.sim.train.front_m < 0.1


def test_post_trip_allows_no_movement_forwards():
    bench = train_in("L1", "PT")
    bench.drive(10)
    bench.until(lambda: braking(bench))
    assert bench.sim.train.front_m == pytest.approx(2.1, abs=0.2)


def test_a_national_trip_carried_over_the_border_names_its_system():
    bench = train_in("LNTC", "SN")
    bench.switch("national_trip")
    bench.give_authority(level_order("L1"))
    assert (bench.mode, bench.texts) == ("TR", ["ATB brake demand"])
    bench.acknowledge()
    bench.acknowledge()
    assert (bench.mode, bench.texts) == ("PT", [])
