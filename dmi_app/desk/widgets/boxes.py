"""Rows, columns and other holders of widgets, written as they look."""

from collections.abc import Sequence
from typing import Final, Literal

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QBoxLayout, QLayout, QScrollArea, QSplitter, QWidget

GAP: Final = "gap"  # takes the room that is left
Item = QWidget | QLayout | tuple[QWidget | QLayout, int] | Literal["gap"]  # the number is a stretch factor
Margins = tuple[int, int, int, int]  # left, top, right, bottom
_NONE = (0, 0, 0, 0)


def row(*items: Item, on: QWidget | None = None, margins: Margins = _NONE, spacing: int = -1) -> QBoxLayout:
    """`on` is the widget that it fills. A spacing or margin of -1 is the style's."""
    return _filled(QBoxLayout(QBoxLayout.Direction.LeftToRight, on), items, margins, spacing)


def column(
    *items: Item, on: QWidget | None = None, margins: Margins = _NONE, spacing: int = -1
) -> QBoxLayout:
    return _filled(QBoxLayout(QBoxLayout.Direction.TopToBottom, on), items, margins, spacing)


def _filled(box: QBoxLayout, items: Sequence[Item], margins: Margins, spacing: int) -> QBoxLayout:
    box.setContentsMargins(*margins)
    box.setSpacing(spacing)
    for item in items:
        part, stretch = item if isinstance(item, tuple) else (item, 0)
        if isinstance(part, QWidget):
            box.addWidget(part, stretch)
        elif isinstance(part, QLayout):
            box.addLayout(part, stretch)
        else:
            box.addStretch()
    return box


def split(first: QWidget, second: QWidget, sizes: Sequence[int], *, stacked: bool = False) -> QSplitter:
    halves = QSplitter(Qt.Orientation.Vertical if stacked else Qt.Orientation.Horizontal)
    halves.addWidget(first)
    halves.addWidget(second)
    halves.setSizes(sizes)
    return halves


def scrolling(layout: QLayout) -> QScrollArea:
    sheet, area = QWidget(), QScrollArea(widgetResizable=True)
    sheet.setLayout(layout)
    area.setFrameShape(QScrollArea.Shape.NoFrame)
    area.setWidget(sheet)
    return area
