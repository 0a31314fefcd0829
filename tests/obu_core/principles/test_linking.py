"""Expectation windows, reactions, repositioning and the RAMS functions (3.4.4, 3.8.5.2, 3.16.2)."""

import pytest

from tests.obu_core.principles.trackside import (
    BRAKE,
    NO_REACTION,
    TRIP,
    TSRS,
    UNLINKED,
    balise_errors,
    doubt_m,
    ends,
    exact_train,
    extents,
    give,
    group,
    lay,
    link,
    linking,
    lrbg,
    on_track,
    reported_errors,
    run_to,
    stored,
    tsr,
)

UNKNOWN = 16383
FAR = link(199, 2000)  # keeps linking in use


def announced(*links, level="L1", mode="FS"):
    bench = exact_train(level, mode)
    give(bench, linking(*links))
    return bench


def reaction_of(bench):
    return TRIP if bench.mode == "TR" else BRAKE if bench.commands.service_brake else NO_REACTION


# With 12 m of accuracy at the LRBG, 2 m at the group and 2 % of doubt the window is 84.3 to 116.3 m.
@pytest.mark.parametrize(("at_m", "inside"), [(84, False), (85, True), (116, True), (117, False)])
def test_the_window_is_the_accuracy_of_the_group_widened_by_the_confidence_interval(at_m, inside):
    bench = announced(link(100, 100, NO_REACTION), FAR)
    lay(bench, group(100, at_m, tsr(1)))
    run_to(bench, 130)
    assert (lrbg(bench) == 100) is inside
    assert bool(stored(bench, TSRS)) is inside
    assert balise_errors(bench) == [(100, 0)] * (not inside)


@pytest.mark.parametrize("reaction", [TRIP, BRAKE, NO_REACTION])
@pytest.mark.parametrize(
    ("found", "error"),
    [((), 0), ((group(100, 30),), 0), ((group(100, 60).corrupted(1),), 1), ((group(101, 65),), 0)],
    ids=["missing", "early", "faulty", "the next one"],
)
def test_each_linking_error_gets_the_announced_reaction_and_is_reported(found, error, reaction):
    bench = announced(link(100, 60, reaction), link(101, 5), FAR, level="L2")
    lay(bench, *found)
    bench.drive(40)
    bench.until(lambda: bench.records(12))
    assert reaction_of(bench) == reaction
    assert ("Balise read error" in bench.texts) is (reaction != NO_REACTION)
    assert balise_errors(bench) == [(100, error)]
    assert reported_errors(bench) == [error]


def test_the_next_group_found_in_the_window_of_a_missing_one_is_used():
    bench = announced(link(100, 60, NO_REACTION), link(101, 5), FAR)
    lay(bench, group(101, 65))
    run_to(bench, 100)
    assert (bench.mode, lrbg(bench), balise_errors(bench)) == ("FS", 101, [(100, 0)])


def test_a_group_passed_the_wrong_way_trips_whatever_the_reaction():
    bench = announced(link(100, 50, NO_REACTION))
    lay(bench, group(100, 50, tsr(1), orientation=-1))
    run_to(bench, 55)
    assert bench.mode == "TR"
    assert not stored(bench, TSRS)


def test_a_linked_group_that_was_not_announced_is_ignored_even_if_faulty():
    bench = announced(FAR, level="L2")
    lay(bench, group(100, 20, tsr(1)), group(101, 40).without(0), group(102, 70, tsr(2), header=UNLINKED))
    run_to(bench, 80)
    assert stored(bench, TSRS) == ["40 km/h, number 2"]
    assert (reaction_of(bench), balise_errors(bench), reported_errors(bench)) == (NO_REACTION, [], [])


def test_beyond_the_last_window_every_group_counts_again():
    bench = announced(link(100, 20, NO_REACTION))
    lay(bench, group(101, 60))
    run_to(bench, 70)
    assert lrbg(bench) == 101


def test_linking_is_not_supervised_in_staff_responsible():
    bench = announced(link(100, 20), FAR, mode="SR")
    lay(bench, group(101, 60))
    run_to(bench, 70, 30)
    assert (bench.mode, lrbg(bench), balise_errors(bench)) == ("SR", 101, [])


@pytest.mark.parametrize("nominal", [0, 1])
def test_linking_gives_a_single_balise_or_a_lone_duplicate_its_direction(nominal):
    for single in ({"size": 1}, {"copies": 2}):
        bench = announced(link(100, 30, nominal=nominal))
        whole = group(100, 30, tsr(0, direction=0), tsr(1, direction=1), **single)
        lay(bench, whole.without(1))
        run_to(bench, 50)
        assert stored(bench, TSRS) == [f"40 km/h, number {nominal}"]


def test_new_linking_replaces_the_old():
    bench = announced(link(100, 30), level="L2")
    give(bench, linking(link(101, 500)))
    run_to(bench, 60)
    assert bench.mode == "FS"
    assert len(stored(bench, "Linking")) == 1


@pytest.mark.parametrize(("between", "brakes"), [((), True), ((group(101, 60),), False)])
def test_two_missing_groups_in_a_row_brake_even_without_a_reaction(between, brakes):
    bench = announced(*(link(number, 30, NO_REACTION) for number in (100, 101, 102)))
    lay(bench, *between)
    run_to(bench, 78)
    assert bench.commands.service_brake is brakes
    assert ((101, 7) in balise_errors(bench)) is brakes


def repositioning(number, at_m, *packets, length_m=3400, **options):
    return group(number, at_m, f"packet: 16, Q_DIR: 1, L_SECTION: {length_m}", *packets, **options)


@pytest.mark.parametrize("length_m", [3400, 1000])
def test_repositioning_moves_the_end_of_the_section_and_deletes_nothing(length_m):
    bench = announced(link(UNKNOWN, 200))
    lay(bench, repositioning(100, 40, length_m=length_m))
    run_to(bench, 50)
    assert ends(bench) == (40 + length_m,) * 2
    assert extents(bench, "Gradients")[-1][1] == 5000
    assert (lrbg(bench), round(doubt_m(bench))) == (100, 2)


@pytest.mark.parametrize(
    "unfit", [group(100, 30), repositioning(100, 30, size=1), repositioning(100, 30, orientation=-1)]
)
def test_only_a_group_with_a_direction_of_its_own_and_packet_16_repositions(unfit):
    bench = announced(link(UNKNOWN, 60))
    lay(bench, unfit)
    run_to(bench, 60)
    assert (bench.mode, ends(bench)[0]) == ("FS", 3000)
    bench.until(lambda: bench.mode == "TR", 5)
    assert balise_errors(bench) == [(UNKNOWN, 0)]


def test_repositioning_that_was_not_announced_is_rejected():
    bench = exact_train()
    lay(bench, repositioning(100, 10))
    run_to(bench, 20)
    assert (lrbg(bench), ends(bench)[0]) == (100, 3000)


def test_groups_announced_after_a_repositioning_group_are_expected_from_where_it_was_found():
    bench = announced(link(UNKNOWN, 200), link(101, 50))
    lay(bench, repositioning(100, 30), group(101, 80))
    run_to(bench, 40)
    assert on_track(bench, bench.inspect().stored["Linking"][0].start_m) == 80
    run_to(bench, 90)
    assert (bench.mode, lrbg(bench)) == ("FS", 101)


@pytest.mark.parametrize(
    ("second_m", "between", "brakes"), [(70, (), True), (110, (), False), (70, (group(102, 50),), False)]
)
def test_a_second_repositioning_group_in_the_window_is_cross_talk(second_m, between, brakes):
    bench = announced(link(UNKNOWN, 100))
    first = repositioning(100, 30, linking(*[link(102, 20)] * len(between), FAR))
    lay(bench, first, *between, repositioning(101, second_m, length_m=4000))
    run_to(bench, second_m + 5)
    assert bench.commands.service_brake is brakes
    assert balise_errors(bench) == [(101, 8)] * brakes
    assert ends(bench)[0] == 3430
