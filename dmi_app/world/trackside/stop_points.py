"""The signals and stop markers of a track as one list: the places that an instruction can name."""

from typing import NamedTuple

from dmi_app.world.trackside.scenery import BoardKind
from dmi_app.world.trackside.track import Track

_BESIDE_M = 1.0  # a train this little beyond one still stands at it


class StopPoint(NamedTuple):
    location_m: float
    name: str
    has_lights: bool = False
    at_stop: bool = True

    @property
    def bars_the_way(self) -> bool:
        """For a train without a movement authority (Appendix A 5.1)."""
        return self.at_stop or not self.has_lights


def stop_points(track: Track) -> list[StopPoint]:
    """In rising order, as they face a train that runs towards greater positions."""
    signals = (StopPoint(it.location_m, it.name, it.has_lights, it.at_stop) for it in track.signals)
    markers = (
        StopPoint(at_m, name or f"{at_m / 1000:.1f}")
        for at_m, kind, name in track.scenery.boards
        if kind is BoardKind.STOP_MARKER
    )
    return sorted((*signals, *markers))


def stop_points_ahead(track: Track, front_m: float) -> list[StopPoint]:
    return [point for point in stop_points(track) if point.location_m >= front_m - _BESIDE_M]
