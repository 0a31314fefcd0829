"""The cycles in which the steps in play need not be asked, as none of them can come to a verdict."""

from math import inf

from dmi_app.scenario.steps.observation import Moment, Scene
from dmi_app.scenario.steps.state_checks import StateCheck
from dmi_app.scenario.steps.times_and_places import TIME, Bound

_ROUNDING = 0.002  # in seconds or metres
_SURE_SHARE = 0.75  # with slipping wheels the max safe front runs 1.19 times as fast as the train


class Lull:
    """Each step narrows it to what it waits for. To end it too soon only costs time."""

    def __init__(self, scene: Scene, until_ms: float) -> None:
        self._scene, self._way, self._until_ms, self._reach_m = scene, scene.way, until_ms, inf
        self._mode, self._from_m = scene.simulation.core.mode, scene.simulation.train.position_m
        self._collision = scene.simulation.collision
        self.heeds_outputs = False  # an input always ends it
        self.states: list[tuple[StateCheck, bool]] = []  # each is still looked at, and must stay so

    def end_by(self, time_ms: float) -> None:
        self._until_ms = min(self._until_ms, time_ms)

    def end_within(self, distance_m: float) -> None:
        self._reach_m = min(self._reach_m, distance_m - _ROUNDING)

    def end_before(self, bound: Bound, began: Moment, shift: float = 0.0) -> bool:
        """Before the bound, put off by `shift`, is crossed. Returns whether that is still to come."""
        now = self._scene.now
        left = shift - bound.beyond(now, self._scene.marks, began)
        if bound.point != TIME:
            self.end_within(abs(left) * _SURE_SHARE)
        elif left >= 0:
            self.end_by(now.time_ms + (left - _ROUNDING) * 1000)
        return left > 0

    def lasts(self) -> bool:
        """After each cycle."""
        simulation = self._scene.simulation
        train = simulation.train
        if simulation.now_ms >= self._until_ms or abs(train.position_m - self._from_m) >= self._reach_m:
            return False
        if simulation.collision is not self._collision:
            return False
        if simulation.entries and (self.heeds_outputs or simulation.inputs.events):
            return False
        # A turn, a change of cab and a change of mode make the ends of the train jump.
        if train.speed_mps * self._way < 0.0 or simulation.applied or simulation.core.mode is not self._mode:
            return False
        for check, holds in self.states:  # noqa: SIM110 (a generator would cost more than most checks)
            if check.holds(self._scene) is not holds:
                return False
        return True
