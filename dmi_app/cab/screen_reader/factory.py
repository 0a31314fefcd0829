"""Tells Qt how to make the cab's accessible interfaces, which most launches never need."""

from functools import cache
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtGui import QAccessible

from dmi_app.cab.screen_reader.readable import CabPart, ReadableCab

if TYPE_CHECKING:
    from PySide6.QtGui import QAccessibleInterface


@cache
def install_factory() -> None:
    """An interface that is merely registered gets lost when a signal is connected to its widget."""
    QAccessible.installFactory(_interface_for)


def _interface_for(_class_name: str, asked_about: QObject) -> "QAccessibleInterface | None":
    if not isinstance(asked_about, ReadableCab | CabPart):
        return None
    from dmi_app.cab.screen_reader.interface import CabInterface, PartInterface

    return (CabInterface if isinstance(asked_about, ReadableCab) else PartInterface)(asked_about)
