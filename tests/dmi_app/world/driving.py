"""Shared steps of the tests that drive a simulation."""

from dmi_app.lines.plan_file import read_planned_line
from dmi_app.storage.document import parse_document
from dmi_app.world.driver.governor import FollowLimits
from dmi_app.world.trace import Interface
from dmi_app.world.train.vehicles import VEHICLES


def line_from(text):
    return read_planned_line(parse_document(text, "test.yaml"))


def driven(line, vehicle=None, baseline=None):
    """A cold train on a line, with the automatic driver in the cab."""
    simulation = line.simulation(VEHICLES[vehicle or line.vehicle].in_baseline(baseline))
    simulation.apply(line.briefing)
    simulation.apply(FollowLimits())
    return simulation


def run_for(simulation, seconds):
    return [entry for _ in range(round(seconds * 10)) for entry in simulation.step()]


def run_until(simulation, condition, seconds=600):
    entries = []
    for _ in range(seconds * 10):
        entries += simulation.step()
        if condition():
            return entries
    raise AssertionError(
        f"not within {seconds} s: {simulation.core.mode} at {simulation.train.front_m:.0f} m"
    )


def run_to_a_stand(simulation, seconds=900):
    entries = run_until(simulation, lambda: simulation.train.speed_mps, seconds)
    return entries + run_until(simulation, lambda: not simulation.train.speed_mps, seconds)


def messages(entries, io):
    """The NID_MESSAGE of each radio message that went in or out."""
    return [
        entry.data[0]
        for entry in entries
        if entry.interface is Interface.RTM and entry.io == io and entry.data
    ]


def brake_commands(entries):
    return [
        entry
        for entry in entries
        if entry.interface is Interface.TIU and entry.value.name.endswith("_brake") and entry.value.after
    ]
