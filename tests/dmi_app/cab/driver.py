"""Works a cab with the mouse, as a driver's finger would."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from dmi_app.cab.painting.areas import AREAS
from dmi_app.cab.painting.touch_targets import InputField, Key
from obu_core.controls import Field

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


class Clock:
    """A cab's clock that moves only when a test says so."""

    def __init__(self):
        self.now_s = 1000.0

    def __call__(self):
        return self.now_s


def rect_of(cab, what):
    """A button's sensitive area, an input field, an area such as "B7", or a key such as "5"."""
    target = InputField(what) if isinstance(what, Field) else Key(what) if type(what) is str else what
    control = cab._scene.control_of(target)
    if control is None and not (type(what) is str and what in AREAS):
        raise LookupError(f"the cab does not show {what!r}")
    return cab._current_viewport().rect(control.area if control else AREAS[what])


def wait(cab, clock, seconds):
    for _ in range(round(seconds * 32)):
        clock.now_s += 1 / 32
        cab.tick()


def click(cab, *targets):
    for target in targets:
        QTest.mouseClick(cab, LEFT, PLAIN, rect_of(cab, target).center())


def hold(cab, clock, target, seconds=2.1):
    place = rect_of(cab, target).center()
    QTest.mousePress(cab, LEFT, PLAIN, place)
    wait(cab, clock, seconds)
    QTest.mouseRelease(cab, LEFT, PLAIN, place)
