"""What the keys of the computer's keyboard stand for."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from dmi_app.cab.painting.areas import Area
from dmi_app.cab.painting.labels import translate_value
from dmi_app.cab.painting.picture import Scene
from dmi_app.cab.painting.touch_targets import DESK_ACKNOWLEDGEMENT, Control, InputField, Local, Target
from dmi_app.cab.state import Panel
from dmi_app.cab.windows.data_entry import Entry, choices_of
from dmi_app.cab.windows.frame_and_menus import MENUS
from obu_core.controls import Button, Keyboard

# The first of a key's buttons that the cab shows is meant.
_BUTTONS: dict[int, tuple[Target, ...]] = {
    Qt.Key.Key_Space: (Button.ACKNOWLEDGE, Button.TRACK_AHEAD_FREE),
    Qt.Key.Key_Escape: (Button.CLOSE, Local.PREVIOUS),
    Qt.Key.Key_F1: (Button.MAIN,),
    Qt.Key.Key_F2: (Button.OVERRIDE,),
    Qt.Key.Key_F3: (Button.DATA_VIEW,),
    Qt.Key.Key_F4: (Button.SPECIAL,),
    Qt.Key.Key_F5: (Button.SETTINGS,),
    Qt.Key.Key_PageUp: (Local.PREVIOUS, Button.SCROLL_UP),
    Qt.Key.Key_PageDown: (Local.NEXT, Button.SCROLL_DOWN),
    Qt.Key.Key_Plus: (Local.SCALE_UP,),
    Qt.Key.Key_Minus: (Local.SCALE_DOWN,),
    Qt.Key.Key_Up: (Local.UP,),
    Qt.Key.Key_Down: (Local.DOWN,),
    Qt.Key.Key_Backspace: (Local.DELETE,),
    Qt.Key.Key_Delete: (Local.DELETE,),
}
_ENTER_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_FIELD_STEPS: dict[int, int] = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}
_CHOICE_STEPS: dict[int, int] = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}
_COMMAND = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier


def hard_key_for(event: QKeyEvent, scene: Scene) -> Area | None:
    """F1 to F10 are the keys of that name, and with Shift, F2 to F7 are H2 to H7."""
    if event.modifiers() & _COMMAND:
        return None
    if event.key() == Qt.Key.Key_Space:
        return scene.layout.hard_keys.get(DESK_ACKNOWLEDGEMENT)
    row = "H" if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else "F"
    return scene.layout.hard_keys.get(f"{row}{event.key() - Qt.Key.Key_F1 + 1}")


def control_for(event: QKeyEvent, panel: Panel, scene: Scene) -> Control | None:
    """The button that is held for as long as this key is."""
    key, window = event.key(), panel.display.window
    if hard_key := hard_key_for(event, scene):
        control = scene.control_at(*hard_key.centre)
        if control or key != Qt.Key.Key_Space:
            return control
    command = event.modifiers() & _COMMAND
    targets = () if command else _BUTTONS.get(key, ())
    if key in _ENTER_KEYS and panel.entry:
        field = InputField(panel.entry.field.field)
        targets = (Local.ENTRY_COMPLETE, field) if command or panel.entry.at_yes else (field,)
    elif window and window.id in MENUS and not (command or targets):
        targets = tuple(button for button, n in MENUS[window.id].items() if str(n % 10) == event.text())
    return next(filter(None, map(scene.control_of, targets)), None)


def entry_after(event: QKeyEvent, entry: Entry | None, language: str) -> Entry | None:
    """The entry once this key is typed; None if the key is not for an entry window."""
    if entry is None or event.modifiers() & _COMMAND:
        return None
    key, character = event.key(), event.text().lower()
    if entry.at_yes:  # a letter must not reach the train's controls all the same
        return entry if character.isalnum() else None
    if key in _FIELD_STEPS:
        index = (entry.selected + _FIELD_STEPS[key]) % len(entry.fields)
        return entry if entry.failure or index == entry.selected else entry.selecting(index)
    if key in _CHOICE_STEPS:
        return _next_choice(entry, _values(entry)[:: _CHOICE_STEPS[key]])
    if not (len(character) == 1 and character.isalnum()):
        return None
    if choices_of(entry.field):
        labels = {value: translate_value(entry.field.field, value, language) for value in _values(entry)}
        return _next_choice(entry, [value for value in labels if character in _initials(labels[value])])
    allowed = character.isdigit() or entry.field.keyboard is Keyboard.ALPHANUMERIC
    return entry.with_character(character) if allowed and character.isascii() else entry


def _values(entry: Entry) -> list[str]:
    return [choice.value for choice in choices_of(entry.field) if choice.enabled]


def _initials(label: str) -> list[str]:
    return [word[0] for word in label.lower().split()]


def _next_choice(entry: Entry, values: list[str]) -> Entry:
    if not values:
        return entry
    value = values[(values.index(entry.text) + 1) % len(values) if entry.text in values else 0]
    place = [choice.value for choice in choices_of(entry.field)].index(value)
    return entry.showing(value).with_key_for(place)
