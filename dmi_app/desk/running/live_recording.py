"""The folder in which every run is recorded as it goes, and what a crash leaves there."""

import contextlib
import os
import re
from collections.abc import Mapping
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QLockFile

from dmi_app.lines.line import Line
from dmi_app.recordings.format_2.writer import Recorder
from dmi_app.recordings.opening import SUFFIX
from dmi_app.storage.files import make_folder, user_folder
from dmi_app.world.simulation import Simulation

KEPT = 40
_OUR_NAME = re.compile(r"\d{4}-\d\d-\d\d_\d\d-\d\d-\d\d\.\d{6}_.*")


def recordings_folder() -> Path:
    return user_folder() / "recordings"


class LiveRecording:
    """Its lock file outlives a process that is killed, and so tells the next start about it."""

    def __init__(self, simulation: Simulation, about: Mapping[str, str], line: Line | None) -> None:
        words = "-".join(re.findall(r"[A-Za-z0-9]+", about["title"]))[:40]
        self.path = (
            make_folder(recordings_folder()) / f"{datetime.now():%Y-%m-%d_%H-%M-%S.%f}_{words}{SUFFIX}"
        )
        self._recorder = Recorder(self.path, simulation.train.vehicle.configuration, about, line)
        self._lock = _lock_of(self.path)
        self.record = self._recorder.record

    def keep(self) -> None:
        """The run has gone beyond its start conditions. One that never does is deleted on closing."""
        if not self._lock.isLocked():
            self._lock.tryLock(0)
            _prune()

    def close(self) -> None:
        self._recorder.close()
        if self._lock.isLocked():
            self._lock.unlock()
        else:
            _delete(self.path)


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
