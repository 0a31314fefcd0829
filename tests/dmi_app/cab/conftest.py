import pytest

from dmi_app.cab.speaker import Speaker
from dmi_app.cab.widget import CabWidget
from tests.dmi_app.cab.driver import Clock
from tests.dmi_app.cab.states import STANDING


class Listener(Speaker):
    def __init__(self):
        super().__init__()
        self.heard = []

    def play(self, name):
        self.heard.append(name)

    def stop(self, name):
        self.heard.append(f"end of {name}")


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def speaker(qapp):
    return Listener()


@pytest.fixture
def cab(qtbot, clock, speaker):
    widget = CabWidget(clock=clock, speaker=speaker)
    qtbot.addWidget(widget)
    widget.resize(640, 480)
    widget.set_display(STANDING)
    with qtbot.waitExposed(widget):
        widget.show()
    widget.repaint()
    return widget


@pytest.fixture
def inputs(cab):
    """What the cab has emitted so far."""
    emitted = []
    cab.driver_input.connect(emitted.append)
    return emitted
