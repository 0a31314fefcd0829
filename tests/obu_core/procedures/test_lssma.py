"""The lowest supervised speed within the MA, in Limited Supervision (4.4.19.1.4)."""

import pytest

from tests.obu_core.bench import description, mode_area, train_in
from tests.obu_core.cab import seconds_until, speed_restriction

MARKER, OFF = "packet: 181", "packet: 180, Q_LSSMA: 0"
LIMITED = mode_area("LS")


def on_after(seconds):
    return f"packet: 180, Q_LSSMA: 1, T_LSSMA: {seconds}"


def shown(bench):
    return bench.display.lssma_kmh


@pytest.mark.parametrize(("limit_kmh", "lowest_kmh"), [(50, 50), (80, 60), (100, None)])
def test_without_the_marker_it_is_shown_if_the_ma_ends_below_the_modes_speed(limit_kmh, lowest_kmh):
    bench = train_in("L1", "LS")
    authority = f"packet: 12, V_MAIN: 160 km/h, V_LOA: {limit_kmh} km/h, T_LOA: 1023, L_ENDSECTION: 2000"
    bench.balise(authority, *description(), LIMITED, speed_restriction(kmh=60))
    assert (shown(bench), bench.display.symbols.lssma) == (lowest_kmh, lowest_kmh and "LS01")


def test_with_the_marker_the_trackside_turns_it_on_after_a_delay_and_off():
    bench = train_in("L1", "LS")
    bench.give_authority(LIMITED, MARKER, on_after(3))
    assert seconds_until(bench, lambda: shown(bench) == 0) == pytest.approx(3, abs=0.2)
    bench.give_authority(LIMITED, MARKER, OFF)
    assert shown(bench) is None
    bench.give_authority(LIMITED)
    assert shown(bench) == 0


def test_mode_exception_9_an_order_counts_in_fs_only_with_an_area_at_the_train():
    bench = train_in("L1", "FS")
    bench.give_authority(mode_area("LS", 500), MARKER, on_after(0))
    assert "4.8.4.2 [9]" in bench.clauses
    bench.give_authority(LIMITED, MARKER, on_after(0))
    bench.wait(0.1)
    assert (bench.mode, shown(bench)) == ("LS", 0)
