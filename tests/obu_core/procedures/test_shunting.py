"""Shunting selected by the driver (5.6), its limits (4.4.8), and passive shunting (4.4.20)."""

import pytest

from tests.obu_core.bench import CALL_RBC, COUNTRY, level_order, mode_area, train_in
from tests.obu_core.cab import (
    STOP_IN_SH,
    any_train_in,
    asked,
    braking,
    close_desk,
    data_view,
    enabled,
    numbers_sent,
    open_desk,
    override,
    permitted_kmh,
    reported,
    seconds_until,
    window,
    withhold,
)

ONLY_GROUP_50 = "packet: 49, groups: [{NID_BG: 50}]"


def asking_in_vain(mode="FS"):
    bench = train_in("L2", mode)
    withhold(bench, "shunting")
    bench.select("main", "shunting")
    return bench


@pytest.mark.parametrize("mode", ["SB", "FS", "SR", "UN", "SN", "PT"])
def test_without_an_rbc_shunting_begins_at_once_and_needs_no_acknowledgement(mode):
    bench = any_train_in(mode)
    bench.select("main", "shunting")
    assert (bench.display.symbols.mode, window(bench), asked(bench)) == ("MO01", None, None)
    assert (permitted_kmh(bench), bench.inspect().mission, bench.inspect().train) == (30, False, None)


@pytest.mark.parametrize(("mode", "numbers"), [("FS", [130, 150, 156]), ("SB", [130, 136, 156])])
def test_granted_shunting_ends_a_mission_or_else_is_reported(mode, numbers):
    bench = train_in("L2", mode)
    bench.select("main", "shunting")
    assert bench.mode == mode and bench.display.window.waiting
    bench.wait(3)
    assert (bench.mode, window(bench), numbers_sent(bench)) == ("SH", None, numbers)


def test_a_refusal_is_shown_until_the_next_button_of_the_main_window():
    bench = asking_in_vain()
    bench.radio(27)
    bench.wait(35)
    assert bench.mode == "FS" and "SH refused" in bench.texts and "shunting" in enabled(bench)
    bench.press("driver_id")
    assert "SH refused" not in bench.texts


def test_a_refusal_goes_in_a_mode_that_does_not_show_it():
    bench = asking_in_vain()
    bench.radio(27)
    bench.radio(16, NID_EM=1)
    assert bench.texts == ["Emergency stop"]


def test_an_unanswered_request_is_repeated_three_times_and_then_ends_the_session():
    bench = asking_in_vain()
    assert seconds_until(bench, lambda: "SH request failed" in bench.texts) == pytest.approx(60, abs=0.5)
    assert numbers_sent(bench) == [130] * 4 + [156] and not bench.display.window.waiting


def test_an_authorisation_that_answers_no_request_is_rejected():
    bench = train_in("L2", "FS")
    bench.radio(28)
    assert bench.mode == "FS" and "5.6.2.2 S050" in bench.clauses


def test_the_next_driver_is_not_told_of_a_request_that_ended_with_the_desk():
    bench = asking_in_vain("SB")
    close_desk(bench)
    bench.wait(2)
    open_desk(bench)
    assert bench.texts == []


def test_the_report_of_shunting_is_repeated_until_the_train_ends_the_session_itself():
    bench = train_in("L2", "SB")
    withhold(bench, "end_of_mission")
    bench.select("main", "shunting")
    bench.until(lambda: bench.sent(156))
    assert reported(bench) == [("SH", "L2")] * 4


def test_only_the_balise_groups_that_the_rbc_lists_may_be_passed():
    bench = asking_in_vain()
    bench.radio(28, ONLY_GROUP_50)
    bench.balise(number=50)
    assert bench.mode == "SH"
    bench.balise(number=51)
    assert (bench.mode, bench.texts) == ("TR", ["SH stop order"])


def test_a_shunting_area_brings_its_own_speed_and_list():
    bench = train_in("L1", "FS")
    bench.give_authority(mode_area("SH").replace("127", "15 km/h"), ONLY_GROUP_50)
    assert (bench.mode, asked(bench), permitted_kmh(bench)) == ("SH", "MO02", 15)
    bench.balise(number=51)
    assert bench.mode == "TR"


def test_shunting_selected_by_the_driver_drops_the_list_of_an_area_ahead():
    bench = train_in("L1", "FS")
    bench.give_authority(mode_area("SH", 1000).replace("127", "15 km/h"), ONLY_GROUP_50)
    bench.select("main", "shunting")
    bench.balise(number=51)
    assert (bench.mode, permitted_kmh(bench)) == ("SH", 30)


def test_the_override_covers_one_stop_order_and_not_the_next():
    bench = train_in("L1", "SH")
    override(bench)
    bench.balise(STOP_IN_SH)
    assert (bench.mode, bench.display.symbols.override) == ("SH", None)
    bench.balise(STOP_IN_SH)
    assert bench.mode == "TR"


def test_a_proceed_aspect_is_rejected_in_shunting_and_so_leaves_the_override_active():
    bench = train_in("L1", "SH")
    override(bench)
    bench.give_authority()
    bench.balise(STOP_IN_SH)
    assert bench.mode == "SH"


def test_shunting_may_go_both_ways():
    bench = train_in("L1", "SH")
    bench.drive(-20)
    bench.wait(10)
    assert bench.sim.train.front_m < -10 and not braking(bench)


def test_a_level_order_waits_for_the_end_of_shunting():
    bench = train_in("L1", "SH")
    bench.balise(level_order("L3"))
    bench.balise(level_order("L2"))
    bench.balise(level_order("L0", 100))
    assert (bench.sim.core.level, bench.display.symbols.announcement) == ("L1", None)
    bench.select("main", "exit_shunting")
    assert (bench.mode, bench.sim.core.level, window(bench)) == ("SB", "L2", "driver_id")


def test_an_order_to_call_the_rbc_only_stores_its_number():
    bench = train_in("L1", "SH")
    bench.balise(CALL_RBC)
    bench.wait(2)
    assert not bench.radio_out and data_view(bench)["rbc_id"] == str(COUNTRY * 16384 + 1)


def test_maintain_shunting_lasts_for_one_change_of_cab():
    bench = train_in("L1", "PS")
    assert not bench.display.lit
    open_desk(bench, "B")
    assert (bench.mode, window(bench), asked(bench)) == ("SH", None, None)
    close_desk(bench)
    assert bench.mode == "SB"
