"""The widget that edits one variable. Each reports its value as text."""

from collections.abc import Callable

from PySide6.QtWidgets import QComboBox, QLineEdit, QMenu, QPushButton, QSizePolicy, QSpinBox, QWidget

from dmi_app.desk.widgets.commands import Choice
from dmi_app.world.injection.value_text import NO_FLAGS, VERSIONS
from obu_core.language import Kind, Variable

OnChange = Callable[[str], None]
_FURTHEST_M = 30_000


def editor_for(variable: Variable, text: str, on_change: OnChange) -> QWidget:
    if variable.kind is Kind.FLAGS:
        return _flags(variable, text, on_change)
    names = VERSIONS if variable.kind is Kind.VERSION else tuple(variable.names.values())
    if not names:
        return line_editor(text, on_change)
    box = Choice()
    box.addItems(names)
    if variable.kind is not Kind.CHOICE:
        box.setEditable(True)
        box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
    elif text not in names:
        box.addItem(text)
    box.setCurrentText(text)
    box.currentTextChanged.connect(on_change)
    return box


def line_editor(text: str, on_change: OnChange) -> QLineEdit:
    line = QLineEdit(text)
    line.textChanged.connect(on_change)
    return line


def distance_box(suffix: str) -> QSpinBox:
    return QSpinBox(suffix=suffix, maximum=_FURTHEST_M, singleStep=100)


def _flags(variable: Variable, text: str, on_change: OnChange) -> QPushButton:
    button = QPushButton(text)
    button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    menu = QMenu(button)
    for name in variable.names.values():
        action = menu.addAction(name)
        action.setCheckable(True)
        action.setChecked(name in text.split(", "))

    def report() -> None:
        button.setText(", ".join(item.text() for item in menu.actions() if item.isChecked()) or NO_FLAGS)
        on_change(button.text())

    menu.triggered.connect(report)
    button.setMenu(menu)
    return button
