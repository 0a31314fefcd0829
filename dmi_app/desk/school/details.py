"""Below the class table: the attempts of what is selected, and their commonest mistakes."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QAbstractTableModel, Qt
from PySide6.QtWidgets import QAbstractItemView, QPlainTextEdit, QPushButton, QTableView, QWidget

from dmi_app.desk.school.class_table import NO_NAME, TOP, Index, Role, selected_blocks
from dmi_app.desk.school.marks import SIGNS
from dmi_app.desk.widgets.boxes import column, row, split
from dmi_app.desk.widgets.plain_text import clock_text, plain_label, plain_tooltip
from dmi_app.qt_overrides import guard_overrides
from dmi_app.training.attempt import Attempt
from dmi_app.training.records.record import timestamp
from dmi_app.training.records.summary import (
    OUTCOME_WORDS,
    CommonMistake,
    began_at,
    commonest_mistakes,
    rule_of,
)
from dmi_app.words import km

_Row = TypeVar("_Row")
_ROWS_MEASURED, _WIDEST_LINES = 20, 15


def _aids(attempt: Attempt) -> str:
    aids = attempt.aids
    used = [f"{name} {number}" for name, number in aids._asdict().items() if number and name != "time_factor"]
    return ", ".join(used + [f"time {aids.time_factor}×"] * (aids.time_factor > 1)) or "none"


_ATTEMPT_COLUMNS: Mapping[str, Callable[[Attempt], object]] = {
    "Began": lambda it: str(began_at(it))[:-3],
    "Trainee": lambda it: it.trainee or NO_NAME,
    "Lesson": lambda it: it.title,
    "Result": lambda it: f"{SIGNS[it.outcome]} {OUTCOME_WORDS[it.outcome]}",
    "Exam": lambda it: "yes" if it.is_exam else "no",
    "Seed": lambda it: "" if it.seed is None else it.seed,
    "Baseline": lambda it: it.baseline,
    "Mistakes": lambda it: len(it.mistakes),
    "Aids": _aids,
}
_MISTAKE_COLUMNS: Mapping[str, Callable[[CommonMistake], object]] = {
    "Attempts": lambda it: it.attempts,
    "Trainees": lambda it: it.trainees,
    "Rule": lambda it: it.rule.name,
}


@guard_overrides
class _Rows(QAbstractTableModel, Generic[_Row]):
    def __init__(self, columns: Mapping[str, Callable[[_Row], object]]) -> None:
        super().__init__()
        self._titles, self._cells = list(columns), list(columns.values())
        self.rows: Sequence[_Row] = ()

    def set_rows(self, rows: Sequence[_Row]) -> None:
        self.beginResetModel()
        self.rows = rows
        self.endResetModel()

    def rowCount(self, parent: Index = TOP) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = TOP) -> int:
        return 0 if parent.isValid() else len(self._titles)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role not in (Role.DisplayRole, Role.ToolTipRole):
            return None
        text = str(self._cells[index.column()](self.rows[index.row()]))
        return text if role == Role.DisplayRole else plain_tooltip(text)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        is_title = role == Role.DisplayRole and orientation is Qt.Orientation.Horizontal
        return self._titles[section] if is_title else None


class Details(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.attempts, self.mistakes = _Rows(_ATTEMPT_COLUMNS), _Rows(_MISTAKE_COLUMNS)
        self.attempt_list = _list(self.attempts, "Attempts")
        self.mistake_list = _list(self.mistakes, "Commonest mistakes")
        self.mistake_list.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.caption = plain_label(narrow=True)
        self.whole_class = QPushButton("Whole class")
        self.open, self.rename = QPushButton("Open the recording"), QPushButton("Give to a name…")
        self.story = QPlainTextEdit(readOnly=True, placeholderText="Select an attempt to read its mistakes.")
        self.story.setAccessibleName("The selected attempt")
        left, right = QWidget(), QWidget()
        top = row((self.caption, 1), self.whole_class, self.rename, self.open)
        column(top, (self.attempt_list, 5), (self.story, 2), on=left)
        title = plain_label("Commonest mistakes in these attempts")
        title.setMinimumHeight(self.open.sizeHint().height())
        column(title, (self.mistake_list, 1), on=right)
        column(split(left, right, (2000, 1000)), on=self)
        self.story.setMinimumHeight(1)
        self.attempt_list.selectionModel().selectionChanged.connect(self._follow_selection)

    def show_attempts(self, caption: str, attempts: Sequence[Attempt]) -> None:
        newest_first = sorted(attempts, key=timestamp)[::-1]
        self.caption.setText(f"{caption}. Attempts: {len(attempts)}")
        self.attempts.set_rows(newest_first)
        self.mistakes.set_rows(commonest_mistakes(attempts))
        line = self.fontMetrics().height()
        for view in (self.attempt_list, self.mistake_list):
            view.verticalHeader().setDefaultSectionSize(round(line * 1.6))
            for at in range(view.model().columnCount() - 1):
                view.resizeColumnToContents(at)
                view.setColumnWidth(at, min(view.columnWidth(at) + line, line * _WIDEST_LINES))
        self._follow_selection()

    def selected(self) -> list[Attempt]:
        blocks = selected_blocks(self.attempt_list)
        return [it for block in blocks for it in self.attempts.rows[block.top() : block.bottom() + 1]]

    def _follow_selection(self) -> None:
        selected = self.selected()
        self.open.setEnabled(len(selected) == 1)
        self.rename.setEnabled(bool(selected))
        self.story.setPlainText(_story(selected[0]) if len(selected) == 1 else "")


def _list(model: QAbstractTableModel, name: str) -> QTableView:
    view = QTableView(showGrid=False, wordWrap=False)
    view.setTabKeyNavigation(False)
    view.setAccessibleName(name)
    view.setModel(model)
    view.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
    view.verticalHeader().hide()
    header = view.horizontalHeader()
    header.setResizeContentsPrecision(_ROWS_MEASURED)
    header.setStretchLastSection(True)
    header.setHighlightSections(False)
    header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
    return view


def _story(attempt: Attempt) -> str:
    lines = [
        f"{_time(it.time_s)}, {km(it.location_m)}. {rule_of(it.rule).name}. {it.text}"
        + " (taken back by a rewind)" * it.is_taken_back
        for it in attempt.mistakes
    ]
    facts = (
        f"Tasks done: {attempt.tasks_done} of {attempt.tasks}, in {_time(attempt.duration_s)}. "
        f"Aids: {_aids(attempt)}. {attempt.lesson}, etcs-dmi {attempt.version}."
    )
    return "\n".join((*(lines or ["No mistakes."]), facts))


def _time(seconds: float) -> str:
    return clock_text(round(seconds) * 1000).removesuffix(".0")
