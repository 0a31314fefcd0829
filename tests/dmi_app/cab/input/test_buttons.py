import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QShortcut
from PySide6.QtTest import QTest

from dmi_app.cab.painting.areas import Area
from dmi_app.cab.painting.colours import Colour
from obu_core.controls import Button, WindowId
from obu_core.interfaces import Press
from obu_core.screen import AcknowledgementArea
from tests.dmi_app.cab.driver import LEFT, PLAIN, click, hold, rect_of, wait
from tests.dmi_app.cab.pixels import colour_at, has_symbol, has_text, picture
from tests.dmi_app.cab.states import DRIVER_ID, MAIN, STANDING, window, with_texts

ELSEWHERE = QPoint(200, 5)


def looks_pressed(cab, target):
    place = rect_of(cab, target)
    return colour_at(cab.grab().toImage(), place.center().x(), place.top()) == Colour.DARK_BLUE


def test_an_up_button_clicks_when_pressed_and_acts_on_release(cab, inputs, speaker):
    place = rect_of(cab, Button.MAIN).center()
    QTest.mousePress(cab, LEFT, PLAIN, place)
    assert (looks_pressed(cab, Button.MAIN), inputs, speaker.heard) == (True, [], ["click"])
    QTest.mouseRelease(cab, LEFT, PLAIN, place)
    assert (looks_pressed(cab, Button.MAIN), inputs) == (False, [Press(Button.MAIN)])


def test_sliding_off_cancels_and_sliding_back_does_not_click_again(cab, inputs, speaker):
    place = rect_of(cab, Button.MAIN).center()
    QTest.mousePress(cab, LEFT, PLAIN, place)
    QTest.mouseMove(cab, ELSEWHERE)
    assert not looks_pressed(cab, Button.MAIN)
    QTest.mouseMove(cab, place)
    assert looks_pressed(cab, Button.MAIN)
    QTest.mouseRelease(cab, LEFT, PLAIN, ELSEWHERE)
    assert (inputs, speaker.heard) == ([], ["click"])


def test_a_disabled_button_is_dark_and_deaf(cab, inputs, speaker):
    cab.set_display(MAIN)
    click(cab, Button.START)
    assert (inputs, speaker.heard) == ([], [])
    assert has_text(picture(cab), "Start", "window", colour=Colour.DARK_GREY)
    assert has_text(picture(cab), "Shunting", Area(334, 215, 153, 50), colour=Colour.GREY)


def test_a_delay_button_blinks_for_two_seconds_and_then_acts_on_release(cab, clock, inputs):
    cab.set_display(MAIN)
    hold(cab, clock, Button.SHUNTING, 1.9)
    place, looks = rect_of(cab, Button.SHUNTING).center(), []
    QTest.mousePress(cab, LEFT, PLAIN, place)
    for _ in range(11):
        looks.append(looks_pressed(cab, Button.SHUNTING))
        wait(cab, clock, 0.25)
    assert (looks, inputs) == ([True, False] * 4 + [True] * 3, [])
    QTest.mouseRelease(cab, LEFT, PLAIN, place)
    assert inputs == [Press(Button.SHUNTING)]


def test_sliding_off_a_delay_button_restarts_its_two_seconds(cab, clock, inputs):
    cab.set_display(MAIN)
    place = rect_of(cab, Button.SHUNTING).center()
    QTest.mousePress(cab, LEFT, PLAIN, place)
    wait(cab, clock, 3)
    QTest.mouseMove(cab, ELSEWHERE)
    QTest.mouseMove(cab, place)
    wait(cab, clock, 1)
    QTest.mouseRelease(cab, LEFT, PLAIN, place)
    assert inputs == []


@pytest.mark.parametrize("then", [window(WindowId.MAIN, disabled=[Button.SHUNTING]), STANDING])
def test_a_button_that_goes_while_it_is_held_does_not_act(cab, clock, inputs, then):
    cab.set_display(MAIN)
    place = rect_of(cab, Button.SHUNTING).center()
    QTest.mousePress(cab, LEFT, PLAIN, place)
    wait(cab, clock, 3)
    cab.set_display(then)
    QTest.mouseRelease(cab, LEFT, PLAIN, place)
    assert inputs == []


@pytest.mark.parametrize(("seconds", "times"), [(1.4, 1), (1.6, 2), (2.2, 4), (9, 5)])
def test_a_held_scroll_button_repeats_until_the_end(cab, clock, inputs, speaker, seconds, times):
    cab.set_display(with_texts(*"abcdefghij"))
    hold(cab, clock, Button.SCROLL_DOWN, seconds)
    assert (inputs, speaker.heard) == ([Press(Button.SCROLL_DOWN)] * times, ["click"] * times)


def test_a_finger_on_a_touch_screen_holds_a_button(cab, clock, inputs):
    cab.set_display(MAIN)
    screen, place = QTest.createTouchDevice(), rect_of(cab, Button.SHUNTING).center()
    QTest.touchEvent(cab, screen, False).press(0, place, cab).commit()
    wait(cab, clock, 2.1)
    QTest.touchEvent(cab, screen, False).release(0, place, cab).commit()
    assert inputs == [Press(Button.SHUNTING)]


def test_keys_press_buttons(cab, inputs):
    QTest.keyClick(cab, Qt.Key.Key_F3)
    cab.set_display(MAIN._replace(acknowledgement=AcknowledgementArea.TEXT))
    for key in (Qt.Key.Key_F1, Qt.Key.Key_1, Qt.Key.Key_7, Qt.Key.Key_3, Qt.Key.Key_Space, Qt.Key.Key_Escape):
        QTest.keyClick(cab, key)
    pressed = [Button.DATA_VIEW, Button.TRAIN_DATA, Button.ACKNOWLEDGE, Button.CLOSE]
    assert inputs == list(map(Press, pressed))


def test_key_0_presses_the_tenth_button(cab, inputs):
    cab.set_display(MAIN._replace(window=MAIN.window._replace(buttons=((Button.RADIO_DATA, True),))))
    QTest.keyClick(cab, Qt.Key.Key_0)
    assert inputs == [Press(Button.RADIO_DATA)]


@pytest.mark.parametrize(("key", "button"), [("7", Button.SHUNTING), ("3", Button.TRAIN_DATA)])
def test_a_held_key_is_one_press_even_if_its_repeats_are_not_marked(cab, clock, inputs, speaker, key, button):
    cab.set_display(MAIN)
    QTest.keyPress(cab, key)
    for pause_s in (0.5, *[1 / 16] * 26):
        wait(cab, clock, pause_s)
        QTest.keyRelease(cab, key)
        QTest.keyPress(cab, key)
    QTest.keyRelease(cab, key)
    wait(cab, clock, 0.1)
    assert (inputs, speaker.heard) == ([Press(button)], ["click"])


@pytest.mark.parametrize(("key", "text"), [(Qt.Key.Key_Up, ""), (Qt.Key.Key_W, "w")])
def test_arrows_and_letters_are_left_to_the_desk_outside_entry_windows(cab, qapp, key, text):
    for display, taken in ((STANDING, False), (MAIN, False), (DRIVER_ID, True)):
        cab.set_display(display)
        event = QKeyEvent(QKeyEvent.Type.KeyPress, key, PLAIN, text)
        qapp.sendEvent(cab, event)
        assert event.isAccepted() == taken


def test_typing_comes_before_the_desks_shortcuts(cab, qtbot):
    fired = []
    QShortcut(QKeySequence("W"), cab, lambda: fired.append("W"))
    with qtbot.waitActive(cab):
        cab.activateWindow()
    for display in (STANDING, DRIVER_ID):
        cab.set_display(display)
        QTest.keyClick(cab, Qt.Key.Key_W)
    assert fired == ["W"]


def test_the_hour_glass_steps_along_the_title_and_starts_again(cab, clock):
    cab.set_display(window(WindowId.MAIN, waiting=True))
    for seconds, x in ((0, 42), (1, 68), (8, 276), (1, 42)):
        wait(cab, clock, seconds)
        assert has_symbol(picture(cab), "ST05", Area(334 + x, 17, 20, 20))
