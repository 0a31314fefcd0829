"""What the Help menu shows, and the details of a notice."""

from collections.abc import Iterable, Iterator
from html import escape

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QMenu, QMessageBox, QTextBrowser, QTextEdit

from dmi_app.desk.shell.main_window import NAME, Window
from dmi_app.desk.widgets.boxes import column
from dmi_app.desk.widgets.commands import command
from dmi_app.product import VERSION

_WARNINGS_IN_A_BOX = 6
_SHARE_OF_WINDOW = 0.94
_ROUND_THE_KEYS = QSize(40, 30)  # margins, frame and scroll bar
_CAB_KEYS = (
    ("F1 to F5", "The cab's five menu buttons"),
    ("1 to 9", "A button of the open menu"),
    ("Space", "Acknowledge; track ahead free"),
    ("Esc", "Close the cab's window"),
    ("Enter", "Accept a value"),
    ("Ctrl+Enter", "Entry complete"),
    ("Backspace", "Delete a character"),
    ("← and →", "Another choice in a field"),
    ("PgUp, PgDn", "Turn the page, or scroll the texts"),
    ("+ and −", "Zoom the planning area"),
    ("↑ and ↓", "Move the lever, or select a field"),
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
    """It scrolls where large text does not fit the screen."""
    menus = dict(window.menus)
    left = _key_table("Driving", _keys_of(menus.pop("Drive")))
    middle = _key_table("The desk", [key for menu in menus.values() for key in _keys_of(menu)])
    right = _key_table("After a click on the cab", _CAB_KEYS)
    dialog, sheet = QDialog(window), QTextBrowser()
    dialog.setWindowTitle("Keys")
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    sheet.setAccessibleName("Keys")
    sheet.setHtml(f"<table cellspacing=12><tr><td>{left}<td>&nbsp;<td>{middle}<td>&nbsp;<td>{right}</table>")
    close = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
    close.rejected.connect(dialog.reject)
    column(sheet, close, on=dialog, margins=(6, 6, 6, 6))
    room, page = window.size() * _SHARE_OF_WINDOW, sheet.document().clone(dialog)
    page.setTextWidth(room.width() - _ROUND_THE_KEYS.width())
    needed = QSize(round(page.idealWidth()), round(page.size().height()) + close.sizeHint().height())
    dialog.resize((needed + _ROUND_THE_KEYS).boundedTo(room))
    dialog.open()


def _keys_of(menu: QMenu) -> Iterator[tuple[str, str]]:
    for action in menu.actions():
        if isinstance(submenu := action.menu(), QMenu):
            yield from _keys_of(submenu)
        elif key := action.shortcut().toString(QKeySequence.SequenceFormat.NativeText):
            yield key, action.iconText()


def _key_table(title: str, keys: Iterable[tuple[str, str]]) -> str:
    rows = "".join(f"<tr><td><nobr>{escape(key)}&nbsp;&nbsp;</nobr><td>{escape(what)}" for key, what in keys)
    return f"<h4>{title}</h4><table>{rows}</table>"


def show_manual(window: Window) -> None:
    from dmi_app.desk.manual.window import ManualWindow  # its Markdown reader is slow to import

    if not (manual := window.findChild(ManualWindow)):
        manual = ManualWindow(window)
        window.closing.connect(manual.hide)
    manual.setWindowState(manual.windowState() & ~Qt.WindowState.WindowMinimized)
    manual.show()
    manual.raise_()
    manual.activateWindow()


def show_error_details(window: Window, details: str) -> None:
    box = _box(window, "Internal error", "Please report this error, with these details and the recording.")
    _add_details(box, details)
    box.open()


def show_warnings(window: Window, warnings: list[str]) -> None:
    box = _box(window, "Warnings", "")
    box.setTextFormat(Qt.TextFormat.PlainText)  # they quote the user's file
    box.setText("\n\n".join(warnings[:_WARNINGS_IN_A_BOX]))
    _add_details(box, "\n".join(warnings) if len(warnings) > _WARNINGS_IN_A_BOX else "")
    box.open()


def _add_details(box: QMessageBox, details: str) -> None:
    box.setDetailedText(details)
    for text in box.findChildren(QTextEdit):
        text.setAccessibleName("Details")


def _box(window: Window, title: str, html: str) -> QMessageBox:
    box = QMessageBox(QMessageBox.Icon.NoIcon, title, html, QMessageBox.StandardButton.Close, window)
    box.setTextFormat(Qt.TextFormat.RichText)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return box


def fill_help_menu(window: Window) -> None:
    command(window.menus["Help"], "&Manual", lambda: show_manual(window))
    command(window.menus["Help"], "&Keys", lambda: show_keys(window))
    command(window.menus["Help"], "&About", lambda: show_about(window))
