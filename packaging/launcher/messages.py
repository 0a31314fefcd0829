"""The launcher speaks on standard error only, which leaves standard output to the command it starts."""

import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

_STANDARD_ERROR = 2


class LaunchError(Exception):
    """The launcher cannot go on. The message says what to do."""


def say(message: str) -> None:
    print(f"launch.py: {message}", file=sys.stderr, flush=True)


def run_aside(command: Sequence[str | Path]) -> int:
    """Runs an installer without letting it touch standard input or output."""
    return subprocess.call(command, stdin=subprocess.DEVNULL, stdout=_STANDARD_ERROR)


def run_python_aside(command: Sequence[str | Path]) -> int:
    """The same, but it is heard only once it has ended: on Ctrl+C it would print a traceback."""
    import tempfile  # only for an installation: it adds to the launch time

    with tempfile.TemporaryFile("w+", errors="replace") as said:
        status = subprocess.call(command, stdin=subprocess.DEVNULL, stdout=said, stderr=said)
        said.seek(0)
        sys.stderr.write(said.read())
    return status
