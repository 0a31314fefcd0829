"""What the task side says at each moment, and what it offers."""

from dmi_app.desk.running.attempts import Attempts
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.recording_subject import RecordedSubject
from dmi_app.desk.running.subject import LineSubject
from dmi_app.desk.station.advice import advice
from dmi_app.desk.station.task.attempt import judged_task, lesson_task
from dmi_app.desk.station.task.offers import Offer, Task
from dmi_app.desk.widgets import theme
from dmi_app.scenario.playing.run import Run
from dmi_app.scenario.results import Verdict
from dmi_app.training.lesson_runs import LessonRun
from dmi_app.words import _, joined

_COLOURS = {Verdict.PASS: theme.GOOD, Verdict.FAIL: theme.BAD, Verdict.NOT_APPLICABLE: theme.MUTED}
_NOT_IN_EXAM_MODE = {Offer.SHOW_ME, Offer.HINTS, Offer.PROGRESS, Offer.STEPS, Offer.SIGNALS, Offer.EXAM}


def present_task(controller: Controller, attempts: Attempts, *, reading: bool, hints: bool) -> Task:
    """`reading` is whether a lesson's briefing is wanted."""
    task = _task(controller, attempts, reading, hints)
    if not controller.is_exam:
        return task
    barred = _NOT_IN_EXAM_MODE | ({Offer.BACK} if controller.is_locked else set())
    return task._replace(offers=tuple(it for it in task.offers if it not in barred))


def _task(controller: Controller, attempts: Attempts, reading: bool, hints: bool) -> Task:
    run, subject = controller.run, controller.subject
    if controller.failure:
        words = _("An internal error has stopped the run.")
        return Task(words, theme.BAD, offers=(Offer.RESTART, Offer.BACK), first_choice=Offer.RESTART)
    if isinstance(run, LessonRun):
        task = lesson_task(attempts, controller, run, reading, hints)
        progress = _progress(run, run.task_numbers)
        if controller.is_locked and not task.is_result:  # a colour would tell of a mistake
            progress = tuple(it if it == theme.LINE else theme.ACCENT for it in progress)
        task = task._replace(progress=progress)
    elif run:
        task = _test_case(controller, run)
    elif isinstance(subject, LineSubject):
        headline, how, can_be_prepared = advice(controller.simulation, subject.line.briefing)
        offers = (*[Offer.PREPARE] * can_be_prepared, Offer.SIGNALS, Offer.JUDGE)
        task = Task(headline, standing=_("Free drive"), hint=how, body=subject.summary, offers=offers)
        if attempts.ledger:
            task = judged_task(controller, attempts.ledger, task)
    elif isinstance(subject, RecordedSubject):
        task = _recording(controller)
    else:
        return Task(_("Nothing is loaded."), offers=(Offer.CHOOSE,))
    if controller.has_collided:
        return _collided(controller, task)
    is_over = controller.course.finished or task.is_result
    return _paused(controller, task) if controller.paused and not is_over else task


def _paused(controller: Controller, task: Task) -> Task:
    if controller.is_untouched:
        offer, standing = Offer.START, _("Ready: press Start below")
    else:
        offer, standing = Offer.GO_ON, _("Paused: press Go on")
    others = (it for it in task.offers if it is not Offer.PROGRESS)
    return task._replace(standing=standing, offers=(offer, *others), first_choice=offer)


def _collided(controller: Controller, task: Task) -> Task:
    """A scenario may have expected it, so its verdict stays."""
    collision, has_verdict = controller.simulation.collision, controller.run or task.is_result
    offers = (Offer.RESTART, Offer.BACK, *(it for it in task.offers if it in (Offer.DEBRIEF, Offer.STEPS)))
    return task._replace(
        headline=collision.words if collision else "",
        colour=theme.BAD,
        standing=joined((_("The run has ended"), task.headline if task.is_result else ""), " · "),
        hint=task.hint if task.is_result else "",
        body=joined(("" if task.is_result else task.headline, task.body), "\n") if has_verdict else "",
        offers=offers,
        first_choice=Offer.RESTART,
    )


def _recording(controller: Controller) -> Task:
    if controller.course.finished:
        body = _("Drag the timeline to any moment, or restart and play it.")
        return Task(_("The recording ends here."), body=body, offers=(Offer.RESTART, Offer.BACK))
    return Task(_("You are watching a recording."), body=controller.subject.summary)


def _progress(run: Run, numbers: list[int]) -> tuple[str, ...]:
    results = run.results
    return tuple(
        _COLOURS.get(result.verdict, theme.LINE)
        if (result := results[number])
        else (theme.ACCENT if number <= run.current else theme.LINE)
        for number in numbers
    )


def _test_case(controller: Controller, run: Run) -> Task:
    numbers = list(range(1, len(run.steps) - 1))
    progress, results = _progress(run, numbers), [result for result in run.results if result]
    if run.finished:
        offers, standing = (Offer.STEPS, Offer.RESTART, Offer.CHOOSE), _("Verdict")
        if failed := next((it for it in results if it.verdict is Verdict.FAIL), None):
            body = joined((failed.caption, failed.reason), "\n")
            return Task(_("Failed."), theme.BAD, standing, progress, body=body, offers=offers)
        return Task(
            _("Passed."), theme.GOOD, standing, progress, body=controller.subject.summary, offers=offers
        )
    step, place = run.steps[run.current], min(run.current, len(numbers))
    is_users_turn = controller.user_drives and controller.course.awaited
    return Task(
        step.caption,
        standing=_("Step $number of $count", number=place, count=len(numbers)),
        progress=progress,
        hint=_("Your turn: press what has a blue ring. If it blinks, hold it for 2 s.")
        if is_users_turn
        else step.hint,
        body=controller.subject.summary,
        offers=(Offer.STEPS, Offer.CHOOSE),
    )
