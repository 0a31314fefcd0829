import pickle

import pytest

from dmi_app.errors import InputError
from dmi_app.lines.automatic_drive import drive
from dmi_app.world import actions
from dmi_app.world.driver.governor import FollowLimits, HoldSpeed
from dmi_app.world.faults import Fault
from obu_core.controls import Button
from obu_core.interfaces import Peer, Press
from obu_core.language import UNKNOWN_LRBG, encode, message
from obu_core.terms import KMH, Mode
from tests.dmi_app.world.driving import (
    brake_commands,
    driven,
    line_from,
    messages,
    run_for,
    run_to_a_stand,
    run_until,
)

FIRST, SECOND = Peer(1, 1), Peer(1, 2)


def short_line(level, more="", loop="yes"):
    return line_from(f"""
title: Short
length: 4 km
levels: [{{from: 0, level: {level}}}]
rbcs: [{{from: 0, id: 1}}, {{from: 2500, id: 2}}]
speeds: [{{from: 0, speed: 100}}]
signals: [{{name: A, at: 200}}, {{name: B, at: 1500, aspect: stop, loop: {loop}}}]
{more}""")


@pytest.mark.parametrize(("level", "loop"), [("L1", "yes"), ("L1", "no"), ("L2", "no")])
def test_the_train_waits_at_a_signal_and_goes_on_when_it_clears(level, loop):
    simulation = driven(short_line(level, loop=loop))
    entries = run_to_a_stand(simulation) + run_for(simulation, 20)
    assert 1440 < simulation.train.front_m < 1490
    simulation.apply(actions.SetSignal("B", at_stop=False))
    simulation = pickle.loads(pickle.dumps(simulation))
    entries += run_to_a_stand(simulation)
    assert simulation.train.front_m > 3880
    assert simulation.core.mode is Mode.FS
    assert not brake_commands(entries)


@pytest.mark.parametrize("level", ["L1", "L2"])
def test_passing_a_signal_at_stop_trips_and_the_driver_recovers(level):
    simulation = driven(short_line(level))
    run_to_a_stand(simulation)
    simulation.apply(HoldSpeed(5 * KMH))
    run_until(simulation, lambda: simulation.core.mode is Mode.TR)
    simulation.apply(FollowLimits())
    run_until(simulation, lambda: simulation.train.front_m > 1700)
    assert simulation.core.mode is (Mode.FS if level == "L2" else Mode.SR)


def test_an_emergency_stop_is_revoked_after_the_trip():
    simulation = driven(short_line("L2"))
    run_until(simulation, lambda: simulation.core.mode is Mode.FS)
    stop = message(16, {"T_TRAIN": 0, "M_ACK": 0, "NID_LRBG": UNKNOWN_LRBG, "NID_EM": 3})
    simulation.apply(actions.SendMessage(FIRST, encode(stop)))
    run_until(simulation, lambda: simulation.core.mode is Mode.TR)
    received = messages(run_until(simulation, lambda: simulation.core.mode is Mode.FS), "I")
    assert [number for number in received if number != 24] == [6, 18, 3]


def test_a_signal_put_back_shortens_the_authority_by_radio():
    simulation = driven(short_line("L2"))
    simulation.apply(actions.SetSignal("B", at_stop=False))
    run_until(simulation, lambda: simulation.core.mode is Mode.FS)
    simulation.apply(actions.SetSignal("B", at_stop=True))
    assert not brake_commands(run_to_a_stand(simulation))
    assert 1440 < simulation.train.front_m < 1500


def test_the_second_rbc_takes_over_and_the_first_ends_its_session():
    simulation = driven(short_line("L2"))
    simulation.apply(actions.SetSignal("B", at_stop=False))
    rbcs = simulation.radio.rbcs
    run_until(simulation, lambda: simulation.train.front_m > 2600)
    assert rbcs[FIRST].in_session and rbcs[SECOND].in_session
    run_until(simulation, lambda: simulation.train.front_m > 3000)
    assert not rbcs[FIRST].connected
    assert [(view.peer, view.supervising) for view in simulation.core.inspect().sessions] == [(SECOND, True)]


def test_the_rbc_grants_shunting_and_ends_the_session():
    simulation = driven(short_line("L2"))
    run_to_a_stand(simulation)
    for action in (actions.StopAnswering(), actions.SetLever(-1), Press(Button.MAIN), Press(Button.SHUNTING)):
        run_for(simulation, 1)
        simulation.apply(action)
    run_for(simulation, 5)
    assert simulation.core.mode is Mode.SH
    assert not simulation.radio.rbcs[FIRST].connected


def test_the_train_goes_on_after_radio_loss_has_stopped_it():
    simulation = driven(short_line("L2", "national_values: {T_NVCONTACT: 15 s, M_NVCONTACT: 1}"))
    run_until(simulation, lambda: simulation.core.mode is Mode.FS)
    simulation.apply(actions.SetFault(Fault.RADIO_LOST, True))
    assert brake_commands(run_to_a_stand(simulation))
    assert simulation.train.front_m < 1000
    simulation.apply(actions.SetFault(Fault.RADIO_LOST, False))
    run_until(simulation, lambda: simulation.train.front_m > 1400)


def test_every_kind_of_border_and_area_is_driven_without_intervention():
    journey = drive(
        line_from("""
title: Patchwork
length: 13 km
levels:
  - {from: 0, level: LNTC, system: 20}
  - {from: 1.5 km, level: L2}
  - {from: 3.5 km, level: L1}
  - {from: 5.5 km, level: L0}
  - {from: 7 km, level: L3}
  - {from: 9 km, level: L1}
rbcs: [{from: 0, id: 1}]
speeds: [{from: 0, speed: 120}]
signals: [{name: A, at: 3.5 km}, {name: B, at: 9 km}, {name: C, at: 10.5 km}]
areas:
  - {mode: LS, from: 10 km, to: 11 km}
  - {mode: OS, from: 12 km, to: 12.2 km}
  - {mode: SH, from: 12.7 km, to: 13 km}
""")
    )
    assert [f"{change.level} {change.mode}" for change in journey.changes] == [
        *("LNTC SB", "LNTC SN", "L2 FS", "L1 FS", "L0 UN", "L3 FS"),
        *("L1 FS", "L1 LS", "L1 FS", "L1 OS", "L1 FS", "L1 SH"),
    ]
    assert (journey.interventions, journey.arrived) == ([], True)


def test_the_driver_enters_level_1_slowly_when_the_second_signal_is_close_and_at_stop():
    journey = drive(
        line_from("""
title: Short first block
length: 4 km
levels: [{from: 0, level: L0}, {from: 2 km, level: L1}]
speeds: [{from: 0, speed: 100}]
signals: [{name: A, at: 2 km}, {name: B, at: 2.4 km, aspect: stop}]
""")
    )
    assert journey.interventions == []
    assert 2350 < journey.end_m < 2400


def test_the_session_is_there_again_after_a_slow_run_between_two_radio_areas():
    journey = drive(
        line_from("""
title: Gap
length: 2800
levels: [{from: 0, level: L2}, {from: 500, level: L0}, {from: 2 km, level: L2}]
rbcs: [{from: 0, id: 1}]
speeds: [{from: 0, speed: 40}]
""")
    )
    assert [change.mode for change in journey.changes[-3:]] == [Mode.FS, Mode.UN, Mode.FS]
    assert journey.interventions == []


def test_raw_packets_reach_the_train():
    restriction = "{packet: 65, NID_TSR: 1, D_TSR: 500 m, L_TSR: 300 m, Q_FRONT: 1, V_TSR: 40 km/h}"
    simulation = driven(short_line("L1", f"balises: [{{at: 400, packets: [{restriction}]}}]"))
    run_until(simulation, lambda: simulation.train.front_m > 1000)
    assert simulation.display.limits.permitted_kmh == pytest.approx(40)


def test_a_misspelt_signal_gets_a_suggestion():
    with pytest.raises(InputError, match="there is no signal 'b2'"):
        short_line("L1").simulation().apply(actions.SetSignal("b2", True))
