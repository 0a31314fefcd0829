"""Sessions and their indication (3.5), and the checks on radio messages (3.16.3, 3.16.4)."""

import pytest

from dmi_app.world import actions
from dmi_app.world.actions import Answer, SetAnswer
from obu_core.interfaces import ConnectRequest, DisconnectRequest, Peer, RadioMessage, RegisterRequest
from obu_core.language import UNKNOWN_TIME, encode, message
from tests.obu_core.bench import CALL_RBC, COUNTRY, RBC, level_order, mode_area, national_values, packet
from tests.obu_core.cab import STOP_IN_SH, close_desk, open_desk, reported
from tests.obu_core.trackside import (
    TSRS,
    ends,
    exact_train,
    give,
    reported_errors,
    run_to,
    stored,
    tsr,
)

UP, LOST, NO_CONNECTION = "ST03", "ST04", None
OTHER = Peer(COUNTRY, 2)
HANG_UP = CALL_RBC.replace("Q_RBC: 1", "Q_RBC: 0")


def withhold(bench, *answers):
    bench.do(*(SetAnswer(RBC, answer, False) for answer in answers))


def numbers(bench, peer=None):
    return [each.number for each in bench.sent(peer=peer)]


def requests(bench, kind):
    return [each for each in bench.radio_out if isinstance(each, kind)]


def states(bench):
    return {session.peer: session.state for session in bench.inspect().sessions}


def indication(bench):
    return bench.display.symbols.radio


def send_stamped(bench, stamp, *packets, **values):
    header = {"T_TRAIN": stamp, "M_ACK": 0, "NID_LRBG": bench.sim.radio.rbcs[RBC].lrbg, **values}
    bench.do(actions.SendBits(RBC, encode(message(24, header, [packet(each) for each in packets]))))
    bench.wait(0.4)


def test_an_order_opens_one_session_with_phone_numbers_train_data_and_position():
    bench = exact_train()
    for _ in range(2):
        bench.balise(CALL_RBC)
    bench.wait(2)
    assert (numbers(bench), len(requests(bench, ConnectRequest))) == ([155, 159, 129, 136], 1)
    assert len(bench.sent(159)[0].packet(3).rows("numbers")) == 2
    assert bench.sent(136)[0].packet(5)
    assert indication(bench) == UP


def test_an_order_for_the_last_known_rbc_needs_one_and_the_short_number_is_the_on_boards():
    last_known = CALL_RBC.replace("NID_RBC: 1", "NID_RBC: 16383")
    bench = exact_train()
    bench.balise(last_known)
    assert not bench.radio_out
    bench.balise("packet: 42, Q_RBC: 1, NID_C: 22, NID_RBC: 1, NID_RADIO: short number, Q_SLEEPSESSION: 0")
    bench.balise(HANG_UP)
    bench.wait(2)
    bench.balise(last_known)
    assert requests(bench, ConnectRequest) == [ConnectRequest(RBC, "1500")] * 2


def test_an_order_for_another_rbc_ends_the_present_session():
    bench = exact_train("L2")
    bench.do(actions.AddRbc(OTHER))
    bench.balise(CALL_RBC.replace("NID_RBC: 1", "NID_RBC: 2"))
    bench.wait(3)
    assert (numbers(bench, RBC)[-1], states(bench)) == (156, {OTHER: "established"})


def test_an_rbc_of_an_unsupported_version_is_told_so_and_left():
    bench = exact_train()
    withhold(bench, Answer.VERSION)
    bench.balise(CALL_RBC)
    bench.until(lambda: bench.sent(155))
    bench.radio(32, M_VERSION=48)
    bench.wait(1)
    assert (numbers(bench), states(bench)) == ([155, 154, 156], {})
    assert "Trackside not compatible" in bench.texts


def test_the_rbc_may_call_the_train():
    bench = exact_train("L2")
    bench.balise(HANG_UP)
    bench.wait(2)
    bench.forget()
    bench.do(actions.CallTrain(RBC))
    bench.wait(2)
    assert (numbers(bench)[0], bench.sent(159)[0].packets) == (159, ())
    assert states(bench) == {RBC: "established"}


def test_a_set_up_that_fails_is_repeated_shown_after_45_s_and_ended_by_an_order():
    bench = exact_train()
    withhold(bench, Answer.CONNECTION)
    bench.balise(CALL_RBC)
    bench.wait(44.9)
    assert indication(bench) == NO_CONNECTION
    bench.step()
    assert indication(bench) == LOST
    assert len(requests(bench, ConnectRequest)) > 10
    bench.balise(HANG_UP)
    assert (indication(bench), states(bench), numbers(bench)) == (NO_CONNECTION, {}, [])


def test_a_short_loss_is_bridged_unseen_and_unacknowledged_train_data_are_sent_again():
    bench = exact_train()
    withhold(bench, Answer.TRAIN_DATA)
    bench.balise(CALL_RBC)
    bench.wait(2)
    bench.forget()
    bench.do(actions.DropConnection(RBC))
    bench.wait(3)
    assert (numbers(bench), states(bench)) == ([129], {RBC: "established"})
    assert not bench.records(21)


def test_after_five_minutes_without_a_connection_the_session_starts_afresh():
    bench = exact_train("L2")
    withhold(bench, Answer.CONNECTION)
    bench.do(actions.DropConnection(RBC))
    for seconds, shown, state in (
        (44, UP, "established"),
        (255, LOST, "established"),
        (2, LOST, "connecting"),
    ):
        bench.wait(seconds)
        assert (indication(bench), states(bench)) == (shown, {RBC: state})
    bench.do(SetAnswer(RBC, Answer.CONNECTION, True))
    bench.wait(5)
    assert (numbers(bench)[:2], indication(bench)) == ([155, 159], UP)


def test_in_an_announced_radio_hole_nobody_is_called_and_silence_is_no_fault():
    bench = exact_train("L2")
    hole = "packet: 68, D_TRACKCOND: 0, L_TRACKCOND: 100, M_TRACKCOND: 4"
    give(bench, hole, national_values("T_NVCONTACT: 6, M_NVCONTACT: 0"))
    bench.do(actions.DropConnection(RBC))
    run_to(bench, 98)
    assert (indication(bench), requests(bench, ConnectRequest)) == (NO_CONNECTION, [])
    run_to(bench, 200)
    assert (bench.mode, indication(bench)) == ("FS", UP)


def test_termination_is_repeated_three_times_while_nothing_else_is_said_or_heard():
    bench = exact_train("L2")
    withhold(bench, Answer.TERMINATION)
    give(bench, HANG_UP)
    bench.radio(24, tsr(1), M_ACK=1)
    bench.balise()
    bench.until(lambda: requests(bench, DisconnectRequest))
    stamps = [each["T_TRAIN"] for each in bench.sent()]
    assert numbers(bench) == [156] * 4
    assert [stamp - stamps[0] for stamp in (*stamps, bench.sim.now_ms // 10)] == [0, 1500, 3000, 4500, 6000]
    assert (stored(bench, TSRS), indication(bench)) == ([], NO_CONNECTION)


def test_a_terminal_in_use_changes_its_network_only_after_the_session():
    bench = exact_train("L2", radio_sessions=1)
    give(bench, "packet: 45, NID_MN: '20421'")
    assert not requests(bench, RegisterRequest)
    give(bench, HANG_UP)
    bench.wait(1)
    bench.switch("powered", False)
    bench.switch("powered")
    assert requests(bench, RegisterRequest) == [RegisterRequest(20421)] * 2


def test_of_two_terminals_the_free_one_changes_its_network_at_once_and_the_other_after_its_release():
    bench = exact_train("L2")
    give(bench, "packet: 45, NID_MN: '20421'")
    assert requests(bench, RegisterRequest) == [RegisterRequest(20421)]
    give(bench, HANG_UP)
    bench.until(lambda: requests(bench, DisconnectRequest))
    bench.step()
    assert len(requests(bench, RegisterRequest)) == 1
    bench.wait(1)
    assert requests(bench, RegisterRequest) == [RegisterRequest(20421)] * 2


def receive(bench, number, stamp, high_priority, **values):
    """One cycle of the core alone, as the simulated RBC has no high priority channel."""
    header = {"T_TRAIN": stamp, "M_ACK": 1, "NID_LRBG": bench.sim.radio.rbcs[RBC].lrbg, **values}
    event = RadioMessage(RBC, encode(message(number, header, [])), high_priority)
    outputs = bench.sim.core.step(bench.sim.now_ms, bench.sim.inputs._replace(events=(event,)))
    return [each.data[0] for each in outputs.radio], [each.clause for each in outputs.explanations]


@pytest.mark.parametrize(
    ("high_priority", "answers", "mode"), [(True, [147, 136], "TR"), (False, [136], "FS")]
)
def test_an_emergency_stop_may_be_out_of_sequence_only_as_high_priority_data(high_priority, answers, mode):
    bench = exact_train("L2")
    assert (receive(bench, 16, 0, high_priority, NID_EM=1)[0], bench.mode) == (answers, mode)


def test_the_time_stamp_of_high_priority_data_does_not_put_later_messages_out_of_sequence():
    bench = exact_train("L2")
    receive(bench, 16, bench.sim.now_ms // 10 + 6000, True, NID_EM=1)
    bench.radio(24, M_ACK=1)
    assert (len(bench.sent(146)), bench.records(13)) == (1, [])


def test_other_messages_are_rejected_as_high_priority_data():
    bench = exact_train("L2")
    assert receive(bench, 24, bench.sim.now_ms // 10, True) == ([], ["3.16.3.1.3.1"])


@pytest.mark.parametrize(("later", "errors"), [(1, []), (0, [4]), (-1, [4]), (None, [4])])
def test_a_message_needs_a_later_time_stamp_to_be_used_and_acknowledged(later, errors):
    bench = exact_train("L2")
    give(bench)
    stamp = UNKNOWN_TIME if later is None else bench.sim.radio.rbcs[RBC].last_stamp + later
    send_stamped(bench, stamp, tsr(1), M_ACK=1)
    assert reported_errors(bench) == [record["M_ERROR"] for record in bench.records(13)] == errors
    assert bool(stored(bench, TSRS)) is not bool(errors)
    assert [each["T_TRAIN_REF"] for each in bench.sent(146)] == [stamp] * (not errors)


def test_time_stamps_may_wrap_round():
    bench = exact_train("L1")
    bench.sim.now_ms = (2**32 - 300) * 10 // 100 * 100
    bench.sim.radio.rbcs[RBC].withheld = frozenset(Answer) - {Answer.CONNECTION, Answer.VERSION}
    bench.balise(CALL_RBC)
    bench.wait(4)
    send_stamped(bench, 50, M_ACK=1)
    assert (bench.sent(146)[0]["T_TRAIN_REF"], bench.records(13)) == (50, [])
    assert bench.sent(146)[0]["T_TRAIN"] < 200


@pytest.mark.parametrize("data", [b"\x18\x00", bytes([99]) + bytes(9)], ids=["cut short", "unknown"])
def test_a_message_that_is_not_valid_language_is_reported(data):
    bench = exact_train("L2")
    bench.do(actions.SendBits(RBC, data))
    bench.wait(0.4)
    assert reported_errors(bench) == [3]


def silence(reaction):
    bench = exact_train("L2")
    run_to(bench, 40)
    withhold(bench, Answer.KEEP_ALIVE)
    give(bench, national_values(f"T_NVCONTACT: 2, M_NVCONTACT: {reaction}"))
    bench.until(lambda: bench.records(13))
    assert bench.sim.now_ms - bench.sim.radio.rbcs[RBC].last_stamp * 10 == 2100
    return bench


@pytest.mark.parametrize(
    ("reaction", "mode", "brakes"), [(0, "TR", False), (1, "FS", True), (2, "FS", False)]
)
def test_silence_for_t_nvcontact_gets_the_national_reaction_and_a_minute_later_a_new_call(
    reaction, mode, brakes
):
    bench = silence(reaction)
    assert (bench.mode, bench.commands.service_brake, reported_errors(bench)) == (mode, brakes, [5])
    assert ("Communication error" in bench.texts) is (reaction < 2)
    bench.wait(59.9)
    assert not requests(bench, DisconnectRequest)
    bench.wait(2)
    assert (len(requests(bench, DisconnectRequest)), len(requests(bench, ConnectRequest))) == (1, 1)
    assert 155 not in numbers(bench)


def test_a_new_message_releases_the_brake_and_keeps_the_authority():
    bench = silence(1)
    give(bench)
    assert (bench.commands.service_brake, ends(bench)[0]) == (False, 3000)


def test_a_standstill_releases_the_brake_and_costs_the_authority():
    bench = silence(1)
    bench.stop()
    assert (bench.commands.service_brake, ends(bench)[0]) == (False, round(bench.sim.train.front_m))


def test_an_error_waits_for_the_connection_to_return():
    bench = exact_train("L2")
    bench.do(actions.DropConnection(RBC))
    bench.wait(0.4)
    bench.balise(header={"M_MCOUNT": 254})
    assert not bench.sent()
    bench.wait(2)
    assert reported_errors(bench) == [1]


def test_the_ma_is_shown_shortened_in_the_very_cycle_in_which_the_silence_has_stopped_the_train():
    bench = silence(1)
    bench.until(lambda: not bench.commands.service_brake)
    assert bench.display.limits.permitted_kmh == 0


def test_a_passive_shunting_engine_calls_the_rbc_when_it_goes_to_sleep():
    bench = exact_train("L2", "PS")
    bench.wait(2)
    bench.switch("sleeping")
    bench.wait(3)
    assert reported(bench) == [("SL", "L2")]


@pytest.mark.parametrize(("level", "ordered", "reports"), [("L1", "L2", [("SL", "L2")]), ("L2", "L1", [])])
def test_the_level_ordered_while_shunting_decides_whether_the_next_mode_is_reported(level, ordered, reports):
    bench = exact_train(level, "PS")
    bench.wait(2)
    bench.balise(level_order(ordered), CALL_RBC)
    bench.switch("sleeping")
    bench.wait(3)
    assert reported(bench) == reports
    assert len(requests(bench, ConnectRequest)) == len(reports)


def test_a_shunting_movement_that_is_tripped_at_a_level_2_border_calls_the_rbc():
    bench = exact_train("L1", "SH")
    bench.balise(level_order("L2"), CALL_RBC, STOP_IN_SH)
    bench.wait(3)
    assert reported(bench) == [("TR", "L2")]


def test_an_engine_that_is_powered_up_asleep_calls_the_rbc_once_it_is_registered():
    bench = exact_train("L2", "FS")
    close_desk(bench)
    bench.switch("powered", False)
    bench.switch("cold_movement", False)
    bench.switch("sleeping")
    bench.wait(2)
    bench.forget()
    bench.switch("powered")
    bench.wait(4)
    assert reported(bench) == [("SL", "L2")]


def test_a_report_of_post_trip_that_opens_a_session_is_repeated_until_it_is_recognised():
    bench = exact_train("L2", "TR")
    withhold(bench, Answer.TRIP)
    bench.balise(HANG_UP)
    bench.wait(2)
    bench.acknowledge()
    bench.wait(20)
    assert reported(bench) == [("PT", "L2")] * 2


def test_shunting_that_is_entered_without_a_session_or_a_mission_is_reported():
    bench = exact_train("L2", "SB")
    bench.give_authority(mode_area("SH"))
    bench.balise(HANG_UP)
    bench.wait(2)
    bench.acknowledge()
    bench.wait(4)
    assert (reported(bench)[-1], states(bench)) == (("SH", "L2"), {})


@pytest.mark.parametrize("mode", ["SL", "NL"])
@pytest.mark.parametrize("in_session", [True, False])
def test_a_fault_in_a_led_engine_is_reported_even_if_the_rbc_has_to_be_called_first(mode, in_session):
    bench = exact_train("L2", mode)
    bench.wait(2)
    if not in_session:
        bench.balise(HANG_UP)
        bench.wait(2)
    bench.do(actions.SetFault(actions.Fault.ONBOARD_FAILURE, True))
    bench.wait(3)
    assert (bench.mode, reported_errors(bench)) == (mode, [6])


def test_the_next_driver_of_a_sleeping_engine_is_not_told_of_an_incompatible_rbc():
    bench = exact_train("L2", "SL")
    bench.do(actions.AddRbc(OTHER, 48))
    bench.balise(CALL_RBC.replace("NID_RBC: 1", "NID_RBC: 2"))
    bench.until(lambda: bench.sent(154))
    open_desk(bench)
    assert (bench.mode, bench.texts) == ("SB", [])
