"""The File, Run and View menus."""

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from PySide6.QtGui import QActionGroup, QGuiApplication
from PySide6.QtWidgets import QMenu

from dmi_app.desk.shell.full_screen import FullScreen
from dmi_app.desk.shell.layouts import LAYOUTS
from dmi_app.desk.shell.main_window import Window
from dmi_app.desk.shell.open_and_save import Documents
from dmi_app.desk.station.arrangement import Part
from dmi_app.desk.station.monitors import Monitors
from dmi_app.desk.widgets.commands import command, switch
from dmi_app.desk.widgets.plain_text import plain_caption


def fill_file_menu(window: Window, documents: Documents, ways: Mapping[str, Callable[[], object]]) -> None:
    menu = window.menus["File"]
    command(menu, "&Home", ways["Home"], "Ctrl+H")
    command(menu, "&Choose…", ways["Choose…"], "Ctrl+K")
    command(menu, "&Open…", documents.choose_file, "Ctrl+O")
    command(menu, "Open a &recording…", documents.choose_recording)
    recent = menu.addMenu("Recent &files")
    recent.aboutToShow.connect(lambda: _list_recent(recent, documents))
    menu.addSeparator()
    command(menu, "&Save as a scenario…", documents.choose_scenario_name, "Ctrl+S")
    command(menu, "Save the r&ecording…", documents.choose_recording_name)
    menu.addSeparator()
    command(menu, "&Quit", window.close, "Ctrl+Q")


def _list_recent(menu: QMenu, documents: Documents) -> None:
    menu.clear()
    for name in documents.recent:
        command(menu, plain_caption(name), partial(documents.open, Path(name)))
    if not documents.recent:
        menu.addAction("None yet").setEnabled(False)


def fill_run_menu(window: Window, lessons: Callable[[], None], run_all: Callable[[], None]) -> None:
    """What follows the transport's own items."""
    menu = window.menus["Run"]
    menu.addSeparator()
    command(menu, "&Lessons", lessons, "Ctrl+L")
    command(menu, "Run &all…", run_all, "Ctrl+Shift+R")


def fill_view_menu(
    window: Window, choose_layout: Callable[[str], None], full_screen: FullScreen, monitors: Monitors
) -> None:
    menu, docks = window.menus["View"], window.docks

    def reset() -> None:
        full_screen.leave()
        docks.reset()

    layouts = QActionGroup(menu)
    for number, name in enumerate(LAYOUTS, 1):
        action = command(menu, f"{name} layout", partial(choose_layout, name), f"Ctrl+{number}")
        action.setCheckable(True)
        action.setChecked(name == docks.layout)
        layouts.addAction(action)
    switch(menu, "Let me move the panels", docks.movable, docks.set_movable)
    command(menu, "Reset this layout", reset)
    menu.addSeparator()
    for dock in docks.by_name.values():
        dock.toggleViewAction().triggered.connect(lambda _shown, dock=dock: dock.raise_())
        menu.addAction(dock.toggleViewAction())
    menu.addSeparator()
    command(menu, "Full screen", full_screen.toggle, "F11")
    for part, name in ((Part.VIEW, "View ahead"), (Part.DMI, "DMI")):
        screens = menu.addMenu(f"{name} on another monitor")
        screens.aboutToShow.connect(partial(_list_screens, screens, window, monitors, part))
    menu.addSeparator()


def _list_screens(menu: QMenu, window: Window, monitors: Monitors, part: Part) -> None:
    menu.clear()
    taken = monitors.screen_of(part)
    others = [it for it in QGuiApplication.screens() if it is not window.screen() or it is taken]
    for screen in (None, *others):
        size = screen and f"{screen.name()} ({screen.size().width()}×{screen.size().height()})"
        item = command(menu, plain_caption(size or "In this window"), partial(monitors.send, part, screen))
        item.setCheckable(True)
        item.setChecked(screen is taken)
    if not others:
        menu.addAction("There is no other monitor").setEnabled(False)
