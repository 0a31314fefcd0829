"""Loads a line that is given as plain data, and drives it while a signaller clears the way."""

import json
from dataclasses import dataclass, field

from dmi_app.storage.warnings import collected_warnings
from dmi_app.world import actions
from dmi_app.world.trace import Interface
from obu_core.interfaces import Topic
from obu_core.language import decode_radio
from obu_core.terms import Mode
from tests.dmi_app.world.driving import driven, line_from

PATIENCE_MS = 90_000
WAIT_AT_SIGNAL_MS = 5000


def loaded(**keys):
    """The line and its warnings. Each entry of a list has a line of the file to itself."""
    plan = {"title": "Trial", "length": 3000, "levels": [{"from": 0, "level": "L0"}]}
    plan |= {"speeds": [{"from": 0, "speed": 80}], "rbcs": [{"from": 0, "id": 1}], **keys}
    lines = []
    for key, value in plan.items():
        if isinstance(value, list) and value:
            lines += [f"{key}:", *(f"  - {json.dumps(entry)}" for entry in value)]
        elif value != []:
            lines.append(f"{key}: {json.dumps(value)}")
    with collected_warnings() as warnings:
        line = line_from("\n".join(lines))
    return line, [str(warning) for warning in warnings]


@dataclass
class Trial:
    simulation: object
    levels: list = field(default_factory=list)  # (where, level), from the start on
    troubles: list = field(default_factory=list)  # trips, balise and radio errors, being held
    brakes: list = field(default_factory=list)
    messages: list = field(default_factory=list)  # from the RBCs


def tried(line, baseline=None):
    simulation = driven(line, baseline=baseline)
    trial, train, core = Trial(simulation), simulation.train, simulation.core
    last_stop_m = line.trackside.layout.plan.last_stop_m
    furthest_m, progress_ms = train.front_m, 0
    while simulation.now_ms - progress_ms < PATIENCE_MS and core.mode is not Mode.TR:
        _note(trial, simulation.step())
        if train.front_m > furthest_m + 1:
            furthest_m, progress_ms = train.front_m, simulation.now_ms
        elif simulation.now_ms - progress_ms > WAIT_AT_SIGNAL_MS and not train.speed_mps:
            if signal := simulation.track.next_signal_at_stop(train.front_m, 100):
                simulation.apply(actions.SetSignal(signal.name, at_stop=False))
            elif train.front_m > last_stop_m - 100 and core.mode is not Mode.SB:
                return trial
    trial.troubles.append(f"{train.front_m:.0f} m: held in {core.level} {core.mode}")
    return trial


def _note(trial, entries):
    if not entries:
        return
    simulation = trial.simulation
    core, at_m = simulation.core, simulation.train.front_m
    if core.level and (not trial.levels or trial.levels[-1][1] is not core.level):
        trial.levels.append((at_m, core.level))
    for told in simulation.outputs.explanations:
        is_error = told.topic is Topic.ERROR or told.clause.startswith("3.16.2")  # of a balise message
        if is_error or (told.topic is Topic.MODE and core.mode is Mode.TR):
            trial.troubles.append(f"{at_m:.0f} m: {told}")
    for entry in entries:
        if entry.interface is Interface.RTM and entry.io == "I" and entry.data:
            trial.messages.append(decode_radio(entry.data, entry.version))
        elif entry.interface is Interface.TIU and entry.value.name.endswith("_brake") and entry.value.after:
            why = [str(told) for told in simulation.outputs.explanations if told.topic is Topic.BRAKE]
            trial.brakes.append(f"{at_m:.0f} m: {core.mode}: {'; '.join(why)}")
