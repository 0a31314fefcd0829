"""From starting the process to the first painted cab, and to a desk that answers."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

from tests.benchmarks.figures import Figure
from tests.benchmarks.trees import ROOT

_MAIN = "import sys; from dmi_app.cli.main import main; sys.exit(main())"
_BARE_WINDOW = """
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QWidget
class Bare(QWidget):
    def paintEvent(self, event):
        QTimer.singleShot(0, qt.quit)
qt = QApplication([])
window = Bare()
window.show()
qt.exec()
"""


def launch(rounds=9):
    """The source has been compiled, as an install leaves it. Only the last figure is without that."""
    measured = [
        (
            _elapsed_s("-c", _BARE_WINDOW),
            _elapsed_s("-c", _MAIN, "--quit-after-first-frame"),
            *_first_click(ROOT),
        )
        for _ in range(rounds)
    ]
    bare_s, cab_s, ready_s, answered_s, gap_s = map(median, zip(*measured, strict=True))
    return [
        Figure("A bare PySide6 window", bare_s, "s"),
        Figure("The first painted cab", cab_s, "s"),
        Figure("The first painted cab against the bare window", cab_s / bare_s, "times", at_most=2),
        Figure("The three choices clickable", ready_s, "s", at_most=1),
        Figure("The test case, chosen at once, playing", answered_s, "s"),
        Figure("Afterwards: longest gap of the event loop", gap_s, "s", at_most=0.2),
        Figure("Clickable, if the source has no bytecode", _without_bytecode_s(), "s"),
    ]


def _elapsed_s(*arguments):
    began_s = time.perf_counter()
    subprocess.run([sys.executable, *arguments], check=True, stderr=subprocess.DEVNULL)
    return time.perf_counter() - began_s


def _first_click(root):
    """The seconds until the first page takes a click and until that is answered, and the longest gap."""
    command = [sys.executable, "-B", "-P", Path(__file__).with_name("first_click.py")]
    began_s = time.time()  # the one clock that two processes share on every system
    seen = json.loads(subprocess.check_output(command, env=os.environ | {"PYTHONPATH": str(root)}))
    return seen["ready"] - began_s, seen["answered"] - began_s, seen["gap"]


def _without_bytecode_s(rounds=3):
    with tempfile.TemporaryDirectory() as root:
        for name in ("obu_core", "dmi_app", "resources"):
            shutil.copytree(ROOT / name, Path(root, name), ignore=shutil.ignore_patterns("__pycache__"))
        return median(_first_click(root)[0] for _ in range(rounds))
