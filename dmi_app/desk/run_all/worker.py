"""What happens in the worker processes. They play without Qt."""

import multiprocessing
import os
import signal
from concurrent.futures import ProcessPoolExecutor
from functools import lru_cache
from threading import Thread

from dmi_app.scenario.batch import Job, play
from dmi_app.scenario.catalogue import Entry, load_bundled
from dmi_app.scenario.definition import Combination
from dmi_app.scenario.results import RunResult

_BELOW_THE_WINDOW = 10
_loaded = lru_cache(maxsize=2)(load_bundled)


def new_pool(workers: int) -> ProcessPoolExecutor:
    return ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _begin)


def play_entry(entry: Entry, combination: Combination) -> RunResult:
    return play(Job(_loaded(entry), combination))


def _begin() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if hasattr(os, "nice"):
        os.nice(_BELOW_THE_WINDOW)
    Thread(target=_end_with_the_window, daemon=True).start()


def _end_with_the_window() -> None:
    """A worker would otherwise wait for ever if the window is killed."""
    if window := multiprocessing.parent_process():
        window.join()
        os._exit(1)
