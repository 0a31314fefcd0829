"""Hands runs and reports to worker processes, and collects what comes back."""

import os
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from dmi_app.catalogue.loading import Entry
from dmi_app.desk.report_pictures import write_report
from dmi_app.desk.run_all.worker import new_pool, play_entry
from dmi_app.scenario.reading.scenario_file import Combination
from dmi_app.scenario.reports import write_junit
from dmi_app.scenario.results import RunResult, StepResult, Verdict
from obu_core.terms import BaselineName

_POLL_MS = 100
_MOST_WORKERS = 16


class Cell(NamedTuple):
    entry: Entry
    combination: Combination


class Batch(QObject):
    progressed = Signal()

    def __init__(self, entries: Sequence[Entry], parent: QObject) -> None:
        super().__init__(parent)
        cells = [Cell(entry, combination) for entry in entries for combination in entry.combinations]
        sizes = Counter(cell.entry.group for cell in cells)
        self.cells = sorted(cells, key=lambda cell: -sizes[cell.entry.group])  # the largest group first
        self.results: dict[Cell, RunResult] = {}
        self.for_lessons = BaselineName.V3_4_0
        self._pool: ProcessPoolExecutor | None = None
        self._waiting: dict[Cell, Future[RunResult]] = {}
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._collect)

    @property
    def running(self) -> bool:
        return self._pool is not None

    def start(self, for_lessons: BaselineName) -> None:
        self.cancel()
        self.results, self.for_lessons = {}, for_lessons
        pool = self._pool = new_pool(min(os.cpu_count() or 1, _MOST_WORKERS))
        QTimer.singleShot(_POLL_MS, self, lambda: self._hand_out(pool))  # the window is painted first
        self.progressed.emit()

    def cancel(self) -> None:
        """What has a verdict keeps it."""
        if self._pool:
            for future in self._waiting.values():
                future.cancel()  # `shutdown` would not do it for a pool that is dropped at once
            self._pool.shutdown(wait=False)
            self._pool, self._waiting = None, {}
            self._timer.stop()
            self.progressed.emit()

    def results_in_order(self) -> list[RunResult]:
        return [self.results[cell] for cell in self.cells if cell in self.results]

    def _hand_out(self, pool: ProcessPoolExecutor) -> None:
        if pool is self._pool:
            self._waiting = {cell: pool.submit(play_entry, *cell, self.for_lessons) for cell in self.cells}
            self._timer.start()

    def _collect(self) -> None:
        done = [cell for cell, future in self._waiting.items() if future.done()]
        for cell in done:
            future = self._waiting.pop(cell)
            error = future.exception()
            self.results[cell] = _broken_off(cell, error) if error else future.result()
        if not self._waiting:
            self.cancel()
        elif done:
            self.progressed.emit()


def _broken_off(cell: Cell, error: BaseException) -> RunResult:
    step = StepResult(None, "The run could not be played.", Verdict.FAIL, 0.0, str(error) or repr(error))
    return RunResult(cell.entry.id, cell.entry.title, "", (), *cell.combination, 0.0, (step,))


class ReportWriter(QObject):
    written = Signal(Path)
    failed = Signal(str)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._writing: tuple[Path, Future[None]] | None = None
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._collect)

    @property
    def busy(self) -> bool:
        return self._writing is not None

    def write(self, results: Sequence[RunResult], path: Path) -> None:
        """JUnit if the name ends in .xml, and otherwise the page."""
        pool = new_pool(1)
        writer = write_junit if path.suffix.lower() == ".xml" else write_report
        self._writing = path, pool.submit(writer, results, path)
        pool.shutdown(wait=False)
        self._timer.start()

    def _collect(self) -> None:
        if self._writing and self._writing[1].done():
            (path, future), self._writing = self._writing, None
            self._timer.stop()
            if error := future.exception():
                self.failed.emit(str(error) or repr(error))
            else:
                self.written.emit(path)
