"""Demonstrations, hints and hover help."""

import pytest
from PySide6.QtCore import QPointF
from PySide6.QtGui import QHelpEvent, QTextDocumentFragment
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QToolTip

from dmi_app.cab.input import help_texts
from dmi_app.cab.painting import labels
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.touch_targets import Local
from dmi_app.paths import RESOURCES
from obu_core.controls import Button, Field
from obu_core.interfaces import Enter, Press
from obu_core.screen import Order, Symbols
from tests.dmi_app.cab.driver import LEFT, PLAIN, click, rect_of, wait
from tests.dmi_app.cab.pixels import colour_at, has_colour, has_text, picture
from tests.dmi_app.cab.states import DRIVER_ID, LEVEL, MAIN, STANDING, TRAIN_DATA, planned, with_texts


def test_a_demonstration_holds_a_delay_button_and_emits_nothing(cab, clock, inputs):
    ends = []
    cab.demonstrated.connect(lambda: ends.append(clock()))
    cab.set_display(MAIN)
    seconds, place = cab.demonstrate(Press(Button.SHUNTING)), rect_of(cab, Button.SHUNTING)
    wait(cab, clock, 2.1)
    assert colour_at(picture(cab), place.center().x(), place.top()) == Colour.DARK_BLUE
    click(cab, Button.LEVEL)
    wait(cab, clock, 1)
    assert (ends, inputs) == ([pytest.approx(1000 + seconds, abs=0.04)], [])


def test_a_demonstration_types_key_by_key(cab, clock, inputs):
    cab.set_display(DRIVER_ID)
    seconds = cab.demonstrate(Enter(((Field.DRIVER_ID, "a12"),)), speed=0.5)
    wait(cab, clock, 0.5)
    assert has_text(picture(cab), "a1", "window", colour=Colour.BLACK)
    wait(cab, clock, seconds)
    assert has_text(picture(cab), "a12", "window", colour=Colour.BLACK)
    assert inputs == []


def test_what_the_cab_does_not_offer_is_not_demonstrated(cab):
    cab.set_display(MAIN)
    assert [cab.demonstrate(each) for each in (Press(Button.START), Press(Button.EOA), Enter())] == [0, 0, 0]


def ring(cab):
    """A point inside the hint."""
    image = picture(cab)
    x, y = next(
        (x, y)
        for y in range(16, 465, 25)
        for x in range(20, 640, 20)
        if colour_at(image, x, y) == Colour.HINT
    )
    return QPointF(x, y + 10).toPoint()


@pytest.mark.parametrize(
    ("display", "values"),
    [
        (DRIVER_ID, {Field.DRIVER_ID: "b10"}),
        (LEVEL, {Field.LEVEL: "Level 2"}),
        (TRAIN_DATA, {Field.LENGTH: "410", Field.AXLE_LOAD: "E5"}),
    ],
)
def test_following_the_hint_leads_to_the_wanted_entry(cab, inputs, display, values):
    cab.set_display(display)
    cab.highlight(Enter(tuple(values.items())))
    for _ in range(12):
        if not inputs:
            QTest.mouseClick(cab, LEFT, PLAIN, ring(cab))
    assert values.items() <= dict(inputs[0].values).items()


def test_the_hint_shows_the_way_to_a_menu_button(cab):
    cab.highlight(Press(Button.SHUNTING))
    for display, button in ((STANDING, Button.MAIN), (LEVEL, Button.CLOSE), (MAIN, Button.SHUNTING)):
        cab.set_display(display)
        assert rect_of(cab, button).contains(ring(cab))
    cab.highlight(None)
    assert not has_colour(picture(cab), Colour.HINT, "screen")


def help_on(cab, target):
    return QTextDocumentFragment.fromHtml(cab.help_at(QPointF(rect_of(cab, target).center()))).toPlainText()


def test_hovering_shows_a_tooltip_unless_help_is_off(cab, qapp):
    place = rect_of(cab, "B7").center()
    qapp.sendEvent(cab, QHelpEvent(QHelpEvent.Type.ToolTip, place, cab.mapToGlobal(place)))
    assert "Stand By (MO13)" in QToolTip.text()
    QToolTip.hideText()
    cab.set_help_enabled(False)
    assert help_on(cab, "B7") == ""


def test_every_symbol_button_and_status_message_has_help():
    drawn = {path.stem for path in (RESOURCES / "symbols").glob("*.svg")}
    assert {symbol for symbol in drawn if symbol[:2] not in ("NA", "SE")} == set(help_texts.SYMBOLS)
    assert {*Button, *Local} - set(help_texts.BUTTONS) == {Button.ACKNOWLEDGE, Button.TOGGLE_LIMITS}
    assert set(help_texts.MESSAGES) == set(labels.STATUS_MESSAGES)


@pytest.mark.parametrize("display", [planned(orders=(Order(300, "PL10"),)), MAIN, TRAIN_DATA, DRIVER_ID])
def test_there_is_help_everywhere(cab, display):
    cab.set_display(display._replace(symbols=Symbols("MO11", tunnel="TC37"), limits_toggle=True))
    assert all(cab.help_at(QPointF(x, y)) for x in range(2, 640, 17) for y in range(2, 480, 17))


def test_help_explains_the_object_and_keeps_trackside_text_plain(cab):
    cab.set_display(with_texts("<b>Slow</b> & <img src=x>"))
    assert "<b>Slow</b> & <img src=x>" in help_on(cab, "E5")
    cab.set_display(MAIN)
    assert "Hold it for 2 seconds" in help_on(cab, Button.SHUNTING)
    cab.set_display(TRAIN_DATA)
    assert "From 0 to 600 in steps of 5" in help_on(cab, Field.MAX_SPEED)
