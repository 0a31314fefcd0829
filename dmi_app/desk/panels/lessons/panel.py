"""The Lesson panel: all tasks and the assessment so far. The present task stands in the station."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox

from dmi_app.catalogue.course import lessons
from dmi_app.desk.panels.following import FollowingPanel
from dmi_app.desk.panels.lessons.course import (
    WHAT_DEBRIEF_DOES,
    WHAT_SHOW_ME_DOES,
    drive_lesson,
    lesson_subject,
)
from dmi_app.desk.panels.lessons.debrief_file import debrief
from dmi_app.desk.panels.lessons.progress import Progress
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.scenario_subject import ScenarioSubject
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import GAP, column, row, scrolling
from dmi_app.desk.widgets.commands import chooser, tool_button
from dmi_app.desk.widgets.language import LANGUAGE, tr
from dmi_app.desk.widgets.plain_text import plain_label
from dmi_app.training.lesson_runs import LessonRun
from dmi_app.words import _

_INVITATION = _(
    "Choose a lesson above. You read a short briefing, drive the train yourself, and get an assessment "
    "and a debrief."
)


class LessonPanel(FollowingPanel):
    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self._entries = lessons()
        self.lessons = chooser(_("Lesson"), _("The bundled lessons"))
        self.lessons.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.lessons.setMaxVisibleItems(len(self._entries))
        self.lessons.addItems([it.id for it in self._entries])
        self.note = plain_label(colour=theme.MUTED, narrow=True)
        self.note.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.progress = Progress()
        self.watch = tool_button(_("Show me"), WHAT_SHOW_ME_DOES)
        self.debrief = tool_button(_("Debrief"), WHAT_DEBRIEF_DOES)
        scroll = scrolling(column(self.note, self.progress, GAP, margins=(0, 0, 4, 0)))
        scroll.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves the keys with the cab
        scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        column(row((self.lessons, 1), self.watch, self.debrief), (scroll, 1), on=self, margins=(6, 6, 6, 4))
        self.lessons.activated.connect(lambda index: controller.start(lesson_subject(self._entries[index])))
        self.watch.clicked.connect(lambda: drive_lesson(controller, ScenarioSubject))
        self.debrief.clicked.connect(self._debrief)
        LANGUAGE.changed.connect(self._jumped)

    @property
    def _run(self) -> LessonRun | None:
        run = self.controller.run
        return run if isinstance(run, LessonRun) else None

    def start_again(self) -> None:
        run, subject = self._run, self.controller.subject
        self.lessons.setPlaceholderText(tr(subject.title if run else _("Choose a lesson")))
        for index, entry in enumerate(self._entries):
            self.lessons.setItemText(index, f"{index + 1}. {tr(entry.title)}")
        paths = [entry.path for entry in self._entries]
        self.lessons.setCurrentIndex(paths.index(subject.path) if subject.path in paths else -1)
        self.note.setText(_INVITATION)
        self.note.setVisible(run is None)
        self.progress.setVisible(run is not None)
        self.watch.setEnabled(run is not None)

    def catch_up(self) -> None:
        run = self._run
        self.debrief.setEnabled(run is not None and self.controller.now_ms > self.controller.start_ms)
        if run:
            self.progress.show_run(run)

    def _debrief(self) -> None:
        if saved := debrief(self.controller):
            self.note.setText(saved)
            self.note.show()
