"""Plays a recording's inputs into a fresh on-board."""

from dmi_app.recordings.footage import Cycle, Recording
from obu_core.onboard import Onboard


def first_difference(recording: Recording) -> Cycle | None:
    """The first cycle in which a fresh on-board writes other juridical records than were recorded."""
    core = Onboard(recording.configuration)
    for cycle in recording.cycles:
        if core.step(cycle.time_ms, cycle.inputs).records != cycle.records:
            return cycle
    return None
