"""The cab's side of a screen reader. Nothing is worked out until one asks or listens."""

from collections.abc import Hashable
from typing import TYPE_CHECKING

from PySide6 import QtGui
from PySide6.QtCore import QObject, QRect
from PySide6.QtGui import (
    QAccessible,
    QFocusEvent,
)
from PySide6.QtWidgets import QWidget

from dmi_app.cab.painting.areas import Area
from dmi_app.cab.painting.picture import Scene
from dmi_app.cab.painting.touch_targets import Target
from dmi_app.cab.state import Panel
from dmi_app.qt_overrides import guard_overrides

if TYPE_CHECKING:
    from dmi_app.cab.screen_reader.readings import Reading


@guard_overrides
class ReadableCab(QWidget):
    """What a screen reader needs of the cab widget."""

    _panel: Panel
    _scene: Scene

    def __init__(self) -> None:
        super().__init__()
        self._parts: dict[Hashable, CabPart] = {}
        self._told: dict[Hashable, Reading] = {}

    def rect_of(self, area: Area) -> QRect:
        raise NotImplementedError

    def press(self, target: Target) -> None:
        raise NotImplementedError

    def readings(self) -> dict[Hashable, "Reading"]:
        from dmi_app.cab.screen_reader.readings import readings  # most launches never need it

        return {reading.key: reading for reading in readings(self._panel, self._scene)}

    @property
    def language(self) -> str:
        return self._scene.language

    def part(self, key: Hashable) -> "CabPart":
        if key not in self._parts:
            self._parts[key] = CabPart(self, key)
        return self._parts[key]

    def focusInEvent(self, event: QFocusEvent) -> None:
        """Only now, or a reader would tell the whole description again for each km/h."""
        notify(self, QAccessible.Event.DescriptionChanged)
        super().focusInEvent(event)

    def tell_changes(self) -> None:
        """News is announced. Of all else a reader is only notified, as it keeps copies."""
        if not QAccessible.isActive():
            return
        before, self._told = self._told, self.readings()
        if list(before) != list(self._told):
            notify(self, QAccessible.Event.ObjectReorder)
        for key in before.keys() & self._told.keys() & self._parts.keys():
            if before[key].phrase != self._told[key].phrase:
                notify(self._parts[key], QAccessible.Event.NameChanged)
        heard = {(it.label, it.news) for it in before.values()}
        news = [it for it in self._told.values() if it.news is not None and (it.label, it.news) not in heard]
        if news:
            announce(self.part(news[0].key), ". ".join(it.phrase for it in news))


def notify(about: QObject, event: "QAccessible.Event") -> None:
    QAccessible.updateAccessibility(QtGui.QAccessibleEvent(about, event))  # its type is slow to load


def announce(about: QObject, message: str) -> None:
    if hasattr(QtGui, "QAccessibleAnnouncementEvent"):  # from Qt 6.8
        QAccessible.updateAccessibility(QtGui.QAccessibleAnnouncementEvent(about, message))
    else:
        notify(about, QAccessible.Event.Alert)


class CabPart(QWidget):
    """Never shown. It stands for one reading, as Qt wants an object for each thing that it tells of."""

    def __init__(self, cab: ReadableCab, key: Hashable) -> None:
        super().__init__()
        self.key = key
        self.setParent(cab)
        self.hide()
