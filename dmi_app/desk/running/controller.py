"""Plays one run against the wall clock, and tells the cab and the panels what happens in it."""

import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from math import inf
from pathlib import Path

from PySide6.QtCore import QObject, Qt, QTimer

from dmi_app.desk.running import exam
from dmi_app.desk.running.history import History
from dmi_app.desk.running.live_recording import LiveRecording
from dmi_app.desk.running.present_run import PresentRun
from dmi_app.desk.running.recording_subject import RecordedHistory, RecordedSubject
from dmi_app.desk.running.scenario_subject import is_model
from dmi_app.desk.running.subject import Judging, LineSubject, Subject
from dmi_app.errors import InputError
from dmi_app.words import _
from dmi_app.world.actions import Action, SetWeather
from obu_core.interfaces import DriverInput
from obu_core.screen import Sound
from obu_core.terms import CYCLE_MS

SPEEDS = (1, 2, 5, 10, 20, 50, 100)
_SHORTEST_TICK_MS = 25
_SLICE_S = 0.02  # the longest that cycles keep the window from its events
_PANEL_INTERVAL_MS = 200
_REACTION_CYCLES = 2
_STEP_SPEED, _GAIN_MS = 4, 300  # Next step: 30 s pass in about 1 s, and 5 min in under 2 s


def _no_hurry() -> float:
    return 1


class Controller(PresentRun):
    def __init__(self, parent: QObject | None = None, clock: Callable[[], float] = time.monotonic) -> None:
        super().__init__(parent)
        self.speed = 1
        self.records = True  # each run that is loaded goes to disk
        self.user_drives = False  # a scenario waits for the user's finger
        self.selected_ms: int | None = None
        self.earliest_ms = 0  # no way back leads out of a drive that is being judged
        # Plays an input on the cab at a speed. If it returns more than 0, `demonstrated` must follow.
        self.demonstrate: Callable[[DriverInput, float], float] = lambda _input, _speed: 0.0
        self.has_soft_keys = False  # the cab, for hints and pictures
        self._clock = clock
        self._warnings: tuple[str, ...] | None = None  # that have been told
        self._recording = LiveRecording(self.unrecorded.emit)
        self._goal: Callable[[], bool] | None = None
        self._least_speed: Callable[[], float] = _no_hurry
        self._demonstrating = False
        self._due_s = 0.0
        self._sounds: dict[Sound, None] = {}
        self._timer = QTimer(self, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self.tick)
        self._panel_timer = QTimer(self, singleShot=True, interval=_PANEL_INTERVAL_MS)
        self._panel_timer.timeout.connect(self.advanced)

    @property
    def recording_path(self) -> Path | None:
        return self._recording.recorder.path if self._recording.recorder else None

    @property
    def is_hurrying(self) -> bool:
        return not self._cycle_s

    @property
    def time_factor(self) -> int:
        """Next step and other hurrying count as the next higher speed."""
        factor = max(self.speed, self._least_speed())
        return next((speed for speed in SPEEDS if speed >= factor), SPEEDS[-1])

    def start(self, subject: Callable[[], Subject]) -> None:
        """What the user has chosen. A free drive runs at once; the others have something to read first."""
        try:
            self.load(subject())
        except InputError as error:
            self.refused.emit(str(error))
            return
        if isinstance(self.subject, LineSubject):
            self.play()

    def load(self, subject: Subject) -> None:
        """Plays the start conditions and pauses. After an InputError the old run is still there."""
        if self.is_exam and is_model(subject):
            self.refused.emit(exam.NO_MODEL)
            return
        subject = subject.settled(self.preferred_baseline)
        history = (
            RecordedHistory(subject)
            if isinstance(subject, RecordedSubject)
            else History(subject, self.cab_settings)
        )
        weather, before = self.simulation.track.weather, self.subject
        self.close()
        self.leaving.emit(subject)
        self._history, self.failure, self.selected_ms, self._inspection = history, None, None, None
        self._warnings = None
        if self.records:
            self._recording.start(subject, self.course)
        with self._guard():
            while self.course.preparing and self._cycle():
                pass
        self.start_ms, self.speed = self.now_ms, 1 if self.is_locked else self.speed
        if subject.is_on_the_line_of(before) and weather != self.simulation.track.weather:
            self._history.apply(SetWeather(weather))
        self._jumped(self.reset.emit)

    def restart(self) -> None:
        self.load(self.subject)

    def close(self) -> None:
        self.stop()
        self.closing.emit()
        self._recording.close()

    def play(self) -> None:
        self.play_until(lambda: False)

    def toggle(self) -> None:
        (self.play if self.paused else self.pause)()

    def play_until(self, goal: Callable[[], bool]) -> None:
        self._go(goal, _no_hurry)

    def hurry_until(self, goal: Callable[[], bool]) -> None:
        """As fast as the machine can, in silence."""
        if not self._is_barred(exam.NO_HURRY):
            self._go(goal, lambda: inf)

    def next_step(self) -> None:
        """Plays the scenario's current step, ever faster so that a long one is soon over; or else 1 s."""
        if self._is_barred(exam.NO_HURRY):
            return
        if (run := self.run) and not run.finished:
            current, began_ms = run.current, self.now_ms
            self._go(
                lambda: run.current != current, lambda: _STEP_SPEED + (self.now_ms - began_ms) / _GAIN_MS
            )
        else:
            end_ms = self.now_ms + 1000
            self.play_until(lambda: self.now_ms >= end_ms)

    def pause(self) -> None:
        """At the user's wish."""
        if not self.paused and (self.course.finished or not self._is_barred(exam.NO_PAUSE)):
            self.stop()
            self.interrupted.emit()

    def stop(self) -> None:
        """Pauses because the run has ended, or cannot go on."""
        self._timer.stop()
        self._demonstrating = False
        if not self.paused:
            self._goal, self.paused = None, True
            self._announce()
            self._least_speed = _no_hurry
            self.state_changed.emit()

    def set_speed(self, speed: int) -> None:
        self.speed = 1 if speed != 1 and self._is_barred(exam.NO_HURRY) else speed
        self._resume()
        self.state_changed.emit()

    def set_exam(self, is_exam: bool) -> None:
        self.is_exam = is_exam
        self.set_speed(1 if self.is_locked else self.speed)

    def judge(self, judging: Judging) -> None:
        self._history.apply(judging)
        if judging is Judging.BEGIN:
            self.earliest_ms = self.now_ms + CYCLE_MS

    def set_user_drives(self, user_drives: bool) -> None:
        self.user_drives = user_drives
        self._demonstrating = False
        self._resume()
        self.state_changed.emit()

    def apply(self, action: Action) -> bool:
        """It takes effect in the next cycle. If it cannot be done, `refused` says why."""
        if self.failure:
            self.refused.emit(_("The run has stopped after an internal error. Go back in time, or restart."))
            return False
        if self.is_locked and (objection := exam.objection_to(action)):
            self.refused.emit(objection)
            return False
        if not isinstance(action, DriverInput):
            self.about_to_drive.emit()
        try:
            self._history.apply(action)
        except InputError as error:
            self.refused.emit(str(error))
            return False
        self.applied.emit(action)
        if not self._timer.isActive():
            self._resume()
        self._announce()
        return True

    def react(self, cycles: int = _REACTION_CYCLES) -> None:
        """Lets the on-board answer an action although the run is paused. It takes no step for the driver."""
        if self.is_locked and self.is_untouched:
            self.play()  # or an exam could be taken a press at a time
        elif self.paused and not self.failure:
            with self._guard():
                for _cycle in range(cycles):
                    if not self._own_cycle():
                        break
            self._announce()

    def advance(self, cycles: int, goal: Callable[[], bool] = lambda: False) -> None:
        """Runs at once, without showing the driver's finger, and stops early at the goal."""
        with self._guard():
            for _cycle in range(0 if self.failure else cycles):
                if goal():
                    break
                if (awaited := self.course.awaited) and not self.user_drives:
                    self._history.apply(awaited)
                if not self._own_cycle():
                    break
        self._announce()

    def seek(self, time_ms: int, *, is_counted: bool = True) -> None:
        """Pauses at another moment, from the start conditions to `end_ms`. A drag is counted only once."""
        if self._is_barred(exam.NO_REWIND):
            return
        self.stop()
        time_ms = max(self.start_ms, min(self.end_ms, max(self.earliest_ms, time_ms - time_ms % CYCLE_MS)))
        self.about_to_seek.emit(is_counted and time_ms < self.now_ms)
        self.failure = None
        with self._guard():
            self._history.seek(min(time_ms, self._history.end_ms))
        self._jumped(self.rewound.emit)
        if self.now_ms < time_ms:
            self.hurry_until(lambda: self.now_ms >= time_ms)

    def select(self, time_ms: int | None) -> None:
        if time_ms != self.selected_ms:
            self.selected_ms = time_ms
            self.selected.emit(time_ms)

    def fail(self, details: str) -> None:
        """Stops the run after an internal error, and keeps its recording."""
        if self.failure:
            return
        self.failure = details
        self._recording.keep()
        self._show()
        self.failed.emit(details)
        self.stop()
        self.state_changed.emit()

    def demonstrated(self) -> None:
        if self._demonstrating:
            self._demonstrating = False
            if awaited := self.course.awaited:
                self.apply(awaited)
            self._resume()

    def tick(self) -> None:
        """Runs the cycles that are due. What a slow machine cannot do in time is dropped, not piled up."""
        now_s, cycle_s = self._clock(), self._cycle_s
        slice_end_s = time.perf_counter() + _SLICE_S
        with self._guard():
            while self._goal and self._due_s <= now_s + cycle_s / 2 and time.perf_counter() < slice_end_s:
                self._due_s += cycle_s
                if not self._paced_cycle():
                    self._timer.stop()
                    break
        self._due_s = max(self._due_s, now_s)
        self._announce()

    def _is_barred(self, objection: str) -> bool:
        if self.is_locked:
            self.refused.emit(objection)
        return self.is_locked

    def _paced_cycle(self) -> bool:
        if self._demonstrating:
            return False
        if (awaited := self.course.awaited) and not self.user_drives:
            self._show()
            if self.demonstrate(awaited, self.speed):
                self._demonstrating = True
                return False
            self._history.apply(awaited)
        moved = self._own_cycle()
        if self._goal and (self._goal() or not (moved or self.course.awaited)):
            self.stop()
        return moved

    def _own_cycle(self) -> bool:
        """A cycle of the run proper, beyond its start conditions."""
        was_finished = self.course.finished
        if not self._cycle():
            return False
        self._recording.keep()
        self._sounds.update(dict.fromkeys(self.simulation.outputs.sounds))
        if self.course.finished and not was_finished:
            self.stop()
        return True

    def _cycle(self) -> bool:
        self._inspection = None
        if not self._history.cycle():
            return False
        self._recording.record(self.simulation)
        return True

    @property
    def _cycle_s(self) -> float:
        """On the wall clock."""
        return CYCLE_MS / 1000 / max(self.speed, self._least_speed())

    def _go(self, goal: Callable[[], bool], least_speed: Callable[[], float]) -> None:
        self.about_to_drive.emit()
        if self.can_play:
            self._goal, self._least_speed, self.paused = goal, least_speed, False
            self._resume()
            self.state_changed.emit()

    def _resume(self) -> None:
        if not (self.paused or self._demonstrating):
            self._due_s = self._clock() + self._cycle_s
            self._timer.start(max(_SHORTEST_TICK_MS, round(self._cycle_s * 1000)))

    def _jumped(self, tell: Callable[[], None]) -> None:
        self._inspection = None
        self._sounds.clear()
        self._show()
        tell()
        self.state_changed.emit()

    def _show(self) -> None:
        sounds, self._sounds = tuple(self._sounds), {}
        self.displayed.emit(self.display, () if self.is_hurrying else sounds)
        if (warnings := self.subject.warnings) != self._warnings:
            self._warnings = warnings
            self.warned.emit("\n".join(warnings))

    def _announce(self) -> None:
        self._show()
        if not self._timer.isActive():
            self._panel_timer.stop()
            self.advanced.emit()
        elif not self._panel_timer.isActive():
            self._panel_timer.start()

    @contextmanager
    def _guard(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.stop()
            self.refused.emit(str(error))
        except Exception:  # whatever it is, the user must be told, and must keep the run
            self.fail(traceback.format_exc())
