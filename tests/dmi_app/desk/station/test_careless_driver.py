from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from dmi_app.desk.running import driver_controls
from dmi_app.world.actions import SetDevice, SetLever, SetSignal
from dmi_app.world.faults import Fault
from dmi_app.world.trackside.scenery import Light, Weather
from dmi_app.world.train.equipment import Device
from obu_core.terms import Mode


def test_choosing_the_same_train_again_loses_nothing(user):
    user.open("heath")
    user.controller.advance(50)
    user.choose(user.task.choices.train, "Regional")
    assert user.controller.now_ms > 5000


def test_restart_keeps_the_weather_and_another_line_has_its_own_and_starts_at_1x(user):
    user.open("heath")
    user.choose(user.task.choices.light, "Night")
    user.choose(user.task.choices.fog, "Fog, 150")
    user.tool("Restart")
    assert user.controller.simulation.track.weather == Weather(Light.NIGHT, 150)
    user.controller.set_speed(100)
    user.open("ridge")
    assert (user.controller.simulation.track.weather, user.controller.speed) == (Weather(), 1)


def test_space_after_a_click_in_a_panel_goes_to_the_cab(user):
    user.open("heath")
    switch = user.panel("faults").switches[Fault.RADIO_LOST]
    switch.setFocus()  # as a real click does
    user.click(switch)
    QApplication.processEvents()
    QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Space)
    assert user.cab.hasFocus()
    assert user.controller.simulation.faults == {Fault.RADIO_LOST}


def test_a_lesson_says_to_hold_for_staff_responsible_and_why_there_is_no_power(user):
    user.open("lesson.1")
    controller = user.controller
    driver_controls.AUTOMATIC.operate(controller)
    user.skip_until(lambda: user.display.symbols.announcement == "MO10")
    assert "for 2 s" in user.task.hint.text()
    user.skip_until(lambda: user.display.mode is Mode.SR)
    driver_controls.give(controller, SetLever(0.6), SetDevice(Device.MAIN_SWITCH, False))
    assert "main switch is open" in user.task.hint.text()


def test_a_driver_who_stands_at_a_red_signal_is_not_told_to_drive(user):
    user.open("heath")
    user.controller.apply(SetSignal("S2", at_stop=True))
    user.control("Automatic driver")
    user.skip_until(lambda: user.display.mode is Mode.FS)
    user.skip_until(lambda: not user.controller.simulation.train.speed_mps)
    driver_controls.set_lever(user.controller, -1)
    assert user.task.headline.text() == "You stand before a stop."
