from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible
from PySide6.QtWidgets import QDialog, QHeaderView, QTabWidget, QWidget

from dmi_app.catalogue.loading import entries
from dmi_app.desk.run_all.dialog import RunAllDialog
from dmi_app.desk.shell.docking.panel_table import PANELS
from dmi_app.desk.shell.help_dialogs import show_error_details

Role = QAccessible.Role
LISTS = (Role.List, Role.Tree, Role.Table)
CONTROLS = (
    *LISTS,
    *(Role.Button, Role.ButtonMenu, Role.ButtonDropDown, Role.CheckBox, Role.RadioButton, Role.PageTab),
    *(
        Role.ComboBox,
        Role.EditableText,
        Role.SpinBox,
        Role.Slider,
        Role.Dial,
        Role.ProgressBar,
        Role.MenuItem,
    ),
)


def nameless(interface, path=""):
    """Hidden controls count too, as they appear at some time."""
    widget, role = interface.object(), interface.role()
    is_qts_own = widget is not None and widget.objectName().startswith(("qt_", "Scroll"))
    if role in CONTROLS and (is_qts_own or isinstance(widget, QHeaderView)):
        return
    path = f"{path}/{type(widget).__name__}"
    # On Linux Qt gives the current text as a combo box's name, which does not say what is chosen.
    name = widget.accessibleName() if role == Role.ComboBox else interface.text(QAccessible.Text.Name)
    if role in CONTROLS and not any(map(str.isalnum, name)):
        yield path
    if role in LISTS:  # only the editors in its rows
        for editor in widget.viewport().findChildren(
            QWidget, options=Qt.FindChildOption.FindDirectChildrenOnly
        ):
            yield from nameless(QAccessible.queryAccessibleInterface(editor), path)
    elif role not in (Role.ComboBox, Role.SpinBox):
        for index in range(interface.childCount()):
            if child := interface.child(index):
                yield from nameless(child, path)


def nameless_in(widget):
    return sorted(set(nameless(QAccessible.queryAccessibleInterface(widget))))


def test_every_control_of_the_window_has_a_name(user):
    user.open("lesson.5")
    for entry in PANELS:
        for tabs in user.panel(entry.name).findChildren(QTabWidget):
            for index in range(tabs.count()):
                tabs.setCurrentIndex(index)
    user.open("heath")
    user.panel("scenario")
    user.notice.tell("Saved.", "Open it", lambda: None)
    found = nameless_in(user.window)
    assert not found, "\n".join(found)


def test_every_control_of_the_dialogs_has_a_name(user):
    for item in ("Manual", "Keys", "About"):
        user.menu("Help", item)
    user.menu("Drive", "Lever or game pad")
    show_error_details(user.window, "Traceback")
    RunAllDialog(user.window, user.controller, entries()[:2])
    dialogs = user.window.findChildren(QDialog)
    assert len(dialogs) >= 6
    assert [name for dialog in dialogs for name in nameless_in(dialog)] == []
    for dialog in dialogs:
        dialog.close()
