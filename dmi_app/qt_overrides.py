"""Keeps an error in a method that Qt calls from crashing the process, or from getting lost.

PySide on Python 3.11 dies of a segmentation fault when an exception leaves such a method.
"""

import sys
from collections.abc import Callable
from functools import partial, wraps
from types import FunctionType
from typing import TypeVar

from PySide6.QtCore import QTimer

_Class = TypeVar("_Class", bound=type)


def guard_overrides(cls: _Class) -> _Class:
    """For each class that overrides a method of Qt's. Its errors go to `sys.excepthook`."""
    for name in qt_overrides(cls):
        setattr(cls, name, _guarded(vars(cls)[name]))
    return cls


def qt_overrides(cls: type) -> list[str]:
    qt_bases = [base for base in cls.__mro__ if base.__module__.startswith("PySide6")]
    return [
        name
        for name, member in vars(cls).items()
        if isinstance(member, FunctionType) and name[0] != "_" and any(name in vars(it) for it in qt_bases)
    ]


def _guarded(method: Callable[..., object]) -> Callable[..., object]:
    @wraps(method)
    def guarded(*arguments: object) -> object:
        try:
            return method(*arguments)
        except Exception:
            # Later, as showing the error moves widgets, which Qt may be painting or laying out now.
            QTimer.singleShot(0, partial(sys.excepthook, *sys.exc_info()))
            return None

    return guarded
