"""The scenario panel's page for a free drive: the train, what to do next, and the trainer's signals."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QFormLayout, QTreeWidget, QTreeWidgetItem

from dmi_app.desk.panels.following import FollowingPanel
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.driver_controls import give
from dmi_app.desk.running.subject import LineSubject
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import GAP, column
from dmi_app.desk.widgets.commands import chooser
from dmi_app.desk.widgets.plain_text import plain_label
from dmi_app.storage.warnings import collected_warnings
from dmi_app.world.actions import SetSignal
from dmi_app.world.driver.dialogue import AnswerDmi
from dmi_app.world.train.vehicles import VEHICLES
from obu_core.interfaces import Cab, Direction
from obu_core.terms import Mode

_AHEAD, _ASPECT = 2, 3


class LinePage(FollowingPanel):
    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.train = chooser("Train", "Another train starts the drive afresh")
        for name, vehicle in VEHICLES.items():
            self.train.addItem(vehicle.title, name)
        self.advice = plain_label(colour=theme.NOTE)
        self.signals = QTreeWidget()
        self.signals.setRootIsDecorated(False)
        self.signals.setHeaderLabels(["Signal", "At", "Ahead", "Aspect (click to change)"])
        self.signals.setSelectionMode(QTreeWidget.SelectionMode.NoSelection)
        self.signals.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        form = QFormLayout()
        form.addRow("Train", self.train)
        column(form, (self.signals, 1), GAP, self.advice, on=self)
        self._items: list[QTreeWidgetItem] = []
        self.train.activated.connect(self._choose_train)
        self.signals.itemClicked.connect(self._toggle)
        controller.state_changed.connect(self._update)

    def start_again(self) -> None:
        if isinstance(subject := self.controller.subject, LineSubject):
            self.train.setCurrentIndex(self.train.findData(subject.vehicle))
        self.signals.clear()
        self._items = [
            QTreeWidgetItem(self.signals, [signal.name, f"km {signal.location_m / 1000:.2f}"])
            for signal in self.controller.simulation.track.signals
        ]
        self.signals.setVisible(bool(self._items))

    def catch_up(self) -> None:
        simulation = self.controller.simulation
        for item, signal in zip(self._items, simulation.track.signals, strict=False):
            ahead_m = signal.location_m - simulation.train.front_m
            item.setText(_AHEAD, f"{ahead_m / 1000:.1f} km" if ahead_m >= 0 else "passed")
            item.setText(_ASPECT, "● Stop" if signal.at_stop else "● Proceed")
            item.setForeground(_ASPECT, QColor(theme.BAD if signal.at_stop else theme.GOOD))
        if isinstance(subject := self.controller.subject, LineSubject):
            self.advice.setText(self._advice(subject.line.briefing))

    def _advice(self, briefing: AnswerDmi) -> str:
        simulation = self.controller.simulation
        signals = simulation.train.signals
        if self.controller.paused:
            return "Paused: press Play."
        if simulation.governor:
            return "The automatic driver is driving. Touch the lever to take over."
        if signals.cab is Cab.NONE:
            return "Open desk A under the cab, or switch on the automatic driver."
        if simulation.display.acknowledgement:
            return "Acknowledge: touch what is in the flashing frame. For SR, hold it for 2 s."
        if simulation.train.traction_locked:
            return "After an emergency stop, move the lever to neutral before you take power again."
        if simulation.core.mode is Mode.SB:
            rbc = ", “Use short number”" if briefing.rbc else ""
            return f"On the cab: any driver ID, level {briefing.level[1:]}{rbc}, train data, a number, Start."
        if signals.direction is Direction.NEUTRAL:
            return "Choose Forward, and move the lever towards Power."
        return "You are driving. W and S move the lever."

    def _choose_train(self) -> None:
        if isinstance(subject := self.controller.subject, LineSubject):
            with collected_warnings() as warnings:  # of what this train cannot climb or brake for
                self.controller.load(replace(subject, vehicle=self.train.currentData()))
            self.controller.warned.emit("\n".join(map(str, warnings)))
            self.controller.play()

    def _toggle(self, item: QTreeWidgetItem) -> None:
        signal = self.controller.simulation.track.signals[self._items.index(item)]
        give(self.controller, SetSignal(signal.name, not signal.at_stop))
