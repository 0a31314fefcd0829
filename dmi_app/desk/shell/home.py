"""The first page and its choices."""

from PySide6.QtCore import QObject

from dmi_app.catalogue.course import lessons
from dmi_app.desk.running.baseline_choice import BaselineChoice
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.welcome import WelcomeSubject, drive_freely
from dmi_app.desk.shell.main_window import Window
from dmi_app.desk.shell.open_and_save import Documents, subject_named
from dmi_app.desk.station.task_side import TaskSide

FIRST_TEST_CASE = "5180500.3"


class Home(QObject):
    def __init__(self, window: Window, controller: Controller, documents: Documents, side: TaskSide) -> None:
        super().__init__(window)
        self._page, self._controller, self._documents = window.welcome, controller, documents
        self._subject: WelcomeSubject | None = None
        self._page.learn.clicked.connect(lambda: self._play(lessons()[0].id))
        self._page.test_case.clicked.connect(lambda: self._play(FIRST_TEST_CASE))
        self._page.drive.clicked.connect(self._drive)
        self._page.choose.clicked.connect(lambda: side.choose())
        self._page.open.clicked.connect(documents.choose_file)
        self._page.file_chosen.connect(documents.open)
        BaselineChoice.of(controller).offer_in(self._page.baseline)
        controller.about_to_drive.connect(self._drive)

    def show(self) -> None:
        self._subject = self._subject or WelcomeSubject()
        self._page.show_recent(self._documents.recent)
        self._controller.load(self._subject)
        self._controller.set_speed(1)

    def _play(self, name: str) -> None:
        self._controller.load(subject_named(name, "L2", "FS"))
        self._controller.play()

    def _drive(self) -> None:
        """Also for whoever takes the lever, or presses Play, instead of choosing."""
        if isinstance(subject := self._controller.subject, WelcomeSubject):
            drive_freely(self._controller, subject)
