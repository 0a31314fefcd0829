"""Takes the view and the DMI to other monitors, and brings them back."""

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QCloseEvent, QGuiApplication, QKeyEvent, QKeySequence, QScreen, QShortcut
from PySide6.QtWidgets import QApplication, QWidget

from dmi_app.desk.running.controller import Controller
from dmi_app.desk.station.arrangement import Part
from dmi_app.desk.station.fault_bar import FaultBar
from dmi_app.desk.station.stand import Stand, Station
from dmi_app.qt_overrides import guard_overrides

_KEY_EVENTS = (QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress, QEvent.Type.KeyRelease)


@guard_overrides
class _KeysForTheCab(QObject):
    """In a window that does not have the cab, the keys that nothing else wants go to it."""

    def __init__(self, stand: Stand, cab: QWidget) -> None:
        super().__init__(stand)
        self._stand, self._cab = stand, cab
        stand.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() not in _KEY_EVENTS or not isinstance(event, QKeyEvent):
            return False
        if self._cab.window() is self._stand.window() or not self._stand.hasFocus():
            return False
        event.accept()
        self._cab.event(event)  # not sent, or it would go on to the cab's own window
        if event.type() == QEvent.Type.KeyPress and not event.isAccepted():
            for shortcut in self._cab.findChildren(QShortcut):
                if shortcut.key() == QKeySequence(event.key()):
                    shortcut.activated.emit()
                    event.accept()
        return event.isAccepted()


@guard_overrides
class _Monitor(Stand):
    closed = Signal()

    def __init__(self, station: Station, controller: Controller) -> None:
        super().__init__()
        self.setParent(station, Qt.WindowType.Window)
        self.setWindowTitle(station.window().windowTitle())
        self.faults = FaultBar(controller, self, can_mend=False)
        _KeysForTheCab(self, station.cab)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.close()

    def closeEvent(self, event: QCloseEvent) -> None:
        self.closed.emit()


class Monitors(QObject):
    """Parts that go to the same monitor share it, the view above the DMI."""

    def __init__(self, station: Station, controller: Controller) -> None:
        super().__init__(station)
        self._station, self._controller = station, controller
        self._widgets = {Part.VIEW: station.view, Part.DMI: station.mount}
        self._in_use: dict[QScreen, _Monitor] = {}
        _KeysForTheCab(station, station.cab)
        if isinstance(application := QApplication.instance(), QGuiApplication):
            application.screenRemoved.connect(self.give_up)

    def screen_of(self, part: Part) -> QScreen | None:
        """None while it is in the window."""
        return next((screen for screen, stand in self._in_use.items() if part in stand.parts), None)

    def send(self, part: Part, screen: QScreen | None) -> None:
        if screen is not self.screen_of(part):
            stand = (self._in_use.get(screen) or self._take(screen)) if screen else self._station
            stand.put(part, self._widgets[part])
            self._tidy()
            stand.activateWindow()

    def bring_back(self) -> None:
        for part in self._widgets:
            self.send(part, None)

    def _take(self, screen: QScreen) -> _Monitor:
        monitor = self._in_use[screen] = _Monitor(self._station, self._controller)
        monitor.closed.connect(lambda: self.give_up(screen))
        monitor.setScreen(screen)
        monitor.setGeometry(screen.geometry())
        monitor.showFullScreen()
        return monitor

    def give_up(self, screen: QScreen) -> None:
        for part in self._widgets:
            if self.screen_of(part) is screen:
                self.send(part, None)

    def _tidy(self) -> None:
        for screen, monitor in list(self._in_use.items()):
            if not monitor.parts:
                del self._in_use[screen]
                monitor.hide()
                monitor.deleteLater()
        for stand in (self._station, *self._in_use.values()):
            stand.addActions(self._station.cab.actions())
            stand.focus_cab()
