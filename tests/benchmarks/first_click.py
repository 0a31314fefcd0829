"""Starts the program, clicks Play as soon as its event loop runs, and prints what happened when."""

import json
import sys
import time
from itertools import pairwise

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractItemView, QApplication, QGraphicsView, QMainWindow, QToolButton

from dmi_app.cli.main import main

_HEARTBEAT_MS = 10
_AFTERWARDS_S = 0.5
_PATIENCE_S = 60
_run_event_loop = QApplication.exec


class Witness(QObject):
    def __init__(self, window):
        super().__init__(window)
        self.window, self.docks = window, window.docks.by_name
        self.play = next(button for button in window.findChildren(QToolButton) if button.text() == "Play")
        self.steps = next(view for view in self._within("scenario", QAbstractItemView) if view.isVisible())
        assert self.steps.model().rowCount() > 1
        self.unpainted = {self.play, self.steps.viewport()}
        for widget in self.unpainted:
            widget.installEventFilter(self)
        self.beats_s, self.moments_s = [time.time()], {}
        self.heart = QTimer(self, interval=_HEARTBEAT_MS, timerType=Qt.TimerType.PreciseTimer)
        self.heart.timeout.connect(self._beat)
        self.heart.start()
        QTimer.singleShot(0, self._click)

    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint and (watched is not self.play or watched.text() == "Pause"):
            self.unpainted.discard(watched)
            if not self.unpainted:
                QTimer.singleShot(0, lambda: self.moments_s.setdefault("answered", time.time()))
        return False

    def _within(self, dock, kind):
        return self.docks[dock].findChildren(kind)

    def _click(self):
        place = self.play.mapTo(self.window, self.play.rect().center())
        QTest.mouseClick(self.window.windowHandle(), Qt.MouseButton.LeftButton, pos=place)

    def _beat(self):
        now_s = time.time()
        self.beats_s.append(now_s)
        if any(view.isVisible() for view in self._within("speed", QGraphicsView)):
            self.moments_s.setdefault("chart", now_s)
        if now_s > self.moments_s.get("chart", self.beats_s[0] + _PATIENCE_S) + _AFTERWARDS_S:
            self.heart.stop()
            gap_s = max(later - earlier for earlier, later in pairwise(self.beats_s))
            print(json.dumps({**self.moments_s, "gap": gap_s}))
            self.window.close()


def _watched_event_loop(qt):
    Witness(next(widget for widget in qt.topLevelWidgets() if isinstance(widget, QMainWindow)))
    return _run_event_loop()


if __name__ == "__main__":
    QApplication.exec = _watched_event_loop
    sys.exit(main())
