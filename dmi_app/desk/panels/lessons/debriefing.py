"""Keeps a lesson's debrief in the user's folder."""

import re
from datetime import datetime
from pathlib import Path

from dmi_app.desk.report_pictures import cab_picture
from dmi_app.storage.files import make_folder, user_folder, write_atomically
from dmi_app.training.debrief import debrief_page
from dmi_app.training.lesson_runs import LessonRun

_LONGEST_NAME = 40


def save_debrief(run: LessonRun) -> Path:
    name = re.sub(r"[^\w.-]+", "-", run.result().id)[:_LONGEST_NAME]
    path = make_folder(user_folder() / "debriefs") / f"{datetime.now():%Y-%m-%d-%H%M%S}-{name}.html"
    write_atomically(path, debrief_page(run, cab_picture))
    return path
