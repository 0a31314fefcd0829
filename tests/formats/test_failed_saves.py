"""A command that cannot save says why, and leaves the folder as it was."""

import builtins
import errno
import io
import os
from contextlib import contextmanager
from pathlib import Path

import pytest

SAVES = [
    "run scenario.yaml --level L1 --junit old.xml",
    "run scenario.yaml --level L1 --html old.html",
    "screenshot scenario.yaml --step 0 --cab -o old.png",
    "curves curves.yaml --plot old.png",
]


class _FileOnFullDisk(io.FileIO):
    def write(self, _data):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))


def _on_full_disk(path, mode):
    return _FileOnFullDisk(path, mode)


def _in_read_only_folder(path, _mode):
    raise OSError(errno.EACCES, os.strerror(errno.EACCES), str(path))


@contextmanager
def _writing(folder, open_for_writing):
    """Permissions would not do: they do not hold for an administrator."""
    real = io.open

    def open_file(path, mode="r", *values, **named):
        if set(mode) & set("wxa") and not isinstance(path, int) and Path(path).resolve().parent == folder:
            return open_for_writing(path, mode)
        return real(path, mode, *values, **named)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(builtins, "open", open_file)
        patch.setattr(io, "open", open_file)
        yield


def _contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


@pytest.mark.parametrize("words", SAVES)
@pytest.mark.parametrize(
    ("trouble", "cause"), [(_on_full_disk, "the disk is full"), (_in_read_only_folder, "read-only")]
)
def test_a_failed_save_names_file_and_cause_and_loses_nothing(qapp, folder, command, words, trouble, cause):
    name = words.split()[-1]
    (folder / name).write_text("yesterday's", encoding="utf-8")
    before = _contents(folder)
    with _writing(folder.resolve(), trouble):
        status, _, error = command(words)

    assert status == 2
    assert name in error
    assert cause in error
    assert _contents(folder) == before
