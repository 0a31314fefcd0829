"""Perspective: where a place on the line appears to the driver."""

from bisect import bisect_left, bisect_right
from itertools import pairwise
from math import inf
from typing import NamedTuple

from PySide6.QtCore import QPointF

from dmi_app.view.landscape import Landscape

EYE_HEIGHT_M = 3.0  # above the rails
EYE_BEHIND_FRONT_M = 3.0
GROUND_M = -0.6  # the fields lie below the rails
NEAREST_M = 1.0
HORIZON = 0.44  # of the height, from the top
_STEEPER = 1.5 / 1000  # metres for each millimetre of height: true gradients are too slight to be seen
_PITCH = 0.5  # the share of the gradient by which the view tilts, so that a steady climb still looks like one
_WHEELBASE_M = 60.0  # over which it tilts
_STATIONS_M = [round(5 * 1.3**power, 1) for power in range(23)]
_STRAIGHT_ENOUGH = 0.25  # pixels


class Spot(NamedTuple):
    """The middle of the track at the height of the rails, at some distance."""

    distance_m: float
    x: float
    y: float
    scale: float  # pixels for each metre
    crest_y: float  # nearer ground hides all that is lower on the screen

    def point(self, right_m: float, up_m: float) -> QPointF:
        return QPointF(self.x + right_m * self.scale, self.y - up_m * self.scale)


class Camera:
    """It sits in the cab whose front is at `front_m`. Distances count from the eye."""

    def __init__(
        self, landscape: Landscape, front_m: float, facing: int, width: int, height: int, sight_m: float
    ) -> None:
        self.width, self.height, self.facing, self.sight_m = width, height, facing, sight_m
        self.focal = _focal_length(width, height)
        self.eye_m = eye_m = front_m - facing * EYE_BEHIND_FRONT_M
        self._height_mm, self._offset_m = landscape.track.height_mm, landscape.course.offset_m
        self._eye_mm, self._eye_offset_m = self._height_mm(eye_m), self._offset_m(eye_m)
        self.heading = landscape.course.heading(eye_m)
        per_mille = landscape.track.mean_gradient(eye_m - _WHEELBASE_M / 2, eye_m + _WHEELBASE_M / 2)
        self.horizon_y = height * HORIZON + self.focal * facing * per_mille * _STEEPER * _PITCH
        self._stations_m: list[float] = []
        self._crests_y = [inf]
        self.stations: list[Spot] = []  # near to far, close enough for straight pieces between them
        sill_m = 0.85 * self.focal * EYE_HEIGHT_M / max(height - self.horizon_y, 1)
        self.sill_m = max(NEAREST_M, min(sill_m, sight_m / 2))  # nearer track is below the window
        between_m = _STATIONS_M[bisect_right(_STATIONS_M, self.sill_m) : bisect_left(_STATIONS_M, sight_m)]
        for distance_m in (self.sill_m, *between_m, sight_m):
            spot = self.at(distance_m)
            self.stations.append(spot)
            self._stations_m.append(distance_m)
            self._crests_y.append(min(spot.crest_y, spot.y - GROUND_M * spot.scale))
        self._corners = _where_it_bends(self.stations)
        self._corners_m = [spot.distance_m for spot in self._corners]

    @property
    def far_y(self) -> float:
        """The upper edge of the ground."""
        return self._crests_y[-1]

    def reach(self, distance_m: float, behind_m: float = 0.0) -> tuple[float, float]:
        """The lowest and the highest location that are in sight, and at most this far away."""
        ends_m = self.location_m(NEAREST_M - behind_m), self.location_m(min(distance_m, self.sight_m))
        return ends_m if self.facing > 0 else ends_m[::-1]

    def distance_m(self, location_m: float) -> float:
        return (location_m - self.eye_m) * self.facing

    def location_m(self, distance_m: float) -> float:
        return self.eye_m + distance_m * self.facing

    def ends_m(self, start_m: float, end_m: float) -> tuple[float, float]:
        """The distances of the near and the far end of a stretch."""
        ends_m = self.distance_m(start_m), self.distance_m(end_m)
        return ends_m if self.facing > 0 else ends_m[::-1]

    def at(self, distance_m: float) -> Spot:
        run_m, scale = distance_m * self.facing, self.focal / distance_m
        location_m = self.eye_m + run_m
        right_m = (self._offset_m(location_m) - self._eye_offset_m - self.heading * run_m) * self.facing
        up_m = (self._height_mm(location_m) - self._eye_mm) * _STEEPER - EYE_HEIGHT_M
        crest_y = self._crests_y[bisect_left(self._stations_m, distance_m)]
        x, y = self.width / 2 + right_m * scale, self.horizon_y - up_m * scale
        return tuple.__new__(Spot, (distance_m, x, y, scale, crest_y))  # for speed

    def along(self, near_m: float, far_m: float, evenly: bool = False) -> list[Spot]:
        """The part of a stretch that is in sight, near to far: its corners, or else all its stations."""
        near_m, far_m = max(near_m, NEAREST_M), min(far_m, self.sight_m)
        if near_m >= far_m:
            return []
        spots, spots_m = (self.stations, self._stations_m) if evenly else (self._corners, self._corners_m)
        inner = spots[bisect_right(spots_m, near_m) : bisect_left(spots_m, far_m)]
        return [self.at(near_m), *inner, self.at(far_m)]


def _focal_length(width: int, height: int) -> float:
    """In pixels. A low, wide view gets a longer one, or far signals would be specks in it."""
    return min(max(2.75 * height, min(0.7 * width, 3.4 * height)), 0.9 * width)


def _where_it_bends(stations: list[Spot]) -> list[Spot]:
    """Without the stations that lie on the line between their neighbours."""
    kept = stations[:1]
    for spot, after in pairwise(stations[1:]):
        before = kept[-1]
        share = (spot.scale - before.scale) / (after.scale - before.scale)
        off_x = spot.x - before.x - (after.x - before.x) * share
        off_y = spot.y - before.y - (after.y - before.y) * share
        if abs(off_x) + abs(off_y) > _STRAIGHT_ENOUGH or after.y > after.crest_y:
            kept.append(spot)
    return kept + stations[1:][-1:]


def edge(spots: list[Spot], right_m: float, up_m: float) -> list[QPointF]:
    """A line along the track. What lies behind a crest is flattened onto it."""
    return [
        QPointF(x + right_m * scale, low if (low := y - up_m * scale) < crest_y else crest_y)
        for _, x, y, scale, crest_y in spots
    ]
