"""Brake commands against unwanted movement (3.14), reversing and track ahead free (3.15.4, 3.15.5)."""

import pytest

from dmi_app.world.actions import SetDirection, SetGradients, SetLever
from obu_core.interfaces import Direction
from tests.obu_core.bench import national_values
from tests.obu_core.trackside import TSRS, exact_train, give, group, lay, run_to, stored, tsr

FORWARD, NEUTRAL, BACKWARD = Direction


def roll(bench, way, controller):
    """Tells how far the train got before it was braked, if it was."""
    from_m = bench.sim.train.front_m
    bench.do(SetGradients(((-1000.0, -40.0 * way),)), SetDirection(controller), SetLever(0))
    bench.until(lambda: bench.commands.service_brake or abs(bench.sim.train.front_m - from_m) > 8)
    return bench.commands.service_brake and abs(bench.sim.train.front_m - from_m)


@pytest.mark.parametrize(
    ("mode", "way", "controller", "brakes"),
    [
        ("FS", 1, FORWARD, False),
        ("FS", 1, NEUTRAL, True),
        ("FS", 1, BACKWARD, True),
        ("SR", -1, BACKWARD, True),
        ("SH", -1, BACKWARD, False),
        ("SH", -1, FORWARD, True),
        ("SB", 1, FORWARD, True),
        ("PT", -1, BACKWARD, False),
        ("PT", 1, FORWARD, True),
    ],
)
def test_unwanted_movement_is_braked_after_d_nvroll(mode, way, controller, brakes):
    bench = exact_train("L1", mode)
    assert roll(bench, way, controller) == pytest.approx(2.1 * brakes, abs=0.1)
    assert ("Runaway movement" in bench.texts) is brakes


def test_the_brake_needs_a_standstill_and_an_acknowledgement_and_the_distance_starts_again():
    bench = exact_train()
    give(bench, national_values("D_NVROLL: 5"))
    for _ in range(2):
        assert roll(bench, 1, NEUTRAL) == pytest.approx(5.1, abs=0.1)
        assert bench.display.acknowledgement is None
        bench.stop()
        bench.wait(1)
        assert (bench.commands.service_brake, bench.display.acknowledgement) == (True, "brake")
        bench.acknowledge()
        assert not bench.commands.service_brake


def test_balises_passed_in_a_reverse_movement_are_ignored():
    bench = exact_train("L1", "SR")
    give(bench, national_values("D_NVROLL: 50"))
    lay(bench, group(100, -10, tsr(1)))
    run_to(bench, -15, 10)
    assert (len(bench.records(6)), stored(bench, TSRS)) == (4, [])


def test_moving_while_the_train_data_are_open_brakes():
    bench = exact_train()
    bench.select("main", "train_data")
    bench.drive(10)
    bench.until(lambda: bench.commands.service_brake, 5)
    bench.stop()
    bench.acknowledge()
    assert not bench.commands.service_brake


def reversing_limits(distance_m):
    return f"packet: 139, D_REVERSE: {distance_m}, V_REVERSE: 30 km/h"


def test_reversing_is_offered_inside_its_area_and_braked_beyond_its_distance_until_that_is_extended():
    bench = exact_train("L2")
    give(bench, "packet: 138, D_STARTREVERSE: 10, L_REVERSEAREA: 90", reversing_limits(110))
    assert bench.display.symbols.reversing is None
    run_to(bench, 10, 20)
    bench.stop()
    assert bench.display.symbols.reversing == "ST06"
    bench.do(SetDirection(BACKWARD))
    bench.acknowledge()
    bench.drive(-20)
    bench.until(lambda: bench.commands.emergency_brake)
    assert (bench.mode, bench.sim.train.front_m) == ("RV", pytest.approx(-10.3, abs=0.3))
    give(bench, reversing_limits(300))
    assert not bench.commands.emergency_brake


@pytest.mark.parametrize("confirms", [True, False])
def test_track_ahead_free_is_asked_within_its_stretch_and_may_go_unanswered(confirms):
    bench = exact_train("L2", "OS")
    bench.radio(34, Q_SCALE=1, D_REF=0, Q_DIR=2, D_TAFDISPLAY=10, L_TAFDISPLAY=10)
    assert not bench.display.track_ahead_free
    run_to(bench, 10, 25)
    assert bench.display.track_ahead_free
    if confirms:
        bench.press("track_ahead_free")
    else:
        run_to(bench, 20.1, 25)
    assert (bench.display.track_ahead_free, len(bench.sent(149)), bench.mode) == (False, confirms, "OS")
