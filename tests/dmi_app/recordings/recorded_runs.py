"""A short drive into a brake intervention, recorded in either format, and changes to the core."""

import json
from typing import NamedTuple

from dmi_app.lines.catalogue import find_line
from dmi_app.recordings.format_2.writer import Recorder
from dmi_app.world.actions import Action, SetLever
from dmi_app.world.driver.governor import FollowLimits
from dmi_app.world.json_form import to_json
from obu_core.interfaces import Event
from obu_core.juridical import VARIABLES, codec
from obu_core.juridical.layouts import LAYOUTS, RECORDS
from obu_core.onboard import Onboard
from obu_core.supervision import fixed_values

LINE = """
title: Nebenbahn nach Köln
length: 3 km
start: 100 m
levels: [{from: 0, level: L1}]
speeds: [{from: 0, speed: 40 km/h}, {from: 1.5 km, speed: 20 km/h}]
signals: [{name: A, at: 130 m}, {name: B, at: 2 km}]
stations: [{name: Süd, from: 0, to: 120 m}]
"""


class Run(NamedTuple):
    files: dict  # by format
    outputs: list  # of each cycle
    known: list
    entries: list
    braked_ms: int  # the first cycle with the service brake

    @property
    def records(self):
        return [record for outputs in self.outputs for record in outputs.records]


def overspeed_run(folder):
    """The line's file is gone afterwards."""
    line_file = folder / "branch.yaml"
    line_file.write_text(LINE, encoding="utf-8")
    line = find_line(line_file)
    simulation = line.simulation()
    fitted, about = simulation.train.vehicle.configuration, {"title": line.title, "vehicle": line.vehicle}
    files = {number: folder / f"format-{number}.etcsrec" for number in (1, 2)}
    header = {"kind": "etcs-dmi recording", "format": 1, "configuration": to_json(fitted)}
    lines = [{**header, "about": {**about, "line": str(line_file)}}]
    outputs, known, entries, braked_ms = [], [], [], None
    with Recorder(files[2], fitted, about, line) as recorder:
        while braked_ms is None or simulation.now_ms < braked_ms + 5000:
            assert simulation.now_ms < 120_000
            if simulation.now_ms == 100:
                simulation.apply(line.briefing)
                simulation.apply(FollowLimits())
            if simulation.core.mode == "FS" and simulation.governor:
                simulation.apply(SetLever(1.0))
            entries += simulation.step()
            recorder.record(simulation)
            lines.append(_in_format_1(simulation))
            outputs.append(simulation.outputs)
            known.append(simulation.core.inspect())
            if (
                braked_ms is None
                and simulation.core.mode == "FS"
                and simulation.outputs.commands.service_brake
            ):
                braked_ms = simulation.now_ms
    files[1].write_text("".join(json.dumps(it, separators=(",", ":")) + "\n" for it in lines))
    line_file.unlink()
    return Run(files, outputs, known, entries, braked_ms)


def _in_format_1(simulation):
    inputs = simulation.inputs
    line = {
        "time_ms": simulation.now_ms,
        "motion": (simulation.train.front_m, *inputs.odometry),
        "signals": any(it[1:3] == ("TIU", "I") for it in simulation.entries) and to_json(inputs.signals),
        "events": [to_json(event, Event) for event in inputs.events],
        "records": to_json(simulation.outputs.records),
        "actions": [to_json(action, Action) for action in simulation.applied],
    }
    return {key: value for key, value in line.items() if value}


def widen_the_margin(patch):
    """The service brake would come 1 km/h later."""
    patch.setattr(fixed_values, "DV_SBI", fixed_values.DV_SBI._replace(least=fixed_values.DV_SBI.least + 1))


def break_the_core(patch):
    patch.setattr(Onboard, "step", lambda *_: 1 / 0)
    patch.setattr(Onboard, "inspect", lambda *_: 1 / 0)


def change_the_layouts(patch):
    """A longer variable in the header, a record with other content, and one that is no more."""
    patch.setitem(VARIABLES, "V_TRAIN", VARIABLES["V_TRAIN"]._replace(bits=13))
    patch.setitem(RECORDS, 4, RECORDS[20])
    patch.delitem(RECORDS, 21)
    patch.setattr(codec, "_HEADER_PACKER", codec._Packer("juridical header", LAYOUTS.header))
