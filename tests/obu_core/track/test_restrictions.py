"""Static speed restrictions, gradients and adhesion (3.7.3, 3.11, 3.18.4.6)."""

import pytest

from tests.obu_core.bench import CALL_RBC, level_order, national_values
from tests.obu_core.trackside import (
    TSRS,
    authority,
    described,
    exact_train,
    extents,
    give,
    limits_at,
    permitted_kmh,
    run_to,
    stored,
    tsr,
)

# The train is 200 m long, a passenger train with 130 mm of cant deficiency, of axle load category B1.
MM_80, MM_100, MM_130, MM_150 = range(4)
FREIGHT, PASSENGER = 0, 2
REPLACES, ADDS = 1, 2


def speeds(*steps):
    rows = (f"{{D_STATIC: {d}, V_STATIC: {kmh} km/h, Q_FRONT: {front}}}" for d, kmh, front in steps)
    return f"packet: 27, speeds: [{', '.join(rows)}]"


def cant(category, kmh):
    return f"{{Q_DIFF: 0, NC_CDDIFF: {category}, V_DIFF: {kmh} km/h}}"


def other(how, category, kmh):
    return f"{{Q_DIFF: {how}, NC_DIFF: {category}, V_DIFF: {kmh} km/h}}"


def given(*packets, level="L1"):
    bench = exact_train(level)
    give(bench, *packets)
    return bench


@pytest.mark.parametrize(
    ("categories", "kmh"),
    [
        ([cant(MM_100, 110), cant(MM_130, 120), cant(MM_150, 130)], 120),
        ([cant(MM_100, 110), cant(MM_80, 105), cant(MM_150, 130)], 110),
        ([cant(MM_150, 130), other(REPLACES, FREIGHT, 60)], 100),
        ([cant(MM_130, 120), other(REPLACES, PASSENGER, 140)], 140),
        ([cant(MM_130, 120), other(ADDS, PASSENGER, 140)], 120),
        ([cant(MM_130, 120), other(ADDS, PASSENGER, 90)], 90),
    ],
)
def test_the_train_takes_the_speed_of_its_categories(categories, kmh):
    bench = given(
        f"packet: 27, D_STATIC: 0, V_STATIC: 100 km/h, Q_FRONT: 1, categories: [{', '.join(categories)}]"
    )
    assert limits_at(bench, 1000) == [kmh]


def test_a_profile_replaces_the_old_one_from_its_start_and_may_wait_for_the_rear_end():
    bench = given(speeds((0, 80, 0), (1000, 60, 1)))
    give(bench, speeds((500, 120, 1), (1000, 140, 1)))
    assert limits_at(bench, 499, 699, 701, 1499, 1501) == [80, 80, 120, 120, 140]


def test_a_speed_that_holds_for_no_distance_still_counts():
    bench = given(speeds((0, 160, 1), (100, 50, 1), (0, 160, 1)))
    run_to(bench, 100)
    assert permitted_kmh(bench) == 50


def test_gradients_are_replaced_from_their_start():
    bench = given(
        "packet: 21, gradients: [{D_GRADIENT: 700, Q_GDIR: 0, G_A: 9}, {D_GRADIENT: 300, Q_GDIR: 1, G_A: 4}]"
    )
    assert stored(bench, "Gradients")[-3:] == ["+0 ‰", "-9 ‰", "+4 ‰"]
    assert [entry.per_mille for entry in bench.display.planning.slopes][-2:] == [-9, 4]


@pytest.mark.parametrize(
    ("by_category", "kmh"), [({0: 90, 2: 70, 3: 40}, 70), ({0: 60, 2: 70}, 60), ({3: 40}, 160)]
)
def test_the_axle_load_speed_is_the_lowest_up_to_the_category_of_the_train(by_category, kmh):
    rows = ", ".join(f"{{M_AXLELOADCAT: {c}, V_AXLELOAD: {v} km/h}}" for c, v in by_category.items())
    bench = given(f"packet: 51, D_AXLELOAD: 500, L_AXLELOAD: 400, Q_FRONT: 0, categories: [{rows}]")
    assert limits_at(bench, 499, 501, 1099, 1101) == [160, kmh, kmh, 160]
    give(bench, "packet: 51, Q_TRACKINIT: 1, D_TRACKINIT: 600")
    assert limits_at(bench, 799, 801) == [kmh, 160]


def test_temporary_restrictions_overlap_replace_and_are_revoked_by_identity():
    bench = given(tsr(1, 500, 300, 80), tsr(2, 600, 100, 40, by_front=0), tsr(255, 1500, 100, 60))
    assert limits_at(bench, 550, 650, 850, 950, 1550) == [80, 40, 40, 160, 60]
    give(bench, tsr(1, 1000, 100, 100), tsr(255, 2000, 100, 70), "packet: 66, NID_TSR: 2")
    assert limits_at(bench, 550, 650, 1050, 1550, 2050) == [160, 160, 100, 60, 70]
    give(bench, "packet: 66, NID_TSR: 255")
    assert limits_at(bench, 1550, 2050) == [60, 70]


def test_the_rbc_inhibits_revocable_restrictions_from_balises_until_its_session_ends():
    bench = exact_train("L2")
    bench.balise(tsr(1))
    give(bench, "packet: 64")
    bench.balise(tsr(2), tsr(255))
    assert [text.split()[-1] for text in stored(bench, TSRS)] == ["1", "255"]
    give(bench, CALL_RBC.replace("Q_RBC: 1", "Q_RBC: 0"))
    bench.wait(1)
    bench.balise(tsr(2))
    assert len(stored(bench, TSRS)) == 3


def test_the_default_gradient_steepens_the_approach_to_a_restriction():
    permitted = []
    for uphill in (1, 0):
        bench = exact_train("L0", "UN")
        bench.balise(tsr(1, 500), f"packet: 141, Q_GDIR: {uphill}, G_TSR: 20")
        permitted.append(permitted_kmh(bench))
    assert permitted[0] > permitted[1] + 5


def test_the_signalling_speed_applies_at_once_and_until_an_authority_comes_in_level_2():
    bench = given(*described(3000, main_kmh=60), CALL_RBC)
    assert permitted_kmh(bench) == 60
    bench.wait(3)
    give(bench, level_order("L2"))
    assert (bench.sim.core.level, permitted_kmh(bench)) == ("L2", 60)
    give(bench, authority(3000, number=15))
    assert permitted_kmh(bench) == 160


def test_a_signalling_speed_of_zero_is_a_trip_order():
    assert given(authority(10, main_kmh=0)).mode == "TR"


def test_a_permitted_braking_distance_gives_a_speed_that_depends_on_distance_brake_and_slope():
    def kmh(distance_m=500, service=0, downhill=0):
        values = f"D_PBD: {distance_m}, Q_GDIR: 0, G_PBDSR: {downhill}, Q_PBDSR: {service}"
        bench = given(f"packet: 52, {values}, D_PBDSR: 1000, L_PBDSR: 100")
        before, inside, after = limits_at(bench, 999, 1001, 1101)
        assert (before, after, inside % 5) == (160, 160, 0)
        return inside

    assert 0 < max(kmh(300), kmh(service=1), kmh(downhill=25)) < kmh() < 160


def test_slippery_rail_from_the_trackside_is_shown_and_lengthens_the_braking():
    bench = given(national_values("A_NVMAXREDADH2: 0.3 m/s2"), *described(1000))
    dry_kmh = permitted_kmh(bench)
    give(bench, "packet: 71, D_ADHESION: 0, L_ADHESION: 2000, M_ADHESION: 0")
    assert (bench.display.symbols.adhesion, extents(bench, "Adhesion")) == ("ST02", [(0, 2000)])
    assert permitted_kmh(bench) < dry_kmh - 10


def test_the_drivers_slippery_rail_ends_with_the_national_permission():
    bench = given(national_values("Q_NVDRIVER_ADHES: 1"))
    bench.select("special", "adhesion")
    bench.enter(adhesion="Slippery rail")
    assert bench.display.symbols.adhesion == "ST02"
    give(bench, national_values("Q_NVDRIVER_ADHES: 0"))
    assert bench.display.symbols.adhesion is None
