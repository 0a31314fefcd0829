"""Works a cab with the mouse, as a driver's finger would."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier


class Clock:
    """A cab's clock that moves only when a test says so."""

    def __init__(self):
        self.now_s = 1000.0

    def __call__(self):
        return self.now_s


def wait(cab, clock, seconds):
    for _ in range(round(seconds * 32)):
        clock.now_s += 1 / 32
        cab.tick()


def click(cab, *targets):
    for target in targets:
        QTest.mouseClick(cab, LEFT, PLAIN, cab.rect_of(target).center())


def hold(cab, clock, target, seconds=2.1):
    place = cab.rect_of(target).center()
    QTest.mousePress(cab, LEFT, PLAIN, place)
    wait(cab, clock, seconds)
    QTest.mouseRelease(cab, LEFT, PLAIN, place)
