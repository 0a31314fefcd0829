import pytest
from PySide6.QtGui import QAccessible
from PySide6.QtTest import QTest

from dmi_app.cab.input import help_texts
from dmi_app.cab.painting.touch_targets import Local
from dmi_app.cab.screen_reader import readable, readings, words
from obu_core.controls import Button
from obu_core.interfaces import Press
from obu_core.screen import AcknowledgementArea, Display, Settings, Shown, Symbols, TextKind
from tests.dmi_app.cab.driver import rect_of
from tests.dmi_app.cab.states import MAIN, STANDING, TRAIN_DATA, running, with_texts

NAME, DESCRIPTION, VALUE = QAccessible.Text.Name, QAccessible.Text.Description, QAccessible.Text.Value
BRAKING = running("TSM IndS", 79.2, 95.7, target_kmh=40, target_distance_m=843)._replace(
    symbols=Symbols("MO11", "LE04")
)


def asked(cab, what):
    return QAccessible.queryAccessibleInterface(cab).text(what)


def parts(cab):
    whole = QAccessible.queryAccessibleInterface(cab)
    return {whole.child(index).text(NAME): whole.child(index) for index in range(whole.childCount())}


@pytest.fixture
def heard(cab, monkeypatch):
    """What is announced to a reader that listens."""
    messages, announce = [], readable.announce
    monkeypatch.setattr(QAccessible, "isActive", lambda: True)
    cab.tell_changes()
    monkeypatch.setattr(readable, "announce", lambda *said: (announce(*said), messages.append(said[1])))
    return messages


def test_the_cab_tells_its_speeds_mode_and_level(cab):
    cab.set_display(BRAKING)
    assert asked(cab, DESCRIPTION) == (
        "Speed: 80 km/h. Permitted speed: 95 km/h. Target speed: 40 km/h. Target distance: 840 m. "
        "Mode: Full Supervision. Level 2"
    )
    assert (asked(cab, NAME), asked(cab, VALUE)) == ("ETCS driver display", "Speed: 80 km/h")
    speed = parts(cab)["Speed: 80 km/h"]
    cab.set_display(BRAKING._replace(speed_kmh=61))
    assert speed.text(VALUE) == "61 km/h"


def test_it_speaks_the_drivers_language(cab):
    cab.set_display(with_texts("Emergency stop", kind=TextKind.STATUS)._replace(settings=Settings("de")))
    assert asked(cab, NAME) == "ETCS-Führerraumanzeige"
    wanted = {"Geschwindigkeit: 0 km/h", "Betriebsart: Bereitschaft", "Textmeldung: Nothalt", "Einstellungen"}
    assert wanted < set(parts(cab))


def test_it_tells_nothing_that_the_picture_hides(cab):
    cab.set_display(running("CSM NoS", 20, 30, shown=Shown()))
    assert "Permitted" not in asked(cab, DESCRIPTION)
    cab.set_display(Display())
    assert list(parts(cab)) == ["The display is dark"]


def test_the_buttons_of_a_window_are_found_and_pressed(cab, inputs):
    cab.set_display(MAIN)
    found = parts(cab)
    start, shunting = found["Start"], found["Shunting"]
    assert "Window: Main" in found
    assert (bool(start.state().disabled), bool(shunting.state().disabled)) == (True, False)
    assert shunting.role() == QAccessible.Role.Button
    place, whole = cab.mapToGlobal(rect_of(cab, Button.SHUNTING).center()), shunting.parent()
    assert whole.childAt(place.x(), place.y()).text(NAME) == "Shunting"
    assert whole.child(whole.indexOfChild(shunting)).text(NAME) == "Shunting"
    for button in (start, shunting):
        button.actionInterface().doAction("Press")
    cab.set_display(STANDING)
    shunting.actionInterface().doAction("Press")
    assert shunting.state().invisible
    assert inputs == [Press(Button.SHUNTING)]


def test_fields_are_told_as_they_are_typed_in(cab, heard):
    cab.set_display(TRAIN_DATA)
    assert parts(cab)["Train category: PASS 1"].state().selected
    parts(cab)["Length (m): 200"].actionInterface().doAction("Press")
    QTest.keyClicks(cab, "5\r")
    assert heard == [
        "Window: Train data. Train category: PASS 1",
        "Length (m): 200",
        "Length (m): 5",
        "Length (m): 5, unusual",
    ]


def test_modes_texts_and_requests_are_announced_once_and_speeds_never(cab, heard):
    for kmh in range(70, 80):
        cab.set_display(BRAKING._replace(speed_kmh=kmh))
    for texts in (["Leaves"], ["Snow", "Leaves"], ["Snow"]):
        cab.set_display(BRAKING._replace(texts=with_texts(*texts).texts))
    asking = BRAKING._replace(acknowledgement=AcknowledgementArea.ANNOUNCEMENT)
    cab.set_display(asking._replace(symbols=Symbols("MO11", "LE04", "MO08")))
    cab.set_display(
        BRAKING._replace(acknowledgement=AcknowledgementArea.TEXT, texts=with_texts("Call").texts)
    )
    assert heard == [
        "Mode: Full Supervision. Level 2",
        "Text message: Leaves",
        "Text message: Snow",
        "Acknowledge: On Sight",
        "Acknowledge: Call",
    ]


def test_nothing_is_worked_out_while_nobody_listens(cab, monkeypatch):
    calls = []
    monkeypatch.setattr(QAccessible, "isActive", lambda: False)
    monkeypatch.setattr(readings, "readings", lambda *given: calls.append(given) or [])
    cab.set_display(BRAKING)
    cab.repaint()
    assert not calls
    asked(cab, DESCRIPTION)
    assert calls


def test_every_button_mode_and_level_has_a_word():
    assert set(words.TARGETS) == {*Button, *Local}
    shown = {symbol for symbol in help_texts.SYMBOLS if symbol.startswith(("MO", "LE"))}
    assert set(words.SYMBOLS) == shown - {"MO03"}  # that one is Override
