"""The ways through the lessons: drive one, watch it, get its debrief, and go on to the next."""

import re
from collections.abc import Callable
from datetime import datetime
from itertools import pairwise
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices

from dmi_app.catalogue.course import lessons
from dmi_app.catalogue.loading import Entry, load_bundled
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.scenario_subject import ScenarioSubject, nearest_subject
from dmi_app.desk.running.subject import Subject
from dmi_app.errors import InputError
from dmi_app.storage.files import make_folder, user_folder, write_atomically
from dmi_app.training.lesson_runs import LessonRun

_LONGEST_NAME = 40


def lesson_subject(entry: Entry) -> Callable[[], Subject]:
    return lambda: nearest_subject(load_bundled(entry), None, None)


def next_lesson(subject: Subject) -> Callable[[], Subject] | None:
    """None after the last one, and after a user's own."""
    following = (after for it, after in pairwise(lessons()) if it.path == subject.path)
    return next(map(lesson_subject, following), None)


def drive_lesson(controller: Controller, kind: type[ScenarioSubject]) -> None:
    """From its beginning: by the trainee, or as a plain scenario by itself."""
    if isinstance(subject := controller.subject, ScenarioSubject):
        controller.load(kind(subject.scenario, subject.combination, subject.variant))
        controller.play()


def debrief(controller: Controller) -> Path | None:
    """Saves the page in the user's folder, and opens it."""
    from dmi_app.desk.report_pictures import cab_picture
    from dmi_app.training.debrief import debrief_page

    if not isinstance(run := controller.run, LessonRun):
        return None
    controller.pause()
    name = re.sub(r"[^\w.-]+", "-", run.result().id)[:_LONGEST_NAME]
    try:
        path = make_folder(user_folder() / "debriefs") / f"{datetime.now():%Y-%m-%d-%H%M%S}-{name}.html"
        write_atomically(path, debrief_page(run, cab_picture))
    except InputError as error:
        controller.refused.emit(str(error))
        return None
    QDesktopServices.openUrl(QUrl.fromLocalFile(path))
    return path
