"""Information about track that lies under or behind the train, or that comes a second time."""

import copy

import pytest

from dmi_app.world.actions import AddRbc
from obu_core.terms import KMH
from tests.obu_core.bench import RBC, description, level_order, mode_area, national_values
from tests.obu_core.position.route import NO_MORE_KILOMETRES, SECOND_RBC, handover, rows
from tests.obu_core.trackside import (
    TSRS,
    UNLINKED,
    described,
    exact_train,
    extents,
    give,
    group,
    lay,
    permitted_kmh,
    run_to,
    stored,
)

UNSUITABLE = "packet: 70, Q_TRACKINIT: 0, D_SUITABILITY: 30, Q_SUITABILITY: 1, M_AXLELOADCAT: 0"


def crossing(start_m=50, length_m=20, stop=False):
    stopping = ", L_STOPLX: 40" * stop
    return f"packet: 88, NID_LX: 1, D_LX: {start_m}, L_LX: {length_m}, Q_LXSTATUS: 1, V_LX: 20 km/h{stopping}"


def condition(kind, start_m=20, length_m=20):
    return f"packet: 68, Q_TRACKINIT: 0, D_TRACKCOND: {start_m}, L_TRACKCOND: {length_m}, M_TRACKCOND: {kind}"


def text(fields="D_TEXTDISPLAY: 20, L_TEXTDISPLAY: 20"):
    return f"packet: 72, Q_TEXTCLASS: 1, Q_TEXTDISPLAY: 0, {fields}, X_TEXT: Look"


def at(front_m, kmh=15, mode="FS"):
    bench = exact_train("L2", mode)
    run_to(bench, front_m, kmh)
    bench.forget()
    return bench


def nothing_happens(bench, seconds=2):
    for _ in range(seconds * 10):
        assert not bench.commands.service_brake and not bench.commands.emergency_brake
        assert (bench.mode, bench.sounds, bench.texts) == ("FS", [], [])
        assert set(bench.display.symbols.ids()) == {"MO11", "LE04", "ST03"}
        bench.step()


BEHIND = {
    "crossing": crossing(),
    "crossing with a stop": crossing(stop=True),
    "traction system": "packet: 39, D_TRACTION: 20, M_VOLTAGE: 1, NID_CTRACTION: 1",
    "text": text(),
    "mode area": mode_area("OS", 20, 20, 20),
    "adhesion": "packet: 71, D_ADHESION: 20, L_ADHESION: 20, M_ADHESION: 0",
    "TSR": "packet: 65, NID_TSR: 1, D_TSR: 20, L_TSR: 20, Q_FRONT: 0, V_TSR: 5 km/h",
    **{f"condition {kind}": condition(kind) for kind in range(11)},
}


@pytest.mark.parametrize("given", BEHIND.values(), ids=BEHIND)
def test_what_the_whole_train_has_passed_shows_nothing_and_brakes_nothing(given):
    bench = at(330, 60)
    bench.sim.radio.rbcs[RBC].keep_alive_ms = 10**6
    give(bench, *described(3000, number=15), given)
    assert not any("rejected" in each.text for each in bench.explanations)
    nothing_happens(bench)


def test_the_train_still_learns_of_a_current_limit_that_began_behind_it():
    bench = at(330, 60)
    give(bench, "packet: 40, D_CURRENT: 20, M_CURRENT: 50")
    assert [each[-1] for each in bench.sim.outputs.track_conditions] == [(("M_CURRENT", 50),)]


@pytest.mark.parametrize("front_m", [42, 80], ids=["just ahead", "under the front"])
def test_a_crossing_that_fails_late_gives_its_speed_at_once(front_m):
    bench = at(front_m)
    give(bench, crossing(length_m=100))
    assert (bench.mode, permitted_kmh(bench), bench.records(3)) == ("FS", 20, [])
    assert "LX01" in bench.display.symbols.ids()


@pytest.mark.parametrize(("kmh", "mode"), [(0, "FS"), (15, "TR")])
def test_only_a_train_that_stands_on_a_crossing_has_made_the_stop_that_it_asks_for(kmh, mode):
    bench = at(80)
    if not kmh:
        bench.stop()
    give(bench, crossing(length_m=100, stop=True))
    assert bench.mode == mode


@pytest.mark.parametrize("start_m", [0, 3], ids=["from a group on the crossing", "from there, a little off"])
def test_a_crossing_that_is_repeated_asks_for_no_second_stop(start_m):
    bench = exact_train("L2")
    lay(bench, group(100, 70))
    give(bench, crossing(length_m=100, stop=True))
    run_to(bench, 15, 5)
    bench.stop()
    run_to(bench, 100, 15)
    give(bench, crossing(start_m, 80, stop=True))
    assert (bench.mode, permitted_kmh(bench)) == ("FS", 20)


def test_a_crossing_keeps_its_speed_for_a_train_that_moves_back_onto_it():
    bench = exact_train("L2")
    give(bench, crossing(), national_values("D_NVROLL: 32767"))
    run_to(bench, 100, 15)
    assert permitted_kmh(bench) == 160
    run_to(bench, 60, 10)
    assert (permitted_kmh(bench), bench.display.symbols.track_conditions) == (20, (None,) * 3)


@pytest.mark.parametrize(("mode", "after"), [("SR", "FS"), ("FS", "TR")])
def test_an_unsuitable_route_that_was_entered_in_staff_responsible_is_no_stop(mode, after):
    bench = at(80, mode=mode)
    for _ in range(2):
        give(bench, *described(3000, number=15), UNSUITABLE)
    assert bench.mode == after


def test_a_text_for_a_location_is_shown_once():
    bench = at(230, 40)
    for _ in range(2):
        give(bench, text("D_TEXTDISPLAY: 20, L_TEXTDISPLAY: 900, T_TEXTDISPLAY: 3"))
    assert bench.texts == ["Look"]
    bench.wait(3)
    give(bench, text("D_TEXTDISPLAY: 20, L_TEXTDISPLAY: 900, T_TEXTDISPLAY: 3"))
    assert (bench.texts, len(bench.sounds)) == ([], 1)
    for other in ("D_TEXTDISPLAY: 120, L_TEXTDISPLAY: 800", "D_TEXTDISPLAY: 20, L_TEXTDISPLAY: 1500"):
        give(bench, text(f"{other}, T_TEXTDISPLAY: 1"))
        assert bench.texts == ["Look"]
        bench.wait(1)


@pytest.mark.parametrize("start", ["D_TEXTDISPLAY: 0", "L_TEXTDISPLAY: 900"])
def test_a_text_for_now_is_shown_each_time_that_it_is_sent(start):
    bench = at(230, 40)
    for _ in range(2):
        give(bench, text(f"{start}, T_TEXTDISPLAY: 1"))
        assert bench.texts == ["Look"]
        bench.wait(1)


def test_a_repeated_level_order_does_not_replace_the_next_one():
    bench = exact_train("L2")
    give(bench, level_order("L3", 30))
    run_to(bench, 50)
    bench.radio(24, level_order("L0", 900))
    bench.radio(24, level_order("L3", 30))
    assert (bench.sim.core.level, stored(bench, "Level transition")) == ("L3", ["to L0"])


@pytest.mark.parametrize(("new_journey", "level"), [(False, "L0"), (True, "LNTC")])
def test_a_border_is_crossed_a_second_time_only_on_a_new_journey(new_journey, level):
    bench = exact_train("L0", "UN")
    give(bench, level_order("LNTC", 40), national_values("D_NVROLL: 32767"))
    run_to(bench, 42, 15)
    bench.acknowledge()
    give(bench, level_order("L0"))
    bench.acknowledge()
    run_to(bench, 10, 10)
    bench.stop()
    if new_journey:
        bench.switch("powered", False)
        bench.switch("powered")
        bench.enter_data("L0")
        bench.select("main", "start")
        bench.acknowledge()
    give(bench, level_order("LNTC", round(40 - bench.sim.train.front_m)))
    run_to(bench, 36, 15)
    assert bench.sim.core.level == "L0"
    run_to(bench, 44, 15)
    assert bench.sim.core.level == level


@pytest.mark.parametrize(("distance_m", "kmh"), [(20, 25), (0, 15)], ids=["at a location", "at once"])
def test_repeated_national_values_do_not_undo_later_ones(distance_m, kmh):
    bench = at(50)
    first = national_values("V_NVSHUNT: 15 km/h").replace("32767", str(distance_m))
    for packet in (first, national_values("V_NVSHUNT: 25 km/h"), first):
        give(bench, packet)
    assert bench.inspect().national_values.v_nvshunt == pytest.approx(kmh * KMH)


@pytest.mark.parametrize("start_m", [0, 10])
def test_track_kilometres_that_have_ended_do_not_start_again(start_m):
    post = "Q_NEWCOUNTRY: 0, NID_BG: 1, D_POSOFF: {}, Q_MPOSITION: 1, M_POSITION: {}"
    posts = "packet: 79, references: " + rows(
        [post.format(start_m, 5000), post.format(40, NO_MORE_KILOMETRES)]
    )
    bench, shown = exact_train("L2"), []
    for front_m in (20, 50):
        run_to(bench, front_m, 15)
        give(bench, posts)
        shown.append(bench.display.geographical_position_m is not None)
    assert shown == [True, False]


def test_an_order_to_hand_over_at_once_is_never_taken_for_a_repetition():
    bench = exact_train("L2")
    bench.do(AddRbc(SECOND_RBC))
    for giving, taking in ((RBC, SECOND_RBC), (SECOND_RBC, RBC), (RBC, SECOND_RBC)):
        bench.radio(24, handover(0).replace("NID_RBC: 2", f"NID_RBC: {taking.number}"), peer=giving)
        bench.wait(8)
        assert [session.peer for session in bench.inspect().sessions if session.supervising] == [taking]


def test_a_repeated_handover_order_does_not_replace_the_next_one():
    bench = exact_train("L2")
    bench.do(AddRbc(SECOND_RBC))
    give(bench, handover(60))
    run_to(bench, 320, 60)
    bench.sim.radio.rbcs[RBC].order_termination()
    bench.wait(2)
    bench.radio(24, handover(900).replace("NID_RBC: 2", "NID_RBC: 1"), peer=SECOND_RBC)
    bench.radio(24, handover(60), peer=SECOND_RBC)
    assert stored(bench, "RBC transition") == [f"to {RBC}"]


def test_an_area_that_follows_closely_is_not_taken_for_the_one_that_has_ended():
    bench = exact_train("L1", "OS")
    give(bench, *described(3000), mode_area("OS", 0, 40))
    lay(bench, group(100, 70, *described(3000), mode_area("OS", 0, 5)))
    bench.sim.odometer.doubt = 0.1
    run_to(bench, 65, 15)
    assert bench.mode == "FS"
    run_to(bench, 78, 15)
    assert bench.mode == "OS"


def test_an_area_that_the_rbc_makes_longer_is_entered_again():
    bench = exact_train("L2", "OS")
    give(bench, *described(3000, number=15), mode_area("OS", 0, 40))
    run_to(bench, 60, 15)
    assert bench.mode == "FS"
    give(bench, *described(3000, number=15), mode_area("OS", 0, 70))
    assert bench.mode == "OS"


@pytest.mark.parametrize(("longer_m", "mode"), [(3, "FS"), (60, "OS")])
def test_an_area_that_ends_further_on_from_a_newer_group_is_entered_again(longer_m, mode):
    bench = exact_train("L2", "OS")
    bench.sim.odometer.doubt = 0.2
    give(bench, *described(3000, number=15), mode_area("OS", 0, 305))
    lay(bench, group(100, 300))
    bench.drive(15)
    bench.until(lambda: bench.mode == "FS")
    give(bench, *described(3000, number=15), mode_area("OS", 0, 5 + longer_m))
    assert bench.mode == mode


def test_an_area_that_was_withdrawn_is_new_when_it_comes_again():
    bench = exact_train("L2")
    give(bench, *described(3000, number=15), mode_area("OS", 300, 100, 400))
    assert bench.display.symbols.announcement == "MO08"
    give(bench, *described(3000, number=15))
    give(bench, *described(3000, number=15), mode_area("OS", 300, 100, 50))
    assert bench.display.symbols.announcement is None


def test_a_crossing_that_was_entered_in_staff_responsible_is_no_stop():
    bench = at(80, mode="SR")
    give(bench, *described(3000, number=15), crossing(length_m=100, stop=True))
    assert (bench.mode, permitted_kmh(bench)) == ("FS", 20)


def test_big_metal_masses_count_again_for_a_train_that_comes_back():
    bench = exact_train("L1", "SH")
    give(bench, "packet: 67, D_TRACKCOND: 20, L_TRACKCOND: 20")
    run_to(bench, 300, 28)
    bench.wait(6)
    run_to(bench, 35, 28)
    bench.stop()
    run_to(bench, 30, 5)
    bench.sim.train.set_signals(bench.sim.train.signals._replace(antenna_alarm=True))
    bench.step()
    assert bench.mode == "SH"


def test_big_metal_masses_are_counted_in_the_direction_of_a_sleeping_engine():
    bench = exact_train("L1", "SL")
    lay(bench, group(100, -50, "packet: 67, Q_DIR: 0, D_TRACKCOND: 500, L_TRACKCOND: 50"))
    run_to(bench, -100)
    assert extents(bench, "Track conditions") == [(-600, -550)]


def test_the_train_is_not_told_to_raise_the_pantograph_again_by_a_relocation():
    bench = exact_train()
    bench.sim.odometer.doubt = 0.2
    give(bench, *description(), condition(3, 230, 100))
    lay(bench, group(100, 200))
    run_to(bench, 210)
    assert bench.sim.core.location.max_safe_m < bench.inspect().stored["Track conditions"][0].start_m
    assert bench.sim.outputs.track_conditions[0][1] == 0


@pytest.mark.parametrize(("behind_rear_m", "kept"), [(290, True), (310, False)])
def test_restrictions_are_kept_for_300_m_behind_the_min_safe_rear(behind_rear_m, kept):
    bench = exact_train("L2")
    give(bench, BEHIND["TSR"].replace("V_TSR: 5", "V_TSR: 80"), crossing(20))
    run_to(bench, 70, 15)
    run_to(bench, 40 + behind_rear_m + bench.sim.train.length_m + 12, 60)
    bench.balise()
    assert [bool(stored(bench, name)) for name in (TSRS, "Level crossings")] == [kept, kept]


def test_an_authority_that_comes_in_the_cycle_of_the_trip_is_in_time():
    bench = exact_train()
    give(bench, *described(20, "Q_DANGERPOINT: 1, D_DP: 500, V_RELEASEDP: 40 km/h"))
    bench.drive(20)
    tripped = copy.deepcopy(bench)
    tripped.until(lambda: tripped.mode == "TR")
    bench.until(lambda: bench.sim.now_ms == tripped.sim.now_ms - 100)
    bench.balise(*described(3000), header=UNLINKED)
    assert bench.mode == "FS"
