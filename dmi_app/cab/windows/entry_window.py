"""Entry and validation windows: fields, keyboards and echo texts (DMI 10.3, 10.4)."""

from dmi_app.cab.painting.areas import Area, span
from dmi_app.cab.painting.canvas import Align, Canvas
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.labels import FIELDS, QUESTIONS, translate_value
from dmi_app.cab.painting.picture import Scene
from dmi_app.cab.painting.touch_targets import Control, InputField, Key, Kind, Local
from dmi_app.cab.painting.typography import NORMAL, SMALL, Face, text_width
from dmi_app.cab.windows.data_entry import FIELDS_PER_PAGE, LETTERS, Entry, Failure, choices_of
from dmi_app.cab.windows.frame_and_menus import (
    FULL_WINDOWS,
    ROW_PITCH,
    WITH_QUESTION,
    add_frame,
    add_paging,
    add_row,
    shown_value,
)
from obu_core.controls import Item, Keyboard, Window, WindowId

_QUESTION, _ANSWER = Area(0, 365, 334, 50), Area(0, 415, 334, 50)  # Table 24
ECHO_TEXTS = Area(0, 109, 334, 256)
_INDENT = 10
_DIGIT = Face(16)
_DIGIT_KEYS = dict(enumerate("123456789")) | {10: "0"}
_NO_YES_KEYS = {"No": 6, "Yes": 7}
_FAILURE_COLOURS = {Failure.TECHNICAL: Colour.RED, Failure.OPERATIONAL: Colour.YELLOW}


def add_entry_window(scene: Scene, window: Window, entry: Entry, touched_s: float) -> None:
    add_frame(scene, window, entry.page, entry.pages)
    if entry.pages > 1:
        reachable = range(0) if entry.failure else range(entry.pages)  # 10.3.4.2.4
        add_paging(scene, reachable, entry.page)
    if window.id in WITH_QUESTION:
        _add_labelled_fields(scene, entry, touched_s)
        scene.label(_QUESTION, scene.translate(QUESTIONS[window.id]))
        yes = Control(Local.ENTRY_COMPLETE, span(_QUESTION, _ANSWER), enabled=entry.complete)
        scene.yes_button(yes, _ANSWER)
    else:
        top = 15 if window.id in FULL_WINDOWS else 65
        _add_selected_field(scene, entry, Area(334, top, 306, 50), touched_s)
    if window.id in FULL_WINDOWS and window.id is not WindowId.RBC_DATA:  # 11.3.5
        _add_echo_texts(scene, window, entry)
    if choices_of(entry.field):
        _add_choice_keys(scene, entry)
    else:
        _add_digit_keys(scene, entry.field.keyboard)


def _add_labelled_fields(scene: Scene, entry: Entry, touched_s: float) -> None:
    first = entry.page * FIELDS_PER_PAGE
    for index, field in enumerate(entry.fields[first : first + FIELDS_PER_PAGE], start=first):
        whole = Area(334, 15 + 50 * (index - first), 306, 50)
        label, data = whole._replace(width=204), whole._replace(x=538, width=102)
        scene.box(whole, Canvas.field, Colour.DARK_GREY)
        scene.label(label, scene.translate(FIELDS[field.field]), Colour.GREY, NORMAL, Align.RIGHT, _INDENT)
        if index == entry.selected:
            _add_selected_field(scene, entry, data, touched_s)
        else:
            scene.controls.append(Control(InputField(field.field), whole))
            colour = Colour.WHITE if field.field in entry.accepted else Colour.GREY  # Table 21
            value = shown_value(field.field, entry.values[index], scene.language)
            scene.label(data, value, colour, NORMAL, Align.LEFT, _INDENT)


def _add_selected_field(scene: Scene, entry: Entry, area: Area, touched_s: float) -> None:
    """It is its own Enter button (10.3.1.22, 10.3.4.2.4, 10.3.4.5.5)."""
    target = InputField(entry.field.field)
    kind = Kind.DELAY if entry.failure is Failure.OPERATIONAL else Kind.UP
    scene.controls.append(Control(target, area, kind, entry.failure is not Failure.TECHNICAL))
    scene.box(area, Canvas.fill, Colour.MEDIUM_GREY)
    if scene.pressed == target:
        scene.box(area, Canvas.frame, Colour.DARK_GREY, Colour.DARK_GREY, 1)
    value = shown_value(entry.field.field, entry.text, scene.language)
    scene.label(area, value, Colour.BLACK, NORMAL, Align.LEFT, _INDENT)
    if not choices_of(entry.field) and scene.flash_on(touched_s):
        _add_cursor(scene, entry, area, value.split("\n"))


def _add_cursor(scene: Scene, entry: Entry, area: Area, lines: list[str]) -> None:
    """Below the character that the next key sets (10.3.2)."""
    if entry.typed is None or entry.failure:
        row, before = 0, ""
    else:
        tapping = scene.now_s < entry.tapping_until_s
        row, before = len(lines) - 1, lines[-1][:-1] if tapping else lines[-1]
    x = min(area.x + _INDENT + text_width(before, NORMAL), area.right - 10)
    baseline = area.y + 43 - 12 * len(lines) + ROW_PITCH * row
    scene.box(Area(x, baseline + 2, 9, 1), Canvas.rule, Colour.BLACK)


def _add_echo_texts(scene: Scene, window: Window, entry: Entry) -> None:
    """10.3.3"""
    entered = [Item(field.field, value) for field, value in zip(entry.fields, entry.values, strict=True)]
    for row, (field, value) in enumerate(entered if window.id in WITH_QUESTION else window.items):
        colour = value_colour = Colour.WHITE if field in entry.accepted else Colour.GREY
        value = shown_value(field, value, scene.language)
        if entry.failure and field is entry.field.field:
            value, value_colour = "++++", _FAILURE_COLOURS[entry.failure]
        line = ECHO_TEXTS._replace(y=ECHO_TEXTS.y + ROW_PITCH * row, height=ROW_PITCH)
        add_row(scene, line, scene.translate(FIELDS[field]), value, colour, value_colour)


def _key_area(index: int) -> Area:
    """Table 25"""
    row, column = divmod(index, 3)
    return Area(334 + 102 * column, 215 + 50 * row, 102, 50)


def _add_choice_keys(scene: Scene, entry: Entry) -> None:
    for index, (value, enabled) in enumerate(entry.shown_choices):
        place = _NO_YES_KEYS[value] if entry.field.keyboard is Keyboard.NO_YES else index
        control = Control(Key(value), _key_area(place), Kind.DOWN, enabled)
        scene.text_button(control, translate_value(entry.field.field, value, scene.language))
    if entry.has_more_key:
        scene.symbol_button(Control(Local.MORE, _key_area(11)), "NA23")


def _add_digit_keys(scene: Scene, keyboard: Keyboard) -> None:
    for index, digit in _DIGIT_KEYS.items():
        area = _key_area(index)
        if keyboard is Keyboard.ALPHANUMERIC and digit in LETTERS:
            scene.button(Control(Key(digit), area, Kind.REPEAT))  # holding it runs through its letters
            scene.box(area, Canvas.pair, (f"{digit} ", _DIGIT), (LETTERS[digit], SMALL), Colour.GREY)
        else:
            scene.text_button(Control(Key(digit), area, Kind.DOWN), digit, _DIGIT)
    scene.symbol_button(Control(Local.DELETE, _key_area(9), Kind.REPEAT), "NA21")
    scene.text_button(Control(Key("."), _key_area(11), Kind.DOWN, enabled=False), ".", Face(16, bold=True))
