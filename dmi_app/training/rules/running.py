"""Speeds that the on-board does not supervise, the lookout, and the driver's own brake."""

from collections.abc import Iterator
from math import inf

from dmi_app.scenario.steps.derived import is_braking
from dmi_app.training.rules.glance import SPEED_TOLERANCE_KMH, Breach, Glance
from dmi_app.training.rules.table import Key
from dmi_app.words import _
from dmi_app.world.driver.governor import CLEAR_VIEW_M
from dmi_app.world.signaller.instructions import AUTHORITIES, ON_SIGHT_KMH, Order
from dmi_app.world.simulation import Simulation
from dmi_app.world.trackside.scenery import BoardKind
from dmi_app.world.trackside.stop_points import stop_points_ahead
from dmi_app.world.train.motion import Train
from obu_core.controls import Button
from obu_core.screen import AcknowledgementArea
from obu_core.terms import KMH, Mode, Status

_REACTION_S = 1.0
_BOARDS_ROUND_KMH = 10  # a line rounds its boards down by less than this
_TIME_TO_BRAKE_MS = 5000
_AFTER_THE_TRIP_MS = 3000
_TOO_FAST = (Status.OVERSPEED, Status.WARNING, Status.INTERVENTION)


class Speeds:
    def look(self, now: Glance) -> Iterator[Breach]:
        simulation, speed_kmh = now.simulation, now.speed_kmh
        speed = f"{speed_kmh:.0f}"
        for held in simulation.signaller.held:
            (low_m, high_m), order = held.stretch, held.instruction.order
            if order is Order.PASS_CROSSING:  # B2 rule 7: the train speeds up once its front is over
                crossings = simulation.track.scenery.crossings
                high_m = max((it.end_m for it in crossings if low_m <= it.start_m <= high_m), default=high_m)
            limit_kmh = ON_SIGHT_KMH if order is Order.ON_SIGHT else held.instruction.speed_kmh
            is_in_it = low_m <= now.front_m and (order is Order.SPEED or now.front_m <= high_m)
            if limit_kmh and is_in_it and speed_kmh > limit_kmh + SPEED_TOLERANCE_KMH:
                text = _(
                    "You ran at $speed km/h where Instruction $number allowed $limit km/h.",
                    speed=speed,
                    number=order.value,
                    limit=limit_kmh,
                )
                yield Breach(Key.ON_SIGHT if order is Order.ON_SIGHT else Key.INSTRUCTED_SPEED, text)
        limits, board_kmh = simulation.display.limits, _by_the_boards_kmh(simulation) if speed_kmh else inf
        most_kmh = board_kmh + SPEED_TOLERANCE_KMH
        is_overspeed = limits and limits.status in _TOO_FAST and limits.permitted_kmh <= most_kmh
        if speed_kmh > most_kmh and not is_overspeed:
            text = _(
                "You ran at $speed km/h where a board allowed $limit km/h.",
                speed=speed,
                limit=f"{board_kmh:.0f}",
            )
            yield Breach(Key.SPEED_BOARD, text)


def _by_the_boards_kmh(simulation: Simulation) -> float:
    """A line's own boards say what its movement authorities say, and so count only without one."""
    track, train = simulation.track, simulation.train
    passed = (
        it for it in track.scenery.boards if it.kind is BoardKind.SPEED and it.location_m <= train.front_m
    )
    if train.facing < 0 or (board := max(passed, default=None)) is None:
        return inf
    told_mps = next((mps for at_m, mps in reversed(track.speed_boards) if int(at_m) <= board.location_m), inf)
    is_the_lines = float(board.text) > told_mps / KMH - _BOARDS_ROUND_KMH
    return inf if is_the_lines and simulation.display.mode is Mode.FS else float(board.text)


class Lookout:
    def look(self, now: Glance) -> Iterator[Breach]:
        simulation = now.simulation
        if now.before.display.track_ahead_free and now.pressed(Button.TRACK_AHEAD_FREE):
            yield from _track_ahead(now)
        fog_m = simulation.track.weather.fog_m
        if fog_m is not None and _is_on_sight(now) and (needed_m := _stopping_m(simulation.train)) > fog_m:
            text = _(
                "At $speed km/h you needed $needed m to stop, and could see $sight m.",
                speed=f"{now.speed_kmh:.0f}", needed=f"{needed_m:.0f}", sight=f"{fog_m:.0f}",
            )  # fmt: skip
            yield Breach(Key.ON_SIGHT, text)


def _is_on_sight(now: Glance) -> bool:
    signaller, mode = now.simulation.signaller, now.simulation.display.mode
    if mode is Mode.SR and not any(held.instruction.exempt for held in signaller.holding(*AUTHORITIES)):
        return True
    return mode is Mode.OS or any(it.stretch[0] <= now.front_m for it in signaller.holding(Order.ON_SIGHT))


def _stopping_m(train: Train) -> float:
    """On level track, with the full service brake."""
    speed_mps, vehicle = abs(train.speed_mps), train.vehicle
    return (
        speed_mps * (_REACTION_S + vehicle.brake_ramp_s / 2) + speed_mps**2 / vehicle.service_brake_mps2 / 2
    )


def _track_ahead(now: Glance) -> Iterator[Breach]:
    track, front_m = now.simulation.track, now.front_m
    places_m = [point.location_m for point in stop_points_ahead(track, front_m)[:1]]
    places_m += [
        at_m
        for at_m, kind, _text in track.scenery.boards
        if kind is BoardKind.LOCATION_MARKER and at_m >= front_m
    ]
    end_m = min(places_m, default=front_m + CLEAR_VIEW_M)
    if not now.simulation.situation.is_free_up_to(end_m):
        yield Breach(
            Key.TRACK_AHEAD_FREE, _("You confirmed, but the track was not free up to the next marker.")
        )
    elif (fog_m := track.weather.fog_m) is not None and end_m - front_m > fog_m:
        text = _(
            "You confirmed $distance m of track, and could see $sight m.",
            distance=f"{end_m - front_m:.0f}",
            sight=f"{fog_m:.0f}",
        )
        yield Breach(Key.TRACK_AHEAD_FREE, text)


class OwnBrake:
    def __init__(self) -> None:
        self._braked_ms: int | None = None  # since when the on-board brakes the moving train unaided
        self._due_ms: int | None = None  # by when the lever must be at Brake
        self._has_helped = False

    def look(self, now: Glance) -> Iterator[Breach]:
        simulation, was = now.simulation, now.before.display
        now_ms, is_on = simulation.now_ms, simulation.train.lever < 0
        self._has_helped |= is_on
        had_time = self._braked_ms is not None and now_ms - self._braked_ms >= _TIME_TO_BRAKE_MS
        if now.has_stopped and had_time and not (self._has_helped or simulation.collision):
            yield Breach(Key.OWN_BRAKE, _("The on-board stopped the train, and you did not brake."))
        if not (now.speed_kmh and is_braking(simulation)):
            self._braked_ms = None
        elif self._braked_ms is None:
            self._braked_ms, self._has_helped = now_ms, is_on
        if was.mode is Mode.TR and simulation.display.mode is Mode.PT:
            self._due_ms = now_ms + _AFTER_THE_TRIP_MS
        if is_on:
            self._due_ms = None
        elif self._due_ms is not None and now_ms >= self._due_ms:
            self._due_ms = None
            yield Breach(Key.OWN_BRAKE, _("You acknowledged the trip, and left the train unbraked."))
        is_released = was.acknowledgement is AcknowledgementArea.BRAKE and now.pressed(Button.ACKNOWLEDGE)
        if is_released and not is_on and any(text.text == "Runaway movement" for text in was.texts):
            yield Breach(Key.RUNAWAY, _("You released the brake without securing the train."))
