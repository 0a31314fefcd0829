"""Leads a user who has pressed a wrong button back to the window in which a step waits."""

from typing import NamedTuple

from dmi_app.scenario.steps.derived import MENUS, enabled_buttons
from obu_core.controls import Button, WindowId
from obu_core.interfaces import Press
from obu_core.screen import Display


class Detour(NamedTuple):
    left: WindowId | None  # None: the default window

    @classmethod
    def leaving(cls, display: Display) -> "Detour":
        return cls(display.window.id if display.window else None)

    def way_back(self, display: Display) -> Press | None:
        """None on arrival, and if the window that was left does not open from the default window."""
        if self == Detour.leaving(display) or self.left not in (None, *MENUS):
            return None
        button = Button[self.left.name] if self.left and not display.window else Button.CLOSE
        return Press(button) if button in enabled_buttons(display) else None
