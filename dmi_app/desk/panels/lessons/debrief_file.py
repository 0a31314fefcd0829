"""Saves the debrief of the attempt on the desk, and opens it."""

import os
import re
import shlex
from datetime import datetime
from functools import partial
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices

from dmi_app.catalogue.course import lessons
from dmi_app.desk.running.attempts import Attempts
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.widgets.language import LANGUAGE
from dmi_app.errors import InputError
from dmi_app.lines.catalogue import bundled_lines
from dmi_app.storage.files import make_folder, user_folder, write_atomically
from dmi_app.training.attempt import Attempt
from dmi_app.training.logbook import Kind, Note
from dmi_app.words import _, sentence_language

_LONGEST_NAME = 40
_BEFORE_COLLISION_M = 25


def debrief(controller: Controller) -> str:
    """Returns where it is, in words for the user; nothing if it could not be saved."""
    from dmi_app.desk.report_pictures import cab_picture, view_picture
    from dmi_app.training.debriefing.page import Setting, debrief_page

    controller.pause()
    ledger, subject = Attempts.of(controller).ledger, controller.subject
    if ledger is None or not controller.paused:
        return ""
    attempt = ledger.attempt
    setting = Setting(
        ledger,
        lambda note: view_picture(note.track, _seen_from_m(note), note.facing),
        _command(subject.path, attempt),
        subject.features,
    )
    try:
        path = make_folder(user_folder() / "debriefs") / _file_name(attempt)
        picture = partial(cab_picture, soft_keys=controller.has_soft_keys)
        write_atomically(path, debrief_page(ledger.drive, picture, setting, sentence_language(LANGUAGE.code)))
    except InputError as error:
        controller.refused.emit(str(error))
        return ""
    QDesktopServices.openUrl(QUrl.fromLocalFile(path))
    return _("The debrief is saved as $path", path=path)


def _seen_from_m(note: Note) -> float:
    """At the moment of a collision the obstacle fills the window."""
    return note.front_m - note.facing * _BEFORE_COLLISION_M * (note.kind is Kind.COLLISION)


def _file_name(attempt: Attempt) -> str:
    """By the id, the class records find the pages of a person who is to be deleted."""
    lesson = re.sub(r"[^\w.-]+", "-", attempt.lesson)[:_LONGEST_NAME]
    return f"{datetime.fromisoformat(attempt.began):%Y-%m-%d-%H%M%S}-{lesson}-{attempt.id}.html"


def _command(path: Path | None, attempt: Attempt) -> str:
    is_bundled = path in (*(entry.path for entry in lessons()), *bundled_lines().values())
    name = attempt.lesson if is_bundled else f'"{path}"' if os.name == "nt" else shlex.quote(str(path))
    seed = "" if attempt.seed is None else f" --seed {attempt.seed}"
    return f"etcs-dmi open {name}{seed} --baseline {attempt.baseline}"
