"""Brings the window to life, once its first frame is on the screen."""

import importlib
import time
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QObject
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QWidget

from dmi_app.catalogue.loading import entries
from dmi_app.desk.running.cab_link import CabLink
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.live_recording import take_interrupted
from dmi_app.desk.running.scenario_subject import TraineeSubject
from dmi_app.desk.running.subject import LineSubject
from dmi_app.desk.shell import menus
from dmi_app.desk.shell.drive_menu import DriveMenu
from dmi_app.desk.shell.help_dialogs import fill_help_menu, show_error_details
from dmi_app.desk.shell.loading import chart_libraries, in_turns
from dmi_app.desk.shell.main_window import NAME, Window
from dmi_app.desk.shell.open_and_save import Documents
from dmi_app.desk.shell.panel_table import PanelEntry
from dmi_app.desk.shell.preferences import Preferences
from dmi_app.desk.shell.run_toolbar import Transport
from dmi_app.paths import RESOURCES

if TYPE_CHECKING:
    from dmi_app.desk.run_all.dialog import RunAllDialog

FIRST_SCENARIO = "5180500.3"


class Desk(QObject):
    def __init__(
        self, window: Window, settings: Mapping[str, Any], clock: Callable[[], float] = time.monotonic
    ) -> None:
        super().__init__(window)
        self.window = window
        controller = self.controller = Controller(self, clock)
        CabLink(controller, window.cab)
        self.documents = Documents(window, controller, settings["recent_files"])
        self.transport = Transport(window, controller)
        menus.fill_file_menu(window, self.documents)
        self.run_all: RunAllDialog | None = None
        menus.fill_run_menu(window, self._run_all)
        menus.fill_view_menu(window)
        self.preferences = Preferences(window.menus["View"], window.cab, controller, settings)
        self.drive_menu = DriveMenu(window, controller, settings, self.preferences.sound)
        fill_help_menu(window)
        window.setWindowIcon(QIcon(str(RESOURCES / "icon.svg")))
        controller.reset.connect(self._present)
        controller.refused.connect(window.notice.warn)
        self._warning = ""
        controller.warned.connect(self._tell_warning)
        controller.failed.connect(self._tell_failure)
        window.closing.connect(controller.close)

    def fill_docks(self) -> None:
        self.window.docks.fill_with(self._build)

    def fill_docks_gradually(self) -> None:
        """The desk answers at once. What is slow to load follows from the event loop."""
        for dock in self.window.docks.by_name.values():
            if not dock.entry.needs_chart_libraries:
                dock.fill_with(self._build)
        in_turns(self, [*chart_libraries(), self.fill_docks])

    def offer_interrupted_run(self) -> None:
        if path := take_interrupted():
            text = "The last run ended unexpectedly. It was recorded up to its last second."
            self.window.notice.tell(text, "Open it", lambda: self.documents.open(path))

    def remembered(self) -> dict[str, Any]:
        chosen = self.preferences.remembered() | self.drive_menu.remembered()
        return {**self.window.remembered(), **chosen, "recent_files": self.documents.recent}

    def _run_all(self) -> None:
        from dmi_app.desk.run_all.dialog import RunAllDialog

        self.run_all = self.run_all or RunAllDialog(self.window, self.controller, entries())
        self.run_all.present()

    def _build(self, entry: PanelEntry) -> QWidget:
        module = importlib.import_module(f"{__package__}.panels.{entry.module}")
        panel: QWidget = getattr(module, entry.widget)(self.controller)
        return panel

    def _present(self) -> None:
        subject = self.controller.subject
        title = " ".join(subject.title.split()).replace("[*]", "[*][*]")  # Qt's mark for unsaved changes
        self.window.setWindowTitle(f"{title} – {NAME}")
        if isinstance(subject, LineSubject | TraineeSubject):
            self.window.docks.reveal("driving")
        if isinstance(subject, TraineeSubject):
            self.window.docks.reveal("lesson")
        self.window.cab.setFocus()

    def _tell_warning(self, text: str) -> None:
        """One about a recording goes when the recording does."""
        notice = self.window.notice
        if text:
            notice.warn(text)
        elif self._warning and notice.label.text() == self._warning:
            notice.hide()
        self._warning = text

    def _tell_failure(self, details: str) -> None:
        self.window.stage.bring_back()
        path = self.controller.recording_path
        saved = f" It is saved as {path}" if path else ""
        text = f"An internal error has stopped the run; you can go back in time, or restart.{saved}"
        self.window.notice.warn(text, "Details", lambda: show_error_details(self.window, details))
