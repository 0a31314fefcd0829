"""Makes menu items, file dialogs and the small controls that leave the keys with the cab."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence, QWheelEvent
from PySide6.QtWidgets import QAbstractButton, QComboBox, QFileDialog, QMenu, QMenuBar, QToolButton, QWidget

from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.language import keep_translated, tr
from dmi_app.qt_overrides import guard_overrides


def command(menu: QMenu, text: str, act: Callable[[], object], key: str = "") -> QAction:
    """Its key works also while the cab fills a screen of its own."""
    action = menu.addAction(text)
    keep_translated(action.setText, text)
    action.setShortcut(QKeySequence(key))
    action.setShortcutContext(Qt.ShortcutContext.ApplicationShortcut)
    action.triggered.connect(lambda: act())
    return action


def submenu(parent: QMenu | QMenuBar, title: str) -> QMenu:
    menu = parent.addMenu(title)
    keep_translated(menu.setTitle, title)
    return menu


def leave_letter_to_others(action: QAction, cab: QWidget) -> None:
    """Its key works in the main window and wherever the cab is, but not in a menu, a list or a dialog."""
    action.setShortcutContext(Qt.ShortcutContext.WindowShortcut)
    cab.addAction(action)


@guard_overrides
class LettersForMenuBar(QObject):
    """After a tap on Alt the menu bar has the focus, and a letter is to open its menu."""

    def __init__(self, bar: QMenuBar) -> None:
        super().__init__(bar)
        bar.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.ShortcutOverride:
            return False
        if is_letter := event.text().isalpha() and not event.modifiers() & ~Qt.KeyboardModifier.ShiftModifier:
            event.accept()
        return is_letter


def switch(menu: QMenu, text: str, on: bool, turn: Callable[[bool], object], key: str = "") -> QAction:
    action = command(menu, text, lambda: turn(action.isChecked()), key)
    action.setCheckable(True)
    action.setChecked(on)
    return action


@guard_overrides
class Choice(QComboBox):
    """As narrow as its place, and deaf to the wheel, which scrolls the form."""

    def __init__(self) -> None:
        super().__init__(minimumContentsLength=8, maxVisibleItems=20)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def showPopup(self) -> None:
        view = self.view()
        view.setMinimumWidth(view.sizeHintForColumn(0) + view.verticalScrollBar().sizeHint().width() + 24)
        super().showPopup()


def chooser(name: str, hint: str) -> QComboBox:
    box = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
    keep_translated(box.setAccessibleName, name)
    keep_translated(box.setToolTip, hint)
    box.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    box.setMinimumWidth(60)
    return box


def tool_button(text: str, hint: str, *, checkable: bool = False) -> QToolButton:
    button = QToolButton()
    keep_translated(button.setText, text)
    button.setCheckable(checkable)
    keep_translated(button.setToolTip, hint)
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    button.setStyleSheet(theme.SWITCH_STYLE)
    return button


def file_dialog(
    parent: QWidget, title: str, start: Path | str, kinds: str, then: Callable[[Path], None], suffix: str = ""
) -> QFileDialog:
    """With a default `suffix` it asks for a name to save under, and without for a file that exists."""
    dialog = QFileDialog(parent, tr(title), str(start), tr(kinds), defaultSuffix=suffix)
    if suffix:
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    else:
        dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    dialog.fileSelected.connect(lambda name: then(Path(name)))
    dialog.finished.connect(dialog.deleteLater)
    return dialog


@guard_overrides
class KeysAfterClick(QObject):
    """A clicked button passes the keyboard on. Space, which acknowledges, would else press it again."""

    def __init__(self, panel: QWidget, pass_on: Callable[[], None]) -> None:
        super().__init__(panel)
        self._pass_on = pass_on
        for button in panel.findChildren(QAbstractButton):
            button.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if (
            event.type() == QEvent.Type.MouseButtonRelease
            and isinstance(watched, QWidget)
            and watched.hasFocus()
        ):
            QTimer.singleShot(
                0, self, self._pass_on
            )  # a button that loses the focus now would not be clicked
        return False
