"""Brings the window to life, once its first frame is on the screen."""

import importlib
import time
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QObject
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QWidget

from dmi_app.catalogue.loading import entries
from dmi_app.desk.links.cab_link import CabLink
from dmi_app.desk.links.view_link import ViewLink
from dmi_app.desk.phone.link import PhoneLink
from dmi_app.desk.running.attempts import Attempts
from dmi_app.desk.running.baseline_choice import BaselineChoice
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.driver_controls import AUTOMATIC
from dmi_app.desk.running.live_recording import take_interrupted
from dmi_app.desk.running.subject import LineSubject
from dmi_app.desk.school.school import School
from dmi_app.desk.shell import menus
from dmi_app.desk.shell.docking.panel_table import PanelEntry
from dmi_app.desk.shell.drive_menu import DriveMenu
from dmi_app.desk.shell.exam_mode import ExamMode
from dmi_app.desk.shell.full_screen import FullScreen
from dmi_app.desk.shell.help_dialogs import fill_help_menu
from dmi_app.desk.shell.home import Home
from dmi_app.desk.shell.loading import chart_libraries, in_turns
from dmi_app.desk.shell.main_window import NAME, Window
from dmi_app.desk.shell.notices import Notices
from dmi_app.desk.shell.open_and_save import Documents
from dmi_app.desk.shell.overlay_switch import OverlaySwitch
from dmi_app.desk.shell.preferences import Preferences
from dmi_app.desk.shell.run_toolbar import Transport
from dmi_app.desk.station.controls import Controls
from dmi_app.desk.station.dark_cab import DarkCab
from dmi_app.desk.station.fault_bar import FaultBar
from dmi_app.desk.station.monitors import Monitors
from dmi_app.desk.station.side_by_side.switch import SideBySide
from dmi_app.desk.station.task_side import TaskSide
from dmi_app.desk.widgets.commands import KeysAfterClick
from dmi_app.desk.widgets.language import keep_translated
from dmi_app.paths import RESOURCES
from dmi_app.training.lesson_runs import LessonRun
from dmi_app.words import _, sentence

if TYPE_CHECKING:
    from dmi_app.desk.run_all.dialog import RunAllDialog


class Desk(QObject):
    def __init__(
        self, window: Window, settings: Mapping[str, Any], clock: Callable[[], float] = time.monotonic
    ) -> None:
        super().__init__(window)
        self.window = window
        controller = self.controller = Controller(self, clock)
        self.attempts = Attempts(controller)
        self.baseline = BaselineChoice.of(controller)
        self.baseline.restore(settings["baseline"])
        CabLink(controller, window.cab)
        self.view_link = ViewLink(controller, window.view)
        Notices(window, controller)
        self.documents = Documents(window, controller, settings["recent_files"])
        self._fill_station()
        self.home = Home(window, controller, self.documents, self.task_side)
        self.full_screen = FullScreen(window, controller, self.home.show)
        ways = {
            "Home": self.home.show,
            "Choose…": self.task_side.choose,
            "Full screen": self.full_screen.toggle,
        }
        self.transport = Transport(window, controller, ways)
        menus.fill_file_menu(window, self.documents, ways)
        self.run_all: RunAllDialog | None = None
        menus.fill_run_menu(window, controller, self.task_side.choose_lesson, self._run_all)
        self.school = School(window, controller, self.attempts, self.documents, self.home)
        self.monitors = Monitors(window.station, controller)
        menus.fill_view_menu(window, self.choose_layout, self.full_screen, self.monitors)
        self.side_by_side = SideBySide(window.menus["View"], window.station.mount, controller)
        self.overlay = OverlaySwitch(window, controller, self.view_link)
        self.preferences = Preferences(window.menus["View"], window.cab, controller, settings)
        self.drive_menu = DriveMenu(window, controller, settings, self.preferences.sound)
        self.phone = PhoneLink(window, controller, self.controls)
        self.exam_mode = ExamMode(window, controller, self.attempts, self._helps())
        fill_help_menu(window)
        window.setWindowIcon(QIcon(str(RESOURCES / "icon.svg")))
        controller.reset.connect(self._present)
        window.closing.connect(self.monitors.bring_back)
        window.closing.connect(controller.close)
        window.closing.connect(self.school.close)

    def choose_layout(self, name: str) -> None:
        self.full_screen.leave()
        self.window.docks.choose(name)
        self.overlay.follow()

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
            text = _("The last run ended unexpectedly. It was recorded up to its last second.")
            self.window.notice.tell(text, _("Open it"), lambda: self.documents.open(path))

    def remembered(self) -> dict[str, Any]:
        chosen = self.preferences.remembered() | self.drive_menu.remembered()
        chosen["baseline"] = str(self.baseline.stored)
        return {**self.full_screen.remembered(), **chosen, "recent_files": self.documents.recent}

    def _fill_station(self) -> None:
        window, controller, station = self.window, self.controller, self.window.station
        self.controls = Controls(controller)
        self.task_side = TaskSide(controller, station, window.welcome, window.docks.toggle)
        self.dark_cab = DarkCab(controller, station.mount)
        self.fault_bar = FaultBar(controller, station, can_mend=True)

    def _helps(self) -> list[Callable[[bool], None]]:
        automatic = (self.controls.buttons[AUTOMATIC.label], self.drive_menu.items[AUTOMATIC])
        switches = [control.setEnabled for control in (*self.transport.time_controls, *automatic)]
        return [*switches, self.preferences.allow_hover_help, self.side_by_side.item.setEnabled]

    def _run_all(self) -> None:
        from dmi_app.desk.run_all.dialog import RunAllDialog

        self.run_all = self.run_all or RunAllDialog(self.window, self.controller, entries())
        self.run_all.present()

    def _build(self, entry: PanelEntry) -> QWidget:
        module = importlib.import_module(f"{__package__}.panels.{entry.module}")
        panel: QWidget = getattr(module, entry.widget)(self.controller)
        KeysAfterClick(panel, self.window.station.focus_cab)
        return panel

    def _present(self) -> None:
        subject = self.controller.subject
        keep_translated(self.window.setWindowTitle, sentence(subject.title), _window_title)
        if isinstance(self.controller.run, LessonRun) or isinstance(subject, LineSubject):
            self.controller.set_speed(1)


def _window_title(title: str) -> str:
    line = " ".join(title.split()).replace("[*]", "[*][*]")  # Qt's mark for unsaved changes
    return f"{line} – {NAME}"
