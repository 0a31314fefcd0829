"""Some of a run's trace entries as a table. Only the rows on the screen are put into words."""

import time
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

from PySide6.QtCore import QAbstractTableModel, QEvent, QModelIndex, QPersistentModelIndex, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QKeyEvent
from PySide6.QtWidgets import QTableView

from dmi_app.desk.panels.following import FollowingPanel
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.widgets.plain_text import plain_tooltip
from dmi_app.qt_overrides import guard_overrides
from dmi_app.world.trace import TraceEntry

AnyIndex = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_SEARCH_S = 0.015  # the longest that a search keeps the window from its events
_BATCH = 100
_time_of = attrgetter("time_ms")


class Line(NamedTuple):
    cells: tuple[str, ...]
    colour: str | None = None


@guard_overrides
class _Model(QAbstractTableModel):
    def __init__(self, titles: Sequence[str], line_of: Callable[[TraceEntry], Line]) -> None:
        super().__init__()
        self.rows: list[TraceEntry] = []
        self.line = lru_cache(maxsize=256)(lambda row: line_of(self.rows[row]))
        self._titles = titles

    def rowCount(self, parent: AnyIndex = _ROOT) -> int:
        return len(self.rows)

    def columnCount(self, parent: AnyIndex = _ROOT) -> int:
        return len(self._titles)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> object:
        is_title = role == Qt.ItemDataRole.DisplayRole and orientation is Qt.Orientation.Horizontal
        return self._titles[section] if is_title else None

    def data(self, index: AnyIndex, role: int = 0) -> object:
        if role == Qt.ItemDataRole.DisplayRole:
            return self.line(index.row()).cells[index.column()]
        if role == Qt.ItemDataRole.ForegroundRole:
            colour = self.line(index.row()).colour
            return QColor(colour) if colour else None
        if role == Qt.ItemDataRole.ToolTipRole:
            return plain_tooltip(self.line(index.row()).cells[index.column()])
        return None

    def extend(self, entries: list[TraceEntry]) -> None:
        self.beginInsertRows(_ROOT, len(self.rows), len(self.rows) + len(entries) - 1)
        self.rows += entries
        self.endInsertRows()

    def empty(self) -> None:
        self.beginResetModel()
        self.rows.clear()
        self.line.cache_clear()
        self.endResetModel()


@guard_overrides
class EntryTable(QTableView):
    """It stays at the newest row until the user scrolls away. Choosing a row selects its moment."""

    current_changed = Signal(object)  # the TraceEntry, or None

    def __init__(
        self,
        controller: Controller,
        name: str,
        columns: Sequence[tuple[str, str]],
        wanted: Callable[[TraceEntry], bool],
        line_of: Callable[[TraceEntry], Line],
    ) -> None:
        """Each column has a title, and a text as wide as it must be."""
        super().__init__(showGrid=False, wordWrap=False)
        self._controller, self._wanted, self._line_of = controller, wanted, line_of
        self._model = _Model([title for title, _ in columns], line_of)
        self._widest = [widest for _, widest in columns]
        self._row_lines, self._row_padding = 1, 4
        self.rows, self.line = self._model.rows, self._model.line
        self.words: list[str] = []  # in lower case; a row must hold them all
        self._searched = 0
        self._last_row = 0  # the furthest that the scroll bar could go before its range changed
        self._is_told = False  # the current row changes because a moment was selected elsewhere
        self._search_on = QTimer(self, singleShot=True, interval=0)
        self._search_on.timeout.connect(self._continue_search)
        self.setAccessibleName(name)
        self.setModel(self._model)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        self._fit_text()
        self.selectionModel().selectionChanged.connect(self._row_chosen)
        self.verticalScrollBar().rangeChanged.connect(self._stay_at_end)
        self.clicked.connect(self._row_chosen)

    def set_row_height(self, lines: int, padding: int) -> None:
        self._row_lines, self._row_padding = lines, padding
        self._fit_text()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.FontChange:
            self._fit_text()

    def _fit_text(self) -> None:
        metrics = self.fontMetrics()
        self.verticalHeader().setDefaultSectionSize(self._row_lines * metrics.height() + self._row_padding)
        for column, widest in enumerate(self._widest[:-1]):  # the last one takes the rest
            self.setColumnWidth(column, metrics.horizontalAdvance(widest) + 12)

    def admits(self, entry: TraceEntry) -> bool:
        if not self._wanted(entry):
            return False
        text = " ".join(self._line_of(entry).cells).casefold() if self.words else ""
        return all(word in text for word in self.words)

    def start_again(self) -> None:
        self._searched = 0
        self._model.empty()
        self._last_row = self.verticalScrollBar().value()
        self.current_changed.emit(None)

    def catch_up(self) -> None:
        entries = self._controller.entries
        found: list[TraceEntry] = []
        until_s = time.perf_counter() + _SEARCH_S
        while self._searched < len(entries) and time.perf_counter() < until_s:
            batch = entries[self._searched : self._searched + _BATCH]
            found += filter(self.admits, batch)
            self._searched += len(batch)
        if self._searched < len(entries):
            self._search_on.start()
        if found:
            self._model.extend(found)

    def show_moment(self, time_ms: int | None) -> None:
        """The first row of that moment, or else the last one before it."""
        chosen, rows = self._chosen(), self.rows
        QTimer.singleShot(0, self, self._reveal_chosen)  # once the details beside it have taken their room
        if chosen and chosen.time_ms == time_ms:
            return
        row = -1
        if time_ms is not None:
            row = min(bisect_left(rows, time_ms, key=_time_of), bisect_right(rows, time_ms, key=_time_of) - 1)
        self._is_told = True
        self.updateGeometries()
        self.setCurrentIndex(self._model.index(row, 0))
        self._is_told = False

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._controller.select(None)
        else:
            super().keyPressEvent(event)

    def _reveal_chosen(self) -> None:
        if self._chosen():
            self.scrollTo(self.currentIndex())

    def _stay_at_end(self, _first: int, last: int) -> None:
        bar = self.verticalScrollBar()
        if bar.value() >= self._last_row:
            bar.setValue(last)
        self._last_row = last

    def _continue_search(self) -> None:
        if self.isVisible():
            self.catch_up()
            if not self._search_on.isActive():
                self.show_moment(self._controller.selected_ms)

    def _row_chosen(self) -> None:
        entry = self._chosen()
        self.current_changed.emit(entry)
        if entry and not self._is_told:
            self._controller.select(entry.time_ms)

    def _chosen(self) -> TraceEntry | None:
        selection = self.selectionModel().selection()
        return None if selection.isEmpty() else self.rows[selection.first().top()]


class TablePanel(FollowingPanel):
    """A panel that is built round one EntryTable."""

    table: EntryTable

    def start_again(self) -> None:
        self.table.start_again()

    def catch_up(self) -> None:
        self.table.catch_up()

    def show_moment(self, time_ms: int | None) -> None:
        self.table.show_moment(time_ms)

    def filter_again(self) -> None:
        self.start_again()
        self.catch_up()
