"""Saves each attempt under the name of who is driving, and opens the pages that show the records."""

import contextlib
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QTimer

from dmi_app.catalogue.loading import Entry
from dmi_app.desk.panels.lessons.course import lesson_subject
from dmi_app.desk.running.attempts import Attempts
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.recording_subject import RecordedSubject
from dmi_app.desk.school.clerk import Clerk
from dmi_app.desk.shell.home import Home
from dmi_app.desk.shell.main_window import Window
from dmi_app.desk.shell.open_and_save import Documents, subject_in
from dmi_app.desk.widgets.commands import command
from dmi_app.desk.widgets.notice import About
from dmi_app.errors import InputError
from dmi_app.storage.settings import load_settings, save_settings
from dmi_app.training.attempt import Attempt
from dmi_app.training.records.names import person, tidy_name
from dmi_app.training.records.record import new_record
from dmi_app.words import _

if TYPE_CHECKING:
    from dmi_app.desk.school.class_window import ClassWindow
    from dmi_app.desk.school.name_page import NamePage
    from dmi_app.desk.school.progress_page import ProgressPage


class School(QObject):
    def __init__(
        self, window: Window, controller: Controller, attempts: Attempts, documents: Documents, home: Home
    ) -> None:
        super().__init__(window)
        self._window, self._controller, self._attempts = window, controller, attempts
        self._documents, self._home = documents, home
        self.clerk = Clerk(self)
        self.name_page: NamePage | None = None
        self.progress_page: ProgressPage | None = None
        self.class_window: ClassWindow | None = None
        self._made: dict[str, Path | None] = {}  # the live recording of each attempt in this window
        self._nameless: set[str] = set()  # those of them that have not been offered to a name
        self._show_trainee(tidy_name(window.welcome.trainee))
        self._menu_item = command(window.menus["Run"], _("Class r&ecords…"), self.show_class, "Ctrl+E")
        window.welcome.who.clicked.connect(self.choose_name)
        window.welcome.progress.clicked.connect(self.show_progress)
        window.welcome.records.clicked.connect(self.show_class)
        attempts.changed.connect(self._save)
        attempts.shown_changed.connect(self._follow_exam)
        self.clerk.set_aside.connect(lambda text: window.notice.warn(text, about=About.FILE))
        self.clerk.unsaved.connect(self._tell_unsaved)
        self.clerk.caught_up.connect(self._tell_caught_up)
        QTimer.singleShot(0, self, self._recover)

    def close(self) -> None:
        """After the last attempt has been left."""
        if self.class_window:
            self.class_window.hide()
        self.clerk.finish()

    def choose_name(self) -> None:
        from dmi_app.desk.school.name_page import NamePage

        if self.name_page is None:
            self.name_page = NamePage()
            self.name_page.chosen.connect(self.set_trainee)
            self.name_page.cancelled.connect(self._turn_back)
        self._window.station.task_side.turn_to(self.name_page)
        self.name_page.begin(self._attempts.trainee)
        self.clerk.ask(self.clerk.store.attempts, self.name_page.offer, self._warn)

    def set_trainee(self, name: str) -> None:
        """It is remembered at once, so that no window that closes later puts an old name back."""
        self._show_trainee(name)
        self._turn_back()
        with contextlib.suppress(InputError):  # it then holds until the window closes
            save_settings({"trainee": name})
        if name and self._nameless:
            ids, self._nameless = self._nameless, set()
            text = _("Attempts just made without a name: $number. Are they yours?", number=len(ids))
            self._window.notice.tell(text, _("They are mine"), lambda: self._give(ids, name))

    def show_progress(self) -> None:
        from dmi_app.desk.school.progress_page import ProgressPage

        if self.progress_page is None:
            self.progress_page = ProgressPage()
            self.progress_page.chosen.connect(self._start)
            self.progress_page.cancelled.connect(self._turn_back)
        page = self.progress_page

        def show_course_alone(cause: str) -> None:
            self._warn(cause)
            page.show_attempts([])

        self._window.station.task_side.turn_to(page)
        page.begin(self._attempts.trainee)
        self.clerk.ask(self.clerk.store.attempts, page.show_attempts, show_course_alone)

    def show_class(self) -> None:
        from dmi_app.desk.school.class_window import ClassWindow

        if self._is_in_exam():
            return
        if self.class_window is None:
            self.class_window = ClassWindow(self._window, self.clerk)
            self.class_window.recording_chosen.connect(self._open_recording)
            self.class_window.about_to_delete.connect(self._forget)
        self._controller.pause()
        self.class_window.present()

    def _save(self, attempt: Attempt) -> None:
        if not self._controller.records:
            return
        if attempt.id not in self._made and not attempt.trainee:
            self._nameless.add(attempt.id)
        live = self._made.setdefault(attempt.id, self._attempts.recording)
        self.clerk.save(new_record(attempt, live.name if live else ""))

    def _recover(self) -> None:
        if self._controller.records and self._window.isVisible() and not self.clerk.store.is_unused():
            self.clerk.ask(self.clerk.store.recover, lambda _done: None, self._warn)

    def _give(self, ids: set[str], name: str) -> None:
        store = self.clerk.store
        self.clerk.ask(lambda: store.give_name(ids, name), lambda _done: None, self._warn)

    def _forget(self, name: str, ids: set[str]) -> None:
        """Lets go of all that the window holds of a person, so that the files can be deleted."""
        files = {self.clerk.store.files.recording(it) for it in ids}
        files |= {live for key, live in self._made.items() if key in ids and live}
        self._documents.recent = [it for it in self._documents.recent if Path(it) not in files]
        self._nameless -= ids
        is_driving = bool(name) and person(name) == person(self._attempts.trainee)
        if is_driving:
            self._show_trainee("")
        pages = (self.name_page, self.progress_page)
        controller = self._controller
        is_shown = controller.recording_path in files or isinstance(controller.subject, RecordedSubject)
        if is_driving or is_shown or any(page and page.isVisible() for page in pages):
            self._home.show()
        self._window.welcome.show_recent(self._documents.recent)
        stored = load_settings({"trainee": "", "recent_files": []})
        kept = {
            "trainee": "" if person(stored["trainee"]) == person(name) else stored["trainee"],
            "recent_files": [it for it in stored["recent_files"] if Path(str(it)) not in files],
        }
        if kept != stored:
            try:
                save_settings(kept)
            except InputError as error:
                self._warn(str(error))

    def _is_in_exam(self) -> bool:
        return self._attempts.is_exam and self._attempts.is_under_way

    def _follow_exam(self) -> None:
        self._menu_item.setEnabled(not self._is_in_exam())
        if self.class_window and self._is_in_exam():
            self.class_window.hide()

    def _show_trainee(self, name: str) -> None:
        self._attempts.trainee = name
        self._window.welcome.show_trainee(name)

    def _turn_back(self) -> None:
        self._window.show_choices()
        self._window.station.focus_cab()

    def _start(self, entry: Entry) -> None:
        self._controller.start(lesson_subject(entry))

    def _open_recording(self, path: Path) -> None:
        """Not among the recent files, which the next trainee sees."""
        try:
            self._documents.show(subject_in(path))
        except InputError as error:
            self._warn(str(error))

    def _warn(self, text: str) -> None:
        self._window.notice.warn(text, about=About.SAVING)

    def _tell_unsaved(self, cause: str) -> None:
        self._warn(
            _("Your attempt is not in the class records yet, and will be tried again. $cause", cause=cause)
        )

    def _tell_caught_up(self) -> None:
        self._window.notice.tell(_("Your attempt is now in the class records."), about=About.SAVING)
