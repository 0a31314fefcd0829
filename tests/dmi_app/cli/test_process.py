"""The program as a process: closed pipes, signals and warnings."""

import json
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pytest

from dmi_app.cli.main import main
from dmi_app.recordings.opening import open_recording

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="sends signals and reads /proc")
PROGRAM = (sys.executable, "-m", "dmi_app")
FAILING = "combinations: {L1: [SB]}\nsteps: [{expect: {mode: FS}, within: 1 s}]"
LONG = "combinations: {L1: [SB, SR, SH, NL], L2: [SB, SR, SH, NL]}\nsteps: [wait: WAIT]"


@pytest.fixture(autouse=True)
def ctrl_c_is_heard():
    """A shell's background job ignores it, and would hand that on to the program."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, before)


def written(tmp_path, text):
    (tmp_path / "mine.yaml").write_text(text)
    return tmp_path / "mine.yaml"


@pytest.mark.parametrize("options", [(), ("--trace",), ("--json", "--trace")])
def test_with_a_closed_pipe_the_status_is_the_verdict_and_the_report_is_written(tmp_path, options):
    reader, writer = os.pipe()
    os.close(reader)
    words = ("run", written(tmp_path, FAILING), "--junit", tmp_path / "report.xml", *options)
    done = subprocess.run([*PROGRAM, *words], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (1, b"")
    assert "<failure" in (tmp_path / "report.xml").read_text()


@linux_only
def test_the_report_is_written_although_the_output_cannot_be(tmp_path):
    words = ("run", written(tmp_path, FAILING), "--trace", "--junit", tmp_path / "report.xml")
    with open("/dev/full", "wb") as full:
        done = subprocess.run(
            [sys.executable, "-u", *PROGRAM[1:], *words], stdout=full, stderr=subprocess.PIPE
        )
    assert done.returncode == 2
    assert "<failure" in (tmp_path / "report.xml").read_text()


def test_a_warning_is_printed_once_and_leaves_output_and_status_alone(tmp_path, capsys):
    path = written(tmp_path, "combinations: {L1: [SB, SR]}\ntitle: A\nsteps: [wait: {front: -1.000}]")
    assert main(["run", str(path), "--json", "--level", "Level 1"]) == 0
    out, errors = capsys.readouterr()
    assert len(json.loads(out)["runs"]) == 2
    assert errors.count("line 3: front: '-1.000'") == 1


def test_a_killed_run_leaves_its_recording_up_to_there(tmp_path):
    path, recording = (
        written(tmp_path, "combinations: {L1: [SB]}\nsteps: [wait: 2 h]"),
        tmp_path / "a.etcsrec",
    )
    with subprocess.Popen([*PROGRAM, "run", path, "--record", recording]) as process:
        while process.poll() is None and not (recording.exists() and recording.stat().st_size > 30_000):
            time.sleep(0.01)
        process.kill()
    assert 10 < open_recording(recording).recording().simulated_s < 7000


def with_workers(tmp_path, wait):
    """Returns as soon as both workers exist."""
    words = ("run", written(tmp_path, LONG.replace("WAIT", wait)), "--jobs", "2")
    parent = subprocess.Popen([*PROGRAM, *words], stderr=subprocess.PIPE, start_new_session=True)
    children = Path(f"/proc/{parent.pid}/task/{parent.pid}/children")
    while len(children.read_text().split()) < 3 and parent.poll() is None:  # one tracks their semaphores
        time.sleep(0.01)
    time.sleep(0.05)
    return parent


def said_until_all_have_ended(parent):
    """The pipe stays open as long as a worker lives."""
    try:
        return parent.communicate(timeout=60)[1]
    finally:
        with suppress(ProcessLookupError):
            os.killpg(parent.pid, signal.SIGKILL)


@linux_only
@pytest.mark.parametrize("name", ["SIGTERM", "SIGKILL"])
def test_workers_end_with_their_parent(tmp_path, name):
    parent = with_workers(tmp_path, "2 h")
    parent.send_signal(getattr(signal, name))
    assert said_until_all_have_ended(parent) == b""


@linux_only
def test_ctrl_c_while_the_workers_start_ends_all_in_silence(tmp_path):
    parent = with_workers(tmp_path, "2 h")
    os.killpg(parent.pid, signal.SIGINT)
    assert (said_until_all_have_ended(parent), parent.returncode) == (b"", 130)


@linux_only
@pytest.mark.parametrize(
    ("command", "module"), [("list", "argparse"), ("run", "yaml"), ("open", "PySide6.QtGui")]
)
def test_ctrl_c_during_an_import_prints_nothing(command, module):
    script = f"""
import os, sys
sys.addaudithook(lambda event, args: event == "import" and args[0] == "{module}" and os.kill(os.getpid(), 2))
from dmi_app.cli.main import main
sys.exit(main())
"""
    done = subprocess.run([sys.executable, "-c", script, command], capture_output=True)
    assert (done.returncode, done.stderr) == (130, b"")
