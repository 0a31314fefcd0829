"""Those things along the track that are near the train, so that the others cost no time."""

from collections.abc import Sequence
from typing import Generic, TypeVar

from dmi_app.world.trackside.scenery import Obstacle, Zone
from dmi_app.world.train.motion import Train

_Thing = TypeVar("_Thing", Obstacle, Zone)
_STRIDE_M = 100.0  # the train runs this far between two searches


class Vicinity(Generic[_Thing]):
    def __init__(self, reach_m: float) -> None:
        self._reach_m = reach_m
        self._all: Sequence[_Thing] = ()
        self._near: list[_Thing] = []
        self._from_m = self._to_m = 0.0

    def near(self, things: Sequence[_Thing], train: Train) -> list[_Thing]:
        """At least all within reach of any part of the train. `things` is never changed in place."""
        at_m = train.position_m
        if things is not self._all or not self._from_m < at_m < self._to_m:
            self._all, self._from_m, self._to_m = things, at_m - _STRIDE_M, at_m + _STRIDE_M
            ends_m = train.leading_end_m(1) - at_m, at_m - train.leading_end_m(-1), train.length_m
            reach_m = self._reach_m + _STRIDE_M + max(ends_m)
            self._near = [it for it in things if it.start_m - reach_m < at_m < it.end_m + reach_m]
        return self._near
