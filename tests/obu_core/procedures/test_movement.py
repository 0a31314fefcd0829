"""Reversing (5.13, 4.4.18), and the protections that each mode has against unwanted movement."""

import pytest

from dmi_app.world.actions import SetDirection, SetGradients, SetLever
from obu_core.interfaces import Direction
from tests.obu_core.bench import train_in
from tests.obu_core.cab import any_train_in, asked, braking, location, permitted_kmh, window

AREA = "packet: 138, D_STARTREVERSE: 20, L_REVERSEAREA: 80"


def distance(metres):
    return f"packet: 139, D_REVERSE: {metres}, V_REVERSE: 20 km/h"


def inside_the_area():
    bench = train_in("L2", "FS")
    bench.give_authority(AREA, distance(100))
    assert bench.display.symbols.reversing is None
    bench.drive(15)
    bench.until(lambda: location(bench).estimated_m > 30)
    assert bench.display.symbols.reversing is None
    bench.stop()
    return bench


def beyond_the_distance():
    bench = inside_the_area()
    bench.do(SetLever(-1), SetDirection(Direction.BACKWARD))
    bench.acknowledge()
    assert permitted_kmh(bench) == 20
    assert bench.display.limits.target_distance_m == pytest.approx(location(bench).estimated_m, abs=0.1)
    bench.drive(-15)
    bench.until(lambda: braking(bench))
    assert location(bench).estimated_m == pytest.approx(-0.25, abs=0.25)
    assert bench.commands.emergency_brake and bench.texts == ["RV distance exceeded"]
    return bench


def test_reversing_is_offered_at_a_standstill_in_the_area_while_the_controller_is_backward():
    bench = inside_the_area()
    assert (bench.display.symbols.reversing, asked(bench)) == ("ST06", None)
    bench.do(SetLever(-1), SetDirection(Direction.BACKWARD))
    assert asked(bench) == "MO15"
    bench.do(SetDirection(Direction.FORWARD))
    assert asked(bench) is None


def test_beyond_the_distance_the_brake_is_acknowledged_and_comes_again():
    bench = beyond_the_distance()
    bench.stop()
    bench.acknowledge()
    assert (braking(bench), bench.texts) == (False, [])
    bench.drive(-15)
    bench.until(lambda: bench.commands.emergency_brake, 5)


def test_a_longer_distance_releases_the_brake_with_a_sound():
    bench = beyond_the_distance()
    bench.forget()
    bench.radio(24, distance(500))
    assert (braking(bench), bench.texts, bench.sounds) == (False, [], ["info"])


def test_overspeed_while_reversing_takes_the_emergency_brake():
    bench = train_in("L1", "RV")
    bench.drive(-50)
    bench.until(lambda: braking(bench))
    assert bench.commands[:2] == (False, True) and bench.display.speed_kmh == pytest.approx(35.7, abs=0.5)


@pytest.mark.parametrize(
    "mode", ["SB", "SH", "FS", "LS", "SR", "OS", "UN", "PT", "RV", "NL", "SN", "SL", "PS"]
)
def test_rolling_away_in_neutral_is_stopped_in_the_modes_that_supervise_it(mode):
    bench = any_train_in(mode)
    bench.do(SetGradients(((-1000, -30),)), SetDirection(Direction.NEUTRAL), SetLever(0))
    bench.until(lambda: bench.sim.train.front_m > 1.7)
    assert not braking(bench)
    bench.until(lambda: bench.sim.train.front_m > 2.2)
    assert braking(bench) == (mode not in ("NL", "SN", "SL", "PS"))


def test_moving_backwards_is_braked_until_acknowledged_at_a_standstill():
    bench = train_in("L1", "SR")
    bench.drive(-10)
    bench.until(lambda: braking(bench))
    assert (bench.texts, bench.display.acknowledgement) == (["Runaway movement"], None)
    bench.stop()
    assert (bench.display.acknowledgement, bench.display.symbols.brake) == ("brake", "ST01")
    bench.forget()
    bench.press("acknowledge")
    bench.wait(1)
    assert (braking(bench), bench.texts, bench.sounds) == (False, [], [])


@pytest.mark.parametrize(("menu", "entry"), [("main", "train_data"), ("special", "sr_data")])
def test_moving_during_an_entry_closes_it_and_brakes(menu, entry):
    bench = train_in("L1", "SR")
    bench.select(menu, entry)
    bench.drive(10)
    bench.until(lambda: braking(bench), 5)
    assert (window(bench), bench.texts) == (menu, ["Runaway movement"])
