import pytest

from dmi_app.world.actions import Build, ClearTrack, SetCab, SetWeather
from dmi_app.world.driver.governor import HoldSpeed
from dmi_app.world.trackside.scenery import Obstacle, ObstacleKind, Weather
from dmi_app.world.train.vehicles import VEHICLES
from obu_core.interfaces import Cab
from obu_core.terms import KMH, Mode
from tests.dmi_app.lines.trials import loaded
from tests.dmi_app.world.driving import driven, run_for, run_to_a_stand, run_until

L1 = [{"from": 0, "level": "L1"}]


def towards(obstacle, fog_m=None, *, vehicle=None, first_signal_m=100):
    """In Staff Responsible up to the first signal. The last one is at 1500 m."""
    signals = [{"name": "A", "at": first_signal_m}, {"name": "B", "at": 1500, "aspect": "stop"}]
    simulation = driven(loaded(levels=L1, signals=signals)[0], vehicle)
    simulation.apply(Build((obstacle,) if obstacle else ()))
    simulation.apply(SetWeather(Weather(fog_m=fog_m)))
    return simulation


@pytest.mark.parametrize("vehicle", VEHICLES)
@pytest.mark.parametrize("fog_m", [None, 60, 20])
def test_on_sight_it_stops_short_of_wagons_and_goes_on_when_they_are_gone(vehicle, fog_m):
    simulation = towards(Obstacle(200, 230), fog_m, vehicle=vehicle, first_signal_m=1000)
    run_to_a_stand(simulation)
    run_for(simulation, 10)
    assert (simulation.core.mode, simulation.collision, simulation.train.speed_mps) == (Mode.SR, None, 0)
    assert 175 < simulation.train.front_m < 195
    simulation.apply(ClearTrack(200, 230))
    run_until(simulation, lambda: simulation.train.front_m > 205)


@pytest.mark.parametrize(("fog_m", "hits"), [(None, False), (80, True)])
def test_at_line_speed_it_hits_only_what_it_sees_too_late(fog_m, hits):
    simulation = towards(Obstacle(800, 830), fog_m)
    run_to_a_stand(simulation)
    assert bool(simulation.collision) is hits
    assert not hits or 40 * KMH < simulation.collision.speed_mps < 72 * KMH


def test_it_looks_out_of_cab_b_too():
    simulation = towards(Obstacle(-602, -600, ObstacleKind.BUFFER_STOP), 50)
    simulation.apply(SetCab(Cab.B))
    run_to_a_stand(simulation)
    assert simulation.collision is None
    assert -600 < simulation.train.front_m < -590


def test_a_scripted_speed_does_not_look():
    simulation = towards(Obstacle(600, 630))
    run_until(simulation, lambda: simulation.core.mode is Mode.FS)
    simulation.apply(HoldSpeed(30 * KMH))
    run_to_a_stand(simulation)
    assert simulation.collision.speed_mps == pytest.approx(30 * KMH, abs=0.1)


def test_a_buffer_stop_at_the_last_signal_does_not_move_the_halt():
    halts_m = set()
    for obstacle in (None, Obstacle(1500, 1502, ObstacleKind.BUFFER_STOP)):
        simulation = towards(obstacle)
        run_to_a_stand(simulation)
        halts_m.add(simulation.train.front_m)
    assert len(halts_m) == 1
