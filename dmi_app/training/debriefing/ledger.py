"""One attempt, followed from outside its run, so that going back in time erases nothing."""

from collections.abc import Sequence
from datetime import datetime
from uuid import uuid4

from dmi_app.product import VERSION
from dmi_app.scenario.results import Verdict
from dmi_app.training.attempt import Aids, Attempt, Mistake, Outcome
from dmi_app.training.debriefing.lapses import Drive, Lapse, failed_task, lapses_in, task_undone
from dmi_app.training.lesson_runs import LessonRun
from dmi_app.words import sentence


class Ledger:
    """The first end fixes the outcome. Whoever then goes back is practising: mistakes and aids still count.

    Only an attempt that was passed is closed for good.
    """

    def __init__(self, drive: Drive, lesson: str, title: str) -> None:
        self.drive = drive  # as it was last seen
        self.title = sentence(title)
        self.has_set_out = False
        self.is_at_its_end = False  # not any more once the trainee has gone back, or on
        self.is_practising = False  # the trainee has gone back, or on, after the end
        seed = drive.seed if isinstance(drive, LessonRun) else None
        baseline = drive.simulation.train.vehicle.configuration.baseline
        self._head = Attempt(uuid4().hex, "", _now(), lesson, str(title), seed, VERSION, baseline=baseline)
        self._result: Attempt | None = None
        self._aids = Aids()
        self._hints: set[str] = set()
        self._standing: list[Lapse] = []  # in the drive as it is now
        self._earlier: list[Lapse] = []  # all that stood at some jump in time
        self._jumped_to_ms: int | None = None

    @property
    def outcome(self) -> Outcome | None:
        return self._result and self._result.outcome

    @property
    def lapses(self) -> list[Lapse]:
        return _merged(self._standing, self._earlier)

    @property
    def is_completed(self) -> bool:
        """The drive as it is now has come to its end without a mistake."""
        return self.drive.finished and not self._standing

    @property
    def attempt(self) -> Attempt:
        began_ms = self.drive.logbook.began_ms
        mistakes = tuple(
            Mistake(str(rule), str(note.text), (note.time_ms - began_ms) / 1000, note.front_m, is_taken_back)
            for rule, note, _, _, is_taken_back in self.lapses
        )
        return (self._result or self._so_far())._replace(mistakes=mistakes, aids=self._aids)

    @property
    def is_model(self) -> bool:
        """The automatic driver shows the lesson, so it is nobody's attempt."""
        return type(self.drive) is LessonRun

    def has_ended_in(self, drive: Drive) -> bool:
        return drive.finished or (self.is_at_its_end and drive is self.drive)

    def set_out(self, trainee: str, is_exam: bool) -> None:
        self.has_set_out = True
        self._head = self._head._replace(trainee=trainee, began=_now(), is_exam=is_exam)

    def follow(self, drive: Drive) -> None:
        if self.is_at_its_end or self._is_closed:
            return
        self.drive, self._standing = drive, lapses_in(drive)
        if self._jumped_to_ms is not None and drive.simulation.now_ms > self._jumped_to_ms:
            # From there on the past is another one, in which those mistakes have no moment.
            self._earlier = [
                it._replace(retry_ms=min(it.retry_ms, self._jumped_to_ms)) for it in self._earlier
            ]
            self._jumped_to_ms = None
        if drive.finished:
            if isinstance(drive, LessonRun) and (undone := failed_task(drive)):
                self._standing.append(undone)
            self._end(self._verdict())

    def jump(self, drive: Drive) -> None:
        """The run has gone to another moment. It must have been followed up to the jump."""
        if not self._is_closed:
            self.go_on()
            self._jumped_to_ms = drive.simulation.now_ms
            self.follow(drive)

    def go_on(self) -> None:
        self._earlier, self.is_at_its_end = self.lapses, False
        self.is_practising = self._result is not None and not self._is_closed

    def give_up(self) -> None:
        if not (self.is_at_its_end or self._is_closed):
            if isinstance(self.drive, LessonRun) and not self.is_practising:
                self._standing.append(task_undone(self.drive, self.drive.current))
            self._end(Outcome.GIVEN_UP)

    def count(self, *, rewinds: int = 0, pauses: int = 0, injections: int = 0, time_factor: int = 1) -> None:
        if not (self._is_closed or (self._result and self.is_at_its_end and not rewinds)):
            aids = self._aids
            self._aids = Aids(
                aids.rewinds + rewinds,
                len(self._hints),
                aids.pauses + pauses,
                max(aids.time_factor, time_factor),
                aids.injections + injections,
            )

    def count_hint(self, hint: str) -> None:
        self._hints.add(hint)
        self.count()

    @property
    def _is_closed(self) -> bool:
        return self.outcome is Outcome.PASSED

    def _verdict(self) -> Outcome:
        drive = self.drive
        if self._standing or (isinstance(drive, LessonRun) and drive.verdict is not Verdict.PASS):
            return Outcome.FAILED
        if self._earlier:
            return Outcome.PRACTISED
        is_driven = isinstance(drive, LessonRun) or any(point.speed_kmh for point in drive.logbook.points)
        return Outcome.PASSED if is_driven else Outcome.GIVEN_UP

    def _end(self, outcome: Outcome) -> None:
        self.is_at_its_end = True
        self._result = self._result or self._so_far()._replace(outcome=outcome)

    def _so_far(self) -> Attempt:
        drive = self.drive
        attempt = self._head._replace(duration_s=(drive.simulation.now_ms - drive.logbook.began_ms) / 1000)
        if not isinstance(drive, LessonRun):
            return attempt
        results = drive.results
        done = [it for number in drive.task_numbers if (it := results[number]) and it.verdict is Verdict.PASS]
        return attempt._replace(tasks_done=len(done), tasks=len(drive.task_numbers))


def _merged(standing: Sequence[Lapse], earlier: Sequence[Lapse]) -> list[Lapse]:
    """A mistake that is met again is listed once, at its worst."""
    undone, kept = list(earlier), []
    for lapse in standing:
        twin = next((it for it in undone if it.is_like(lapse)), None)
        if twin:
            undone = [it for it in undone if it is not twin]
        kept.append(
            lapse._replace(note=twin.note) if twin and twin.note.amount > lapse.note.amount else lapse
        )
    kept += [it._replace(is_taken_back=True) for it in undone]
    return sorted(kept, key=lambda it: it.note.time_ms)


def _now() -> str:
    return datetime.now().astimezone().isoformat(timespec="seconds")
