"""Worker processes that leave Ctrl+C to their parent, and end with it however it ends."""

import multiprocessing
import os
import signal
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from contextlib import contextmanager
from threading import Thread
from typing import Any, TypeVar

T = TypeVar("T")
# After a kill, Python's helper process frees the pool's semaphores, and would complain of having to.
_QUIET_TRACKER = "ignore:resource_tracker"


class Workers(ProcessPoolExecutor):
    def __init__(self, count: int, niceness: int = 0) -> None:
        if _QUIET_TRACKER not in sys.warnoptions:
            sys.warnoptions.append(_QUIET_TRACKER)
        # Not by forking: the caller may be a window with threads.
        super().__init__(count, multiprocessing.get_context("spawn"), _begin, (niceness,))

    def submit(self, fn: Callable[..., T], /, *args: Any, **kwargs: Any) -> Future[T]:
        with _interrupts_held_back():  # a worker that starts here inherits that, until `_begin`
            return super().submit(fn, *args, **kwargs)

    def stop(self) -> None:
        """Does not wait for what they are playing."""
        for process in list(self._processes.values()):
            process.kill()


@contextmanager
def _interrupts_held_back() -> Iterator[None]:
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _begin(niceness: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if niceness and hasattr(os, "nice"):
        os.nice(niceness)
    Thread(target=_end_with_the_parent, daemon=True).start()


def _end_with_the_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
