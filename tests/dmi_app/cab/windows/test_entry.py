import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from dmi_app.cab.painting.areas import Area
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.touch_targets import Local
from obu_core.controls import Choice, Field, Item, WindowId
from obu_core.interfaces import Enter
from tests.dmi_app.cab.driver import click, hold, wait
from tests.dmi_app.cab.pixels import colour_at, has_text, picture
from tests.dmi_app.cab.states import CONFIRM, DRIVER_ID, LEVEL, TRAIN_DATA, window

ECHO = Area(0, 100, 334, 200)
PROPOSED = {field.field: field.value for field in TRAIN_DATA.window.fields}


def entered(**values):
    return Enter(tuple((Field[name], value) for name, value in values.items()))


def train_data(**values):
    return Enter(tuple((PROPOSED | dict(entered(**values).values)).items()))


def test_the_first_key_replaces_the_proposal_and_the_field_is_the_enter_button(cab, inputs):
    cab.set_display(DRIVER_ID)
    click(cab, *"12345679", Local.DELETE)
    assert has_text(picture(cab), "1234 567", "window", colour=Colour.BLACK)
    assert inputs == []
    click(cab, Field.DRIVER_ID)
    assert inputs == [entered(DRIVER_ID="1234567")]


def test_letters_come_by_tapping_again_or_holding(cab, clock, inputs):
    cab.set_display(DRIVER_ID)
    click(cab, *"22")
    wait(cab, clock, 2)
    click(cab, *"222", *"777777", *"11")
    hold(cab, clock, "9", 1.9)
    click(cab, Field.DRIVER_ID)
    assert inputs == [entered(DRIVER_ID="ab7" + "11x")]


def test_the_cursor_flashes_below_the_next_place(cab, clock):
    cab.set_display(DRIVER_ID)
    click(cab, "1")
    for colour in (Colour.BLACK, Colour.MEDIUM_GREY, Colour.BLACK):
        assert colour_at(cab.grab().toImage(), 358, 98) == colour
        wait(cab, clock, 0.25)


def test_an_empty_or_overlong_value_is_never_sent(cab, inputs):
    cab.set_display(DRIVER_ID)
    click(cab, Local.DELETE, Local.DELETE, Local.DELETE, Field.DRIVER_ID)
    assert inputs == []
    click(cab, *"12" * 9, Field.DRIVER_ID)
    assert inputs == [entered(DRIVER_ID="12" * 8)]


def test_a_disabled_choice_cannot_be_chosen(cab, inputs):
    field = LEVEL.window.fields[0]._replace(
        choices=(Choice("Level 1"), Choice("Level 2"), Choice("Level 3", False))
    )
    cab.set_display(window(WindowId.LEVEL, field))
    click(cab, "Level 2", "Level 3", Field.LEVEL)
    assert inputs == [entered(LEVEL="Level 2")]


def test_opening_the_window_again_starts_afresh(cab, inputs):
    cab.set_display(DRIVER_ID)
    click(cab, "1")
    cab.set_display(DRIVER_ID._replace(window=DRIVER_ID.window._replace(serial=2)))
    click(cab, Field.DRIVER_ID)
    assert inputs == [entered(DRIVER_ID="77")]


def test_train_data_is_entered_across_pages(cab, inputs):
    cab.set_display(TRAIN_DATA)
    click(cab, Field.LENGTH, *"0400", Local.ENTRY_COMPLETE)
    assert inputs == []
    click(cab, Field.LENGTH, Local.NEXT, Local.MORE, "E5", Field.AXLE_LOAD, "Yes", Field.AIRTIGHT)
    image = picture(cab)
    assert has_text(image, "Train data (2/2)", Area(0, 15, 334, 24))
    assert has_text(image, "400", ECHO, colour=Colour.WHITE)
    assert has_text(image, "135", ECHO, colour=Colour.GREY)
    click(cab, Local.ENTRY_COMPLETE)
    assert inputs == [train_data(LENGTH="400", AXLE_LOAD="E5", AIRTIGHT="Yes")]


def test_leaving_a_changed_field_erases_it(cab, inputs):
    cab.set_display(TRAIN_DATA)
    click(cab, Field.LENGTH, "3", Field.MAX_SPEED, Local.ENTRY_COMPLETE)
    assert inputs == []
    assert not has_text(picture(cab), "200", ECHO)


def test_an_erased_field_no_longer_counts_as_accepted(cab):
    cab.set_display(TRAIN_DATA)
    click(cab, Field.LENGTH, Field.LENGTH)
    assert has_text(picture(cab), "Length", ECHO, colour=Colour.WHITE)
    click(cab, Field.LENGTH, "3", Field.MAX_SPEED)
    assert has_text(picture(cab), "Length", ECHO, colour=Colour.GREY)


@pytest.mark.parametrize("speed", ["605", "162"])
def test_a_value_out_of_range_or_resolution_must_be_changed(cab, clock, inputs, speed):
    cab.set_display(TRAIN_DATA)
    click(cab, Field.MAX_SPEED, *speed, Field.MAX_SPEED)
    hold(cab, clock, Field.MAX_SPEED)
    click(cab, Local.NEXT, Local.ENTRY_COMPLETE)
    assert has_text(picture(cab), "++++", ECHO, colour=Colour.RED)
    click(cab, *"80", Field.MAX_SPEED, Local.ENTRY_COMPLETE)
    assert inputs == [train_data(MAX_SPEED="80")]


def test_an_unusual_value_is_overruled_by_holding_the_field(cab, clock, inputs):
    cab.set_display(TRAIN_DATA)
    click(cab, Field.LENGTH, *"2000", Field.LENGTH, Field.LENGTH, Local.ENTRY_COMPLETE)
    assert has_text(picture(cab), "++++", ECHO, colour=Colour.YELLOW)
    hold(cab, clock, Field.LENGTH)
    click(cab, Local.ENTRY_COMPLETE)
    assert inputs == [train_data(LENGTH="2000")]


def test_validation_echoes_what_was_accepted_in_white(cab, inputs):
    cab.set_display(TRAIN_DATA)
    click(cab, Field.LENGTH, Field.LENGTH)
    items = tuple(Item(*item) for item in PROPOSED.items())
    cab.set_display(window(WindowId.VALIDATE_TRAIN_DATA, CONFIRM, items=items))
    assert has_text(picture(cab), "200", ECHO, colour=Colour.WHITE)
    click(cab, "No", Field.CONFIRM)
    assert inputs == [entered(CONFIRM="No")]


def test_the_computers_keyboard_types_and_chooses(cab, inputs):
    for display, keys in ((DRIVER_ID, "Ab 1-x\b\r"), (LEVEL, "0\r"), (TRAIN_DATA, "f\r3a50\r")):
        cab.set_display(display)
        for key in keys:
            QTest.keyClick(cab, {"\b": Qt.Key.Key_Backspace, "\r": Qt.Key.Key_Return}.get(key, key))
    for key in (Qt.Key.Key_PageDown, Qt.Key.Key_Down, Qt.Key.Key_Right, Qt.Key.Key_Return):
        QTest.keyClick(cab, key)
    QTest.keyClick(cab, Qt.Key.Key_Return, Qt.KeyboardModifier.ControlModifier)
    assert inputs == [
        entered(DRIVER_ID="ab1"),
        entered(LEVEL="Level 0"),
        train_data(TRAIN_CATEGORY="FP 2", LENGTH="350", AIRTIGHT="Yes"),
    ]


def test_the_data_view_pages_through_everything(cab):
    items = [Item(Field.DRIVER_ID, "4711"), Item(Field.RBC_PHONE, "0049183510011")]
    items += [Item(Field.VBC_CODE, str(900 + number)) for number in range(12)]
    cab.set_display(window(WindowId.DATA_VIEW, items=tuple(items)))
    assert has_text(picture(cab), "4711", "window")
    click(cab, Local.PREVIOUS, Local.NEXT)
    assert has_text(picture(cab), "0049 1835 10011", "window")
    click(cab, Local.NEXT, Local.NEXT)
    assert has_text(picture(cab), "Data view (3/3)", "window")
    assert has_text(picture(cab), "VBC #12 set code", "window")
