"""Joins the view ahead to the run."""

from PySide6.QtCore import QObject

from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.unseen import UnseenAhead
from dmi_app.view.landscape import Landscape
from dmi_app.view.picture import Outlook
from dmi_app.view.widget import ViewWidget


class ViewLink(QObject):
    def __init__(self, controller: Controller, view: ViewWidget) -> None:
        super().__init__(controller)
        self._controller, self._view = controller, view
        self._landscape = Landscape(controller.simulation.track)
        self._unseen = UnseenAhead(controller)
        self.shows_overlay = False
        controller.displayed.connect(self._show)
        controller.reset.connect(self._jump)
        controller.rewound.connect(self._jump)

    def set_overlay(self, shown: bool) -> None:
        if shown != self.shows_overlay:
            self.shows_overlay = shown
            self._show()

    def _show(self) -> None:
        (self._view.jump_to if self._controller.paused else self._view.glide_to)(self.outlook())

    def _jump(self) -> None:
        self._view.jump_to(self.outlook())

    def outlook(self) -> Outlook:
        simulation = self._controller.simulation
        self._landscape = self._landscape.following(simulation.track)
        unseen = self._unseen.gather() if self.shows_overlay and not self._controller.failure else ()
        return Outlook(self._landscape, simulation.train.front_m, simulation.train.facing, unseen)
