"""A field to search with."""

from PySide6.QtWidgets import QLineEdit, QToolButton

from dmi_app.desk.widgets.language import keep_translated
from dmi_app.words import _


def search_box(name: str, placeholder: str = "") -> QLineEdit:
    box = QLineEdit(clearButtonEnabled=True)
    keep_translated(box.setPlaceholderText, placeholder or _("Search"))
    keep_translated(box.setAccessibleName, name)
    for button in box.findChildren(QToolButton):  # Qt leaves its own button nameless
        keep_translated(button.setAccessibleName, _("Clear the search"))
    return box
