"""The hand on the lever. It knows what a driver knows: the display, the train, and the view ahead."""

from bisect import bisect_right
from collections.abc import Sequence
from functools import lru_cache
from math import hypot, inf, sqrt

from dmi_app.world.signaller.instructions import ON_SIGHT_KMH, Held, Order
from dmi_app.world.stop_ahead import to_stop_m
from dmi_app.world.trackside.scenery import Obstacle, ObstacleKind
from dmi_app.world.trackside.track import Track
from dmi_app.world.train.motion import CYCLE_S, GRAVITY_MPS2, Train, clamp
from obu_core.data_classes import frozen
from obu_core.interfaces import Direction
from obu_core.screen import Display, Limits, Planning
from obu_core.terms import KMH, Level, Mode, Status, modes


@frozen
class HoldSpeed:
    """Run at this speed whatever the display says or lies ahead: 0 stops, and below 0 runs backwards.

    With `stop_at_m` the train stops with its front just short of that place on the track.
    """

    speed_mps: float
    stop_at_m: float | None = None


@frozen
class FollowLimits:
    """Run just under the permitted speed, and stop before the end of authority and what is in the way."""

    max_speed_mps: float = 600 * KMH


Goal = HoldSpeed | FollowLimits

_RUNNING_MODES = modes("FS LS OS SR SH UN SN NL RV")
_MODES_WITH_AUTHORITY = modes("FS LS OS")
_MODES_ON_SIGHT = modes("OS SR SH")
# Looking a member up costs as much as a call.
_FS, _PT, _RV, _L1, _NORMAL = Mode.FS, Mode.PT, Mode.RV, Level.L1, Status.NORMAL
_DIRECTIONS = {1: Direction.FORWARD, -1: Direction.BACKWARD}
_MARGIN_MPS = 2 * KMH
_UNKNOWN_LINE_MPS = 40 * KMH  # with no limit on the display and no speed boards
_SHARE_WHEN_INDICATED = 0.85  # of the way from the target speed up to the permitted speed
_SHARE_DOWNHILL = 0.7  # of what the steepest descent leaves of the service brake
_LEAST_BRAKING_MPS2 = 0.02
_STOP_SHORT_M = 15.0
_SHORT_OF_CROSSING_M = 3.0  # its stopping area may be short (5.16.2.1)
_CROSSING = "LX01"
_SIGHT_M = 4000.0  # a driver knows the route this far ahead
CLEAR_VIEW_M = 1000.0  # in which it makes out what is in the way
_SHORT_OF_BUFFERS_M = 5.0  # less than of an end of authority, which they may stand at
_WALKING_MPS = 1.0
_SIGNAL_AT_TARGET_M = 100.0
_SIGNAL_FOOT_M = 6.0  # a signal whose balises have tripped the train counts as passed
_MARKER_IN_MIND_M = 300.0
_RESTRICTION_IN_MIND_M = 600.0
_SHARE_UNANNOUNCED = 0.35  # of the way there, so as not to reach the release speed beyond the braking limits
_COASTING_S = 5.0  # before the indication marker of a stop
_SETTLING_S = 1.5
_STOP_BELOW_MPS = 0.2
_START_ABOVE_MPS = 0.8


class Governor:
    def __init__(self, goal: Goal) -> None:
        self.goal = goal
        self.instructions: Sequence[Held] = ()
        self._aim_mps = 0.0
        self._aim_trend_mps2 = 0.0
        self._tripped_at_m = -inf

    def drive(self, display: Display, train: Train, track: Track, near: Sequence[Obstacle] = ()) -> None:
        goal = self.goal
        if isinstance(goal, HoldSpeed):
            way = -1 if goal.speed_mps < 0.0 else 1
            aim_mps = abs(goal.speed_mps)
            if goal.stop_at_m is not None:
                left_m = (goal.stop_at_m - train.front_m) * train.facing * way
                aim_mps = _lower(aim_mps, _stopping_speed(train, track, left_m))
        else:
            way = -1 if (mode := display.mode) is _RV else 1
            if mode is _PT:
                self._tripped_at_m = train.front_m
            if held := self.instructions:
                passed_m = max(self._tripped_at_m, *(it.passes_m for it in held))
                aim_mps = _safe_speed(goal, display, train, track, passed_m)
                aim_mps = min(aim_mps, *(_speed_as_instructed(it, mode, train, track) for it in held))
            else:
                aim_mps = _safe_speed(goal, display, train, track, self._tripped_at_m)
            if (fog_m := track.weather.fog_m) is not None and mode in _MODES_ON_SIGHT:
                aim_mps = _lower(aim_mps, _speed_in_fog(train, track, fog_m))
            if near:
                aim_mps = _lower(aim_mps, _speed_towards_obstacles(near, train, track, train.facing * way))

        speed_mps = train.speed_mps if train.facing == way else -train.speed_mps
        change_mps2 = 0.0
        if aim_mps < self._aim_mps:
            change_mps2 = clamp((aim_mps - self._aim_mps) / CYCLE_S, -train.vehicle.service_brake_mps2, 0.0)
        self._aim_trend_mps2 += (change_mps2 - self._aim_trend_mps2) * 0.2
        self._aim_mps = aim_mps
        if aim_mps < _STOP_BELOW_MPS or speed_mps < -_STOP_BELOW_MPS:
            train.lever = -1.0
            return
        direction = _DIRECTIONS[way]
        if train.signals.direction is not direction:
            train.set_signals(train.signals._replace(direction=direction))
        excess_mps = speed_mps - aim_mps
        correction_mps2 = -excess_mps / _SETTLING_S
        if excess_mps > 0.0:
            # No harder than the brake can be released by the time the speed is reached.
            release_mps3 = train.vehicle.service_brake_mps2 / train.vehicle.brake_ramp_s
            correction_mps2 = clamp(correction_mps2, -sqrt(release_mps3 * excess_mps), 0.0)
        train.traction_locked = False  # as if it had moved the lever through zero
        train.lever = train.lever_for(self._aim_trend_mps2 + correction_mps2)


def _safe_speed(
    goal: FollowLimits, display: Display, train: Train, track: Track, tripped_at_m: float
) -> float:
    mode, limits = display.mode, display.limits
    if mode not in _RUNNING_MODES or not display.lit:
        return 0.0
    if limits is None:
        aim_mps = train.vehicle.data.max_speed_mps - _MARGIN_MPS
        if not track.speed_boards:
            aim_mps = _lower(aim_mps, _UNKNOWN_LINE_MPS)
    elif limits.target_kmh is None:
        aim_mps = limits.permitted_kmh * KMH - _MARGIN_MPS
        if (planning := display.planning) and planning.indication_for is not None:
            to_marker_m = (planning.indication_m or 0.0) - display.front_m
            if to_marker_m < _MARKER_IN_MIND_M:
                aim_mps = _lower(aim_mps, _speed_towards_marker(to_marker_m, display, train, track))
    else:
        aim_mps = _speed_towards_target(limits, limits.target_kmh * KMH, display, train, track)
    if (planning := display.planning) and (planning.indication_for or 0) > 1:
        aim_mps = _lower(aim_mps, _speed_before_marked_target(planning, display.front_m, train, track))
    if train.facing > 0 and mode is not _RV:
        if (end_mps := _stopping_speed(train, track, track.end_m - train.front_m - _STOP_SHORT_M)) < aim_mps:
            aim_mps = end_mps
        if mode not in _MODES_WITH_AUTHORITY:
            aim_mps = _lower(aim_mps, _speed_by_sight(train, track, tripped_at_m))
        elif mode is not _FS:
            aim_mps = _lower(aim_mps, _speed_by_boards(train, track, train.front_m))
    if not train.speed_mps and aim_mps < _START_ABOVE_MPS:
        return 0.0
    return goal.max_speed_mps if goal.max_speed_mps < aim_mps else aim_mps


def _speed_towards_target(
    limits: Limits, target_mps: float, display: Display, train: Train, track: Track
) -> float:
    aim_mps = limits.permitted_kmh * KMH
    if aim_mps > target_mps and limits.status is not _NORMAL:
        aim_mps = target_mps + (aim_mps - target_mps) * _SHARE_WHEN_INDICATED
    aim_mps -= _MARGIN_MPS
    distance_m = limits.target_distance_m
    if target_mps or distance_m is None:
        return aim_mps
    if (creep_mps := (limits.release_kmh or 0.0) * KMH * 0.75) > aim_mps:
        aim_mps = creep_mps
    if limits.release_kmh is not None and _has_cleared(distance_m, display, train, track):
        return aim_mps
    at_crossing = limits.release_kmh is None and _CROSSING in display.symbols.track_conditions
    short_m = _SHORT_OF_CROSSING_M if at_crossing else _STOP_SHORT_M
    return _lower(aim_mps, _stopping_speed(train, track, distance_m - short_m))


def _speed_towards_marker(to_marker_m: float, display: Display, train: Train, track: Track) -> float:
    """Where the indication depends on the speed, speeding up can bring a stop on with no time to brake."""
    if (distance_m := to_stop_m(display)) == inf:
        return inf
    aim_mps = _stopping_speed(train, track, distance_m - _STOP_SHORT_M)
    if _has_cleared(distance_m, display, train, track):
        aim_mps = max(aim_mps, _WALKING_MPS)
    speed_mps = abs(train.speed_mps)
    return _lower(aim_mps, max(speed_mps, _WALKING_MPS)) if to_marker_m < speed_mps * _COASTING_S else aim_mps


def _speed_before_marked_target(planning: Planning, front_m: float, train: Train, track: Track) -> float:
    """Nothing announces a restriction to a train that is slower than it, or than the release speed."""
    aim_mps = inf
    for location_m, speed_kmh in planning.speeds[1 : planning.indication_for]:
        if (distance_m := location_m - front_m) > _RESTRICTION_IN_MIND_M:
            break
        if distance_m > 0:
            limit_mps = speed_kmh * KMH - _MARGIN_MPS
            aim_mps = _lower(
                aim_mps, _braking_speed(train, track, distance_m * _SHARE_UNANNOUNCED, limit_mps)
            )
    return aim_mps


def _has_cleared(distance_m: float, display: Display, train: Train, track: Track) -> bool:
    """Without infill, the new authority of a signal that has cleared is in the balises at its foot."""
    signal = track.next_signal(train.front_m) if display.level is _L1 else None
    if not signal or signal.at_stop:
        return False
    return abs(signal.location_m - train.front_m - distance_m) < _SIGNAL_AT_TARGET_M


def _speed_by_sight(train: Train, track: Track, tripped_at_m: float) -> float:
    """What signals and speed boards allow. In Full Supervision they are the on-board's business."""
    if not (track.signals or track.speed_boards):
        return inf
    front_m = train.front_m
    aim_mps = _speed_by_boards(train, track, front_m - train.length_m)
    if signal := track.next_signal_at_stop(max(front_m, tripped_at_m + _SIGNAL_FOOT_M), _SIGHT_M):
        return _lower(aim_mps, _stopping_speed(train, track, signal.location_m - front_m - _STOP_SHORT_M))
    return aim_mps


def _speed_as_instructed(held: Held, mode: Mode, train: Train, track: Track) -> float:
    order, limit_kmh, aim_mps = held.instruction.order, held.instruction.speed_kmh, inf
    if order is Order.STAND:
        return 0.0
    if order is Order.ON_SIGHT:
        limit_kmh = ON_SIGHT_KMH
    if limit_kmh:
        limit_mps = limit_kmh * KMH - _MARGIN_MPS
        if order is Order.ON_SIGHT and track.weather.fog_m is not None:
            limit_mps = _lower(limit_mps, _speed_in_fog(train, track, track.weather.fog_m))
        aim_mps = _braking_speed(train, track, held.stretch[0] - train.front_m, limit_mps)
    if mode is Mode.SR and held.ends_m < inf:
        aim_mps = _lower(aim_mps, _stopping_speed(train, track, held.ends_m - train.front_m - _STOP_SHORT_M))
    return aim_mps if train.speed_mps or aim_mps >= _START_ABOVE_MPS else 0.0


def _speed_in_fog(train: Train, track: Track, fog_m: float) -> float:
    """On sight: it can stop within what it sees."""
    return max(_WALKING_MPS, _stopping_speed(train, track, fog_m - _STOP_SHORT_M))


def _speed_towards_obstacles(obstacles: Sequence[Obstacle], train: Train, track: Track, way: int) -> float:
    fog_m, at_m, lead_m = track.weather.fog_m, train.position_m, train.leading_end_m(way)
    view_m, aim_mps = CLEAR_VIEW_M if fog_m is None else _lower(fog_m, CLEAR_VIEW_M), inf
    for start_m, end_m, kind in obstacles:
        is_ahead, distance_m = (
            (end_m > at_m, start_m - lead_m) if way > 0 else (start_m < at_m, lead_m - end_m)
        )
        if is_ahead and distance_m <= view_m:
            short_m = _SHORT_OF_BUFFERS_M if kind is ObstacleKind.BUFFER_STOP else _STOP_SHORT_M
            aim_mps = _lower(aim_mps, _stopping_speed(train, track, distance_m - short_m))
    return aim_mps if train.speed_mps or aim_mps >= _START_ABOVE_MPS else 0.0


def _speed_by_boards(train: Train, track: Track, from_m: float) -> float:
    if not (boards := track.speed_boards):
        return inf
    front_m, aim_mps = train.front_m, inf
    first = max(0, bisect_right(boards, (from_m, inf)) - 1)
    for location_m, speed_mps in boards[first : bisect_right(boards, (front_m + _SIGHT_M, inf))]:
        aim_mps = _lower(aim_mps, _braking_speed(train, track, location_m - front_m, speed_mps - _MARGIN_MPS))
    return aim_mps


def _braking_speed(train: Train, track: Track, distance_m: float, target_mps: float) -> float:
    """The speed from which gentle braking is down to the target well before this distance is run."""
    ahead_m = distance_m - target_mps * 2 * train.vehicle.brake_ramp_s
    return hypot(target_mps, _stopping_speed(train, track, ahead_m))


def _stopping_speed(train: Train, track: Track, distance_m: float) -> float:
    """The speed from which gentle braking, begun a little late, stops the train in this distance."""
    if distance_m <= 0.0:
        return 0.0
    vehicle = train.vehicle
    braking_mps2 = _gentle_braking_mps2(vehicle.service_brake_mps2, track.steepest_descent)
    lag_mps = braking_mps2 * vehicle.brake_ramp_s
    return sqrt(lag_mps * lag_mps + 2.0 * braking_mps2 * distance_m) - lag_mps


@lru_cache
def _gentle_braking_mps2(full_mps2: float, descent_per_mille: float) -> float:
    downhill_mps2 = (full_mps2 + descent_per_mille * GRAVITY_MPS2 / 1000) * _SHARE_DOWNHILL
    return max(_LEAST_BRAKING_MPS2, min(full_mps2 / 2, downhill_mps2))


def _lower(speed_mps: float, other_mps: float) -> float:
    """`min` takes three times as long."""
    return other_mps if other_mps < speed_mps else speed_mps
