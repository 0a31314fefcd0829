"""The table of cases and combinations."""

from PySide6.QtCore import QEvent, QModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QFontMetrics, QKeyEvent
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from dmi_app.desk.run_all.background import Batch, Cell
from dmi_app.desk.running.scenario_subject import heading
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.plain_text import plain_tooltip
from dmi_app.qt_overrides import guard_overrides
from dmi_app.scenario.reports.tally import counts_text, in_matrix_order, step_counts
from dmi_app.scenario.results import RunResult, Verdict

_WAITING = ("·", theme.MUTED, theme.RAISED)
_PASSED = ("✓", theme.GOOD, "#1f4030")
_PASSED_IN_PART = ("✓*", theme.NOTE, "#1f4030")
_FAILED = ("✗", "#ffffff", "#a5343a")
_LONGEST_TITLE = 34


@guard_overrides
class Matrix(QTableWidget):
    chosen = Signal(object)  # a Cell

    def __init__(self, batch: Batch) -> None:
        entries = list(dict.fromkeys(cell.entry for cell in batch.cells))
        columns = in_matrix_order(cell.combination for cell in batch.cells)
        super().__init__(len(entries), len(columns))
        self._batch = batch
        self._items = {cell: QTableWidgetItem() for cell in batch.cells}
        self._cells = {(entries.index(c.entry), columns.index(c.combination)): c for c in batch.cells}
        self._shown: dict[Cell, RunResult | None] = {}
        for place, cell in self._cells.items():
            self._items[cell].setTextAlignment(Qt.AlignmentFlag.AlignCenter)
            self.setItem(*place, self._items[cell])
        self.setHorizontalHeaderLabels([f"{level.replace('LNTC', 'NTC')}\n{mode}" for level, mode in columns])
        for row, entry in enumerate(entries):
            text = heading(entry.id, entry.title)
            label = QTableWidgetItem(text if len(text) <= _LONGEST_TITLE else f"{text[:_LONGEST_TITLE]}…")
            label.setToolTip(plain_tooltip(text))
            self.setVerticalHeaderItem(row, label)
        self._fit()
        self.clicked.connect(self._choose)
        batch.progressed.connect(self._follow)
        self._follow()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._choose(self.currentIndex())
        else:
            super().keyPressEvent(event)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.FontChange:
            self._fit_text()

    def _fit(self) -> None:
        self.setAccessibleName("Cases and combinations")
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setWordWrap(False)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self._fit_text()

    def _fit_text(self) -> None:
        across, down = self.horizontalHeader(), self.verticalHeader()
        small = self.font()
        small.setPointSizeF(small.pointSizeF() * 0.75)
        size = f"font-size: {small.pointSizeF():.1f}pt"  # a font that is set would give way to the sheet
        across.setStyleSheet(f"QHeaderView {{ {size}; }} QHeaderView::section {{ padding: 0; }}")
        across.setMinimumSectionSize(QFontMetrics(small).horizontalAdvance("NTC") + 2)
        across.resizeSections(QHeaderView.ResizeMode.Stretch)
        down.setMinimumSectionSize(self.fontMetrics().height())
        down.setDefaultSectionSize(self.fontMetrics().height() + 5)

    def _follow(self) -> None:
        for cell, item in self._items.items():
            result = self._batch.results.get(cell)
            if cell in self._shown and self._shown[cell] is result:
                continue
            self._shown[cell] = result
            (mark, colour, background), words = _appearance(result)
            item.setText(mark)
            outcome = result.verdict if result else "not run yet"
            item.setData(Qt.ItemDataRole.AccessibleTextRole, f"{cell.entry.id} {cell.combination}: {outcome}")
            item.setForeground(QColor(colour))
            item.setBackground(QColor(background))
            item.setToolTip(plain_tooltip(f"{cell.entry.id} {cell.combination}\n{words}"))

    def _choose(self, index: QModelIndex) -> None:
        if cell := self._cells.get((index.row(), index.column())):
            self.chosen.emit(cell)


def _appearance(result: RunResult | None) -> tuple[tuple[str, str, str], str]:
    if result is None:
        return _WAITING, "Not run yet"
    counts = step_counts([result])
    words = f"Steps: {counts_text(counts)}"
    if result.verdict is Verdict.FAIL:
        return _FAILED, f"{words}\n{result.failure.reason}" if result.failure else words
    return _PASSED_IN_PART if counts[Verdict.NOT_APPLICABLE] else _PASSED, words
