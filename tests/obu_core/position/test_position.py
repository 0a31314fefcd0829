"""The confidence interval, relocation, position reports and track kilometres (3.4.2, 3.6)."""

import pytest

from dmi_app.world.actions import SetCab
from obu_core.interfaces import Cab
from tests.obu_core.bench import CALL_RBC, COUNTRY, national_values
from tests.obu_core.trackside import (
    TSRS,
    UNLINKED,
    doubt_m,
    ends,
    exact_train,
    extents,
    give,
    group,
    lay,
    limits_at,
    link,
    linking,
    permitted_kmh,
    planned_kmh,
    run_to,
    stored,
    tsr,
)

UNKNOWN = 2  # of a direction


def identity(number):
    return COUNTRY * 16384 + number


def last_report(bench):
    return bench.sent(136)[-1].packets[0]


def directions(report):
    return report["Q_DIRLRBG"], report["Q_DLRBG"], report["Q_DIRTRAIN"]


def parameters(time=255, distance=32767, at_groups=2, locations=""):
    return f"packet: 58, T_CYCLOC: {time}, D_CYCLOC: {distance}, M_LOC: {at_groups}, locations: [{locations}]"


def test_the_confidence_interval_grows_and_starts_again_from_the_accuracy_of_each_lrbg():
    bench = exact_train()
    give(bench, national_values("Q_NVLOCACC: 7"), linking(link(100, 100, accuracy_m=3)))
    lay(bench, group(100, 100), group(101, 150))
    for front_m, expected_m in ((90, 12 + 1.8), (140, 3 + 0.8), (200, 7 + 1.0)):
        run_to(bench, front_m)
        assert doubt_m(bench) == pytest.approx(expected_m, abs=0.05)


@pytest.mark.parametrize(("links", "end_m"), [((linking(link(100, 200)),), 3000), ((), 2997)])
def test_only_linking_takes_the_odometer_error_out_of_stored_locations(links, end_m):
    bench = exact_train()
    bench.sim.odometer.error = 0.015
    give(bench, *links)
    lay(bench, group(100, 200))
    run_to(bench, 204)
    assert ends(bench)[0] == end_m


def test_linking_from_an_older_lrbg_gives_its_true_distance():
    bench = exact_train("L2")
    bench.sim.odometer.error = 0.015
    lay(bench, group(100, 200))
    run_to(bench, 204)
    bench.radio(24, linking(link(100, 200), link(101, 900)), tsr(1), NID_LRBG=identity(1))
    assert extents(bench, TSRS) == [(500, 600)]
    assert len(stored(bench, "Linking")) == 1


def test_a_restriction_from_an_unlinked_group_has_its_own_confidence_interval():
    bench = exact_train()
    bench.sim.odometer.doubt = 0.2
    lay(bench, group(100, 200, tsr(1, 50, 100, 60), header=UNLINKED))
    run_to(bench, 210)
    bench.until(lambda: planned_kmh(bench) == 60)
    assert bench.sim.train.front_m == pytest.approx(200 + (50 - 12) / 1.2, abs=1.2)
    bench.until(lambda: permitted_kmh(bench) > 60)
    assert bench.sim.train.front_m == pytest.approx(200 + (150 + 12) / 0.8, abs=1.2)


def test_relocation_keeps_the_distance_run_since_an_unlinked_group():
    bench = exact_train()
    give(bench, linking(link(101, 70)))
    lay(bench, group(100, 40, tsr(1), header=UNLINKED), group(101, 60))
    run_to(bench, 70)
    assert extents(bench, TSRS) == [(540, 640)]
    assert ends(bench)[0] == 2990
    assert limits_at(bench, 539, 541) == [160, 40]


@pytest.mark.parametrize(("number", "accepted"), [(101, True), (100, False)])
def test_the_rbc_may_refer_to_the_last_eight_reported_groups(number, accepted):
    bench = exact_train("L2")
    for each in range(100, 109):
        bench.balise(number=each)
    bench.radio(24, tsr(1), NID_LRBG=identity(number))
    assert bool(stored(bench, TSRS)) is accepted


@pytest.mark.parametrize(("orientation", "expected"), [(1, (1, 1, 1)), (-1, (0, 0, 0))])
def test_a_report_at_each_group_and_at_the_stop_gives_the_position_from_the_lrbg(orientation, expected):
    bench = exact_train("L2")
    lay(bench, group(100, 100, orientation=orientation))
    run_to(bench, 110)
    assert (last_report(bench)["NID_LRBG"], last_report(bench)["V_TRAIN"]) == (identity(100), 8)
    bench.stop()
    report = last_report(bench)
    assert (len(bench.sent(136)), report.number, directions(report)) == (2, 0, expected)
    assert report["D_LRBG"] == round(bench.sim.train.front_m - 100)
    assert (report["L_DOUBTOVER"], report["L_DOUBTUNDER"], report["V_TRAIN"]) == (14, 14, 0)


def test_the_other_cab_turns_the_reported_orientation():
    bench = exact_train("L2")
    run_to(bench, 20)
    bench.stop()
    bench.do(SetCab(Cab.B))
    bench.until(lambda: bench.display.window and bench.display.window.id == "driver_id")
    bench.enter(driver_id="2")
    bench.until(lambda: bench.sent(157), 10)
    assert directions(bench.sent(157)[0].packets[0])[:2] == (0, 1)


@pytest.mark.parametrize(("assigned", "valid"), [(1, 1), (0, 0)])
def test_a_single_balise_is_reported_with_the_group_before_until_the_rbc_orients_it(assigned, valid):
    bench = exact_train("L2", "SR")
    lay(bench, group(100, 20, size=1))
    run_to(bench, 30, 30)
    report = last_report(bench)
    assert (report.number, report["NID_PRVLRBG"], directions(report)) == (1, identity(1), (1, 1, 1))
    both = tsr(0, direction=0), tsr(1, direction=1)
    bench.radio(24, *both)
    assert not stored(bench, TSRS)
    bench.radio(45, Q_ORIENTATION=assigned)
    bench.radio(24, *both, parameters(at_groups=0))
    assert stored(bench, TSRS) == [f"40 km/h, number {valid}"]
    assert (last_report(bench).number, directions(last_report(bench))) == (0, (assigned,) * 3)


def free_to_move():
    bench = exact_train("L0", "UN")
    bench.balise(CALL_RBC, number=1)
    bench.wait(3)
    return bench


def test_a_single_balise_met_after_a_change_of_direction_has_no_group_before():
    bench = free_to_move()
    run_to(bench, 20, 20)
    lay(bench, group(100, 10, size=1))
    run_to(bench, 5, 20)
    report = last_report(bench)
    assert (report["NID_PRVLRBG"], directions(report)) == (2**24 - 1, (UNKNOWN,) * 3)


def test_a_single_balise_met_again_keeps_its_reference_and_leads_on_to_the_next():
    bench = free_to_move()
    lay(bench, group(100, 20, size=1))
    run_to(bench, 25, 20)
    lay(bench, group(101, 10, size=1))
    run_to(bench, 15, 20)
    report = last_report(bench)
    assert (report["NID_PRVLRBG"], report["Q_DIRLRBG"], report["Q_DIRTRAIN"]) == (identity(1), 1, 0)
    run_to(bench, 5, 20)
    assert (last_report(bench)["NID_PRVLRBG"], directions(last_report(bench))) == (identity(100), (0, 1, 1))


def test_an_assignment_is_rejected_for_a_balise_reported_after_different_groups():
    bench = exact_train("L2", "SR")
    for number in (100, 101, 100):
        bench.balise(number=number, size=1)
    bench.radio(45, Q_ORIENTATION=1)
    bench.radio(24, parameters(at_groups=0))
    assert last_report(bench).number == 1


@pytest.mark.parametrize(
    ("given", "places_m"),
    [
        (parameters(distance=100), [100, 200, 300]),
        (parameters(at_groups=1), [153]),
        (parameters(at_groups=0), [0]),
        (parameters(locations="{D_LOC: 50, Q_LGTLOC: 0}, {D_LOC: 64, Q_LGTLOC: 1}"), [100, 264]),
    ],
    ids=["distance", "groups", "now", "locations"],
)
def test_reports_follow_the_parameters(given, places_m):
    bench = exact_train("L2")
    lay(bench, group(100, 150))
    give(bench, given)
    run_to(bench, 310)
    reports = [each.packet(0) for each in bench.sent(136)]
    found_m = [report["D_LRBG"] + 150 * (report["NID_LRBG"] == identity(100)) for report in reports]
    assert found_m == pytest.approx(places_m, abs=2)


def test_reports_come_at_the_ordered_interval():
    bench = exact_train("L2")
    give(bench, parameters(time=4))
    bench.wait(13)
    stamps = [report["T_TRAIN"] for report in bench.sent(136)]
    assert [stamp - stamps[0] for stamp in stamps] == [0, 400, 800]


def test_integrity_is_reported_from_the_driver_from_the_device_and_when_lost():
    bench = exact_train("L3")
    bench.select("special", "train_integrity")
    assert (last_report(bench)["Q_LENGTH"], last_report(bench)["L_TRAININT"]) == (2, 212)
    run_to(bench, 20)
    bench.stop()
    assert last_report(bench)["L_TRAININT"] == pytest.approx(212 + bench.sim.train.front_m, abs=1)
    bench.switch("integrity")
    bench.balise()
    assert (last_report(bench)["Q_LENGTH"], last_report(bench)["L_TRAININT"]) == (1, 212)
    bench.switch("integrity", False)
    assert last_report(bench)["Q_LENGTH"] == 3


def kilometres(*references):
    rows = (f"{{NID_BG: {g}, D_POSOFF: {d}, Q_MPOSITION: {q}, M_POSITION: {m}}}" for g, d, q, m in references)
    return f"packet: 79, references: [{', '.join(rows)}]"


def test_track_kilometres_count_from_each_reference_until_they_are_ended():
    bench = exact_train()
    lay(bench, group(100, 40, orientation=-1), group(101, 60, size=1), group(102, 80))
    given = kilometres((50, 10, 1, 7000), (100, 0, 1, 900), (101, 0, 1, 5), (102, 10, 1, 2**24 - 1))
    bench.balise(given, number=50)
    for front_m, start_m, counting in ((5, None, 0), (30, 6990, 1), (85, 940, -1), (95, None, 0)):
        run_to(bench, front_m)
        expected = start_m and round(start_m + counting * bench.sim.train.front_m)
        assert bench.display.geographical_position_m == expected


def test_track_kilometres_by_radio_use_a_reported_group_and_end_below_zero():
    bench = exact_train("L2")
    give(bench, kilometres((1, 0, 0, 20)))
    assert (bench.display.geographical_position_m, bench.display.geographical_position_on) == (20, False)
    bench.press("toggle_geographical_position")
    assert bench.display.geographical_position_on
    run_to(bench, 22)
    assert bench.display.geographical_position_m is None


def test_track_kilometres_carry_on_from_the_other_cab():
    bench = exact_train()
    bench.balise(kilometres((50, 0, 1, 7000), (50, 5, 1, 100), (100, 0, 1, 0)), number=50)
    bench.do(SetCab(Cab.B))
    bench.step()
    assert bench.display.geographical_position_m == 7000


def test_the_front_end_lies_ahead_of_the_antenna():
    bench = exact_train("L2", antenna_to_cab_a_m=10.0)
    give(bench, linking(link(100, 50)))
    lay(bench, group(100, 50))
    run_to(bench, 70)
    assert (bench.mode, last_report(bench)["D_LRBG"]) == ("FS", pytest.approx(13.5, abs=1))
