"""Expectation windows, reactions, repositioning and the RAMS functions (3.4.4, 3.8.5.2, 3.16.2)."""

import pytest

from tests.obu_core.bench import COUNTRY, level_order, national_values
from tests.obu_core.cab import close_desk, open_desk, validate_train_data
from tests.obu_core.trackside import (
    BRAKE,
    NO_REACTION,
    TRIP,
    TSRS,
    UNLINKED,
    balise_errors,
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


def reference(bench):
    """The present LRBG, as a radio message names it."""
    return COUNTRY << 14 | lrbg(bench)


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


def test_a_second_repositioning_group_is_cross_talk_even_if_one_more_is_announced():
    bench = announced(link(UNKNOWN, 100), link(UNKNOWN, 100))
    lay(bench, repositioning(100, 30), repositioning(101, 70))
    run_to(bench, 75)
    assert (bench.commands.service_brake, balise_errors(bench)) == (True, [(101, 8)])


def test_a_group_passed_the_wrong_way_trips_before_its_window_too():
    bench = announced(link(100, 200, NO_REACTION))
    lay(bench, group(100, 30, orientation=-1))
    run_to(bench, 35)
    assert (bench.mode, balise_errors(bench)) == ("TR", [(100, 0)])


# Found at 50 m with an accuracy of 20 m, the group leaves a window that the antenna passes at 90.8 m.
@pytest.mark.parametrize(("stray_m", "counts"), [(89, False), (93, True)])
@pytest.mark.parametrize("repeated", [False, True])
def test_linking_is_in_use_to_the_end_of_the_last_window(stray_m, counts, repeated):
    last = link(100, 50, accuracy_m=20)
    bench = announced(last, level="L2")
    start = reference(bench)
    lay(bench, group(100, 50), group(101, stray_m))
    run_to(bench, 60)
    if repeated:
        bench.radio(24, linking(last), NID_LRBG=start)
    run_to(bench, 110)
    assert (lrbg(bench), balise_errors(bench)) == (101 if counts else 100, [])


def test_the_window_of_a_repositioning_group_keeps_linking_in_use():
    bench = announced(link(UNKNOWN, 100))
    lay(bench, repositioning(100, 30), group(101, 70))
    run_to(bench, 80)
    assert lrbg(bench) == 100


@pytest.mark.parametrize(("header", "brakes"), [({}, False), (UNLINKED, True)])
def test_a_linked_group_read_between_two_missing_ones_starts_the_count_again(header, brakes):
    bench = announced(link(100, 20, NO_REACTION))
    lay(bench, group(101, 60, linking(link(102, 20, NO_REACTION)), header=header))
    run_to(bench, 110)
    assert balise_errors(bench)[:2] == [(100, 0), (102, 0)]
    assert bench.commands.service_brake is brakes


@pytest.mark.parametrize(
    "trouble",
    [(), (group(100, 10),), (group(100, 50).corrupted(1),)],
    ids=["missing", "early", "faulty"],
)
@pytest.mark.parametrize("repeated_at_m", [25, 80])
def test_a_group_in_error_counts_once_however_often_the_rbc_repeats_it(trouble, repeated_at_m):
    links = link(100, 50, NO_REACTION), FAR
    bench = announced(*links, level="L2")
    lay(bench, *trouble)
    run_to(bench, repeated_at_m)
    give(bench, linking(*links))
    run_to(bench, 100)
    assert (len(balise_errors(bench)), reaction_of(bench)) == (1, NO_REACTION)


def tripped_for_a_missing_group():
    bench = announced(link(100, 20), FAR, level="L2")
    bench.drive(15)
    bench.until(lambda: bench.mode == "TR")
    bench.acknowledge()
    bench.wait(1)
    return bench


def test_the_group_that_has_tripped_the_train_does_not_trip_it_again_with_the_next_ma():
    bench = tripped_for_a_missing_group()
    bench.give_authority(linking(link(100, 20), FAR))
    assert (bench.mode, len(stored(bench, "Linking"))) == ("FS", 1)


def test_a_missed_group_is_expected_again_once_the_train_has_set_back_behind_it():
    bench = tripped_for_a_missing_group()
    run_to(bench, 15, 10)
    bench.stop()
    bench.give_authority(linking(link(100, 20), FAR))
    assert (bench.mode, len(stored(bench, "Linking"))) == ("FS", 2)


def test_a_group_that_was_read_before_it_was_announced_is_not_missed():
    bench = announced(FAR, level="L2")
    lay(bench, group(100, 20))
    run_to(bench, 50)
    give(bench, linking(link(100, 20), FAR))
    assert (bench.mode, balise_errors(bench)) == ("FS", [])


def test_a_group_that_should_have_been_read_since_the_lrbg_is_missed_as_soon_as_it_is_announced():
    bench = exact_train("L2")
    run_to(bench, 50)
    give(bench, linking(link(100, 20), FAR))
    assert (bench.mode, balise_errors(bench)) == ("TR", [(100, 0)])


def test_linking_from_an_older_lrbg_expects_only_what_lies_beyond_the_present_one():
    links = link(100, 20), link(101, 30), link(102, 100)
    bench = announced(*links, level="L2")
    start = reference(bench)
    lay(bench, group(100, 20), group(101, 50), group(102, 150))
    run_to(bench, 70)
    bench.radio(24, linking(*links), NID_LRBG=start)
    assert len(stored(bench, "Linking")) == 1
    run_to(bench, 170)
    assert (bench.mode, lrbg(bench), balise_errors(bench)) == ("FS", 102, [])


def past_two_groups_with_a_fast_odometer():
    """The groups lie at 400 and 800 m, and no linking has corrected the distances between them."""
    bench = exact_train("L2")
    bench.sim.odometer.error = 0.015
    start = reference(bench)
    lay(bench, group(100, 400), group(101, 800))
    run_to(bench, 815, 100)
    return bench, start


def test_linking_relocates_a_level_order_in_the_same_message():
    bench, start = past_two_groups_with_a_fast_odometer()
    bench.radio(24, level_order("L1", 2000), linking(link(100, 400), link(101, 400)), NID_LRBG=start)
    (order,) = bench.inspect().stored["Level transition"]
    assert on_track(bench, order.start_m) == pytest.approx(2000, abs=1)


def test_linking_relocates_every_former_lrbg_that_it_names():
    bench, start = past_two_groups_with_a_fast_odometer()
    bench.radio(24, linking(link(100, 400), link(101, 400)), NID_LRBG=start)
    bench.radio(24, tsr(1, 1000), NID_LRBG=COUNTRY << 14 | 100)
    assert extents(bench, TSRS)[0][0] == pytest.approx(1400, abs=1)


def facing_the_lrbg_after_a_change_of_cab():
    """Group 100 lies at 50 m, and the train stands at about 110 m."""
    bench = exact_train("L2")
    lay(bench, group(100, 50, tsr(1, 10, direction=0)))
    run_to(bench, 100, 15)
    bench.stop()
    close_desk(bench)
    bench.wait(2)
    open_desk(bench, "B")
    bench.enter()
    validate_train_data(bench)
    bench.enter()
    bench.wait(1)
    return bench


def give_shifted_authority(bench, shift_m, *links):
    packets = *described(3000, number=15), linking(*links)
    bench.radio(33, *packets, Q_SCALE=1, D_REF=shift_m)


def test_after_a_change_of_cab_the_lrbg_ahead_is_expected_again():
    bench = facing_the_lrbg_after_a_change_of_cab()
    give_shifted_authority(bench, 300, link(100, 300, nominal=0), FAR)
    bench.drive(30)
    bench.until(lambda: stored(bench, TSRS), 30)
    assert (bench.mode, balise_errors(bench)) == ("FS", [])


def test_after_a_change_of_cab_a_group_behind_the_antenna_is_not_expected_but_one_ahead_is():
    bench = facing_the_lrbg_after_a_change_of_cab()
    give_shifted_authority(bench, 300, link(98, 200), link(99, 80), link(100, 20, nominal=0))
    assert bench.mode == "FS"
    assert [text.split(",")[0][-3:] for text in stored(bench, "Linking")] == ["/99", "100"]


def test_a_group_passed_while_setting_back_in_post_trip_is_expected_again():
    bench = exact_train("L2")
    lay(bench, group(100, 30))
    run_to(bench, 45, 15)
    bench.radio(16, NID_EM=1)
    bench.acknowledge()
    run_to(bench, 20, 10)
    bench.stop()
    bench.radio(18, NID_EM=1)
    give_shifted_authority(bench, -100, link(100, 100), FAR)
    bench.forget()
    run_to(bench, 60)
    assert (bench.mode, balise_errors(bench)) == ("FS", [])
    assert "3.6.2.2.2" in bench.clauses


def test_a_repositioning_group_that_is_passed_again_after_rolling_back_is_no_cross_talk():
    bench = exact_train()
    give(bench, national_values("D_NVROLL: 100"), linking(link(UNKNOWN, 200)))
    lay(bench, repositioning(100, 30))
    for front_m in (45, 20, 60):
        run_to(bench, front_m, 10)
    assert (reaction_of(bench), balise_errors(bench), ends(bench)[0]) == (NO_REACTION, [], 3430)
