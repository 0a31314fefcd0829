"""Carries results between computers: a ZIP file with the list of attempts and their recordings."""

import os
import zipfile
import zlib
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from dmi_app.errors import InputError
from dmi_app.storage.files import MEGABYTE, make_folder, read_bytes, read_head, saving
from dmi_app.storage.kinds import RECORDING_SUFFIX
from dmi_app.training.records import database
from dmi_app.training.records.attempt_files import LARGEST_RECORDING, AttemptFiles, remove, size_of
from dmi_app.training.records.database import Damaged, Tables
from dmi_app.training.records.names import tidy_name
from dmi_app.training.records.record import Record, combined, json_of, records_in
from dmi_app.training.records.store import Store

SUFFIX = ".etcsresults"
_LIST = "results.json"
_SQLITE, _ZIP = b"SQLite format 3\0", b"PK"
_MOST_GROWTH = 20  # recordings are packed already, and the list is small beside them
_PACKING = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)  # others unpack without a limit
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError, OverflowError)


class Merged(NamedTuple):
    new: int
    updated: int
    known: int
    deleted: int  # left out, because they were deleted on this computer


class _Source(NamedTuple):
    records: list[Record]
    recording: Callable[[str], bytes]  # by an attempt's id; empty if it has none


def export_results(store: Store, path: Path, attempt_ids: Collection[str] | None = None) -> int:
    """Returns the number of attempts."""
    store.refuse_to_overwrite(path)
    records = [it for it in store.records() if attempt_ids is None or it.attempt.id in attempt_ids]
    with saving(path) as file, zipfile.ZipFile(file, "w") as archive:
        archive.writestr(_LIST, json_of(records), zipfile.ZIP_DEFLATED)
        for record in records:
            if data := _recording_in(store.files, record.attempt.id):
                archive.writestr(_member(record.attempt.id), data)
    return len(records)


def merge_results(store: Store, path: Path, *, also_deleted: bool = False) -> Merged:
    """From an export or another computer's database. All of it is read before anything changes."""
    drafts: dict[str, Path] = {}
    with suppress(OSError):
        if path.samefile(store.path):
            raise InputError(f"{path} holds this computer's own records; choose a file from another")
    try:
        with _opened(path) as source:
            for attempt_id in {it.attempt.id for it in source.records}:
                data, kept = source.recording(attempt_id), store.files.recording(attempt_id)
                # A recording only ever grows, so nothing else may take its place.
                if len(data) > size_of(kept) and data.startswith(_recording_in(store.files, attempt_id)):
                    drafts[attempt_id] = make_folder(kept.parent) / f"{attempt_id}.{os.getpid()}.tmp"
                    with saving(drafts[attempt_id]) as file:
                        file.write(data)
        merged, taken = store.change(lambda tables: _put(tables, source.records, also_deleted))
        for attempt_id in taken & drafts.keys():
            with suppress(OSError):  # it is open on Windows; the next merge brings it
                os.replace(drafts[attempt_id], store.files.recording(attempt_id))
        return merged
    finally:
        remove(drafts.values())


def _put(tables: Tables, records: list[Record], also_deleted: bool) -> tuple[Merged, set[str]]:
    new = updated = deleted = 0
    taken = set()
    for attempt, revision, named, _live_on_another_computer in records:
        if tables.was_deleted(attempt.id) and not also_deleted:
            deleted += 1
            continue
        taken.add(attempt.id)
        kept = tables.get(attempt.id)
        record = combined(kept, Record(attempt._replace(trainee=tidy_name(attempt.trainee)), revision, named))
        if record != kept:
            tables.put(record)
            new, updated = new + (kept is None), updated + (kept is not None)
    return Merged(new, updated, len(records) - new - updated - deleted, deleted), taken


@contextmanager
def _opened(path: Path) -> Iterator[_Source]:
    head = read_head(path, len(_SQLITE))
    if head == _SQLITE:
        yield _Source(_records_of_database(path), lambda it: _recording_in(AttemptFiles(path.parent), it))
    elif head.startswith(_ZIP):
        try:
            with zipfile.ZipFile(path) as archive:
                yield _source_in(archive, path)
        except _ZIP_FAULTS as error:
            raise InputError(f"{path}: the file is damaged or cut short ({error}); export it again") from None
    else:
        cause = "this is neither exported results nor a database of class records"
        raise InputError(
            f"{path}: {cause if head else 'the file is empty'}; “Export results” makes a file to merge"
        )


def _records_of_database(path: Path) -> list[Record]:
    try:
        with database.reading(path, 2.0, is_ours=False) as tables:
            if tables is None:
                raise InputError(f"{path}: the database is empty")
            tables.check()
            return [*tables.all(), *AttemptFiles(path.parent).waiting().values()]
    except Damaged as damage:
        raise InputError(f"{path}: {damage}") from None


def _source_in(archive: zipfile.ZipFile, path: Path) -> _Source:
    members = {it.filename: it for it in archive.infolist()}
    if _LIST not in members:
        raise InputError(f"{path}: this ZIP file holds no {_LIST}; if it holds exported results, unpack it")
    sizes = [it.file_size for it in members.values()]
    if max(sizes) > LARGEST_RECORDING or sum(sizes) > 64 * MEGABYTE + _MOST_GROWTH * size_of(path):
        raise InputError(f"{path}: it unpacks to far more than results do")

    def content(name: str) -> bytes:
        if name not in members:
            return b""
        if members[name].compress_type not in _PACKING:
            raise InputError(f"{path}: {name} is packed in a way that exports are not")
        with archive.open(members[name]) as file:
            return file.read(members[name].file_size + 1)

    records = records_in(content(_LIST), str(path))
    for member in members.values():
        archive.open(member).close()  # a name that is damaged would else pass for a missing recording
    return _Source(records, lambda it: content(_member(it)))


def _member(attempt_id: str) -> str:
    return f"recordings/{attempt_id}{RECORDING_SUFFIX}"


def _recording_in(files: AttemptFiles, attempt_id: str) -> bytes:
    """A link in a folder that someone brings could point at any file of this computer."""
    path = files.recording(attempt_id)
    return read_bytes(path, LARGEST_RECORDING) if os.path.isfile(path) and not path.is_symlink() else b""
