"""Whether a moving train has run into something."""

from collections.abc import Sequence
from typing import NamedTuple

from dmi_app.world.trackside.scenery import Obstacle, ObstacleKind
from dmi_app.world.train.motion import Train
from obu_core.terms import KMH

_NAMES = {
    ObstacleKind.WAGONS: "the wagons",
    ObstacleKind.BUFFER_STOP: "the buffer stop",
    ObstacleKind.LORRY: "a lorry",
}


class Collision(NamedTuple):
    time_ms: int
    location_m: float
    speed_mps: float  # never negative
    kind: ObstacleKind

    @property
    def words(self) -> str:
        kmh = self.speed_mps / KMH
        speed = f"{kmh:.0f} km/h" if kmh >= 1 else "less than 1 km/h"
        return f"The train hit {_NAMES[self.kind]} at {speed}, at km {self.location_m / 1000:.3f}."


def run_into(obstacles: Sequence[Obstacle], train: Train, from_m: float, now_ms: int) -> Collision | None:
    """The train has just moved on from `from_m`. What it has touched stops it there for good."""
    way = 1 if train.position_m > from_m else -1
    lead_m = train.leading_end_m(way)
    touched = [
        (it.start_m if way > 0 else it.end_m, it.kind)
        for it in obstacles
        if (
            from_m < it.end_m and it.start_m < lead_m
            if way > 0
            else it.start_m < from_m and lead_m < it.end_m
        )
    ]
    if not touched:
        return None
    at_m, kind = min(touched) if way > 0 else max(touched)
    run_m, beyond_m = abs(train.position_m - from_m), abs(lead_m - at_m)
    speed_mps = abs(train.speed_mps)
    train.wreck(train.position_m - way * min(run_m, beyond_m))
    return Collision(now_ms, at_m, speed_mps, kind)
