"""The part of the dialog that assigns buttons and hats."""

from collections.abc import Iterable

from PySide6.QtWidgets import QGroupBox, QHeaderView, QPushButton, QTreeWidget, QTreeWidgetItem

from dmi_app.desk.levers.joysticks import Reading
from dmi_app.desk.levers.setup import Setup
from dmi_app.desk.widgets.boxes import GAP, column, row


class ButtonBox(QGroupBox):
    def __init__(self, labels: Iterable[str]) -> None:
        super().__init__("Buttons")
        self._setup = Setup("")
        self._pressed: frozenset[str] = frozenset()
        self.table = QTreeWidget()
        self.table.setRootIsDecorated(False)
        self.table.setAccessibleName("Controls and their buttons")
        self.table.setHeaderLabels(["Control", "Button"])
        self.table.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.rows = {label: QTreeWidgetItem(self.table, [label]) for label in labels}
        self.table.setCurrentItem(next(iter(self.rows.values())))
        self.assign = QPushButton("Assign a button", autoDefault=False)
        self.assign.setCheckable(True)
        self.clear = QPushButton("Clear the button", autoDefault=False)
        for button in (self.assign, self.clear):
            button.setAccessibleName(button.text())
        self.table.itemActivated.connect(self.assign.click)
        self.clear.clicked.connect(self._clear)
        column(self.table, row(self.assign, self.clear, GAP), on=self, margins=(-1, -1, -1, -1))

    def follow(self, setup: Setup, reading: Reading | None) -> None:
        pressed = reading.pressed if reading else frozenset()
        if setup is not self._setup or reading is None:
            self.assign.setChecked(False)
        elif self.assign.isChecked() and (new := pressed - self._pressed):
            self._clear()
            setup.buttons[min(new)] = self._chosen
        self._setup, self._pressed = setup, pressed
        self.assign.setEnabled(reading is not None)
        self.clear.setEnabled(self._chosen in setup.buttons.values())
        names = {label: name + " (pressed)" * (name in pressed) for name, label in setup.buttons.items()}
        if self.assign.isChecked():
            names[self._chosen] = "Press it now…"
        for label, item in self.rows.items():
            item.setText(1, names.get(label, ""))

    @property
    def _chosen(self) -> str:
        return str(self.table.currentIndex().siblingAtColumn(0).data())

    def _clear(self) -> None:
        self._setup.buttons = {name: it for name, it in self._setup.buttons.items() if it != self._chosen}
        self.assign.setChecked(False)
