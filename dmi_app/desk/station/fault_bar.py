"""Names the faults that are switched on, above the view. In an exam the trainee must notice them."""

from dmi_app.desk.panels.faults import mend_faults
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.recording_subject import RecordedSubject
from dmi_app.desk.running.scenario_subject import TraineeSubject
from dmi_app.desk.station.bar import Bar
from dmi_app.desk.station.stand import Stand
from dmi_app.words import _, joined
from dmi_app.world.faults import FAULT_TEXTS

_GROUND = "#5c2428"


class FaultBar(Bar):
    def __init__(self, controller: Controller, stand: Stand, *, can_mend: bool) -> None:
        super().__init__(stand, _GROUND, _("Mend"), _("Switch every fault off"))
        self._controller, self._can_mend = controller, can_mend
        self._shown: object = None
        self.mend = self.button
        self.mend.clicked.connect(lambda: mend_faults(controller))
        controller.displayed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        controller = self._controller
        faults, subject = () if controller.is_locked else controller.simulation.faults, controller.subject
        if (faults, subject) == self._shown:
            return
        self._shown = (faults, subject)
        texts = [text for fault, text in FAULT_TEXTS.items() if fault in faults]
        if len(texts) == 1:
            self.label.setText(_("Fault: $name. $effect", name=texts[0][0], effect=texts[0][1]))
        else:
            self.label.setText(_("Faults: $names.", names=joined((text[0] for text in texts), ", ")))
        self.mend.setVisible(self._can_mend and not isinstance(subject, TraineeSubject | RecordedSubject))
        self.setVisible(bool(faults))
