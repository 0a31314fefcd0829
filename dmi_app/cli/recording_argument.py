"""What the commands that take a recording have in common."""

import os
from contextlib import suppress
from pathlib import Path

from dmi_app.errors import InputError
from dmi_app.recordings.footage import Footage
from dmi_app.storage.files import source_name
from dmi_app.storage.kinds import is_recording
from dmi_app.storage.warnings import warn


def tell_warnings(footage: Footage, name: str) -> None:
    for warning in footage.warnings:
        warn(source_name(name), warning)


def refuse_to_overwrite(recording: str, output: Path) -> None:
    """`records --csv a.etcsrec b.etcsrec` is an easy slip, and would cost the user a.etcsrec."""
    with suppress(OSError, ValueError):
        if os.path.samefile(recording, output):
            raise InputError(f"{output} is the recording itself; choose another name to save under")
        if is_recording(output):
            raise InputError(f"{output} is another recording; choose another name to save under")
