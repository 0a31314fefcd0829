"""Starts the program, clicks a first choice once its event loop runs, and prints what happened when."""

import json
import sys
import time
from itertools import pairwise

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMainWindow, QToolButton

from dmi_app.cli.main import main

_HEARTBEAT_MS = 10
_AFTERWARDS_S = 2
_PATIENCE_S = 60
_run_event_loop = QApplication.exec


class Witness(QObject):
    def __init__(self, window):
        super().__init__(window)
        self.window = window
        self.choice = window.welcome.test_case
        play = next(button for button in window.findChildren(QToolButton) if button.text() == "Play")
        self.play, self.unpainted = play, {play, window.view}
        for widget in self.unpainted:
            widget.installEventFilter(self)
        self.beats_s, self.moments_s = [time.time()], {}
        self.heart = QTimer(self, interval=_HEARTBEAT_MS, timerType=Qt.TimerType.PreciseTimer)
        self.heart.timeout.connect(self._beat)
        self.heart.start()
        QTimer.singleShot(0, self._click)

    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint and self.play.text() == "Pause":
            self.unpainted.discard(watched)
            if not self.unpainted:
                QTimer.singleShot(0, lambda: self.moments_s.setdefault("answered", time.time()))
        return False

    def _click(self):
        place = self.choice.mapTo(self.window, self.choice.rect().center())
        self.moments_s["ready"] = time.time()
        QTest.mouseClick(self.window.windowHandle(), Qt.MouseButton.LeftButton, pos=place)

    def _beat(self):
        now_s = time.time()
        if "answered" not in self.moments_s and now_s < self.beats_s[0] + _PATIENCE_S:
            return
        self.beats_s.append(now_s)
        if now_s > self.beats_s[1] + _AFTERWARDS_S:
            self.heart.stop()
            gap_s = max(later - earlier for earlier, later in pairwise(self.beats_s[1:]))
            print(json.dumps({**self.moments_s, "gap": gap_s}))
            self.window.close()


def _watched_event_loop(qt):
    Witness(next(widget for widget in qt.topLevelWidgets() if isinstance(widget, QMainWindow)))
    return _run_event_loop()


if __name__ == "__main__":
    QApplication.exec = _watched_event_loop
    sys.exit(main())
