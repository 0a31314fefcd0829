"""A list with rows for a finger, in which one touch chooses."""

from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QAbstractItemView, QApplication, QScroller, QTreeWidget, QTreeWidgetItem

from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.language import keep_translated, tr
from dmi_app.desk.widgets.wrapping import wrap_rows
from dmi_app.qt_overrides import guard_overrides

_PADDING = 11
_LINE_BREAK = "\u2028"


@guard_overrides
class FingerList(QTreeWidget):
    chosen = Signal(object)

    def __init__(self, name: str) -> None:
        super().__init__()
        keep_translated(self.setAccessibleName, name)
        self.setHeaderHidden(True)
        self.setRootIsDecorated(False)
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        wrap_rows(self, padding=_PADDING)
        QScroller.grabGesture(self.viewport())
        self._values: list[object] = []
        self._pressed_at = QPointF()

    def clear(self) -> None:
        super().clear()
        self._values = []

    def add(self, *lines: str, value: object = None, colour: str = theme.TEXT) -> QTreeWidgetItem:
        """A row without a value is only to be read."""
        item = QTreeWidgetItem(self, [_LINE_BREAK.join(tr(line) for line in lines if line)])
        item.setForeground(0, QColor(colour))
        if value is None:
            item.setFlags(Qt.ItemFlag.ItemIsEnabled)
        self._values.append(value)
        return item

    def add_heading(self, text: str) -> None:
        self.add(text, colour=theme.ACCENT).setBackground(0, QColor(theme.RAISED))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed_at = event.position()
        super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        """A row follows the finger that scrolls it, so Qt would take each swipe for a click."""
        super().mouseReleaseEvent(event)
        is_tap = (
            event.position() - self._pressed_at
        ).manhattanLength() <= 2 * QApplication.startDragDistance()
        item = self.itemAt(self._pressed_at.toPoint())
        if item and is_tap and event.button() is Qt.MouseButton.LeftButton:
            self._choose(item)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and (item := self.currentItem()):
            self._choose(item)
        else:
            super().keyPressEvent(event)

    def _choose(self, item: QTreeWidgetItem) -> None:
        if (value := self._values[self.indexOfTopLevelItem(item)]) is not None:
            self.chosen.emit(value)
