"""The bundled scenarios and lines, grouped, to search and choose from."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import QLineEdit, QTreeWidget, QTreeWidgetItem, QWidget

from dmi_app.catalogue.loading import Entry, entries, load_bundled
from dmi_app.desk.running.scenario_subject import heading, nearest_subject
from dmi_app.desk.running.subject import Subject, line_subject
from dmi_app.desk.widgets.boxes import column
from dmi_app.desk.widgets.plain_text import bold_font, plain_tooltip
from dmi_app.lines.catalogue import bundled_lines
from dmi_app.qt_overrides import guard_overrides
from dmi_app.storage.document import read_document

_FREE_DRIVE = "Free drive"


class _Choice(NamedTuple):
    group: str
    name: str
    text: str
    subject: Callable[[], Subject]


def _bundled(entry: Entry) -> Subject:
    return nearest_subject(load_bundled(entry), "L2", "FS")


def _choices() -> Iterator[_Choice]:
    for name, path in bundled_lines().items():
        title = read_document(path).get("title")
        yield _Choice(_FREE_DRIVE, name, title.text() if title else name, partial(line_subject, path))
    for entry in entries():
        group = entry.group.replace("-", " ").replace("_", " ")
        text = heading(entry.id, entry.title)
        yield _Choice(group[:1].upper() + group[1:], entry.id, text, partial(_bundled, entry))


@guard_overrides
class Picker(QWidget):
    chosen = Signal(object)  # a function that gives the Subject
    cancelled = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.search = QLineEdit(placeholderText="Search by word or number", clearButtonEnabled=True)
        self.tree = QTreeWidget()
        self.tree.setHeaderHidden(True)
        self.tree.setStyleSheet("QTreeView::item { padding: 3px 0; }")
        self.tree.setExpandsOnDoubleClick(False)
        self._choices: list[_Choice] = []
        self._items: list[QTreeWidgetItem] = []
        column(self.search, self.tree, on=self)
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(self._take_first)
        self.tree.itemClicked.connect(self._take)

    def showEvent(self, event: QShowEvent) -> None:
        if not self._choices:
            self._fill()
        self.search.selectAll()
        self.search.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.cancelled.emit()
        elif event.key() == Qt.Key.Key_Down:
            self.tree.setFocus()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.tree.hasFocus():
            self._take(self.tree.currentItem())

    def _fill(self) -> None:
        groups: dict[str, QTreeWidgetItem] = {}
        self._choices = list(_choices())
        for choice in self._choices:
            if choice.group not in groups:
                groups[choice.group] = QTreeWidgetItem(self.tree, [choice.group])
                groups[choice.group].setFont(0, bold_font(self))
            item = QTreeWidgetItem(groups[choice.group], [choice.text])
            item.setToolTip(0, plain_tooltip(choice.text))
            self._items.append(item)
        self._filter("")

    def _filter(self, text: str) -> None:
        words, found = text.casefold().split(), set()
        for choice, item in zip(self._choices, self._items, strict=True):
            fits = all(word in f"{choice.group} {choice.name} {choice.text}".casefold() for word in words)
            item.setHidden(not fits)
            if fits:
                found.add(choice.group)
            if group := item.parent():
                group.setHidden(choice.group not in found)
                group.setExpanded(bool(words) or choice.group == _FREE_DRIVE)

    def _take_first(self) -> None:
        self._take(next((item for item in self._items if not item.isHidden()), None))

    def _take(self, item: QTreeWidgetItem | None) -> None:
        if item and item.parent():
            self.chosen.emit(self._choices[self._items.index(item)].subject)
        elif item:
            item.setExpanded(not item.isExpanded())
