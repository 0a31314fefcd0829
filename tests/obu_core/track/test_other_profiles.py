"""Track conditions, route suitability, texts and level crossings (3.12)."""

from dataclasses import replace

import pytest

from dmi_app.world.actions import HoldSpeed
from obu_core.interfaces import TrainDataChanged
from obu_core.terms import KMH
from tests.obu_core.bench import level_order, mode_area
from tests.obu_core.trackside import (
    exact_train,
    extents,
    give,
    limits_at,
    on_track,
    permitted_kmh,
    run_to,
    stored,
)

CONDITIONS = "Track conditions"
ACKNOWLEDGED = "Q_TEXTCONFIRM: {}, Q_CONFTEXTDISPLAY: {}, Q_TEXTREPORT: 0"
REPORTED = (
    "Q_TEXTCONFIRM: 1, Q_CONFTEXTDISPLAY: 0, Q_TEXTREPORT: 1, NID_TEXTMESSAGE: 6, NID_C: 22, NID_RBC: 1"
)


def given(*packets, level="L1"):
    bench = exact_train(level)
    give(bench, *packets)
    return bench


def conditions(*areas):
    rows = (f"{{D_TRACKCOND: {d}, L_TRACKCOND: {length}, M_TRACKCOND: {kind}}}" for d, length, kind in areas)
    return f"packet: 68, conditions: [{', '.join(rows)}]"


def test_conditions_replace_their_own_group_of_types_from_their_start():
    platform = "packet: 69, D_TRACKCOND: 900, L_TRACKCOND: 50, M_PLATFORM: 1, Q_PLATFORM: 0"
    bench = given(conditions((500, 300, 5), (100, 50, 2), (400, 50, 4)), platform)
    assert extents(bench, CONDITIONS) == [(500, 800), (600, 650), (900, 950), (1000, 1050)]
    give(bench, conditions((700, 10, 0)))
    assert extents(bench, CONDITIONS) == [(500, 700), (600, 650), (700, 710), (900, 950)]
    give(bench, "packet: 68, Q_TRACKINIT: 1, D_TRACKINIT: 550")
    assert extents(bench, CONDITIONS) == [(500, 550), (900, 950)]


@pytest.mark.parametrize(
    ("again_from_m", "length_m"), [(501, 299), (600, 200)], ids=["rounded", "from inside"]
)
def test_a_condition_that_is_sent_again_keeps_one_start_and_one_end(again_from_m, length_m):
    bench = given(conditions((500, 300, 9)))
    give(bench, conditions((again_from_m, length_m, 9)))
    assert [order.symbol for order in bench.display.planning.orders] == ["PL05", "PL07"]


def test_a_gradient_that_is_sent_again_with_another_rounding_leaves_no_remnant():
    def gradient(start_m):
        return f"packet: 21, gradients: [{{D_GRADIENT: {start_m}, Q_GDIR: 1, G_A: 5}}]"

    bench = given(gradient(500))
    give(bench, gradient(501))
    assert [on_track(bench, slope.start_m) for slope in bench.display.planning.slopes] == [0, 500]


def test_a_change_of_traction_system_replaces_the_last_one_wherever_it_lies():
    bench = given("packet: 39, D_TRACTION: 500, M_VOLTAGE: 0")
    give(bench, "packet: 39, D_TRACTION: 900, M_VOLTAGE: 0")
    assert extents(bench, CONDITIONS) == [(900, 900)]


@pytest.mark.parametrize(
    ("kind", "symbol", "until_m"), [(5, "TC19", 362 / 0.98), (3, "TC01", 162 / 0.98)], ids=["air", "power"]
)
def test_a_condition_holds_from_the_max_safe_front_to_the_rear_or_if_powerless_the_front(
    kind, symbol, until_m
):
    bench = given(conditions((100, 50, kind)))
    run_to(bench, 88 / 1.02)
    assert symbol in bench.display.symbols.track_conditions
    bench.until(lambda: symbol not in bench.display.symbols.track_conditions)
    assert bench.sim.train.front_m == pytest.approx(until_m, abs=1.2)


def demand(start_m, values):
    return f"packet: 70, D_SUITABILITY: {start_m}, Q_SUITABILITY: {values}"


def supervised_end(bench):
    return on_track(bench, bench.sim.core.monitor.plan.eoa_m)


@pytest.mark.parametrize(
    ("values", "unfit"),
    [
        ("0, M_LINEGAUGE: 3", None),
        ("0, M_LINEGAUGE: 6", "loading gauge"),
        ("1, M_AXLELOADCAT: 2", None),
        ("1, M_AXLELOADCAT: 1", "axle load category"),
        ("2, M_VOLTAGE: 4, NID_CTRACTION: 9", "traction system"),
    ],
)
def test_an_unsuitable_route_ends_the_authority_until_the_initial_state_resumes(values, unfit):
    bench = given(demand(500, values))
    assert supervised_end(bench) == (500 if unfit else 3000)
    assert [text for text in bench.texts if "Route" in text] == [f"Route unsuitable – {unfit}"] * bool(unfit)
    give(bench, "packet: 70, Q_TRACKINIT: 1, D_TRACKINIT: 0")
    assert (supervised_end(bench), [text for text in bench.texts if "Route" in text]) == (3000, [])


def test_route_suitability_is_replaced_type_by_type_and_trips_when_overrun():
    bench = given(demand(900, "0, M_LINEGAUGE: 2"))
    give(bench, demand(500, "1, M_AXLELOADCAT: 0"))
    give(bench, demand(700, "1, M_AXLELOADCAT: 12"))
    assert supervised_end(bench) == 900
    run_to(bench, 70)
    give(bench, demand(5, "1, M_AXLELOADCAT: 0"))
    bench.until(lambda: bench.mode == "TR", 5)


def test_a_demand_that_was_met_does_not_trip_a_train_whose_data_change_beyond_it():
    bench = given(demand(5, "1, M_AXLELOADCAT: 2"))
    run_to(bench, 30)
    bench.stop()
    bench.do(TrainDataChanged(replace(bench.inspect().train, axle_load_category=5)))
    bench.wait(1)
    assert bench.mode == "FS"


def text(values="", every=0):
    return f"packet: 72, Q_TEXTCLASS: 0, Q_TEXTDISPLAY: {every}, X_TEXT: Hello{values and ', '}{values}"


def shows(bench):
    return "Hello" in bench.texts


def test_a_text_is_shown_over_its_length_and_recorded():
    bench = given(text("D_TEXTDISPLAY: 20, L_TEXTDISPLAY: 20"))
    for front_m, shown in ((19, False), (20, True), (39, True), (40, False)):
        run_to(bench, front_m, 30)
        assert shows(bench) is shown
    assert [record.text for record in bench.records(18) + bench.records(19)] == ["Hello"] * 2


@pytest.mark.parametrize("every", [0, 1])
def test_one_or_all_events_start_and_end_a_text(every):
    bench = given(text("D_TEXTDISPLAY: 10, M_MODETEXTDISPLAY: 0, L_TEXTDISPLAY: 20, T_TEXTDISPLAY: 1", every))
    assert shows(bench) is not bool(every)
    run_to(bench, 29, 30)
    assert shows(bench) is bool(every)
    run_to(bench, 31, 30)
    assert not shows(bench)


def test_a_text_starts_in_its_mode_and_ends_on_leaving_its_level_for_good():
    bench = given(text("M_MODETEXTDISPLAY: 1, M_LEVELTEXTDISPLAY_END: 2"))
    assert not shows(bench)
    bench.give_authority(mode_area("OS"))
    assert shows(bench)
    give(bench, level_order("L0"))
    assert (shows(bench), stored(bench, "Texts")) == (False, [])


def test_a_text_whose_end_is_already_reached_never_appears():
    bench = exact_train("L2")
    run_to(bench, 10)
    give(bench, text("D_TEXTDISPLAY: 0, L_TEXTDISPLAY: 5"))
    assert (bench.records(18), stored(bench, "Texts")) == ([], [])


@pytest.mark.parametrize("only_with_end", [0, 1])
def test_the_acknowledgement_ends_a_text_alone_or_with_its_end(only_with_end):
    bench = given(text(f"T_TEXTDISPLAY: 3, {ACKNOWLEDGED.format(3, only_with_end)}"))
    bench.acknowledge()
    assert shows(bench) is bool(only_with_end)
    bench.wait(3)
    assert not (shows(bench) or bench.commands.emergency_brake)


@pytest.mark.parametrize(("confirm", "brakes"), [(1, (False, False)), (2, (True, False)), (3, (False, True))])
def test_a_text_outlasts_its_end_with_the_ordered_brake_until_it_is_acknowledged(confirm, brakes):
    bench = given(text(f"T_TEXTDISPLAY: 1, {ACKNOWLEDGED.format(confirm, 1)}"))
    bench.wait(2)
    assert (shows(bench), bench.commands[:2]) == (True, brakes)
    bench.acknowledge()
    assert (shows(bench), bench.commands[:2]) == (False, (False, False))


def test_an_acknowledgement_is_reported_and_its_identifier_is_taken_until_then():
    bench = given(text(REPORTED), level="L2")
    give(bench, text(REPORTED))
    bench.balise(text(REPORTED))
    assert stored(bench, "Texts") == ["Hello"]
    bench.acknowledge()
    assert [each["NID_TEXTMESSAGE"] for each in bench.sent(158)] == [6]


def crossing(identity=1, start_m=200, status="1, V_LX: 20 km/h, Q_STOPLX: 0"):
    return f"packet: 88, NID_LX: {identity}, D_LX: {start_m}, L_LX: 20, Q_LXSTATUS: {status}"


def test_level_crossings_are_replaced_by_identity():
    bench = given(crossing(1, 500), crossing(2, 900))
    assert supervised_end(bench) == 500
    give(bench, crossing(1, 500, status="0"))
    assert supervised_end(bench) == 900


def test_an_unprotected_crossing_is_passed_at_its_speed():
    bench = given(crossing(start_m=100))
    run_to(bench, 110, 19)
    assert (bench.mode, permitted_kmh(bench), bench.records(4)) == ("FS", 20, [])
    assert "LX01" in bench.display.symbols.track_conditions
    run_to(bench, 136, 19)
    assert (permitted_kmh(bench), "LX01" in bench.display.symbols.track_conditions) == (160, False)


@pytest.mark.parametrize(("stop_m", "end_m"), [(30, 200), (60, 3000)])
def test_a_crossing_that_demands_a_stop_opens_only_in_its_stopping_area(stop_m, end_m):
    bench = given(crossing(status="1, V_LX: 20 km/h, Q_STOPLX: 1, L_STOPLX: 150"))
    bench.do(HoldSpeed(30 * KMH, stop_m))
    bench.wait(30)
    assert (supervised_end(bench), limits_at(bench, 210)) == (end_m, [20 if end_m > 200 else 160])


def test_a_crossing_passed_in_staff_responsible_does_not_trip_when_an_authority_comes():
    bench = exact_train("L1", "SR")
    give(bench, crossing(start_m=5))
    run_to(bench, 50, 30)
    bench.give_authority()
    bench.step()
    assert (bench.mode, supervised_end(bench)) == ("FS", pytest.approx(3050, abs=1))
