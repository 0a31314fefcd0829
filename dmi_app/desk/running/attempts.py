"""Follows each attempt at a lesson from outside the run, so that going back in time erases nothing."""

from PySide6.QtCore import QObject, Signal

from dmi_app.desk.running.controller import Controller


class Attempts(QObject):
    # An Attempt: when the trainee sets out, whenever it has changed, and when it ends or is left.
    changed = Signal(object)

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self._controller = controller
        self.trainee = ""  # the name under which the next attempt is made
        self.is_exam = False
