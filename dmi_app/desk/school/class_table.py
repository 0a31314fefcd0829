"""Trainees by lessons. A cell has the sign of the best result, and the number of attempts."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QItemSelectionRange,
    QModelIndex,
    QPersistentModelIndex,
    QRect,
    QSize,
    Qt,
)
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView

from dmi_app.catalogue import course
from dmi_app.desk.school.marks import COLOURS, SIGNS
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.plain_text import plain_tooltip
from dmi_app.qt_overrides import guard_overrides
from dmi_app.training.attempt import Attempt, Outcome
from dmi_app.training.records.names import alphabetical, person
from dmi_app.training.records.summary import OUTCOME_WORDS, Standing, standings

NO_NAME = "(no name)"
KEY = (
    "✓ passed    ✓E passed in an exam    ↺ practised: completed after going back    ✗ failed    "
    "○ given up.    The number counts the attempts."
)
Index = QModelIndex | QPersistentModelIndex
TOP = QModelIndex()
Role = Qt.ItemDataRole
_HEADING_LINES, _COLUMN_LINES, _NAME_LINES = 9.5, 2.3, 18  # in heights of a line of text


@guard_overrides
class ClassModel(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.standings: dict[str, dict[str, Standing]] = {}
        self.trainees: list[str] = []  # those that the search leaves
        self.lessons: list[str] = []
        self.titles: dict[str, str] = {}
        self._sought = ""

    def set_attempts(self, attempts: Sequence[Attempt]) -> None:
        """First comes the course, then users' own lessons and the judged drives."""
        self.beginResetModel()
        self.standings = standings(attempts)
        self.titles = {it.id: str(it.title) for it in course.lessons()}
        own = {it.lesson: it.title for it in attempts if it.lesson not in self.titles}
        self.titles |= sorted(own.items())
        self.lessons = list(self.titles)
        self._list_trainees()
        self.endResetModel()

    def search(self, text: str) -> None:
        self.beginResetModel()
        self._sought = person(text)
        self._list_trainees()
        self.endResetModel()

    def standing(self, row: int, column: int) -> Standing | None:
        return self.standings[self.trainees[row]].get(self.lessons[column])

    def attempts_of(self, trainees: Sequence[str]) -> list[Attempt]:
        return [it for name in trainees for lesson in self.standings[name].values() for it in lesson.attempts]

    def rowCount(self, parent: Index = TOP) -> int:
        return 0 if parent.isValid() else len(self.trainees)

    def columnCount(self, parent: Index = TOP) -> int:
        return 0 if parent.isValid() else len(self.lessons)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        if role not in _ANSWERED or not (standing := self.standing(index.row(), index.column())):
            return None
        best, number = standing.best, len(standing.attempts)
        if role == Role.ForegroundRole:
            return QColor(COLOURS[best])
        if role == Role.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignCenter
        in_exam = any(it.is_exam and it.outcome is Outcome.PASSED for it in standing.attempts)
        if role == Role.DisplayRole:
            return f"{SIGNS[best]}{'E' * in_exam}{number}"
        words = (
            f"{self.trainees[index.row()] or NO_NAME}, {self.titles[self.lessons[index.column()]]}\n"
            f"Best: {OUTCOME_WORDS[best]}{' in an exam' * in_exam}. Last: {OUTCOME_WORDS[standing.last]}. "
            f"Attempts: {number}."
        )
        return plain_tooltip(words) if role == Role.ToolTipRole else words

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if role not in (Role.DisplayRole, Role.ToolTipRole):
            return None
        if orientation is Qt.Orientation.Horizontal:
            lesson = self.lessons[section]
            text, more = self.titles[lesson], f" ({lesson})"
        else:
            name = self.trainees[section]
            passed = sum(it.best is Outcome.PASSED for it in self.standings[name].values())
            text, more = f"{name or NO_NAME}  ({passed} ✓)", ""
        return text if role == Role.DisplayRole else plain_tooltip(text + more)

    def _list_trainees(self) -> None:
        self.trainees = sorted((it for it in self.standings if self._sought in person(it)), key=alphabetical)


_ANSWERED = frozenset(
    (Role.DisplayRole, Role.ForegroundRole, Role.TextAlignmentRole, Role.ToolTipRole, Role.AccessibleTextRole)
)


@guard_overrides
class _UprightHeadings(QHeaderView):
    """A lesson's title runs upwards, on two lines, so that the whole course fits side by side."""

    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.setSectionsClickable(True)
        self.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)

    def sizeHint(self) -> QSize:
        return QSize(0, round(self.fontMetrics().height() * _HEADING_LINES))

    def paintSection(self, painter: QPainter, rect: QRect, section: int) -> None:
        metrics, place = self.fontMetrics(), QRect(6, 0, rect.height() - 10, rect.width())
        words = str(self.model().headerData(section, Qt.Orientation.Horizontal)).split()
        fitting = 1
        while (
            fitting < len(words) and metrics.horizontalAdvance(" ".join(words[: fitting + 1])) < place.width()
        ):
            fitting += 1
        lines = filter(None, (" ".join(words[:fitting]), " ".join(words[fitting:])))
        text = "\n".join(metrics.elidedText(it, Qt.TextElideMode.ElideRight, place.width()) for it in lines)
        painter.save()
        painter.fillRect(rect.adjusted(0, 0, -1, -1), QColor(theme.RAISED))
        painter.translate(rect.bottomLeft())
        painter.rotate(-90)
        painter.setPen(QColor(theme.TEXT))
        painter.drawText(place, Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter, text)
        painter.restore()


def selected_blocks(view: QTableView) -> list[QItemSelectionRange]:
    """Far fewer than the cells in them."""
    selection = view.selectionModel().selection()
    return [selection.at(number) for number in range(selection.count())]


class ClassTable(QTableView):
    def __init__(self, model: ClassModel) -> None:
        super().__init__()
        self._model = model
        self.setAccessibleName("Trainees by lessons")
        self.setHorizontalHeader(_UprightHeadings())
        self.setModel(model)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setWordWrap(False)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setTextElideMode(Qt.TextElideMode.ElideMiddle)

    def fit_to_font(self) -> None:
        line = self.fontMetrics().height()
        self.horizontalHeader().setMinimumSectionSize(round(line * _COLUMN_LINES))
        self.verticalHeader().setDefaultSectionSize(round(line * 1.7))
        self.verticalHeader().setMaximumWidth(line * _NAME_LINES)

    def selected_cells(self) -> set[tuple[int, int]]:
        return {
            (row, column)
            for block in selected_blocks(self)
            for row in range(block.top(), block.bottom() + 1)
            for column in range(block.left(), block.right() + 1)
        }
