"""The automatic driver takes a train over a line, as far as it gets."""

from dataclasses import field
from math import inf
from typing import NamedTuple

from dmi_app.lines.line import Line
from dmi_app.world.driver.governor import FollowLimits
from dmi_app.world.simulation import Simulation
from dmi_app.world.stop_ahead import to_stop_m
from dmi_app.world.train.collision import Collision
from dmi_app.world.train.vehicles import Vehicle
from obu_core.data_classes import mutable
from obu_core.interfaces import Topic
from obu_core.terms import KMH, Level, Mode

_PATIENCE_MS = 120_000  # without getting any further
_SETTLED_MS = 10_000
_AT_THE_END_M = 500
_AT_THE_STOP_M = 150


class StateChange(NamedTuple):
    time_s: float
    location_m: float
    level: Level
    mode: Mode


class Intervention(NamedTuple):
    time_s: float
    location_m: float
    speed_kmh: float
    reason: str


@mutable
class Journey:
    end_m: float = 0.0
    simulated_s: float = 0.0
    arrived: bool = False
    held_by: str = ""  # what keeps a train that has not arrived
    changes: list[StateChange] = field(default_factory=list)
    interventions: list[Intervention] = field(default_factory=list)
    collision: Collision | None = None


def drive(line: Line, vehicle: Vehicle | None = None) -> Journey:
    simulation = line.simulation(vehicle)
    simulation.apply(line.briefing)
    simulation.apply(FollowLimits())
    journey, train, core = Journey(), simulation.train, simulation.core
    furthest_m, progress_ms = line.start_m, 0
    arrival_m = line.end_m - _AT_THE_END_M if line.last_stop_m is None else line.last_stop_m - _AT_THE_STOP_M
    was_braking, state = True, None  # an on-board holds the train until it has started up
    while simulation.now_ms - progress_ms < _PATIENCE_MS and not (journey.arrived or simulation.collision):
        if simulation.step():
            commands = simulation.outputs.commands
            is_braking = commands.service_brake or commands.emergency_brake
            if is_braking and not was_braking:
                journey.interventions.append(_intervention(simulation))
            was_braking = is_braking
            if (level := core.level) and (level, core.mode) != state:
                state = level, core.mode
                journey.changes.append(StateChange(simulation.now_ms / 1000, round(train.front_m, 1), *state))
        if train.position_m > furthest_m + 1:
            furthest_m, progress_ms = train.position_m, simulation.now_ms
        elif not train.speed_mps and simulation.now_ms - progress_ms > _SETTLED_MS:
            is_held = simulation.track.next_signal_at_stop(train.front_m, inf) is not None
            is_held |= any(
                train.front_m <= it.start_m < (line.last_stop_m or 0) for it in simulation.track.obstacles
            )
            journey.arrived = furthest_m > max(line.start_m, arrival_m) and not is_held
    journey.end_m, journey.simulated_s = round(train.front_m, 1), simulation.now_ms / 1000
    journey.collision = simulation.collision
    journey.held_by = "" if journey.arrived else _obstacle(simulation)
    return journey


def _intervention(simulation: Simulation) -> Intervention:
    train = simulation.train
    reason = "; ".join(str(told) for told in simulation.outputs.explanations if told.topic is Topic.BRAKE)
    speed_kmh = round(abs(train.speed_mps) / KMH, 1)
    return Intervention(simulation.now_ms / 1000, round(train.front_m, 1), speed_kmh, reason)


def _obstacle(simulation: Simulation) -> str:
    front_m = simulation.train.front_m
    if simulation.collision:
        return simulation.collision.words
    if ahead := [it for it in simulation.track.obstacles if 0 <= it.start_m - front_m < _AT_THE_STOP_M]:
        return f"the track is blocked at {ahead[0].start_m:.0f} m ({ahead[0].kind.replace('_', ' ')})"
    if signal := simulation.track.next_signal_at_stop(front_m, _AT_THE_END_M):
        return f"signal {signal.name} is at stop"
    if to_stop_m(simulation.display) < _AT_THE_END_M:
        return "the authority ends here, and no new one is accepted"
    return f"the automatic driver gets no further in mode {simulation.core.mode}"
