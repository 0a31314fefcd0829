"""Protection against unwanted movement (3.14.2 to 3.14.4), and the distance to run back in Post Trip."""

from obu_core.interfaces import Direction
from obu_core.phrases import metres
from obu_core.situation.brakes import Brakes, Cause
from obu_core.situation.events import SignalsChanged
from obu_core.situation.situation import Situation
from obu_core.terms import Mode

_RUN_BACKWARDS = (Mode.PT, Mode.RV)
_ALLOWED_BY_CONTROLLER = {Direction.FORWARD: 1, Direction.NEUTRAL: 0, Direction.BACKWARD: -1}


class Watch:
    """How far the train has moved where it should not."""

    def __init__(self, allowed: int, travelled_m: float) -> None:
        self.allowed = allowed  # +1, -1, or 0 for no movement at all
        self._reference_m = travelled_m

    def excess_m(self, travelled_m: float) -> float:
        moved_m = travelled_m - self._reference_m
        if moved_m * self.allowed > 0:
            self._reference_m = travelled_m
            return 0.0
        return abs(moved_m)


class Protections:
    def __init__(self, situation: Situation, brakes: Brakes) -> None:
        self._situation, self._brakes = situation, brakes
        self._watches: list[tuple[Watch, str, str]] = []
        self._roll_away: Watch | None = None
        self._post_trip_from_m = 0.0

    def is_reverse_movement(self, direction: int) -> bool:
        return self._situation.active.reverse_movement_protection and direction != self._permitted_direction()

    def restart(self) -> None:
        self._post_trip_from_m = self._travelled_m()
        self.restart_movement()

    def restart_movement(self) -> None:
        """3.14.2.7, 3.14.3.5, 3.14.4.4"""
        situation, here_m = self._situation, self._travelled_m()
        self._watches, self._roll_away = [], None
        if situation.active.standstill_supervision:
            self._watches.append((Watch(0, here_m), "in Stand By", "3.14.4.2"))
        if situation.active.reverse_movement_protection:
            watch = Watch(self._permitted_direction(), here_m)
            self._watches.append((watch, "against the permitted direction", "3.14.3.2"))
        if situation.active.roll_away_protection:
            self._roll_away = Watch(_ALLOWED_BY_CONTROLLER[situation.signals.direction], here_m)
            self._watches.append((self._roll_away, "against the direction controller", "3.14.2.4"))

    def on_signals_changed(self, event: SignalsChanged) -> None:
        if self._roll_away is not None:
            self._roll_away.allowed = _ALLOWED_BY_CONTROLLER[event.new.direction]

    def update(self) -> None:
        situation = self._situation
        here_m = situation.odometry.position_m * situation.orientation  # `_travelled_m`, without the call
        allowed_m = situation.national_values.d_nvroll
        for watch, how, clause in self._watches:
            if watch.excess_m(here_m) > allowed_m:
                why = f"the train has moved more than {metres(allowed_m)} {how}"
                self._brakes.demand(Cause.RUNAWAY, why, clause)
        if situation.running_direction < 0 and situation.mode is Mode.PT:
            self._supervise_post_trip_distance(here_m)

    def _supervise_post_trip_distance(self, here_m: float) -> None:
        """4.4.14.1.3. After a release, any further movement backwards brakes again."""
        allowed_m = self._situation.national_values.d_nvpotrp
        if self._situation.moving_backwards and self._post_trip_from_m - here_m > allowed_m:
            why = f"the train has run back more than {metres(allowed_m)} in Post Trip"
            self._brakes.demand(Cause.RUNAWAY, why, "4.4.14.1.3")

    def _permitted_direction(self) -> int:
        return -1 if self._situation.mode in _RUN_BACKWARDS else 1

    def _travelled_m(self) -> float:
        """Along the axis, but untouched by relocation."""
        return self._situation.odometry.position_m * self._situation.orientation
