"""What the driver has chosen to see and hear. It outlives the data that it is about."""

from obu_core.configuration import Configuration
from obu_core.juridical.actions import DriverAction
from obu_core.screen import Settings
from obu_core.situation.events import ModeEntered


class Preferences:
    def __init__(self, configuration: Configuration) -> None:
        self.settings = configuration.settings
        self.limits_on = self.geographical_position_on = self.tunnel_on = False

    def choose(self, settings: Settings) -> None:
        self.settings = settings

    def toggle_limits(self) -> DriverAction:
        on = self.limits_on = not self.limits_on
        return DriverAction.SHOW_SUPERVISION_LIMITS if on else DriverAction.HIDE_SUPERVISION_LIMITS

    def toggle_geographical_position(self) -> DriverAction:
        on = self.geographical_position_on = not self.geographical_position_on
        return DriverAction.SHOW_GEOGRAPHICAL_POSITION if on else DriverAction.HIDE_GEOGRAPHICAL_POSITION

    def toggle_tunnel(self) -> DriverAction:
        on = self.tunnel_on = not self.tunnel_on
        return DriverAction.SHOW_TUNNEL_STOPPING_AREA if on else DriverAction.HIDE_TUNNEL_STOPPING_AREA

    def on_mode_entered(self, _: ModeEntered) -> None:
        self.limits_on = False  # DMI 8.2.2.4
