"""One run with its past: the trace, a sample of each cycle, and the way back to any moment."""

import io
import pickle
import zlib
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import count
from operator import attrgetter
from typing import NamedTuple, TypeVar

from dmi_app.desk.running.cab_settings import CabSettings
from dmi_app.desk.running.subject import Course, Judging, Subject
from dmi_app.desk.running.twin_run import SNAPSHOT_MS, TwinRun
from dmi_app.world.actions import Action
from dmi_app.world.sample import Sample, sample_of
from dmi_app.world.trace import TraceEntry
from dmi_app.world.twin import Given
from obu_core.screen import Display
from obu_core.terms import CYCLE_MS

_time_of = attrgetter("time_ms")
_Timed = TypeVar("_Timed")


class Intervention(NamedTuple):
    """What was done from outside, after the cycle at `time_ms`."""

    time_ms: int
    action: Action | Judging


class _Snapshot(NamedTuple):
    time_ms: int
    state: bytes


class History:
    """After `seek` the later moments can still be reached, until the run goes on from there."""

    def __init__(self, subject: Subject, cab_settings: CabSettings) -> None:
        self.subject = subject
        self.course = subject.begin()
        cab_settings.fit(self.course.simulation)
        self.configuration = self.course.simulation.train.vehicle.configuration
        self.entries: list[TraceEntry] = []
        self.samples: list[Sample] = []
        self._interventions: list[Intervention] = []
        self._later_entries: list[TraceEntry] = []
        self._later_samples: list[Sample] = []
        self._later_interventions: list[Intervention] = []
        self._snapshots = [self._snapshot()]
        self._before: Display | None = None  # the last cycle; not known after a jump
        self.twin_run: TwinRun | None = None

    @property
    def now_ms(self) -> int:
        return len(self.samples) * CYCLE_MS

    @property
    def end_ms(self) -> int:
        return self.now_ms + len(self._later_samples) * CYCLE_MS

    def apply(self, action: Action | Judging) -> None:
        _give(self.course, action)
        self._forget_later()
        self._interventions.append(Intervention(self.now_ms, action))

    def cycle(self) -> bool:
        """False if time stood still."""
        before, was_preparing = self.course.simulation.display, self.course.preparing
        if not self.course.cycle():
            return False
        self._forget_later()
        self.entries += self.course.simulation.entries
        self.samples.append(sample_of(self.course.simulation, before))
        # Nobody goes back into the start conditions, so these need a snapshot only at their end.
        if not self.course.preparing and (was_preparing or self.now_ms % SNAPSHOT_MS == 0):
            self._snapshots.append(self._snapshot())
        self._before = before
        if self.twin_run:
            self.twin_run.go_towards(self.now_ms, 1)
        return True

    def seek(self, time_ms: int) -> None:
        """Goes to just after the cycle at `time_ms`, which is at most `end_ms`."""
        _divide(self.entries, self._later_entries, time_ms)
        _divide(self.samples, self._later_samples, time_ms)
        _divide(self._interventions, self._later_interventions, time_ms - CYCLE_MS)
        self.course, self._before = self._course_at(time_ms), None

    def cycles_after(self, after_ms: int) -> Iterator[Given]:
        """What the on-board was given. None is kept, so all but the last are played again, on the side."""
        course = None
        for time_ms in count(after_ms + CYCLE_MS, CYCLE_MS):
            if time_ms == self.now_ms and self._before:
                course = None
                yield Given(time_ms, self.course.simulation.inputs, self._before.window)
            else:
                course = course or self._course_at(time_ms - CYCLE_MS)
                window = course.simulation.display.window
                self._play_again(course, time_ms - CYCLE_MS)
                yield Given(time_ms, course.simulation.inputs, window)

    def _course_at(self, time_ms: int) -> Course:
        snapshot = self._snapshots[bisect_right(self._snapshots, time_ms, key=_time_of) - 1]
        course: Course = _Unpickler(snapshot.state, self.subject.constant).load()
        for cycle_ms in range(snapshot.time_ms, time_ms, CYCLE_MS):
            self._play_again(course, cycle_ms)
        return course

    def _play_again(self, course: Course, after_ms: int) -> None:
        first = bisect_left(self._interventions, after_ms, key=_time_of)
        last = bisect_right(self._interventions, after_ms, first, key=_time_of)
        for _, action in self._interventions[first:last]:
            _give(course, action)
        course.cycle()

    def _forget_later(self) -> None:
        if self._later_samples or self._later_interventions:
            self._later_entries, self._later_samples, self._later_interventions = [], [], []
            del self._snapshots[bisect_right(self._snapshots, self.now_ms, key=_time_of) :]
            if self.twin_run:
                self.twin_run.forget_after(self.now_ms)

    def _snapshot(self) -> _Snapshot:
        file = io.BytesIO()
        _Pickler(file, self.subject.constant).dump(self.course)
        return _Snapshot(self.now_ms, zlib.compress(file.getbuffer(), 1))


def _give(course: Course, action: Action | Judging) -> None:
    if isinstance(action, Judging):
        course.judge(action)
    else:
        course.apply(action)


def _divide(earlier: list[_Timed], later: list[_Timed], time_ms: int) -> None:
    earlier += later
    cut = bisect_right(earlier, time_ms, key=_time_of)
    later[:] = earlier[cut:]
    del earlier[cut:]


class _Pickler(pickle.Pickler):
    def __init__(self, file: io.BytesIO, constant: object) -> None:
        super().__init__(file, pickle.HIGHEST_PROTOCOL)
        self._constant = constant

    def persistent_id(self, obj: object) -> str | None:
        return "constant" if obj is self._constant else None


class _Unpickler(pickle.Unpickler):
    """It only ever reads what this process has written, and never a file."""

    def __init__(self, state: bytes, constant: object) -> None:
        super().__init__(io.BytesIO(zlib.decompress(state)))
        self._constant = constant

    def persistent_load(self, pid: object) -> object:
        return self._constant
