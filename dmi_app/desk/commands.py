"""Makes a menu item."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu


def command(menu: QMenu, text: str, act: Callable[[], object], key: str = "") -> QAction:
    """Its key works also while the cab fills a screen of its own."""
    action = menu.addAction(text)
    action.setShortcut(QKeySequence(key))
    action.setShortcutContext(Qt.ShortcutContext.ApplicationShortcut)
    action.triggered.connect(lambda: act())
    return action


def switch(menu: QMenu, text: str, on: bool, turn: Callable[[bool], object], key: str = "") -> QAction:
    action = command(menu, text, lambda: turn(action.isChecked()), key)
    action.setCheckable(True)
    action.setChecked(on)
    return action
