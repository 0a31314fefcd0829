"""A tree of all that the on-board has stored."""

from PySide6.QtWidgets import (
    QHeaderView,
    QTreeWidget,
    QTreeWidgetItem,
)

from dmi_app.desk.panels.following import FollowingPanel
from dmi_app.desk.panels.why.stored import NATIONAL_VALUES, TRAIN_DATA, Rows, recorded_sections, sections
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.widgets import boxes
from dmi_app.desk.widgets.plain_text import bold_font
from dmi_app.desk.widgets.wrapping import wrap_rows

_CLOSED_AT_FIRST = (TRAIN_DATA, NATIONAL_VALUES)


class InspectorPanel(FollowingPanel):
    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.tree = QTreeWidget(columnCount=2)
        self.tree.setAccessibleName("Stored data")
        self.tree.setIndentation(12)
        self.tree.setAlternatingRowColors(True)
        wrap_rows(self.tree)
        self.tree.setHeaderLabels(["Stored", "Value, or from the front"])
        self.tree.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self._headings: dict[str, QTreeWidgetItem] = {}
        self._shown: dict[str, Rows] = {}
        boxes.column(self.tree, on=self)

    def catch_up(self) -> None:
        """Changes the tree in place, so that it stays as the user has opened and scrolled it."""
        known, only_records = self.controller.inspection, self.controller.course.has_only_records
        found = (
            recorded_sections(known) if only_records else sections(known, self.controller.display.baseline)
        )
        for title, rows in found.items():
            if rows != self._shown.get(title):
                _fill(self._headings.get(title) or self._add_heading(title), rows)
        for title, heading in self._headings.items():
            heading.setHidden(title not in found)
        self._shown = found

    def _add_heading(self, title: str) -> QTreeWidgetItem:
        heading = QTreeWidgetItem([title])
        is_open = title not in _CLOSED_AT_FIRST
        last_ones = sum(name in self._headings for name in _CLOSED_AT_FIRST) if is_open else 0
        self.tree.insertTopLevelItem(len(self._headings) - last_ones, heading)
        heading.setFont(0, bold_font(self))
        heading.setExpanded(is_open)
        self._headings[title] = heading
        return heading


def _fill(heading: QTreeWidgetItem, rows: Rows) -> None:
    heading.setText(1, "" if rows else "none")
    while heading.childCount() > len(rows):
        heading.takeChild(heading.childCount() - 1)
    for index, row in enumerate(rows):
        child = heading.child(index) or QTreeWidgetItem(heading)
        for column, text in enumerate(row):
            if child.text(column) != text:
                child.setText(column, text)
