"""The SQLite file. It is open only for one transaction, so any window may set it aside at any time."""

import contextlib
import os
import sqlite3
from collections.abc import Iterable, Iterator
from datetime import datetime
from hashlib import sha256
from itertools import count
from pathlib import Path
from typing import Any

from dmi_app.errors import InputError
from dmi_app.storage.versions import newer_format
from dmi_app.training.records.record import (
    ADDED_IN_FORMAT_2,
    COLUMNS,
    FORMAT,
    KIND,
    Record,
    record_of,
    row_of,
)
from dmi_app.words import _

_APPLICATION = int.from_bytes(b"ETCS")
_SQL_TYPES = {str: "TEXT", int: "INTEGER", float: "REAL"}
_COLUMNS = {1: [it for it in COLUMNS if it not in ADDED_IN_FORMAT_2], FORMAT: list(COLUMNS)}
_DEFINED = {
    version: ", ".join(f"{name} {_SQL_TYPES[COLUMNS[name]]} NOT NULL" for name in names)
    for version, names in _COLUMNS.items()
}
_ATTEMPTS = {
    version: f"CREATE TABLE attempts ({defined}, live_recording TEXT NOT NULL, PRIMARY KEY (id))"
    for version, defined in _DEFINED.items()
}
_DELETED = "CREATE TABLE deleted (digest TEXT PRIMARY KEY)"  # of an id: no merge brings it back unasked
_ADDED = ", ".join(f"'{value}'" for value in ADDED_IN_FORMAT_2.values())
# A row of either format, in the columns of today's.
_ROW = {1: f"{', '.join(_COLUMNS[1])}, {_ADDED}, live_recording", FORMAT: "*"}
_STEPS_FROM = {
    0: (_ATTEMPTS[FORMAT], _DELETED, f"PRAGMA application_id = {_APPLICATION}"),
    1: (
        "ALTER TABLE attempts RENAME TO format_1",
        _ATTEMPTS[FORMAT],
        f"INSERT INTO attempts SELECT {_ROW[1]} FROM format_1",
        "DROP TABLE format_1",
    ),
}
_SMALLEST_FILE = 512
_SIDE_FILES = ("-journal", "-wal", "-shm")
_DAMAGE = (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_ERROR)
_CAUSES = {
    sqlite3.SQLITE_BUSY: _("another program has locked the file"),
    sqlite3.SQLITE_READONLY: _("the file or its folder is read-only"),
    sqlite3.SQLITE_FULL: _("the disk is full"),
    sqlite3.SQLITE_CANTOPEN: _("the file cannot be opened"),
    sqlite3.SQLITE_IOERR: _("the disk is full or has a fault"),
}


class Damaged(Exception):
    """The file is no sound database of class records, for the reason that it gives."""


class Tables:
    def __init__(self, connection: sqlite3.Connection, version: int = FORMAT) -> None:
        self._run, self._select = connection.execute, f"SELECT {_ROW[version]} FROM attempts"

    def all(self) -> list[Record]:
        return list(map(_record, self._run(self._select)))

    def get(self, attempt_id: str) -> Record | None:
        row = self._run(f"{self._select} WHERE id = ?", (attempt_id,)).fetchone()
        return _record(row) if row else None

    def put(self, record: Record) -> None:
        row = (*row_of(record), record.live_recording)
        self._run(f"REPLACE INTO attempts VALUES ({', '.join('?' * len(row))})", row)
        self._run("DELETE FROM deleted WHERE digest = ?", (_digest(record.attempt.id),))

    def delete(self, attempt_id: str) -> None:
        self._run("DELETE FROM attempts WHERE id = ?", (attempt_id,))
        self._run("REPLACE INTO deleted VALUES (?)", (_digest(attempt_id),))

    def was_deleted(self, attempt_id: str) -> bool:
        return bool(self._run("SELECT 1 FROM deleted WHERE digest = ?", (_digest(attempt_id),)).fetchone())

    def check(self) -> None:
        if self._run("PRAGMA integrity_check(1)").fetchone() != ("ok",):
            raise Damaged(_("it is damaged"))


@contextlib.contextmanager
def reading(path: Path, patience_s: float, *, is_ours: bool = True) -> Iterator[Tables | None]:
    """None where nothing has been stored yet. In our own file SQLite may undo what a kill left half done."""
    if not os.path.exists(path):
        yield None
        return
    with _connection(path, "mode=rw" if is_ours else "mode=ro", patience_s) as connection:
        connection.execute("BEGIN")
        yield Tables(connection, version) if (version := _format_of(connection, path)) else None


@contextlib.contextmanager
def writing(path: Path, patience_s: float) -> Iterator[Tables]:
    """All of it is stored, or nothing. A file of an earlier format is brought up to today's."""
    with _connection(path, "mode=rwc", patience_s) as connection:
        connection.execute("BEGIN IMMEDIATE")
        if (version := _format_of(connection, path)) != FORMAT:
            for statement in (*_STEPS_FROM[version], f"PRAGMA user_version = {FORMAT}"):
                connection.execute(statement)
        yield Tables(connection)
        connection.execute("COMMIT")


def rewrite(path: Path, patience_s: float) -> None:
    """Leaves no byte of deleted rows, also where another tool has worked on the file."""
    with _connection(path, "mode=rw", patience_s) as connection:
        connection.execute("PRAGMA journal_mode = DELETE")  # ends a write-ahead log
        connection.execute("VACUUM")


def set_aside(path: Path) -> Path:
    """Renames the file, to a name that no other has."""
    stem = f"{path.stem}-set-aside-{datetime.now():%Y-%m-%d-%H%M%S}"
    for number in count(1):
        aside = path.with_stem(f"{stem}-{number}")
        with contextlib.suppress(FileExistsError):
            aside.touch(exist_ok=False)
            break
    try:
        for ending in _SIDE_FILES:
            with contextlib.suppress(FileNotFoundError):
                os.replace(f"{path}{ending}", f"{aside}{ending}")
        os.replace(path, aside)
    except OSError:
        aside.unlink()
        raise
    return aside


def files_set_aside(path: Path) -> list[Path]:
    return sorted(path.parent.glob(f"{path.stem}-set-aside-*{path.suffix}"))


def rescued(path: Path) -> list[Record]:
    """What can still be read of a damaged file, from both of its ends. The file is not changed."""
    found = {}
    for order in ("ASC", "DESC"):
        with contextlib.suppress(Damaged, InputError), _connection(path, "immutable=1", 0) as connection:
            connection.execute("PRAGMA writable_schema = ON")  # or a file that is cut short gives nothing
            rows: Iterable[Any] = ()
            if version := _format_of(connection, path):
                rows = connection.execute(f"SELECT {_ROW[version]} FROM attempts ORDER BY rowid {order}")
            for row in rows:
                with contextlib.suppress(Damaged):
                    found[row[0]] = _record(row)
    return list(found.values())


@contextlib.contextmanager
def _connection(path: Path, mode: str, patience_s: float) -> Iterator[sqlite3.Connection]:
    address = path.absolute().as_uri().replace("file://", "file:////", path.drive.startswith("\\\\"))
    try:
        with contextlib.closing(
            sqlite3.connect(f"{address}?{mode}", patience_s, isolation_level=None, uri=True)
        ) as connection:
            connection.text_factory = lambda data: data.decode()  # so that a fault in it is told apart
            for setting in ("secure_delete = ON", "trusted_schema = OFF", "cell_size_check = ON"):
                connection.execute(f"PRAGMA {setting}")
            yield connection
    except UnicodeDecodeError:
        raise Damaged(_("it is damaged")) from None
    except sqlite3.Error as error:
        code = getattr(error, "sqlite_errorcode", 0) & 0xFF
        if code in _DAMAGE:
            is_other = code == sqlite3.SQLITE_NOTADB
            raise Damaged(_("it is not a database") if is_other else _("it is damaged")) from None
        cause = _CAUSES.get(code, str(error))
        raise InputError(_("$path: $cause", path=path, cause=cause)) from None


def _format_of(connection: sqlite3.Connection, path: Path) -> int:
    """0 for a file without tables."""
    application, version = (
        connection.execute(f"PRAGMA {name}").fetchone()[0] for name in ("application_id", "user_version")
    )
    if application == _APPLICATION and version > FORMAT:
        raise InputError(f"{path}: {newer_format(KIND, version, FORMAT)}")
    defined = {sql for (sql,) in connection.execute("SELECT sql FROM sqlite_master")}
    if not (application or version or defined):
        with contextlib.suppress(OSError):
            if 0 < path.stat().st_size < _SMALLEST_FILE:  # SQLite takes a single byte for an empty file
                raise Damaged(_("it is not a database"))
        return 0
    if application != _APPLICATION:
        raise Damaged(_("it is another program's database"))
    if version not in _ATTEMPTS or not defined >= {_ATTEMPTS[version], _DELETED}:  # no view passes for them
        raise Damaged(_("it is damaged"))
    return int(version)


def _record(row: tuple[Any, ...]) -> Record:
    try:
        return record_of(row[:-1], str(row[-1]))
    except ValueError as error:
        raise Damaged(_("an attempt in it is damaged: $cause", cause=str(error))) from None


def _digest(attempt_id: str) -> str:
    return sha256(attempt_id.encode()).hexdigest()
