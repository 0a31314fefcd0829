"""Functions that last stop in the modes and levels where they are not active, and only there (4.5.2.1)."""

import pytest

from tests.obu_core.bench import CALL_RBC, level_order, mode_area
from tests.obu_core.cab import STOP_IN_SR, close_desk, override, withhold
from tests.obu_core.trackside import TSRS, exact_train, give, run_to, stored, tsr

EVERY_2_S = "packet: 57, T_MAR: 254, T_TIMEOUTRQST: 1023, T_CYCRQST: 2"
START, NEAR_THE_END, TRACK_FREE = 1, 2, 16  # Q_MARQSTREASON


def reasons_from_now(bench):
    bench.forget()
    bench.wait(4.5)
    return {request["Q_MARQSTREASON"] for request in bench.sent(132)}


def asking(mode):
    bench = exact_train("L2", mode)
    withhold(bench, "ma_request")
    give(bench, EVERY_2_S)
    if mode != "FS":
        bench.select("main", "start")
    return bench


def told_that_the_track_is_free():
    bench = exact_train()
    give(bench, CALL_RBC, level_order("L2", 30))
    bench.wait(3)
    bench.radio(24, EVERY_2_S)
    return bench


@pytest.mark.parametrize("leave", [lambda bench: bench.radio(16, NID_EM=1), override], ids=["TR", "SR"])
def test_requests_near_the_end_of_authority_end_with_the_authority(leave):
    bench = asking("FS")
    assert reasons_from_now(bench) == {NEAR_THE_END}
    leave(bench)
    assert reasons_from_now(bench) == set()


@pytest.mark.parametrize(
    ("mode", "leave"), [("SR", lambda bench: bench.balise(STOP_IN_SR)), ("PT", close_desk)], ids=["TR", "SB"]
)
def test_requests_after_start_end_with_a_trip_or_the_desk(mode, leave):
    bench = asking(mode)
    withhold(bench, "end_of_mission")
    assert reasons_from_now(bench) == {START}
    leave(bench)
    assert reasons_from_now(bench) == set()


def test_requests_for_a_free_track_outlast_a_change_of_mode_in_level_1():
    bench = told_that_the_track_is_free()
    bench.give_authority(mode_area("OS", 40, acknowledgement_m=100), "packet: 90, NID_BG: 77")
    bench.acknowledge()
    assert (bench.mode, reasons_from_now(bench)) == ("OS", {TRACK_FREE})


def test_requests_for_a_free_track_end_at_the_level_2_border():
    bench = told_that_the_track_is_free()
    give(bench, "packet: 90, NID_BG: 77")
    run_to(bench, 35)
    assert (bench.sim.core.level, reasons_from_now(bench)) == ("L2", {NEAR_THE_END})


def test_restrictions_from_balises_are_inhibited_only_once_there_is_an_authority():
    bench = exact_train("L2", "SR")
    give(bench, "packet: 64")
    bench.balise(tsr(1))
    bench.give_authority()
    bench.balise(tsr(2))
    assert stored(bench, TSRS) == ["40 km/h, number 1"]
