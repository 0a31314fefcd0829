"""Joins the view ahead to the run."""

from PySide6.QtCore import QObject

from dmi_app.desk.links.unseen import UnseenAhead
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.widgets.language import LANGUAGE
from dmi_app.view.landscape import Landscape
from dmi_app.view.picture import Outlook
from dmi_app.view.widget import ViewWidget


class ViewLink(QObject):
    def __init__(self, controller: Controller, view: ViewWidget) -> None:
        super().__init__(controller)
        self._controller, self._view = controller, view
        self._landscape = Landscape(controller.simulation.track)
        self._unseen = UnseenAhead(controller)
        self._track: tuple[object, ...] = ()
        self.shows_overlay = False
        controller.displayed.connect(self._show)
        LANGUAGE.changed.connect(self._show)
        controller.reset.connect(self._jump)
        controller.rewound.connect(self._jump)

    def set_overlay(self, shown: bool) -> None:
        if shown != self.shows_overlay:
            self.shows_overlay = shown
            self._show()

    def _show(self) -> None:
        controller, view, outlook = self._controller, self._view, self.outlook()
        if outlook != view.outlook or controller.paused:
            self._track = ()
            (view.jump_to if controller.paused else view.glide_to)(outlook)
        elif self._track_has_changed():
            view.glide_to(outlook)

    def _track_has_changed(self) -> bool:
        """Only asked while the train stands. Its view then rests, unless a signal or the like changes."""
        track = self._controller.simulation.track
        before, self._track = (
            self._track,
            (track.weather, track.gradients, [*track.signals], {**track.groups}),
        )
        return before != self._track

    def _jump(self) -> None:
        self._view.jump_to(self.outlook())

    def outlook(self) -> Outlook:
        simulation = self._controller.simulation
        self._landscape = self._landscape.following(simulation.track)
        unseen = self._unseen.gather() if self.shows_overlay and not self._controller.failure else ()
        return Outlook(self._landscape, simulation.train.front_m, simulation.train.facing, unseen)
