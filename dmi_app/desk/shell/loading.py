"""Gets the program's code into memory quickly, and without freezing the window."""

import builtins
import importlib
from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QObject, QTimer

from dmi_app.collector import for_good

_TURN_MS = 15  # for the window to paint and to answer, between two steps

Step = Callable[[], object]


def drop_feature_hook() -> None:
    """PySide would read the source of each imported module, for its `__feature__`, which we do not use."""
    builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)


def chart_libraries() -> list[Step]:
    """pyqtgraph needs numpy and every class of Qt. All at once they would take a third of a second."""
    return [
        partial(importlib.import_module, "numpy"),
        *(partial(_make_classes, name) for name in ("QtCore", "QtGui", "QtWidgets")),
        partial(importlib.import_module, "pyqtgraph"),
    ]


def in_turns(owner: QObject, steps: Sequence[Step]) -> None:
    """Loads step by step from the event loop, which first sees to what is waiting."""

    waiting = list(steps)

    def wait() -> None:
        if waiting:
            QTimer.singleShot(_TURN_MS, owner, take_next)

    def take_next() -> None:
        with for_good():
            waiting.pop(0)()
        wait()

    QTimer.singleShot(_TURN_MS, owner, wait)  # a first turn passes idle, as a long paint would use it up


def _make_classes(qt_module: str) -> None:
    """PySide makes a class when it is first asked for."""
    module = importlib.import_module(f"PySide6.{qt_module}")
    for name in dir(module):
        getattr(module, name)
