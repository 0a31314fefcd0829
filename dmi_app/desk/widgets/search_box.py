"""A field to search with."""

from PySide6.QtWidgets import QLineEdit, QToolButton


def search_box(name: str, placeholder: str = "Search") -> QLineEdit:
    box = QLineEdit(placeholderText=placeholder, clearButtonEnabled=True)
    box.setAccessibleName(name)
    for button in box.findChildren(QToolButton):  # Qt leaves its own button nameless
        button.setAccessibleName("Clear the search")
    return box
