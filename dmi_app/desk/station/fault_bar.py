"""Names the faults that are switched on, above the view."""

from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QWidget

from dmi_app.desk.panels.faults import mend_faults
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.recording_subject import RecordedSubject
from dmi_app.desk.running.scenario_subject import TraineeSubject
from dmi_app.desk.station.stand import Stand
from dmi_app.desk.widgets.boxes import row
from dmi_app.desk.widgets.plain_text import plain_label
from dmi_app.desk.widgets.tile import Tile
from dmi_app.world.faults import FAULT_TEXTS

_GROUND = "#5c2428"


class FaultBar(QWidget):
    def __init__(self, controller: Controller, stand: Stand, *, can_mend: bool) -> None:
        super().__init__()
        self._controller, self._can_mend = controller, can_mend
        self._shown: object = None
        self.label = plain_label(colour="#ffffff", narrow=True)
        self.mend = Tile("Mend", "Switch every fault off")
        palette = self.palette()
        palette.setColor(QPalette.ColorRole.Window, QColor(_GROUND))
        self.setPalette(palette)
        self.setAutoFillBackground(True)
        row((self.label, 1), self.mend, on=self, margins=(14, 3, 6, 3))
        stand.add_bar(self)
        self.mend.clicked.connect(lambda: mend_faults(controller))
        controller.displayed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        faults, subject = self._controller.simulation.faults, self._controller.subject
        if (faults, subject) == self._shown:
            return
        self._shown = (faults, subject)
        texts = [text for fault, text in FAULT_TEXTS.items() if fault in faults]
        if len(texts) == 1:
            self.label.setText("Fault: {}. {}".format(*texts[0]))
        else:
            self.label.setText(f"Faults: {', '.join(name for name, _ in texts)}.")
        self.mend.setVisible(self._can_mend and not isinstance(subject, TraineeSubject | RecordedSubject))
        self.setVisible(bool(faults))
