"""Layouts as release 1 stored them, when the cab stood alone and had a Driving panel."""

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtWidgets import QDockWidget, QMainWindow

from dmi_app.desk.shell.docking.layouts import FIRST_LAYOUT, STATE_VERSION
from dmi_app.desk.shell.docking.panel_table import PANELS

_VERSION = 1
_LATER = ("signaller",)  # panels that it did not have: they go where Inject is
# What that layout showed by itself. It was stored whether or not the user had changed it.
_TRAINEE = frozenset({"scenario", "lesson", "speed", "log"})


def upgraded(state: QByteArray, layout: str, has_room_below: bool) -> QByteArray | None:
    """None if today's own arrangement is better.

    This takes a window of its own: Qt crashes if docks are moved after a state has been restored into a
    maximised window that is not yet shown.
    """
    window = QMainWindow()
    window.addToolBar("").setObjectName("run")
    docks = {entry.name: QDockWidget(objectName=entry.name) for entry in PANELS}  # type: ignore[call-overload]
    for dock in docks.values():
        window.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock)
    later = [docks.pop(name) for name in _LATER]
    for dock in later:
        dock.hide()
    if not window.restoreState(state, _VERSION):
        return None
    shown = {name for name, dock in docks.items() if not dock.isHidden()}
    if layout == FIRST_LAYOUT and shown | {"lesson"} == _TRAINEE:
        return None
    if not has_room_below and window.dockWidgetArea(docks["speed"]) is Qt.DockWidgetArea.BottomDockWidgetArea:
        window.tabifyDockWidget(docks["log"], docks["speed"])
    for dock in later:
        window.tabifyDockWidget(docks["inject"], dock)
        dock.setVisible("inject" in shown)
    return window.saveState(STATE_VERSION)
