"""The "Run all" window: progress, the matrix, and the way to the report."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QDialog, QProgressBar, QPushButton

from dmi_app.catalogue.loading import Entry, load_bundled
from dmi_app.desk.run_all.background import Batch, Cell, ReportWriter
from dmi_app.desk.run_all.matrix import Matrix
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.scenario_subject import ScenarioSubject
from dmi_app.desk.shell.main_window import Window
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import column, row
from dmi_app.desk.widgets.commands import file_dialog
from dmi_app.desk.widgets.plain_text import plain_label, say, tint
from dmi_app.errors import InputError
from dmi_app.scenario.reports.tally import counts_text, step_counts
from dmi_app.scenario.results import Verdict

_KEY = (
    "✓ passed    ✓* passed, with steps that are not applicable    ✗ failed.    Click a cell to open that run."
)
_KINDS = {"Page for a review (*.html)": "html", "JUnit (*.xml)": "xml"}
_SHARE_OF_WINDOW = 0.97


class RunAllDialog(QDialog):
    """Closing it only hides it: the runs go on, and their verdicts are kept."""

    def __init__(self, window: Window, controller: Controller, entries: Sequence[Entry]) -> None:
        super().__init__(window)
        self.setWindowTitle("Run all")
        self._window, self._controller = window, controller
        self.batch, self._writer = Batch(entries, self), ReportWriter(self)
        self.matrix = Matrix(self.batch)
        self.progress = QProgressBar(format="%v of %m", maximum=len(self.batch.cells))
        self.progress.setAccessibleName("Runs done")
        self.status, self.note = plain_label(), plain_label(_KEY, theme.MUTED)
        self.start_or_cancel, self.save = QPushButton("Cancel"), QPushButton("Save the report…")
        self.open_report, close = QPushButton("Open the report"), QPushButton("Close")
        self.open_report.hide()
        self._report = Path()
        for button in (self.start_or_cancel, self.open_report, self.save, close):
            button.setAutoDefault(False)
        top = row((self.progress, 1), (self.status, 2), self.start_or_cancel)
        bottom = row((self.note, 1), self.open_report, self.save, close)
        column(top, (self.matrix, 1), bottom, on=self, margins=(-1, -1, -1, -1))
        self.resize(window.size() * _SHARE_OF_WINDOW)

        self.start_or_cancel.clicked.connect(self._start_or_cancel)
        self.save.clicked.connect(self._choose_report_name)
        self.open_report.clicked.connect(lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(self._report)))
        close.clicked.connect(self.hide)
        self.matrix.chosen.connect(self._open)
        self.batch.progressed.connect(self._follow)
        self._writer.written.connect(self._report_written)
        self._writer.failed.connect(lambda reason: self._tell(reason, theme.BAD))
        window.closing.connect(self.batch.cancel)
        window.closing.connect(self.hide)

    def present(self) -> None:
        self.show()
        self.raise_()
        self.activateWindow()
        if not (self.batch.running or self.batch.results):
            self._start_or_cancel()

    def _start_or_cancel(self) -> None:
        if self.batch.running:
            self.batch.cancel()
        else:
            self.batch.start(self._controller.preferred_baseline)

    def _follow(self) -> None:
        batch = self.batch
        results = batch.results.values()
        failed = sum(result.verdict is Verdict.FAIL for result in results)
        complete = len(results) == len(batch.cells)
        state = "Running" if batch.running else "Finished" if complete else "Cancelled"
        steps = f" Steps: {counts_text(step_counts(results))}." if results else ""
        self.status.setText(f"{state}: {len(results) - failed} runs passed, {failed} failed.{steps}")
        tint(self.status, theme.BAD if failed else theme.GOOD if complete else theme.TEXT)
        self.setWindowTitle(f"Run all, with the lessons in {batch.for_lessons}")
        self.progress.setValue(len(results))
        self.start_or_cancel.setText("Cancel" if batch.running else "Run again")
        self.save.setEnabled(bool(results) and not batch.running and not self._writer.busy)

    def _open(self, cell: Cell) -> None:
        result = self.batch.results.get(cell)
        failure = result.failure if result else None
        variant = (failure.variant or None) if failure else None
        try:
            subject = ScenarioSubject(load_bundled(cell.entry), cell.combination, variant)
            is_lesson = subject.takes_the_users_baseline
            self._controller.load(subject.in_baseline(self.batch.for_lessons) if is_lesson else subject)
        except InputError as error:
            self._tell(str(error), theme.BAD)
            return
        self.hide()
        self._window.docks.reveal("scenario")
        name, notice = f"{cell.entry.id} {cell.combination}", self._window.notice
        if failure:
            notice.warn(f"{name} fails at {failure.time_s:.1f} s: {failure.reason}", "Matrix", self.present)
        else:
            notice.tell(f"{name} is ready to play.", "Matrix", self.present)

    def _choose_report_name(self) -> None:
        dialog = file_dialog(self, "Save the report", Path.home(), ";;".join(_KINDS), self._write, "html")
        dialog.selectFile("etcs-report")
        dialog.filterSelected.connect(lambda kind: dialog.setDefaultSuffix(_KINDS[kind]))
        dialog.open()

    def _write(self, path: Path) -> None:
        self._writer.write(self.batch.results_in_order(), path)
        self.open_report.hide()
        self._tell(f"Writing {path.name}…", theme.TEXT)

    def _report_written(self, path: Path) -> None:
        self._report = path
        self.open_report.show()
        self._tell(f"Saved {path}", theme.GOOD)

    def _tell(self, text: str, colour: str) -> None:
        say(self.note, text, colour)
        self._follow()
