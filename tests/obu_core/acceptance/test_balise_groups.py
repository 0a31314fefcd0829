"""Balise group messages without linking (3.16.2.4, 3.16.2.5) and virtual balise covers (3.15.9)."""

import pytest

from dmi_app.world.actions import SendGroup
from obu_core.language import track_packet
from tests.obu_core.trackside import (
    TSRS,
    UNLINKED,
    balise_errors,
    ends,
    exact_train,
    extents,
    group,
    lay,
    lrbg,
    read,
    reported_errors,
    run_to,
    stored,
    telegram,
    tsr,
)

INHIBITION, DEFAULT = "packet: 145", "packet: 254"
SPARE_VALUE = track_packet(66, {"Q_DIR": 3, "NID_TSR": 1})


def passing(faulty, level="L1"):
    bench = exact_train(level)
    lay(bench, faulty)
    run_to(bench, 45)
    return bench


@pytest.mark.parametrize(("header", "error"), [({}, 1), (UNLINKED, 2)])
@pytest.mark.parametrize("damage", ["without", "corrupted"])
@pytest.mark.parametrize("index", [0, 1, 2])
def test_a_lost_balise_rejects_the_message_and_brakes(header, error, damage, index):
    bench = passing(getattr(group(100, 20, tsr(1), size=3, header=header), damage)(index))
    assert bench.commands.service_brake
    assert "Balise read error" in bench.texts
    assert balise_errors(bench) == [(100, error)]
    assert not stored(bench, TSRS)
    assert lrbg(bench) != 100


def test_the_brake_ends_at_a_standstill_where_the_authority_is_cut_back_and_asked_for():
    bench = passing(group(100, 20).without(1), "L2")
    assert reported_errors(bench) == [1]
    bench.stop()
    front_m = bench.sim.train.front_m
    assert not bench.commands.service_brake
    assert ends(bench) == (round(front_m), round(front_m * 1.02 + 12))
    assert extents(bench, "Gradients")[-1][1] == ends(bench)[1]
    assert bench.sent(132)[0]["Q_MARQSTREASON"] == 8


def test_a_group_without_any_readable_balise_counts_as_unlinked():
    bench = passing(group(100, 20).corrupted(0).corrupted(1))
    assert balise_errors(bench) == [(16383, 2)]
    assert bench.commands.service_brake


@pytest.mark.parametrize(
    ("counters", "fits"),
    [((7, 7), True), ((7, 255), True), ((7, 8), False), ((254, 255), False), ((254,), False), ((9,), True)],
)
def test_message_counters_have_to_fit(counters, fits):
    bench = exact_train()
    read(bench, *(telegram(i, len(counters) - 1, M_MCOUNT=count) for i, count in enumerate(counters)))
    assert (lrbg(bench) == 100) is fits
    assert balise_errors(bench) == [(100, 1)] * (not fits)


def test_a_spare_value_spoils_the_whole_message_in_spite_of_the_inhibition():
    bench = exact_train()
    run_to(bench, 5)
    read(bench, telegram(0, 1, tsr(1), INHIBITION), telegram(1, 1, SPARE_VALUE))
    assert bench.commands.service_brake
    assert not stored(bench, TSRS)


def test_the_inhibition_spares_the_brake_but_not_the_message_or_the_report():
    bench = passing(group(100, 20, tsr(1), INHIBITION).without(1), "L2")
    assert not bench.commands.service_brake
    assert not stored(bench, TSRS)
    assert reported_errors(bench) == [1]


@pytest.mark.parametrize(
    ("size", "direction", "used"), [(2, 2, True), (2, 1, False), (4, 1, True)], ids=["both", "lone", "pairs"]
)
def test_a_duplicate_stands_in_unless_it_leaves_the_direction_open(size, direction, used):
    bench = passing(group(100, 20, tsr(1, direction=direction), size=size, copies=2).without(0))
    assert extents(bench, TSRS) == [(523, 623)] * used  # the duplicate is the location reference
    assert bench.commands.service_brake is not used


@pytest.mark.parametrize(
    ("first", "second", "kept", "malfunction"),
    [
        ((), (), 2, False),
        ((), (DEFAULT,), 1, False),
        ((DEFAULT,), (), 2, False),
        ((DEFAULT,), (DEFAULT,), 2, True),
    ],
)
def test_of_two_duplicates_the_last_without_default_information_counts(first, second, kept, malfunction):
    bench = exact_train()
    read(bench, telegram(0, 1, tsr(1), *first, M_DUP=1), telegram(1, 1, tsr(2), *second, M_DUP=2))
    assert stored(bench, TSRS) == [f"40 km/h, number {kept}"]
    assert ("Trackside malfunction" in bench.texts) is malfunction


@pytest.mark.parametrize(("orientation", "valid"), [(1, [1, 2]), (-1, [0, 2])])
def test_only_packets_for_the_direction_of_the_train_count(orientation, valid):
    bench = passing(group(100, 20, *(tsr(n, direction=n) for n in range(3)), orientation=orientation))
    assert stored(bench, TSRS) == [f"40 km/h, number {n}" for n in valid]
    assert extents(bench, TSRS) == [(520, 620)] * 2


def test_a_single_balise_without_linking_gives_only_what_is_valid_both_ways():
    bench = passing(group(100, 20, *(tsr(n, direction=n) for n in range(3)), size=1))
    assert stored(bench, TSRS) == ["40 km/h, number 2"]
    assert lrbg(bench) == 100


def test_an_unlinked_group_is_used_but_never_becomes_the_lrbg():
    bench = passing(group(100, 20, tsr(1), header=UNLINKED))
    assert extents(bench, TSRS) == [(520, 620)]
    assert lrbg(bench) != 100


def covered(days=1, country=22):
    bench = exact_train()
    bench.balise(f"packet: 6, Q_VBCO: 1, NID_VBCMK: 5, NID_C: {country}, T_VBC: {days}")
    return bench


def reads_marked_group(bench, marker=5):
    read(bench, *(telegram(i, 1, f"packet: 0, NID_VBCMK: {marker}") for i in range(2)))
    return lrbg(bench) == 100


def test_a_cover_hides_only_telegrams_with_its_marker_and_their_faults():
    bench = covered()
    read(bench, telegram(0, 1, "packet: 0, NID_VBCMK: 5", SPARE_VALUE))
    run_to(bench, 20)
    assert not reads_marked_group(bench)
    assert not balise_errors(bench)
    assert reads_marked_group(bench, marker=6)


def test_a_cover_outlasts_a_loss_of_power():
    bench = covered()
    bench.switch("powered", False)
    bench.switch("powered")
    assert not reads_marked_group(bench)


@pytest.mark.parametrize(
    "ending",
    [
        group(50, 0, "packet: 6, Q_VBCO: 0, NID_VBCMK: 5, NID_C: 22"),
        group(50, 0, "packet: 6, Q_VBCO: 1, NID_VBCMK: 5, NID_C: 22, T_VBC: 0"),
        group(50, country=23),
    ],
    ids=["removed", "replaced and elapsed", "another country"],
)
def test_a_cover_ends(ending):
    bench = covered()
    bench.do(SendGroup(ending))
    assert reads_marked_group(bench)
