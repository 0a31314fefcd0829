import pytest
from PySide6.QtGui import QInputDevice
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication


class Fingers:
    """On a touch screen: each is put down, moved and lifted while the others stay where they are."""

    def __init__(self, window, device):
        self._window, self._device, self._down = window, device, {}

    def press(self, finger, widget, place=None):
        self._send("press", finger, widget.mapTo(self._window, place or widget.rect().center()))

    def move(self, finger, widget, place):
        self._send("move", finger, widget.mapTo(self._window, place))

    def lift(self, finger):
        self._send("release", finger, self._down[finger])
        del self._down[finger]

    def tap(self, widget, place=None):
        assert widget.isVisible()
        self.press(9, widget, place)
        self.lift(9)

    def _send(self, kind, finger, place):
        handle = self._window.windowHandle()
        touch = QTest.touchEvent(handle, self._device, False)
        for other in self._down.keys() - {finger}:
            touch.move(other, self._down[other], handle)
        getattr(touch, kind)(finger, place, handle)
        self._down[finger] = place
        touch.commit()
        QApplication.processEvents()


@pytest.fixture(scope="session")
def touch_screen(qapp):
    return QTest.createTouchDevice(QInputDevice.DeviceType.TouchScreen)


@pytest.fixture
def fingers(user, touch_screen):
    return Fingers(user.window, touch_screen)


@pytest.fixture
def driver(user):
    """A user whose train stands ready at the platform, in a running free drive."""
    user.desk.home.show()
    QApplication.processEvents()
    user.click(user.window.welcome.drive)
    QApplication.processEvents()
    return user
