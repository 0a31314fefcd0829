import pytest
from PySide6.QtCore import QPointF, QSize, Qt
from PySide6.QtGui import QAccessible, QInputDevice
from PySide6.QtTest import QTest

from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.touch_targets import DESK_ACKNOWLEDGEMENT, Local
from obu_core.controls import Button, Field, WindowId
from obu_core.interfaces import Enter, Press
from obu_core.screen import AcknowledgementArea, Symbols
from tests.dmi_app.cab.driver import LEFT, PLAIN, click, hold, keyboard, mouse, rect_of, wait
from tests.dmi_app.cab.states import DRIVER_ID, MAIN, STANDING, TRAIN_DATA, planned, window
from tests.dmi_app.cab.test_widget import on_screen

SR_OFFERED = STANDING._replace(
    acknowledgement=AcknowledgementArea.ANNOUNCEMENT, symbols=Symbols("MO13", announcement="MO10")
)
SWITCHABLE = window(WindowId.TRAIN_DATA, *TRAIN_DATA.window.fields, more=[Button.SELECT_TYPE])


def look_of(cab, name):
    return cab.grab(cab.rect_of(cab._scene.layout.hard_keys[name])).toImage()


def selected(cab):
    return [it.label for it in cab.readings().values() if it.selected]


def test_the_screen_does_not_react_to_touch(cab, inputs):
    cab.set_display(planned()._replace(limits_toggle=True, acknowledgement=AcknowledgementArea.BRAKE))
    for name in ("F1", "B", "C9", "H7"):
        QTest.mouseClick(cab, LEFT, PLAIN, cab.rect_of(cab._scene.layout.areas[name]).center())
    assert inputs == []


@pytest.mark.parametrize("size", [QSize(330, 250), QSize(1500, 700)])
def test_a_finger_finds_the_keys_at_any_size(cab, inputs, size):
    cab.resize(size)
    assert all(cab.rect().contains(cab.rect_of(key)) for key in cab._scene.layout.hard_keys.values())
    device, place = QTest.createTouchDevice(QInputDevice.DeviceType.TouchScreen), rect_of(cab, "F4").center()
    QTest.touchEvent(cab, device).press(0, place, cab).commit()
    QTest.touchEvent(cab, device).release(0, place, cab).commit()
    assert inputs == [Press(Button.SPECIAL)]


@pytest.mark.parametrize("by", [mouse, keyboard])
@pytest.mark.parametrize("name", ["F1", "F4", "H7"])
def test_a_disabled_or_blank_key_goes_in_and_does_nothing(cab, inputs, by, name):
    cab.set_display(MAIN)
    looks = [look_of(cab, name)]
    by(cab, name, lambda: looks.append(look_of(cab, name)))
    assert looks[1] != looks[0] == look_of(cab, name)
    assert inputs == []


@pytest.mark.parametrize("by", [mouse, keyboard])
@pytest.mark.parametrize(
    ("display", "key", "button"), [(MAIN, "F7", Button.SHUNTING), (SR_OFFERED, "H7", Button.ACKNOWLEDGE)]
)
def test_a_delay_key_must_be_held(cab, clock, inputs, by, display, key, button):
    cab.set_display(display)
    hold(cab, clock, key, 1.5, by)
    wait(cab, clock, 0.1)
    assert inputs == []
    hold(cab, clock, key, by=by)
    wait(cab, clock, 0.1)
    assert inputs == [Press(button)]


def test_the_desks_own_key_acknowledges_too(cab, inputs):
    cab.set_display(MAIN._replace(acknowledgement=AcknowledgementArea.BRAKE))
    place = cab.rect_of(cab._scene.layout.hard_keys[DESK_ACKNOWLEDGEMENT]).center()
    QTest.mouseClick(cab, LEFT, PLAIN, place)
    QTest.keyClick(cab, Qt.Key.Key_Space)
    cab.set_display(STANDING._replace(track_ahead_free=True))
    QTest.keyClick(cab, Qt.Key.Key_Space)
    assert inputs == [Press(Button.ACKNOWLEDGE), Press(Button.ACKNOWLEDGE), Press(Button.TRACK_AHEAD_FREE)]


def test_yes_and_the_switch_lie_between_the_last_field_and_the_first(cab, inputs):
    cab.set_display(SWITCHABLE)
    click(cab, "H5")
    assert selected(cab) == []
    QTest.keyClicks(cab, "5")
    click(cab, "H7", "F9", "F3", "H5")
    assert [type(it) for it in inputs] == [Press, Enter]
    assert inputs[0] == Press(Button.SELECT_TYPE)
    assert selected(cab) == ["Loading gauge"]
    click(cab, "H6", "H6")
    assert selected(cab) == ["Train category"]


def test_yes_is_passed_over_while_a_field_is_empty(cab):
    cab.set_display(TRAIN_DATA)
    click(cab, "F2", "H5")  # which erases the field, as its choice was not accepted
    assert selected(cab) == ["Loading gauge"]


def test_a_failed_check_holds_the_driver_in_the_field(cab, clock):
    cab.set_display(TRAIN_DATA)
    click(cab, "H6", *"9999", "H7", "H7", "H5", "H6", "H4")
    assert selected(cab) == ["Length (m)"]
    click(cab, *"2000", "H7", "H7", "H6")
    assert selected(cab) == ["Length (m)"]
    hold(cab, clock, "H7")
    assert selected(cab) == ["Brake percentage"]


def test_changing_the_technology_in_the_middle_of_an_entry_loses_nothing(cab, inputs):
    cab.set_display(TRAIN_DATA)
    click(cab, Field.LENGTH, "4")
    cab.set_soft_keys(False)
    click(cab, "1")
    cab.set_soft_keys(True)
    click(cab, "0", Field.LENGTH, Local.NEXT, Local.MORE, "E5", Field.AXLE_LOAD, Local.DOWN, Local.DOWN)
    cab.set_soft_keys(False)
    assert selected(cab) == ["Loading gauge"]
    click(cab, Local.ENTRY_COMPLETE)
    assert {(Field.LENGTH, "410"), (Field.AXLE_LOAD, "E5")} < set(inputs[0].values)


def test_a_demonstration_pushes_the_hard_key_that_the_ring_marks(cab, clock):
    at_rest = look_of(cab, "F2")
    cab.demonstrate(Press(Button.OVERRIDE))
    assert look_of(cab, "F2") != at_rest
    wait(cab, clock, 1)
    assert look_of(cab, "F2") == at_rest
    cab.highlight(Press(Button.EOA))
    assert look_of(cab, "F2").pixel(1, 1) & 0xFFFFFF == Colour.HINT


def test_a_screen_reader_hears_all_fields_and_presses_the_keys(cab, inputs):
    def parts():
        whole = QAccessible.queryAccessibleInterface(cab)
        return {whole.child(n).text(QAccessible.Text.Name): whole.child(n) for n in range(whole.childCount())}

    cab.set_display(TRAIN_DATA)
    assert {"Train category: PASS 1", "Length (m): 200", "FP 2"} < set(parts())
    for name in ("Previous field", "Entry complete"):
        parts()[name].actionInterface().doAction("Press")
    assert dict(inputs[0].values)[Field.LENGTH] == "200"


@pytest.mark.parametrize(
    "display",
    [
        planned()._replace(symbols=Symbols(tunnel="TC37"), limits_toggle=True, geographical_position_m=1),
        SR_OFFERED,
        MAIN,
        SWITCHABLE,
        DRIVER_ID,
    ],
)
def test_there_is_help_on_the_screen_and_on_each_key_and_none_speaks_of_touching(cab, display):
    cab.set_display(display)
    keys = [QPointF(cab.rect_of(key).center()) for key in cab._scene.layout.hard_keys.values()]
    helps = {
        cab.help_at(it)
        for it in (*keys, *(QPointF(x, y) for x in range(9, 646, 25) for y in range(9, 486, 25)))
    }
    assert [it for it in helps if not it or "touch" in it.lower()] == []


def test_a_key_and_its_label_have_the_same_help(cab):
    label, key = cab.rect_of(cab._scene.layout.areas["F3"]), rect_of(cab, "F3")
    assert label.center().x() == key.center().x()
    assert "Data view" in cab.help_at(QPointF(key.center())) == cab.help_at(QPointF(label.center()))


def test_repainting_what_changed_leaves_nothing_of_a_pushed_key_or_of_the_other_technology(cab, qapp):
    def is_whole():
        cab.settle()
        seen = on_screen(cab, qapp)
        return seen == cab.grab().toImage().convertToFormat(seen.format())

    cab.resize(777, 500)
    looks = []
    for display, key in ((SR_OFFERED, "H7"), (MAIN, "F10"), (TRAIN_DATA, "H6")):
        cab.set_display(display)
        mouse(cab, key, lambda: looks.append(is_whole()))
        looks.append(is_whole())
    cab.set_soft_keys(False)
    assert all([*looks, is_whole()])
