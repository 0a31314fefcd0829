"""The MRSP and the supervision limits along the track, worked out again only when they change."""

import numpy as np

from dmi_app.desk.charts.trace import Column
from dmi_app.world.simulation import Simulation
from obu_core.supervision.charts import sample_limits
from obu_core.supervision.plan import Plan
from obu_core.terms import KMH

_POINTS = 240
_EDGE_M = 0.01
_MARGIN = 0.3  # of the stretch, sampled beyond each end so that it may move a little


def on_track_m(simulation: Simulation, on_board_m: float) -> float:
    """The place on the track that is as far from the train as the on-board takes this location to be."""
    train = simulation.train
    return train.front_m + train.facing * (on_board_m - simulation.core.location.estimated_m)


class Limits:
    def __init__(self) -> None:
        self.locations_m: Column = np.empty(0)  # on the track
        self.speeds_kmh: dict[str, Column] = {}  # by their names in the SRS; NaN where there is none
        self._plan: Plan | None = None
        self._on_board_m: Column = np.empty(0)
        self._sampled: dict[str, Column] = {}

    def catch_up(self, simulation: Simulation, low_m: float, high_m: float) -> None:
        """From the train's front on: behind it the on-board supervises nothing."""
        train, front_m = simulation.train, simulation.core.location.estimated_m
        near_m, far_m = sorted(front_m + train.facing * (end_m - train.front_m) for end_m in (low_m, high_m))
        near_m = max(near_m, front_m)
        if simulation.display.limits is None or far_m <= near_m:
            self.locations_m, self.speeds_kmh = np.empty(0), {}
            return
        plan, sampled_m = simulation.core.monitor.plan, self._on_board_m
        is_covered = len(sampled_m) and sampled_m[0] <= near_m and far_m <= sampled_m[-1]
        if plan is not self._plan or not is_covered or sampled_m[-1] - sampled_m[0] > 3 * (high_m - low_m):
            self._sample(
                plan, max(front_m, near_m - _MARGIN * (far_m - near_m)), far_m + _MARGIN * (far_m - near_m)
            )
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

    def _sample(self, plan: Plan, from_m: float, to_m: float) -> None:
        steps_m = [segment.start_m + side for segment in plan.mrsp.segments for side in (-_EDGE_M, _EDGE_M)]
        ends_m = [end_m for end_m in (plan.eoa_m, plan.svl_m) if end_m is not None]
        corners_m = [at_m for at_m in (*steps_m, *ends_m) if from_m < at_m < to_m]
        self._plan, self._on_board_m = plan, np.union1d(np.linspace(from_m, to_m, _POINTS), corners_m)
        sampled = sample_limits(plan, self._on_board_m.tolist())
        speeds = {name: np.array(values, dtype=float) / KMH for name, values in sampled.items()}
        speeds["SBI"] = np.fmin(speeds["SBI1"], speeds["SBI2"])
        beyond = self._on_board_m > max(ends_m, default=np.inf)
        self._sampled = {
            name: np.where(beyond | np.isinf(each), np.nan, each) for name, each in speeds.items()
        }
