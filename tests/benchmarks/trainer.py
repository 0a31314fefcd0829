"""The whole window on the wall clock, and what can be seen of it from outside."""

import time
from itertools import pairwise
from typing import NamedTuple

from PySide6.QtCore import QEvent, QEventLoop, QObject, Qt, QTimer

from dmi_app.cab.widget import CabWidget
from dmi_app.collector import for_good
from dmi_app.desk.assembly import Desk
from dmi_app.desk.qt_application import application
from dmi_app.desk.running.subject import line_subject
from dmi_app.desk.shell.main_window import DEFAULT_SETTINGS, Window
from dmi_app.world.driver.governor import FollowLimits
from tests.benchmarks.figures import Figure

_HEARTBEAT_MS = 10
_FROZEN_S = 0.2
_PATIENCE_S = 900


class PaintCounter(QObject):
    def __init__(self, widget):
        super().__init__(widget)
        self.frames = 0
        widget.installEventFilter(self)

    def eventFilter(self, watched, event):
        self.frames += event.type() == QEvent.Type.Paint
        return False


class Load(NamedTuple):
    core_percent: float
    view_frames_a_second: float
    cab_frames_a_second: float


class Wait(NamedTuple):
    elapsed_s: float
    longest_gap_s: float

    def gap(self, what):
        return Figure(f"{what}: longest gap of the event loop", self.longest_gap_s, "s", at_most=_FROZEN_S)


class Trainer:
    def __init__(self, size=None):
        self.qt = application()
        self.window = Window(DEFAULT_SETTINGS, CabWidget(), size)
        self.window.show_first_frame()
        self.desk = Desk(self.window, DEFAULT_SETTINGS)
        with for_good():
            self.desk.fill_docks()
        self.controller = self.desk.controller
        self._painted = PaintCounter(self.window.view), PaintCounter(self.window.cab)

    def start_driving(self, line_path):
        """Leaves the run paused, with the automatic driver on."""
        subject = line_subject(line_path)
        self.controller.load(subject)
        self.controller.apply(subject.line.briefing)
        self.controller.apply(FollowLimits())

    def watch(self, seconds):
        loop = QEventLoop()
        end = QTimer(interval=round(seconds * 1000), timerType=Qt.TimerType.PreciseTimer, singleShot=True)
        end.timeout.connect(loop.quit)
        end.start()
        began_s, cpu_s = time.perf_counter(), time.process_time()
        frames = [counter.frames for counter in self._painted]
        loop.exec()
        elapsed_s = time.perf_counter() - began_s
        assert not self.controller.failure, self.controller.failure
        rates = ((it.frames - before) / elapsed_s for it, before in zip(self._painted, frames, strict=True))
        return Load(100 * (time.process_time() - cpu_s) / elapsed_s, *rates)

    def wait(self, begin, is_done):
        """Calls `begin`, which counts as part of the first gap, and runs the event loop until `is_done`."""
        loop, beats_s = QEventLoop(), [time.perf_counter()]

        def beat():
            beats_s.append(time.perf_counter())
            if is_done() or self.controller.failure or beats_s[-1] - beats_s[0] > _PATIENCE_S:
                loop.quit()

        heart = QTimer(interval=_HEARTBEAT_MS, timerType=Qt.TimerType.PreciseTimer)
        heart.timeout.connect(beat)
        heart.start()
        begin()
        loop.exec()
        heart.stop()
        assert is_done(), self.controller.failure
        return Wait(beats_s[-1] - beats_s[0], max(later - earlier for earlier, later in pairwise(beats_s)))
