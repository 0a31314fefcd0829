"""A command that cannot save says why, and leaves the folder as it was."""

import builtins
import errno
import io
import os
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

SAVES = [
    "run scenario.yaml --level L1 --junit old.xml",
    "run scenario.yaml --level L1 --html old.html",
    "run scenario.yaml --level L1 --record old.etcsrec",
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


@pytest.mark.parametrize("option", ["--junit", "--html", "--record"])
def test_an_output_never_replaces_a_scenario(folder, command, option):
    before = _contents(folder)
    status, _, error = command(f"run lesson.yaml {option} scenario.yaml")

    assert status == 2
    assert "scenario.yaml" in error
    assert _contents(folder) == before


def test_the_verdicts_are_printed_although_a_report_cannot_be_saved(folder, command):
    with _writing(folder.resolve(), _on_full_disk):
        status, out, _ = command("run lesson.yaml --junit new.xml")

    assert status == 2
    assert "1 of 1 runs passed" in out


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="there is no device that is always full")
def test_standard_output_on_a_full_disk_gives_a_message():
    with open("/dev/full", "w") as full:
        words = [sys.executable, "-m", "dmi_app", "export", "5060400.1"]
        done = subprocess.run(words, stdout=full, stderr=subprocess.PIPE, text=True, check=False)

    assert done.returncode == 2
    assert done.stderr == f"etcs-dmi: the output: {os.strerror(errno.ENOSPC)}\n"
