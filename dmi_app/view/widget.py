"""The view ahead as a Qt widget."""

from PySide6.QtCore import QSize
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from dmi_app.qt_overrides import guard_overrides

SIZE = QSize(1280, 400)


@guard_overrides
class ViewWidget(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(SIZE / 4)
        self.setAccessibleName("View ahead")

    def sizeHint(self) -> QSize:
        return SIZE

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor("#a9cbe6"))
            painter.fillRect(0, self.height() // 2, self.width(), self.height(), QColor("#86a566"))
