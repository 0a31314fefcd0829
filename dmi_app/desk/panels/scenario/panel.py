"""What is loaded, and the way to choose something else."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton, QStackedLayout, QVBoxLayout, QWidget

from dmi_app.desk.panels.following import FollowingPanel
from dmi_app.desk.panels.scenario.line_page import LinePage
from dmi_app.desk.panels.scenario.picker import Picker
from dmi_app.desk.panels.scenario.scenario_page import ScenarioPage
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.drive_on import drive_on
from dmi_app.desk.running.recording_subject import RecordedSubject
from dmi_app.desk.running.subject import LineSubject
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import column, row
from dmi_app.desk.widgets.commands import tool_button
from dmi_app.desk.widgets.language import keep_translated
from dmi_app.desk.widgets.plain_text import bold_font, plain_label, plain_tooltip
from dmi_app.words import _, sentence

_LONGEST_TITLE = 120
_LONGEST_SUMMARY = 240


class ScenarioPanel(FollowingPanel):
    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.title, self.summary = plain_label(narrow=True), plain_label(colour=theme.MUTED, narrow=True)
        self.title.setFont(bold_font(self.title))
        self.choose = tool_button(_("Choose…"), _("Another scenario, or a free drive"), checkable=True)
        self.picker = Picker()
        self.scenario_page, self.line_page = ScenarioPage(controller), LinePage(controller)
        self.drive_on = QPushButton()
        keep_translated(self.drive_on.setText, _("Drive on from this moment"))
        self._plain_page = QWidget(self)  # without a parent it would flash up as a window
        QVBoxLayout(self._plain_page).addWidget(self.drive_on, 0, Qt.AlignmentFlag.AlignTop)
        self._pages = QStackedLayout()
        for page in (self._plain_page, self.scenario_page, self.line_page, self.picker):
            self._pages.addWidget(page)
        heading = row((self.title, 1))
        heading.addWidget(self.choose, 0, Qt.AlignmentFlag.AlignTop)
        column(heading, self.summary, (self._pages, 1), on=self, margins=(6, 6, 6, 4))
        self.choose.toggled.connect(self._turn_page)
        self.picker.chosen.connect(controller.start)
        self.picker.cancelled.connect(self.choose.toggle)
        self.drive_on.clicked.connect(self._drive_on)

    def start_again(self) -> None:
        subject = self.controller.subject
        for label, text, longest in (
            (self.title, subject.title, _LONGEST_TITLE),
            (self.summary, subject.summary, _LONGEST_SUMMARY),
        ):
            keep_translated(label.setText, sentence(text), partial(_beginning, longest))
            keep_translated(label.setToolTip, sentence(text), partial(_whole_if_cut, longest))
        self.drive_on.setVisible(isinstance(subject, RecordedSubject) and subject.is_free_drive)
        self.choose.setChecked(False)
        self._turn_page()

    def _turn_page(self) -> None:
        choosing = self.choose.isChecked()
        self.summary.setVisible(bool(self.summary.text()) and not choosing)
        if choosing:
            self._pages.setCurrentWidget(self.picker)
        elif self.controller.run:
            self._pages.setCurrentWidget(self.scenario_page)
        elif isinstance(self.controller.subject, LineSubject):
            self._pages.setCurrentWidget(self.line_page)
        else:
            self._pages.setCurrentWidget(self._plain_page)

    def _drive_on(self) -> None:
        if isinstance(subject := self.controller.subject, RecordedSubject):
            drive_on(self.controller, subject.footage)


def _beginning(longest: int, text: str) -> str:
    words = " ".join(text.split())
    return words if len(words) <= longest else f"{words[:longest]}…"


def _whole_if_cut(longest: int, text: str) -> str:
    words = " ".join(text.split())
    return plain_tooltip(words if len(words) > longest else "")
