"""Makes the rows of a tree as high as their wrapped text, which it does not do by itself."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, Qt
from PySide6.QtWidgets import QStyledItemDelegate, QStyleOptionViewItem, QTreeWidget

from dmi_app.qt_overrides import guard_overrides


def wrap_rows(tree: QTreeWidget, padding: int = 0) -> None:
    tree.setWordWrap(True)
    tree.setItemDelegate(_Wrapping(tree, padding))
    tree.header().sectionResized.connect(tree.scheduleDelayedItemsLayout)


@guard_overrides
class _Wrapping(QStyledItemDelegate):
    def __init__(self, tree: QTreeWidget, padding: int) -> None:
        super().__init__(tree)
        self._tree, self._padding = tree, padding

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> QSize:
        tree = self._tree
        indent = 2 * tree.indentation() if index.column() == 0 and tree.rootIsDecorated() else 0
        room = QRect(0, 0, tree.columnWidth(index.column()) - indent - 8, 0)
        text = option.fontMetrics.boundingRect(room, Qt.TextFlag.TextWordWrap, index.data() or " ")
        return text.size() + QSize(0, 2 * self._padding)
