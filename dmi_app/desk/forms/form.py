"""Boxes that are filled by finger or keyboard, one at a time."""

from collections.abc import Collection, Sequence
from functools import partial

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QGridLayout, QSizePolicy, QWidget

from dmi_app.desk.forms.box import Blank, Box
from dmi_app.desk.forms.pad import DELETE, KEY_SIZE, NEXT, SPACING, Pad
from dmi_app.desk.widgets.boxes import column
from dmi_app.desk.widgets.language import keep_translated, tr
from dmi_app.desk.widgets.tile import Tile
from dmi_app.qt_overrides import guard_overrides
from dmi_app.world.signaller.instructions import plain

_LONGEST = 24
_KEYPAD_ROWS = 3
_K = Qt.Key
_BOX_STEPS: dict[int, int] = {_K.Key_Down: 1, _K.Key_Up: -1}
_OPTION_STEPS: dict[int, int] = {_K.Key_Right: 1, _K.Key_Left: -1}
_ENTER, _DELETE = (_K.Key_Return, _K.Key_Enter), (_K.Key_Backspace, _K.Key_Delete)
_EDITING = (*_BOX_STEPS, *_OPTION_STEPS, *_ENTER, *_DELETE)
_COMMAND = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier
_NEVER_SWALLOWED = ("b", "c")  # the full brake and the phone's own key, unless a name goes on with them


@guard_overrides
class Form(QWidget):
    """It takes the keys that can mean something in it. The others still drive the train."""

    changed = Signal()  # what is written, or the box that is being filled
    entered = Signal()  # Enter in the last box

    def __init__(self, name: str, across: int = 2) -> None:
        super().__init__()
        self.boxes: dict[str, Box] = {}
        self.pad: Pad | None = None
        self._across, self._at, self._typed = across, 0, ""
        self._grid = QGridLayout()
        self._grid.setSpacing(SPACING - 2)
        self._column = column(self._grid, on=self, spacing=SPACING + 2)
        keep_translated(self.setAccessibleName, name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    @property
    def box(self) -> Box:
        """The one that is being filled."""
        return list(self.boxes.values())[self._at]

    def height_with_keypad(self) -> int:
        key = Tile("0", size=KEY_SIZE)
        key.setFont(self.font())
        keypad = _KEYPAD_ROWS * (key.sizeHint().height() + SPACING)
        return self._grid.sizeHint().height() + self._column.spacing() + keypad

    def ask(self, blanks: Sequence[Blank]) -> None:
        """Empty boxes take the place of those that it had."""
        for box in self.boxes.values():
            _discard(box)
        self.boxes = {blank.key: Box(blank) for blank in blanks}
        for number, (key, box) in enumerate(self.boxes.items()):
            box.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            box.clicked.connect(partial(self._click, key))
            self._grid.addWidget(box, *divmod(number, self._across))
            box.show()
        self.select(blanks[0].key)

    def revise(self, blank: Blank) -> None:
        """Other options for a box, which keeps what is still among them."""
        box = self.boxes[blank.key]
        if blank != box.blank:
            box.blank = blank
            box.write(it.value for it in blank.options if it.value in box.values)
            if box is self.box:
                self.select(blank.key)
            self.changed.emit()

    def select(self, key: str) -> None:
        self._at, self._typed = list(self.boxes).index(key), ""
        for box in self.boxes.values():
            box.setChecked(box is self.box)
        if self.pad:
            _discard(self.pad)
        self.pad = Pad(self.box.blank)
        self.pad.pressed.connect(self._press)
        self.pad.show_chosen(self.box.values)
        self._column.addWidget(self.pad)
        self.pad.show()
        self.changed.emit()

    def mark_wrong(self, keys: Collection[str]) -> None:
        for key, box in self.boxes.items():
            box.mark(key in keys)
        if wrong := [key for key in self.boxes if key in keys]:
            self.select(wrong[0])

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride:
            event.setAccepted(self._takes(event))
            return True
        return super().event(event)

    def focusNextPrevChild(self, forwards: bool) -> bool:
        return self._step(1 if forwards else -1) or super().focusNextPrevChild(forwards)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, sign = event.key(), _sign(event)
        if not self._takes(event):
            event.ignore()
        elif key in _ENTER:
            if not (self._step(1) or event.isAutoRepeat()):
                self.entered.emit()
        elif key in _BOX_STEPS:
            self._step(_BOX_STEPS[key])
        elif key in _OPTION_STEPS:
            self._next_option(_OPTION_STEPS[key])
        elif key in _DELETE:
            self._press(DELETE)
        elif sign in self.box.blank.signs.casefold():
            self._press(sign.upper())
        elif sign.isalpha() or self.box.blank.has_names:
            self._type_name(sign)

    def _takes(self, event: QKeyEvent) -> bool:
        if not self.boxes or event.modifiers() & _COMMAND:
            return False
        blank, sign = self.box.blank, _sign(event)
        if event.key() in _EDITING or sign.isdigit() or sign == ".":
            return True
        if not sign.isalpha():
            return False
        is_swallowed = blank.has_names and sign not in _NEVER_SWALLOWED
        return is_swallowed or sign in blank.signs.casefold() or self._box_for_name(sign) is not None

    def _box_for_name(self, sign: str) -> Box | None:
        """Whoever types the marker M2 into the wrong box does not mean the main switch."""
        boxes = (self.box, *(box for box in self.boxes.values() if box.blank.takes_several))
        starts = (self._typed + sign, sign)
        return next((box for box in boxes if any(_named(box, start) for start in starts)), None)

    def _type_name(self, sign: str) -> None:
        if (box := self._box_for_name(sign)) is None:
            return
        if box is not self.box:
            self.select(box.blank.key)
        goes_on = bool(self._typed and _named(box, self._typed + sign))
        kept = box.values[:-1] if goes_on else box.values
        self._typed = self._typed + sign if goes_on else sign
        if value := next((it for it in _named(box, self._typed) if it not in kept), None):
            self._write((*kept, value) if box.blank.takes_several else (value,))
        elif box.blank.takes_several:
            self._write(kept)
            self._typed = ""

    def _next_option(self, step: int) -> None:
        box = self.box
        kept = box.values[:-1]
        if values := [it.value for it in box.blank.options if it.value not in kept][::step]:
            at = values.index(box.values[-1]) + 1 if box.values else 0
            self._write((*kept, values[at % len(values)]))

    def _click(self, key: str, *_checked: bool) -> None:
        self.setFocus()
        self.select(key)

    def _press(self, key: str) -> None:
        box, self._typed = self.box, ""
        self.setFocus()
        if key == NEXT:
            self.select(list(self.boxes)[(self._at + 1) % len(self.boxes)])
        elif key == DELETE:
            self._write((box.value[:-1],) if box.blank.signs else box.values[:-1])
        elif box.blank.signs:
            before = "" if box.is_wrong else box.value  # a correction starts afresh
            if len(before) < _LONGEST and not (key == "." and key in before):
                self._write((before + key,))
        elif box.blank.takes_several:
            others = tuple(value for value in box.values if value != key)
            self._write(others if key in box.values else (*others, key))
        else:
            self._write((key,))
            self._step(1)

    def _write(self, values: Sequence[str]) -> None:
        self.box.write(values)
        if self.pad:
            self.pad.show_chosen(self.box.values)
        self.changed.emit()

    def _step(self, step: int) -> bool:
        if is_there := 0 <= self._at + step < len(self.boxes):
            self.select(list(self.boxes)[self._at + step])
        return is_there


def _named(box: Box, start: str) -> list[str]:
    """The values of the options whose names begin so, the shortest first."""
    names = {it.value: plain(tr(it.label)) for it in box.blank.options if box.blank.has_names}
    return sorted((it for it in names if names[it].startswith(start)), key=lambda it: len(names[it]))


def _sign(event: QKeyEvent) -> str:
    return event.text().casefold().replace(",", ".")


def _discard(widget: QWidget) -> None:
    widget.hide()
    widget.deleteLater()
