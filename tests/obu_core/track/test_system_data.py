"""System versions (3.17), National Values (3.18.2) and the data of the train (3.18.3, 3.18.4)."""

from dataclasses import replace

import pytest

from dmi_app.world.actions import SendGroup
from obu_core.interfaces import LoopMessage, TrainDataChanged
from obu_core.language import encode, loop_telegram, track_packet
from obu_core.terms import KMH
from tests.obu_core.bench import CALL_RBC, RBC, level_order, national_values
from tests.obu_core.trackside import (
    TSRS,
    balise_errors,
    ends,
    exact_train,
    extents,
    give,
    group,
    link,
    linking,
    lrbg,
    read,
    run_to,
    stored,
    telegram,
    tsr,
)

V0_1, V1_0, V2_0, V2_1, V3_0 = 1, 16, 32, 33, 48
ORDER_VERSION_1 = "packet: 2, M_VERSION: 16"


def operated(bench):
    bench.wait(5)
    return bench.records(1)[-1]["M_VERSION"]


def restart(bench):
    bench.switch("powered", False)
    bench.switch("powered")


def test_an_order_lowers_the_version_until_a_later_balise_of_a_higher_one():
    bench = exact_train()
    give(bench, ORDER_VERSION_1)
    bench.balise(header={"M_VERSION": V1_0})
    restart(bench)
    assert operated(bench) == V1_0
    give(bench)
    assert operated(bench) == V2_0
    bench.balise(header={"M_VERSION": V1_0})
    give(bench, "packet: 2, M_VERSION: 48")
    assert operated(bench) == V2_0


def from_foreign_balise(bench):
    bench.do(SendGroup(group(100, country=23, header={"M_VERSION": V1_0})))


def from_foreign_loop(bench):
    bench.do(LoopMessage(encode(loop_telegram({"M_VERSION": V1_0, "NID_C": 23, "NID_LOOP": 9}, []))))


@pytest.mark.parametrize("hear", [from_foreign_balise, from_foreign_loop])
def test_another_country_brings_its_own_version(hear):
    bench = exact_train()
    values = "packet: 3, countries: [{NID_C: 22}, {NID_C: 23}]"
    marker = "packet: 134, NID_LOOP: 9, D_LOOP: 0, L_LOOP: 300, Q_LOOPDIR: 1, Q_SSCODE: 0"
    bench.do(SendGroup(group(50, 0, values, marker, country=23)))
    hear(bench)
    assert operated(bench) == V2_0
    give(bench, national_values("V_NVSTFF: 6"))
    hear(bench)
    assert operated(bench) == V1_0


def test_the_version_of_the_rbc_rules_only_in_level_2():
    bench = exact_train("L1", "SR")
    give(bench, CALL_RBC)
    bench.wait(3)
    give(bench, ORDER_VERSION_1)
    assert operated(bench) == V1_0
    bench.balise(header={"M_VERSION": V1_0})
    bench.radio(24, level_order("L2"))
    bench.balise(ORDER_VERSION_1)
    assert (bench.sim.core.level, operated(bench)) == ("L2", V2_0)


@pytest.mark.parametrize(
    ("level", "mode", "version", "after"),
    [("L1", "FS", V3_0, "TR"), ("L1", "FS", V0_1, "FS"), ("L0", "UN", V3_0, "UN")],
)
def test_a_balise_of_an_unsupported_version_is_ignored_and_trips_if_newer(level, mode, version, after):
    bench = exact_train(level, mode)
    first = telegram(0, 0, tsr(1))
    read(bench, bytes([0x80 | version]) + first[1:])
    assert (bench.mode, stored(bench, TSRS), balise_errors(bench)) == (after, [], [])
    assert ("Trackside not compatible" in bench.texts) is (after == "TR")


@pytest.mark.parametrize(("version", "used"), [(V2_1, True), (V2_0, False)])
def test_an_unknown_packet_is_no_fault_in_a_newer_compatible_version(version, used):
    bench = exact_train()
    unknown = track_packet(99, {"Q_DIR": 2, "OTHER_DATA": "0101"})
    read(bench, telegram(0, 0, unknown, tsr(1), M_VERSION=version))
    assert bool(stored(bench, TSRS)) is used


def on_sight_kmh(bench):
    return round(bench.inspect().national_values.v_nvonsight / KMH)


def values_at(distance_m, kmh):
    return f"packet: 3, D_VALIDNV: {distance_m}, NID_C: 22, V_NVONSIGHT: {kmh} km/h"


def test_only_the_last_announced_values_apply_when_the_front_gets_there():
    bench = exact_train("L1", "OS")
    give(bench, values_at(10, 50))
    give(bench, values_at(20, 60))
    run_to(bench, 19, 25)
    assert round(bench.display.limits.permitted_kmh) == 30
    run_to(bench, 20, 25)
    assert round(bench.display.limits.permitted_kmh) == 60


def test_values_that_apply_outlast_a_loss_of_power_and_announced_ones_do_not():
    bench = exact_train()
    give(bench, national_values("V_NVONSIGHT: 50 km/h"))
    give(bench, values_at(20, 60))
    restart(bench)
    assert (on_sight_kmh(bench), stored(bench, "National Values")) == (50, ["for country 22"])


def test_only_an_accepted_group_of_another_country_brings_the_defaults_back():
    bench = exact_train()
    give(bench, national_values("V_NVONSIGHT: 50 km/h"), linking(link(100, 500)))
    bench.do(SendGroup(group(7, country=23)))
    assert (on_sight_kmh(bench), lrbg(bench)) == (50, bench.last_group)
    bench.do(SendGroup(group(7, country=23, header={"Q_LINK": 0})))
    give(bench)
    assert on_sight_kmh(bench) == 30


def change(bench, **values):
    bench.do(TrainDataChanged(replace(bench.inspect().train, **values)))


@pytest.mark.parametrize(
    ("values", "end_m"),
    [({"axle_load_category": 5}, 0), ({"category": "TILT 1"}, 0), ({"length_m": 300}, 3000)],
)
def test_changed_train_data_are_sent_and_those_that_decide_the_route_cost_the_authority(values, end_m):
    bench = exact_train("L2")
    change(bench, **values)
    assert (ends(bench)[0], len(bench.sent(129)), len(bench.records(2))) == (end_m, 1, 1)


def test_a_longer_train_has_no_description_behind_its_former_rear_end():
    bench = exact_train()
    run_to(bench, 250)
    bench.stop()
    change(bench, length_m=400)
    assert extents(bench, "Gradients")[0][0] == round(bench.sim.train.front_m * 0.98 - 212)
    assert "Entering FS" in bench.texts


def test_a_running_number_goes_to_the_rbc_unless_it_came_from_there():
    bench = exact_train("L2")
    bench.radio(24, "packet: 140, NID_OPERATIONAL: '815'")
    assert not bench.sent(peer=RBC)
    bench.select("main", "train_running_number")
    assert bench.display.window.fields[0].value == "815"
    bench.enter(train_running_number="12")
    assert bench.sent(136)[0].packet(5)["NID_OPERATIONAL"] == 0x12FFFFFF


def test_the_data_view_shows_only_valid_data():
    bench = exact_train("L1", "SR")
    bench.press("data_view")
    shown = {item.field: item.value for item in bench.display.window.items}
    assert (shown["driver_id"], shown["train_running_number"], shown["length"]) == ("1234", "4711", "200")
    assert not shown.get("rbc_id")
