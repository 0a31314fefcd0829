"""The places and markers among which a form lets one choose."""

from collections.abc import Iterable
from typing import NamedTuple

from dmi_app.world.simulation import Simulation
from dmi_app.world.trackside.stop_points import stop_points

_NEAREST_POINTS, _NEAREST_STATIONS = 6, 3


class Place(NamedTuple):
    location_m: float
    name: str


def named_places(simulation: Simulation) -> list[Place]:
    """Markers, signals and stations, in the order of the line. Most are too far away to be true."""
    front_m = simulation.train.front_m
    platforms = simulation.track.scenery.platforms
    stations = (Place(max(it.start_m, min(it.end_m, front_m)), it.name) for it in platforms if it.name)
    return sorted((*_markers(simulation), *_nearest(stations, front_m, _NEAREST_STATIONS)))


def marker_names(simulation: Simulation, also: Iterable[str]) -> list[str]:
    """In the order of the alphabet, which does not give away the one that is ahead or was dictated."""
    names = {*also, *(place.name for place in _markers(simulation))}
    return sorted(names, key=lambda name: (len(name), name))


def _markers(simulation: Simulation) -> list[Place]:
    points = (Place(it.location_m, it.name) for it in stop_points(simulation.track))
    return _nearest(points, simulation.train.front_m, _NEAREST_POINTS)


def _nearest(places: Iterable[Place], front_m: float, count: int) -> list[Place]:
    furthest_first = sorted(places, key=lambda place: -abs(place.location_m - front_m))
    by_name = {place.name: place for place in furthest_first}
    return sorted(by_name.values(), key=lambda place: abs(place.location_m - front_m))[:count]
