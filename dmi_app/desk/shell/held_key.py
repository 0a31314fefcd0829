"""A menu item's key as one that is held down."""

from collections.abc import Callable

from PySide6.QtCore import QCoreApplication, QEvent, QObject, Qt
from PySide6.QtGui import QAction, QKeyEvent

from dmi_app.qt_overrides import guard_overrides

# After these the key's release may go to another program.
_LOST = (QEvent.Type.FocusOut, QEvent.Type.WindowDeactivate, QEvent.Type.ApplicationDeactivate)
_OTHER_SCRIPTS = range(0x100, Qt.Key.Key_Escape)  # on such a keyboard the release names another letter


@guard_overrides
class HeldKey(QObject):
    """Takes the key from the action, which a click still triggers."""

    def __init__(self, action: QAction, hold: Callable[[bool], None]) -> None:
        super().__init__(action)
        self._action, self._hold = action, hold
        self._key = action.shortcut()[0].key()  # type: ignore[index]
        self._is_down = False
        action.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Shortcut and watched is self._action:
            self._set_down(True)
            return True
        if self._is_down and (event.type() in _LOST or self._is_release(event)):
            self._set_down(False)
        return False

    def _is_release(self, event: QEvent) -> bool:
        if event.type() != QEvent.Type.KeyRelease or not isinstance(event, QKeyEvent):
            return False
        return not event.isAutoRepeat() and (event.key() == self._key or event.key() in _OTHER_SCRIPTS)

    def _set_down(self, is_down: bool) -> None:
        self._is_down = is_down
        if application := QCoreApplication.instance():  # it sees every event, so only for this while
            (application.installEventFilter if is_down else application.removeEventFilter)(self)
        self._hold(is_down)
