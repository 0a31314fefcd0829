"""The File, Run and View menus."""

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from PySide6.QtGui import QActionGroup, QGuiApplication
from PySide6.QtWidgets import QMenu

from dmi_app.desk.running.baseline_choice import BaselineChoice
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.shell.docking.layouts import LAYOUTS
from dmi_app.desk.shell.full_screen import FullScreen
from dmi_app.desk.shell.main_window import Window
from dmi_app.desk.shell.open_and_save import Documents
from dmi_app.desk.station.arrangement import Part
from dmi_app.desk.station.monitors import Monitors
from dmi_app.desk.widgets.baseline_words import BASELINE
from dmi_app.desk.widgets.commands import command, submenu, switch
from dmi_app.desk.widgets.language import tr
from dmi_app.desk.widgets.plain_text import plain_caption
from dmi_app.words import _
from obu_core.terms import BaselineName

_LAYOUT_NAMES = {"Trainee": _("Trainee layout"), "Trainer": _("Trainer layout"), "Review": _("Review layout")}


def fill_file_menu(window: Window, documents: Documents, ways: Mapping[str, Callable[[], object]]) -> None:
    menu = window.menus["File"]
    command(menu, _("&Home"), ways["Home"], "Ctrl+H")
    command(menu, _("&Choose…"), ways["Choose…"], "Ctrl+K")
    command(menu, _("&Open…"), documents.choose_file, "Ctrl+O")
    command(menu, _("Open a &recording…"), documents.choose_recording)
    recent = submenu(menu, _("Recent &files"))
    recent.aboutToShow.connect(lambda: _list_recent(recent, documents))
    menu.addSeparator()
    command(menu, _("&Save as a scenario…"), documents.choose_scenario_name, "Ctrl+S")
    command(menu, _("Save the r&ecording…"), documents.choose_recording_name)
    menu.addSeparator()
    command(menu, _("&Quit"), window.close, "Ctrl+Q")


def _list_recent(menu: QMenu, documents: Documents) -> None:
    menu.clear()
    for name in documents.recent:
        command(menu, plain_caption(name), partial(documents.open, Path(name)))
    if not documents.recent:
        menu.addAction(tr(_("None yet"))).setEnabled(False)


def fill_run_menu(
    window: Window, controller: Controller, lessons: Callable[[], None], run_all: Callable[[], None]
) -> None:
    """What follows the transport's own items."""
    menu = window.menus["Run"]
    menu.addSeparator()
    command(menu, _("&Lessons"), lessons, "Ctrl+L")
    command(menu, _("Run &all…"), run_all, "Ctrl+Shift+R")
    _offer_baselines(submenu(menu, BASELINE), controller)


def _offer_baselines(menu: QMenu, controller: Controller) -> None:
    choice = BaselineChoice.of(controller)
    items = {it: command(menu, str(it), partial(choice.choose, it)) for it in BaselineName}
    group = QActionGroup(menu)
    for item in items.values():
        item.setCheckable(True)
        group.addAction(item)
    choice.shown_changed.connect(lambda: items[controller.baseline].setChecked(True))


def fill_view_menu(
    window: Window, choose_layout: Callable[[str], None], full_screen: FullScreen, monitors: Monitors
) -> None:
    menu, docks = window.menus["View"], window.docks

    def reset() -> None:
        full_screen.leave()
        docks.reset()

    layouts = QActionGroup(menu)
    for number, name in enumerate(LAYOUTS, 1):
        action = command(menu, _LAYOUT_NAMES[name], partial(choose_layout, name), f"Ctrl+{number}")
        action.setCheckable(True)
        action.setChecked(name == docks.layout)
        layouts.addAction(action)
    moving = switch(menu, _("Let me move the panels"), docks.movable, docks.set_movable)
    docks.commands += [*layouts.actions(), moving, command(menu, _("Reset this layout"), reset)]
    menu.addSeparator()
    for dock in docks.by_name.values():
        dock.toggleViewAction().triggered.connect(lambda _shown, dock=dock: dock.raise_())
        menu.addAction(dock.toggleViewAction())
    menu.addSeparator()
    command(menu, _("Full screen"), full_screen.toggle, "F11")
    for part, title in (
        (Part.VIEW, _("View ahead on another monitor")),
        (Part.DMI, _("DMI on another monitor")),
    ):
        screens = submenu(menu, title)
        screens.aboutToShow.connect(partial(_list_screens, screens, window, monitors, part))
    menu.addSeparator()


def _list_screens(menu: QMenu, window: Window, monitors: Monitors, part: Part) -> None:
    menu.clear()
    taken = monitors.screen_of(part)
    others = [it for it in QGuiApplication.screens() if it is not window.screen() or it is taken]
    for screen in (None, *others):
        size = screen and f"{screen.name()} ({screen.size().width()}×{screen.size().height()})"
        item = command(menu, plain_caption(size or _("In this window")), partial(monitors.send, part, screen))
        item.setCheckable(True)
        item.setChecked(screen is taken)
    if not others:
        menu.addAction(tr(_("There is no other monitor"))).setEnabled(False)
