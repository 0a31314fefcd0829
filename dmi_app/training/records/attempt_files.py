"""The files that belong to an attempt: its recording, its debriefs, and a state that waits to be stored."""

import contextlib
import os
import re
from collections.abc import Collection, Iterable
from pathlib import Path

from dmi_app.errors import InputError
from dmi_app.storage.files import DRAFT, MEGABYTE, make_folder, read_bytes, write_atomically
from dmi_app.storage.kinds import RECORDING_SUFFIX
from dmi_app.training.records.record import Record, json_of, records_in

LARGEST_RECORDING = 256 * MEGABYTE


class AttemptFiles:
    def __init__(self, folder: Path) -> None:
        self.recordings = folder / "class-recordings"
        self._waiting = folder / "class-records-waiting"
        self._recent, self._debriefs = folder / "recordings", folder / "debriefs"

    def recording(self, attempt_id: str) -> Path:
        """It may not exist."""
        return self.recordings / f"{attempt_id}{RECORDING_SUFFIX}"

    def keep_recording(self, record: Record) -> None:
        """A second name for the live recording grows with it, and outlasts it. Some disks need a copy."""
        live, kept = self._recent / Path(record.live_recording).name, self.recording(record.attempt.id)
        if record.live_recording and size_of(live) > size_of(kept):
            make_folder(self.recordings)
            try:
                os.link(live, kept)
            except OSError:
                if os.path.exists(live) and not _is_same(live, kept):
                    write_atomically(kept, read_bytes(live, LARGEST_RECORDING))

    def complete_recordings(self, records: Iterable[Record]) -> None:
        """After a kill, a copy lacks the end of the live recording."""
        recent = {path.name for path in _listed(self._recent)}
        for record in records:
            if record.live_recording in recent:
                self.keep_recording(record)

    def put_waiting(self, record: Record) -> None:
        """Each state has a file of its own, so another window never removes one that it has not read."""
        earlier = [path for path in _listed(self._waiting) if path.name.startswith(f"{record.attempt.id}.")]
        path = (
            make_folder(self._waiting) / f"{record.attempt.id}.{record.revision}.{record.live_recording}.json"
        )
        write_atomically(path, json_of([record]))
        remove(it for it in earlier if it != path)

    def waiting(self) -> dict[Path, Record]:
        found = {}
        for path in _listed(self._waiting):
            if named := re.fullmatch(r"[^.]+\.\d+\.(.*)\.json", path.name):
                with contextlib.suppress(InputError):  # another window has just taken it, or it is damaged
                    for record in records_in(read_bytes(path), str(path)):
                        found[path] = record._replace(live_recording=named[1])
        return found

    def delete(self, records: Collection[Record]) -> list[Path]:
        """Returns the files that could not be deleted."""
        ids = {it.attempt.id for it in records}
        live = {it.live_recording + ending for it in records for ending in ("", ".lock")}
        own, debriefs = (*_listed(self.recordings), *_listed(self._waiting)), _listed(self._debriefs)
        return remove(
            (
                *(path for path in own if path.name.partition(".")[0] in ids),
                *(path for path in debriefs if any(it in path.name for it in ids)),
                *(path for path in (*own, *debriefs) if path.name.startswith(DRAFT)),  # left by a kill
                *(path for path in _listed(self._recent) if path.name in live),
            )
        )


def size_of(path: Path) -> int:
    """0 for a file that is not there."""
    try:
        return path.stat().st_size
    except OSError:
        return 0


def remove(paths: Iterable[Path]) -> list[Path]:
    """Returns those that stay."""
    left = []
    for path in paths:
        try:
            path.unlink(missing_ok=True)
        except OSError:
            left.append(path)
    return left


def _is_same(one: Path, other: Path) -> bool:
    return os.path.exists(other) and os.path.samefile(one, other)


def _listed(folder: Path) -> list[Path]:
    try:
        return list(folder.iterdir())
    except OSError:
        return []
