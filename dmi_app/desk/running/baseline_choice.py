"""The user's choice of baseline, and all the places in the window that offer it."""

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QComboBox

from dmi_app.desk.running.attempts import Attempts
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.subject import LineSubject
from dmi_app.desk.widgets.baseline_words import baseline_words
from dmi_app.desk.widgets.language import LANGUAGE, tr
from dmi_app.errors import InputError
from dmi_app.storage.warnings import collected_warnings
from dmi_app.words import _
from obu_core.terms import BaselineName


class BaselineChoice(QObject):
    shown_changed = Signal()  # also after a choice that was refused

    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self._controller, self._attempts = controller, Attempts.of(controller)
        self.stored = BaselineName.V3_4_0  # `open --baseline` leaves it alone
        controller.reset.connect(self.shown_changed)
        LANGUAGE.changed.connect(self.shown_changed)

    @staticmethod
    def of(controller: Controller) -> "BaselineChoice":
        return controller.findChild(BaselineChoice) or BaselineChoice(controller)

    def restore(self, stored: object) -> None:
        self.stored = next((it for it in BaselineName if it == stored), BaselineName.V3_4_0)
        self._controller.preferred_baseline = self.stored

    def choose(self, baseline: BaselineName) -> None:
        """For what is on the desk. In a lesson or a free drive it holds for those that follow, too."""
        controller = self._controller
        is_lasting = controller.subject.takes_the_users_baseline
        try:
            if baseline is not controller.baseline:
                self._start_afresh(baseline)
        except InputError as error:
            controller.refused.emit(str(error))
        if is_lasting and baseline is controller.baseline:
            self.stored = controller.preferred_baseline = baseline
        self.shown_changed.emit()

    def offer_in(self, box: QComboBox) -> None:
        baselines = list(BaselineName)

        def show() -> None:
            for place, baseline in enumerate(baselines):
                box.setItemText(place, tr(baseline_words(baseline)))
            box.setCurrentIndex(baselines.index(self._controller.baseline))

        box.addItems(baselines)
        box.activated.connect(lambda place: self.choose(baselines[place]))
        self.shown_changed.connect(show)
        show()

    def _start_afresh(self, baseline: BaselineName) -> None:
        controller = self._controller
        if controller.is_exam:
            raise InputError(_("In exam mode the baseline cannot be changed."))
        if self._attempts.has_something_at_stake():
            raise InputError(_("Finish this attempt, or give it up, before you change the baseline."))
        with collected_warnings() as objections:
            subject = controller.subject.in_baseline(baseline)
        if objections:
            raise InputError(str(objections[0]))
        controller.load(subject)
        if isinstance(subject, LineSubject):
            controller.play()
