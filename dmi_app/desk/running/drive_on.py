"""Takes a recorded free drive over: today's core drives its line and train again, and hands over."""

import zlib
from pathlib import Path

from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.subject import LineSubject
from dmi_app.desk.widgets.plain_text import clock_text
from dmi_app.errors import InputError
from dmi_app.lines.catalogue import bundled_lines, read_line
from dmi_app.lines.line import LineText
from dmi_app.recordings.footage import Footage
from dmi_app.storage.files import make_folder, read_text, user_folder, write_atomically
from dmi_app.world.train.vehicles import VEHICLES
from obu_core.terms import CYCLE_MS


def drive_on(controller: Controller, footage: Footage) -> None:
    """The recorded actions are taken again, up to the moment now shown."""
    try:
        cycles = footage.recording().cycles[: controller.now_ms // CYCLE_MS]
        controller.load(_drive_of(footage))
    except InputError as error:
        controller.refused.emit(f"This recording cannot be driven on: {error}")
        return
    has_parted = False

    def has_arrived() -> bool:
        nonlocal has_parted
        done, simulation = controller.now_ms // CYCLE_MS, controller.simulation
        recorded = cycles[done - 1]
        is_alike = (simulation.inputs, simulation.outputs.records) == (recorded.inputs, recorded.records)
        if not (has_parted or is_alike):
            has_parted = True
            controller.refused.emit(
                f"From {clock_text(controller.now_ms)} on, today's on-board or trackside does not behave as "
                "recorded. This is a new run with the recorded actions, not the recorded run."
            )
        return done == len(cycles) or not all(map(controller.apply, cycles[done].actions))

    if cycles and not has_arrived():
        controller.hurry_until(has_arrived)


def _drive_of(footage: Footage) -> LineSubject:
    if footage.line is None:
        raise InputError("its line is not known")
    line = read_line(footage.line.text, footage.line.file_name)
    vehicle = footage.about["vehicle"] if footage.about.get("vehicle") in VEHICLES else line.vehicle
    train = footage.vehicle()
    trains = {**VEHICLES, vehicle: train}
    return LineSubject(line, _file_of(footage.line), vehicle, trains, train.configuration.baseline)


def _file_of(line: LineText) -> Path:
    """A scenario saved from the drive must name a file. Unless it is a bundled line's, a copy is made."""
    for path in bundled_lines().values():
        if read_text(path) == line.text:
            return path
    data = line.text.encode("utf-8", "replace")
    path = make_folder(user_folder() / "lines") / f"recorded-{zlib.crc32(data):08x}.yaml"
    if not path.exists():
        write_atomically(path, data)
    return path
