"""Lets launchers that run at the same time take turns."""

import contextlib
import sys
from collections.abc import Iterator
from pathlib import Path


@contextlib.contextmanager
def one_at_a_time(path: Path) -> Iterator[None]:
    """Waits until no other launcher holds this file."""
    with path.open("rb") as file:
        if sys.platform != "win32":
            import fcntl

            with contextlib.suppress(OSError):  # some network drives cannot lock
                fcntl.flock(file, fcntl.LOCK_EX)
        yield
