"""The class records of one user folder. Several threads and processes may use them at once."""

import contextlib
import os
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

from dmi_app.errors import InputError
from dmi_app.storage.files import make_folder
from dmi_app.storage.kinds import is_recording
from dmi_app.training.attempt import Attempt
from dmi_app.training.records import database
from dmi_app.training.records.attempt_files import AttemptFiles, remove
from dmi_app.training.records.database import Damaged, Tables
from dmi_app.training.records.names import person
from dmi_app.training.records.record import Record, combined, record_of, renamed, row_of, timestamp
from dmi_app.words import _

FILE_NAME = "class-records.sqlite3"
_Result = TypeVar("_Result")


class Deletion(NamedTuple):
    attempts: int
    left: list[Path]  # files that could not be deleted


class Store:
    """What cannot be done raises an InputError. `tell` hears of a database that has been set aside."""

    def __init__(self, folder: Path, tell: Callable[[str], None], patience_s: float = 2.0) -> None:
        self.path = folder / FILE_NAME
        self.files = AttemptFiles(folder)
        self._tell, self._patience_s = tell, patience_s

    def attempts(self) -> list[Attempt]:
        """Oldest first, and each person in the spelling that was used first."""
        records = sorted(self.records(), key=lambda it: (timestamp(it.attempt), it.revision))
        attempts = [it.attempt for it in records]
        spellings = {"": ""}
        for at, attempt in enumerate(attempts):
            if (name := spellings.setdefault(person(attempt.trainee), attempt.trainee)) != attempt.trainee:
                attempts[at] = attempt._replace(trainee=name)
        return attempts

    def records(self) -> list[Record]:
        """Also those that wait. It creates no database."""
        waiting = self.files.waiting().values()
        records = {it.attempt.id: it for it in self._read(Tables.all) or ()}
        for record in waiting:
            records[record.attempt.id] = combined(records.get(record.attempt.id), record)
        return list(records.values())

    def save(self, records: Sequence[Record]) -> None:
        """They go to files first, where they outlast the window if the database cannot take them now."""
        for record in records:
            record_of(row_of(record))  # what could not be read again would condemn the whole database
            with contextlib.suppress(InputError):
                self.files.put_waiting(record)
            with contextlib.suppress(InputError):
                self.files.keep_recording(record)
        for record in self._take_in(records):
            self.files.keep_recording(record)  # says what was wrong above

    def recover(self) -> None:
        """Checks the database, and finishes what an earlier window could not."""
        self._read(Tables.check)
        if self.files.waiting():
            self._take_in(())
        self.files.complete_recordings(self.records())

    def give_name(self, attempt_ids: Iterable[str], name: str) -> None:
        ids = list(attempt_ids)

        def rename(tables: Tables) -> None:
            for record in filter(None, map(tables.get, ids)):
                tables.put(renamed(record, name))

        self._take_in(())
        self.change(rename)

    def delete_person(self, name: str) -> Deletion:
        """The files go first: after a kill the person is still listed, and can be deleted again."""

        def delete(tables: Tables) -> Deletion:
            records = [it for it in tables.all() if person(it.attempt.trainee) == person(name)]
            for record in records:
                tables.delete(record.attempt.id)
            return Deletion(len(records), self.files.delete(records))

        self._take_in(())
        deletion = self.change(delete)
        try:
            self._guarded(lambda: database.rewrite(self.path, self._patience_s))
        except InputError:
            deletion.left.append(self.path)
        return deletion

    def files_set_aside(self) -> list[Path]:
        return database.files_set_aside(self.path)

    def is_unused(self) -> bool:
        return not (os.path.exists(self.path) or self.files.waiting())

    def refuse_to_overwrite(self, path: Path) -> None:
        with contextlib.suppress(OSError, ValueError):
            if path.resolve() in (it.resolve() for it in (self.path, *self.files_set_aside())):
                raise InputError(f"{path} holds the class records; choose another name to save under")
        if os.path.isfile(path) and is_recording(path):
            raise InputError(f"{path} is a recording; choose another name to save under")

    def change(self, work: Callable[[Tables], _Result]) -> _Result:
        """In one transaction."""

        def write() -> _Result:
            make_folder(self.path.parent)
            with database.writing(self.path, self._patience_s) as tables:
                return work(tables)

        return self._guarded(write)

    def _take_in(self, records: Sequence[Record]) -> list[Record]:
        """Stores these and all that wait. Returns those of them that have not been deleted meanwhile."""
        waiting = self.files.waiting()

        def put(tables: Tables) -> list[Record]:
            stored = []
            for record in dict.fromkeys((*records, *waiting.values())):
                if tables.was_deleted(record.attempt.id):
                    self.files.delete([record])
                else:
                    tables.put(combined(tables.get(record.attempt.id), record))
                    stored.append(record)
            return stored

        stored = self.change(put)
        remove(waiting)
        return stored

    def _read(self, work: Callable[[Tables], _Result]) -> _Result | None:
        def read() -> _Result | None:
            with database.reading(self.path, self._patience_s) as tables:
                return work(tables) if tables else None

        return self._guarded(read)

    def _guarded(self, work: Callable[[], _Result]) -> _Result:
        file = self._identity()
        try:
            return work()
        except Damaged as damage:
            if file == self._identity():  # or another window has just set it aside
                self._set_aside(damage.args[0])
        try:
            return work()
        except Damaged as damage:
            raise InputError(_("$path: $cause", path=self.path, cause=damage.args[0])) from None

    def _identity(self) -> int | None:
        try:
            return os.stat(self.path).st_ino
        except OSError:
            return None

    def _set_aside(self, cause: str) -> None:
        try:
            aside = database.set_aside(self.path)
        except FileNotFoundError:
            return
        except OSError as error:
            text = _(
                "$path: $cause, and it cannot be set aside ($error)",
                path=self.path,
                cause=cause,
                error=error.strerror,
            )
            raise InputError(text) from None
        rescued = database.rescued(aside)
        try:
            if rescued:
                with database.writing(self.path, self._patience_s) as tables:
                    for record in rescued:
                        tables.put(combined(tables.get(record.attempt.id), record))
        except (InputError, Damaged):
            rescued = []
        self._tell(
            _(
                "The file of the class records cannot be used: $cause. It has been set aside as $path. "
                "Attempts rescued from it: $number.",
                cause=cause,
                path=aside,
                number=len(rescued),
            )
        )
