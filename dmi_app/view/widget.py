"""The view ahead as a Qt widget. It imports little, as it is part of the window's first frame."""

import math
import time
from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from dmi_app.qt_overrides import guard_overrides

if TYPE_CHECKING:
    from dmi_app.view.picture import Outlook

SIZE = QSize(1280, 400)
_FRAME_S = 0.016  # the beat of the cab's pointer, so that the screen gets both at once
_SHORTEST_GLIDE_S, _LONGEST_GLIDE_S = 0.02, 0.1
_SLACK = 1.3  # a glide lasts longer than the wait for the next place, so that a late one does not halt it
_BLANK_SKY, _BLANK_LAND, _BLANK_HORIZON = "#a9cbe8", "#86aa60", 0.44


@guard_overrides
class ViewWidget(QWidget):
    """The simulation moves ten times a second. The view glides from each place to the next."""

    def __init__(self, clock: Callable[[], float] = time.perf_counter) -> None:
        super().__init__()
        self.outlook: Outlook | None = None
        self._clock = clock
        self._behind_m = 0.0  # how far the picture was from the outlook's place when the glide began
        self._began_s, self._lasts_s = -math.inf, _LONGEST_GLIDE_S
        self._timer = QTimer(self, singleShot=True, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._next_frame)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(SIZE / 4)
        self.setAccessibleName("View ahead")

    @property
    def shown_m(self) -> float:
        """Where the train's front is in the picture."""
        return self.outlook.front_m - self._behind_m * self._share_left() if self.outlook else 0.0

    def jump_to(self, outlook: "Outlook") -> None:
        self.outlook, self._behind_m = outlook, 0.0
        self._timer.stop()
        self.update()

    def glide_to(self, outlook: "Outlook") -> None:
        if not self.outlook or outlook.facing != self.outlook.facing:
            self.jump_to(outlook)
            return
        if outlook.front_m != self.outlook.front_m:
            now_s, self._behind_m = self._clock(), outlook.front_m - self.shown_m
            self._lasts_s = _SLACK * max(_SHORTEST_GLIDE_S, min(now_s - self._began_s, _LONGEST_GLIDE_S))
            self._began_s = now_s
        self.outlook = outlook
        if not self._timer.isActive():
            self._next_frame()

    def _share_left(self) -> float:
        return max(0.0, 1 - (self._clock() - self._began_s) / self._lasts_s) if self._behind_m else 0.0

    def _next_frame(self) -> None:
        self.update()
        if self._share_left() and self.isVisible():
            self._timer.start(math.ceil((_FRAME_S - self._clock() % _FRAME_S) * 1000))

    def sizeHint(self) -> QSize:
        return SIZE

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            if self.outlook:
                stride_m = abs(self._behind_m) * _FRAME_S / self._lasts_s if self._share_left() else 0.0
                self.outlook._replace(front_m=self.shown_m).paint(painter, self.size(), stride_m)
            else:
                painter.fillRect(self.rect(), QColor(_BLANK_LAND))
                painter.fillRect(
                    0, 0, self.width(), round(self.height() * _BLANK_HORIZON), QColor(_BLANK_SKY)
                )
