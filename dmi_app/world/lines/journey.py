"""The automatic driver takes a train over a line, as far as it gets."""

from dataclasses import dataclass, field
from typing import NamedTuple

from dmi_app.world.driver.governor import FollowLimits
from dmi_app.world.lines.line import Line
from dmi_app.world.vehicles import Vehicle
from obu_core.terms import Level, Mode

_PATIENCE_MS = 120_000  # without getting any further
_SETTLED_MS = 10_000
_AT_THE_END_M = 500


class StateChange(NamedTuple):
    time_s: float
    location_m: float
    level: Level
    mode: Mode


@dataclass
class Journey:
    end_m: float = 0.0
    simulated_s: float = 0.0
    arrived: bool = False
    brake_interventions: int = 0
    changes: list[StateChange] = field(default_factory=list)


def drive(line: Line, vehicle: Vehicle | None = None) -> Journey:
    simulation = line.simulation(vehicle)
    simulation.apply(line.briefing)
    simulation.apply(FollowLimits())
    journey, train, core = Journey(), simulation.train, simulation.core
    furthest_m, progress_ms = line.start_m, 0
    was_braking, state = True, None  # an on-board holds the train until it has started up
    while simulation.now_ms - progress_ms < _PATIENCE_MS and not journey.arrived:
        if simulation.step():
            commands = simulation.outputs.commands
            is_braking = commands.service_brake or commands.emergency_brake
            journey.brake_interventions += is_braking and not was_braking
            was_braking = is_braking
            if core.level and (core.level, core.mode) != state:
                state = core.level, core.mode
                journey.changes.append(StateChange(simulation.now_ms / 1000, round(train.front_m, 1), *state))
        if train.position_m > furthest_m + 1:
            furthest_m, progress_ms = train.position_m, simulation.now_ms
        elif not train.speed_mps and simulation.now_ms - progress_ms > _SETTLED_MS:
            journey.arrived = furthest_m > max(line.start_m, line.end_m - _AT_THE_END_M)
    journey.end_m, journey.simulated_s = round(train.front_m, 1), simulation.now_ms / 1000
    return journey
