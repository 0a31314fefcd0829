"""Makes menu items and the small controls that leave the keys with the cab."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QComboBox, QMenu, QToolButton

from dmi_app.desk import theme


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


def chooser(name: str, hint: str) -> QComboBox:
    box = QComboBox()
    box.setAccessibleName(name)
    box.setToolTip(hint)
    box.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
    box.setMinimumWidth(60)
    return box


def tool_button(text: str, hint: str) -> QToolButton:
    button = QToolButton()
    button.setText(text)
    button.setToolTip(hint)
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    button.setStyleSheet(theme.SWITCH_STYLE)
    return button
