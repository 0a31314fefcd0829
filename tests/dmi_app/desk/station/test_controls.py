import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from dmi_app.cli.main import main
from dmi_app.world.actions import SetFault
from dmi_app.world.faults import Fault
from dmi_app.world.trackside.scenery import Light, Weather
from obu_core.controls import Button, WindowId
from obu_core.terms import Mode
from tests.dmi_app.cab.driver import LEFT, PLAIN, rect_of


def train(user):
    return user.controller.simulation.train


def on_lever(lever, value):
    return QPoint(lever.width() // 2, round(lever.y_of(value)))


def test_the_lever_is_dragged_says_where_it_is_and_the_gauge_follows_the_brake(driver):
    lever, gauge = driver.desk.controls.lever, driver.desk.controls.gauge
    assert (lever.words, gauge.bar) == ("Brake 100 %", 3.8)
    QTest.mousePress(lever, LEFT, PLAIN, on_lever(lever, -20))
    QTest.mouseMove(lever, on_lever(lever, 1))
    assert (lever.words, train(driver).lever) == ("Coasting", 0)
    QTest.mouseMove(lever, on_lever(lever, 12))
    QTest.mouseRelease(lever, LEFT, PLAIN, on_lever(lever, 12))
    driver.wait(6)
    assert (lever.words, gauge.bar) == ("Power 60 %", 0)
    assert driver.display.speed_kmh > 0


def test_the_wheel_moves_the_lever_by_notches_also_in_the_small_steps_of_a_touch_pad(driver):
    lever, place = driver.desk.controls.lever, QPointF(20, 100)
    for turn in (120, 120, 40, 40, 40, -120):
        buttons, phase = Qt.MouseButton.NoButton, Qt.ScrollPhase.NoScrollPhase
        wheel = QWheelEvent(place, place, QPoint(), QPoint(0, turn), buttons, PLAIN, phase, False)
        QApplication.sendEvent(lever, wheel)
    assert train(driver).lever == -0.6


def test_one_finger_holds_the_lever_while_others_work_the_dmi_and_the_horn(driver, fingers):
    controls = driver.desk.controls
    fingers.press(0, controls.lever, on_lever(controls.lever, -10))
    fingers.tap(driver.cab, rect_of(driver.cab, Button.SETTINGS).center())
    fingers.press(1, controls.buttons["Horn"])
    fingers.move(0, controls.lever, on_lever(controls.lever, 8))
    driver.wait(2)
    assert driver.display.window.id is WindowId.SETTINGS
    assert (train(driver).lever, train(driver).equipment.horn) == (0.4, True)
    fingers.lift(1)
    fingers.lift(0)
    assert (train(driver).lever, train(driver).equipment.horn) == (0.4, False)


def test_equipment_shows_its_state_whether_worked_by_finger_mouse_or_key(driver, fingers):
    tiles = [driver.desk.controls.buttons[name] for name in ("Pantograph", "Main switch", "Air intake")]
    assert [tile.detail for tile in tiles] == ["Raised", "Closed", "Open"]
    fingers.tap(tiles[0])
    driver.click(tiles[1])
    assert QApplication.focusWidget() is driver.cab
    QTest.keyClick(driver.cab, tiles[2].key.lower())
    assert [tile.detail for tile in tiles] == ["Lowered", "Open", "Closed"]
    assert train(driver).equipment[:3] == (False, False, False)
    assert driver.task.headline.text() == "The pantograph is lowered."


def test_a_click_on_the_view_takes_the_keys_back_from_a_panel(driver):
    driver.panel("log").search.setFocus()
    assert QApplication.focusWidget() is not driver.cab
    place = driver.window.view.mapTo(driver.window, QPoint(50, 50))
    QTest.mouseClick(driver.window.windowHandle(), LEFT, PLAIN, place)
    assert QApplication.focusWidget() is driver.cab


def test_a_finger_that_slides_off_a_button_does_not_work_it(driver, fingers):
    tile = driver.desk.controls.buttons["Pantograph"]
    fingers.press(0, tile)
    fingers.move(0, tile, QPoint(-30, -30))
    fingers.lift(0)
    assert train(driver).equipment.pantograph


@pytest.mark.parametrize(
    ("controls", "fault", "words"),
    [
        (["Desk A"], None, "The desk is closed."),
        (["ETCS power"], None, "ETCS is switched off."),
        (["Desk A", "Sleeping"], None, "This engine is sleeping."),
        ([], Fault.ONBOARD_FAILURE, "ETCS has failed."),
    ],
)
def test_a_dark_cab_says_why_and_its_button_wakes_it(driver, controls, fault, words):
    dark = driver.desk.dark_cab
    assert not dark.isVisible()
    for name in controls:
        driver.control(name)
    if fault:
        driver.controller.apply(SetFault(fault, True))
    driver.wait(0.5)
    assert dark.what.text() == words
    driver.click(dark.button)
    driver.wait(1)
    assert (driver.display.lit, driver.display.mode, dark.isVisible()) == (True, Mode.SB, False)


def test_isolation_has_no_way_out_but_a_restart(driver):
    driver.control("Isolation")
    driver.wait(0.5)
    assert driver.desk.dark_cab.what.text() == "ETCS is isolated."
    driver.click(driver.desk.dark_cab.button)
    assert driver.display.mode is Mode.SB


def test_the_weather_is_chosen_beside_the_train_and_outlasts_a_change_of_train(driver):
    choices = driver.task.choices
    driver.choose(choices.light, "Dusk")
    driver.choose(choices.fog, "Fog, 150")
    driver.choose(choices.train, "Freight")
    assert driver.controller.subject.vehicle == "freight"
    assert driver.controller.simulation.track.weather == Weather(Light.DUSK, 150)


def test_the_cruise_control_is_set_by_finger_or_key_shows_its_speed_and_is_saved(driver, fingers, tmp_path):
    buttons = driver.desk.controls.buttons
    tile, faster = buttons["Cruise control"], buttons["Higher set speed"]
    QTest.keyClicks(driver.cab, "xwwwww")
    driver.wait(8)
    first_kmh = (driver.display.speed_kmh + 1) // 5 * 5
    QTest.keyClick(driver.cab, "v")
    assert (tile.detail, tile.isChecked()) == (f"{first_kmh:.0f} km/h", True)
    fingers.tap(faster)
    QTest.keyClicks(driver.cab, "eeq")
    driver.wait(12)
    assert tile.detail == f"{first_kmh + 10:.0f} km/h"
    assert driver.display.speed_kmh == pytest.approx(first_kmh + 10, abs=1)
    QTest.keyClick(driver.cab, "b")
    driver.wait(1)
    assert (tile.detail, tile.isChecked()) == ("Off", False)

    driver.desk.documents.save_scenario(path := tmp_path / "mine.yaml")
    assert f"cruise_control: {first_kmh + 10:.0f} km/h" in path.read_text()
    assert main(["run", str(path)]) == 0
