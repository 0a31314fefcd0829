"""From starting the process to the first painted cab, and to a desk that answers."""

import subprocess
import sys
import time
from statistics import median

from tests.benchmarks.figures import Figure

_MAIN = "import sys; from dmi_app.cli.main import main; sys.exit(main())"
ETCS_DMI = (sys.executable, "-c", _MAIN)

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
# The desk takes clicks once its event loop runs, and has painted what was waiting.
_UNTIL_READY = f"""
import os
from PySide6.QtWidgets import QApplication
QApplication.exec = lambda qt: (qt.processEvents(), qt.processEvents(), os._exit(0))
{_MAIN}
"""


def launch(rounds=9):
    commands = (
        (sys.executable, "-c", _BARE_WINDOW),
        (*ETCS_DMI, "--quit-after-first-frame"),
        (sys.executable, "-c", _UNTIL_READY),
    )
    times_s = [[_elapsed_s(command) for command in commands] for _ in range(rounds)]
    bare_s, cab_s, ready_s = map(median, zip(*times_s, strict=True))
    return [
        Figure("A bare PySide6 window", bare_s, "s"),
        Figure("The first painted cab", cab_s, "s"),
        Figure("The first painted cab against the bare window", cab_s / bare_s, "times", at_most=3),
        Figure("The first scenario loaded, painted and clickable", ready_s, "s"),
    ]


def _elapsed_s(command):
    began_s = time.perf_counter()
    subprocess.run(command, check=True, stderr=subprocess.DEVNULL)
    return time.perf_counter() - began_s
