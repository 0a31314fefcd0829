"""Movement authorities: completeness, timers, updates, requests and emergency stops (3.7, 3.8, 3.10)."""

import pytest

from dmi_app.world.actions import Answer, HoldSpeed, SetAnswer
from obu_core.terms import KMH
from tests.obu_core.bench import CALL_RBC, RBC, description, level_order, mode_area
from tests.obu_core.trackside import (
    authority,
    described,
    ends,
    exact_train,
    extents,
    give,
    link,
    linking,
    run_to,
    stored,
    tsr,
)

DANGER_POINT = "Q_DANGERPOINT: 1, D_DP: 50, V_RELEASEDP: 20 km/h"
TIMED_SECTION = (
    "sections: [{L_SECTION: 30}], Q_SECTIONTIMER: 1, T_SECTIONTIMER: 20, D_SECTIONTIMERSTOPLOC: 10"
)
LIMIT = "V_LOA: 60 km/h, T_LOA: 3"
START, NEAR_THE_END, TIMER, DELETED = 1, 2, 4, 8  # Q_MARQSTREASON


def overlap(start_m, seconds):
    return f"{DANGER_POINT}, Q_OVERLAP: 1, D_STARTOL: {start_m}, T_OL: {seconds}, D_OL: 200, V_RELEASEOL: 6"


def end_timer(start_m, seconds):
    return f"Q_ENDTIMER: 1, T_ENDTIMER: {seconds}, D_ENDTIMERSTARTLOC: {start_m}"


def by_radio(length_m, fields="", **options):
    return authority(length_m, fields, number=15, **options)


def with_authority(*packets):
    bench = exact_train("L2")
    give(bench, *packets)
    return bench


def reasons(bench):
    return [request["Q_MARQSTREASON"] for request in bench.sent(132)]


def seconds_until(bench, condition):
    start_ms = bench.sim.now_ms
    bench.until(condition)
    return (bench.sim.now_ms - start_ms) / 1000


@pytest.mark.parametrize(
    ("fields", "svl_m"), [("", 2000), (DANGER_POINT, 2050), (overlap(100, 60), 2200)], ids=["EoA", "DP", "OL"]
)
@pytest.mark.parametrize("spare_m", [0, -1])
def test_an_authority_needs_a_description_up_to_its_supervised_location(fields, svl_m, spare_m):
    bench = exact_train("L1", "SR")
    give(bench, authority(2000, fields), *description(svl_m + spare_m))
    if spare_m < 0:
        assert (bench.mode, bench.inspect().authority) == ("SR", None)
    else:
        assert (bench.mode, ends(bench)) == ("FS", (2000, svl_m))


def test_a_section_that_is_not_reached_in_time_is_withdrawn_with_the_national_release_speed():
    bench = with_authority(by_radio(2000, TIMED_SECTION))
    assert seconds_until(bench, lambda: ends(bench) == (30, 30)) == pytest.approx(19.8, abs=0.15)
    bench.step()
    assert round(bench.display.limits.release_kmh) == 40
    assert extents(bench, "Gradients") == [(0, 30)]
    assert reasons(bench) == [DELETED]


@pytest.mark.parametrize(("front_m", "mode"), [(50, "TR"), (56, "FS")])
def test_the_min_safe_front_end_stops_the_section_timer(front_m, mode):
    bench = with_authority(by_radio(2000, TIMED_SECTION.replace("TIMER: 20", "TIMER: 30")))
    bench.do(HoldSpeed(40 * KMH, front_m))
    bench.wait(31)
    assert bench.mode == mode


def test_the_end_section_timer_runs_from_the_max_safe_front_end_and_outlasts_a_repetition():
    bench = with_authority(by_radio(2000, end_timer(1978, 100)))
    run_to(bench, 10 / 1.02)
    started_ms = bench.sim.now_ms
    give(bench, by_radio(2000, end_timer(1978, 3)))
    bench.until(lambda: ends(bench)[0] < 2000)
    assert bench.sim.now_ms - started_ms == 3100
    assert ends(bench)[0] == round(bench.sim.train.front_m)


@pytest.mark.parametrize(
    ("fields", "left"), [(end_timer(1995, 900), (0, 12)), (overlap(1995, 900), (2000, 2050))]
)
def test_a_timer_whose_start_is_already_passed_counts_as_expired(fields, left):
    assert ends(with_authority(by_radio(2000, fields))) == left


def test_the_overlap_times_out():
    bench = with_authority(by_radio(2000, overlap(1978, 3)))
    run_to(bench, 10 / 1.02)
    assert seconds_until(bench, lambda: ends(bench) == (2000, 2050)) == 3.1
    assert extents(bench, "Gradients") == [(0, 2050)]


def test_an_overlap_without_time_limit_ends_at_a_standstill_beyond_its_start():
    bench = with_authority(by_radio(2000, overlap(1978, 1023)))
    run_to(bench, 12)
    assert ends(bench) == (2000, 2200)
    bench.stop()
    assert ends(bench) == (2000, 2050)


def test_a_limit_of_authority_times_out_into_an_end():
    bench = exact_train()
    give(bench, *described(2000, DANGER_POINT, loa=LIMIT))
    bench.wait(3)
    assert bench.inspect().authority.end_speed_mps == pytest.approx(60 * KMH)
    assert extents(bench, "Gradients")[-1] == (0, 5000)
    bench.step()
    assert (bench.inspect().authority.end_speed_mps, ends(bench)) == (0, (2000, 2050))
    assert extents(bench, "Gradients")[-1] == (0, 2050)


BEYOND = {
    "Linking": linking(link(100, 2500)),
    "Axle load speed profile": "packet: 51, D_AXLELOAD: 2500, L_AXLELOAD: 9, Q_FRONT: 1,"
    " categories: [{M_AXLELOADCAT: 0, V_AXLELOAD: 8}]",
    "Track conditions": "packet: 68, D_TRACKCOND: 2500, L_TRACKCOND: 9, M_TRACKCOND: 5",
    "Route suitability": "packet: 70, D_SUITABILITY: 2500, Q_SUITABILITY: 1, M_AXLELOADCAT: 12",
    "Texts": "packet: 76, D_TEXTDISPLAY: 2500, Q_TEXTCLASS: 0, Q_TEXTDISPLAY: 0, Q_TEXT: 0",
    "Reversing": "packet: 138, D_STARTREVERSE: 2500, L_REVERSEAREA: 9",
    "RBC transition": "packet: 131, D_RBCTR: 2500, NID_C: 22, NID_RBC: 2, NID_RADIO: '1', Q_SLEEPSESSION: 0",
}
KEPT = {
    "Temporary speed restrictions": tsr(1, 2500),
    "Level transition": level_order("L1", 2500),
    "Level crossings": "packet: 88, NID_LX: 1, D_LX: 2500, L_LX: 9, Q_LXSTATUS: 1, V_LX: 4, Q_STOPLX: 0",
    "Adhesion": "packet: 71, D_ADHESION: 2500, L_ADHESION: 9, M_ADHESION: 0",
}


@pytest.mark.parametrize(
    ("old", "new", "shortens"),
    [
        (by_radio(3000), by_radio(2000), True),
        (by_radio(2000), by_radio(2000), False),
        (by_radio(1000, loa=LIMIT), by_radio(2000), True),
        (by_radio(3000), by_radio(2000, loa=LIMIT), False),
    ],
    ids=["closer", "same", "end after limit", "closer limit"],
)
def test_a_shortening_deletes_what_a_3_4_lists_beyond_the_supervised_location(old, new, shortens):
    bench = with_authority(old, *description(), *BEYOND.values(), *KEPT.values())
    give(bench, new)
    assert {heading for heading in BEYOND | KEPT if stored(bench, heading)} == {
        *KEPT,
        *(() if shortens else BEYOND),
    }
    assert not reasons(bench)


def test_what_comes_with_a_shorter_authority_stays():
    bench = with_authority(by_radio(2000), *description(), *BEYOND.values())
    assert all(stored(bench, heading) for heading in BEYOND)
    assert extents(bench, "Gradients")[-1][1] == 5000


def test_a_new_authority_deletes_the_mode_profile():
    bench = with_authority(by_radio(3000), mode_area("OS", 1000, 500))
    assert extents(bench, "Mode profile") == [(1000, 1500)]
    give(bench, by_radio(3000))
    assert not stored(bench, "Mode profile")


def test_a_shifted_reference_moves_everything_in_the_message():
    bench = exact_train("L2")
    bench.radio(33, by_radio(2000), *description(), tsr(1), Q_SCALE=2, D_REF=-30)
    assert ends(bench) == (1700, 1700)
    assert extents(bench, "Temporary speed restrictions") == [(200, 300)]


@pytest.mark.parametrize(("end_m", "answer", "left_m"), [(1500, 137, 1500), (200, 138, 3000)])
def test_a_shortening_is_granted_only_in_rear_of_its_indication_limit(end_m, answer, left_m):
    bench = exact_train("L2")
    run_to(bench, 100)
    bench.radio(9, by_radio(end_m))
    (reply,) = bench.sent(137) + bench.sent(138)
    assert (reply.number, reply["T_TRAIN_REF"]) == (answer, bench.sim.radio.rbcs[RBC].last_stamp)
    assert ends(bench)[0] == left_m


def request_parameters(before_end=255, before_timeout=1023, cycle=255):
    return f"packet: 57, T_MAR: {before_end}, T_TIMEOUTRQST: {before_timeout}, T_CYCRQST: {cycle}"


@pytest.mark.parametrize(("cycle", "count"), [(4, 3), (255, 1)])
def test_an_authority_is_requested_before_a_timer_expires_until_one_comes(cycle, count):
    bench = with_authority(by_radio(2000, TIMED_SECTION), request_parameters(255, 15, cycle))
    assert seconds_until(bench, lambda: bench.sent(132)) == pytest.approx(4.7, abs=0.15)
    bench.wait(9)
    give(bench, by_radio(2000))
    bench.wait(5)
    assert reasons(bench) == [TIMER] * count


def test_an_authority_is_requested_the_given_time_before_the_pre_indication():
    places_m = []
    for seconds in (2, 4):
        bench = with_authority(by_radio(3600), request_parameters(seconds))
        bench.drive(100)
        bench.until(lambda bench=bench: reasons(bench) == [NEAR_THE_END])
        places_m.append(bench.sim.train.front_m)
    assert places_m[0] - places_m[1] == pytest.approx(2 * 165 * KMH, abs=6)  # at the warning speed


def test_without_parameters_a_request_is_repeated_every_minute():
    bench = exact_train("L2", "SB")
    bench.do(SetAnswer(RBC, Answer.MA_REQUEST, False))
    bench.select("main", "start")
    assert seconds_until(bench, lambda: reasons(bench) == [START] * 2) == 60


def conditional_stop(bench, stop_m, identity=1):
    bench.radio(15, NID_EM=identity, Q_SCALE=1, D_REF=0, Q_DIR=2, D_EMERGENCYSTOP=stop_m)
    answer = bench.sent(147)[-1]
    assert answer["NID_EM"] == identity
    return answer["Q_EMERGENCYSTOP"]


@pytest.mark.parametrize(
    ("stop_m", "answer", "left", "described_m"),
    [(1000, 0, (1000, 1000), 1000), (3020, 1, (3000, 3020), 3020), (4000, 1, (3000, 3050), 4000)],
)
def test_a_conditional_stop_cuts_all_that_lies_beyond_it(stop_m, answer, left, described_m):
    bench = with_authority(by_radio(3000, DANGER_POINT))
    assert conditional_stop(bench, stop_m) == answer
    assert (ends(bench), extents(bench, "Gradients")[-1][1]) == (left, described_m)
    assert "Emergency stop" in bench.texts


def test_a_conditional_stop_behind_the_min_safe_front_end_is_rejected():
    bench = exact_train("L2")
    run_to(bench, 30)
    assert conditional_stop(bench, 15) == 3
    assert (ends(bench)[0], "Emergency stop" in bench.texts) == (3000, False)


def test_no_authority_is_accepted_until_every_stop_is_revoked():
    bench = exact_train("L2")
    for identity in (1, 2, 2):
        conditional_stop(bench, 1000, identity)
    for identity, end_m in ((2, 1000), (1, 3000)):
        bench.radio(18, NID_EM=identity)
        give(bench, by_radio(3000), *description())
        assert (ends(bench)[0], "Emergency stop" in bench.texts) == (end_m, end_m == 1000)


def test_an_unconditional_stop_trips_and_is_acknowledged():
    bench = exact_train("L2")
    bench.radio(16, NID_EM=4)
    assert (bench.mode, bench.commands.emergency_brake) == ("TR", True)
    assert [(each["NID_EM"], each["Q_EMERGENCYSTOP"]) for each in bench.sent(147)] == [(4, 2)]


def test_track_ahead_free_up_to_a_level_2_border_asks_for_an_authority_and_names_the_border():
    bench = exact_train()
    give(bench, CALL_RBC, level_order("L2", 1000))
    bench.wait(3)
    give(bench, "packet: 90, NID_BG: 77")
    assert reasons(bench) == [16]
    assert bench.sent(132)[0].packet(9)["NID_LTRBG"] == 22 * 16384 + 77
