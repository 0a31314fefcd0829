"""The Drive menu: the controls of the driver's desk, with their keys, and the way to levers and game pads."""

from collections.abc import Mapping
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtGui import QAction, QKeySequence, QShortcut

from dmi_app.desk.links.train_signs import HornSound, ProtectionNotice
from dmi_app.desk.running import driver_controls
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.shell.held_key import HeldKey
from dmi_app.desk.shell.main_window import Window
from dmi_app.desk.widgets.commands import LettersForMenuBar, command, leave_letter_to_others
from dmi_app.words import _

if TYPE_CHECKING:
    from dmi_app.desk.levers.game_pads import GamePads

_AFTER_LAUNCH_MS = 500


class DriveMenu(QObject):
    def __init__(
        self, window: Window, controller: Controller, settings: Mapping[str, Any], sound: QAction
    ) -> None:
        super().__init__(controller)
        self._window, self._controller, self._stored_pads = window, controller, settings["game_pads"]
        self.horn = HornSound(controller, sound)
        ProtectionNotice(controller)
        self.items = _fill(window, controller)
        window.menus["Drive"].addSeparator()
        command(window.menus["Drive"], _("&Lever or game pad…"), self._set_up_pads)
        if self._stored_pads:
            later = QTimer(self, singleShot=True)
            later.timeout.connect(lambda: self.pads.start())
            window.closing.connect(later.stop)
            later.start(_AFTER_LAUNCH_MS)

    @cached_property
    def pads(self) -> "GamePads":
        from dmi_app.desk.levers.game_pads import GamePads

        pads = GamePads(self._controller, self._window.cab, self._stored_pads)
        self._window.closing.connect(pads.stop)
        return pads

    def remembered(self) -> dict[str, Any]:
        return {"game_pads": self.pads.stored() if "pads" in vars(self) else self._stored_pads}

    def _set_up_pads(self) -> None:
        from dmi_app.desk.levers.dialog import GamePadDialog

        GamePadDialog(self._window, self.pads).open()


def _fill(window: Window, controller: Controller) -> dict[driver_controls.Control, QAction]:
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
    return {control: action for action, control in items}
