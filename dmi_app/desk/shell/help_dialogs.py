"""What the Help menu shows, and the details of a notice."""

from collections.abc import Iterable, Iterator
from html import escape

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QMenu, QMessageBox, QTextBrowser, QTextEdit

from dmi_app.desk.shell.main_window import NAME, Window
from dmi_app.desk.widgets.boxes import column
from dmi_app.desk.widgets.commands import command
from dmi_app.desk.widgets.language import tr
from dmi_app.product import VERSION
from dmi_app.words import _

_WARNINGS_IN_A_BOX = 6
_SHARE_OF_WINDOW = 0.94
_ROUND_THE_KEYS = QSize(40, 30)  # margins, frame and scroll bar
_CAB_KEYS = (
    (_("F1 to F5"), _("The cab's five menu buttons")),
    (_("F1 to F10"), _("Soft keys; with Shift, those at the right")),
    (_("1 to 9, 0"), _("A button of the open menu")),
    (_("Space"), _("Acknowledge; track ahead free")),
    ("Esc", _("Close the cab's window")),
    (_("Enter"), _("Accept a value")),
    (_("Ctrl+Enter"), _("Entry complete")),
    (_("Backspace"), _("Delete a character")),
    (_("← and →"), _("Another choice in a field")),
    (_("PgUp, PgDn"), _("Turn the page, or scroll the texts")),
    (_("+ and −"), _("Zoom the planning area")),
    (_("↑ and ↓"), _("Move the lever, or select a field")),
)


def show_about(window: Window) -> None:
    what = _(
        "An ETCS cab on a desktop: driver display, on-board core and trainer's desk. "
        "It follows SRS and DMI 3.4.0 (system version 2.0) and 3.6.0 (system version 2.1)."
    )
    warning = _("For training and review only. It is not certified, and is never for use on a train.")
    text = f"<h3>{NAME} {VERSION}</h3><p>{escape(tr(what))}</p><p><b>{escape(tr(warning))}</b></p>"
    _box(window, _("About $name", name=NAME), text).open()


def show_keys(window: Window) -> None:
    """It scrolls where large text does not fit the screen."""
    menus = dict(window.menus)
    left = _key_table(_("Driving"), _keys_of(menus.pop("Drive")))
    middle = _key_table(_("The desk"), [key for menu in menus.values() for key in _keys_of(menu)])
    right = _key_table(_("After a click on the cab"), _CAB_KEYS, wraps=True)
    dialog, sheet = QDialog(window), QTextBrowser()
    dialog.setWindowTitle(tr(_("Keys")))
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    sheet.setAccessibleName(tr(_("Keys")))
    sheet.setHtml(f"<table cellspacing=12><tr><td>{left}<td>&nbsp;<td>{middle}<td>&nbsp;<td>{right}</table>")
    close = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
    close.button(QDialogButtonBox.StandardButton.Close).setText(tr(_("Close")))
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


def _key_table(title: str, keys: Iterable[tuple[str, str]], *, wraps: bool = False) -> str:
    """Only the table with the fewest rows has the height to wrap them."""
    unbroken = "<td style='white-space: nowrap'>"
    cell = "<td>" if wraps else unbroken
    rows = "".join(
        f"<tr>{unbroken}{escape(tr(key))}&nbsp;&nbsp;{cell}{escape(tr(what))}" for key, what in keys
    )
    return f"<h4>{escape(tr(title))}</h4><table>{rows}</table>"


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
    box = _box(
        window,
        _("Internal error"),
        escape(tr(_("Please report this error, with these details and the recording."))),
    )
    _add_details(box, details)
    box.open()


def show_warnings(window: Window, warnings: list[str]) -> None:
    box = _box(window, _("Warnings"), "")
    box.setTextFormat(Qt.TextFormat.PlainText)  # they quote the user's file
    box.setText("\n\n".join(warnings[:_WARNINGS_IN_A_BOX]))
    _add_details(box, "\n".join(warnings) if len(warnings) > _WARNINGS_IN_A_BOX else "")
    box.open()


def _add_details(box: QMessageBox, details: str) -> None:
    box.setDetailedText(details)
    for text in box.findChildren(QTextEdit):
        text.setAccessibleName(tr(_("Details")))


def _box(window: Window, title: str, html: str) -> QMessageBox:
    box = QMessageBox(QMessageBox.Icon.NoIcon, tr(title), tr(html), QMessageBox.StandardButton.Close, window)
    box.button(QMessageBox.StandardButton.Close).setText(tr(_("Close")))
    box.setTextFormat(Qt.TextFormat.RichText)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return box


def fill_help_menu(window: Window) -> None:
    command(window.menus["Help"], _("&Manual"), lambda: show_manual(window))
    command(window.menus["Help"], _("&Keys"), lambda: show_keys(window))
    command(window.menus["Help"], _("&About"), lambda: show_about(window))
