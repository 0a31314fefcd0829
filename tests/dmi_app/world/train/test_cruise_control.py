import pytest
from pytest import approx

from dmi_app.errors import InputError
from dmi_app.world.actions import SetCab, SetCruiseControl, SetDirection, SetLever
from dmi_app.world.driver.governor import FollowLimits
from dmi_app.world.trace_text import describe
from dmi_app.world.train.motion import Train
from dmi_app.world.train.vehicles import VEHICLES
from obu_core.interfaces import Cab, Direction, TrainCommands, TrainSignals
from obu_core.terms import KMH
from tests.obu_core.bench import train_in


def speeds_kmh(train, seconds, per_mille=0.0):
    return [train.move(TrainCommands(), per_mille) * 36 for _ in range(seconds * 10)]


def cruising(kmh=40, baseline="3.4.0"):
    bench = train_in("L1", "FS", baseline=baseline)
    bench.do(SetDirection(Direction.FORWARD), SetCruiseControl(kmh * KMH), SetLever(1.0))
    bench.wait(20)
    return bench


@pytest.mark.parametrize("vehicle", VEHICLES)
@pytest.mark.parametrize("per_mille", [-20, 0, 10])
def test_it_reaches_and_holds_the_speed_from_below_and_from_above(vehicle, per_mille):
    train = Train(VEHICLES[vehicle])
    train.set_signals(TrainSignals(cab=Cab.A, direction=Direction.FORWARD))
    train.set_cruise_control(60 * KMH)
    train.move_lever(1.0)
    rising = speeds_kmh(train, 110, per_mille)
    train.set_cruise_control(30 * KMH)
    falling = speeds_kmh(train, 70, per_mille)
    assert (max(rising), rising[-1]) == approx((60, 60), abs=1)
    assert (min(falling), falling[-1]) == approx((30, 30), abs=1)


def test_it_starts_no_train_and_outlasts_the_release_of_the_brake():
    bench = train_in("L1", "FS")
    bench.do(SetDirection(Direction.FORWARD), SetCruiseControl(40 * KMH), SetLever(-0.4), SetLever(0.0))
    bench.wait(5)
    assert (bench.sim.train.speed_mps, bench.sim.train.signals.set_speed_mps) == (0, 40 * KMH)


def test_the_lever_limits_its_power():
    bench = cruising()
    bench.do(SetLever(0.0), SetCruiseControl(80 * KMH))
    bench.wait(10)
    assert bench.sim.train.speed_mps < 40 * KMH
    assert bench.sim.train.signals.set_speed_mps == 80 * KMH


@pytest.mark.parametrize(
    ("action", "lever"), [(SetLever(-0.2), -0.2), (SetCruiseControl(None), 0), (SetCab(Cab.NONE), 0)]
)
def test_it_drops_out_and_leaves_no_power_on(action, lever):
    sim = cruising().sim
    sim.apply(action)
    assert "Cruise control: off" in map(describe, sim.step())
    assert (sim.train.signals.set_speed_mps, sim.train.lever) == (None, lever)


def test_it_and_the_automatic_driver_relieve_each_other():
    bench = cruising()
    bench.do(FollowLimits())
    assert bench.sim.train.signals.set_speed_mps is None
    bench.do(SetCruiseControl(20 * KMH))
    bench.wait(20)
    assert (bench.sim.governor, bench.display.speed_kmh) == (None, approx(20, abs=1))


@pytest.mark.parametrize(("baseline", "shown"), [("3.4.0", None), ("3.6.0", approx(40))])
def test_it_leaves_the_curve_to_the_driver_and_drops_out_at_the_intervention(baseline, shown):
    bench = cruising(baseline=baseline)
    bench.give_authority(length_m=400)
    assert bench.display.set_speed_kmh == shown
    bench.until(lambda: bench.commands.service_brake or bench.commands.emergency_brake)
    assert bench.display.speed_kmh > 38
    bench.step()
    assert (bench.sim.train.signals.set_speed_mps, bench.sim.train.lever) == (None, 0)
    with pytest.raises(InputError, match="while ETCS brakes"):
        bench.do(SetCruiseControl(10.0))


@pytest.mark.parametrize(
    ("cab", "kmh", "words"),
    [(Cab.NONE, 40, "open desk"), (Cab.A, 0, "from 1"), (Cab.A, 165, "to 160 km/h")],
)
def test_what_it_cannot_do_is_refused(cab, kmh, words):
    with pytest.raises(InputError, match=words):
        train_in("L1", "FS").do(SetCab(cab), SetCruiseControl(kmh * KMH))
