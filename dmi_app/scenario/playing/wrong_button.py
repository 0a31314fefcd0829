"""Leads a user who has pressed a wrong button back to the window in which a step waits."""

from typing import NamedTuple

from dmi_app.scenario.steps.derived import MENUS, enabled_buttons
from obu_core.controls import Button, WindowId
from obu_core.interfaces import Press
from obu_core.screen import Display

# The buttons that lead to each window, by the window that they are in. Any other window is closed.
_WAYS: dict[WindowId | None, dict[WindowId | None, Button]] = {
    None: {},
    **{menu: {None: Button[menu.name]} for menu in MENUS},
    WindowId.RADIO_DATA: {None: Button.MAIN, WindowId.MAIN: Button.RADIO_DATA},
}


class Detour(NamedTuple):
    left: WindowId | None  # None: the default window

    @classmethod
    def leaving(cls, display: Display) -> "Detour":
        return cls(display.window.id if display.window else None)

    def way_back(self, display: Display) -> Press | None:
        """None on arrival, and if the window that was left is no menu that a button opens."""
        here = Detour.leaving(display).left
        if here is self.left or self.left not in _WAYS:
            return None
        button = _WAYS[self.left].get(here, Button.CLOSE)
        return Press(button) if button in enabled_buttons(display) else None
