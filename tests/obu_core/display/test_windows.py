"""The entry windows (DMI 11.3), and the queue of acknowledgements (DMI 5.4.1)."""

import pytest

from obu_core.configuration import TrainDataEntry
from obu_core.train import TrainData
from tests.obu_core.bench import COUNTRY, Bench, level_order, mode_area, national_values, train_in
from tests.obu_core.cab import (
    asked,
    awake,
    data_view,
    enabled,
    open_desk,
    permitted_kmh,
    proposed,
    seconds_until,
    text,
    validate_train_data,
    window,
    withhold,
)

TYPES = (("Short", TrainData(length_m=100.0)), ("Long", TrainData(length_m=400.0)))


@pytest.mark.parametrize(
    ("menu", "entry", "values"),
    [
        ("main", "driver_id", {"driver_id": ""}),
        ("main", "driver_id", {"driver_id": "1" * 17}),
        ("main", "driver_id", {"driver_id": "é"}),
        ("main", "train_running_number", {"train_running_number": "123456789"}),
        ("main", "level", {"level": "Level 4"}),
        ("main", "train_data", {"length": 4096}),
        ("main", "train_data", {"max_speed": 122}),
        ("main", "train_data", {"brake_percentage": 9}),
        ("main", "train_data", {"driver_id": 1}),
        ("special", "sr_data", {"sr_speed": 605, "sr_distance": 1}),
        ("special", "sr_data", {"sr_distance": 100_001}),
        ("settings", "volume", {"volume": 0}),
    ],
)
def test_a_value_out_of_range_is_rejected_and_the_window_stays(menu, entry, values):
    bench = train_in("L1", "SR")
    bench.select(menu, entry)
    bench.enter(**values)
    assert window(bench) == entry and bench.clauses == ["A.3.11"]


@pytest.mark.parametrize(
    "values",
    [{"length": 0}, {"length": 4095}, {"max_speed": 0}, {"max_speed": 600}, {"brake_percentage": 10}],
    ids=str,
)
def test_train_data_at_the_ends_of_their_ranges_are_supervised(values):
    bench = train_in("L2", "FS")
    validate_train_data(bench, **values)
    bench.wait(1)
    bench.give_authority(length_m=20)
    bench.drive(30)
    bench.until(lambda: bench.display.symbols.brake)
    assert bench.sim.train.front_m < 20


def test_train_data_count_only_once_validated():
    bench = train_in("L1", "FS")
    bench.select("main", "train_data")
    bench.enter(max_speed=100)
    assert ("max_speed", "100") in bench.display.window.items and proposed(bench) == {"confirm": "Yes"}
    bench.enter(confirm="No")
    assert proposed(bench)["max_speed"] == "100"
    bench.enter()
    bench.press("close", "train_data")
    assert (proposed(bench)["max_speed"], permitted_kmh(bench)) == ("160", 160)
    bench.enter(max_speed=100)
    bench.enter()
    assert (window(bench), permitted_kmh(bench), data_view(bench)["max_speed"]) == ("main", 100, "100")


def test_switchable_entry_changes_between_types_and_values_and_remembers_which():
    bench = train_in("L1", "SB", train_types=TYPES, train_data_entry=TrainDataEntry.SWITCHABLE)
    bench.press("train_data", "select_type")
    bench.enter(train_type="Long")
    bench.enter()
    view = data_view(bench)
    assert (view["train_type"], view["length"]) == ("Long", "400")
    bench.select("main", "train_data")
    assert (proposed(bench), enabled(bench)) == ({"train_type": "Long"}, {"enter_data"})


def test_the_running_number_may_change_at_speed_and_goes_to_the_rbc():
    bench = train_in("L2", "FS")
    bench.drive(30)
    bench.wait(2)
    assert enabled(bench, "main") == {"driver_id", "train_running_number"}
    bench.press("train_running_number")
    bench.enter(train_running_number="0815")
    assert window(bench) == "main" and bench.sent(136)[-1].packet(5)["NID_OPERATIONAL"] == 0x0815FFFF


@pytest.mark.parametrize("mode", ["SB", "FS"])
@pytest.mark.parametrize("allowed", [0, 1])
def test_the_national_value_decides_whether_the_driver_id_may_change_while_running(mode, allowed):
    bench = train_in("L1", mode)
    bench.balise(national_values(f"M_NVDERUN: {allowed}, D_NVROLL: 100"))
    bench.select("main", "driver_id")
    bench.drive(10)
    bench.wait(3)
    assert window(bench) == ("driver_id" if allowed else "main")


def test_slippery_rail_is_shown_until_the_national_values_forbid_the_choice():
    bench = train_in("L1", "FS")
    bench.balise(national_values("Q_NVDRIVER_ADHES: 1"))
    bench.select("special", "adhesion")
    bench.enter(adhesion="Slippery rail")
    assert (window(bench), bench.display.symbols.adhesion) == ("special", "ST02")
    bench.balise(national_values("Q_NVDRIVER_ADHES: 0"))
    assert bench.display.symbols.adhesion is None and "adhesion" not in enabled(bench)


def test_settings_are_taken_and_lead_back_to_their_menu():
    bench = train_in("L1", "SR")
    for entry, value in (("language", "Français"), ("volume", 9), ("brightness", 1)):
        bench.select("settings", entry)
        bench.enter(**{entry: value})
    assert (window(bench), bench.display.settings) == ("settings", ("fr", 9, 1))
    bench.press("system_version")
    assert bench.display.window.items == (("system_version", "2.0"),)


@pytest.mark.parametrize("unused_bits", [0, 255])
def test_a_balise_cover_is_set_and_removed_with_their_different_codes(unused_bits):
    bench, code = train_in("L1", "SB"), str(5 + 64 * COUNTRY + 65536 * 3)
    assert "remove_vbc" not in enabled(bench, "settings")
    bench.press("set_vbc")
    bench.enter(vbc_code=code)
    bench.enter()
    assert data_view(bench)["vbc_code"] == code
    bench.select("settings", "remove_vbc")
    assert proposed(bench) == {"vbc_code": ""}
    bench.enter(vbc_code=COUNTRY + 1024 * 5 + 65536 * unused_bits)
    bench.enter()
    assert "vbc_code" not in data_view(bench)


def test_requests_come_one_at_a_time_a_second_apart_each_with_a_sound():
    bench = train_in("L1", "FS")
    bench.balise(text("Stop and listen", confirm=1))
    bench.give_authority(mode_area("OS", 100, acknowledgement_m=200))
    bench.balise(level_order("L0", 500, 500))
    assert (bench.display.acknowledgement, bench.texts) == ("text", ["Stop and listen"])
    for symbol in ("MO08", "LE07"):
        assert enabled(bench, "main") == set()
        bench.press("acknowledge")
        bench.forget()
        assert seconds_until(bench, lambda: bench.display.acknowledgement) == 1
        assert (asked(bench), bench.sounds) == (symbol, ["info"])


def test_a_request_closes_an_entry_window_and_comes_a_second_later():
    bench = train_in("L1", "FS")
    bench.select("main", "driver_id")
    bench.balise(level_order("L0", 500, 500))
    assert window(bench) == "main" and bench.display.window.buttons
    assert seconds_until(bench, lambda: asked(bench)) == 1


def test_during_start_up_a_request_waits_for_the_main_window():
    bench = awake()
    bench.balise(text("Welcome", confirm=1))
    bench.wait(3)
    assert (window(bench), bench.display.acknowledgement) == ("level", None)
    bench.enter(level="Level 1")
    assert seconds_until(bench, lambda: bench.display.acknowledgement) == pytest.approx(1, abs=0.11)


def test_important_texts_stand_first_the_newest_on_top_and_only_they_sound():
    bench = train_in("L1", "SR")
    for words, important in (("one", 1), ("two", 0), ("three", 1), ("four", 0)):
        bench.balise(text(words, important=important))
    assert (bench.texts, bench.sounds) == (["three", "one", "four", "two"], ["info"] * 2)


def test_nothing_can_be_entered_with_the_desk_closed():
    bench = Bench()
    bench.press("main")
    bench.enter(driver_id="1")
    open_desk(bench)
    assert proposed(bench) == {"driver_id": ""}


def test_in_post_trip_start_and_shunting_wait_for_the_rbc_to_recognise_it():
    bench = train_in("L2", "FS")
    withhold(bench, "trip")
    bench.balise(national_values("T_NVCONTACT: 1, M_NVCONTACT: 0"))
    withhold(bench, "keep_alive")
    bench.acknowledge()
    assert (bench.mode, enabled(bench, "main")) == ("PT", set())
    bench.radio(6)
    assert enabled(bench) == {"start", "shunting"}
