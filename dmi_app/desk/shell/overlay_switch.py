"""Whether the view shows the trainer's overlay: by the layout, but not to a trainee in a lesson."""

from PySide6.QtCore import QObject

from dmi_app.desk.links.view_link import ViewLink
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.scenario_subject import TraineeSubject
from dmi_app.desk.shell.docking.layouts import LAYOUTS
from dmi_app.desk.shell.main_window import Window
from dmi_app.desk.widgets.commands import switch
from dmi_app.words import _


class OverlaySwitch(QObject):
    def __init__(self, window: Window, controller: Controller, link: ViewLink) -> None:
        super().__init__(window)
        self._docks, self._controller, self._link = window.docks, controller, link
        self._in_layout = {name: layout.has_overlay for name, layout in LAYOUTS.items()}
        self._allowed_in: object = None  # the lesson during which it was switched on
        self._item = switch(window.menus["View"], _("Overlay for trainers"), False, self._turn, "Ctrl+T")
        controller.reset.connect(self.follow)
        controller.state_changed.connect(self.follow)
        self.follow()

    def follow(self) -> None:
        subject = self._controller.subject
        if isinstance(subject, TraineeSubject):
            shown = subject is self._allowed_in
        else:
            shown = self._in_layout[self._docks.layout]
        shown &= not self._controller.is_exam
        self._item.setEnabled(not self._controller.is_exam)
        self._item.setChecked(shown)
        self._link.set_overlay(shown)

    def _turn(self, on: bool) -> None:
        if isinstance(subject := self._controller.subject, TraineeSubject):
            self._allowed_in = subject if on else None
        else:
            self._in_layout[self._docks.layout] = on
        self.follow()
