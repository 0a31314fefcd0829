"""What the Help menu shows, and the details of a notice."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox

from dmi_app.desk.shell.main_window import NAME, Window
from dmi_app.desk.widgets.commands import command
from dmi_app.product import VERSION

_WARNINGS_IN_A_BOX = 6
_CAB_KEYS = (
    ("F1 to F5", "The cab's five menu buttons"),
    ("1 to 9", "A button of the open menu"),
    ("Space", "Acknowledge"),
    ("Esc", "Close the cab's window"),
    ("Enter", "Accept a value"),
    ("Ctrl+Enter", "Entry complete"),
    ("+ and −", "Zoom the planning area"),
    ("↑ and ↓", "Move the lever"),
)


def show_about(window: Window) -> None:
    text = (
        f"<h3>{NAME} {VERSION}</h3>"
        "<p>An ETCS cab on a desktop: driver display, on-board core and trainer's desk. "
        "It follows SRS 3.4.0 (system version 2.0) and DMI 3.4.0.</p>"
        "<p><b>For training and review only. It is not certified, and is never for use on a train.</b></p>"
    )
    _box(window, f"About {NAME}", text).open()


def show_keys(window: Window) -> None:
    def keys_of(*menus: str) -> list[tuple[str, str]]:
        actions = [action for name in menus for action in window.menus[name].actions()]
        return [(key, action.iconText()) for action in actions if (key := action.shortcut().toString())]

    def table(title: str, keys: list[tuple[str, str]]) -> str:
        rows = "".join(f"<tr><td><nobr>{key}&nbsp;&nbsp;</nobr><td><nobr>{what}</nobr>" for key, what in keys)
        return f"<h4>{title}</h4><table>{rows}</table>"

    left = table("Driving", keys_of("Drive"))
    left += table("After a click on the cab", list(_CAB_KEYS))
    right = table("The desk", keys_of("Run", "File", "View"))
    _box(window, "Keys", f"<table cellspacing=12><tr><td>{left}<td>{right}</table>").open()


def show_error_details(window: Window, details: str) -> None:
    box = _box(window, "Internal error", "Please report this error, with these details and the recording.")
    box.setDetailedText(details)
    box.open()


def show_warnings(window: Window, warnings: list[str]) -> None:
    box = _box(window, "Warnings", "")
    box.setTextFormat(Qt.TextFormat.PlainText)  # they quote the user's file
    box.setText("\n\n".join(warnings[:_WARNINGS_IN_A_BOX]))
    box.setDetailedText("\n".join(warnings) if len(warnings) > _WARNINGS_IN_A_BOX else "")
    box.open()


def _box(window: Window, title: str, html: str) -> QMessageBox:
    box = QMessageBox(QMessageBox.Icon.NoIcon, title, html, QMessageBox.StandardButton.Close, window)
    box.setTextFormat(Qt.TextFormat.RichText)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return box


def fill_help_menu(window: Window) -> None:
    command(window.menus["Help"], "&Keys", lambda: show_keys(window))
    command(window.menus["Help"], "&About", lambda: show_about(window))
