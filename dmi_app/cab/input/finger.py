"""One press of a button, from touch to release (DMI 5.3.2.6)."""

import math

from dmi_app.cab.painting.touch_targets import Control, Kind

DELAY_S = 2.0
_BLINK_S = 0.25
_FIRST_REPEAT_S = 1.5
_REPEAT_S = 0.3
_INSTANT_S = 0.12  # how long a down-type button looks pressed


class Finger:
    def __init__(self, control: Control, now_s: float) -> None:
        self.control = control
        self._on_button = True
        self._since_s = now_s
        self._acted_s = now_s
        self._repeat_s = now_s + _FIRST_REPEAT_S if control.kind is Kind.REPEAT else math.inf

    @property
    def acts_on_touch(self) -> bool:
        return self.control.kind in (Kind.DOWN, Kind.REPEAT)

    def acts_on_release(self, now_s: float) -> bool:
        if self.control.kind is Kind.DELAY:
            return self._on_button and now_s >= self._since_s + DELAY_S
        return self._on_button and self.control.kind is Kind.UP

    def slide(self, x: float, y: float, now_s: float) -> None:
        on_button = self.control.area.contains(x, y)
        if on_button and not self._on_button:
            self._since_s = now_s
        if not on_button:
            self._repeat_s = math.inf
        self._on_button = on_button

    def repeats(self, now_s: float) -> bool:
        """True once for each repetition that falls due."""
        if now_s < self._repeat_s:
            return False
        self._acted_s, self._repeat_s = now_s, now_s + _REPEAT_S
        return True

    def look(self, now_s: float) -> tuple[bool, float]:
        """Whether the button looks pressed, and until when."""
        if not self._on_button:
            return False, math.inf
        if self.acts_on_touch:
            lifts_s = self._acted_s + _INSTANT_S
            return (True, lifts_s) if now_s < lifts_s else (False, self._repeat_s)
        if self.control.kind is Kind.DELAY and now_s < self._since_s + DELAY_S:
            blinks = int((now_s - self._since_s) / _BLINK_S)
            return blinks % 2 == 0, self._since_s + (blinks + 1) * _BLINK_S
        return True, math.inf
