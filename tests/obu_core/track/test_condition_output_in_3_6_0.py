"""What the train's equipment is told of track conditions (5.20), and its juridical record."""

from functools import cache
from math import inf

import pytest
from pytest import approx

from tests.obu_core.bench import train_in

START_M, END_M, LENGTH_M = 400, 450, 200
AREAS = {  # M_TRACKCOND, M_TRACKCOND_TI, and whether it is worked vehicle by vehicle
    "lower pantograph": (3, 0, True),
    "neutral section": (9, 1, True),
    "air tightness": (5, 2, False),
    "no regenerative brake": (6, 3, False),
    "no magnetic shoe brake": (8, 4, False),
    "no eddy current brake for emergency braking": (10, 5, False),
    "no eddy current brake for service braking": (7, 6, False),
    "station platform": (None, 9, True),
}
PLATFORM = (
    f"packet: 69, platforms: [{{D_TRACKCOND: {START_M}, L_TRACKCOND: 50, M_PLATFORM: 2, Q_PLATFORM: 1}}]"
)
CHANGES = (
    f"packet: 39, D_TRACTION: {START_M}, M_VOLTAGE: 2, NID_CTRACTION: 32",
    f"packet: 40, D_CURRENT: {START_M}, M_CURRENT: 80",
)


def areas(*codes, start_m=START_M, length_m=END_M - START_M, scale=1):
    rows = [
        f"{{D_TRACKCOND: {0 if number else start_m}, L_TRACKCOND: {length_m}, M_TRACKCOND: {code}}}"
        for number, code in enumerate(codes)
    ]
    return f"packet: 68, Q_SCALE: {scale}, conditions: [{', '.join(rows)}]"


def told(bench):
    return {each.type: each for each in bench.sim.outputs.track_conditions}


@cache
def passage():
    """At 60 km/h: each cycle's safe ends, counted from the balise, with what was told."""
    bench = train_in("L1", "FS", baseline="3.6.0")
    bench.sim.condition_work.is_heeded = False
    bench.drive(59)
    bench.wait(25)
    bench.balise(areas(*range(11)), PLATFORM, *CHANGES)
    origin_m, cycles = None, []
    while bench.sim.train.front_m < 1100:
        place = bench.sim.core.location
        if origin_m is None:
            origin_m = bench.inspect().stored["Track conditions"][0].start_m - START_M
        ends = place.max_safe_m, place.min_safe_m, place.min_safe_m - LENGTH_M
        cycles.append((*(end_m - origin_m for end_m in ends), told(bench)))
        bench.step()
    return cycles, bench.records(45)


def is_due(max_front_m, min_rear_m, end_m):
    return max_front_m >= START_M - 60 / 3.6 * 10 and min_rear_m <= end_m


@pytest.mark.parametrize("kind", AREAS)
def test_an_area_is_told_from_point_c_until_the_rear_has_left(kind):
    by_vehicle, phases = AREAS[kind][2], []
    for max_front_m, min_front_m, min_rear_m, now in passage()[0]:
        expected = None
        if is_due(max_front_m, min_rear_m, END_M):
            is_past = (min_rear_m if by_vehicle else max_front_m) >= START_M
            end_m = END_M - (min_front_m if by_vehicle else min_rear_m)
            expected = approx((-inf if is_past else START_M - max_front_m, end_m))
        assert (now[kind][1:3] if kind in now else None) == expected
        phases.append(kind in now and (now[kind].to_start_m > -inf,))
    assert set(phases) == {False, (True,), (False,)} and not (phases[0] or phases[-1])


@pytest.mark.parametrize(
    ("kind", "variables"),
    [
        ("change of traction system", (("M_VOLTAGE", 2), ("NID_CTRACTION", 32))),
        ("change of allowed current", (("M_CURRENT", 80),)),
    ],
)
def test_a_change_is_told_from_point_c_until_the_rear_has_reached_it(kind, variables):
    for max_front_m, _, min_rear_m, now in passage()[0]:
        expected = (kind, approx(START_M - max_front_m), inf, variables)
        assert now.get(kind) == (expected if is_due(max_front_m, min_rear_m, START_M) else None)


def test_a_platform_keeps_its_height_and_side_and_the_on_boards_own_conditions_are_not_told():
    every = [each for *_, now in passage()[0] for each in now.values()]
    assert {each.type for each in every} == {*AREAS, "change of traction system", "change of allowed current"}
    platforms = {each.variables for each in every if each.type == "station platform"}
    assert platforms == {(("M_PLATFORM", 2), ("Q_PLATFORM", 1))}


@pytest.mark.parametrize(("baseline", "at_once"), [("3.4.0", True), ("3.6.0", False)])
def test_point_c_is_where_the_dmi_announces_and_is_not_taken_back(baseline, at_once):
    bench = train_in("L1", "FS", baseline=baseline)
    bench.balise(areas(3))
    assert bool(told(bench)) is at_once
    bench.drive(60)
    while "TC02" not in bench.display.symbols.track_conditions:
        assert bool(told(bench)) is at_once
        bench.step()
    assert told(bench)
    bench.stop()
    assert told(bench)["lower pantograph"].to_start_m > 0
    assert bool(bench.records(45)) is not at_once


def test_a_shortened_area_has_its_new_end_and_a_deleted_one_is_told_no_more():
    bench = train_in("L1", "FS", baseline="3.6.0")
    bench.balise(areas(5, start_m=0, length_m=900))
    before_m = told(bench)["air tightness"].to_end_m
    bench.balise("packet: 68, Q_TRACKINIT: 1, D_TRACKINIT: 300")
    assert told(bench)["air tightness"].to_end_m == approx(before_m - 600, abs=1)
    bench.drive(30)
    bench.wait(10)
    bench.balise(areas(3, start_m=80))
    assert "lower pantograph" in told(bench)
    bench.balise("packet: 68, Q_TRACKINIT: 1, D_TRACKINIT: 50")
    assert "lower pantograph" not in told(bench)


def test_message_45_holds_what_the_train_is_told_at_each_change_and_once_a_second():
    cycles, records = passage()
    first, telling = records[0], [now for *_, now in cycles if now]
    rows = {row["M_TRACKCOND_TI"]: row for row in first.rows("conditions")}
    assert sorted(rows) == list(range(10))
    for kind, (_, code, by_vehicle) in AREAS.items():
        _, start_m, end_m, _ = telling[0][kind]
        end = "D_MINSFE_TO_END" if by_vehicle else "D_MINSRE_TO_END"
        assert (rows[code]["D_MAXSFE_TO_START"], rows[code][end]) == (round(start_m), round(end_m))
    assert (rows[7]["NID_CTRACTION"], rows[8]["M_CURRENT"], rows[9]["Q_PLATFORM"]) == (32, 80, 1)
    assert len(telling) / 10 <= len(records) <= len(telling) / 10 + 4
    assert any("; start -1" in record.summary() for record in records)
    assert records[-1].summary().endswith("start not relevant")


def test_message_45_takes_steps_of_10_m_for_a_far_end_and_is_not_repeated_at_a_stand():
    bench = train_in("L1", "FS", baseline="3.6.0")
    bench.balise(areas(3, start_m=0, length_m="40 km", scale=2))
    bench.wait(3)
    (record,) = bench.records(45)
    assert record.rows("conditions")[0]["D_MINSFE_TO_END"] == approx(4000, abs=3)
    assert "end 400" in record.summary()
