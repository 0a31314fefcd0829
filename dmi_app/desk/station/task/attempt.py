"""What the task side says during and after a lesson, or a free drive that is judged."""

from dmi_app.desk.running.attempts import Attempts
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.station.task.offers import Offer, Task, ToldMistake
from dmi_app.desk.widgets import theme
from dmi_app.training.attempt import Outcome
from dmi_app.training.debriefing.lapses import Lapse
from dmi_app.training.debriefing.ledger import Ledger
from dmi_app.training.debriefing.wording import explained, finding_line
from dmi_app.training.hints import hint
from dmi_app.training.lesson_runs import LessonRun, TraineeRun
from dmi_app.training.rules.table import RULES
from dmi_app.words import _, joined

_MARKS = {True: "✓", False: "✗", None: "·"}
_OUTCOMES = {
    Outcome.PASSED: (_("Passed."), theme.GOOD),
    Outcome.PRACTISED: (_("Practised, not passed."), theme.NOTE),
    Outcome.FAILED: (_("Not passed."), theme.BAD),
    Outcome.GIVEN_UP: (_("Given up."), theme.NOTE),
}


def lesson_task(
    attempts: Attempts, controller: Controller, run: LessonRun, reading: bool, hints: bool
) -> Task:
    briefing, is_driven, ledger = (
        joined(run.lesson.briefing, "\n\n"),
        isinstance(run, TraineeRun),
        attempts.ledger,
    )
    offers: tuple[Offer, ...]
    if ledger and ledger.has_ended_in(run):
        is_passed = is_driven and ledger.outcome is Outcome.PASSED
        offers = (Offer.DEBRIEF, Offer.TRY_AGAIN, Offer.NEXT_LESSON, Offer.VARIANT, Offer.EXAM)
        first = Offer.NEXT_LESSON if is_passed else Offer.TRY_AGAIN
        return _result(controller, ledger)._replace(offers=offers, first_choice=first)
    way_out = Offer.GIVE_UP if is_driven and attempts.is_under_way else None
    if controller.is_untouched:
        offers = (Offer.SHOW_ME if is_driven else Offer.TRY_AGAIN, Offer.VARIANT, way_out or Offer.EXAM)
        mistakes = _mistake_at_hand(controller, ledger)
        return Task(controller.subject.title, body=briefing, offers=offers, mistakes=mistakes)
    begun = [number for number in run.task_numbers if number <= run.current]
    standing = _("Task $number of $count", number=len(begun), count=len(run.task_numbers))
    offers = (Offer.BRIEFING, Offer.HINTS if is_driven else Offer.TRY_AGAIN, Offer.PROGRESS)
    if is_driven:
        offers += (Offer.DEBRIEF if ledger and ledger.is_at_its_end else Offer.GIVE_UP,)
    return Task(
        run.steps[begun[-1]].caption if begun else controller.subject.title,
        standing=standing if begun else "",
        hint=hint(run) if hints and is_driven and not controller.is_exam else "",
        body=joined((_mark(run), briefing if reading else ""), "\n\n"),
        offers=offers,
        mistakes=_mistake_at_hand(controller, ledger),
    )


def judged_task(controller: Controller, ledger: Ledger, free: Task) -> Task:
    """`free` is what the side would say if the drive were not judged."""
    if (drive := controller.course.judged) and ledger.has_ended_in(drive):
        offers = (Offer.DEBRIEF, Offer.JUDGE, Offer.DRIVE_ON)
        return _result(controller, ledger)._replace(offers=offers, first_choice=Offer.DEBRIEF)
    return free._replace(
        standing=_("Judged drive"),
        body="",
        offers=(Offer.DRIVE_ON if ledger.is_at_its_end else Offer.END, Offer.SIGNALS),
        mistakes=_mistake_at_hand(controller, ledger),
    )


def _mark(run: LessonRun) -> str:
    if (ahead_m := run.mark_ahead_m) is None:
        return ""
    if ahead_m >= 0:
        return _("The stopping mark is $distance m ahead.", distance=f"{ahead_m:.0f}")
    return _("The stopping mark is $distance m behind you.", distance=f"{-ahead_m:.0f}")


def _result(controller: Controller, ledger: Ledger) -> Task:
    words, colour = _OUTCOMES[ledger.outcome or Outcome.GIVEN_UP]
    lines = (
        joined((_MARKS[it.met], finding_line(it)))
        for it in sorted(ledger.drive.findings(), key=lambda it: bool(it.met))
    )
    is_another_drive = ledger.drive not in (controller.run, controller.course.judged)
    return Task(
        words,
        colour,
        _("Result of the exam") if ledger.attempt.is_exam else _("Result"),
        hint=_("What you drive after a pass is not assessed.") if is_another_drive else explained(ledger),
        body=joined(lines, "\n"),
        mistakes=tuple(_told(controller, lapse) for lapse in ledger.lapses),
        is_result=True,
    )


def _mistake_at_hand(controller: Controller, ledger: Ledger | None) -> tuple[ToldMistake, ...]:
    """The latest. Whoever has just gone back to try again is told instead what to do this time."""
    if ledger is None or controller.is_locked:
        return ()
    lapses = ledger.lapses
    ahead = [it for it in lapses if it.is_taken_back and it.retry_ms == controller.now_ms]
    if ahead and controller.paused:
        return tuple(
            _told(controller, it)._replace(text=RULES[it.rule].instead, retry_ms=None) for it in ahead
        )
    standing = sorted((it for it in lapses if not it.is_taken_back), key=lambda it: it.last_ms)
    return tuple(_told(controller, it) for it in standing[-1:])


def _told(controller: Controller, lapse: Lapse) -> ToldMistake:
    heading = _("$rule (taken back)", rule=lapse.name) if lapse.is_taken_back else lapse.name
    retry_ms = None if controller.is_locked else lapse.retry_ms
    return ToldMistake(heading, lapse.note.text, retry_ms, lapse.is_taken_back)
