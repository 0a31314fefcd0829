"""The station on the whole screen, with a row of buttons in place of the menus."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QEvent, QObject, QRect, Qt
from PySide6.QtGui import QGuiApplication, QKeyEvent
from PySide6.QtWidgets import QWidget

from dmi_app.desk.running.controller import Controller
from dmi_app.desk.shell.main_window import Window
from dmi_app.desk.widgets.boxes import GAP, row
from dmi_app.desk.widgets.language import LANGUAGE
from dmi_app.desk.widgets.tile import Tile
from dmi_app.qt_overrides import guard_overrides
from dmi_app.words import _, joined


@guard_overrides
class FullScreen(QObject):
    def __init__(self, window: Window, controller: Controller, go_home: Callable[[], None]) -> None:
        super().__init__(window)
        self._window, self._controller = window, controller
        self._before: dict[str, Any] | None = None
        self._geometry, self._menu_height = QRect(), 0
        self.home, self.play, self.restart = Tile(_("Home")), Tile(_("Pause")), Tile(_("Restart"))
        self.way_out = Tile(_("Leave full screen"), key="F11")
        self._bar = QWidget()
        row(self.home, self.play, self.restart, GAP, self.way_out, on=self._bar, margins=(10, 4, 10, 4))
        window.station.add_bar(self._bar)
        self.home.clicked.connect(lambda: go_home())
        self.play.clicked.connect(controller.toggle)
        self.restart.clicked.connect(controller.restart)
        self.way_out.clicked.connect(self.leave)
        controller.state_changed.connect(self._follow_state)
        LANGUAGE.changed.connect(self._follow_state)

    def remembered(self) -> dict[str, Any]:
        """The window is never stored as full screen."""
        return self._before or self._window.remembered()

    def toggle(self) -> None:
        (self.leave if self._before else self._enter)()

    def leave(self) -> None:
        if self._before:
            window, self._before = self._window, None
            window.removeEventFilter(self)
            window.setWindowState(window.windowState() & ~Qt.WindowState.WindowFullScreen)
            if not window.isMaximized():
                window.setGeometry(self._geometry)
            window.menuBar().setMaximumHeight(self._menu_height)
            window.toolbar.show()
            window.docks.bring_back()
            self._bar.hide()
            window.station.focus_cab()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            if event.key() == Qt.Key.Key_Escape:  # for which the cab had no use
                self.leave()
        elif event.type() == QEvent.Type.WindowStateChange and not self._window.isFullScreen():
            self.leave()
        return False

    def _enter(self) -> None:
        window = self._window
        self._before, self._geometry = window.remembered(), window.geometry()
        window.docks.put_away()
        window.toolbar.hide()
        self._menu_height = window.menuBar().maximumHeight()
        window.menuBar().setMaximumHeight(0)  # hidden, it would take its keys with it
        self._follow_state()
        self._bar.show()
        window.setWindowState(window.windowState() | Qt.WindowState.WindowFullScreen)
        if QGuiApplication.platformName() == "xcb":  # where there may be no window manager to do it
            window.windowHandle().setGeometry(window.screen().geometry())
        window.installEventFilter(self)
        window.station.focus_cab()

    def _follow_state(self) -> None:
        words, speed = _("Play") if self._controller.paused else _("Pause"), self._controller.speed
        self.play.set_words(words if speed == 1 else joined((words, f"({speed}×)")))
        self.play.setMinimumWidth(max(it.sizeHint().width() for it in (self.play, self.restart)))
        self.play.setEnabled(self._controller.can_toggle)
