"""Entry and validation windows: fields and echo texts (DMI 10.3, 10.4)."""

from dmi_app.cab.painting.areas import Area
from dmi_app.cab.painting.canvas import Align, Canvas
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.labels import FIELDS, QUESTIONS
from dmi_app.cab.painting.layout import Layout
from dmi_app.cab.painting.picture import Scene
from dmi_app.cab.painting.touch_targets import Local
from dmi_app.cab.painting.typography import NORMAL, text_width
from dmi_app.cab.windows.data_entry import FIELDS_PER_PAGE, Entry, Failure, choices_of
from dmi_app.cab.windows.frame_and_menus import (
    FULL_WINDOWS,
    ROW_PITCH,
    WITH_QUESTION,
    add_row,
    add_title,
    shown_value,
)
from dmi_app.cab.windows.technology import Technology
from obu_core.controls import Item, Window, WindowId

ECHO_TEXTS = Area(0, 109, 334, 236)
_INDENT, _DATA_WIDTH, _ECHO_LABEL_WIDTH = 10, 102, 204
_FAILURE_COLOURS = {Failure.TECHNICAL: Colour.RED, Failure.OPERATIONAL: Colour.YELLOW}


def question_areas(layout: Layout) -> tuple[Area, Area]:
    """The question, and its Yes (Tables 24 and 28)."""
    bottom = layout.areas["window"].bottom
    return Area(0, bottom - 100, 334, 50), Area(0, bottom - 50, 334, 50)


def field_area(layout: Layout, window: Window, index: int) -> Area:
    """Table 27 puts the fields of the soft key layout one row lower than all its figures do."""
    row = index % FIELDS_PER_PAGE if window.id in FULL_WINDOWS else 1
    return layout.areas["window"]._replace(y=15 + 50 * row, height=50)


def data_area(layout: Layout, window: Window, index: int) -> Area:
    """All of a field that has no label."""
    whole = field_area(layout, window, index)
    return (
        whole._replace(x=whole.right - _DATA_WIDTH, width=_DATA_WIDTH)
        if window.id in WITH_QUESTION
        else whole
    )


def add_entry_window(
    scene: Scene, technology: Technology, window: Window, entry: Entry, touched_s: float
) -> None:
    add_title(scene, window, entry.page, entry.pages)
    technology.add_window_buttons(scene, window, entry.page, entry.pages, not entry.failure)  # 10.3.4.2.4
    for index in entry.on_page:
        _add_field(scene, window, entry, index, touched_s)
    if window.id in WITH_QUESTION:
        question, answer = question_areas(scene.layout)
        scene.label(question, scene.translate(QUESTIONS[window.id]))
        scene.answer(answer, Local.ENTRY_COMPLETE, entry.complete)
    if window.id in FULL_WINDOWS and window.id is not WindowId.RBC_DATA:  # 11.3.5
        _add_echo_texts(scene, window, entry)
    technology.add_entry_buttons(scene, window, entry)


def _add_field(scene: Scene, window: Window, entry: Entry, index: int, touched_s: float) -> None:
    field, data = entry.fields[index].field, data_area(scene.layout, window, index)
    if window.id in WITH_QUESTION:
        whole = field_area(scene.layout, window, index)
        scene.box(whole, Canvas.field, Colour.DARK_GREY)
        label = whole._replace(width=whole.width - _DATA_WIDTH)
        scene.label(label, scene.translate(FIELDS[field]), Colour.GREY, NORMAL, Align.RIGHT, _INDENT)
    if index != entry.selected or entry.at_yes:
        colour = Colour.WHITE if field in entry.accepted else Colour.GREY  # Table 21
        value = shown_value(field, entry.values[index], scene.language)
        scene.label(data, value, colour, NORMAL, Align.LEFT, _INDENT)
        return
    scene.box(data, Canvas.fill, Colour.MEDIUM_GREY)
    value = shown_value(field, entry.text, scene.language)
    scene.label(data, value, Colour.BLACK, NORMAL, Align.LEFT, _INDENT)
    if not choices_of(entry.field) and scene.flash_on(touched_s):
        _add_cursor(scene, entry, data, value.split("\n"))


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
        add_row(scene, line, _ECHO_LABEL_WIDTH, scene.translate(FIELDS[field]), value, colour, value_colour)
