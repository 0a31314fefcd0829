"""What differs between a touch screen and soft keys (DMI 3.3.1.1): the layout, and every button."""

from abc import ABC, abstractmethod

from dmi_app.cab.painting.areas import Area
from dmi_app.cab.painting.layout import Layout
from dmi_app.cab.painting.picture import Scene
from dmi_app.cab.painting.touch_targets import Target
from dmi_app.cab.windows.data_entry import Entry
from obu_core.controls import Window
from obu_core.screen import Display


class Technology(ABC):
    layout: Layout

    @abstractmethod
    def add_default_buttons(self, scene: Scene, display: Display, request_s: float) -> None:
        """Makes buttons of `scene.offers`. An acknowledgement has been asked for since `request_s`."""

    @abstractmethod
    def add_window_buttons(self, scene: Scene, window: Window, page: int, pages: int, can_turn: bool) -> None:
        """Those that the on-board offers, and those that turn the page."""

    @abstractmethod
    def add_entry_buttons(self, scene: Scene, window: Window, entry: Entry) -> None:
        """The keyboard, and what selects, accepts and completes."""

    @abstractmethod
    def towards(self, entry: Entry, index: int | None) -> Target | None:
        """The next press on the way to a field of this page, or with None to Yes. None once there."""

    @abstractmethod
    def add_casing(self, scene: Scene, pushed: Area | None) -> None:
        """What lies round the screen, with that hard key pushed in."""
