"""The user's hand on the cab: one finger at a time, put down by mouse, touch screen or key."""

import math
from collections.abc import Callable

from dmi_app.cab.input.finger import Finger
from dmi_app.cab.painting.areas import Area
from dmi_app.cab.painting.touch_targets import Control, Target

# X11 repeats a held key as a release and a press, which Qt does not always mark as repeated.
# So a key that was down for long enough to repeat is only up once no press has followed its release.
_SOONEST_KEY_REPEAT_S = 0.15
_KEY_REPEAT_GAP_S = 0.04


class Hand:
    def __init__(self, click: Callable[[], None], activate: Callable[[Target], None]) -> None:
        self.finger: Finger | None = None
        self.key: int | None = None  # the key of the computer's keyboard that holds the finger down
        self.key_up_s = math.inf
        self.pushed: Area | None = None  # a hard key, which goes in also if it has no function
        self._hard_key: Area | None = None
        self._key_down_s = 0.0
        self._click, self._activate = click, activate

    def touch(self, control: Control | None, hard_key: Area | None, now_s: float) -> None:
        if self.finger:
            return
        self.pushed = self._hard_key = hard_key
        if control is None or not control.enabled:
            return
        self.finger = Finger(control, now_s)
        self._click()
        if self.finger.acts_on_touch:
            self._activate(control.target)

    def slide(self, x: float, y: float, now_s: float) -> None:
        if self.key is not None:
            return
        self.pushed = self._hard_key if self._hard_key and self._hard_key.contains(x, y) else None
        if self.finger:
            self.finger.slide(x, y, now_s)

    def lift(self, now_s: float) -> None:
        finger = self.finger
        self.withdraw()
        if finger and finger.acts_on_release(now_s):
            self._activate(finger.control.target)

    def withdraw(self) -> None:
        """Ends the press without its effect."""
        self.finger, self.key, self.key_up_s = None, None, math.inf
        self.pushed = self._hard_key = None

    def press_key(self, key: int, control: Control | None, hard_key: Area | None, now_s: float) -> None:
        if self.finger is None:
            self.key, self._key_down_s = key, now_s
            self.touch(control, hard_key, now_s)

    def release_key(self, now_s: float) -> None:
        may_repeat = now_s - self._key_down_s >= _SOONEST_KEY_REPEAT_S
        self.key_up_s = now_s + (_KEY_REPEAT_GAP_S if may_repeat else 0)

    def keep_key_down(self) -> None:
        self.key_up_s = math.inf

    def advance(self, now_s: float) -> None:
        """Does what has fallen due: the end of a key's press, or a button's repetition."""
        if now_s >= self.key_up_s:
            self.lift(now_s)
        elif self.finger and self.finger.repeats(now_s):
            self._click()
            self._activate(self.finger.control.target)
