"""Keeps Python's garbage collector from work that can find nothing, or that would do harm."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_resting_for: list[object] = []


@contextmanager
def at_rest() -> Iterator[None]:
    """For the main thread. Rests may overlap: the collector wakes when the last one ends."""
    _resting_for.append(reason := object())
    gc.disable()
    try:
        yield
    finally:
        _resting_for.remove(reason)
        if not _resting_for:
            gc.enable()


@contextmanager
def for_good() -> Iterator[None]:
    """Modules and their tables never go, so the collector need look at them neither now nor later."""
    with at_rest():
        try:
            yield
        finally:
            gc.freeze()
