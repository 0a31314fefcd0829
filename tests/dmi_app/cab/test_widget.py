import os
import subprocess
import sys
from itertools import pairwise

import pytest
from PySide6.QtCore import QEvent, QObject, QSize, QTimer

from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.render import render_image
from obu_core.controls import Button
from obu_core.interfaces import Press
from obu_core.screen import AcknowledgementArea, Order, Settings, Slope, Sound
from tests.dmi_app.cab.driver import click, rect_of, wait
from tests.dmi_app.cab.pixels import colour_at, has_symbol, picture
from tests.dmi_app.cab.states import DRIVER_ID, MAIN, STANDING, TRAIN_DATA, planned, running, with_texts


def on_screen(cab, qapp):
    """The pixels left by partial repaints, which `grab` would paint over."""
    qapp.processEvents()
    return cab.screen().grabWindow(cab.winId()).toImage()


@pytest.mark.parametrize("size", [QSize(640, 480), QSize(777, 500)])
def test_repainting_what_changed_leaves_the_same_picture_as_painting_all(cab, qapp, size):
    cab.resize(size)
    ahead = planned((900, 60), (1500, 0), orders=(Order(700, "PL10"),), slopes=(Slope(0, 600, 4),)).planning
    drive = [
        running(
            "TSM OvS", 99 - 7.3 * n, 95 - 8 * n, target_kmh=0, target_distance_m=990 - 97 * n, release_kmh=30
        )
        for n in range(10)
    ]
    drive = [each._replace(planning=ahead, front_m=111.1 * n, clock_s=n) for n, each in enumerate(drive)]
    dim = STANDING._replace(settings=Settings("fr", brightness=2))
    others = [
        with_texts("Ägypten", *"gjpqy"),
        MAIN,
        DRIVER_ID,
        TRAIN_DATA,
        dim,
        dim._replace(speed_kmh=9),
        STANDING,
    ]
    for display in drive + others:
        cab.set_display(display)
        cab.settle()
        seen = on_screen(cab, qapp)
        assert seen == render_image(display, size).convertToFormat(seen.format())


@pytest.fixture
def painted(cab, qapp, clock):
    """The time and the bounds of each repaint."""
    repaints = {}

    class Watcher(QObject):
        def eventFilter(self, watched, event):
            if event.type() == QEvent.Type.Paint:
                repaints[clock.now_s] = event.rect()
            return False

    qapp.processEvents()
    cab.installEventFilter(Watcher(cab))
    return repaints


def test_a_gliding_pointer_keeps_a_steady_beat_whenever_the_speeds_come(cab, qapp, clock, painted):
    arrivals_ms = (0, 103, 198, 310, 400)
    for now_ms in range(500):
        clock.now_s += 0.001
        if now_ms in arrivals_ms:
            cab.set_display(STANDING._replace(speed_kmh=cab.display.speed_kmh + 0.1))
        cab.tick()
        qapp.processEvents()
    gaps_ms = [round(1000 * (later - earlier)) for earlier, later in pairwise(painted)]
    assert len(gaps_ms) >= 30
    assert set(gaps_ms) <= {15, 16, 17}


def test_a_new_second_repaints_only_the_clock(cab, qapp, painted):
    cab.set_display(STANDING._replace(clock_s=1))
    qapp.processEvents()
    assert list(painted.values()) == [rect_of(cab, "G13").adjusted(-2, -2, 2, 2)]


def test_the_pointer_glides_and_then_no_timer_runs(cab, clock):
    timer = cab.findChild(QTimer)
    assert not timer.isActive()
    cab.set_display(STANDING._replace(speed_kmh=180))
    clock.now_s += 0.0625
    cab.tick()
    assert colour_at(cab.grab().toImage(), 194, 110) == Colour.GREY
    assert timer.isActive()
    wait(cab, clock, 0.1)
    assert colour_at(cab.grab().toImage(), 194, 110) == Colour.DARK_BLUE
    assert not timer.isActive()
    cab.set_display(cab.display._replace(acknowledgement=AcknowledgementArea.BRAKE))
    assert timer.interval() == 250


def test_a_wide_cab_is_letterboxed_and_its_buttons_follow(cab, inputs):
    cab.resize(1200, 720)
    assert picture(cab).pixel(110, 300) & 0xFFFFFF == Colour.BLACK
    assert rect_of(cab, "F1").getRect() == (990, 22, 90, 76)
    assert has_symbol(picture(cab), "MO13", "B7")
    click(cab, "F1")
    assert inputs == [Press(Button.MAIN)]
    with pytest.raises(LookupError):
        rect_of(cab, Button.START)


def test_sounds_play_once_and_the_warning_lasts_while_the_run_does(cab, speaker):
    warned = STANDING._replace(warning_sound=True, settings=Settings(volume=8))
    cab.set_display(warned, [Sound.OVERSPEED])
    cab.set_display(warned._replace(clock_s=5))
    cab.set_paused(True)
    cab.set_paused(False)
    cab.set_muted(True)
    cab.set_display(STANDING._replace(settings=warned.settings), [Sound.INFO])
    assert speaker.heard == ["overspeed", *["warning", "end of warning"] * 2]
    assert speaker.volume == 8


PROGRAM = """
import sys
from PySide6.QtCore import QSize
from PySide6.QtWidgets import QApplication
from dmi_app.cab.render import render_image
from dmi_app.cab.widget import CabWidget
from obu_core.screen import Display, Sound

application, cab = QApplication([]), CabWidget()
display = Display(lit=True, speed_kmh=50, warning_sound=True)
cab.set_display(display, [Sound.INFO])
cab.resize(640, 480)
cab.show()
sharp = cab.grab().toImage()
sharp.setDevicePixelRatio(1)
assert sharp == render_image(display, QSize(1280, 960)).convertToFormat(sharp.format())
assert "PySide6.QtMultimedia" not in sys.modules
{}
cab.set_display(display._replace(clock_s=1), [Sound.INFO])
application.processEvents()
"""


@pytest.mark.parametrize("libraries", ["", "sys.modules['PySide6.QtMultimedia'] = None"])
def test_a_high_dpi_cab_is_sharp_and_needs_no_audio(libraries):
    environment = os.environ | {"QT_SCALE_FACTOR": "2", "QT_QPA_PLATFORM": "offscreen"}
    command = [sys.executable, "-c", PROGRAM.format(libraries)]
    result = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    assert (result.returncode, result.stderr) == (0, "")
