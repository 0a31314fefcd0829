"""The choices of the View menu and of the cab's Settings window, which outlast a restart."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import QObject
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu

from dmi_app.cab.widget import CabWidget
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.shell.language_menu import LanguageMenu
from dmi_app.desk.widgets.commands import command, switch
from dmi_app.desk.widgets.language import keep_translated
from dmi_app.desk.widgets.text_size import NORMAL_PERCENT, PERCENTS, offered_percent, set_text_percent
from dmi_app.words import _


class Preferences(QObject):
    def __init__(
        self, menu: QMenu, cab: CabWidget, controller: Controller, settings: Mapping[str, Any]
    ) -> None:
        super().__init__(controller)
        hover_help, sound = settings["hover_help"], settings["sound"]
        cab.set_help_enabled(hover_help)
        cab.set_muted(not sound)
        self._cab_settings = controller.cab_settings
        self._cab_settings.restore(settings["cab"])
        self.language = LanguageMenu(menu, cab, controller)
        self.text_size = TextSizeMenu(menu, settings["text_percent"])
        self._wants_soft_keys = settings["soft_keys"]  # `open --soft-keys` holds for one start only
        self.soft_keys = switch(menu, _("DMI with soft keys"), cab.soft_keys, self._choose_soft_keys)
        self._hover_help = switch(menu, _("Explain the cab on hovering"), hover_help, cab.set_help_enabled)
        self._cab = cab
        self.sound = switch(menu, _("Sound"), sound, lambda on: cab.set_muted(not on), "Ctrl+M")

    def _choose_soft_keys(self, wanted: bool) -> None:
        self._wants_soft_keys = wanted
        self._cab.set_soft_keys(wanted)

    def allow_hover_help(self, is_allowed: bool) -> None:
        self._hover_help.setEnabled(is_allowed)
        self._cab.set_help_enabled(is_allowed and self._hover_help.isChecked())

    def remembered(self) -> dict[str, Any]:
        return {
            "hover_help": self._hover_help.isChecked(),
            "sound": self.sound.isChecked(),
            "soft_keys": self._wants_soft_keys,
            "text_percent": self.text_size.percent,
            "cab": self._cab_settings.chosen._asdict(),
        }


class TextSizeMenu(QMenu):
    def __init__(self, parent: QMenu, stored_percent: int) -> None:
        super().__init__(parent)
        parent.addMenu(self)
        self._larger = command(self, _("&Larger text"), lambda: self._step(1))
        # On many keyboards the plus sign needs Shift, and shares its key with the equals sign.
        self._larger.setShortcuts([QKeySequence("Ctrl++"), QKeySequence("Ctrl+=")])
        self._smaller = command(self, _("&Smaller text"), lambda: self._step(-1), "Ctrl+-")
        command(self, _("&Normal text"), lambda: self._choose(NORMAL_PERCENT), "Ctrl+0")
        self._choose(offered_percent(stored_percent))

    def _step(self, way: int) -> None:
        self._choose(PERCENTS[PERCENTS.index(self.percent) + way])

    def _choose(self, percent: int) -> None:
        self.percent = percent
        keep_translated(self.setTitle, _("&Text size ($percent %)", percent=percent))
        self._larger.setEnabled(percent < PERCENTS[-1])
        self._smaller.setEnabled(percent > PERCENTS[0])
        set_text_percent(percent)
