"""Follows each attempt at a lesson from outside the run, so that going back in time erases nothing."""

from pathlib import Path

from PySide6.QtCore import QObject, Signal

from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.scenario_subject import ScenarioSubject
from dmi_app.desk.running.subject import Judging, LineSubject
from dmi_app.training.attempt import Attempt
from dmi_app.training.debriefing.lapses import Drive
from dmi_app.training.debriefing.ledger import Ledger
from dmi_app.training.lesson_runs import LessonRun, TraineeRun
from dmi_app.training.trainee_steps import is_the_drivers
from dmi_app.words import _
from dmi_app.world.actions import Action, AddRbc, SetFault, SetLever, StopAnswering


class Attempts(QObject):
    # An Attempt: when the trainee sets out, whenever it has changed, and when it ends or is left.
    changed = Signal(object)
    shown_changed = Signal()  # something that the window shows of `ledger`, or `is_exam`

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self._controller = controller
        self.trainee = ""  # the name under which the next attempt is made
        self.ledger: Ledger | None = None  # also of "Show me", which is no attempt
        self.recording: Path | None = None  # of the attempt that `changed` last told of
        self._told: Attempt | None = None
        self._was_at_its_end = False
        controller.reset.connect(self._begin)
        controller.advanced.connect(self._follow)
        controller.state_changed.connect(self._follow_state)
        controller.about_to_seek.connect(self._before_jump)
        controller.rewound.connect(self._after_jump)
        controller.interrupted.connect(lambda: self._count(pauses=1))
        controller.applied.connect(self._follow_action)
        controller.closing.connect(self.leave)

    @staticmethod
    def of(controller: Controller) -> "Attempts":
        return controller.findChild(Attempts) or Attempts(controller)

    @property
    def is_under_way(self) -> bool:
        return self.ledger is not None and self.ledger.has_set_out and not self.ledger.is_at_its_end

    def has_something_at_stake(self) -> bool:
        """An attempt is under way up to this very cycle, and it is not the automatic driver's."""
        self._follow()
        return self.ledger is not None and self.is_under_way and not self.ledger.is_model

    @property
    def is_exam(self) -> bool:
        return self._controller.is_exam

    @is_exam.setter
    def is_exam(self, is_exam: bool) -> None:
        """It begins before a lesson does. To leave it during an attempt gives the attempt up."""
        controller, ledger = self._controller, self.ledger
        self._follow()
        if is_exam == self.is_exam:
            return
        if is_exam and self.is_under_way:
            controller.refused.emit(_("Exam mode begins before a lesson. Finish this one, or give it up."))
        elif is_exam and isinstance(controller.run, TraineeRun) and ledger and not ledger.has_set_out:
            controller.set_exam(True)
            controller.restart()  # without whatever a trainer has prepared
        else:
            if controller.is_locked and self.is_under_way:
                self.give_up()
            controller.set_exam(is_exam)
        self.shown_changed.emit()

    def judge_drive(self) -> None:
        """Of a free drive, from now on. The trainee takes the train over."""
        controller = self._controller
        if not isinstance(subject := controller.subject, LineSubject) or not controller.can_play:
            return
        self.leave()
        simulation = controller.simulation
        if simulation.dialogue or simulation.caller:
            controller.apply(StopAnswering())
        if simulation.governor:
            controller.apply(SetLever(simulation.train.lever))
        controller.judge(Judging.BEGIN)
        if drive := self._drive:
            self.ledger = Ledger(drive, subject.file.stem, subject.title)
        controller.advance(1)  # to `earliest_ms`
        controller.play()

    def end_judging(self) -> None:
        if self.ledger and self._controller.course.judged:
            self._controller.judge(Judging.END)
            self._controller.stop()
            self._follow()

    def give_up(self) -> None:
        self._follow()
        if self.ledger and self.ledger.has_set_out:
            self.ledger.give_up()
            self._controller.stop()
            self._tell()

    def leave(self) -> None:
        self._follow()
        self._tell(is_last=True)
        self.ledger = self._told = None
        self._controller.earliest_ms = 0
        self.shown_changed.emit()

    def count_hint(self, hint: str) -> None:
        if self.ledger:
            self.ledger.count_hint(hint)
            self._tell()

    @property
    def _drive(self) -> Drive | None:
        run = self._controller.run
        return run if isinstance(run, LessonRun) else self._controller.course.judged

    def _begin(self) -> None:
        run, subject = self._controller.run, self._controller.subject
        if isinstance(run, LessonRun) and isinstance(subject, ScenarioSubject):
            self.ledger = Ledger(run, subject.scenario.id, subject.scenario.title)

    def _follow(self) -> None:
        controller, ledger, drive = self._controller, self.ledger, self._drive
        if not (ledger and drive) or controller.failure:
            return
        if not ledger.has_set_out:
            if drive.simulation.now_ms <= drive.logbook.began_ms and not drive.finished:
                return
            ledger.set_out(self.trainee, controller.is_locked)
        if not controller.paused:
            ledger.count(time_factor=controller.time_factor)
        ledger.follow(drive)
        self._tell()

    def _follow_state(self) -> None:
        controller, ledger = self._controller, self.ledger
        if ledger and not controller.paused:
            if ledger.is_at_its_end and not ledger.drive.finished:
                ledger.go_on()
                ledger.follow(ledger.drive)
            self._count(time_factor=controller.time_factor)

    def _before_jump(self, is_rewind: bool) -> None:
        self._follow()
        if self.ledger:
            self.ledger.count(rewinds=is_rewind)

    def _after_jump(self) -> None:
        if self.ledger and (drive := self._drive):
            self.ledger.jump(drive)
            self._tell()

    def _follow_action(self, action: Action) -> None:
        is_by_the_way = isinstance(action, AddRbc) or (isinstance(action, SetFault) and not action.on)
        if not (is_the_drivers(action) or is_by_the_way):
            self._count(injections=1)

    def _count(self, **aids: int) -> None:
        if self.ledger:
            self.ledger.count(**aids)
            self._tell()

    def _tell(self, is_last: bool = False) -> None:
        ledger = self.ledger
        if not (ledger and ledger.has_set_out):
            return
        attempt, told = ledger.attempt, self._told
        is_news = told is None or _gist(attempt) != _gist(told)
        if is_news or is_last:
            self._told = attempt
            if not ledger.is_model:
                self.recording = self._controller.recording_path
                self.changed.emit(attempt)
        if is_news or ledger.is_at_its_end != self._was_at_its_end:
            self._was_at_its_end = ledger.is_at_its_end
            self.shown_changed.emit()


def _gist(attempt: Attempt) -> object:
    """Without what grows from cycle to cycle."""
    mistakes = [(it.rule, it.is_taken_back) for it in attempt.mistakes]
    return attempt.outcome, attempt.tasks_done, attempt.aids, mistakes
