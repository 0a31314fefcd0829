import pytest

from dmi_app.world.driver.governor import Governor, HoldSpeed
from dmi_app.world.trackside.track import Track
from dmi_app.world.train.motion import Train
from dmi_app.world.train.odometer import Odometer
from dmi_app.world.train.vehicles import VEHICLES
from obu_core.interfaces import Cab, Direction, TrainCommands, TrainSignals
from obu_core.screen import Display
from obu_core.terms import KMH

FREE = TrainCommands()
every_vehicle = pytest.mark.parametrize("name", VEHICLES)


def ready_train(name="regional", cab=Cab.A, direction=Direction.FORWARD, lever=1.0):
    train = Train(VEHICLES[name])
    train.set_signals(TrainSignals(cab=cab, direction=direction))
    train.lever = lever
    return train


def run(train, seconds, commands=FREE, per_mille=0.0, governor=None):
    speeds = []
    for _ in range(seconds * 10):
        if governor:
            governor.drive(Display(), train, Track())
        train.move(commands, per_mille)
        speeds.append(train.speed_mps)
    return speeds


@pytest.mark.parametrize(
    ("cab", "direction", "way"),
    [
        (Cab.A, Direction.FORWARD, 1),
        (Cab.A, Direction.BACKWARD, -1),
        (Cab.B, Direction.FORWARD, -1),
        (Cab.A, Direction.NEUTRAL, 0),
        (Cab.NONE, Direction.FORWARD, 0),
    ],
)
def test_power_moves_the_train_as_cab_and_direction_say(cab, direction, way):
    speed = run(ready_train(cab=cab, direction=direction), 10)[-1]
    assert (speed > 5) - (speed < -5) == way


def test_a_released_train_rolls_downhill_and_a_braked_one_stays():
    assert run(ready_train(lever=0.0), 20, per_mille=10)[-1] < -1
    held = ready_train(lever=-1.0)
    run(held, 20, per_mille=30)
    assert abs(held.position_m) < 0.1
    assert held.speed_mps == 0


def test_traction_cut_off_lets_the_train_coast():
    train = ready_train()
    before = run(train, 20)[-1]
    assert before - 1 < run(train, 20, TrainCommands(traction_cut_off=True))[-1] < before


def test_poor_adhesion_lengthens_the_stop():
    distances = []
    for slippery in (False, True):
        train = ready_train()
        train.speed_mps, train.slippery_rail = 30.0, slippery
        run(train, 100, TrainCommands(emergency_brake=True))
        distances.append(train.position_m)
    assert distances[1] > 2 * distances[0]


@every_vehicle
@pytest.mark.parametrize("brake", ["service", "emergency"])
def test_the_brakes_beat_full_power_and_keep_the_promise_of_the_train_data(name, brake):
    data = VEHICLES[name].data
    if data.is_lambda:  # A.3.7 at its strongest, with the shortest build-up time of A.3.8 and A.3.9
        deceleration, build_up_s = 0.0075 * data.brake_percentage + 0.076, 5.0
    else:
        model = data.brakes.gamma[0]
        deceleration = model.service[0][1] if brake == "service" else model.emergency[0].deceleration_mps2
        build_up_s = getattr(model, f"{brake}_build_up_s")
    train = ready_train(name)
    train.speed_mps = speed = data.max_speed_mps
    assert run(train, 120, TrainCommands(**{f"{brake}_brake": True}))[-1] == 0
    assert train.position_m < speed * build_up_s + speed**2 / (2 * deceleration)


@every_vehicle
@pytest.mark.parametrize("per_mille", [-20, 0, 10])
def test_the_governor_holds_a_speed_from_below_and_from_above(name, per_mille):
    train = ready_train(name, direction=Direction.NEUTRAL, lever=-1.0)
    speeds = run(train, 200, per_mille=per_mille, governor=Governor(HoldSpeed(60 * KMH)))
    assert max(speeds) < 62 * KMH
    assert speeds[-1] == pytest.approx(60 * KMH, abs=0.05)
    speeds = run(train, 100, per_mille=per_mille, governor=Governor(HoldSpeed(20 * KMH)))
    assert min(speeds) > 17 * KMH
    assert speeds[-1] == pytest.approx(20 * KMH, abs=0.05)


@every_vehicle
def test_the_governor_stops_at_a_place_and_reverses(name):
    train = ready_train(name)
    assert run(train, 200, governor=Governor(HoldSpeed(80 * KMH, stop_at_m=1000)))[-1] == 0
    assert 997 < train.front_m <= 1000
    assert run(train, 60, governor=Governor(HoldSpeed(-10 * KMH)))[-1] == pytest.approx(-10 * KMH, abs=0.05)


@pytest.mark.parametrize("slipping", [False, True])
def test_the_odometer_errs_but_inside_its_doubt(slipping):
    odometer = Odometer(slipping=slipping)
    for _ in range(1000):
        reading = odometer.measure(2.0, 20.0, 0.0)
    assert 1 < abs(reading.position_m - 2000) < reading.doubt_m
    assert abs(reading.speed_mps - 20) <= reading.speed_doubt_mps + 1e-9
