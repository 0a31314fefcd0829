"""The symbols of track conditions (5.18) and their areas (DMI 8.2.3.5)."""

import pytest

from tests.obu_core.bench import train_in
from tests.obu_core.cab import location, seconds_until, track_condition, validate_train_data

NON_STOPPING, TUNNEL, HORN, PANTOGRAPH, RADIO_HOLE, AIR, REGENERATIVE, EDDY, SHOE, NEUTRAL = range(10)
LENGTH_M = 50


def short_train(*packets, automatic=True):
    """It runs at just under 10 m/s, for which announcements are made as for 40 km/h."""
    bench = train_in("L1", "FS", automatic_track_conditions=automatic)
    validate_train_data(bench, length=LENGTH_M)
    bench.give_authority(*packets)
    bench.drive(36)
    return bench


def conditions(*rows):
    listed = ", ".join(
        f"{{D_TRACKCOND: {d}, L_TRACKCOND: {length}, M_TRACKCOND: {kind}}}" for kind, d, length in rows
    )
    return f"packet: 68, conditions: [{listed}]"


def symbols(bench):
    return bench.display.symbols.track_conditions


def changes(bench):
    """Each symbol of B3 with the train's location when it came, until the area is empty again."""
    seen = [(None, None)]
    while len(seen) == 1 or seen[-1][0]:
        bench.until(lambda: symbols(bench)[0] != seen[-1][0])
        seen.append((symbols(bench)[0], location(bench)))
    return seen[1:]


def at(place_m):
    return pytest.approx(place_m + 0.5, abs=0.6)


@pytest.mark.parametrize(
    ("kind", "automatic", "sequence", "planned"),
    [
        (PANTOGRAPH, True, "TC02 TC01 TC04", "PL01 PL03"),
        (PANTOGRAPH, False, "TC03 TC01 TC05", "PL02 PL04"),
        (NEUTRAL, True, "TC06 TC08", "PL05 PL07"),
        (NEUTRAL, False, "TC07 TC06 TC09", "PL06 PL08"),
        (AIR, True, "TC19 TC20", "PL17 PL18"),
        (AIR, False, "TC21 TC19 TC22", "PL19 PL20"),
        (REGENERATIVE, False, "TC18 TC17", "PL16"),
        (EDDY, False, "TC16 TC15", "PL14"),
        (SHOE, False, "TC14 TC13", "PL12"),
        (RADIO_HOLE, True, "TC12", "PL10"),
        (HORN, True, "TC35", "PL24"),
    ],
)
def test_each_condition_has_its_symbols_and_the_first_comes_where_it_was_planned(
    kind, automatic, sequence, planned
):
    bench = short_train(track_condition(kind, 200, 20), automatic=automatic)
    bench.until(lambda: location(bench).estimated_m > 70)
    orders = bench.display.planning.orders
    seen = changes(bench)
    assert [order.symbol for order in orders] == planned.split()
    assert [symbol for symbol, _ in seen] == [*sequence.split(), None]
    assert seen[0][1].estimated_m == pytest.approx(orders[0].location_m, abs=3)


def test_a_powerless_section_goes_by_the_safe_front_ends_and_lingers_5_s_behind_the_rear():
    bench = short_train(track_condition(PANTOGRAPH, 200, 20))
    bench.until(lambda: symbols(bench)[0] == "TC01")
    assert location(bench).max_safe_m == at(200)
    bench.until(lambda: symbols(bench)[0] == "TC04")
    assert location(bench).min_safe_m == at(220)
    bench.until(lambda: location(bench).min_safe_m >= 220 + LENGTH_M)
    assert seconds_until(bench, lambda: not any(symbols(bench))) == 5


@pytest.mark.parametrize("kind", [RADIO_HOLE, REGENERATIVE])
def test_these_last_until_the_min_safe_rear_end_is_out(kind):
    assert changes(short_train(track_condition(kind, 150, 20)))[-1][1].min_safe_m == at(170 + LENGTH_M)


def test_the_horn_comes_4_s_early_and_goes_by_the_estimated_front_end():
    first, last = changes(short_train(track_condition(HORN, 150, 20)))
    assert (first[1].estimated_m, last[1].estimated_m) == (at(150 - 4 * 40 / 3.6), at(170))


def test_a_new_traction_system_is_announced_and_then_named():
    bench = short_train("packet: 39, D_TRACTION: 200, M_VOLTAGE: 2, NID_CTRACTION: 1", automatic=False)
    seen = changes(bench)
    assert [symbol for symbol, _ in seen] == ["TC28", "TC27", None] and seen[1][1].max_safe_m == at(200)


def test_a_non_stopping_area_is_shown_while_the_service_brake_would_stop_the_train_in_it():
    seen = changes(short_train(track_condition(NON_STOPPING, 250, 100)))
    assert [symbol for symbol, _ in seen] == ["TC11", "TC10", None] and seen[1][1].max_safe_m == at(250)
    early_m = 250 - seen[0][1].max_safe_m
    assert early_m > 50 and seen[2][1].min_safe_m == pytest.approx(350 + LENGTH_M - early_m, abs=2)


def test_the_next_announcement_replaces_the_end_of_the_section_before():
    bench = short_train(conditions((PANTOGRAPH, 150, 10), (PANTOGRAPH, 190, 10)))
    seen = changes(bench)
    assert [symbol for symbol, _ in seen] == ["TC02", "TC01", "TC04", "TC02", "TC01", "TC04", None]
    assert seen[3][1].max_safe_m == at(340 - 10 * 40 / 3.6)


def test_symbols_keep_their_area_and_a_fourth_waits_for_a_free_one():
    bench = short_train(conditions((HORN, 0, 30), (AIR, 1, 500), (SHOE, 1, 500), (EDDY, 1, 500)))
    assert symbols(bench) == ("TC35", "TC19", "TC13")
    bench.until(lambda: location(bench).estimated_m > 31)
    assert symbols(bench) == ("TC15", "TC19", "TC13")


def test_a_tunnel_stopping_area_is_shown_on_request_while_the_train_can_stop_in_it():
    bench = short_train(track_condition(TUNNEL, 100, 300))
    assert (bench.display.symbols.tunnel, bench.display.tunnel_distance_m) == ("DR05", None)
    bench.press("toggle_tunnel")
    assert (bench.display.symbols.tunnel, bench.display.tunnel_distance_m) == ("TC37", 100)
    bench.until(lambda: bench.display.symbols.tunnel == "TC36")
    assert location(bench).estimated_m == at(100)
    bench.until(lambda: bench.display.symbols.tunnel is None)
    assert 200 < location(bench).estimated_m < 350
