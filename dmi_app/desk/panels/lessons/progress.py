"""How a lesson stands: its tasks, and beside them the assessment so far."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLabel, QWidget

from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import row
from dmi_app.desk.widgets.plain_text import plain_label, say, set_tooltip
from dmi_app.scenario.results import Verdict
from dmi_app.training.debriefing.wording import finding_line
from dmi_app.training.lesson_runs import LessonRun
from dmi_app.words import _, joined

_Row = tuple[str, str, str, str]  # mark, words, colour, tooltip
_TASK_MARKS = {Verdict.PASS: ("✓", theme.MUTED), Verdict.FAIL: ("✗", theme.BAD)}
_FINDING_MARKS = {True: ("✓", theme.GOOD), False: ("✗", theme.BAD), None: ("·", theme.MUTED)}


class Checklist(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[_Row] = []
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setColumnStretch(1, 1)
        self._grid.setVerticalSpacing(4)
        self._grid.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._labels: list[tuple[QLabel, QLabel]] = []

    def show_rows(self, rows: list[_Row]) -> None:
        if rows == self.rows:
            return
        self.rows = rows
        for number in range(len(self._labels), len(rows)):
            mark, words = plain_label(), plain_label(narrow=True)
            self._grid.addWidget(mark, number, 0, Qt.AlignmentFlag.AlignTop)
            self._grid.addWidget(words, number, 1)
            self._labels.append((mark, words))
        for number, labels in enumerate(self._labels):
            *texts, colour, tooltip = rows[number] if number < len(rows) else ("", "", theme.TEXT, "")
            for label, text in zip(labels, texts, strict=True):
                say(label, text, colour)
                set_tooltip(label, tooltip)
                label.setVisible(bool(text))


class Progress(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.tasks, self.findings = Checklist(), Checklist()
        row((self.tasks, 5), (self.findings, 4), on=self, spacing=14)

    def show_run(self, run: LessonRun) -> None:
        results, tasks = run.results, []
        for number in run.task_numbers:
            result = results[number]
            waiting = ("▸", theme.TEXT) if number == run.current else ("·", theme.MUTED)
            mark, colour = _TASK_MARKS.get(result.verdict, waiting) if result else waiting
            tasks.append((mark, run.steps[number].caption, colour, result.reason if result else ""))
        self.tasks.show_rows(tasks)
        findings: list[_Row] = []
        for finding in run.findings():
            mark, colour = _FINDING_MARKS[finding.met]
            limit = _("Limit: $limit", limit=finding.limit)
            tooltip = joined((limit, *(note.text for note in finding.notes[:3])), "\n")
            findings.append((mark, finding_line(finding), colour, tooltip))
        self.findings.show_rows(findings)
