#!/usr/bin/env python3
"""Starts etcs-dmi from a checkout, after installing what it needs into .venv.

python3 launch.py [etcs-dmi arguments]   open the window, or run any other command
python3 launch.py test [pytest arguments]
python3 launch.py check                  formatting, lint, types and import rules
python3 launch.py benchmark [NAME...]    measure speed and memory; --against COMMIT compares
python3 launch.py bundle [FOLDER]        build the desktop bundle
"""

# This file keeps to syntax that every Python 3 can read, so that an old one gets a plain answer.
try:
    import os
    import signal
    import sys

    if __name__ == "__main__" and signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)  # no traceback while there is nothing to tidy up
except KeyboardInterrupt:
    raise SystemExit(130)  # noqa: B904

import platform
import subprocess

OLDEST_PYTHON = (3, 11)
NEWER_PYTHONS = ("python3.14", "python3.13", "python3.12", "python3.11")
ROOT = os.path.dirname(os.path.realpath(__file__))


def works(python: str) -> bool:
    with open(os.devnull, "w") as nowhere:
        try:
            return subprocess.call([python, "-c", ""], stdout=nowhere, stderr=nowhere) == 0
        except OSError:
            return False


def hand_over_to_newer_python() -> int:
    for python in NEWER_PYTHONS:
        if works(python):
            command = [python, os.path.join(ROOT, "launch.py")]
            command.extend(sys.argv[1:])
            return subprocess.call(command)
    sys.stderr.write("launch.py: etcs-dmi needs Python 3.11 or newer, and this is ")
    sys.stderr.write(platform.python_version() + ". Get one from https://www.python.org/downloads/\n")
    return 2


if __name__ == "__main__":
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(hand_over_to_newer_python())
    sys.path.insert(0, os.path.join(ROOT, "packaging"))
    from launcher.commands import main

    if signal.getsignal(signal.SIGINT) is signal.SIG_DFL:
        signal.signal(signal.SIGINT, signal.default_int_handler)
    sys.exit(main(ROOT, sys.argv[1:]))
