"""The "Run all" window: progress, the matrix, and the way to the report."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QDialog, QFileDialog, QHBoxLayout, QProgressBar, QPushButton, QVBoxLayout

from dmi_app.catalogue.loading import Entry, load_bundled
from dmi_app.desk.run_all.background import Batch, Cell, ReportWriter
from dmi_app.desk.run_all.matrix import Matrix
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.scenario_subject import ScenarioSubject
from dmi_app.desk.shell.main_window import Window
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.plain_text import plain_label, tint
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
        self.progress = QProgressBar()
        self.progress.setFormat("%v of %m")
        self.progress.setMaximum(len(self.batch.cells))
        self.status, self.note = plain_label(), plain_label(_KEY, theme.MUTED)
        self.start_or_cancel, self.save = QPushButton(), QPushButton("Save the report…")
        self.open_report, close = QPushButton("Open the report"), QPushButton("Close")
        self.open_report.hide()
        self._report = Path()
        top, bottom, box = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        top.addWidget(self.progress, 1)
        top.addWidget(self.status, 2)
        top.addWidget(self.start_or_cancel)
        bottom.addWidget(self.note, 1)
        for button in (self.open_report, self.save, close):
            bottom.addWidget(button)
        for button in (self.start_or_cancel, self.open_report, self.save, close):
            button.setAutoDefault(False)
        box.addLayout(top)
        box.addWidget(self.matrix, 1)
        box.addLayout(bottom)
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
            self.batch.start()

    def _start_or_cancel(self) -> None:
        (self.batch.cancel if self.batch.running else self.batch.start)()

    def _follow(self) -> None:
        batch = self.batch
        results = batch.results.values()
        failed = sum(result.verdict is Verdict.FAIL for result in results)
        complete = len(results) == len(batch.cells)
        state = "Running" if batch.running else "Finished" if complete else "Cancelled"
        steps = f" Steps: {counts_text(step_counts(results))}." if results else ""
        self.status.setText(f"{state}: {len(results) - failed} runs passed, {failed} failed.{steps}")
        tint(self.status, theme.BAD if failed else theme.GOOD if complete else theme.TEXT)
        self.progress.setValue(len(results))
        self.start_or_cancel.setText("Cancel" if batch.running else "Run again")
        self.save.setEnabled(bool(results) and not batch.running and not self._writer.busy)

    def _open(self, cell: Cell) -> None:
        result = self.batch.results.get(cell)
        failure = result.failure if result else None
        variant = failure.variant if failure else ""
        try:
            self._controller.load(
                ScenarioSubject(load_bundled(cell.entry), cell.combination, variant or None)
            )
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
        dialog = QFileDialog(self, "Save the report", str(Path.home()), ";;".join(_KINDS))
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix("html")
        dialog.selectFile("etcs-report")
        dialog.filterSelected.connect(lambda kind: dialog.setDefaultSuffix(_KINDS[kind]))
        dialog.fileSelected.connect(lambda name: self._write_report(Path(name)))
        dialog.finished.connect(dialog.deleteLater)
        dialog.open()

    def _write_report(self, path: Path) -> None:
        self._writer.write(self.batch.results_in_order(), path)
        self.open_report.hide()
        self._tell(f"Writing {path.name}…", theme.TEXT)

    def _report_written(self, path: Path) -> None:
        self._report = path
        self.open_report.show()
        self._tell(f"Saved {path}", theme.GOOD)

    def _tell(self, text: str, colour: str) -> None:
        self.note.setText(text)
        tint(self.note, colour)
        self._follow()
