"""Operating system version 1 (6.6.2), and talking to an RBC of that version."""

import pytest

from dmi_app.world.actions import AddRbc
from obu_core.interfaces import Peer, RadioMessage
from obu_core.language import decode_radio
from tests.obu_core.bench import COUNTRY, train_in
from tests.obu_core.procedures.cab import STOP_IN_SR, awake, text, until_answered, validate_train_data

OLD_RBC = Peer(COUNTRY, 2)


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
