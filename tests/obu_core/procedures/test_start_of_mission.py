"""Start of mission (5.4) and its sequence of windows (DMI 11.7.2)."""

import pytest

from dmi_app.world.actions import AddRbc, DropConnection, Fault, SetAnswer, SetFault
from dmi_app.world.trackside.rbc import Answer
from obu_core.controls import Button
from obu_core.interfaces import SHORT_NUMBER, ConnectRequest, Peer, RegisterRequest
from tests.obu_core.bench import COUNTRY, RBC, Bench, level_order, mode_area, train_in
from tests.obu_core.cab import (
    asked,
    awake,
    call_rbc,
    close_desk,
    data_view,
    enabled,
    location,
    numbers_sent,
    open_desk,
    override,
    proposed,
    speed_restriction,
    until_answered,
    validate_train_data,
    window,
    withhold,
)


def at_rbc_contact(**configuration):
    bench = awake(**configuration)
    bench.enter(level="Level 2")
    return bench


def calls(bench):
    return [request for request in bench.radio_out if isinstance(request, ConnectRequest)]


def woken_after_moving_cold():
    bench = train_in("L2", "FS")
    bench.switch("powered", False)
    bench.switch("cold_movement")
    bench.switch("powered")
    bench.wait(1)
    withhold(bench, "start_of_mission")
    bench.enter(driver_id="1")
    bench.enter()
    bench.press("contact_last_rbc")
    bench.until(lambda: bench.sent(157))
    return bench


@pytest.mark.parametrize(
    ("level", "symbol", "mode"),
    [
        ("L0", "MO17", "UN"),
        ("LNTC", "MO20", "SN"),
        ("L1", "MO10", "SR"),
        ("L2", "MO10", "SR"),
        ("L3", "MO10", "SR"),
    ],
)
def test_start_proposes_the_mode_of_the_level_and_one_touch_begins_the_mission(level, symbol, mode):
    bench = train_in(level, "SB")
    bench.press("start")
    bench.until(lambda: asked(bench))
    assert (asked(bench), window(bench), bench.mode, bench.inspect().mission) == (symbol, None, "SB", False)
    bench.press("acknowledge")
    assert (asked(bench), bench.mode, bench.inspect().mission) == (None, mode, True)


def test_start_is_enabled_only_between_the_last_entry_and_the_mission():
    bench = awake()
    bench.enter(level="Level 1")
    assert "start" not in enabled(bench, "main")
    bench.press("train_data")
    bench.enter()
    bench.press("close", "start")
    assert "start" not in enabled(bench) and asked(bench) is None
    validate_train_data(bench)
    assert window(bench) == "train_running_number"
    bench.press("close")
    assert "start" not in enabled(bench)
    bench.press("train_running_number")
    bench.enter(train_running_number="7")
    assert "start" in enabled(bench)
    bench.press("start")
    bench.acknowledge()
    assert "start" not in enabled(bench, "main")


def test_the_first_windows_cannot_be_closed_but_lead_to_settings_and_the_running_number():
    bench = Bench()
    open_desk(bench)
    bench.press("close")
    assert (window(bench), enabled(bench)) == ("driver_id", {"train_running_number", "settings"})
    bench.press("settings")
    assert "set_vbc" in enabled(bench)
    bench.press("close", "train_running_number")
    bench.enter(train_running_number="12")
    bench.enter(driver_id="a1")
    bench.press("close")
    assert (window(bench), bench.display.symbols.level) == ("level", None)
    bench.enter(level="Level 1")
    validate_train_data(bench)
    assert window(bench) == "main" and "start" in enabled(bench)


def test_level_2_reports_an_unknown_position_and_waits_to_be_accepted():
    bench = at_rbc_contact()
    assert enabled(bench) == {"use_short_number", "enter_rbc_data", "radio_network"}
    call_rbc(bench)
    assert (window(bench), bench.display.window.waiting, enabled(bench)) == ("main", True, set())
    assert not bench.display.window.enabled(Button.CLOSE)
    until_answered(bench)
    assert numbers_sent(bench) == [155, 159, 157] and bench.sent(157)[0]["Q_STATUS"] == 2
    assert bench.display.symbols.radio == "ST03"


def test_the_main_window_waits_until_the_rbc_acknowledges_the_train_data():
    bench = train_in("L2", "SB")
    withhold(bench, "train_data")
    validate_train_data(bench)
    bench.wait(3)
    assert bench.display.window.waiting and numbers_sent(bench) == [129]
    bench.radio(8)
    assert "start" in enabled(bench)


def test_the_train_data_are_sent_once_the_running_number_is_entered():
    bench = at_rbc_contact()
    call_rbc(bench)
    validate_train_data(bench)
    assert not bench.sent(129)
    bench.enter(train_running_number="7")
    assert len(bench.sent(129)) == 1 and bench.display.window.waiting


def test_the_short_number_stores_the_rbc_that_answers():
    bench = at_rbc_contact()
    bench.press("use_short_number")
    until_answered(bench)
    view = data_view(bench)
    assert (view["rbc_id"], view["rbc_phone"]) == (str(COUNTRY * 16384 + 1), SHORT_NUMBER)


def test_after_three_failed_calls_the_mission_starts_in_sr_and_calls_again():
    bench = at_rbc_contact()
    withhold(bench, "connection")
    call_rbc(bench)
    until_answered(bench)
    assert (len(calls(bench)), bench.display.symbols.radio) == (3, "ST04")
    assert "shunting" not in enabled(bench)
    validate_train_data(bench)
    bench.enter(train_running_number="7")
    bench.do(SetAnswer(RBC, Answer.CONNECTION, True))
    bench.select("main", "start")
    bench.acknowledge()
    bench.wait(3)
    assert bench.mode == "SR" and {155, 129, 136} <= set(numbers_sent(bench))


def test_an_rbc_of_a_later_version_is_told_so_and_the_driver_too():
    bench = at_rbc_contact()
    bench.do(AddRbc(Peer(COUNTRY, 2), 48))
    bench.press("enter_rbc_data")
    bench.enter(rbc_id=COUNTRY * 16384 + 2, rbc_phone="1")
    until_answered(bench)
    assert numbers_sent(bench) == [155, 154, 156] and bench.texts == ["Trackside not compatible"]
    assert "level" in enabled(bench, "main")


@pytest.mark.parametrize(("answer", "known"), [(43, True), (41, False), (40, False)])
def test_an_invalid_position_survives_only_if_the_rbc_confirms_it(answer, known):
    bench = woken_after_moving_cold()
    assert bench.sent(157)[0]["Q_STATUS"] == 0 and bench.display.window.waiting
    bench.radio(answer)
    assert not bench.display.window.waiting and (location(bench).lrbg is not None) == known


@pytest.mark.parametrize("next_step", [lambda bench: bench.press("driver_id"), close_desk])
def test_a_rejected_train_ends_the_session_and_says_so_until_the_driver_goes_on(next_step):
    bench = woken_after_moving_cold()
    bench.radio(40)
    bench.wait(40)
    assert bench.texts == ["Train is rejected"] and bench.sent(156) and not bench.inspect().sessions
    next_step(bench)
    open_desk(bench)
    assert bench.texts == []


@pytest.mark.parametrize("mode", ["OS", "LS", "SH"])
def test_an_ma_with_a_mode_profile_is_acknowledged_before_the_mode_changes(mode):
    bench = train_in("L2", "SB")
    withhold(bench, "ma_request")
    bench.press("start")
    assert bench.display.window.waiting and bench.sent(132)[0]["Q_MARQSTREASON"] == 1
    bench.give_authority(mode_area(mode))
    bench.wait(6)
    assert (bench.mode, window(bench), bench.commands.service_brake) == ("SB", None, False)
    bench.press("acknowledge")
    assert (bench.mode, asked(bench)) == (mode, None)


def test_a_session_that_ends_while_waiting_for_an_ma_leads_back_to_the_main_window():
    bench = train_in("L2", "SB")
    withhold(bench, "ma_request")
    bench.press("start")
    bench.sim.radio.rbcs[RBC].order_termination()
    bench.wait(2)
    assert window(bench) == "main" and "start" in enabled(bench)


def test_override_starts_a_mission_without_the_rbc():
    bench = train_in("L2", "SB")
    override(bench)
    assert (bench.mode, bench.display.symbols.override) == ("SR", "MO03")


def test_choosing_the_level_again_makes_it_invalid_until_it_is_entered():
    bench = train_in("L2", "SB")
    bench.press("level", "close")
    assert (enabled(bench), bench.display.symbols.level) == ({"level"}, None)
    bench.press("level")
    bench.enter()
    assert window(bench) == "rbc_contact" and "contact_last_rbc" in enabled(bench)


@pytest.mark.parametrize("terminals", [1, 2])
def test_another_radio_network_is_registered_with_even_during_a_session(terminals):
    bench = train_in("L2", "SB", radio_sessions=terminals)
    bench.press("level")
    bench.enter()
    bench.press("radio_network")
    bench.enter(radio_network="20421")
    assert (window(bench), bench.display.window.waiting) == ("rbc_contact", True)
    until_answered(bench)
    assert RegisterRequest(20421) in bench.radio_out
    assert enabled(bench) == {"use_short_number", "enter_rbc_data", "radio_network"}


def test_without_a_radio_network_the_driver_is_told_and_no_call_is_made():
    bench = train_in("L2", "FS")
    bench.switch("powered", False)
    bench.switch("cold_movement", False)
    bench.do(SetFault(Fault.RADIO_LOST, True))
    bench.switch("powered")
    bench.enter(driver_id="1")
    assert (window(bench), bench.texts, calls(bench)) == ("main", ["Radio network registration failed"], [])


def test_a_level_order_takes_back_the_mode_proposed_for_the_former_level():
    bench = train_in("L0", "SB")
    bench.press("start")
    assert asked(bench) == "MO17"
    bench.balise(level_order("L1"))
    bench.press("acknowledge")
    assert bench.mode == "SB"
    bench.select("main", "start")
    assert asked(bench) == "MO10"


def test_closing_the_desk_ends_the_session_and_drops_what_was_gathered():
    bench = train_in("L2", "SB")
    bench.radio(24, speed_restriction())
    assert "Temporary speed restrictions" in bench.inspect().stored
    close_desk(bench)
    bench.wait(2)
    assert numbers_sent(bench) == [156] and not bench.display.lit
    assert "Temporary speed restrictions" not in bench.inspect().stored and bench.inspect().train is None
    open_desk(bench)
    assert proposed(bench) == {"driver_id": "1234"}


def test_an_ma_takes_the_place_of_a_proposed_sr():
    bench = train_in("L2", "SB")
    bench.press("start")
    bench.until(lambda: asked(bench) == "MO10")
    bench.give_authority(mode_area("OS"))
    assert asked(bench) == "MO08"


def test_on_sight_is_no_longer_offered_in_level_0():
    bench = train_in("L2", "SB")
    bench.give_authority(mode_area("OS"))
    bench.balise(level_order("L0"))
    assert asked(bench) == "LE07"
    bench.press("acknowledge")
    bench.wait(2)
    assert (bench.mode, asked(bench)) == ("SB", None)


def test_the_wait_for_an_ma_ends_with_level_2():
    bench = train_in("L2", "SB")
    withhold(bench, "ma_request")
    bench.press("start")
    bench.balise(level_order("L1"))
    assert "start" in enabled(bench)


def test_a_lost_session_takes_back_the_proposed_mode_and_start_proposes_it_again():
    bench = train_in("L2", "SB")
    bench.select("main", "start")
    bench.until(lambda: asked(bench) == "MO10")
    withhold(bench, "connection")
    bench.do(DropConnection(RBC))
    bench.wait(299)
    assert asked(bench) == "MO10"
    bench.wait(10)
    assert asked(bench) is None
    bench.select("main", "start")
    assert asked(bench) == "MO10"
