"""Operating system version 1 (6.6.2), and talking to an RBC of that version."""

import pytest

from dmi_app.storage.document import parse_document
from dmi_app.storage.packets.reader import read_packet
from dmi_app.world.actions import AddRbc
from obu_core.interfaces import Peer, RadioMessage
from obu_core.language import decode_radio, track_packet
from obu_core.terms import KMH
from tests.obu_core.bench import COUNTRY, level_order, national_values, train_in
from tests.obu_core.cab import STOP_IN_SR, awake, text, until_answered, validate_train_data
from tests.obu_core.trackside import read, run_to, telegram

OLD_RBC = Peer(COUNTRY, 2)
OLD_CONTACT = f"NID_C: {COUNTRY}, NID_RBC: 2, NID_RADIO: '1', Q_SLEEPSESSION: 0"
OLD_VALUES = read_packet(
    parse_document(f"{{packet: 3, D_VALIDNV: 0, NID_C: {COUNTRY}, V_NVSHUNT: 15 km/h}}", "test"), 17
)


def started_under(version):
    bench = awake()
    bench.do(AddRbc(OLD_RBC, version))
    bench.balise()
    bench.enter(level="Level 2")
    bench.press("enter_rbc_data")
    bench.enter(rbc_id=COUNTRY * 16384 + OLD_RBC.number, rbc_phone="1")
    validate_train_data(bench)
    bench.enter(train_running_number="4711")
    until_answered(bench)
    bench.press("start")
    bench.acknowledge()
    bench.wait(1)
    return bench


def operated(bench):
    bench.select("settings", "system_version")
    return bench.display.window.items[0].value


@pytest.mark.parametrize(("version", "name"), [(16, "1.0"), (17, "1.1")])
def test_a_mission_starts_in_the_rbcs_own_language(version, name):
    bench = started_under(version)
    sent = [decode_radio(each.data, version) for each in bench.radio_out if isinstance(each, RadioMessage)]
    by_number = {message.number: message for message in sent}
    assert (bench.mode, operated(bench)) == ("SR", name)
    assert by_number[129].packet(11)["NID_OPERATIONAL"] == 0x4711FFFF
    assert "Q_MARQSTREASON" not in by_number[132] and not any(message.packet(5) for message in sent)


@pytest.mark.parametrize(("version", "mode"), [(16, "TR"), (32, "SR")])
def test_in_version_1_a_stop_order_trips_even_at_a_listed_group(version, mode):
    bench = started_under(version)
    bench.radio(2, "packet: 63, groups: [{NID_BG: 50}]", peer=OLD_RBC, Q_SCALE=1, D_SR=32767)
    bench.balise(STOP_IN_SR, number=50)
    assert bench.mode == mode


@pytest.mark.parametrize(("version", "left"), [(16, []), (32, ["Mind the gap"])])
def test_in_version_1_the_acknowledgement_always_ends_a_text(version, left):
    bench = train_in("L1", "SR")
    bench.balise(text("Mind the gap", confirm=1).replace("Q_CONFTEXTDISPLAY: 0", "Q_CONFTEXTDISPLAY: 1"))
    bench.balise(f"packet: 2, M_VERSION: {version}")
    bench.acknowledge()
    assert bench.texts == left


def test_a_changed_running_number_goes_to_a_version_1_rbc_with_the_train_data():
    bench = started_under(16)
    bench.select("main", "train_running_number")
    bench.forget()
    bench.enter(train_running_number="99")
    (sent,) = [decode_radio(each.data, 16) for each in bench.radio_out]
    assert sent.packet(11)["NID_OPERATIONAL"] == 0x99FFFFFF


def with_own_limited_supervision_speed(level):
    bench = train_in(level, "FS")
    bench.do(AddRbc(OLD_RBC, 17))
    bench.balise(national_values("V_NVLIMSUPERV: 60 km/h, Q_NVLOCACC: 3"))
    return bench


def shunting_and_newer_values(bench):
    values = bench.inspect().national_values
    return round(values.v_nvshunt / KMH), round(values.v_nvlimsuperv / KMH), values.q_nvlocacc


@pytest.mark.parametrize(
    ("level", "order"),
    [
        ("L1", (f"packet: 42, Q_RBC: 1, {OLD_CONTACT}", level_order("L2", 100))),
        ("L2", (f"packet: 131, D_RBCTR: 100, {OLD_CONTACT}",)),
    ],
    ids=["level transition", "handover"],
)
def test_held_back_values_are_translated_for_the_version_that_is_operated_beyond_the_border(level, order):
    bench = with_own_limited_supervision_speed(level)
    bench.balise(*order)
    bench.wait(3)
    bench.sim.radio.rbcs[OLD_RBC].send(24, packets=[OLD_VALUES])
    bench.wait(1)
    assert shunting_and_newer_values(bench) == (30, 60, 3)
    run_to(bench, 110)
    assert shunting_and_newer_values(bench) == (15, 100, 12)


@pytest.mark.parametrize(("ordered", "values"), [(17, (15, 100, 12)), (32, (15, 60, 3))])
def test_values_are_translated_for_the_version_that_their_own_balise_group_orders(ordered, values):
    bench = with_own_limited_supervision_speed("L1")
    order = track_packet(2, {"Q_DIR": 2, "M_VERSION": ordered}, 17)
    read(bench, telegram(0, 0, OLD_VALUES, order, M_VERSION=17))
    assert shunting_and_newer_values(bench) == values
