"""Each location of packet 58 gives one position report (3.6.5.1.5 c)."""

import pytest

from tests.obu_core.bench import national_values
from tests.obu_core.trackside import exact_train, give, run_to


def report_at(*distances_m, by_front=1):
    rows = ", ".join(f"{{D_LOC: {distance_m}, Q_LGTLOC: {by_front}}}" for distance_m in distances_m)
    return f"packet: 58, T_CYCLOC: 255, D_CYCLOC: 32767, M_LOC: 2, locations: [{rows}]"


@pytest.mark.parametrize("by_front", [1, 0])
@pytest.mark.parametrize("known_before", [True, False])
def test_a_passed_location_is_reported_once_however_often_it_is_sent(by_front, known_before):
    bench, parameters = exact_train("L2"), report_at(50, 450, by_front=by_front)
    if known_before:
        give(bench, parameters)
    run_to(bench, 300, 80)
    for _ in range(3):
        give(bench, parameters)
    assert len(bench.sent(136)) == 1
    run_to(bench, 750, 80)
    assert len(bench.sent(136)) == 2


def test_a_location_is_not_reported_again_after_rolling_back_behind_it():
    bench = exact_train("L2")
    give(bench, national_values("D_NVROLL: 100"), report_at(70))
    run_to(bench, 70, 10)
    run_to(bench, 40, 10)
    give(bench, report_at(70))
    run_to(bench, 45, 10)
    bench.forget()
    run_to(bench, 80, 10)
    assert not bench.sent(136)
