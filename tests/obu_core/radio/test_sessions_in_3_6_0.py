"""Where SRS 3.6.0 treats versions, sessions and handovers otherwise than 3.4.0, side by side."""

import pytest

from dmi_app.world import actions
from dmi_app.world.actions import Answer, SetAnswer
from obu_core.interfaces import ConnectRequest, DisconnectRequest, RadioMessage
from obu_core.language import UNKNOWN_LRBG, decode_radio, encode, message, track_packet
from tests.obu_core.bench import CALL_RBC, COUNTRY, RBC, Bench, level_order, national_values
from tests.obu_core.cab import close_desk, track_condition
from tests.obu_core.radio.test_sessions import HANG_UP, OTHER, numbers, requests, states, withhold
from tests.obu_core.trackside import TSRS, exact_train, read, reported_errors, run_to, stored, telegram, tsr

OLD, NEW = "3.4.0", "3.6.0"
CALL_OTHER = CALL_RBC.replace("NID_RBC: 1", "NID_RBC: 2")
RADIO_HOLE = 4


def differing(old, new):
    return pytest.mark.parametrize(("baseline", "expected"), [(OLD, old), (NEW, new)])


def handover(distance_m):
    return (
        f"packet: 131, D_RBCTR: {distance_m}, NID_C: {COUNTRY}, NID_RBC: 2, NID_RADIO: '2', Q_SLEEPSESSION: 0"
    )


def stored_rbc(bench):
    return bench.sim.core._parts.data.rbc.value.peer


def without_session(baseline):
    bench = exact_train("L2", baseline=baseline)
    bench.balise(HANG_UP)
    bench.wait(2)
    bench.forget()
    return bench


@differing([32, 16, 32], [33, 17, 33])
def test_the_operated_version_is_the_highest_of_its_kind(baseline, expected):
    bench, seen = exact_train(baseline=baseline), []
    for ordered in (None, 16, 33):
        bench.balise(
            *[f"packet: 2, M_VERSION: {ordered}"] * bool(ordered), header={"M_VERSION": ordered or 32}
        )
        bench.forget()
        bench.balise(header={"M_VERSION": 16})
        seen.append(bench.records(6)[-1]["M_VERSION"])
    assert seen == expected


@pytest.mark.parametrize(
    ("baseline", "version", "number"), [(NEW, 33, 2), (NEW, 34, 2), (NEW, 32, 3), (NEW, 17, 3), (OLD, 33, 3)]
)
def test_versions_are_named_only_if_both_sides_know_2_1(baseline, version, number):
    bench = exact_train(baseline=baseline)
    bench.do(actions.AddRbc(OTHER, version))
    bench.balise(CALL_OTHER)
    bench.wait(2)
    (data,) = [sent.data for sent in requests(bench, RadioMessage) if sent.data[0] == 159]
    (packet,) = decode_radio(data, version).packets
    assert (packet.number, states(bench)) == (number, {OTHER: "established"})
    assert [row["M_VERSION"] for row in packet.rows("versions")] == [33, 17] * (number == 2)
    assert bench.sim.radio.rbcs[OTHER].has_train_data


@pytest.mark.parametrize(
    ("baseline", "version", "used"), [(OLD, 33, True), (NEW, 33, False), (NEW, 34, True)]
)
def test_an_unknown_packet_is_passed_over_only_beyond_the_on_boards_own_version(baseline, version, used):
    bench = exact_train(baseline=baseline)
    read(bench, telegram(0, 0, track_packet(99, {"Q_DIR": 2, "OTHER_DATA": "1"}), tsr(1), M_VERSION=version))
    assert bool(stored(bench, TSRS)) == used


@differing("V_LOA", "V_EMA")
def test_a_fault_in_a_2_1_telegram_is_told_in_the_on_boards_own_names(baseline, expected):
    bench = exact_train(baseline=baseline)
    read(bench, telegram(0, 0, "packet: 12, V_MAIN: 8, V_EMA: 125, L_ENDSECTION: 9", M_VERSION=33))
    assert any(f"{expected} has the spare value" in told.text for told in bench.explanations)


@differing({RBC: "established"}, {})
def test_only_the_train_opens_a_session(baseline, expected):
    bench = without_session(baseline)
    bench.do(actions.CallTrain(RBC))
    bench.wait(2)
    assert (states(bench), "3.5.3.1" in bench.clauses) == (expected, not expected)


@differing([], [3])
def test_message_38_is_a_fault_even_from_an_older_rbc(baseline, expected):
    bench = exact_train("L2", baseline=baseline)
    header = {"T_TRAIN": bench.sim.now_ms // 10, "M_ACK": 0, "NID_LRBG": UNKNOWN_LRBG}
    bench.do(actions.SendBits(RBC, encode(message(38, header))))
    bench.wait(1)
    assert reported_errors(bench) == expected


@differing(False, True)
@pytest.mark.parametrize("cause", ["end of mission", "level border", "radio hole", "RBC border"])
def test_a_call_is_given_up_while_the_version_is_awaited(baseline, expected, cause):
    bench = exact_train("L2", baseline=baseline)
    bench.radio(24, track_condition(RADIO_HOLE, 30, 500))
    bench.balise(HANG_UP)
    bench.wait(2)
    withhold(bench, Answer.VERSION)
    bench.balise(CALL_RBC)
    bench.wait(2)
    bench.forget()
    match cause:
        case "end of mission":
            close_desk(bench)
        case "level border":
            bench.balise(level_order("L1"))
        case "radio hole":
            run_to(bench, 40)
        case "RBC border":
            bench.balise(handover(0))
    assert (DisconnectRequest(RBC) in bench.radio_out) == expected


@differing((False, True), (True, False))
def test_calling_ends_with_the_area_that_supports_level_2_not_with_the_level(baseline, expected):
    levels = "{M_LEVELTR: L1, L_ACKLEVELTR: 0}, {M_LEVELTR: L2, L_ACKLEVELTR: 0}"
    bench = without_session(baseline)
    withhold(bench, Answer.CONNECTION)
    bench.balise(CALL_RBC)
    bench.balise(f"packet: 41, D_LEVELTR: now, levels: [{levels}]")
    in_mixed_area = bool(states(bench))
    bench.balise(CALL_RBC)
    bench.balise(level_order("L1"))
    assert (in_mixed_area, bool(states(bench))) == expected


@differing(5, 3)
def test_a_call_only_to_report_the_mode_gets_three_tries(baseline, expected):
    bench = without_session(baseline)
    withhold(bench, Answer.CONNECTION)
    bench.select("override", "eoa")
    bench.wait(14)
    assert (bench.mode, len(requests(bench, ConnectRequest))) == ("SR", expected)


def test_an_order_to_call_lifts_that_limit():
    bench = without_session(NEW)
    withhold(bench, Answer.CONNECTION)
    bench.select("override", "eoa")
    bench.balise(CALL_RBC)
    bench.wait(14)
    assert len(requests(bench, ConnectRequest)) == 5


def test_so_does_a_start_of_mission_that_ends_without_a_session():
    bench = Bench(baseline=NEW)
    withhold(bench, Answer.CONNECTION)
    bench.enter_data("L2")
    bench.forget()
    bench.select("override", "eoa")
    bench.wait(14)
    assert (len(requests(bench, ConnectRequest)), "3.5.3.4 g" in bench.clauses) == (5, True)


def crossing(baseline, **options):
    """The max safe front end has just passed the border at 300 m."""
    bench = exact_train("L2", baseline=baseline, **options)
    bench.do(actions.AddRbc(OTHER))
    bench.radio(24, handover(300))
    bench.drive(40)
    bench.until(lambda: "3.15.1.3.1 b" in bench.clauses)
    return bench


@differing(OTHER, RBC)
def test_the_stored_rbc_changes_with_the_estimated_front(baseline, expected):
    bench = crossing(baseline)
    assert stored_rbc(bench) == expected
    run_to(bench, 302)
    assert stored_rbc(bench) == OTHER


def test_or_with_the_order_of_the_border_group():
    bench = crossing(NEW)
    bench.balise(handover(0))
    assert stored_rbc(bench) == OTHER


def test_in_between_the_last_known_rbc_is_not_called_in_place_of_the_new_one():
    bench = crossing(NEW)
    bench.balise(CALL_RBC.replace("NID_RBC: 1", "NID_RBC: 16383"))
    assert states(bench)[OTHER] == "established"


@differing(False, True)
def test_the_handing_over_rbc_is_called_again_until_the_rear_has_passed(baseline, expected):
    bench = crossing(baseline)
    bench.stop()
    withhold(bench, Answer.CONNECTION)
    bench.do(actions.DropConnection(RBC))
    bench.wait(302)
    assert (RBC in states(bench)) == expected
    bench.do(SetAnswer(RBC, Answer.CONNECTION, True))
    bench.wait(5)
    assert (states(bench).get(RBC) == "established", stored_rbc(bench)) == (expected, OTHER)


@differing([136], [136, 136, 136, 136, 156])
def test_the_report_of_a_level_that_the_driver_chose_is_repeated(baseline, expected):
    bench = exact_train("L2", baseline=baseline)
    bench.select("main", "level")
    bench.enter(level="Level 1")
    bench.wait(61)
    assert numbers(bench) == expected


def test_but_not_after_a_return_to_level_2():
    bench = exact_train("L2", baseline=NEW)
    for level in ("Level 1", "Level 2"):
        bench.select("main", "level")
        bench.enter(level=level)
    bench.wait(61)
    assert 156 not in numbers(bench)


@differing("3.5.5.1 e", "3.15.1.3.9, 5.10.3.3.5")
@pytest.mark.parametrize("order", [handover(0), level_order("L1"), level_order("L0")])
def test_the_report_from_beyond_a_border_is_repeated_three_times(baseline, expected, order):
    bench = exact_train("L2", baseline=baseline)
    bench.do(actions.AddRbc(OTHER))
    bench.balise(order)
    if bench.display.acknowledgement:
        bench.acknowledge()
    bench.drive(30)
    bench.until(lambda: bench.sent(156))
    assert bench.clauses.count(expected) == 3 + 1


@differing(True, False)
def test_silence_is_not_supervised_inside_a_radio_hole(baseline, expected):
    bench = exact_train("L2", baseline=baseline)
    bench.radio(24, national_values("T_NVCONTACT: 6 s"), track_condition(RADIO_HOLE, 200, 2000))
    withhold(bench, Answer.KEEP_ALIVE)
    run_to(bench, 210)
    assert "3.16.3.4.1" in bench.clauses
    bench.wait(60)
    assert ("3.16.3.4.3" in bench.clauses) == expected


@differing(0, 1)
def test_the_counter_of_an_unused_duplicate_does_not_matter(baseline, expected):
    bench = exact_train(baseline=baseline)
    read(bench, telegram(0, 1, tsr(1), M_DUP=1, M_MCOUNT=7), telegram(1, 1, tsr(1), M_DUP=2, M_MCOUNT=8))
    assert len(stored(bench, TSRS)) == expected


@pytest.mark.parametrize(("sessions", "expected"), [(2, True), (1, False)])
def test_a_single_terminal_is_the_degraded_case_of_a_handover(sessions, expected):
    bench = crossing(NEW, radio_sessions=sessions)
    assert (states(bench)[OTHER] == "established") == expected
