"""The middle of the window, where the cab stands unless it fills a screen."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QCloseEvent, QKeyEvent, QScreen
from PySide6.QtWidgets import QPushButton, QWidget

from dmi_app.cab.widget import CabWidget
from dmi_app.desk.widgets.boxes import column
from dmi_app.desk.widgets.notice import Notice
from dmi_app.qt_overrides import guard_overrides


@guard_overrides
class _CabScreen(QWidget):
    left = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle("Cab")
        self.box = column(on=self)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.close()

    def closeEvent(self, event: QCloseEvent) -> None:
        self.left.emit()


class CabStage(QWidget):
    def __init__(self, cab: CabWidget) -> None:
        super().__init__()
        self.cab, self.notice = cab, Notice()
        self._screen = _CabScreen(self)
        self._screen.left.connect(self._take_back)
        self._return = QPushButton("Bring the cab back")
        self._return.clicked.connect(self.bring_back)
        self._return.hide()
        self._box = column(self.notice, (self._return, 1), (cab, 1), on=self, spacing=0)
        self._box.setAlignment(self._return, Qt.AlignmentFlag.AlignCenter)

    @property
    def is_away(self) -> bool:
        return self.cab.parent() is self._screen

    def fill(self, screen: QScreen) -> None:
        self._screen.hide()
        self._screen.box.addWidget(self.cab)
        self._return.show()
        self._screen.setScreen(screen)
        self._screen.setGeometry(screen.geometry())
        self._screen.showFullScreen()
        self._screen.activateWindow()
        self.cab.setFocus()

    def toggle_full_screen(self) -> None:
        if self.is_away:
            self.bring_back()
        else:
            self.fill(self.screen())

    def bring_back(self) -> None:
        self._screen.close()

    def _take_back(self) -> None:
        self._return.hide()
        self._box.addWidget(self.cab, 1)
        self.activateWindow()
        self.cab.setFocus()
