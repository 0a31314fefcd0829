"""Pictures of the desk, made without a screen and whatever the user's settings are."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QBuffer, QLoggingCategory, QSize
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from dmi_app.cab.render import render_image
from dmi_app.cab.widget import CabWidget
from dmi_app.desk.assembly import Desk
from dmi_app.desk.panels.scenario.step_list import step_numbers
from dmi_app.desk.qt_application import application_without_screen
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.recording_subject import RecordedSubject
from dmi_app.desk.running.scenario_subject import ScenarioSubject
from dmi_app.desk.shell.main_window import DEFAULT_SETTINGS, Window
from dmi_app.errors import InputError
from dmi_app.recordings.footage import Footage
from dmi_app.scenario.reading.scenario_file import Combination, Scenario
from dmi_app.scenario.results import Verdict
from dmi_app.storage.files import write_atomically
from dmi_app.view.widget import SIZE as VIEW_SIZE

SIZE = QSize(1366, 768)
_LAYOUT_ROUNDS = 4  # each lets one more level of widgets find its size


@contextmanager
def staged_desk() -> Iterator[Desk]:
    application_without_screen()
    QLoggingCategory.setFilterRules("default.warning=false")  # that there is no real window to size
    settings = {**DEFAULT_SETTINGS, "sound": False}
    window = Window(settings, CabWidget(), SIZE)
    desk = Desk(window, settings)
    desk.controller.records = False
    try:
        yield desk
    finally:
        window.close()


def play_to_step(
    controller: Controller, scenario: Scenario, combination: Combination, step: int | None
) -> bool:
    """`step` is a number of the step list, or 0 for the start. False if the run has failed."""
    controller.load(ScenarioSubject(scenario, combination))
    if run := controller.run:
        numbers = [0, *step_numbers(run)[1:]]
        wanted = [index for index, number in enumerate(numbers) if step in (None, number)]
        if not wanted:
            known = ", ".join(map(str, sorted({number for number in numbers if number is not None})))
            raise InputError(f"{scenario.id} has no step {step}; its steps are {known}")
        controller.advance(sys.maxsize, lambda: run.finished or all(run.results[index] for index in wanted))
    if controller.failure:
        raise RuntimeError(controller.failure)
    return run is not None and run.verdict is not Verdict.FAIL


def show_recording(controller: Controller, footage: Footage, file: Path, time_ms: int) -> None:
    """At a moment that has been prepared."""
    controller.load(RecordedSubject(footage, file))
    controller.seek(time_ms)
    if controller.failure:
        raise RuntimeError(controller.failure)


def of_cab(desk: Desk) -> QImage:
    return render_image(desk.controller.display, soft_keys=desk.window.cab.soft_keys)


def of_view(desk: Desk) -> QImage:
    return desk.view_link.outlook().image(VIEW_SIZE)


def of_window(desk: Desk) -> QImage:
    desk.window.show()
    desk.fill_docks()
    for _ in range(_LAYOUT_ROUNDS):
        QApplication.processEvents()
    desk.window.cab.settle()
    return desk.window.grab().toImage()


def save(image: QImage, path: Path) -> None:
    buffer = QBuffer()
    kind = path.suffix[1:].upper() if path.suffix.lower() in (".jpg", ".jpeg", ".bmp") else "PNG"
    image.save(buffer, kind)  # type: ignore[call-overload]
    write_atomically(path, bytes(buffer.data().data()))
