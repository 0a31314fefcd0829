"""The cab as a Qt widget."""

import math
import time
from collections.abc import Callable, Iterable

from PySide6.QtCore import QEvent, QPointF, QRect, QSize, Qt, QTimer, Signal
from PySide6.QtGui import (
    QFocusEvent,
    QHelpEvent,
    QHideEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QRegion,
    QShowEvent,
    QTouchEvent,
)
from PySide6.QtWidgets import QSizePolicy, QToolTip

from dmi_app.cab.input.demonstration import Demonstration, beats_for, next_control
from dmi_app.cab.input.hand import Hand
from dmi_app.cab.input.hover_help import help_at
from dmi_app.cab.input.keyboard import control_for, entry_after, hard_key_for
from dmi_app.cab.painting.areas import Area
from dmi_app.cab.painting.canvas import Canvas
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.repaints import Frames
from dmi_app.cab.painting.touch_targets import Kind, Target
from dmi_app.cab.render import GRID, Viewport
from dmi_app.cab.screen_reader.factory import install_factory
from dmi_app.cab.screen_reader.readable import ReadableCab
from dmi_app.cab.speaker import CLICK, Speaker
from dmi_app.cab.state import Panel, window_identity
from dmi_app.cab.windows.touch_screen import TOUCH_SCREEN
from dmi_app.qt_overrides import guard_overrides
from dmi_app.words import ENGLISH
from obu_core.interfaces import DriverInput
from obu_core.screen import Display, Sound


@guard_overrides
class CabWidget(ReadableCab):
    driver_input = Signal(object)  # a Press or an Enter
    demonstrated = Signal()
    soft_keys_changed = Signal(bool)

    def __init__(
        self,
        clock: Callable[[], float] = time.perf_counter,  # on Windows, monotonic ticks only every 16 ms
        speaker: Speaker | None = None,
    ) -> None:
        super().__init__()
        self._clock = clock
        self._speaker = speaker or Speaker(self)
        self._panel = Panel()
        self._scene = self._panel.scene(clock())
        self._frames = Frames(self._scene.parts)
        self._viewport = Viewport(GRID)
        self._hand = Hand(self._click, self._activate)
        self._demonstration: Demonstration | None = None
        self._highlighted: DriverInput | None = None
        self._help_enabled = True
        self.help_language = ENGLISH  # the window's, which the DMI itself may not have yet
        self._muted = self._paused = self._painted = False
        self._timer = QTimer(self, singleShot=True, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self.tick)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setAttribute(Qt.WidgetAttribute.WA_AcceptTouchEvents)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(GRID / 2)
        install_factory()

    @property
    def display(self) -> Display:
        return self._panel.display

    @property
    def soft_keys(self) -> bool:
        return self._panel.technology is not TOUCH_SCREEN

    def set_soft_keys(self, soft_keys: bool) -> None:
        """Changes between the touch screen and soft keys. What is shown or half entered stays."""
        if soft_keys != self.soft_keys:
            self._panel.set_soft_keys(soft_keys)
            self.stop_demonstration()
            self._withdraw()
            self.update()
            self.tell_changes()
            self.soft_keys_changed.emit(soft_keys)

    def set_display(self, display: Display, sounds: Iterable[Sound] = ()) -> None:
        self._speaker.volume = display.settings.volume
        for sound in sounds:
            self._play(sound)
        if display == self.display:
            return
        another_window = window_identity(display.window) != window_identity(self.display.window)
        self._panel.show(display, self._clock())
        if another_window:
            self._hand.finger = None
            self.stop_demonstration()
        self._update_warning()
        self.tick()
        self.tell_changes()

    def settle(self) -> None:
        """Shows exact values at once: the pointer at its speed, and a flashing frame on."""
        self._panel.settle(self._clock())
        self.tick()

    def demonstrate(self, driver_input: DriverInput, speed: float = 1.0) -> float:
        """Plays an input without emitting it. Returns the seconds until `demonstrated`, or 0 for never."""
        self.stop_demonstration()
        beats = beats_for(driver_input, self._panel, self._scene)
        if not beats:
            return 0.0
        demonstration = self._demonstration = Demonstration(beats, self._clock(), speed)
        self.tick()
        return demonstration.duration_s

    def stop_demonstration(self) -> None:
        if self._demonstration:
            self._demonstration = None
            self.tick()
            self.demonstrated.emit()

    def highlight(self, driver_input: DriverInput | None) -> None:
        """Rings what to press next on the way to this input, until called with None."""
        if driver_input != self._highlighted:
            self._highlighted = driver_input
            self.tick()

    @property
    def is_help_enabled(self) -> bool:
        return self._help_enabled

    def set_help_enabled(self, enabled: bool) -> None:
        self._help_enabled = enabled

    def set_muted(self, muted: bool) -> None:
        self._muted = muted
        self._update_warning()

    def set_paused(self, paused: bool) -> None:
        """The lasting warning sound rests while the simulation does."""
        self._paused = paused
        self._update_warning()

    def help_at(self, point: QPointF) -> str:
        """The rich text of the hover help; empty if there is none."""
        found = help_at(self._scene, self._panel, *self._cell_at(point), self.help_language)
        return found.html() if found and self._help_enabled else ""

    def rect_of(self, area: Area) -> QRect:
        return self._current_viewport().rect(area)

    def press(self, target: Target) -> None:
        """For a screen reader, which cannot hold a button: a delay button acts at once too."""
        if not self._demonstration:
            self._click()
            self._activate(target)
            self.tick()
            self.tell_changes()

    def tick(self) -> None:
        """Catches up with the clock, repaints what changed, and sleeps until the next change."""
        now_s = self._clock()
        self._hand.advance(now_s)
        if demonstration := self._demonstration:
            before = demonstration.finger
            if not demonstration.advance(self._panel, now_s):
                self.stop_demonstration()
                return
            if demonstration.finger is not before:
                self._click()
        self._compose(now_s)
        if self._hand.finger and self._hand.finger.control not in self._scene.controls:
            self._hand.finger = None
            self._compose(now_s)
        self._repaint_changes(now_s)
        self._sleep(now_s)

    def _sleep(self, now_s: float) -> None:
        due_s = min(
            min(self._scene.valid_until_s, self._frames.next_s) if self.isVisible() else math.inf,
            self._demonstration.next_s if self._demonstration else math.inf,
            self._hand.key_up_s,
        )
        if due_s == math.inf:
            self._timer.stop()
        else:
            self._timer.start(max(1, math.ceil((due_s - now_s) * 1000)))

    def _compose(self, now_s: float) -> None:
        finger = self._demonstration.finger if self._demonstration else self._hand.finger
        pressed, until_s = finger.look(now_s) if finger else (False, math.inf)
        scene = self._panel.scene(now_s, finger.control.target if finger and pressed else None)
        scene.expire(until_s)
        pushed = self._hand.pushed
        if self._demonstration and finger and (pressed or finger.control.kind is Kind.DELAY):
            pushed = finger.control.area
        self._panel.technology.add_casing(scene, pushed)
        if self._highlighted and (control := next_control(self._highlighted, self._panel, scene)):
            scene.box(control.area, Canvas.frame, Colour.HINT, Colour.HINT, 3)
        self._scene = scene
        self._frames.compare(scene.parts)

    def _repaint_changes(self, now_s: float) -> None:
        frames, reach = self._frames, self._current_viewport().reach
        changed = frames.take_changes_on_the_beat(now_s) if self._scene.gliding else frames.take_changes()
        region = QRegion()
        for area in changed:
            region += reach(area)
        self.update(region)

    def _current_viewport(self) -> Viewport:
        size, ratio, casing = self.size(), self.devicePixelRatioF(), self._scene.layout.casing
        viewport = self._viewport
        if size != viewport.size or ratio != viewport.pixel_ratio or casing is not viewport.bounds:
            self._viewport = Viewport(size, ratio, casing)
        return self._viewport

    def _cell_at(self, point: QPointF) -> tuple[float, float]:
        return self._current_viewport().cell_at(point)

    def _play(self, name: str) -> None:
        if self._painted and not self._muted:
            self._speaker.play(name)

    def _update_warning(self) -> None:
        audible = self._painted and self.isVisible() and not (self._muted or self._paused)
        self._speaker.set_warning(audible and self.display.warning_sound)

    def _click(self) -> None:
        self._play(CLICK)

    def _activate(self, target: Target) -> None:
        if driver_input := self._panel.activate(target, self._clock()):
            self.driver_input.emit(driver_input)

    def _touch_at(self, point: QPointF) -> None:
        if not self._demonstration:
            scene, cell = self._scene, self._cell_at(point)
            self._hand.touch(scene.control_at(*cell), scene.layout.hard_key_at(*cell), self._clock())
            self.tick()

    def _slide_to(self, point: QPointF) -> None:
        self._hand.slide(*self._cell_at(point), self._clock())
        self.tick()

    def _lift(self) -> None:
        self._hand.lift(self._clock())
        self.tick()
        self.tell_changes()

    def _withdraw(self) -> None:
        self._hand.withdraw()
        self.tick()

    def sizeHint(self) -> QSize:
        return GRID

    def paintEvent(self, event: QPaintEvent) -> None:
        viewport, region = self._current_viewport(), event.region()
        touches, reach = region.intersects, viewport.reach
        with QPainter(self) as painter:
            if not viewport.rect(viewport.bounds, -1).contains(event.rect()):
                painter.fillRect(event.rect(), Qt.GlobalColor.black)
            viewport.paint(painter, [part for part in self._scene.parts if touches(reach(part.area))])
        self._painted = True

    def showEvent(self, event: QShowEvent) -> None:
        self._update_warning()
        self.tick()

    def hideEvent(self, event: QHideEvent) -> None:
        self._speaker.set_warning(False)
        self._withdraw()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        if self._hand.key is not None:  # its release will go elsewhere
            self._withdraw()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._touch_at(event.position())
        else:
            event.ignore()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._slide_to(event.position())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self._hand.key is None:
            self._slide_to(event.position())
            self._lift()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == self._hand.key:
            self._hand.keep_key_down()
        elif not self._takes(event):
            event.ignore()
        elif not self._demonstration:
            if self._hand.key is not None:  # a quick typist presses the next key before letting go
                self._lift()
            self._use_key(event)
            self.tick()
            self.tell_changes()

    def _takes(self, event: QKeyEvent) -> bool:
        panel, scene = self._panel, self._scene
        pressed = hard_key_for(event, scene) or control_for(event, panel, scene)
        return bool(pressed or entry_after(event, panel.entry, scene.language))

    def _use_key(self, event: QKeyEvent) -> None:
        control = control_for(event, self._panel, self._scene)
        hard_key = control.area if control else hard_key_for(event, self._scene)
        if hard_key:
            if not event.isAutoRepeat():
                self._hand.press_key(event.key(), control, hard_key, self._clock())
        elif entry := entry_after(event, self._panel.entry, self._scene.language):
            self._panel.edit(entry, self._clock())
            self._click()

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if event.key() != self._hand.key:
            event.ignore()
        elif not event.isAutoRepeat():
            self._hand.release_key(self._clock())
            self.tick()
            self.tell_changes()

    def event(self, event: QEvent) -> bool:
        kind = event.type()
        if isinstance(event, QTouchEvent):
            self._touch_event(event)
        elif kind == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            QToolTip.showText(event.globalPos(), self.help_at(QPointF(event.pos())), self)
        elif kind == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            # The keys that the cab has a use for come before the window's shortcuts.
            event.setAccepted(self._takes(event))
        else:
            return super().event(event)
        return True

    def _touch_event(self, event: QTouchEvent) -> None:
        """Only the first finger counts (5.3.2.5)."""
        event.accept()
        if event.type() == QEvent.Type.TouchCancel or not event.points():
            self._withdraw()
        elif event.type() == QEvent.Type.TouchBegin:
            self._touch_at(event.points()[0].position())
        else:
            self._slide_to(event.points()[0].position())
            if event.type() == QEvent.Type.TouchEnd:
                self._lift()
