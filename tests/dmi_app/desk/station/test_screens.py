import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from dmi_app.desk.station.arrangement import Part
from dmi_app.world.actions import SetFault
from dmi_app.world.faults import Fault
from obu_core.controls import WindowId
from tests.dmi_app.cab.driver import PLAIN

CONTROL = Qt.KeyboardModifier.ControlModifier


def press(window, key, modifier=PLAIN):
    """As the system sends it: to the window, and not to a widget."""
    window.activateWindow()
    QApplication.processEvents()
    QTest.keyClick(window.windowHandle(), key, modifier)
    QApplication.processEvents()


def assert_keys_work(user, window):
    train, was_paused = user.controller.simulation.train, user.controller.paused
    for key in (Qt.Key.Key_X, Qt.Key.Key_W, Qt.Key.Key_Up, Qt.Key.Key_F5):
        press(window, key)
    user.wait(0.5)
    assert (train.lever, user.display.window.id) == (0.4, WindowId.SETTINGS)
    press(window, Qt.Key.Key_Escape)
    user.wait(0.5)
    assert (user.display.window, window.isVisible()) == (None, True)
    for paused in (not was_paused, was_paused):
        press(window, Qt.Key.Key_P, CONTROL)
        assert user.controller.paused is paused


def test_full_screen_keeps_the_task_the_lever_and_the_keys_and_gives_the_panels_back(driver):
    window = driver.window
    driver.menu("View", "Trainer")
    tabs, stored = driver.tabs(), driver.desk.remembered()
    press(window, Qt.Key.Key_F11)
    assert window.isFullScreen()
    assert window.station.size() == window.size()
    assert driver.desk.controls.lever.isVisible()
    assert driver.task.headline.isVisible()
    assert driver.desk.remembered() == stored
    assert_keys_work(driver, window)
    press(window, Qt.Key.Key_Escape)
    assert (window.isFullScreen(), driver.tabs(), window.toolbar.isVisible()) == (False, tabs, True)


def test_in_full_screen_a_finger_pauses_mends_a_fault_restarts_and_leaves(driver, fingers):
    full, faults, controller = driver.desk.full_screen, driver.desk.fault_bar, driver.controller
    driver.tool("Full screen")
    controller.apply(SetFault(Fault.RADIO_LOST, True))
    QApplication.processEvents()
    fingers.tap(full.play)
    assert controller.paused
    assert faults.label.text().startswith("Fault: Radio lost.")
    fingers.tap(faults.mend)
    assert not (faults.isVisible() or controller.simulation.faults)
    fingers.tap(full.restart)
    assert controller.now_ms == controller.start_ms
    fingers.tap(full.way_out)
    assert not driver.window.isFullScreen()


@pytest.mark.parametrize("parts", [[Part.VIEW], [Part.DMI], [Part.VIEW, Part.DMI]])
def test_on_another_monitor_keys_work_faults_show_and_unplugging_brings_it_back(driver, qapp, parts):
    window, screen = driver.window, qapp.primaryScreen()
    widgets = [window.view if part is Part.VIEW else window.cab for part in parts]
    for part in parts:
        driver.desk.monitors.send(part, screen)
    (other,) = {widget.window() for widget in widgets}
    assert other is not window
    assert other.isFullScreen()
    assert_keys_work(driver, other)
    assert_keys_work(driver, window)
    driver.controller.apply(SetFault(Fault.WHEEL_SLIP, True))
    assert other.faults.isVisible()
    assert driver.desk.fault_bar.isVisible()

    driver.desk.monitors.give_up(screen)
    assert all(widget.window() is window and widget.isVisible() for widget in widgets)
    assert_keys_work(driver, window)


def test_escape_brings_the_view_back(driver, qapp):
    driver.desk.monitors.send(Part.VIEW, qapp.primaryScreen())
    press(driver.window.view.window(), Qt.Key.Key_Escape)
    assert driver.window.view.window() is driver.window
