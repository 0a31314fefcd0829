"""A recording as something to load into the desk. It is shown, and nothing is worked out again."""

from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property
from operator import attrgetter
from pathlib import Path, PureWindowsPath
from typing import Self

from dmi_app.desk.running.subject import Course, Judging, Subject
from dmi_app.desk.running.twin_run import TwinRun
from dmi_app.errors import InputError
from dmi_app.recordings.footage import Cycle, Footage
from dmi_app.recordings.still_simulation import Stage
from dmi_app.storage.warnings import warn
from dmi_app.world.actions import Action
from dmi_app.world.sample import Sample
from dmi_app.world.trace import TraceEntry
from dmi_app.world.twin import Given
from obu_core.terms import CYCLE_MS, BaselineName


class RecordedSubject(Subject):
    def __init__(self, footage: Footage, file: Path) -> None:
        self.footage, self.features, self.length_ms = footage, footage.features, footage.length_ms
        self.title = f"Recording: {footage.about.get('title', file.name)}"
        self.has_true_track = bool(footage.made_by) or footage.line is None
        self.is_free_drive = footage.line is not None and "vehicle" in footage.about
        origin = f"Recorded by etcs-dmi {footage.made_by}." if footage.made_by else "Recorded in format 1."
        if (path := footage.about.get("line")) and footage.line is None:
            name = PureWindowsPath(path).name
            origin += f" Its line is missing from the charts: put {name} beside the recording."
        self.summary = f"{origin} Drag the timeline to any moment, or play it."

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(self.footage.warnings)

    def in_baseline(self, baseline: BaselineName) -> Self:
        if baseline is not (own := self.footage.baseline):
            warn(self.title, f"recorded in {own}, and shown as it was recorded")
        return self


class RecordedCourse(Course):
    simulation: Stage

    def __init__(self, footage: Footage) -> None:
        super().__init__(Stage())
        self._footage = footage

    @property
    def finished(self) -> bool:
        return self.simulation.now_ms == self._footage.length_ms

    @property
    def has_only_records(self) -> bool:
        from_ms = self._footage.only_records_from_ms
        return from_ms is not None and from_ms <= self.simulation.now_ms


class RecordedHistory:
    """Stands in for a History: `samples` and `entries` reach up to the moment that is shown."""

    def __init__(self, subject: RecordedSubject) -> None:
        self.subject, self._footage = subject, subject.footage
        self.course = RecordedCourse(subject.footage)
        self.configuration = subject.footage.vehicle().configuration
        self.entries: list[TraceEntry] = []
        self.samples: list[Sample] = []
        self.twin_run: TwinRun | None = None

    @property
    def now_ms(self) -> int:
        return self.course.simulation.now_ms

    @property
    def end_ms(self) -> int:
        """How far `seek` can go at once."""
        return len(self._footage.samples) * CYCLE_MS

    def apply(self, action: Action | Judging) -> None:
        raise InputError("This is a recording: it can be watched, but not changed.")

    def cycle(self) -> bool:
        if self.course.finished:
            return False
        self.seek(self.now_ms + CYCLE_MS)
        return True

    def cycles_after(self, after_ms: int) -> Iterator[Given]:
        for cycle in self._cycles[after_ms // CYCLE_MS :]:
            is_needed = cycle.inputs.events and cycle.time_ms > CYCLE_MS
            window = self._footage.moment(cycle.time_ms - CYCLE_MS).display.window if is_needed else None
            yield Given(cycle.time_ms, cycle.inputs, window)

    @cached_property
    def _cycles(self) -> list[Cycle]:
        return self._footage.recording().cycles

    def seek(self, time_ms: int) -> None:
        if not time_ms:
            return
        footage, cycles = self._footage, time_ms // CYCLE_MS
        footage.prepare(time_ms)
        self.course.simulation.show(time_ms, footage.moment(time_ms))
        entries = bisect_right(footage.entries, time_ms, key=attrgetter("time_ms"))
        del self.samples[cycles:], self.entries[entries:]
        self.samples += footage.samples[len(self.samples) : cycles]
        self.entries += footage.entries[len(self.entries) : entries]
