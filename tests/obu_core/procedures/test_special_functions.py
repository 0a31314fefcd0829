"""RBC handover (3.15.1), cold movement (3.15.8) and the planning information (3.15.10)."""

import pytest

from dmi_app.world.actions import AddRbc, Answer, SetAnswer
from obu_core.interfaces import Peer
from tests.obu_core.bench import CALL_RBC, COUNTRY, RBC, level_order, mode_area, national_values
from tests.obu_core.trackside import (
    TSRS,
    authority,
    exact_train,
    give,
    on_track,
    run_to,
    stored,
    tsr,
)

ACCEPTING, NEXT = Peer(COUNTRY, 2), Peer(COUNTRY, 3)
BORDER = "packet: 131, D_RBCTR: 100, NID_C: 22, NID_RBC: 2, NID_RADIO: '2', Q_SLEEPSESSION: 0"
NEXT_BORDER = BORDER.replace("NID_RBC: 2", "NID_RBC: 3")


def handing_over(sessions):
    bench = exact_train("L2", radio_sessions=sessions)
    bench.do(AddRbc(ACCEPTING))
    give(bench, BORDER)
    bench.wait(3)
    return bench


def test_the_accepting_rbc_is_held_back_until_the_max_safe_front_end_is_reported_beyond_the_border():
    bench = handing_over(2)
    assert [each.number for each in bench.sent(peer=ACCEPTING)] == [155, 159, 129, 136]
    bench.radio(24, tsr(1), peer=ACCEPTING)
    run_to(bench, 85)
    assert not stored(bench, TSRS)
    run_to(bench, 87)
    bench.radio(24, tsr(2))
    assert stored(bench, TSRS) == ["40 km/h, number 1"]


def test_silence_counts_from_the_end_of_a_radio_hole_also_for_the_accepting_rbc():
    bench = handing_over(2)
    for peer in (RBC, ACCEPTING):
        bench.do(SetAnswer(peer, Answer.KEEP_ALIVE, False))
    hole = "packet: 68, D_TRACKCOND: 0, L_TRACKCOND: 75, M_TRACKCOND: 4"
    give(bench, hole, national_values("T_NVCONTACT: 6, M_NVCONTACT: 0"))
    run_to(bench, 75)
    left_ms = bench.sim.now_ms
    bench.until(lambda: bench.mode == "TR")
    assert "3.15.1.3.5" in bench.clauses
    assert bench.sim.now_ms - left_ms == pytest.approx(6000, abs=200)


def test_with_one_terminal_the_accepting_rbc_is_called_once_the_other_has_let_go():
    bench = handing_over(1)
    run_to(bench, 325)
    assert [each.packet(0)["D_LRBG"] for each in bench.sent(136, RBC)] == pytest.approx([87, 319], abs=1)
    assert not bench.sent(peer=ACCEPTING)
    give(bench, CALL_RBC.replace("Q_RBC: 1", "Q_RBC: 0"))
    bench.wait(4)
    assert [(each.peer, each.supervising) for each in bench.inspect().sessions] == [(ACCEPTING, True)]


@pytest.mark.parametrize("sessions", [1, 2])
def test_two_borders_within_one_train_length_leave_only_the_last_rbc_in_session(sessions):
    bench = handing_over(sessions)
    bench.do(AddRbc(NEXT))
    run_to(bench, 110)
    bench.balise(NEXT_BORDER)
    run_to(bench, 450)
    bench.stop()
    bench.wait(60)  # no RBC orders the termination
    assert [(each.peer, each.supervising) for each in bench.inspect().sessions] == [(NEXT, True)]


@pytest.mark.parametrize("unanswered", [Answer.CONNECTION, Answer.VERSION])
def test_a_new_order_ends_a_session_that_is_still_being_established(unanswered):
    bench = exact_train("L2")
    bench.do(AddRbc(ACCEPTING), AddRbc(NEXT), SetAnswer(ACCEPTING, unanswered, False))
    give(bench, BORDER)
    bench.wait(1.5)
    give(bench, NEXT_BORDER)
    bench.wait(3)
    assert [each.peer for each in bench.inspect().sessions] == [RBC, NEXT]
    assert bench.sent(159, NEXT)


def test_an_order_to_return_to_the_first_rbc_is_kept_while_that_one_still_supervises():
    bench = handing_over(1)
    run_to(bench, 110)
    bench.balise(BORDER.replace("NID_RBC: 2", "NID_RBC: 1"))
    assert stored(bench, "RBC transition") == [f"to {ACCEPTING}", f"to {RBC}"]


@pytest.mark.parametrize("sessions", [1, 2])
def test_leaving_level_2_in_the_middle_of_a_handover_leaves_no_session_behind(sessions):
    bench = handing_over(sessions)
    run_to(bench, 110)
    bench.balise(level_order("L1"))
    bench.until(lambda: not bench.inspect().sessions)


def test_an_order_outlasts_a_stretch_of_level_1_before_its_border():
    bench = handing_over(2)
    bench.balise(level_order("L1"))
    bench.balise(level_order("L2"))
    run_to(bench, 110)
    assert [each.peer for each in bench.inspect().sessions if each.supervising] == [ACCEPTING]


@pytest.mark.parametrize(("moved", "status"), [(False, 1), (True, 0), (None, 0)])
def test_the_position_is_valid_after_power_up_only_if_the_train_is_known_not_to_have_moved(moved, status):
    bench = exact_train("L2")
    bench.switch("powered", False)
    bench.switch("cold_movement", moved)
    bench.switch("powered")
    bench.wait(1)
    bench.enter(driver_id="1")
    if bench.display.window.id == "level":
        bench.enter(level="Level 2")
        bench.press("contact_last_rbc")
    bench.until(lambda: bench.sent(157), 10)
    assert bench.sent(157)[0]["Q_STATUS"] == status


def test_the_planning_information_ends_at_the_first_target_at_zero_speed():
    bench = exact_train("L2")
    give(bench, authority(3000, number=15), mode_area("OS", 1500, 100), tsr(1), tsr(2, 2000))
    changes = bench.display.planning.speeds
    assert [round(change.speed_kmh) for change in changes] == [160, 40, 160, 0]
    assert on_track(bench, changes[-1].location_m) == 1500
