"""Calls to the automatic signaller, made as a driver makes them."""

import pickle

import pytest

from dmi_app.errors import InputError
from dmi_app.world.actions import Action
from dmi_app.world.json_form import from_json, to_json
from dmi_app.world.signaller import calls
from dmi_app.world.signaller.calls import (
    Call,
    Dictate,
    ReadBack,
    Report,
    Respond,
    Response,
    Saying,
    Slip,
    Stage,
)
from dmi_app.world.signaller.instructions import Instruction, Order
from dmi_app.world.signaller.wording import spoken
from tests.dmi_app.scenario.from_text import played, run_of
from tests.dmi_app.scenario.playing_on import finish

MARKERS = "track: {markers: [{at: 90 m, name: M1}, {at: 900 m, name: M2}, {at: 2 km, name: M3}]}"
AT_THE_EOA = f"{MARKERS}\nstart: {{authority: 90 m}}"


def standing(text="", combination="{L2: [FS]}"):
    run = run_of(f"{text}\nsteps: [{{do: {{signaller: {{}}, wait: 1 s}}}}]", combination)
    finish(run)
    return run.simulation


def say(simulation, *actions):
    for action in actions:
        simulation.apply(action)
        simulation.step()
    return simulation.signaller.log[-1]


def report(simulation, what):
    return say(simulation, Call("4711", simulation.train.front_m, what))


def take_down(simulation):
    dictated = say(simulation, Respond(Response.READY)).instruction
    assert say(simulation, ReadBack(dictated)).saying is Saying.CORRECT
    for _ in range(30):
        simulation.step()
    return dictated


def orders_held(simulation):
    return [held.instruction.order for held in simulation.signaller.held]


@pytest.mark.parametrize(
    ("text", "combination", "what", "order", "markers"),
    [
        (AT_THE_EOA, "{L2: [FS]}", Report.END_OF_AUTHORITY, 1, ("M1",)),
        ("start: {authority: 90 m}", "{L1: [FS]}", Report.END_OF_AUTHORITY, 1, ()),
        (MARKERS, "{L1: [SR]}", Report.END_OF_AUTHORITY, 1, ("M1",)),
        (MARKERS, "{L2: [PT]}", Report.TRIPPED, 2, ()),
        (
            "start: {steps: [{do: {fault: {radio_lost: on}, wait: 50 s}}]}",
            "{L2: [PT]}",
            Report.TRIPPED,
            1,
            (),
        ),
        ("", "{L2: [FS]}", Report.DANGER, 3, ()),
        ("", "{L2: [SB]}", Report.READY, 7, ()),
        (MARKERS, "{L2: [SB]}", Report.READY, 7, ("M1",)),
        (
            "track: {crossings: [{at: 330 m, state: open}]}",
            "{L2: [FS]}",
            Report.CROSSING_NOT_PROTECTED,
            8,
            (),
        ),
    ],
)
def test_it_gives_the_instruction_that_the_rule_names(text, combination, what, order, markers):
    simulation = standing(text, combination)
    assert report(simulation, what).saying is Saying.PREPARE
    assert not simulation.signaller.held
    dictated = take_down(simulation)
    assert (dictated.order, dictated.markers, dictated.train) == (order, markers, "4711")
    assert orders_held(simulation) == [order]


@pytest.mark.parametrize(
    ("call", "answer"),
    [
        (Call("4712", 0, Report.END_OF_AUTHORITY), Saying.UNKNOWN_TRAIN),
        (Call("", 0, Report.END_OF_AUTHORITY), Saying.UNKNOWN_TRAIN),
        (Call("4711", 900, Report.END_OF_AUTHORITY), Saying.WRONG_PLACE),
        (Call("4711", 0, Report.TRIPPED), Saying.NOT_SO),
        (Call("4711", 0, Report.SLIPPERY_RAIL), Saying.RECEIVED),
    ],
)
def test_a_wrong_train_place_or_report_gets_no_instruction(call, answer):
    simulation = standing(AT_THE_EOA)
    assert say(simulation, call).saying is answer
    assert simulation.signaller.stage is Stage.IDLE


def test_nothing_is_dictated_to_a_train_that_calls_on_the_move():
    assert report(standing("start: {speed: 40 km/h}"), Report.DANGER).saying is Saying.CALL_AT_A_STAND


def test_a_wrong_read_back_is_named_and_nothing_holds_until_it_is_right():
    simulation = standing(AT_THE_EOA)
    report(simulation, Report.END_OF_AUTHORITY)
    dictated = say(simulation, Respond(Response.READY)).instruction
    say(simulation, ReadBack(dictated._replace(markers=("M2",), exempt=True)))
    error = simulation.signaller.log[-2]
    assert spoken(error) == "Error in: May pass, Exempt from running on sight. I say again."
    assert not simulation.signaller.held
    say(simulation, ReadBack(dictated._replace(markers=("m 1",))))
    assert orders_held(simulation) == [1]


@pytest.mark.parametrize(
    ("slip", "train", "marker"), [(Slip.TRAIN, "4714", "M1"), (Slip.MARKER, "4711", "M4")]
)
def test_an_instruction_for_another_train_or_marker_is_put_right_when_it_is_queried(slip, train, marker):
    simulation = standing(AT_THE_EOA)
    simulation.apply(calls.Brief(slip=slip))
    report(simulation, Report.END_OF_AUTHORITY)
    wrong = say(simulation, Respond(Response.READY)).instruction
    assert (wrong.train, wrong.markers) == (train, (marker,))
    say(simulation, Respond(Response.QUERY))
    right = take_down(simulation)
    assert (right.train, right.markers) == ("4711", ("M1",))


def test_a_query_of_a_right_instruction_is_refuted():
    simulation = standing(AT_THE_EOA)
    report(simulation, Report.END_OF_AUTHORITY)
    say(simulation, Respond(Response.READY), Respond(Response.QUERY))
    assert [it.saying for it in simulation.signaller.log[-2:]] == [Saying.QUERY_REFUTED, Saying.DICTATE]


def test_with_a_seed_about_one_instruction_in_five_slips():
    before, slips = pickle.dumps(standing(AT_THE_EOA)), 0
    for seed in range(100):
        simulation = pickle.loads(before)
        simulation.signaller.go_on_duty(seed)
        dictated = report(simulation, Report.END_OF_AUTHORITY).instruction
        slips += (dictated.train, dictated.markers) != ("4711", ("M1",))
    assert 10 <= slips <= 30


def test_instruction_3_holds_until_a_4_names_it_or_a_1_takes_its_place():
    simulation = standing(AT_THE_EOA)
    for instruction in (
        Instruction(Order.STAND, identifier="5"),
        Instruction(Order.ON_SIGHT, from_m=0.0, to_m=900.0),
    ):
        simulation.apply(Dictate(instruction))
        take_down(simulation)
    simulation.apply(Dictate(Instruction(Order.REVOKE, revokes="5")))
    take_down(simulation)
    assert orders_held(simulation) == [6]
    simulation.apply(Dictate(Instruction(Order.STAND)))
    take_down(simulation)
    report(simulation, Report.READY)
    take_down(simulation)
    assert orders_held(simulation) == [6, 1]


def test_the_signaller_calls_again_if_the_driver_hangs_up():
    simulation = standing()
    say(simulation, Dictate(Instruction(Order.STAND)), Respond(Response.HANG_UP))
    assert simulation.signaller.stage is Stage.IDLE
    for _ in range(110):
        simulation.step()
    assert simulation.signaller.stage is Stage.OFFERED


def test_a_trainer_answers_in_the_signallers_place():
    simulation = standing(AT_THE_EOA)
    simulation.apply(calls.SetSignaller(False))
    assert report(simulation, Report.END_OF_AUTHORITY).saying is Saying.CALL
    simulation.apply(Dictate(Instruction(Order.PASS_EOA, markers=("M1", "M2"), speed_kmh=20)))
    take_down(simulation)
    assert simulation.signaller.held[0][3:5] == (900, 2000)


@pytest.mark.parametrize(
    ("action", "words"),
    [
        (Respond(Response.READY), "does not fit"),
        (ReadBack(Instruction(Order.STAND)), "Nothing has been dictated"),
        (Dictate(Instruction(Order.SPEED, speed_kmh=30)), "empty box"),
        (Dictate(Instruction(Order.ON_SIGHT, from_m=900.0, to_m=100.0)), "ends before it begins"),
        (Dictate(Instruction(Order.REVOKE, revokes="9")), "No instruction 9 holds"),
    ],
)
def test_what_does_not_fit_is_refused(action, words):
    assert from_json(Action, to_json(action, Action), "here") == action
    with pytest.raises(InputError, match=words):
        standing().apply(action)


def test_the_automatic_driver_keeps_to_an_instruction_which_leaves_the_desk_with_the_next_authority():
    steps = """
steps:
  - do: {signaller: {speed: 20 km/h}, call_signaller: end_of_authority, menu: override, press: eoa}
  - {always: {speed: {max: 20 km/h}}, until: end}
  - {do: {follow_limits: 100 km/h}, expect: {moving: no, instruction: 1}, from: 870 m, until: 900 m}
  - {do: {stop: now}}
  - call: give_authority
  - expect: {no_instruction: 1, taken: 1}
"""
    assert played(AT_THE_EOA + steps).failure is None


def test_ready_to_start_reports_no_trouble_and_a_trip_only_what_caused_it():
    simulation = standing("", "{L1: [PT]}")
    troubles = simulation.signaller.troubles
    troubles.renew(Report.BALISE_ERROR, 0)
    troubles.renew(Report.TRACKSIDE_MALFUNCTION, 0)
    report(simulation, Report.READY)
    assert set(troubles.unreported) == {Report.TRACKSIDE_MALFUNCTION, Report.BALISE_ERROR, Report.TRIPPED}
    say(simulation, Respond(Response.HANG_UP))
    report(simulation, Report.TRIPPED)
    assert set(troubles.unreported) == {Report.TRACKSIDE_MALFUNCTION}


CLEAR = "track: {signals: [{name: A, at: 100 m}]}\nstart: {authority: 90 m}"
ONLY_TOLD = (
    "{send: {message: 24, packets: [{packet: 88, NID_LX: 1, D_LX: to 100 m, L_LX: 12 m, V_LX: 20 km/h}]}}"
)


@pytest.mark.parametrize(
    ("text", "combination", "what", "answer"),
    [
        ("", "{L0: [SB]}", Report.READY, Saying.RECEIVED),
        ("", "{L1: [SF]}", Report.READY, Saying.WAIT),
        (MARKERS, "{LNTC: [SN]}", Report.END_OF_AUTHORITY, Order.PASS_EOA),
        (CLEAR, "{L2: [FS]}", Report.END_OF_AUTHORITY, Order.PASS_EOA),
        ("track: {signals: [{name: A, at: 100 m}]}", "{L1: [SR]}", Report.READY, Saying.SIGNAL_IS_CLEAR),
        (
            f"start: {{steps: [{{do: {ONLY_TOLD}}}]}}",
            "{L2: [FS]}",
            Report.CROSSING_NOT_PROTECTED,
            Order.PASS_CROSSING,
        ),
    ],
)
def test_no_driver_is_sent_on_wrongly_or_left_without_a_way_on(text, combination, what, answer):
    said = report(standing(text, combination), what)
    assert (said.instruction.order if said.instruction else said.saying) is answer


def test_a_signal_that_has_gone_back_to_stop_needs_a_new_instruction():
    signals = "[{name: A, at: 50 m, aspect: stop}, {name: B, at: 120 m}]"
    steps = """
steps:
  - do: {call_signaller: end_of_authority, stop: {at: 100 m, speed: 20 km/h}, signals: {B: stop}}
  - {do: {call_signaller: end_of_authority}, expect: {may_pass: B}}
"""
    assert played(f"track: {{signals: {signals}}}{steps}", "{L1: [SR]}").failure is None


def test_to_hang_up_on_instruction_3_does_not_escape_it():
    simulation = standing()
    report(simulation, Report.DANGER)
    say(simulation, Respond(Response.HANG_UP))
    assert simulation.signaller.is_busy


def test_a_scenario_without_calls_has_its_own_number_on_the_sheet():
    run = run_of("train: {running_number: 902}\nsteps: [{wait: 1 s}]")
    assert run.simulation.signaller.exchange.train == "902"


def test_a_step_sets_off_only_once_its_call_is_over():
    step = "{do: {call_signaller: end_of_authority, speed: 20 km/h}, expect: {taken: 1}, within: 1 s}"
    assert played(f"{MARKERS}\nsteps: [{step}]", "{L1: [SR]}").failure is None


def test_a_place_in_a_call_is_one_of_the_line():
    with pytest.raises(InputError, match="a place on the line"):
        run_of("steps: [{do: {dictate: {instruction: 8, from: here + 500 m}}}]")


@pytest.mark.parametrize("mode", ["FS", "OS"])
@pytest.mark.parametrize(("authority", "is_at_its_end"), [("150 m", True), ("900 m", False)])
def test_the_end_of_authority_counts_although_3_6_0_shows_no_target_at_rest(mode, authority, is_at_its_end):
    sent = f"{{call: send_authority, with: {{into: {mode}, end: {authority}}}}}, {{do: {{wait: 2 s}}}}"
    simulation = standing(f"baseline: 3.6.0\nstart: {{steps: [{sent}]}}", f"{{L2: [{mode}]}}")
    assert simulation.display.limits.target_kmh is None
    assert (report(simulation, Report.END_OF_AUTHORITY).saying is Saying.PREPARE) == is_at_its_end
