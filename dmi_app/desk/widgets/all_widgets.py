"""Every widget of the application."""

from PySide6.QtWidgets import QApplication, QWidget

from dmi_app.collector import at_rest


def all_widgets() -> list[QWidget]:
    """PySide wraps one after the other, and crashes if the collector destroys one that is still to come."""
    with at_rest():
        return QApplication.allWidgets()
