"""Chooses a preset, and adjusts its distance, speed or text."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QFormLayout,
    QLineEdit,
    QPushButton,
    QSpinBox,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from dmi_app.desk.panels.injector.editors import distance_box
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import column, row, scrolling
from dmi_app.desk.widgets.plain_text import plain_label, say
from dmi_app.errors import InputError
from dmi_app.world.injection.presets.catalogue import PRESETS
from dmi_app.world.injection.presets.preset import Injection, Preset, Wish
from dmi_app.world.injection.train_situation import Situation
from dmi_app.world.simulation import Simulation

_SPEED_STEP_KMH, _HIGHEST_KMH = 5, 600


class PresetPage(QWidget):
    sending = Signal(str, object)  # a title and the Injection
    opening = Signal(object)  # the Injection

    def __init__(self, simulation: Callable[[], Simulation]) -> None:
        super().__init__()
        self._simulation = simulation
        self._presets = {preset.title: preset for presets in PRESETS.values() for preset in presets}
        self._preset: Preset = next(iter(self._presets.values()))
        self.choices = QTreeWidget()
        self.choices.setAccessibleName("Presets")
        self.note = plain_label()
        self.distance = distance_box(" m")
        self.speed = QSpinBox(suffix=" km/h", maximum=_HIGHEST_KMH, singleStep=_SPEED_STEP_KMH)
        self.text = QLineEdit()
        self.send_button, self.open_button = QPushButton("Send"), QPushButton("Open in form")
        self._fields = QFormLayout()
        self._lay_out()
        self.choices.currentItemChanged.connect(self._choose)
        self.choices.itemDoubleClicked.connect(self._send_item)
        self.send_button.clicked.connect(self._send)
        self.open_button.clicked.connect(self._open)
        self._list_presets()
        for changed in (self.distance.valueChanged, self.speed.valueChanged, self.text.textChanged):
            changed.connect(self.check)

    def check(self) -> None:
        """Tells what the preset does, or why it cannot be sent as things are."""
        self._injection()

    def _lay_out(self) -> None:
        self._fields.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
        self._fields.setContentsMargins(0, 0, 0, 0)
        self._fields.setVerticalSpacing(3)
        self._labels = {field: plain_label("Text") for field in (self.distance, self.speed, self.text)}
        for field, label in self._labels.items():
            label.setBuddy(field)
            self._fields.addRow(label, field)
        self._fields.addRow(self.note)
        right = column(scrolling(self._fields), row(self.send_button, self.open_button))
        row((self.choices, 1), (right, 1), on=self, margins=(4, 4, 4, 4))

    def _list_presets(self) -> None:
        self.choices.setHeaderHidden(True)
        self.choices.setIndentation(8)
        self.choices.setRootIsDecorated(False)
        self.choices.setItemsExpandable(False)
        for title, presets in PRESETS.items():
            heading = QTreeWidgetItem(self.choices, [title])
            heading.setFlags(Qt.ItemFlag.ItemIsEnabled)
            heading.setForeground(0, self.palette().link())
            for preset in presets:
                item = QTreeWidgetItem(heading, [preset.title])
                item.setToolTip(0, f"{preset.title} (a double click sends it)")
                if preset is self._preset:
                    self.choices.setCurrentItem(item)
        self.choices.expandAll()

    def _choose(self, item: QTreeWidgetItem) -> None:
        if item.text(0) not in self._presets:
            return
        preset = self._preset = self._presets[item.text(0)]
        for box, setting in ((self.distance, preset.distance), (self.speed, preset.speed)):
            self._fields.setRowVisible(box, setting is not None)
            if setting:
                self._labels[box].setText(setting[0])
                box.setValue(setting[1])
        self._fields.setRowVisible(self.text, bool(preset.text))
        self.text.setText(preset.text)
        self.check()

    def _injection(self) -> Injection | None:
        wish = Wish(self.distance.value(), self.speed.value(), self.text.text())
        injection = None
        try:
            injection = self._preset.injection(Situation(self._simulation()), wish)
            note = self._preset.effect
        except InputError as error:
            note = f"{error}.\n{self._preset.effect}"
        say(self.note, note, theme.MUTED if injection else theme.NOTE)
        self.send_button.setEnabled(injection is not None)
        self.open_button.setEnabled(injection is not None and injection.draft is not None)
        return injection

    def _send_item(self, item: QTreeWidgetItem) -> None:
        if item.text(0) in self._presets:
            self._send()

    def _send(self) -> None:
        if injection := self._injection():
            self.sending.emit(self._preset.title, injection)

    def _open(self) -> None:
        if injection := self._injection():
            self.opening.emit(injection)
