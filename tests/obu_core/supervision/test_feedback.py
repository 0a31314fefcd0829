"""The algorithm of the service brake feedback (A.3.10)."""

import pytest

from obu_core.supervision.monitoring.feedback import Feedback, ReferencePressure, main_pipe_kpa


def reference_after(pressures_kpa):
    """One reading a second."""
    reference = ReferencePressure()
    for second, kpa in enumerate(pressures_kpa):
        reference.follow(second * 1000, kpa)
    return reference.kpa


@pytest.mark.parametrize(
    ("pressures_kpa", "expected"),
    [
        ([500] * 3, None),
        ([500, 490, 510, 500], 500),
        ([390] * 9, None),
        ([450, 450, 500, 500, 500], None),
        ([500] * 4 + [500], 500),
        ([500] * 4 + [520, 520], 503),
        ([500] * 4 + [470], 499.5),
        ([500] * 4 + [469], 500),
    ],
)
def test_the_reference_is_the_first_stable_pressure_and_then_follows_slowly(pressures_kpa, expected):
    assert reference_after(pressures_kpa) == expected


@pytest.mark.parametrize(
    ("pressures_kpa", "share"),
    [([471], 1), ([470], 0.8), ([470, 485], 0.9), ([470, 520], 1), ([441], 91 / 150), ([440, 500], 0)],
)
def test_the_build_up_time_shrinks_from_a_drop_of_30_kpa_and_is_locked_at_60(pressures_kpa, share):
    feedback = Feedback()
    for now_ms in range(0, 3001, 100):
        feedback.measure(now_ms, 500)
    for kpa in pressures_kpa:
        feedback.measure(3100, kpa)
        feedback.follow()
    assert feedback.unapplied == pytest.approx(share)


def test_a_cylinder_pressure_is_converted_and_the_pipe_pressure_is_limited():
    assert (main_pipe_kpa(150, 2.5), main_pipe_kpa(600, None)) == (440, 550)
