"""The ways through the lessons: drive one, watch it, vary it, and go on to the next."""

from collections.abc import Callable
from itertools import pairwise

from dmi_app.catalogue.course import lessons
from dmi_app.catalogue.loading import Entry, load_bundled
from dmi_app.desk.running import scenario_subject
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.scenario_subject import ScenarioSubject, TraineeSubject, nearest_subject
from dmi_app.desk.running.subject import Subject
from dmi_app.words import _

WHAT_SHOW_ME_DOES = _("Watch the automatic driver take this lesson")
WHAT_DEBRIEF_DOES = _("Save a page with your mistakes, the calls and the charts, and open it")


def lesson_subject(entry: Entry) -> Callable[[], Subject]:
    return lambda: nearest_subject(load_bundled(entry), None, None)


def next_lesson(subject: Subject) -> Callable[[], Subject] | None:
    """None after the last one, and after a user's own."""
    following = (after for it, after in pairwise(lessons()) if it.path == subject.path)
    return next(map(lesson_subject, following), None)


def drive_lesson(controller: Controller, kind: type[ScenarioSubject]) -> None:
    """From its beginning, with the same seed: by the trainee, or as a plain scenario by itself."""
    if isinstance(subject := controller.subject, ScenarioSubject):
        controller.load(again := kind(subject.scenario, subject.combination, subject.variant))
        if controller.subject is again:
            controller.play()


def vary_lesson(controller: Controller) -> None:
    """It waits for Start, as its briefing may have changed."""
    if isinstance(subject := controller.subject, ScenarioSubject):
        own = TraineeSubject(subject.scenario, subject.combination, subject.variant)
        controller.start(lambda: own.with_seed(scenario_subject.fresh_seed()))
