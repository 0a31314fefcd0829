"""Answers what Qt's accessibility asks about the cab and its parts."""

from collections.abc import Hashable
from typing import cast

from PySide6.QtCore import QRect
from PySide6.QtGui import (
    QAccessible,
    QAccessibleActionInterface,
    QAccessibleInterface,
)
from PySide6.QtWidgets import QAccessibleWidget

from dmi_app.cab.painting.labels import translate
from dmi_app.cab.painting.touch_targets import Target
from dmi_app.cab.screen_reader.readable import CabPart, ReadableCab
from dmi_app.cab.screen_reader.readings import Reading
from dmi_app.cab.screen_reader.words import CAB
from dmi_app.qt_overrides import guard_overrides


@guard_overrides
class CabInterface(QAccessibleWidget):
    @property
    def _cab(self) -> ReadableCab:
        return cast(ReadableCab, self.widget())

    def role(self) -> QAccessible.Role:
        return QAccessible.Role.Grouping

    def text(self, kind: QAccessible.Text) -> str:
        if kind == QAccessible.Text.Name:
            return translate(CAB, self._cab.language)
        told = [it.phrase for it in self._cab.readings().values() if it.news is not None or not it.control]
        if kind == QAccessible.Text.Description:
            return ". ".join(told)
        return told[0] if told and kind == QAccessible.Text.Value else ""

    def childCount(self) -> int:
        return len(self._cab.readings())

    def child(self, index: int) -> QAccessibleInterface | None:  # type: ignore[override]
        keys = list(self._cab.readings())
        if not 0 <= index < len(keys):
            return None
        return QAccessible.queryAccessibleInterface(self._cab.part(keys[index]))

    def indexOfChild(self, child: QAccessibleInterface) -> int:
        part, keys = child.object(), list(self._cab.readings())
        return keys.index(part.key) if isinstance(part, CabPart) and part.key in keys else -1

    def childAt(self, x: int, y: int) -> QAccessibleInterface | None:  # type: ignore[override]
        """The last one, as buttons lie on their window."""
        children = map(self.child, reversed(range(self.childCount())))
        return next((child for child in children if child and child.rect().contains(x, y)), None)


@guard_overrides
class PartInterface(QAccessibleWidget):
    @property
    def _cab(self) -> ReadableCab:
        return cast(ReadableCab, self.widget().parentWidget())

    @property
    def _key(self) -> Hashable:
        return cast(CabPart, self.widget()).key

    @property
    def _reading(self) -> Reading | None:
        """None once the cab no longer shows it."""
        return self._cab.readings().get(self._key)

    def role(self) -> QAccessible.Role:
        return QAccessible.Role.Button if isinstance(self._key, Target) else QAccessible.Role.StaticText

    def text(self, kind: QAccessible.Text) -> str:
        """The name holds the value too, as not every platform passes a value on."""
        if not (reading := self._reading):
            return ""
        return {QAccessible.Text.Name: reading.phrase, QAccessible.Text.Value: reading.value}.get(kind, "")

    def rect(self) -> QRect:
        if not (reading := self._reading):
            return QRect()
        place = self._cab.rect_of(reading.area)
        return QRect(self._cab.mapToGlobal(place.topLeft()), place.size())

    def state(self) -> QAccessible.State:
        state, reading = QAccessible.State(), self._reading
        state.invisible = not (reading and self._cab.isVisible())
        state.disabled = bool(reading and reading.control and not reading.control.enabled)
        state.selected = bool(reading and reading.selected)
        return state

    def actionNames(self) -> list[str]:
        control = reading.control if (reading := self._reading) else None
        return [QAccessibleActionInterface.pressAction()] if control and control.enabled else []

    def doAction(self, name: str) -> None:
        if name in self.actionNames():
            self._cab.press(cast(Target, self._key))
