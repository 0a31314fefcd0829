"""The run on the desk as the text of a scenario file."""

from pathlib import Path

from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.scenario_subject import ScenarioSubject
from dmi_app.desk.running.subject import LineSubject
from dmi_app.errors import InputError
from dmi_app.scenario.writing import from_run
from obu_core.terms import CYCLE_MS, BaselineName


def scenario_text(controller: Controller, path: Path) -> str:
    subject, run = controller.subject, controller.run
    if isinstance(subject, LineSubject):
        origin = from_run.line_origin(subject.line, subject.file, subject.vehicle, controller.entries)
    elif isinstance(subject, ScenarioSubject) and run:
        origin = from_run.scenario_origin(subject.scenario, subject.combination, run.variant)
    else:
        raise InputError(
            "A recording cannot be saved as a scenario. If it is of a free drive, drive on first."
        )
    if controller.baseline is not BaselineName.V3_4_0:  # which a scenario has without the key
        origin = origin._replace(parts={"baseline": str(controller.baseline), **origin.parts})
    cycles = controller.samples[max(0, controller.start_ms // CYCLE_MS - 1) :]
    return from_run.scenario_text(path, origin, cycles, controller.entries, controller.simulation.signaller)
