"""Works a cab with the mouse, as a driver's finger would."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from dmi_app.cab.painting.areas import AREAS
from dmi_app.cab.painting.touch_targets import DESK_ACKNOWLEDGEMENT, InputField, Key, Local
from obu_core.controls import Button, Field

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
_WAYS = {
    Button.CLOSE: Local.PREVIOUS,
    **dict.fromkeys((Local.ENTRY_COMPLETE, Button.SELECT_TYPE, Button.ENTER_DATA), Local.UP),
}


class Clock:
    """A cab's clock that moves only when a test says so."""

    def __init__(self):
        self.now_s = 1000.0

    def __call__(self):
        return self.now_s


def rect_of(cab, what):
    """A button's sensitive area, an input field, an area or hard key such as "B7", or a key such as "5"."""
    target = InputField(what) if isinstance(what, Field) else Key(what) if type(what) is str else what
    control = cab._scene.control_of(target)
    if control is None and not (type(what) is str and what in AREAS | cab._scene.layout.areas):
        raise LookupError(f"the cab does not show {what!r}")
    layout = cab._scene.layout
    return cab.rect_of(control.area if control else layout.hard_keys.get(what) or layout.areas[what])


def wait(cab, clock, seconds):
    for _ in range(round(seconds * 32)):
        clock.now_s += 1 / 32
        cab.tick()


def mouse(cab, target, meanwhile=lambda: None):
    place = rect_of(cab, target).center()
    QTest.mousePress(cab, LEFT, PLAIN, place)
    meanwhile()
    QTest.mouseRelease(cab, LEFT, PLAIN, place)


def keyboard(cab, target, meanwhile=lambda: None):
    """Presses what is printed on the hard key."""
    place, keys = rect_of(cab, target), cab._scene.layout.hard_keys
    (name,) = (name for name, key in keys.items() if cab.rect_of(key) == place)
    key = Qt.Key.Key_Space if name == DESK_ACKNOWLEDGEMENT else Qt.Key[f"Key_F{name[1:]}"]
    modifier = Qt.KeyboardModifier.ShiftModifier if name.startswith("H") else PLAIN
    QTest.keyPress(cab, key, modifier)
    meanwhile()
    QTest.keyRelease(cab, key, modifier)


def click(cab, *targets, by=mouse):
    """With soft keys, it presses all the keys that do what one touch does."""
    for target in targets:
        if not cab.soft_keys or _bring_up(cab, target, by):
            by(cab, target)


def hold(cab, clock, target, seconds=2.1, by=mouse):
    by(cab, target, lambda: wait(cab, clock, seconds))


def _bring_up(cab, target, by):
    """False if that has done all: the first touch only selects a field."""
    entry = cab._panel.entry
    if isinstance(target, Field) and (entry.at_yes or entry.field.field is not target):
        _repeat(cab, Local.DOWN, by, lambda: cab._scene.control_of(InputField(target)))
        return False
    if target in _WAYS:
        _repeat(cab, _WAYS[target], by, lambda: cab._scene.control_of(target))
    return True


def _repeat(cab, target, by, is_there):
    for _ in range(12):
        if is_there() and not (target is Local.DOWN and cab._panel.entry.at_yes):
            return
        by(cab, target)
    raise LookupError(f"{target} does not lead there")
