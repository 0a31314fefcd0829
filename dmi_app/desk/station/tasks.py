"""What the task side says at each moment, and what it offers."""

from enum import StrEnum
from typing import NamedTuple

from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.recording_subject import RecordedSubject
from dmi_app.desk.running.subject import LineSubject
from dmi_app.desk.station.advice import advice
from dmi_app.desk.widgets import theme
from dmi_app.scenario.playing.run import Run
from dmi_app.scenario.results import Verdict
from dmi_app.training.hints import hint
from dmi_app.training.lesson_runs import LessonRun, TraineeRun

_COLOURS = {Verdict.PASS: theme.GOOD, Verdict.FAIL: theme.BAD, Verdict.NOT_APPLICABLE: theme.MUTED}
_MARKS = {True: "✓", False: "✗", None: "·"}


class Offer(StrEnum):
    START = "Start"
    GO_ON = "Go on"
    BACK = "Back 30 s"
    RESTART = "Restart"
    TRY_AGAIN = "Try again"
    NEXT_LESSON = "Next lesson"
    DEBRIEF = "Debrief"
    SHOW_ME = "Show me"
    BRIEFING = "Briefing"
    HINTS = "Hints"
    PROGRESS = "Progress"
    STEPS = "All steps"
    SIGNALS = "Signals"
    PREPARE = "Do it for me"
    CHOOSE = "Choose…"


class Task(NamedTuple):
    headline: str
    colour: str = theme.TEXT
    standing: str = ""  # such as "Task 2 of 7"
    progress: tuple[str, ...] = ()  # a colour for each task or step
    hint: str = ""
    body: str = ""
    offers: tuple[Offer, ...] = ()
    first_choice: Offer | None = None


def present_task(controller: Controller, *, reading: bool, hints: bool) -> Task:
    """`reading` is whether a lesson's briefing is wanted."""
    run, subject = controller.run, controller.subject
    if controller.failure:
        words = "An internal error has stopped the run."
        return Task(words, theme.BAD, offers=(Offer.RESTART, Offer.BACK), first_choice=Offer.RESTART)
    if isinstance(run, LessonRun):
        task = _lesson(controller, run, reading, hints)
    elif run:
        task = _test_case(controller, run)
    elif isinstance(subject, LineSubject):
        headline, how, can_be_prepared = advice(controller.simulation, subject.line.briefing)
        offers = (*[Offer.PREPARE] * can_be_prepared, Offer.SIGNALS)
        task = Task(headline, standing="Free drive", hint=how, body=subject.summary, offers=offers)
    elif isinstance(subject, RecordedSubject):
        task = _recording(controller)
    else:
        return Task("Nothing is loaded.", offers=(Offer.CHOOSE,))
    if controller.has_collided:
        return _collided(controller, task)
    return _paused(controller, task) if controller.paused and not controller.course.finished else task


def is_untouched(controller: Controller) -> bool:
    return controller.paused and controller.now_ms == controller.start_ms


def _paused(controller: Controller, task: Task) -> Task:
    if is_untouched(controller):
        offer, standing = Offer.START, "Ready: press Start"
    else:
        offer, standing = Offer.GO_ON, "Paused: press Go on"
    return task._replace(standing=standing, offers=(offer, *task.offers[:2]), first_choice=offer)


def _collided(controller: Controller, task: Task) -> Task:
    """A scenario may have expected it, so its verdict stays."""
    collision, verdict = controller.simulation.collision, task.headline if controller.run else ""
    offers = (Offer.RESTART, Offer.BACK, *(it for it in task.offers if it in (Offer.DEBRIEF, Offer.STEPS)))
    words, body = collision.words if collision else "", f"{verdict}\n{task.body}" if verdict else ""
    return Task(words, theme.BAD, "The run has ended", task.progress, "", body.strip(), offers, Offer.RESTART)


def _recording(controller: Controller) -> Task:
    if controller.course.finished:
        body = "Drag the timeline to any moment, or restart and play it."
        return Task("The recording ends here.", body=body, offers=(Offer.RESTART, Offer.BACK))
    return Task("You are watching a recording.", body=controller.subject.summary)


def _progress(run: Run, numbers: list[int]) -> tuple[str, ...]:
    results = run.results
    return tuple(
        _COLOURS.get(result.verdict, theme.LINE)
        if (result := results[number])
        else (theme.ACCENT if number <= run.current else theme.LINE)
        for number in numbers
    )


def _lesson(controller: Controller, run: LessonRun, reading: bool, hints: bool) -> Task:
    numbers, briefing = run.task_numbers, "\n\n".join(run.lesson.briefing)
    progress, is_driven = _progress(run, numbers), isinstance(run, TraineeRun)
    if run.finished:
        return _lesson_result(run, is_driven)._replace(progress=progress)
    if is_untouched(controller):
        other = Offer.SHOW_ME if is_driven else Offer.TRY_AGAIN
        return Task(controller.subject.title, progress=progress, body=briefing, offers=(other,))
    begun = [number for number in numbers if number <= run.current]
    mark = ""
    if (ahead_m := run.mark_ahead_m) is not None:
        mark = f"The stopping mark is {abs(ahead_m):.0f} m {'ahead' if ahead_m >= 0 else 'behind you'}."
    return Task(
        run.steps[begun[-1]].caption if begun else controller.subject.title,
        standing=f"Task {len(begun)} of {len(numbers)}" if begun else "",
        progress=progress,
        hint=hint(run) if hints and is_driven else "",
        body="\n\n".join(filter(None, (mark, briefing * reading))),
        offers=(Offer.BRIEFING, Offer.HINTS if is_driven else Offer.TRY_AGAIN, Offer.PROGRESS),
    )


def _lesson_result(run: LessonRun, is_driven: bool) -> Task:
    findings = run.findings()
    steps = [step for step in run.result().steps if step.verdict is Verdict.FAIL]
    names = {finding.name for finding in findings}
    lines = [f"✗ {step.say or step.reason}" for step in steps if step.say not in names]
    lines += [
        f"{_MARKS[it.met]} {it.reason if it.met is False else f'{it.name}: {it.measured}'}"
        for it in sorted(findings, key=lambda it: bool(it.met))
    ]
    offers = (Offer.DEBRIEF, Offer.TRY_AGAIN, Offer.NEXT_LESSON)
    words, colour = ("Not passed.", theme.BAD) if steps else ("Passed.", theme.GOOD)
    first = Offer.NEXT_LESSON if is_driven and not steps else Offer.TRY_AGAIN
    return Task(words, colour, "Result", body="\n".join(lines), offers=offers, first_choice=first)


def _test_case(controller: Controller, run: Run) -> Task:
    numbers = list(range(1, len(run.steps) - 1))
    progress, results = _progress(run, numbers), [result for result in run.results if result]
    if run.finished:
        offers = (Offer.STEPS, Offer.RESTART, Offer.CHOOSE)
        if failed := next((it for it in results if it.verdict is Verdict.FAIL), None):
            body = f"{failed.caption}\n{failed.reason}".strip()
            return Task("Failed.", theme.BAD, "Verdict", progress, body=body, offers=offers)
        return Task(
            "Passed.", theme.GOOD, "Verdict", progress, body=controller.subject.summary, offers=offers
        )
    step, place = run.steps[run.current], min(run.current, len(numbers))
    is_users_turn = controller.user_drives and controller.course.awaited
    return Task(
        step.caption,
        standing=f"Step {place} of {len(numbers)}",
        progress=progress,
        hint="Your turn: press what has a blue ring. If it blinks, hold it for 2 s."
        if is_users_turn
        else step.hint,
        body=controller.subject.summary,
        offers=(Offer.STEPS, Offer.CHOOSE),
    )
