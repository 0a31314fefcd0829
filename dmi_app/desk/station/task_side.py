"""The side of the station that says what to do: the first choices, the present task, or the picker."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QAbstractItemView, QScroller, QWidget

from dmi_app.desk.panels.lessons.course import drive_lesson, next_lesson, vary_lesson
from dmi_app.desk.panels.lessons.debrief_file import debrief
from dmi_app.desk.running.attempts import Attempts
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.driver_controls import give
from dmi_app.desk.running.scenario_subject import ScenarioSubject, TraineeSubject
from dmi_app.desk.running.subject import LineSubject
from dmi_app.desk.running.welcome import WelcomeSubject
from dmi_app.desk.station.stand import Station
from dmi_app.desk.station.task.offers import Offer
from dmi_app.desk.station.task.page import TaskPage
from dmi_app.desk.station.welcome_page import WelcomePage
from dmi_app.desk.widgets.boxes import column
from dmi_app.desk.widgets.tile import FINGER, Tile
from dmi_app.desk.widgets.wrapping import wrap_rows
from dmi_app.words import _

if TYPE_CHECKING:
    from dmi_app.desk.panels.scenario.picker import Picker

_BACK_MS = 30_000
_ROW_PADDING = 13  # for a finger


class TaskSide(QObject):
    def __init__(
        self, controller: Controller, station: Station, welcome: WelcomePage, toggle: Callable[[str], None]
    ) -> None:
        """`toggle` shows the panel of that name, or puts it away again."""
        super().__init__(station)
        self._controller, self._station, self._welcome = controller, station, welcome
        self.picker: Picker | None = None
        self._picker_page = QWidget(station.task_side)
        self._picker_page.hide()
        attempts = self._attempts = Attempts.of(controller)
        deeds: dict[Offer, Callable[[], object]] = {
            Offer.START: controller.play,
            Offer.GO_ON: controller.play,
            Offer.BACK: lambda: controller.seek(controller.now_ms - _BACK_MS),
            Offer.RESTART: self._restart,
            Offer.TRY_AGAIN: partial(drive_lesson, controller, TraineeSubject),
            Offer.SHOW_ME: partial(drive_lesson, controller, ScenarioSubject),
            Offer.VARIANT: partial(vary_lesson, controller),
            Offer.GIVE_UP: attempts.give_up,
            Offer.EXAM: self._begin_exam,
            Offer.JUDGE: attempts.judge_drive,
            Offer.END: attempts.end_judging,
            Offer.DRIVE_ON: self._drive_on,
            Offer.NEXT_LESSON: self._next_lesson,
            Offer.DEBRIEF: self._debrief,
            Offer.PROGRESS: partial(toggle, "lesson"),
            Offer.STEPS: partial(toggle, "scenario"),
            Offer.SIGNALS: partial(toggle, "scenario"),
            Offer.PREPARE: self._prepare,
            Offer.CHOOSE: self.choose,
        }
        self.page = TaskPage(controller, attempts, deeds)
        self.page.task_changed.connect(self._ask_for_room)
        controller.reset.connect(self._turn_back)

    def choose(self, group: str = "") -> None:
        """Opens the picker, at the group of that name."""
        if self.picker is None:
            from dmi_app.desk.panels.scenario.picker import Picker

            self.picker, cancel = Picker(), Tile(_("Cancel"))
            column((self.picker, 1), cancel, on=self._picker_page, margins=(12, 12, 12, 12))
            wrap_rows(self.picker.tree, padding=_ROW_PADDING)
            self.picker.tree.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
            self.picker.search.setMinimumHeight(FINGER)
            QScroller.grabGesture(self.picker.tree.viewport())
            self.picker.chosen.connect(self._controller.start)
            self.picker.cancelled.connect(self._turn_back)
            cancel.clicked.connect(self._turn_back)
        self._station.task_side.turn_to(self._picker_page)
        self._ask_for_room()
        self.picker.open_at(group)

    def choose_lesson(self) -> None:
        self.choose("Lessons")

    def _turn_back(self) -> None:
        is_welcome = isinstance(self._controller.subject, WelcomeSubject)
        self._station.task_side.turn_to(self._welcome if is_welcome else self.page)
        self._ask_for_room()
        self._station.focus_cab()

    def _ask_for_room(self) -> None:
        self._station.set_reading(self.page.isHidden() or self.page.has_much_to_read)

    def _restart(self) -> None:
        self._controller.restart()
        self._controller.play()

    def _next_lesson(self) -> None:
        if subject := next_lesson(self._controller.subject):
            self._controller.start(subject)
        else:
            self.choose_lesson()

    def _debrief(self) -> None:
        if saved := debrief(self._controller):
            self._station.notice.tell(saved)

    def _begin_exam(self) -> None:
        self._attempts.is_exam = True

    def _drive_on(self) -> None:
        self._attempts.leave()
        self._controller.play()

    def _prepare(self) -> None:
        if isinstance(subject := self._controller.subject, LineSubject):
            give(self._controller, subject.line.briefing)
            self._controller.play()
