"""What the charts and the timeline need of each cycle."""

from typing import NamedTuple

from dmi_app.world.actions import Action
from dmi_app.world.simulation import Simulation
from obu_core.screen import Display
from obu_core.terms import Level, Mode


class Sample(NamedTuple):
    time_ms: int
    front_m: float  # where the train really was
    speed_mps: float  # never negative
    min_safe_m: float  # from the estimated front end: 0 or less
    max_safe_m: float  # likewise: 0 or more
    permitted_kmh: float | None
    intervention_kmh: float | None
    mode: Mode
    level: Level | None
    braking: bool  # the on-board commands a brake
    applied: tuple[Action, ...] = ()  # by the user or the script, just before
    applied_at: Display | None = None  # what the cab showed then
    collided: bool = False


def sample_of(simulation: Simulation, before: Display) -> Sample:
    train, core, location = simulation.train, simulation.core, simulation.core.location
    commands, limits = simulation.outputs.commands, simulation.display.limits
    return Sample(
        simulation.now_ms,
        train.front_m,
        abs(train.speed_mps),
        location.min_safe_m - location.estimated_m,
        location.max_safe_m - location.estimated_m,
        limits.permitted_kmh if limits else None,
        limits.intervention_kmh if limits else None,
        core.mode,
        core.level,
        commands.service_brake or commands.emergency_brake,
        simulation.applied,
        before if simulation.applied else None,
        simulation.collision is not None,
    )
