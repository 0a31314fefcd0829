"""The folder in which every run is recorded as it goes, and what a crash leaves there."""

import contextlib
import os
import re
from collections.abc import Callable
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QLockFile

from dmi_app.desk.running.subject import Course, LineSubject, Subject
from dmi_app.errors import InputError
from dmi_app.recordings.format_2.writer import Recorder
from dmi_app.recordings.opening import SUFFIX
from dmi_app.storage.files import make_folder, user_folder
from dmi_app.world.simulation import Simulation

KEPT = 40
_OUR_NAME = re.compile(r"\d{4}-\d\d-\d\d_\d\d-\d\d-\d\d\.\d{6}_.*")


def recordings_folder() -> Path:
    return user_folder() / "recordings"


class LiveRecording:
    """Does nothing while no run is being recorded. Trouble with the disk ends the recording, not the run.

    Its lock file outlives a process that is killed, and so tells the next start about it.
    """

    def __init__(self, tell: Callable[[str], None]) -> None:
        self._tell = tell
        self.recorder: Recorder | None = None

    def start(self, subject: Subject, course: Course) -> None:
        if not (about := subject.about):
            return
        scenario_line = course.run.setting.line if course.run else None
        line = subject.line if isinstance(subject, LineSubject) else scenario_line
        words = "-".join(re.findall(r"[A-Za-z0-9]+", about["title"]))[:40]
        name = f"{datetime.now():%Y-%m-%d_%H-%M-%S.%f}_{words}{SUFFIX}"
        try:
            path = make_folder(recordings_folder()) / name
            self.recorder = Recorder(path, course.simulation.train.vehicle.configuration, about, line)
            self._lock = _lock_of(path)
        except InputError as error:
            self._give_up(error)

    def record(self, simulation: Simulation) -> None:
        if self.recorder:
            try:
                self.recorder.record(simulation)
            except InputError as error:
                self._give_up(error)

    def keep(self) -> None:
        """The run has gone beyond its start conditions. One that never does is deleted on closing."""
        if self.recorder and not self._lock.isLocked():
            self._lock.tryLock(0)
            _prune()

    def close(self) -> None:
        if self.recorder:
            self.recorder.close()
            if self._lock.isLocked():
                self._lock.unlock()
            else:
                _delete(self.recorder.path)
            self.recorder = None

    def _give_up(self, error: InputError) -> None:
        self.close()
        self._tell(f"{error}. The run goes on without a recording.")


def take_interrupted() -> Path | None:
    """The newest recording that its process never closed. Each is reported once."""
    newest = None
    for path in _recordings():
        lock = _lock_of(path)
        if os.path.exists(lock.fileName()) and lock.tryLock(0):
            lock.unlock()
            newest = path
    return newest


def _recordings() -> list[Path]:
    """Oldest first. A file that the user has renamed or put there is not among them."""
    try:
        return sorted(path for path in recordings_folder().glob(f"*{SUFFIX}") if _OUR_NAME.match(path.name))
    except OSError:
        return []


def _prune() -> None:
    for path in _recordings()[:-KEPT]:
        if not os.path.exists(_lock_of(path).fileName()):
            _delete(path)


def _delete(path: Path) -> None:
    with contextlib.suppress(OSError):
        path.unlink()


def _lock_of(path: Path) -> QLockFile:
    lock = QLockFile(f"{path}.lock")
    lock.setStaleLockTime(0)  # stale only when its process is gone, however long the run
    return lock
