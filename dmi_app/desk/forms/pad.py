"""The keys under a form: figures, or the options of the box that is being filled."""

from collections.abc import Collection
from itertools import groupby
from math import ceil

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QSizePolicy, QWidget

from dmi_app.desk.forms.box import Blank, Option
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.language import keep_translated
from dmi_app.desk.widgets.plain_text import plain_label
from dmi_app.desk.widgets.tile import FINGER, Tile
from dmi_app.words import _

DELETE, NEXT = "delete", "next"
SPACING = 4
KEY_SIZE = 1.25
_KEYS_ACROSS = 5
_SHORT_NAME = 6


class Pad(QWidget):
    pressed = Signal(str)  # a sign, an option's value, DELETE or NEXT

    def __init__(self, blank: Blank) -> None:
        super().__init__()
        self.keys: dict[str, Tile] = {}
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(SPACING)
        if blank.signs:
            self._lay_out_signs(blank.signs)
        else:
            self._lay_out_options(blank)

    def show_chosen(self, values: Collection[str]) -> None:
        for value, key in self.keys.items():
            key.setChecked(value in values)

    def _lay_out_signs(self, signs: str) -> None:
        for number, sign in enumerate(signs):
            self._grid.addWidget(self._key(Option(sign, sign), size=KEY_SIZE), *divmod(number, _KEYS_ACROSS))
        line, taken = divmod(len(signs), _KEYS_ACROSS)
        if taken > 1:
            line, taken = line + 1, 0
        self._grid.addWidget(self._key(Option(DELETE, _("Delete"))), line, taken, 1, 2)
        self._grid.addWidget(self._next(), line, taken + 2, 1, _KEYS_ACROSS - taken - 2)

    def _lay_out_options(self, blank: Blank) -> None:
        is_short = blank.has_names and all(len(it.label) <= _SHORT_NAME for it in blank.options)
        line, across = 0, 4 if is_short else 2
        for group, grouped in groupby(blank.options, key=lambda option: option.group):
            options = list(grouped)
            if group:
                self._grid.addWidget(plain_label(group, theme.MUTED), line, 0, 1, across)
                line += 1
            for number, option in enumerate(options):
                key = self._key(option)
                key.setCheckable(True)
                self._grid.addWidget(key, line + number // across, number % across)
            line += ceil(len(options) / across)
        if blank.takes_several:
            self._grid.addWidget(self._next(), line, 0, 1, across)
        for place in range(across):
            self._grid.setColumnStretch(place, 1)

    def _next(self) -> Tile:
        return self._key(Option(NEXT, _("Next box"), _("Enter does the same.")))

    def _key(self, option: Option, size: float = 1) -> Tile:
        key = self.keys[option.value] = Tile(option.label, option.hint, size=size)
        if option.value == ".":
            keep_translated(key.setAccessibleName, _("Decimal point"))
        key.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        key.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        key.setMinimumHeight(FINGER)
        key.clicked.connect(lambda: self.pressed.emit(option.value))
        return key
