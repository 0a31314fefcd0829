"""Terms of 4.6.3 and 4.5.2.1 that only show when two things come together."""

import pytest

from dmi_app.world.actions import AddRbc
from tests.obu_core.bench import CALL_RBC, description, level_order, mode_area
from tests.obu_core.cab import STOP_IN_SH, withhold
from tests.obu_core.position.route import SECOND_RBC, handover, rows
from tests.obu_core.trackside import (
    NO_REACTION,
    authority,
    described,
    ends,
    exact_train,
    give,
    group,
    lay,
    link,
    linking,
    permitted_kmh,
    run_to,
)

RED_SIGNAL = (authority(15, main_kmh=0), *description())


def profile(*areas):
    """Each area is (distance from the start before, M_MAMODE, km/h, length, acknowledgement window)."""
    row = "D_MAMODE: {}, M_MAMODE: {}, V_MAMODE: {} km/h, L_MAMODE: {}, L_ACKMAMODE: {}, Q_MAMODE: 0"
    return "packet: 80, areas: " + rows(row.format(*area) for area in areas)


@pytest.mark.parametrize("besides", [(), (mode_area("OS"),), (level_order("L2"),)], ids=["", "OS", "L2"])
def test_a_signal_at_stop_that_is_overridden_gives_no_authority(besides):
    bench = exact_train()
    bench.select("override", "eoa")
    bench.balise(*RED_SIGNAL, *besides)
    bench.wait(1)
    assert (bench.mode, bench.inspect().authority) == ("SR", None)


def test_a_trip_order_in_the_buffer_gives_way_to_a_later_aspect():
    bench = exact_train("L0", "UN")
    bench.balise(level_order("L1", 60), *RED_SIGNAL)
    bench.balise(*described(3000))
    run_to(bench, 80)
    assert bench.mode == "FS"


def test_shunting_is_imposed_inside_the_acknowledgement_window_of_a_later_area():
    bench = exact_train(mode="OS")
    bench.give_authority(profile((0, "SH", 30, 0, 0), (200, "OS", 30, 100, 300)))
    assert bench.mode == "SH"


def test_the_slower_of_two_areas_holds_until_the_min_safe_front_has_left_it():
    bench = exact_train(mode="OS")
    bench.give_authority(profile((0, "OS", 15, 100, 0), (100, "OS", 40, 200, 0)))
    bench.drive(12)
    bench.until(lambda: permitted_kmh(bench) == 40)
    assert bench.sim.train.front_m == pytest.approx((100 + 12) / 0.98, abs=1)


@pytest.mark.parametrize(("orders", "level"), [("L0 L1", "L1"), ("L1 L0", "L0"), ("L0 L2", "L2")])
@pytest.mark.parametrize("first_packet", [41, 46])
def test_the_last_level_order_while_shunting_counts(first_packet, orders, level):
    bench, (first, last) = exact_train("L1", "SH"), orders.split()
    bench.balise(level_order(first) if first_packet == 41 else f"packet: 46, M_LEVELTR: {first}")
    bench.balise(f"packet: 46, M_LEVELTR: {last}")
    bench.select("main", "exit_shunting")
    assert bench.sim.core.level == level


@pytest.mark.parametrize(("stop", "mode"), [({"number": 15, "D_EMERGENCYSTOP": 900}, 0), ({"number": 16}, 7)])
def test_an_emergency_stop_from_the_buffer_is_acknowledged_in_the_mode_of_the_new_level(stop, mode):
    bench, values = exact_train("L0", "UN"), {**stop, "NID_EM": 1}
    bench.balise(level_order("L2", 100), CALL_RBC)
    bench.wait(8)
    bench.give_authority(level="L2")
    if values["number"] == 15:
        values |= {"Q_SCALE": 1, "D_REF": 0, "Q_DIR": 2}
    bench.radio(values.pop("number"), **values)
    run_to(bench, 101)
    (answer,) = bench.sent(147)
    assert (answer.packet(0)["M_LEVEL"], answer.packet(0)["M_MODE"]) == (3, mode)


def test_a_handover_that_is_ordered_in_stand_by_calls_the_accepting_rbc():
    bench = exact_train("L2", "SB")
    bench.do(AddRbc(SECOND_RBC))
    bench.radio(24, handover(500))
    bench.until(lambda: bench.sent(155, SECOND_RBC), 10)


def test_an_unsuitable_route_is_named_only_where_it_is_supervised():
    bench = exact_train("L1", "SR")
    bench.balise("packet: 70, Q_TRACKINIT: 0, D_SUITABILITY: 500, Q_SUITABILITY: 1, M_AXLELOADCAT: 0")
    assert not bench.texts
    bench.give_authority()
    assert any("unsuitable" in text for text in bench.texts)


@pytest.mark.parametrize(("described_m", "end_m"), [(399, 300), (400, 1400)])
def test_an_infill_authority_needs_a_description_from_the_train_on(described_m, end_m):
    bench = exact_train("L1", "SR")
    give(bench, authority(300), *description(described_m), linking(link(100, 50), link(101, 350)))
    lay(bench, group(100, 50, "packet: 136, NID_BG: 101", *described(1000)))
    run_to(bench, 60)
    assert ends(bench)[0] == end_m


@pytest.mark.parametrize(("stop_m", "expires"), [(900, True), (400, False)])
def test_the_end_section_timer_outlasts_a_conditional_stop_inside_that_section(stop_m, expires):
    bench = exact_train("L2")
    timer = "sections: [{L_SECTION: 500}], Q_ENDTIMER: 1, T_ENDTIMER: 5, D_ENDTIMERSTARTLOC: 980"
    give(bench, *described(500, timer, number=15))
    run_to(bench, 20, 15)
    bench.radio(15, NID_EM=1, Q_SCALE=1, D_REF=0, Q_DIR=2, D_EMERGENCYSTOP=stop_m)
    bench.wait(6)
    assert (ends(bench)[0] < stop_m) is expires


def test_requests_for_an_authority_end_when_a_longer_one_has_come():
    bench = exact_train("L2")
    give(bench, *described(300, number=15), "packet: 57, T_MAR: 30, T_TIMEOUTRQST: 1023, T_CYCRQST: 2")
    bench.until(lambda: bench.sent(132), 5)
    give(bench, *described(4900, number=15))
    bench.forget()
    bench.wait(5)
    assert not bench.sent(132)


def test_requests_for_an_authority_end_when_one_waits_in_the_buffer():
    bench = exact_train("L0", "UN")
    bench.balise(level_order("L2", 500), CALL_RBC)
    bench.wait(8)
    bench.balise("packet: 90, NID_BG: 13")
    assert bench.sent(132)
    bench.give_authority(level="L2")
    bench.forget()
    bench.wait(61)
    assert not bench.sent(132)


def test_a_train_that_is_tripped_out_of_shunting_keeps_its_session():
    bench = exact_train("L2", "SB")
    withhold(bench, "end_of_mission")
    bench.select("main", "shunting")
    bench.until(lambda: bench.mode == "SH")
    bench.balise(STOP_IN_SH)
    bench.wait(65)
    assert (bench.mode, bench.sent(156)) == ("TR", [])


@pytest.mark.parametrize("stray", [None, (100, 160), (101, 40)], ids=["both missed", "late", "early"])
def test_a_group_that_is_read_outside_its_window_was_not_missed(stray):
    bench = exact_train()
    give(bench, linking(link(100, 100, NO_REACTION), link(101, 200, NO_REACTION)))
    lay(bench, *([group(*stray)] if stray else []))
    run_to(bench, 330)
    assert ("Balise read error" in bench.texts) is (stray is None)
