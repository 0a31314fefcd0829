"""A recording as something to load into the desk, and the way to drive on from one."""

from dataclasses import dataclass
from pathlib import Path

from dmi_app.desk.controller import Controller
from dmi_app.desk.course import Course, LineSubject, Subject, line_subject
from dmi_app.errors import InputError
from dmi_app.world import actions
from dmi_app.world.actions import Action
from dmi_app.world.lines.line import Feature
from dmi_app.world.recording import Recording, read_recording
from dmi_app.world.simulation import Simulation
from obu_core.onboard import Onboard
from obu_core.terms import CYCLE_MS

# What the panels show of the world. The on-board gets the recorded inputs whatever these do.
_SCENERY = actions.PlaceGroup | actions.RemoveGroup | actions.AddRadioHole | actions.SetFault


class RecordedCourse(Course):
    def __init__(self, simulation: Simulation, recording: Recording) -> None:
        super().__init__(simulation)
        simulation.core = Onboard(recording.configuration)
        self._recording = recording

    @property
    def finished(self) -> bool:
        return self.simulation.now_ms == len(self._recording.cycles) * CYCLE_MS

    def apply(self, action: Action) -> None:
        raise InputError("This is a recording: it can be watched, but not changed.")

    def cycle(self) -> bool:
        if self.finished:
            return False
        simulation, train = self.simulation, self.simulation.train
        cycle = self._recording.cycles[simulation.now_ms // CYCLE_MS]
        for action in cycle.actions:
            if isinstance(action, _SCENERY):
                simulation.apply(action)
        train.set_signals(cycle.inputs.signals)
        train.position_m += cycle.front_m - train.front_m
        train.speed_mps = cycle.inputs.odometry.speed_mps
        simulation.now_ms, simulation.inputs = cycle.time_ms, cycle.inputs
        simulation.outputs = simulation.core.step(cycle.time_ms, cycle.inputs)
        return True


@dataclass(frozen=True, eq=False)
class RecordedSubject(Subject):
    recording: Recording
    file: Path
    drive: LineSubject | None  # if it is of a free drive whose line can still be read

    @property
    def title(self) -> str:
        return f"Recording: {self.recording.about.get('title', self.file.name)}"

    @property
    def summary(self) -> str:
        return "Drag the timeline to any moment, or play it. The charts and the log show what happened."

    @property
    def features(self) -> tuple[Feature, ...]:
        return self.drive.features if self.drive else ()

    @property
    def length_ms(self) -> int:
        return len(self.recording.cycles) * CYCLE_MS

    @property
    def constant(self) -> object:
        return self.recording

    def begin(self) -> Course:
        return RecordedCourse(self.drive.begin().simulation if self.drive else Simulation(), self.recording)


def recorded_subject(path: Path) -> RecordedSubject:
    recording = read_recording(path)
    line, vehicle = recording.about.get("line"), recording.about.get("vehicle")
    try:
        drive = line_subject(Path(line), vehicle) if line and Path(line).is_file() else None
    except (InputError, OSError):
        drive = None
    return RecordedSubject(recording, path, drive)


def drive_on(controller: Controller, drive: LineSubject, recording: Recording) -> None:
    """Drives the line again as it was recorded up to the moment now shown, and hands over there."""
    cycles = recording.cycles[: controller.now_ms // CYCLE_MS]
    controller.load(drive)

    def has_arrived() -> bool:
        done = controller.now_ms // CYCLE_MS
        if controller.simulation.inputs != cycles[done - 1].inputs:
            controller.refused.emit("From here the line no longer behaves as recorded: has its file changed?")
            return True
        return done == len(cycles) or not all(map(controller.apply, cycles[done].actions))

    if cycles and not has_arrived():
        controller.hurry_until(has_arrived)
