"""What can be read and heard of the run on the desk. The Controller adds all that changes it."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from dmi_app.desk.running.cab_settings import CabSettings
from dmi_app.desk.running.history import History
from dmi_app.desk.running.recording_subject import RecordedHistory
from dmi_app.desk.running.scenario_subject import TraineeSubject
from dmi_app.desk.running.subject import Course, Subject
from dmi_app.desk.running.twin_run import TwinRun
from dmi_app.world.sample import Sample
from dmi_app.world.simulation import Simulation
from dmi_app.world.trace import TraceEntry
from obu_core.inspection import Inspection
from obu_core.screen import Display
from obu_core.terms import BaselineName

if TYPE_CHECKING:
    from dmi_app.scenario.playing.run import Run


class PresentRun(QObject):
    about_to_drive = Signal()  # before Play, and before any action but a press on the DMI
    applied = Signal(object)  # an Action
    closing = Signal()  # the run is about to be left; its recording is still open
    interrupted = Signal()  # the user has paused it
    about_to_seek = Signal(bool)  # whether that counts as a rewind
    leaving = Signal(object)  # this run is about to give way to one of that Subject
    reset = Signal()  # another run has begun
    rewound = Signal()  # the run has jumped to another moment, and `simulation` is another object
    advanced = Signal()  # cycles or actions have passed; at most five times a second while playing
    displayed = Signal(object, object)  # the Display and the new Sounds, after each batch of cycles
    state_changed = Signal()  # `paused`, `speed`, `user_drives`, `is_exam` or `failure`
    selected = Signal(object)  # `selected_ms`
    refused = Signal(object)  # a message for the user; a signal of str would flatten a Phrase
    unrecorded = Signal(object)  # why the run is not being recorded
    warned = Signal(object)  # all that the user must know about what is loaded; it may be nothing
    failed = Signal(str)  # an internal error's traceback

    def __init__(self, parent: QObject | None) -> None:
        super().__init__(parent)
        self.failure: str | None = None
        self.paused = True
        self.start_ms = 0  # when the start conditions were reached
        self.is_exam = False
        self.cab_settings = CabSettings()
        self.preferred_baseline = BaselineName.V3_4_0  # for the lessons and free drives to come
        self._history: History | RecordedHistory = History(Subject(), self.cab_settings)
        self._inspection: Inspection | None = None

    @property
    def subject(self) -> Subject:
        return self._history.subject

    @property
    def course(self) -> Course:
        return self._history.course

    @property
    def run(self) -> "Run | None":
        return self.course.run

    @property
    def simulation(self) -> Simulation:
        return self.course.simulation

    @property
    def display(self) -> Display:
        """Dark after an internal error, so that no stale value can pass for a current one."""
        return Display() if self.failure else self.simulation.display

    @property
    def baseline(self) -> BaselineName:
        return self._history.configuration.baseline

    @property
    def twin_run(self) -> TwinRun | None:
        """The on-board of the other baseline. Each run begins without one."""
        return self._history.twin_run

    def set_twin(self, on: bool) -> None:
        history = self._history
        history.twin_run = TwinRun(history.configuration, history.cycles_after) if on else None

    @property
    def inspection(self) -> Inspection:
        if self._inspection is None:
            self._inspection = self.simulation.core.inspect()
        return self._inspection

    @property
    def entries(self) -> list[TraceEntry]:
        return self._history.entries

    @property
    def samples(self) -> list[Sample]:
        return self._history.samples

    @property
    def now_ms(self) -> int:
        return self._history.now_ms

    @property
    def end_ms(self) -> int:
        """Later than `now_ms` after a rewind, until the run goes on."""
        return max(self._history.end_ms, self.subject.length_ms)

    @property
    def is_untouched(self) -> bool:
        return self.paused and self.now_ms == self.start_ms

    @property
    def has_collided(self) -> bool:
        return self.simulation.collision is not None and self.course.finished

    @property
    def is_locked(self) -> bool:
        """A lesson in exam mode runs in real time, one way, and by the trainee's own hand."""
        return self.is_exam and isinstance(self.subject, TraineeSubject)

    @property
    def can_play(self) -> bool:
        return not (self.failure or self.has_collided)

    @property
    def can_toggle(self) -> bool:
        """Between playing and paused."""
        return self.can_play and (self.paused or self.course.finished or not self.is_locked)
