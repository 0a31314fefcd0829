"""The events that are recorded (3.20, Subset-027 4.3.1.1), where no other file here shows them."""

import pytest

from dmi_app.world.actions import SetCab, SetDirection, SetFault, SetLever
from dmi_app.world.faults import Fault
from obu_core.interfaces import Cab, Direction
from obu_core.juridical import SYMBOL_BITS, SYSTEM_STATUS_BITS
from tests.obu_core.bench import Bench, level_order, mode_area
from tests.obu_core.trackside import authority, exact_train, give, group, lay, run_to, tsr


def values(bench, number, name):
    return [record[name] for record in bench.records(number)]


def test_start_up_records_the_state_of_the_inputs():
    assert {bits[0] for bits in Bench().record_bits} >= {1, 3, 15, 30, 31, 32, 38}


def test_the_general_message_comes_every_five_seconds_with_time_train_and_position():
    bench = exact_train()
    run_to(bench, 160)
    first, second = bench.records(1)[-2:]
    assert (second["SECONDS"] - first["SECONDS"]) % 60 == 5
    assert (second.driver_id, second["NID_ENGINE"], second["NID_LRBG"] % 16384) == ("1234", 1001, 2)
    assert (second["M_LEVEL"], second["M_MODE"], second["V_TRAIN"]) == (2, 0, pytest.approx(40, abs=1))
    assert second["D_LRBG"] - first["D_LRBG"] == pytest.approx(53, abs=4)


def test_a_change_of_level_and_of_mode_is_recorded_with_the_national_system():
    bench = exact_train()
    give(bench, level_order("LNTC"))
    assert [(each["M_LEVEL"], each["M_MODE"]) for each in bench.records(1)][-1] == (1, 13)
    assert values(bench, 26, "NID_NTC") == [1]


def test_start_of_mission_records_the_data_entered():
    bench = Bench()
    bench.enter_data("L2")
    assert values(bench, 2, "L_TRAIN") == [200]
    last = bench.records(24)[-1]
    assert (last["Q_RBCENTRY"], last["NID_RBC"], last["NID_OPERATIONAL"]) == (2, 1, 0x4711FFFF)
    assert values(bench, 11, "M_DRIVER_ACTION") == [36, 20, 21]  # level 2, Train Data entry, validation


def test_every_telegram_and_message_is_recorded_whether_it_is_used_or_not():
    bench = exact_train("L2")
    rejected = group(100, 5, tsr(1), header={"M_MCOUNT": 254})
    lay(bench, rejected)
    run_to(bench, 10)
    bench.radio(24, M_ACK=1)
    for record, balise in zip(bench.records(6), rejected.balises, strict=True):
        assert record.payload.startswith(balise.data[:-1])
    assert [record.payload[0] for record in bench.records(10)] == [each.number for each in bench.sent()]
    assert bench.records(9)[-1].payload[0] == 24


def test_an_intervention_records_limits_sound_traction_and_brake():
    bench = exact_train("L1", "SR")
    bench.do(SetDirection(Direction.FORWARD), SetLever(1))
    bench.until(lambda: bench.commands.service_brake)
    assert values(bench, 20, "M_SDMSUPSTAT")[-3:] == [2, 3, 4]
    assert values(bench, 22, "DMI_SOUND_STATUS") == [4]
    bench.stop()
    assert values(bench, 4, "M_BRAKE_COMMAND_STATE") == [1, 0]


def test_a_trip_records_brake_symbol_and_status_message():
    bench = exact_train()
    give(bench, authority(10, main_kmh=0))
    assert values(bench, 3, "M_BRAKE_COMMAND_STATE") == [1]
    assert values(bench, 21, "DMI_SYMB_STATUS")[-1] >> SYMBOL_BITS["MO04"] - 1 & 1
    bit = SYSTEM_STATUS_BITS["Unauthorized passing of EOA / LOA"]
    assert values(bench, 23, "SYSTEM_STATUS_MESSAGE")[-1] == 1 << bit - 1


def test_a_fixed_text_is_recorded_when_it_appears_and_when_it_goes():
    bench = exact_train()
    give(bench, "packet: 76, Q_TEXTCLASS: 0, Q_TEXTDISPLAY: 0, T_TEXTDISPLAY: 1, Q_TEXT: 1")
    assert (values(bench, 16, "Q_TEXT"), bench.records(17)) == ([1], [])
    bench.wait(1)
    assert values(bench, 17, "Q_TEXT") == [1]


def test_the_lssma_is_recorded():
    bench = exact_train()
    bench.give_authority(mode_area("LS"))
    assert values(bench, 44, "V_LSSMA") == [bench.display.lssma_kmh] == [0]


def test_staff_responsible_limits_are_recorded():
    bench = exact_train("L1", "SR")
    bench.select("special", "sr_data")
    bench.enter(sr_speed=25, sr_distance=700)
    assert (values(bench, 25, "V_SR"), values(bench, 25, "D_SR")) == ([25], [700])


def test_covers_set_and_removed_by_the_driver_are_recorded():
    bench = exact_train("L1", "SB")
    for button, code in (("set_vbc", 5 + (22 << 6) + (3 << 16)), ("remove_vbc", 22 + (5 << 10))):
        bench.select("settings", button)
        bench.enter(vbc_code=code)
        bench.enter(confirm="Yes")
    assert [(each["NID_VBCMK"], each["NID_C"], each["T_VBC"]) for each in bench.records(28)] == [(5, 22, 3)]
    assert values(bench, 29, "NID_VBCMK") == [5]


@pytest.mark.parametrize(
    ("signal", "number", "name"),
    [
        ("sleeping", 30, "M_SLEEPING"),
        ("passive_shunting", 31, "M_PASSIVE_SHUNTING"),
        ("non_leading", 32, "M_NON_LEADING"),
    ],
)
def test_a_changed_input_is_recorded(signal, number, name):
    bench = exact_train()
    bench.switch(signal)
    bench.switch(signal, False)
    assert values(bench, number, name) == [1, 0]


def test_opening_a_desk_records_cab_controller_and_kind_of_data_entry():
    bench = Bench()
    bench.do(SetCab(Cab.B))
    bench.do(SetDirection(Direction.FORWARD))
    assert values(bench, 38, "M_CAB_B_STATUS") == [0, 1]
    assert values(bench, 39, "M_DIRECTION_CONTROLLER") == [0, 2]
    assert values(bench, 41, "M_TRAIN_DATA_ENTRY") == [1]


def test_a_fault_in_a_sleeping_engine_is_recorded():
    bench = exact_train("L1", "SL")
    bench.do(SetFault(Fault.ONBOARD_FAILURE, True))
    assert (bench.mode, len(bench.records(27))) == ("SL", 1)
