import pickle

import pytest

from dmi_app.world.actions import Build, ClearTrack, SetCab
from dmi_app.world.simulation import Simulation
from dmi_app.world.trackside.scenery import Crossing, CrossingState, Obstacle, ObstacleKind, Scenery, Tunnel
from dmi_app.world.train.collision import run_into
from dmi_app.world.train.motion import Train
from dmi_app.world.train.vehicles import VEHICLES
from obu_core.interfaces import Cab, TrainSignals
from obu_core.terms import KMH
from tests.dmi_app.world.driving import run_for, run_until


def moved(obstacles, by_m, cab=Cab.A):
    """A train of 200 m, with cab A at 0 m, has run this far in one cycle."""
    train = Train(VEHICLES["regional"])
    train.set_signals(TrainSignals(cab=cab))
    train.position_m, train.speed_mps = by_m, by_m * 10
    return run_into([Obstacle(*ends) for ends in obstacles], train, 0.0, 100), train


@pytest.mark.parametrize(
    ("obstacles", "by_m", "cab", "hit_m", "stands_m"),
    [
        ([(0.5, 45)], 1, Cab.A, 0.5, 0.5),
        ([(2, 4), (5, 7)], 9, Cab.A, 2, 2),  # at 324 km/h the front is beyond both
        ([(-245, -200.5)], -1, Cab.A, -200.5, -0.5),  # the rear leads
        ([(-45, -0.5)], -1, Cab.B, -0.5, -0.5),
        ([(0.5, 45)], 1, Cab.B, 0.5, 0.5),
        ([(-10, 35)], 1, Cab.A, 0, 0),  # put around the front
    ],
)
def test_the_leading_end_stops_at_what_it_touches_first(obstacles, by_m, cab, hit_m, stands_m):
    collision, train = moved(obstacles, by_m, cab)
    assert (collision.location_m, collision.speed_mps) == (hit_m, abs(by_m) * 10)
    assert (train.position_m, train.speed_mps) == (stands_m, 0)


@pytest.mark.parametrize(
    ("ends", "by_m"), [((1, 45), 1), ((0, 45), -1), ((-245, -200), 1), ((-100, -55), 1), ((-100, -55), -1)]
)
def test_what_is_still_ahead_left_behind_or_under_the_train_does_no_harm(ends, by_m):
    collision, train = moved([ends], by_m)
    assert (collision, train.position_m) == (None, by_m)


def test_a_wreck_stays_where_it_is_but_an_earlier_copy_can_still_be_saved():
    simulation = Simulation()
    simulation.apply(SetCab(Cab.A))
    simulation.apply(Build((Crossing(10, 22, "", CrossingState.BLOCKED),)))
    simulation.train.speed_mps = 100 * KMH
    simulation.step()
    earlier = pickle.loads(pickle.dumps(simulation))
    run_until(simulation, lambda: simulation.collision, 1)
    collision = simulation.collision
    for each in (simulation, earlier):
        each.apply(ClearTrack(0, 100))
        each.track.set_gradients([(-1000, -80)])
        run_for(each, 2)

    assert collision.words == f"The train hit a lorry at {collision.speed_mps / KMH:.0f} km/h, at km 0.015."
    assert collision.speed_mps == pytest.approx(100 * KMH, abs=1)
    assert (simulation.collision, simulation.train.front_m) == (collision, pytest.approx(14.75))
    assert (earlier.collision, earlier.train.front_m > 50) == (None, True)


def test_a_tunnel_replaces_those_that_it_overlaps_and_clearing_spares_buffer_stops():
    buffer_stop = Obstacle(50, 52, ObstacleKind.BUFFER_STOP)
    scenery = Scenery().with_fixtures([Tunnel(200, 300), Tunnel(0, 100), Tunnel(300, 400), Tunnel(500, 600)])
    scenery = scenery.with_fixtures([Tunnel(100, 350), buffer_stop, Obstacle(0, 45), Obstacle(70, 99)])

    assert scenery.tunnels == (Tunnel(0, 100), Tunnel(100, 350), Tunnel(500, 600))
    assert scenery.cleared(40, 60).obstacles == (buffer_stop, Obstacle(70, 99))
