"""The Drive menu: the controls of the driver's desk, with their keys."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QKeySequence, QShortcut

from dmi_app.desk.running import driver_controls
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.shell.held_key import HeldKey
from dmi_app.desk.shell.main_window import Window
from dmi_app.desk.widgets.commands import LettersForMenuBar, command, leave_letter_to_others


class DriveMenu(QObject):
    def __init__(
        self, window: Window, controller: Controller, settings: Mapping[str, Any], sound: QAction
    ) -> None:
        super().__init__(controller)
        _fill(window, controller)

    def remembered(self) -> dict[str, Any]:
        return {}


def _fill(window: Window, controller: Controller) -> None:
    menu = window.menus["Drive"]
    items: list[tuple[QAction, driver_controls.Control]] = []
    for group in driver_controls.GROUPS:
        menu.addSeparator()
        for control in group:
            action = command(menu, control.label, partial(control.operate, controller), control.key)
            action.setCheckable(control.is_on is not None)
            action.setAutoRepeat(control.is_on is None)
            if "Ctrl" not in control.key:
                leave_letter_to_others(action, window.cab)
            if control is driver_controls.HORN:
                HeldKey(action, partial(driver_controls.sound_horn, controller))
            items.append((action, control))
    LettersForMenuBar(window.menuBar())
    for key, control in zip(("Up", "Down"), driver_controls.LEVER, strict=False):
        arrow = QShortcut(QKeySequence(key), window.cab, context=Qt.ShortcutContext.WidgetShortcut)
        arrow.activated.connect(partial(control.operate, controller))

    def show_states() -> None:
        for action, control in items:
            action.setChecked(control.is_on is not None and control.is_on(controller.simulation))

    menu.aboutToShow.connect(show_states)
