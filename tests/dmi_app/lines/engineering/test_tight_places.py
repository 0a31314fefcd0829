"""Things that a line file puts very close to each other, or to the start."""

import pytest

from tests.dmi_app.lines.engineering.test_equipment import levels, signals
from tests.dmi_app.lines.trials import loaded, tried


@pytest.mark.parametrize("level", ["L1", "L2"])
def test_an_area_just_beyond_the_first_authority_brings_no_brake(level):
    line, warnings = loaded(
        length=700,
        train="freight",
        levels=levels((0, "L0"), (200, level)),
        signals=signals(200),
        areas=[{"mode": "OS", "from": 215, "to": 300}],
    )
    trial = tried(line)
    assert (warnings, trial.troubles, trial.brakes) == ([], [], [])


@pytest.mark.parametrize(("before", "after"), [("L0", "L2"), ("L2", "L0")])
def test_a_border_just_ahead_of_the_start_stays_where_it_is(before, after):
    trial = tried(loaded(length=500, levels=levels((0, before), (20, after)))[0])
    assert (trial.troubles, trial.brakes) == ([], [])
    assert trial.levels[-1] == (pytest.approx(22, abs=3), after)


@pytest.mark.parametrize(
    ("beyond", "furthest_m"), [([{"name": "C", "at": 1100, "aspect": "stop"}], 1150), ([], 1300)]
)
def test_clearing_a_signal_never_brings_the_supervised_location_nearer(beyond, furthest_m):
    far = {"name": "B", "at": 1000, "aspect": "stop", "danger_point": 400}
    line, _ = loaded(length=1300, levels=levels((0, "L2")), signals=[far, *beyond])
    interlocking = line.simulation().signalling
    for at_stop in (True, False):
        interlocking.set_signal("B", at_stop)
        end = interlocking.end_of_authority(interlocking.layout.sites[0], 0)
        assert end.location_m + end.stop.danger_point_m == furthest_m
