"""A scenario's steps in plain words, with the current one marked and a verdict on each."""

from typing import NamedTuple

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QResizeEvent
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.plain_text import plain_tooltip
from dmi_app.qt_overrides import guard_overrides
from dmi_app.scenario.playing.run import Run
from dmi_app.scenario.results import Verdict

_VERDICTS = {
    Verdict.PASS: ("passed", theme.GOOD),
    Verdict.FAIL: ("failed", theme.BAD),
    Verdict.NOT_APPLICABLE: ("n/a", theme.NOTE),
    Verdict.NOT_REACHED: ("skipped", theme.MUTED),
}
_WRAPPED = Qt.TextFlag.TextWordWrap | Qt.AlignmentFlag.AlignTop
_PAD = 4
_Index = QModelIndex | QPersistentModelIndex


class Row(NamedTuple):
    number: str
    say: str
    note: str  # the reason for a verdict, or a hint
    mark: str
    colour: str
    current: bool
    tooltip: str
    time_ms: int | None  # of the verdict


def step_numbers(run: Run) -> list[int | None]:
    """The numbers of the test case, or in a scenario without any, the steps' places."""
    refs = [step.ref for step in run.steps]
    return refs if any(refs) else [None, *range(1, len(refs) - 1), None]


def _row(run: Run, index: int, ref: int | None) -> Row:
    step, result, current = run.steps[index], run.results[index], index == run.current
    number = "" if ref is None else str(ref)
    expected = f"Expected: {step.expected}" if step.expected else ""
    if result is None:
        mark = "now" if current else "watching" if index < run.current else ""
        hint = step.hint if current else ""
        return Row(number, step.caption, hint, mark, theme.ACCENT, current, expected, None)
    mark, colour = _VERDICTS[result.verdict]
    reached = result.verdict is not Verdict.NOT_REACHED
    tooltip = "\n".join(filter(None, (expected, result.observed and f"Seen: {result.observed}")))
    time_ms = round(result.time_s * 1000) if reached else None
    return Row(number, step.caption, result.reason if reached else "", mark, colour, False, tooltip, time_ms)


@guard_overrides
class StepList(QListWidget):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[Row] = []
        self.setAccessibleName("Steps")
        self.setItemDelegate(_RowPainter(self))
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setWordWrap(True)
        self._state: object = None
        self._focus_row = 0

    def show_run(self, run: Run) -> None:
        state = (run.steps, run.current, tuple(run.results))
        if state == self._state:
            return
        self._state = state
        self.rows = [_row(run, index, ref) for index, ref in enumerate(step_numbers(run))]
        if self.count() != len(self.rows):
            self.clear()
            self.addItems([""] * len(self.rows))
        for index, row in enumerate(self.rows):
            item = self.item(index)
            item.setText(" ".join((row.number, row.say, row.mark, row.note)))  # for screen readers
            item.setToolTip(plain_tooltip(row.tooltip))
        failed = (at for at, result in enumerate(run.results) if result and result.verdict is Verdict.FAIL)
        self._focus_row = next(failed, min(run.current, len(self.rows) - 1))
        self._show_focus_row()

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Also after a change of the text size, which moves every row."""
        super().resizeEvent(event)
        self._show_focus_row()

    def _show_focus_row(self) -> None:
        self.doItemsLayout()
        self.scrollToItem(self.item(self._focus_row), QListWidget.ScrollHint.PositionAtCenter)

    def time_of(self, item: QListWidgetItem) -> int | None:
        return self.rows[self.row(item)].time_ms


@guard_overrides
class _RowPainter(QStyledItemDelegate):
    def __init__(self, steps: StepList) -> None:
        super().__init__(steps)
        self._steps = steps

    def sizeHint(self, option: QStyleOptionViewItem, index: _Index) -> QSize:
        width = self._steps.viewport().width()
        *_, note = self._places(self._steps.rows[index.row()], QRect(0, 0, width, 0))
        return QSize(width, note.bottom() + 1 + _PAD)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        row, area = self._steps.rows[index.row()], option.rect
        if row.current:
            painter.fillRect(area, QColor(theme.SELECTION))
            painter.fillRect(area.x(), area.y(), 3, area.height(), QColor(theme.ACCENT))
        elif option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(area, QColor(theme.RAISED))
        number, say, mark, note = self._places(row, area)
        right = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignTop
        own_colour = theme.TEXT if row.current else row.colour
        for text, place, flags, colour in (
            (row.number, number, right, theme.MUTED),
            (row.say, say, _WRAPPED, theme.TEXT if row.mark else theme.MUTED),
            (row.mark, mark, right, own_colour),
            (row.note, note, _WRAPPED, theme.NOTE if row.current else row.colour),
        ):
            painter.setPen(QColor(colour))
            painter.drawText(place, flags, text)

    def _places(self, row: Row, area: QRect) -> tuple[QRect, QRect, QRect, QRect]:
        """Of the number, the words, the verdict and the note."""
        metrics, top = self._steps.fontMetrics(), area.y() + _PAD
        number = QRect(area.x() + _PAD, top, metrics.horizontalAdvance("000"), metrics.height())
        mark_width = metrics.horizontalAdvance("watching")
        mark = QRect(area.right() - _PAD - mark_width, top, mark_width, metrics.height())
        left = number.right() + 2 * _PAD
        width = max(40, mark.left() - _PAD - left)

        def block(text: str, y: int) -> QRect:
            height = metrics.boundingRect(QRect(0, 0, width, 0), _WRAPPED, text).height() if text else 0
            return QRect(left, y, width, height)

        say = block(row.say, top)
        return number, say, mark, block(row.note, say.bottom() + 1)
