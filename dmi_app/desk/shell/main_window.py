"""The window as it first appears: the station and empty docks. It imports little, to come quickly."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from PySide6.QtCore import QByteArray, QEvent, QEventLoop, QObject, QSize, Qt, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QMenu, QToolBar

from dmi_app.cab.widget import CabWidget
from dmi_app.desk.shell.docking.docks import Docks
from dmi_app.desk.shell.docking.layouts import FIRST_LAYOUT
from dmi_app.desk.station.stand import Station
from dmi_app.desk.station.welcome_page import WelcomePage
from dmi_app.desk.widgets.commands import submenu
from dmi_app.desk.widgets.language import LANGUAGE, keep_translated, offered_languages
from dmi_app.qt_overrides import guard_overrides
from dmi_app.words import ENGLISH, _
from obu_core.screen import Display, Settings

NAME = "ETCS DMI"
DEFAULT_SETTINGS: Mapping[str, Any] = {
    "geometry": "",
    "layout": FIRST_LAYOUT,
    "layouts": {},
    "recent_files": [],
    "hover_help": True,
    "sound": True,
    "soft_keys": False,
    "text_percent": 100,
    "cab": {},
    "game_pads": {},
    "trainee": "",
    "baseline": "3.4.0",  # for settings that are older than the choice
}
NEW_USERS_SETTINGS: Mapping[str, Any] = {"baseline": "3.6.0"}
MENUS = (_("&File"), _("&Run"), _("&Drive"), _("&View"), _("&Help"))
_LARGEST_AT_FIRST = QSize(1760, 990)
_TOOLBAR_HEIGHT, _TITLE_BAR_HEIGHT = 38, 40


@guard_overrides
class Window(QMainWindow):
    _painted = Signal()
    dropped = Signal(Path)
    closing = Signal()

    def __init__(self, settings: Mapping[str, Any], cab: CabWidget, size: QSize | None = None) -> None:
        super().__init__()
        stored = settings["cab"].get("language")
        LANGUAGE.choose(next((code for code in offered_languages() if code == stored), ENGLISH))
        self.setWindowTitle(NAME)
        self.setAcceptDrops(True)
        self.cab = cab
        cab.set_soft_keys(cab.soft_keys or settings["soft_keys"])
        self.station = Station(cab)
        self.view, self.notice = self.station.view, self.station.notice
        keep_translated(self.view.setAccessibleName, _("View ahead"))
        self.welcome = WelcomePage(settings["recent_files"], settings["trainee"])
        self.setCentralWidget(self.station)
        self.menus = {title.replace("&", ""): submenu(self.menuBar(), title) for title in MENUS}
        self.toolbar = QToolBar("Run", movable=False)
        self.toolbar.setObjectName("run")
        self.toolbar.setMinimumHeight(_TOOLBAR_HEIGHT)
        self.addToolBar(self.toolbar)
        geometry = QByteArray.fromBase64(settings["geometry"].encode(errors="replace"))
        if size or not self.restoreGeometry(geometry):
            self._take_first_size(size)
        self.docks = Docks(self, settings["layout"], settings["layouts"])
        cab.set_display(Display(lit=True, speed_kmh=0.0, settings=Settings(LANGUAGE.code)))
        cab.setFocus()

    def _take_first_size(self, size: QSize | None) -> None:
        room = self.screen().availableSize()
        self.resize(size or room.boundedTo(_LARGEST_AT_FIRST))
        # The height of the title bar is not known before the window is shown.
        if not size and self.height() + _TITLE_BAR_HEIGHT > room.height():
            self.setWindowState(Qt.WindowState.WindowMaximized)

    def show_choices(self) -> None:
        self.station.task_side.turn_to(self.welcome)

    def show_first_frame(self) -> bool:
        """Returns when the cab is on the screen; False if the window was closed before that."""
        waiting = QEventLoop()
        self._painted.connect(waiting.quit, Qt.ConnectionType.QueuedConnection)
        self.closing.connect(waiting.quit)
        self.cab.installEventFilter(self)
        self.show()
        self.activateWindow()  # without a window manager nobody else gives it the keys
        waiting.exec()
        return self.isVisible()

    def remembered(self) -> dict[str, Any]:
        geometry = bytes(self.saveGeometry().toBase64().data()).decode()
        return {"geometry": geometry, "layout": self.docks.layout, "layouts": self.docks.states()}

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Paint:
            watched.removeEventFilter(self)
            self._painted.emit()
        return False

    def createPopupMenu(self) -> QMenu:
        """Qt's own would offer to hide the toolbar."""
        menu = QMenu(self)
        menu.addActions([dock.toggleViewAction() for dock in self.docks.by_name.values()])
        return menu

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        files = [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]
        if files:
            event.acceptProposedAction()
            self.dropped.emit(Path(files[0]))

    def closeEvent(self, event: QCloseEvent) -> None:
        self.closing.emit()
