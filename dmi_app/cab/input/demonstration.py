"""The presses that lead to a driver's input: played for a scripted driver, or hinted to a trainee."""

from collections.abc import Iterator
from typing import NamedTuple

from dmi_app.cab.input.finger import DELAY_S, Finger
from dmi_app.cab.painting.picture import Scene
from dmi_app.cab.painting.touch_targets import Control, InputField, Key, Kind, Local, Target
from dmi_app.cab.state import Panel
from dmi_app.cab.windows.data_entry import FIELDS_PER_PAGE, Entry, Failure, choices_of, key_of
from dmi_app.cab.windows.frame_and_menus import MENUS, WITH_QUESTION
from dmi_app.cab.windows.technology import Technology
from obu_core.controls import Button, Choice, WindowId
from obu_core.interfaces import DriverInput, Enter, Press

_KEY_S = 0.22
_PRESS_S = 0.45
_HOLD_S = DELAY_S + 0.3
_MENU_OPENERS = {
    WindowId.MAIN: Button.MAIN,
    WindowId.OVERRIDE: Button.OVERRIDE,
    WindowId.SPECIAL: Button.SPECIAL,
    WindowId.SETTINGS: Button.SETTINGS,
}


class Beat(NamedTuple):
    """One press, and the entry as it stands while the finger is down."""

    target: Target
    duration_s: float
    entry: Entry | None = None
    view_page: int | None = None


def beats_for(wanted: DriverInput, panel: Panel, scene: Scene) -> list[Beat]:
    """Empty if the cab does not offer that input now."""
    if isinstance(wanted, Press):
        control = scene.control_of(wanted.button)
        if control is None:
            return _bring_up_and_press(wanted.button, panel)
        if not control.enabled:
            return []
        return [Beat(wanted.button, _HOLD_S if control.kind is Kind.DELAY else _PRESS_S)]
    entry, window = panel.entry, panel.display.window
    if entry is None or window is None:
        return []
    if window.id in WITH_QUESTION:
        return list(_fill_in(panel.technology, entry, wanted))
    value = dict(wanted.values).get(entry.field.field, entry.values[0])
    return list(_enter_value(entry, value))


def _bring_up_and_press(button: Button, panel: Panel) -> list[Beat]:
    """Soft keys show Close only on the first page, and the switch only beside Yes."""
    entry, window = panel.entry, panel.display.window
    if not (window and window.enabled(button)) or (entry and entry.failure):
        return []
    if entry is None:
        back = [Beat(Local.PREVIOUS, _PRESS_S, view_page=page) for page in range(panel.view_page, 0, -1)]
        return [*back, Beat(button, _PRESS_S, view_page=0)]
    way, entry = _way_to(panel.technology, entry, 0 if button is Button.CLOSE else None)
    return [*way, Beat(button, _PRESS_S, entry)]


def _way_to(technology: Technology, entry: Entry, index: int | None) -> tuple[list[Beat], Entry]:
    """The presses that select a field, or with None bring up Yes, and the entry after them."""
    beats: list[Beat] = []
    while True:
        page = entry.page if index is None else index // FIELDS_PER_PAGE
        turn = Local.NEXT if page > entry.page else Local.PREVIOUS
        target = technology.towards(entry, index) if page == entry.page else turn
        if target is None:
            return beats, entry
        beats.append(Beat(target, _PRESS_S, entry))
        entry = entry.moved_by(target)


def _fill_in(technology: Technology, entry: Entry, wanted: Enter) -> Iterator[Beat]:
    values = dict(wanted.values)
    failed = [entry.selected] if entry.failure else []  # first, as it cannot be left
    for index in (*failed, *range(len(entry.fields))):
        field = entry.fields[index]
        value = values.get(field.field, entry.values[index] or field.value)
        is_in_hand = index == entry.selected and (entry.typed is not None or entry.failure)
        if value == entry.values[index] and not is_in_hand:
            continue
        way, entry = _way_to(technology, entry, index)
        yield from way
        for beat in _enter_value(entry, value):
            yield beat
        entry = (beat.entry or entry).accepting()
        if entry.failure:
            return
    way, entry = _way_to(technology, entry, None)
    yield from way
    yield Beat(Local.ENTRY_COMPLETE, _PRESS_S, entry)


def _enter_value(entry: Entry, value: str) -> Iterator[Beat]:
    """Types into the selected field, and ends with the press that accepts it."""
    if entry.text.lower() != value.lower():  # the keys have no capitals
        for beat in (_choose if choices_of(entry.field) else _type)(entry, value):
            yield beat
            entry = beat.entry or entry
    field = InputField(entry.field.field)
    if entry.failure is None:
        yield Beat(field, _PRESS_S, entry)
        entry = entry.accepting()
        if entry.failure is not Failure.OPERATIONAL:
            return
    yield Beat(field, _HOLD_S, entry)


def _choose(entry: Entry, value: str) -> Iterator[Beat]:
    if Choice(value) in choices_of(entry.field):
        while Choice(value) not in entry.shown_choices:
            entry = entry.with_next_key_group()
            yield Beat(Local.MORE, _PRESS_S, entry)
    yield Beat(Key(value), _PRESS_S, entry.showing(value))


def _type(entry: Entry, value: str) -> Iterator[Beat]:
    typed = "" if entry.failure else entry.typed or ""
    while not value.lower().startswith(typed.lower()):
        # A wrong letter of the right key is mended by tapping on.
        mendable = typed[:-1] == value[: len(typed) - 1] and value[len(typed) - 1 :][:1].isalpha()
        same_key = mendable and key_of(typed[-1]) == key_of(value[len(typed) - 1])
        typed = typed[:-1]
        if not same_key:
            yield Beat(Local.DELETE, _KEY_S, entry.showing(typed))
    for length in range(len(typed), len(value)):
        yield Beat(Key(key_of(value[length])), _KEY_S, entry.showing(value[: length + 1]))


def next_control(wanted: DriverInput, panel: Panel, scene: Scene) -> Control | None:
    """What to press now: the button itself, the next key, or the way to its menu."""
    if beats := beats_for(wanted, panel, scene):
        return scene.control_of(beats[0].target)
    if not isinstance(wanted, Press) or scene.control_of(wanted.button):
        return None
    if window := panel.display.window:
        is_behind = wanted.button is not Button.ACKNOWLEDGE and not window.enabled(wanted.button)
        return (
            next_control(Press(Button.CLOSE), panel, scene)
            if is_behind and window.enabled(Button.CLOSE)
            else None
        )
    for menu, opener in _MENU_OPENERS.items():
        if wanted.button in MENUS[menu]:
            return scene.control_of(opener)
    return None


class Demonstration:
    """Plays beats in time. Its finger only looks as if it pressed."""

    def __init__(self, beats: list[Beat], now_s: float, speed: float) -> None:
        self.duration_s = sum(beat.duration_s for beat in beats) / speed
        self.next_s = now_s
        self.finger: Finger | None = None
        self._beats = iter(beats)
        self._speed = speed

    def advance(self, panel: Panel, now_s: float) -> bool:
        """Starts the beats that are due. False once the last is over."""
        while now_s >= self.next_s:
            beat = next(self._beats, None)
            if beat is None:
                return False
            if beat.view_page is not None:
                panel.view_page = beat.view_page
            if beat.entry:
                panel.edit(beat.entry, now_s)
            control = panel.scene(now_s).control_of(beat.target)
            self.finger = Finger(control, now_s) if control else None
            self.next_s += beat.duration_s / self._speed
        return True
