"""The scenario panel's page for a free drive: the train, the weather, and the trainer's signals."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem

from dmi_app.desk.panels.following import FollowingPanel
from dmi_app.desk.panels.scenario.train_and_weather import TrainAndWeather
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.driver_controls import give
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import GAP, column
from dmi_app.world.actions import SetSignal

_AHEAD, _ASPECT = 2, 3


class LinePage(FollowingPanel):
    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.choices = TrainAndWeather(controller)
        self.signals = QTreeWidget()
        self.signals.setAccessibleName("Signals")
        self.signals.setRootIsDecorated(False)
        self.signals.setHeaderLabels(["Signal", "At", "Ahead", "Aspect (click to change)"])
        self.signals.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.signals.setSelectionMode(QTreeWidget.SelectionMode.NoSelection)
        self.signals.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        column(self.choices, (self.signals, 1), GAP, on=self)
        self._items: list[QTreeWidgetItem] = []
        self.signals.itemClicked.connect(self._toggle)

    def start_again(self) -> None:
        self.signals.clear()
        self._items = [
            QTreeWidgetItem(self.signals, [signal.name, f"km {signal.location_m / 1000:.2f}"])
            for signal in self.controller.simulation.track.signals
        ]
        self.signals.setVisible(bool(self._items))

    def catch_up(self) -> None:
        simulation = self.controller.simulation
        for item, signal in zip(self._items, simulation.track.signals, strict=False):
            ahead_m = (signal.location_m - simulation.train.front_m) * simulation.train.facing
            item.setText(_AHEAD, f"{ahead_m / 1000:.1f} km" if ahead_m >= 0 else "behind")
            item.setText(_ASPECT, "● Stop" if signal.at_stop else "● Proceed")
            item.setForeground(_ASPECT, QColor(theme.BAD if signal.at_stop else theme.GOOD))

    def _toggle(self, item: QTreeWidgetItem) -> None:
        signal = self.controller.simulation.track.signals[self._items.index(item)]
        give(self.controller, SetSignal(signal.name, not signal.at_stop))
