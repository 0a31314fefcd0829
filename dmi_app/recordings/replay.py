"""Plays a recording's inputs into a fresh on-board."""

from dmi_app.recordings.footage import Cycle, Recording
from dmi_app.world.trace import TraceEntry, Tracer
from obu_core.interfaces import Outputs, TrainCommands
from obu_core.onboard import Onboard
from obu_core.screen import Display


class Playback:
    """Reads like a Simulation, and can be pickled like one: the recording is not part of it."""

    def __init__(self, recording: Recording) -> None:
        self.core = Onboard(recording.configuration)
        self.now_ms = 0
        self.outputs = Outputs(TrainCommands(), Display())
        self._tracer = Tracer()

    @property
    def display(self) -> Display:
        return self.outputs.display

    def step(self, cycle: Cycle) -> list[TraceEntry]:
        self.now_ms = cycle.time_ms
        self.outputs = self.core.step(cycle.time_ms, cycle.inputs)
        return self._tracer.entries(cycle.time_ms, cycle.front_m, cycle.inputs, self.outputs)


def first_difference(recording: Recording) -> Cycle | None:
    """The first cycle in which a fresh on-board writes other juridical records than were recorded."""
    playback = Playback(recording)
    for cycle in recording.cycles:
        playback.step(cycle)
        if playback.outputs.records != cycle.records:
            return cycle
    return None
