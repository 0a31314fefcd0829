"""What can be read of the run on the desk. The Controller adds all that changes it."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from dmi_app.desk.running.cab_settings import CabSettings
from dmi_app.desk.running.history import History
from dmi_app.desk.running.recording_subject import RecordedHistory
from dmi_app.desk.running.scenario_subject import TraineeSubject
from dmi_app.desk.running.subject import Course, Subject
from dmi_app.world.sample import Sample
from dmi_app.world.simulation import Simulation
from dmi_app.world.trace import TraceEntry
from obu_core.inspection import Inspection
from obu_core.screen import Display

if TYPE_CHECKING:
    from dmi_app.scenario.playing.run import Run


class PresentRun(QObject):
    def __init__(self, parent: QObject | None) -> None:
        super().__init__(parent)
        self.failure: str | None = None
        self.is_exam = False
        self.cab_settings = CabSettings()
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
    def has_collided(self) -> bool:
        return self.simulation.collision is not None and self.course.finished

    @property
    def is_locked(self) -> bool:
        """A lesson in exam mode runs in real time, one way, and by the trainee's own hand."""
        return self.is_exam and isinstance(self.subject, TraineeSubject)

    @property
    def can_play(self) -> bool:
        return not (self.failure or self.has_collided)
