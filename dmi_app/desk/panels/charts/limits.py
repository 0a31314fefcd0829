"""The MRSP and the supervision limits along the track, worked out again only when they change."""

import numpy as np

from dmi_app.desk.panels.charts.trace import Column
from dmi_app.world.limit_curves import Curves
from dmi_app.world.simulation import Simulation

_POINTS = 240
_MARGIN = 0.3  # of the stretch, sampled beyond each end so that it may move a little


class Limits:
    def __init__(self) -> None:
        self.locations_m: Column = np.empty(0)  # on the track
        self.speeds_kmh: dict[str, Column] = {}  # by their names in the SRS; NaN where there is none
        self._curves: Curves | None = None
        self._on_board_m: Column = np.empty(0)
        self._sampled: dict[str, Column] = {}

    def catch_up(self, simulation: Simulation, low_m: float, high_m: float) -> None:
        """From the train's front on: behind it the on-board supervises nothing."""
        train, front_m = simulation.train, simulation.core.location.estimated_m
        near_m, far_m = sorted(front_m + train.facing * (end_m - train.front_m) for end_m in (low_m, high_m))
        near_m = max(near_m, front_m)
        curves, sampled_m = simulation.curves, self._on_board_m
        if curves is None or far_m <= near_m:
            self.locations_m, self.speeds_kmh = np.empty(0), {}
            return
        is_covered = len(sampled_m) and sampled_m[0] <= near_m and far_m <= sampled_m[-1]
        if curves != self._curves or not is_covered or sampled_m[-1] - sampled_m[0] > 3 * (high_m - low_m):
            margin_m = _MARGIN * (far_m - near_m)
            self._sample(curves, max(front_m, near_m - margin_m), far_m + margin_m)
        ahead = self._on_board_m > near_m
        on_board_m = np.concatenate(([near_m], self._on_board_m[ahead]))
        self.locations_m = train.front_m + train.facing * (on_board_m - front_m)
        self.speeds_kmh = {
            name: np.concatenate(([np.interp(near_m, self._on_board_m, speeds)], speeds[ahead]))
            for name, speeds in self._sampled.items()
        }

    def at(self, location_m: float) -> dict[str, float]:
        locations_m = self.locations_m
        if not len(locations_m) or not locations_m.min() <= location_m <= locations_m.max():
            return {}
        way = 1 if locations_m[0] <= locations_m[-1] else -1
        return {
            name: float(np.interp(location_m, locations_m[::way], speeds[::way]))
            for name, speeds in self.speeds_kmh.items()
        }

    def _sample(self, curves: Curves, from_m: float, to_m: float) -> None:
        corners_m = [at_m for at_m in curves.corners_m() if from_m < at_m < to_m]
        self._curves, self._on_board_m = curves, np.union1d(np.linspace(from_m, to_m, _POINTS), corners_m)
        speeds = curves.speeds_at(self._on_board_m.tolist())
        self._sampled = {name: np.array(values, dtype=float) for name, values in speeds.items()}
