"""Puts what the run has to say into the notice, and takes away what has gone stale."""

from PySide6.QtCore import QObject

from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.subject import Subject
from dmi_app.desk.shell.help_dialogs import show_error_details
from dmi_app.desk.shell.main_window import Window
from dmi_app.desk.widgets.notice import About
from dmi_app.words import _, joined
from dmi_app.world.actions import Action, SetLever


class Notices(QObject):
    def __init__(self, window: Window, controller: Controller) -> None:
        super().__init__(window)
        self._window, self._notice, self._controller = window, window.notice, controller
        controller.refused.connect(lambda text: self._notice.warn(text, about=About.MOMENT))
        controller.unrecorded.connect(self._notice.warn)
        controller.warned.connect(self._tell_warning)
        controller.failed.connect(self._tell_failure)
        controller.leaving.connect(self._leave)
        controller.applied.connect(self._follow_action)
        controller.rewound.connect(lambda: self._notice.withdraw(About.PAUSE, About.MOMENT, About.ERROR))
        controller.state_changed.connect(self._follow_state)

    def _leave(self, following: Subject) -> None:
        """What is wrong with a file is still so after a restart."""
        self._notice.withdraw(About.PAUSE, About.MOMENT, About.ERROR, About.RUN, About.SAVING)
        if following.path != self._controller.subject.path or following.path is None:
            self._notice.withdraw(About.FILE)

    def _follow_action(self, action: Action) -> None:
        controller = self._controller
        if not controller.is_hurrying:  # when it is not the user who acts
            self._notice.withdraw(About.MOMENT)
        if isinstance(action, SetLever) and controller.paused and not controller.has_collided:
            text = _("The run is paused, so the train does not answer the lever.")
            self._notice.tell(text, _("Play"), controller.play, About.PAUSE)

    def _follow_state(self) -> None:
        if not self._controller.paused:
            self._notice.withdraw(About.PAUSE)

    def _tell_warning(self, text: str) -> None:
        if text:
            self._notice.warn(text, about=About.CONTENT)
        else:
            self._notice.withdraw(About.CONTENT)

    def _tell_failure(self, details: str) -> None:
        path = self._controller.recording_path
        saved = _("It is saved as $path", path=path) if path else ""
        text = joined(
            (_("An internal error has stopped the run; you can go back in time, or restart."), saved)
        )
        self._notice.warn(text, _("Details"), lambda: show_error_details(self._window, details), About.ERROR)
