"""An entry window proposes only what its fields accept (DMI 11.7.1.4, 11.7.6.3; SRS A.3.11)."""

import pytest

from obu_core.configuration import TrainDataEntry
from obu_core.terms import KMH
from obu_core.train import TrainData
from tests.obu_core.bench import national_values, train_in
from tests.obu_core.cab import data_view, permitted_kmh, proposed, window


@pytest.mark.parametrize(
    ("stored", "offered"),
    [
        ("D_NVSTFF: 32767", "100000"),
        ("D_NVROLL: 10 m, D_NVSTFF: 100010 m", "100000"),
        ("D_NVROLL: 10 m, D_NVSTFF: 99990 m", "99990"),
    ],
)
def test_an_sr_distance_above_the_maximum_is_proposed_as_the_maximum(stored, offered):
    bench = train_in("L1", "SR")
    bench.balise(national_values(stored))
    bench.select("special", "sr_data")
    assert proposed(bench) == {"sr_speed": "40", "sr_distance": offered}
    bench.enter(sr_speed=20)
    assert (window(bench), permitted_kmh(bench)) == ("special", 20)
    assert bench.records(25)[0]["D_SR"] == int(offered)


@pytest.mark.parametrize(
    ("length_m", "kmh", "offered"),
    [(200.2, 114, ("201", "110")), (0.4, 201.168, ("1", "200")), (200, 159.98, ("200", "160"))],
)
def test_train_data_between_the_steps_of_their_fields_are_proposed_on_the_safe_side(length_m, kmh, offered):
    types = (("Odd", TrainData(length_m=length_m, max_speed_mps=kmh * KMH)),)
    view = data_view(train_in("L1", "SB", train_types=types))
    assert (view["length"], view["max_speed"]) == offered


def test_the_data_view_shows_the_maximum_speed_that_a_train_type_is_supervised_with():
    types = (("Odd", TrainData(max_speed_mps=114 * KMH)),)
    bench = train_in("L1", "FS", train_types=types, train_data_entry=TrainDataEntry.FIXED)
    assert (permitted_kmh(bench), data_view(bench)["max_speed"]) == (114, "114")


@pytest.mark.parametrize(("number", "offered"), [(16382, "16777214"), (16383, "")])
def test_an_rbc_id_beyond_its_range_is_not_proposed(number, offered):
    bench = train_in("L2", "SH")
    bench.balise(
        f"packet: 131, D_RBCTR: 0, NID_C: 1023, NID_RBC: {number}, NID_RADIO: '42', Q_SLEEPSESSION: 0"
    )
    bench.switch("powered", False)
    bench.switch("powered")
    bench.wait(5)
    bench.enter(driver_id="1234")
    bench.enter(level="Level 2")
    bench.press("enter_rbc_data")
    assert proposed(bench) == {"rbc_id": offered, "rbc_phone": "42"}
