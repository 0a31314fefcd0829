"""What must be repainted, and when."""

import math
from collections.abc import Iterable

from dmi_app.cab.painting.areas import Area
from dmi_app.cab.painting.picture import Part

FRAME_S = 0.016  # just ahead of a 60 Hz screen, so that each refresh finds a new picture


class Frames:
    """Collects the areas in which one scene differs from the next."""

    def __init__(self, parts: Iterable[Part]) -> None:
        self.next_s = math.inf
        self._parts = set(parts)
        self._changed: set[Area] = set()

    def compare(self, parts: Iterable[Part]) -> None:
        before, self._parts = self._parts, set(parts)
        self._changed.update(part.area for part in before ^ self._parts)

    def take_changes(self) -> set[Area]:
        changed, self._changed = self._changed, set()
        self.next_s = math.inf
        return changed

    def take_changes_on_the_beat(self, now_s: float) -> set[Area]:
        """For while something glides. The beat is the clock's, so a late frame does not delay the next."""
        if now_s < self.next_s < math.inf:
            return set()
        changed = self.take_changes()
        self.next_s = (now_s // FRAME_S + 1) * FRAME_S
        return changed
