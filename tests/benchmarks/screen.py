"""Finds the windows a screen."""

import os
import shutil
import subprocess
from contextlib import contextmanager

from dmi_app.desk.qt_application import has_display

_SIZE = "1920x1080"


@contextmanager
def screen():
    """Sets the environment for the processes that are started meanwhile, and says what they get."""
    if has_display():
        yield f"Qt's platform {name}" if (name := os.environ.get("QT_QPA_PLATFORM")) else "this display"
    elif shutil.which("Xvfb"):
        command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", f"{_SIZE}x24"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
            try:
                os.environ["DISPLAY"] = f":{int(server.stdout.readline())}"
                yield f"Xvfb at {_SIZE}, started for this run"
            finally:
                server.terminate()
    else:
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
        yield "Qt's offscreen platform, as there is no display and no Xvfb"
