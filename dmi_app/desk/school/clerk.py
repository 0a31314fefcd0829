"""Works on the class records in the background, so that a slow or locked disk never holds up the drive."""

from collections import deque
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import ExitStack
from functools import partial
from typing import Any, NamedTuple, TypeVar

from PySide6.QtCore import QObject, QTimer, Signal

from dmi_app.collector import at_rest
from dmi_app.errors import InputError
from dmi_app.storage.files import user_folder
from dmi_app.training.records.record import Record
from dmi_app.training.records.store import Store

_LOOK_MS, RETRY_MS = 15, 5000
_Result = TypeVar("_Result")


class _Job(NamedTuple):
    future: Future[Any]
    done: Callable[[Any], object]
    failed: Callable[[str], object]


class Clerk(QObject):
    """Its threads touch nothing of Qt. A timer fetches their results, and runs only while one is awaited."""

    set_aside = Signal(object)  # the message
    unsaved = Signal(object)  # the cause, with each new state of an attempt that cannot be stored
    caught_up = Signal()  # all has been stored after that

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._told: deque[str] = deque()
        self.store = Store(user_folder(), self._told.append)
        # Two, so that no attempt waits behind a long export.
        self._saver, self._runner = ThreadPoolExecutor(1), ThreadPoolExecutor(1)
        self._jobs: list[_Job] = []
        self._rest = ExitStack()
        self._unsaved: dict[str, Record] = {}
        self._saving: Future[None] | None = None
        self._is_behind = False
        self._looking = QTimer(self, interval=_LOOK_MS)
        self._looking.timeout.connect(self._fetch)
        self._retry = QTimer(self, singleShot=True)
        self._retry.timeout.connect(partial(self._save_all, is_news=False))

    @property
    def is_busy(self) -> bool:
        return bool(self._jobs)

    def ask(
        self, work: Callable[[], _Result], done: Callable[[_Result], object], failed: Callable[[str], object]
    ) -> None:
        """`work` sees all that has been saved so far. One of the others is then called in this thread."""
        self._begin()
        self._jobs.append(_Job(self._runner.submit(_after, self._saving, work), done, failed))

    def save(self, record: Record) -> None:
        self._unsaved[record.attempt.id] = record
        self._save_all(is_news=True)

    def finish(self) -> None:
        """The window closes, and nobody is left to be told."""
        if self._unsaved and self._retry.isActive():
            self._save_all(is_news=False)
        wait([job.future for job in self._jobs if not job.future.cancelled()])
        self._jobs.clear()
        self._retry.stop()
        self._end()

    def _save_all(self, *, is_news: bool) -> None:
        records = list(self._unsaved.values())
        self._retry.stop()
        if self._saving:
            self._saving.cancel()  # if it has not begun, this one does its work
        self._begin()
        self._saving = self._saver.submit(self.store.save, records)
        self._jobs.append(
            _Job(self._saving, lambda _: self._saved(records), partial(self._not_saved, is_news))
        )

    def _saved(self, records: list[Record]) -> None:
        self._unsaved = {key: it for key, it in self._unsaved.items() if it not in records}
        if self._is_behind:
            self._is_behind = False
            self.caught_up.emit()

    def _not_saved(self, is_news: bool, cause: str) -> None:
        self._retry.start(RETRY_MS)
        if is_news or not self._is_behind:
            self._is_behind = True
            self.unsaved.emit(cause)

    def _begin(self) -> None:
        """The collector rests while a thread works, or it would destroy Qt's objects in that thread."""
        if not self._looking.isActive():
            self._rest.enter_context(at_rest())
            self._looking.start()

    def _end(self) -> None:
        self._looking.stop()
        self._rest.close()

    def _fetch(self) -> None:
        while job := next((it for it in self._jobs if it.future.done()), None):
            self._jobs.remove(job)
            if not job.future.cancelled():
                try:
                    result = job.future.result()
                except InputError as error:
                    job.failed(str(error))
                else:
                    job.done(result)
        while self._told:
            self.set_aside.emit(self._told.popleft())
        if not self._jobs:
            self._end()


def _after(earlier: Future[None] | None, work: Callable[[], _Result]) -> _Result:
    if earlier:
        wait([earlier])
    return work()
