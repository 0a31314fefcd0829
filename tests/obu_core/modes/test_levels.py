"""Level transitions (5.10), the transition buffer (4.8.5) and what a level deletes (4.9)."""

from itertools import permutations

import pytest

from tests.obu_core.bench import CALL_RBC, RBC, level_order, train_in
from tests.obu_core.cab import (
    asked,
    braking,
    call_rbc,
    close_desk,
    enabled,
    location,
    reported,
    seconds_until,
    speed_restriction,
    window,
)

# The mode on its line, and its symbols: current, announced, to acknowledge.
LEVELS = {
    "L0": ("UN", "LE01", "LE06", "LE07"),
    "LNTC": ("SN", "LE02", "LE08", "LE09"),
    "L1": ("FS", "LE03", "LE10", "LE11"),
    "L2": ("FS", "LE04", "LE12", "LE13"),
    "L3": ("FS", "LE05", "LE14", "LE15"),
}
UNKNOWN_SYSTEM = "M_LEVELTR: 1, NID_NTC: 99"


def running_in(level):
    return train_in(level, LEVELS[level][0])


def table(*levels):
    return "levels: [" + ", ".join(f"{{{level}}}" for level in levels) + "]"


def order_of(*levels):
    return "packet: 41, D_LEVELTR: 32767, " + table(*(f"{level}, L_ACKLEVELTR: 0" for level in levels))


def choose_level(bench, name):
    bench.select("main", "level")
    bench.enter(level=name)


def approaching_level_2():
    bench = running_in("L1")
    bench.balise(CALL_RBC, level_order("L2", 1000))
    bench.wait(3)
    return bench


def restrictions(bench):
    return len(bench.inspect().stored.get("Temporary speed restrictions", ()))


@pytest.mark.parametrize(("old", "new"), list(permutations(LEVELS, 2)))
def test_every_border_is_announced_acknowledged_if_the_table_says_so_and_passed_by_the_front(old, new):
    bench, (mode, current, announced, to_acknowledge) = running_in(old), LEVELS[new]
    bench.balise(level_order(new, 60, 20), *[CALL_RBC] * (new in ("L2", "L3")))
    bench.wait(3)
    if mode == "FS":
        bench.give_authority(level=new)
    assert (bench.display.symbols.announcement, asked(bench)) == (announced, None)
    bench.drive(30)
    bench.until(lambda: location(bench).max_safe_m >= 40)
    assert asked(bench) == (to_acknowledge if new in ("L0", "LNTC") or old == "LNTC" else None)
    bench.press("acknowledge")
    assert (bench.display.symbols.announcement, bench.mode) == (announced, LEVELS[old][0])
    bench.until(lambda: bench.sim.core.level == new)
    assert location(bench).estimated_m == pytest.approx(60.5, abs=0.5)
    bench.balise(level_order(new))
    symbols = bench.display.symbols
    assert (bench.mode, symbols.level, symbols.announcement, braking(bench)) == (mode, current, None, False)
    assert new not in ("L2", "L3") or ("FS", new) in reported(bench)


def test_an_unacknowledged_level_brakes_5_s_after_the_border():
    bench = running_in("L1")
    bench.balise(level_order("L0"))
    assert seconds_until(bench, lambda: bench.commands.service_brake) == 5
    assert (bench.mode, asked(bench)) == ("UN", "LE07")
    bench.press("acknowledge")
    assert not braking(bench)


def test_the_next_driver_need_not_acknowledge_the_level():
    bench = running_in("L1")
    bench.balise(level_order("L0"))
    close_desk(bench)
    bench.wait(6)
    assert not braking(bench)


def test_one_national_system_follows_another_by_name():
    bench = running_in("LNTC")
    bench.balise(order_of("M_LEVELTR: 1, NID_NTC: 6"))
    assert (asked(bench), bench.display.announced_level_name, bench.display.level_name) == (
        "LE09",
        "PZB",
        "PZB",
    )


@pytest.mark.parametrize("mode", ["NL", "SL"])
def test_a_slave_engine_changes_level_unasked(mode):
    bench = train_in("L1", mode)
    bench.balise(level_order("L0"))
    bench.wait(6)
    assert (bench.sim.core.level, bench.mode, asked(bench), braking(bench)) == ("L0", mode, None, False)


def test_a_new_order_replaces_the_old_one_and_its_request():
    bench = running_in("L1")
    bench.balise(level_order("L0", 100, 100))
    assert asked(bench) == "LE07"
    bench.balise(level_order("L1", 100))
    assert (bench.display.symbols.announcement, bench.display.acknowledgement) == (None, None)


@pytest.mark.parametrize(
    ("levels", "chosen"),
    [((UNKNOWN_SYSTEM, "M_LEVELTR: 0", "M_LEVELTR: 2"), "L0"), ((UNKNOWN_SYSTEM,), "LNTC")],
)
def test_the_best_level_on_board_is_taken_or_else_the_last(levels, chosen):
    bench = running_in("L1")
    bench.balise(order_of(*levels))
    assert bench.sim.core.level == chosen


def test_a_conditional_order_changes_only_a_level_that_it_does_not_list_and_limits_the_driver():
    bench = running_in("L1")
    bench.balise("packet: 46, " + table("M_LEVELTR: 0", "M_LEVELTR: 2"))
    bench.select("main", "level")
    usable = [choice.value for choice in bench.display.window.fields[0].choices if choice.enabled]
    assert (bench.sim.core.level, usable) == ("L1", ["Level 1", "Level 0"])
    bench.balise("packet: 46, " + table("M_LEVELTR: 0"))
    assert bench.sim.core.level == "L0"


def test_leaving_level_2_is_reported_again_when_the_whole_train_is_out():
    bench = running_in("L2")
    bench.balise(level_order("L1"))
    bench.forget()
    bench.drive(60)
    bench.until(lambda: reported(bench))
    assert location(bench).min_safe_m - 200 == pytest.approx(1, abs=1) and bench.mode == "FS"


def test_the_driver_changes_level_without_acknowledging_and_the_rbc_hears_of_it():
    bench = running_in("L2")
    choose_level(bench, "Level 0")
    assert (bench.mode, window(bench), asked(bench), reported(bench)) == ("UN", "main", None, [("UN", "L0")])


def test_choosing_level_2_on_a_mission_asks_for_the_rbc_and_waits_for_the_session():
    bench = running_in("L1")
    choose_level(bench, "Level 2")
    call_rbc(bench)
    assert bench.display.window.waiting
    bench.wait(3)
    assert (bench.mode, bench.display.window.waiting, reported(bench)) == ("FS", False, [("FS", "L2")])


def test_if_the_choice_trips_the_train_the_rbc_is_asked_for_in_post_trip():
    bench = running_in("L0")
    choose_level(bench, "Level 2")
    assert (window(bench), asked(bench), bench.texts) == (
        None,
        "MO05",
        ["No MA received at level transition"],
    )
    bench.press("acknowledge")
    assert window(bench) == "rbc_contact" and "enter_rbc_data" in enabled(bench)
    call_rbc(bench)
    bench.wait(4)
    bench.select("main", "start")
    bench.acknowledge()
    assert bench.mode == "SR"


def test_the_buffer_keeps_the_last_three_messages_and_releases_them_in_order():
    bench = approaching_level_2()
    for each in (speed_restriction(1), speed_restriction(2), speed_restriction(3), "packet: 66, NID_TSR: 2"):
        bench.radio(24, each)
    assert restrictions(bench) == 0
    bench.balise(level_order("L2"))
    assert restrictions(bench) == 1


@pytest.mark.parametrize(
    "upset",
    [
        lambda bench: bench.balise(level_order("L3", 1000)),
        lambda bench: bench.sim.radio.rbcs[RBC].order_termination(),
    ],
    ids=["another level", "session ended"],
)
def test_the_buffer_is_emptied(upset):
    bench = approaching_level_2()
    bench.radio(24, speed_restriction())
    assert "Transition buffer" in bench.inspect().stored
    upset(bench)
    bench.wait(2)
    assert "Transition buffer" not in bench.inspect().stored


def test_a_held_back_emergency_stop_is_acknowledged_when_it_is_used():
    bench = approaching_level_2()
    bench.radio(16, NID_EM=1)
    assert bench.mode == "FS" and not bench.sent(147)
    bench.balise(level_order("L2"))
    assert bench.mode == "TR" and bench.sent(147)


def test_level_1_deletes_the_position_report_parameters():
    bench = running_in("L2")
    bench.radio(24, "packet: 58, T_CYCLOC: 5, D_CYCLOC: 32767, M_LOC: 1")
    bench.balise(level_order("L3"))
    assert "Position report parameters" in bench.inspect().stored
    bench.balise(level_order("L1"))
    assert "Position report parameters" not in bench.inspect().stored
