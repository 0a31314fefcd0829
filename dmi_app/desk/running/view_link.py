"""Joins the view ahead to the run."""

from PySide6.QtCore import QObject

from dmi_app.desk.running.controller import Controller
from dmi_app.view.widget import ViewWidget


class ViewLink(QObject):
    def __init__(self, controller: Controller, view: ViewWidget) -> None:
        super().__init__(controller)
        self._controller, self._view = controller, view
        self.shows_overlay = False

    def set_overlay(self, shown: bool) -> None:
        self.shows_overlay = shown
