"""Whether a moving train has run into something."""

from collections.abc import Sequence
from typing import NamedTuple

from dmi_app.words import _, km
from dmi_app.world.trackside.scenery import Obstacle, ObstacleKind
from dmi_app.world.train.motion import Train
from obu_core.terms import KMH

_NAMES = {
    ObstacleKind.WAGONS: _("the wagons"),
    ObstacleKind.BUFFER_STOP: _("the buffer stop"),
    ObstacleKind.LORRY: _("a lorry"),
}


class Collision(NamedTuple):
    time_ms: int
    location_m: float
    speed_mps: float  # never negative
    kind: ObstacleKind

    @property
    def words(self) -> str:
        kmh = self.speed_mps / KMH
        speed = f"{kmh:.0f} km/h" if kmh >= 1 else _("less than 1 km/h")
        what, place = _NAMES[self.kind], km(self.location_m)
        return _("The train hit $what at $speed, at $place.", what=what, speed=speed, place=place)

    def figures(self) -> dict[str, float | str]:
        """For JSON."""
        return {
            "time_s": self.time_ms / 1000,
            "location_m": round(self.location_m, 1),
            "speed_kmh": round(self.speed_mps / KMH, 1),
            "kind": self.kind,
            "text": self.words,
        }


def run_into(obstacles: Sequence[Obstacle], train: Train, from_m: float, now_ms: int) -> Collision | None:
    """The train has just moved on from `from_m`. What its leading end has touched stops it there for good.

    So nothing is jumped over at any speed, and what lies wholly under the train does no harm.
    """
    way = 1 if train.position_m > from_m else -1
    lead_m = train.leading_end_m(way)
    was_m = lead_m - (train.position_m - from_m)
    low_m, high_m = (was_m, lead_m) if way > 0 else (lead_m, was_m)
    touched = [
        (max(start_m, was_m) if way > 0 else min(end_m, was_m), kind)
        for start_m, end_m, kind in obstacles
        if start_m < high_m and low_m < end_m
    ]
    if not touched:
        return None
    at_m, kind = min(touched) if way > 0 else max(touched)
    speed_mps = abs(train.speed_mps)
    train.wreck(train.position_m + at_m - lead_m)
    return Collision(now_ms, at_m, speed_mps, kind)
