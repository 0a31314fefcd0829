"""Train Data changed by the driver (3.18.3) or by another source (5.17)."""

from dataclasses import replace

import pytest

from obu_core.interfaces import TrainDataChanged
from tests.obu_core.bench import level_order, train_in
from tests.obu_core.cab import (
    TRIP_ORDER,
    asked,
    braking,
    location,
    proposed,
    seconds_until,
    validate_train_data,
    window,
)

CHANGED = "Train data changed"


def change(bench, needs_validation=False, **values):
    bench.do(TrainDataChanged(replace(bench.sim.train.vehicle.data, **values), needs_validation))


def running(level="L1", mode="FS"):
    bench = train_in(level, mode)
    bench.drive(20)
    bench.wait(4)
    return bench


def ends_at_the_train(bench):
    return bench.inspect().authority.end_m == pytest.approx(location(bench).estimated_m)


def test_a_new_length_applies_at_once_goes_to_the_rbc_and_is_shown_for_30_s_of_running():
    bench = train_in("L2", "FS")
    change(bench, length_m=300.0)
    bench.wait(40)
    assert CHANGED in bench.texts and bench.sent(129)[0].packet(11)["L_TRAIN"] == 300
    assert not ends_at_the_train(bench)
    bench.drive(10)
    bench.until(lambda: bench.display.speed_kmh > 0)
    assert seconds_until(bench, lambda: CHANGED not in bench.texts) == 30


def test_a_new_category_stops_a_train_with_an_ma_which_then_ends_there():
    bench = running()
    change(bench, category="PASS 1")
    assert bench.commands.service_brake and CHANGED in bench.texts
    bench.stop()
    assert bench.inspect().train.category == "PASS 2"
    bench.acknowledge()
    assert bench.inspect().train.category == "PASS 1" and ends_at_the_train(bench)
    assert not braking(bench) and CHANGED not in bench.texts


def test_without_an_ma_a_new_category_needs_no_stop():
    bench = running(mode="SR")
    change(bench, category="PASS 1")
    assert not braking(bench) and bench.inspect().train.category == "PASS 1"


def test_the_later_of_two_changes_wins():
    bench = running()
    change(bench, category="PASS 1")
    change(bench, length_m=300.0)
    bench.stop()
    bench.acknowledge()
    assert (bench.inspect().train.category, bench.inspect().train.length_m) == ("PASS 2", 300)


def test_data_that_need_validation_stop_the_train_and_open_the_entry_window():
    bench = running(mode="SR")
    change(bench, True, length_m=300.0)
    assert bench.commands.service_brake
    bench.stop()
    bench.acknowledge()
    assert (proposed(bench)["length"], bench.inspect().train.length_m) == ("300", 200)
    bench.enter()
    bench.enter()
    assert bench.inspect().train.length_m == 300


def test_the_entry_window_waits_for_a_pending_acknowledgement():
    bench = train_in("L1", "FS")
    bench.balise(level_order("L0", 100, 100))
    change(bench, True, length_m=300.0)
    assert (window(bench), asked(bench)) == (None, "LE07")
    bench.press("acknowledge")
    assert window(bench) == "train_data"


def test_validation_waits_for_the_end_of_a_trip():
    bench = train_in("L1", "TR")
    change(bench, True, length_m=300.0)
    bench.acknowledge()
    assert window(bench) is None
    bench.select("main", "start")
    bench.acknowledge()
    assert proposed(bench)["length"] == "300"


def test_a_trip_does_not_spare_the_driver_the_acknowledgement():
    bench = running()
    change(bench, category="PASS 1")
    bench.balise(TRIP_ORDER)
    bench.stop()
    bench.acknowledge()
    assert CHANGED in bench.texts
    bench.acknowledge()
    assert (bench.mode, braking(bench), bench.inspect().train.category) == ("PT", False, "PASS 1")


@pytest.mark.parametrize(("values", "shortened"), [({"axle_load": "D4"}, True), ({"max_speed": 100}, False)])
def test_the_drivers_change_shortens_the_ma_if_it_bears_on_the_route(values, shortened):
    bench = train_in("L1", "FS")
    validate_train_data(bench, **values)
    assert ends_at_the_train(bench) == shortened
