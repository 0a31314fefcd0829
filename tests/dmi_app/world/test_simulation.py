import pickle

import pytest

from dmi_app.errors import InputError
from dmi_app.world import actions
from dmi_app.world.driver.dialogue import AnswerDmi
from dmi_app.world.driver.governor import HoldSpeed
from dmi_app.world.faults import Fault
from dmi_app.world.simulation import Simulation
from dmi_app.world.trace import Interface
from dmi_app.world.trace_text import decode, describe
from dmi_app.world.trackside.balises import balise_group
from dmi_app.world.trackside.rbc import Answer
from obu_core.interfaces import Connected, Disconnected, Peer
from obu_core.language import UNKNOWN_LRBG, decode_radio, encode, message
from obu_core.terms import Level, Mode
from tests.dmi_app.world.driving import messages, run_for, run_until

RBC = Peer(1, 1)


def starting(level=Level.L2, rbc=RBC):
    simulation = Simulation()
    simulation.apply(actions.AddRbc(RBC))
    simulation.apply(AnswerDmi(level, rbc=rbc, reaction_ms=0))
    return simulation


def in_staff_responsible():
    simulation = starting()
    run_until(simulation, lambda: simulation.core.mode is Mode.SR)
    return simulation


def kinds(entries):
    return {type(entry.value) for entry in entries}


@pytest.mark.parametrize(
    ("level", "rbc", "mode"),
    [
        (Level.L0, None, Mode.UN),
        (Level.LNTC, None, Mode.SN),
        (Level.L1, None, Mode.SR),
        (Level.L2, RBC, Mode.SR),
        (Level.L3, None, Mode.SR),
    ],
)
def test_the_automatic_driver_starts_a_mission_in_every_level(level, rbc, mode):
    simulation = starting(level, rbc)
    run_for(simulation, 15)
    assert (simulation.core.level, simulation.core.mode) == (level, mode)


def test_the_rbc_answers_a_start_of_mission_with_rising_time_stamps():
    entries = run_for(starting(), 15)
    assert messages(entries, "I")[:5] == [32, 41, 8, 2, 24]
    received = [
        entry for entry in entries if entry.interface is Interface.RTM and entry.io == "I" and entry.data
    ]
    stamps = [decode(entry)["T_TRAIN"] for entry in received]
    assert stamps == sorted(set(stamps))


@pytest.mark.parametrize(
    ("answer", "number"),
    [(Answer.VERSION, 32), (Answer.START_OF_MISSION, 41), (Answer.TRAIN_DATA, 8), (Answer.MA_REQUEST, 2)],
)
def test_a_withheld_answer_holds_the_start_of_mission_until_a_script_sends_it(answer, number):
    simulation = starting()
    simulation.apply(actions.SetAnswer(RBC, answer, on=False))
    assert number not in messages(run_for(simulation, 10), "I")
    assert simulation.core.mode is Mode.SB
    values = {32: {"M_VERSION": 32}, 8: {"T_TRAIN_REF": 0}, 2: {"Q_SCALE": 1, "D_SR": 500}}.get(number, {})
    draft = message(number, {"T_TRAIN": 0, "M_ACK": 0, "NID_LRBG": UNKNOWN_LRBG, **values})
    simulation.apply(actions.SendMessage(RBC, encode(draft)))
    run_for(simulation, 10)
    assert simulation.core.mode is Mode.SR


def test_a_placed_message_is_sent_once_when_the_front_passes():
    simulation = in_staff_responsible()
    draft = message(18, {"T_TRAIN": 0, "M_ACK": 0, "NID_LRBG": UNKNOWN_LRBG, "NID_EM": 1})
    simulation.apply(actions.SendMessageAt(RBC, encode(draft), 32, 50))
    simulation.apply(HoldSpeed(8))
    [arrival] = [entry for entry in run_for(simulation, 20) if messages([entry], "I") == [18]]
    assert 50 < arrival.front_m < 54


def test_a_refused_call_is_made_again_when_the_rbc_is_back():
    simulation = starting()
    simulation.apply(actions.SetAnswer(RBC, Answer.CONNECTION, on=False))
    seen = kinds(run_for(simulation, 30))
    assert Disconnected in seen
    assert Connected not in seen
    simulation.apply(actions.SetAnswer(RBC, Answer.CONNECTION, on=True))
    run_for(simulation, 30)
    assert simulation.core.mode is Mode.SR


def test_lost_radio_drops_the_connection_until_it_is_mended():
    simulation = in_staff_responsible()
    simulation.apply(actions.SetFault(Fault.RADIO_LOST, True))
    entries = run_for(simulation, 20)
    assert Disconnected in kinds(entries)
    assert not messages(entries, "I")
    simulation.apply(actions.SetFault(Fault.RADIO_LOST, False))
    assert 24 in messages(run_for(simulation, 15), "I")


def test_a_silent_rbc_keeps_the_connection():
    simulation = in_staff_responsible()
    simulation.apply(actions.SetFault(Fault.SILENT_RBC, True))
    assert not messages(run_for(simulation, 20), "I")
    assert simulation.radio.rbcs[RBC].connected


def test_delayed_messages_arrive_late_and_corrupted_ones_are_reported():
    simulation = in_staff_responsible()
    simulation.apply(actions.SetFault(Fault.RADIO_DELAYED, True))
    late = [e for e in run_for(simulation, 20) if e.interface is Interface.RTM and e.io == "I"][-1]
    assert late.time_ms - decode(late)["T_TRAIN"] * 10 > 10_000
    simulation.apply(actions.SetFault(Fault.RADIO_CORRUPTED, True))
    sent = [e for e in run_for(simulation, 30) if e.interface is Interface.RTM and e.io == "O" and e.data]
    assert any(decode_radio(entry.data).packet(4) for entry in sent)


def test_what_is_not_acknowledged_is_sent_again():
    simulation = in_staff_responsible()
    simulation.apply(actions.SetFault(Fault.SILENT_RBC, True))
    simulation.radio.rbcs[RBC].send(18, {"M_ACK": 1, "NID_EM": 1})
    run_for(simulation, 2)
    simulation.apply(actions.SetFault(Fault.SILENT_RBC, False))
    assert messages(run_for(simulation, 30), "I").count(18) == 1


@pytest.mark.parametrize(
    ("fault", "readable"),
    [
        (None, [True, True]),
        (Fault.MISSED_BALISE, [True]),
        (Fault.MISSED_GROUP, []),
        (Fault.CORRUPTED_BALISE, [False, False]),
    ],
)
def test_balise_faults_change_what_the_antenna_reads(fault, readable):
    simulation = in_staff_responsible()
    simulation.apply(actions.PlaceGroup(balise_group(1, 7, 30)))
    simulation.apply(HoldSpeed(8))
    if fault:
        simulation.apply(actions.SetFault(fault, True))
    read = [entry for entry in run_for(simulation, 12) if entry.interface is Interface.BTM]
    assert [bool(entry.data) for entry in read] == readable
    if read:
        assert read[-1].value.position_m == pytest.approx(33 * (1 + simulation.odometer.error))


@pytest.mark.parametrize(("orientation", "q_dirlrbg"), [(1, 1), (-1, 0)])
def test_a_group_sent_now_is_read_in_its_direction_at_standstill(orientation, q_dirlrbg):
    simulation = in_staff_responsible()
    simulation.apply(actions.SendGroup(balise_group(1, 7, 0, orientation=orientation)))
    run_for(simulation, 2)
    assert simulation.core.location.lrbg == (1, 7)
    assert simulation.radio.rbcs[RBC].report.packet["Q_DIRLRBG"] == q_dirlrbg


def test_an_on_board_failure_stops_the_train():
    simulation = in_staff_responsible()
    simulation.apply(HoldSpeed(8))
    run_for(simulation, 15)
    simulation.apply(actions.SetFault(Fault.ONBOARD_FAILURE, True))
    run_for(simulation, 15)
    assert (simulation.core.mode, simulation.train.speed_mps) == (Mode.SF, 0)


def test_the_mission_starts_again_after_the_power_was_off():
    simulation = in_staff_responsible()
    simulation.apply(actions.SetSwitch(actions.Switch.POWERED, False))
    run_for(simulation, 2)
    assert simulation.core.mode is Mode.NP
    simulation.apply(actions.SetSwitch(actions.Switch.POWERED, True))
    run_for(simulation, 20)
    assert simulation.core.mode is Mode.SR


def test_a_copy_runs_on_exactly_as_the_original():
    simulation = starting()
    simulation.apply(actions.PlaceGroup(balise_group(1, 7, 30)))
    run_for(simulation, 2)
    copy = pickle.loads(pickle.dumps(simulation))
    traces = []
    for each in (simulation, copy):
        run_for(each, 10)
        each.apply(HoldSpeed(8))
        traces.append(run_for(each, 20))
    assert traces[0] == traces[1] != []


def test_every_entry_can_be_put_into_words():
    simulation = starting()
    simulation.apply(actions.SendGroup(balise_group(1, 7, 0).corrupted(1)))
    entries = run_for(simulation, 15)
    simulation.apply(actions.SendBits(RBC, b"\x18\x00"))
    lines = "\n".join(map(describe, entries + run_for(simulation, 1)))
    for words in (
        "SA-CONNECT.request",
        "SA-CONNECT.confirm",
        "Validated train data",
        "cannot be read",
        "MO09",
    ):
        assert words in lines


def test_an_action_on_something_that_is_not_there_is_refused():
    with pytest.raises(InputError, match="there is no RBC 1/9; this track has RBC 1/1"):
        starting().apply(actions.DropConnection(Peer(1, 9)))
