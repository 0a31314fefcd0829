"""Switches each fault on and off."""

from functools import partial

from PySide6.QtWidgets import QCheckBox, QGridLayout, QPushButton

from dmi_app.desk.panels.following import FollowingPanel
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.driver_controls import give
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import column, scrolling
from dmi_app.desk.widgets.plain_text import plain_label, tint
from dmi_app.world.actions import SetFault
from dmi_app.world.faults import FAULT_TEXTS, Fault


class FaultsPanel(FollowingPanel):
    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.switches = {fault: QCheckBox(label) for fault, (label, _) in FAULT_TEXTS.items()}
        self.mend_all = QPushButton("Mend all")
        self._effects = {fault: plain_label(effect) for fault, (_, effect) in FAULT_TEXTS.items()}
        grid = QGridLayout()
        for row, (fault, switch) in enumerate(self.switches.items()):
            switch.clicked.connect(partial(self._switch, fault))
            grid.addWidget(switch, row, 0)
            grid.addWidget(self._effects[fault], row, 1)
        self.mend_all.clicked.connect(lambda: mend_faults(controller))
        grid.addWidget(self.mend_all, len(self.switches), 0)
        grid.setColumnStretch(1, 1)
        grid.setRowStretch(len(self.switches) + 1, 1)
        grid.setVerticalSpacing(4)
        column(scrolling(grid), on=self)

    def catch_up(self) -> None:
        faults = self.controller.simulation.faults
        for fault, switch in self.switches.items():
            switch.setChecked(fault in faults)
            tint(self._effects[fault], theme.BAD if fault in faults else theme.MUTED)
        self.mend_all.setEnabled(bool(faults))

    def _switch(self, fault: Fault, *_checked: bool) -> None:
        give(self.controller, SetFault(fault, self.switches[fault].isChecked()))
        self.catch_up()


def mend_faults(controller: Controller) -> None:
    give(controller, *(SetFault(fault, False) for fault in sorted(controller.simulation.faults)))
