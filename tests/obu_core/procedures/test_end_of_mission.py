"""End of mission (5.5), change of cab (5.12), slave engines (5.14) and power-off (4.11)."""

import pytest

from obu_core.interfaces import ConnectRequest
from tests.obu_core.bench import RBC, level_order, national_values, train_in
from tests.obu_core.cab import (
    close_desk,
    data_view,
    enabled,
    location,
    numbers_sent,
    open_desk,
    proposed,
    reported,
    seconds_until,
    speed_restriction,
    text,
    validate_train_data,
    window,
    withhold,
)


def power_cycle(bench, cold_movement):
    bench.switch("powered", False)
    assert bench.commands.emergency_brake and not bench.display.lit
    bench.switch("cold_movement", cold_movement)
    bench.switch("powered")
    bench.wait(1)


@pytest.mark.parametrize("mode", ["FS", "LS", "OS", "SR", "NL", "PT", "RV"])
def test_closing_the_desk_reports_the_end_of_mission_and_the_rbc_ends_the_session(mode):
    bench = train_in("L2", mode)
    close_desk(bench)
    bench.wait(2)
    assert numbers_sent(bench) == [150, 156]
    assert (bench.mode, bench.inspect().mission, bench.inspect().sessions) == ("SB", False, ())


def test_an_unanswered_end_of_mission_is_repeated_three_times_and_the_next_driver_waits():
    bench = train_in("L2", "FS")
    withhold(bench, "end_of_mission")
    close_desk(bench)
    open_desk(bench)
    assert (window(bench), bench.display.window.waiting) == ("main", True)
    assert seconds_until(bench, lambda: window(bench) == "driver_id") == pytest.approx(60, abs=1)
    assert numbers_sent(bench) == [150] * 4 + [156]


def test_no_session_is_opened_to_report_the_end_of_mission():
    bench = train_in("L2", "SR")
    bench.sim.radio.rbcs[RBC].order_termination()
    bench.wait(2)
    close_desk(bench)
    bench.wait(2)
    assert not any(isinstance(request, ConnectRequest) for request in bench.radio_out)


def test_the_other_cab_knows_the_position_from_its_own_front_end():
    bench = train_in("L1", "SR", antenna_to_cab_a_m=5.0, antenna_to_cab_b_m=15.0)
    bench.drive(30)
    bench.wait(10)
    bench.stop()
    before = location(bench)
    open_desk(bench, "B")
    bench.wait(0.2)
    after = location(bench)
    assert (bench.mode, window(bench), after.lrbg, after.orientation) == ("SB", "driver_id", before.lrbg, -1)
    assert after.lrbg_m - after.estimated_m == pytest.approx(before.estimated_m - before.lrbg_m - 20)
    bench.enter()
    assert window(bench) == "main" and "start" not in enabled(bench)


def test_the_other_cab_reports_a_valid_position_in_the_opposite_orientation():
    bench = train_in("L2", "FS")
    close_desk(bench)
    bench.wait(2)
    open_desk(bench, "B")
    bench.enter()
    bench.until(lambda: bench.sent(157))
    (end,), (start,) = bench.sent(150), bench.sent(157)
    assert (end.packet(0)["Q_DIRLRBG"], start.packet(0)["Q_DIRLRBG"], start["Q_STATUS"]) == (1, 0, 1)


def test_a_sleeping_engine_reports_both_its_mode_changes_and_is_never_braked():
    bench = train_in("L2", "FS")
    close_desk(bench)
    bench.wait(2)
    bench.switch("sleeping")
    bench.drive(60)
    bench.wait(10)
    bench.switch("sleeping", False)
    assert (bench.mode, bench.display.lit, any(bench.commands)) == ("SL", False, False)
    bench.stop()
    assert reported(bench) == [("SL", "L2"), ("SB", "L2")]


def test_a_non_leading_engine_that_leads_again_starts_a_new_mission():
    bench = train_in("L1", "NL")
    bench.switch("non_leading", False)
    assert (bench.mode, window(bench)) == ("SB", "driver_id")


def test_without_cold_movement_level_position_and_rbc_stay_valid():
    bench = train_in("L2", "FS")
    power_cycle(bench, False)
    assert proposed(bench) == {"driver_id": ""} and not bench.commands.emergency_brake
    bench.enter(driver_id="1")
    bench.until(lambda: bench.sent(157))
    assert bench.sent(157)[0]["Q_STATUS"] == 1
    view = data_view(bench)
    assert (view["length"], view["train_running_number"]) == ("", "")


@pytest.mark.parametrize("cold_movement", [True, None])
def test_with_cold_movement_or_no_detector_the_level_is_asked_for_and_the_position_lost(cold_movement):
    bench = train_in("L1", "SR")
    bench.balise(level_order("L1"))
    power_cycle(bench, cold_movement)
    bench.enter(driver_id="1")
    assert proposed(bench) == {"level": "Level 1"} and bench.display.symbols.level is None
    assert all(choice.enabled for choice in bench.display.window.fields[0].choices)
    bench.enter()
    validate_train_data(bench)
    bench.enter(train_running_number="1")
    bench.press("start")
    assert location(bench).lrbg is not None
    bench.acknowledge()
    assert location(bench).lrbg is None


def test_national_values_and_the_language_outlast_the_power_but_track_data_do_not():
    bench = train_in("L1", "FS")
    bench.balise(national_values("D_NVROLL: 7"), speed_restriction())
    bench.select("settings", "language")
    bench.enter(language="Deutsch")
    power_cycle(bench, True)
    held = bench.inspect()
    assert (held.national_values.d_nvroll, bench.display.settings.language) == (7, "de")
    assert held.authority is None and "Temporary speed restrictions" not in held.stored


def test_a_non_leading_engine_does_not_brake_for_an_unacknowledged_text():
    bench = train_in("L1", "NL")
    bench.balise(text("Call us", confirm=2).replace("T_TEXTDISPLAY: 1023", "T_TEXTDISPLAY: 1"))
    bench.wait(3)
    assert bench.display.acknowledgement == "text" and not any(bench.commands)
