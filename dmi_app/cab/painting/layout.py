"""Where things lie in one of the two technologies (DMI 6.3)."""

from collections.abc import Mapping
from dataclasses import dataclass

from dmi_app.cab.painting.areas import Area


@dataclass(frozen=True, eq=False)
class Layout:
    """Both layouts share their axes, on which area A begins at (0, 15). So most painters need no layout."""

    screen: Area
    casing: Area  # the screen, and what is drawn round it
    areas: Mapping[str, Area]
    hard_keys: Mapping[str, Area]
    track_ahead_free_y: int  # in area D (8.2.3.3.5, 8.2.3.3.6)
    view_label_width: int  # 10.5.1.7, 10.5.2.10
    choice_keys: int  # of a dedicated keyboard

    def hard_key_at(self, x: float, y: float) -> Area | None:
        return next((key for key in self.hard_keys.values() if key.contains(x, y)), None)
