"""What passes between the on-board and the train's own equipment."""

import pytest

from dmi_app.world.actions import Fault, SetDirection, SetFault
from obu_core.configuration import Configuration
from obu_core.interfaces import Direction, Inputs, TrainSignals
from obu_core.juridical import decode_record
from obu_core.onboard import Onboard
from obu_core.train import Brakes, SpecialBrake, TrainData
from tests.obu_core.bench import train_in


def test_the_train_is_told_how_far_it_is_to_its_track_conditions():
    bench = train_in("L1", "FS")
    bench.balise(
        "packet: 68, conditions: [{D_TRACKCOND: 500, L_TRACKCOND: 100, M_TRACKCOND: 3},"
        " {D_TRACKCOND: 100, L_TRACKCOND: 100, M_TRACKCOND: 4}]",
        "packet: 40, D_CURRENT: 900, M_CURRENT: 800 A",
    )
    pantograph, current = bench.sim.outputs.track_conditions  # the radio hole is not the train's business
    assert pantograph == ("lower pantograph", pytest.approx(488, abs=4), pytest.approx(612, abs=4), ())
    assert current.variables == (("M_CURRENT", 80),)


def test_the_emergency_brake_takes_over_from_a_failed_service_brake():
    bench = train_in("L0", "SH")
    bench.drive(36.5)
    bench.until(lambda: bench.commands.service_brake)
    assert not bench.commands.emergency_brake
    bench.do(SetFault(Fault.SERVICE_BRAKE_FAILURE, True))
    assert bench.commands.emergency_brake
    assert "3.14.1.2" in bench.clauses


def test_an_antenna_alarm_is_ignored_for_300_m_in_level_0():
    bench = train_in("L0", "UN")
    bench.do(SetFault(Fault.ANTENNA_ALARM, True))
    bench.drive(40)
    bench.until(lambda: bench.mode == "SF")
    assert bench.sim.train.front_m == pytest.approx(300, abs=5)


@pytest.mark.parametrize(("start", "announced", "mode"), [("FS", 0, "SF"), ("FS", 1, "FS"), ("RV", 0, "RV")])
def test_an_antenna_alarm_in_level_1_needs_an_excuse(start, announced, mode):
    bench = train_in("L1", start)
    if announced:
        bench.balise("packet: 67, D_TRACKCOND: 0, L_TRACKCOND: 100")
    bench.do(SetFault(Fault.ANTENNA_ALARM, True))
    assert bench.mode == mode


def test_the_traction_status_is_recorded_when_it_changes():
    bench = train_in("L1", "SR")
    for direction in (Direction.FORWARD, Direction.BACKWARD, Direction.NEUTRAL):
        bench.do(SetDirection(direction))
    assert [record["M_TRACTION_STATUS"] for record in bench.records(40)] == [1, 0]


def brake_statuses(onboard, now_ms, **signals):
    outputs = onboard.step(now_ms, Inputs(signals=TrainSignals(**signals)))
    records = [decode_record(bits) for bits in outputs.records if 33 <= bits[0] <= 37]
    return {record.number: record[record.layout.items[0].name] for record in records}


def test_the_status_of_each_special_brake_is_recorded_at_start_up_and_when_it_changes():
    brakes = Brakes(
        affect_emergency=SpecialBrake.MAGNETIC_SHOE | SpecialBrake.REGENERATIVE,
        affect_service=SpecialBrake.EDDY_CURRENT | SpecialBrake.ELECTRO_PNEUMATIC,
        adhesion_independent_brake=True,
    )
    onboard = Onboard(Configuration(train_types=(("Unit", TrainData(brakes=brakes)),)))
    assert brake_statuses(onboard, 100, ep_brake_active=False) == {33: 1, 34: 0, 35: 1, 36: 0, 37: 1}
    lost = {"magnetic_shoe_brake_active": False, "additional_brake_active": False}
    assert brake_statuses(onboard, 200, **lost) == {34: 1, 36: 1, 37: 0}


def test_a_special_brake_without_an_interface_leaves_no_record():
    onboard = Onboard()
    assert brake_statuses(onboard, 100) == brake_statuses(onboard, 200, ep_brake_active=False) == {}
