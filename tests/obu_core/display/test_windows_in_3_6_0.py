"""Radio data, and the other buttons, dialogues and status messages that 3.6.0 changes."""

from dataclasses import replace

import pytest

from dmi_app.world.actions import AddRbc, SetFault
from dmi_app.world.faults import Fault
from dmi_app.world.trackside.rbc import PHONE
from obu_core.interfaces import DisconnectRequest, Peer, RegisterRequest, TrainDataChanged
from tests.obu_core.bench import CALL_RBC, COUNTRY, RBC, train_in
from tests.obu_core.cab import (
    TRIP_ORDER,
    awake,
    close_desk,
    data_view,
    enabled,
    numbers_sent,
    seconds_until,
    until_answered,
    window,
)

OLD, NEW = "3.4.0", "3.6.0"
FAILED = "Radio network registration failed"
ALL_FOUR = {"contact_last_rbc", "use_short_number", "enter_rbc_data", "radio_network"}


def at_radio_data(level="L2", mode="FS", **configuration):
    bench = train_in(level, mode, baseline=NEW, **configuration)
    bench.select("main", "radio_data")
    return bench


def peers(bench):
    return [session.peer for session in bench.inspect().sessions]


def woken_without_network(baseline):
    """Level and position are still valid, so the RBC is called without a question."""
    bench = train_in("L2", "SB", baseline=baseline)
    bench.switch("powered", False)
    bench.switch("cold_movement", False)
    bench.do(SetFault(Fault.RADIO_LOST, True))
    bench.switch("powered")
    return bench


def test_the_radio_menu_has_the_name_of_its_baseline_and_only_the_new_one_has_a_button():
    for baseline, name in ((OLD, "rbc_contact"), (NEW, "radio_data")):
        bench = awake(baseline=baseline)
        bench.enter(level="Level 2")
        assert window(bench) == name and not bench.display.window.enabled("close")
    assert "radio_data" not in dict(at_main(OLD).display.window.buttons)
    assert "radio_data" in enabled(at_main(NEW))


def at_main(baseline):
    return train_in("L2", "SB", baseline=baseline)


@pytest.mark.parametrize(
    ("level", "mode", "offered"),
    [
        *(("L2", mode, ALL_FOUR) for mode in ("SB", "SR", "FS", "OS", "LS", "PT", "NL")),
        *((level, mode, {"radio_network"}) for level, mode in (("L1", "FS"), ("L0", "UN"), ("LNTC", "SN"))),
    ],
)
def test_radio_data_offers_the_network_in_every_level_and_the_rbc_in_level_2(level, mode, offered):
    bench = at_radio_data(level, mode)
    assert (window(bench), enabled(bench)) == ("radio_data", offered)
    bench.press("close")
    assert window(bench) == "main"


@pytest.mark.parametrize("mode", ["SH", "RV"])
def test_radio_data_is_not_offered_while_shunting_or_reversing(mode):
    assert "radio_data" not in enabled(train_in("L1", mode, baseline=NEW), "main")


def test_moving_off_stops_the_entry_of_rbc_data_and_disables_the_menu():
    bench = at_radio_data()
    bench.press("enter_rbc_data")
    bench.drive(10)
    bench.wait(2)
    assert (window(bench), enabled(bench)) == ("radio_data", set())
    assert "radio_data" not in enabled(bench, "main")


@pytest.mark.parametrize(("mode", "greeting", "clause"), [("SB", 157, "3.5.3.4 a"), ("FS", 129, "3.5.3.4 h")])
def test_the_driver_changes_to_another_rbc_at_a_standstill(mode, greeting, clause):
    bench, other = at_radio_data(mode=mode), Peer(COUNTRY, 2)
    bench.do(AddRbc(other))
    bench.press("enter_rbc_data")
    bench.enter(rbc_id=COUNTRY * 16384 + 2, rbc_phone=PHONE)
    assert (window(bench), bench.display.window.waiting) == ("main", True)
    until_answered(bench)
    assert bench.sent(156, RBC) and bench.sent(greeting, other) and clause in bench.clauses
    assert (peers(bench), data_view(bench)["rbc_id"]) == ([other], str(COUNTRY * 16384 + 2))


def test_a_call_from_inside_a_radio_hole_leaves_the_buttons_free():
    bench = train_in("L2", "FS", baseline=NEW)
    bench.radio(24, "packet: 68, D_TRACKCOND: 0, L_TRACKCOND: 500, M_TRACKCOND: radio hole")
    bench.select("main", "radio_data")
    bench.press("use_short_number")
    bench.wait(1)
    assert (window(bench), bench.display.window.waiting) == ("main", False)
    bench.select("override", "eoa")
    assert bench.mode == "SR"


def test_so_does_a_call_for_which_the_only_terminal_is_not_free():
    bench = train_in("L2", "FS", baseline=NEW, radio_sessions=1)
    bench.balise(f"packet: 131, D_RBCTR: 0, NID_C: {COUNTRY}, NID_RBC: 2, NID_RADIO: '2', Q_SLEEPSESSION: 0")
    for level in ("Level 1", "Level 2"):
        bench.select("main", "level")
        bench.enter(level=level)
    bench.wait(1)
    assert (len(peers(bench)), window(bench), bench.display.window.waiting) == (2, "main", False)


def test_contacting_the_last_rbc_keeps_its_session():
    bench = at_radio_data()
    bench.press("contact_last_rbc")
    assert (window(bench), bench.display.window.waiting, numbers_sent(bench)) == ("main", False, [])


@pytest.mark.parametrize("mode", ["SB", "FS"])
def test_the_short_number_may_lead_to_the_rbc_that_the_train_has_a_session_with(mode):
    bench = at_radio_data(mode=mode)
    bench.sim.radio.delay_ms = 900  # the new call would be answered before the old one has ended
    bench.press("use_short_number")
    assert seconds_until(bench, lambda: not bench.display.window.waiting) < 10
    assert (peers(bench), bench.display.symbols.radio) == ([RBC], "ST03")


@pytest.mark.parametrize("terminals", [1, 2])
def test_the_session_ends_before_the_networks_are_listed_and_the_rbc_becomes_invalid(terminals):
    bench = at_radio_data(radio_sessions=terminals)
    bench.wait(40)  # the order at power-up is long past
    bench.press("radio_network")
    assert (window(bench), bench.display.window.waiting, numbers_sent(bench)) == ("radio_data", True, [156])
    until_answered(bench)
    assert window(bench) == "radio_network" and DisconnectRequest(RBC) in bench.radio_out
    bench.enter(radio_network="20421")
    assert (window(bench), bench.display.window.waiting) == ("radio_data", True)
    until_answered(bench)
    assert (
        RegisterRequest(20421) in bench.radio_out and enabled(bench) == ALL_FOUR and FAILED not in bench.texts
    )
    bench.press("close")
    shown = data_view(bench)
    assert (shown["radio_network"], shown["rbc_id"]) == ("20421", "")


def test_a_network_that_does_not_answer_frees_the_driver_after_40_s():
    bench = at_radio_data()
    bench.press("radio_network")
    until_answered(bench)
    bench.do(SetFault(Fault.RADIO_LOST, True))
    bench.enter(radio_network="20421")
    assert seconds_until(bench, lambda: not bench.display.window.waiting) == pytest.approx(40, abs=0.2)
    assert window(bench) == "main" and FAILED in bench.texts
    bench.press("radio_data")
    assert enabled(bench) == {"radio_network"}
    bench.do(SetFault(Fault.RADIO_LOST, False))
    bench.wait(1)
    assert enabled(bench) == ALL_FOUR


def test_a_trip_does_not_bring_back_radio_data_that_the_driver_had_opened():
    bench = at_radio_data("L1")
    bench.balise(TRIP_ORDER)
    bench.acknowledge()
    assert (bench.mode, window(bench)) == ("PT", None)


@pytest.mark.parametrize(("baseline", "wait_s"), [(OLD, 0), (NEW, 30)])
def test_start_up_waits_for_the_registration_until_40_s_after_its_order(baseline, wait_s):
    bench = woken_without_network(baseline)
    bench.wait(10)
    bench.enter(driver_id="1")
    assert window(bench) == "main" and bool(enabled(bench)) == (wait_s == 0)
    assert seconds_until(bench, lambda: not bench.display.window.waiting) == pytest.approx(wait_s, abs=0.3)
    assert bench.texts == [FAILED] and not peers(bench)
    bench.press("driver_id")
    assert bench.texts == []


def test_start_up_calls_the_rbc_as_soon_as_the_registration_comes():
    bench = woken_without_network(NEW)
    bench.enter(driver_id="1")
    bench.wait(5)
    bench.do(SetFault(Fault.RADIO_LOST, False))
    until_answered(bench)
    assert bench.sent(157) and bench.texts == []


@pytest.mark.parametrize(("baseline", "clause"), [(OLD, "3.5.5.1 d"), (NEW, "5.4.3.2.2")])
def test_closing_the_desk_in_start_of_mission_ends_the_session(baseline, clause):
    bench = at_main(baseline)
    close_desk(bench)
    bench.wait(1)
    assert (numbers_sent(bench), peers(bench)) == ([156], []) and clause in bench.clauses


@pytest.mark.parametrize("mode", ["SR", "PT"])
@pytest.mark.parametrize("baseline", [OLD, NEW])
def test_start_needs_a_session_in_level_2(mode, baseline):
    bench = train_in("L2", mode, baseline=baseline)
    assert "start" in enabled(bench, "main")
    bench.radio(24, CALL_RBC.replace("Q_RBC: 1", "Q_RBC: 0"))
    bench.wait(1)
    assert not peers(bench) and ("start" in enabled(bench)) == (baseline == OLD)


@pytest.mark.parametrize("baseline", [OLD, NEW])
def test_override_needs_a_train_running_number(baseline):
    bench = awake(baseline=baseline)
    bench.enter(level="Level 2")
    bench.press("use_short_number")
    bench.select("main", "train_data")
    bench.enter()
    bench.enter(confirm="Yes")
    bench.press("close")
    assert ("eoa" in enabled(bench, "override")) == (baseline == OLD)
    bench.select("main", "train_running_number")
    bench.enter(train_running_number="1")
    until_answered(bench)
    assert "eoa" in enabled(bench, "override")


@pytest.mark.parametrize("baseline", [OLD, NEW])
def test_a_trip_ends_the_message_that_gave_the_reason_for_a_brake(baseline):
    bench = train_in("L1", "FS", baseline=baseline)
    bench.drive(30)
    bench.wait(8)
    bench.do(TrainDataChanged(replace(bench.inspect().train, length_m=300), needs_validation=True))
    assert "Train data changed" in bench.texts
    bench.balise(TRIP_ORDER)
    assert bench.mode == "TR" and ("Train data changed" in bench.texts) == (baseline == OLD)
