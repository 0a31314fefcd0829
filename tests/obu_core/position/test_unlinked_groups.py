"""What a group marked as unlinked sends counts from that group (3.6.4.3 b, 3.6.4.7)."""

import pytest

from tests.obu_core.bench import description, level_order, mode_area, national_values
from tests.obu_core.trackside import (
    UNLINKED,
    authority,
    described,
    doubt_m,
    ends,
    exact_train,
    extents,
    give,
    group,
    lay,
    link,
    linking,
    on_track,
    permitted_kmh,
    planned_kmh,
    run_to,
    tsr,
)

GROUP_M, DOUBT = 300, 0.2
RELEASE = "Q_DANGERPOINT: 1, D_DP: 600, V_RELEASEDP: 40 km/h"
SLOW_ZONE = (
    "packet: 27, speeds: [{D_STATIC: 0, V_STATIC: 160 km/h, Q_FRONT: 1},"
    " {D_STATIC: 100, V_STATIC: 25 km/h, Q_FRONT: 1}, {D_STATIC: 20, V_STATIC: 160 km/h, Q_FRONT: 1}]"
)
AXLE_LOAD = (
    "packet: 51, Q_TRACKINIT: 0, D_AXLELOAD: 100, L_AXLELOAD: 20, Q_FRONT: 1, M_AXLELOADCAT: 0,"
    " V_AXLELOAD: 25 km/h"
)
PANTOGRAPH = "packet: 68, Q_TRACKINIT: 0, D_TRACKCOND: 100, L_TRACKCOND: 20, M_TRACKCOND: 3"
ADHESION = "packet: 71, D_ADHESION: 100, L_ADHESION: 20, M_ADHESION: 0"
CROSSING = "packet: 88, NID_LX: 1, D_LX: 100, L_LX: 20, Q_LXSTATUS: 1, V_LX: 25 km/h"
END_TIMER = "Q_ENDTIMER: 1, T_ENDTIMER: 0, D_ENDTIMERSTARTLOC: 1900"


def shows(symbol):
    return lambda bench: symbol in bench.display.symbols.ids()


def slowed(bench):
    return planned_kmh(bench) == permitted_kmh(bench) == 25


def driving(bench):
    if bench.display.symbols.announcement == "MO08":
        bench.press("acknowledge")
    return bench


def passing(*packets, linked):
    """When the train reads the group, the LRBG's interval has grown to ±72 m."""
    bench = exact_train()
    bench.sim.odometer.doubt = DOUBT
    lay(bench, group(100, GROUP_M, *packets, header={} if linked else UNLINKED))
    run_to(bench, GROUP_M - 60)
    run_to(bench, GROUP_M + 10, 20)
    return bench


CASES = {
    "trip at the EoA": (described(100, RELEASE), [lambda b: b.mode == "TR"]),
    "End Section timer": (described(2000, END_TIMER), [lambda b: ends(b)[0] < 2000]),
    "static speed": ((SLOW_ZONE,), [slowed, lambda b: permitted_kmh(b) > 25]),
    "axle load speed": ((AXLE_LOAD,), [slowed, lambda b: permitted_kmh(b) > 25]),
    "short TSR": ((tsr(1, 100, 20, 25),), [slowed, lambda b: permitted_kmh(b) > 25]),
    "On Sight": (
        (*described(2000), mode_area("OS", 100, 20, 90)),
        [shows("MO08"), lambda b: driving(b).mode == "OS", lambda b: b.mode == "FS"],
    ),
    "pantograph": ((PANTOGRAPH,), [shows("TC02"), shows("TC01"), shows("TC04")]),
    "adhesion": ((ADHESION,), [shows("ST02"), lambda b: not shows("ST02")(b)]),
    "level crossing": ((CROSSING,), [shows("LX01"), lambda b: not shows("LX01")(b)]),
    "missed group": ((linking(link(101, 100)),), [lambda b: b.mode == "TR"]),
    "level acknowledgement": ((level_order("L0", 200, 100),), [shows("LE07")]),
}


@pytest.mark.parametrize(("packets", "events"), CASES.values(), ids=CASES)
def test_it_takes_effect_where_it_would_from_a_linked_group(packets, events):
    places_m = []
    for linked in (True, False):
        bench = passing(*packets, linked=linked)
        assert (doubt_m(bench) < 20) is linked
        places_m.append([])
        for event in events:
            bench.until(lambda bench=bench, event=event: event(bench))
            places_m[-1].append(bench.sim.train.front_m)
    assert places_m[1] == pytest.approx(places_m[0], abs=1.2)


@pytest.mark.parametrize(
    "given",
    [
        described(300, "Q_DANGERPOINT: 1, D_DP: 150, V_RELEASEDP: 126"),
        described(300, loa="V_LOA: 15 km/h, T_LOA: 1023"),
    ],
    ids=["calculated release speed", "LoA"],
)
def test_its_authority_is_braked_for_as_from_a_linked_group(given):
    linked, unlinked = (passing(*given, linked=each) for each in (True, False))
    for bench in (linked, unlinked):
        run_to(bench, GROUP_M + 200, 20)
    assert linked.display.limits.target_kmh is not None
    assert unlinked.display.limits[3:] == pytest.approx(linked.display.limits[3:])
    ahead_m = [bench.display.planning.end_m - bench.display.front_m for bench in (linked, unlinked)]
    assert ahead_m[1] == pytest.approx(ahead_m[0], abs=1)


def test_what_the_lrbg_has_sent_keeps_the_wider_interval():
    seen = []
    for packets in ((), (tsr(1, 900),)):
        bench = exact_train()
        give(bench, *described(650, "Q_DANGERPOINT: 1, D_DP: 500, V_RELEASEDP: 126"), tsr(2, 300, 10, 15))
        bench.sim.odometer.doubt = DOUBT
        lay(bench, group(100, 200, *packets, header=UNLINKED))
        bench.drive(14)
        seen.append([])
        while bench.mode == "FS":
            bench.step()
            seen[-1].append(bench.display.limits and bench.display.limits[3:])
    assert len(seen[0]) == len(seen[1])
    for alone, beside in zip(*seen, strict=True):
        assert beside == (alone and pytest.approx(alone, abs=1))


def test_a_new_lrbg_moves_it_with_the_train_and_leaves_no_gap_in_a_profile():
    bench = exact_train()
    give(bench, linking(link(101, 110)))
    packets = (authority(1000), *description(1500, 100), mode_area("OS", 800, 50), PANTOGRAPH, CROSSING)
    announced = (level_order("L0", 900), national_values("V_NVSHUNT: 15 km/h").replace("32767", "700"))
    lay(bench, group(100, 40, *packets, *announced, header=UNLINKED), group(101, 100))
    run_to(bench, 108, 20)
    assert bench.sim.core.location.lrbg[1] == 101
    assert ends(bench)[0] == 1040
    assert extents(bench, "Mode profile") == [(840, 890)]
    assert extents(bench, "Track conditions") == extents(bench, "Level crossings") == [(140, 160)]
    assert extents(bench, "Static speed profile")[-2:] == [(-10, 40), (40, 1540)]
    starts = [bench.inspect().stored[name][-1].start_m for name in ("Level transition", "National Values")]
    assert [on_track(bench, start_m) for start_m in starts] == [940, 740]


def test_a_second_unlinked_group_narrows_the_interval_of_the_first():
    bench = passing(*described(300, RELEASE), linked=False)
    lay(bench, group(101, GROUP_M + 250, header=UNLINKED))
    bench.until(lambda: bench.mode == "TR")
    antenna_m = bench.sim.train.vehicle.configuration.antenna_to_cab_a_m
    beyond_group_m = bench.sim.train.front_m - antenna_m - (GROUP_M + 250)
    assert beyond_group_m * (1 - DOUBT) == pytest.approx(50 + 12, abs=1)


def test_it_does_not_narrow_the_interval_for_the_distance_in_staff_responsible():
    limits = []
    for packets in ((), (tsr(1, 900),)):
        bench = exact_train("L1", "SR")
        give(bench, national_values("D_NVSTFF: 400"))
        bench.sim.odometer.doubt = DOUBT
        lay(bench, group(100, 200, *packets, header=UNLINKED))
        run_to(bench, 250, 20)
        limits.append(bench.display.limits[3:])
    assert limits[1] == pytest.approx(limits[0])
    assert limits[0][2] == 0
