"""The choices of the View menu that outlast a restart."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMenu

from dmi_app.cab.widget import CabWidget
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.widgets.commands import switch


class Preferences(QObject):
    def __init__(
        self, menu: QMenu, cab: CabWidget, controller: Controller, settings: Mapping[str, Any]
    ) -> None:
        super().__init__(controller)
        hover_help, sound = settings["hover_help"], settings["sound"]
        cab.set_help_enabled(hover_help)
        cab.set_muted(not sound)
        self._hover_help = switch(menu, "Explain the cab on hovering", hover_help, cab.set_help_enabled)
        self.sound = switch(menu, "Sound", sound, lambda on: cab.set_muted(not on), "Ctrl+M")

    def remembered(self) -> dict[str, Any]:
        return {"hover_help": self._hover_help.isChecked(), "sound": self.sound.isChecked()}
