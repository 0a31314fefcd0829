"""The soft key DMI in the real window."""

from dataclasses import replace

import pytest
from PySide6.QtGui import QImage

from dmi_app.cab.painting.areas import Area
from dmi_app.cab.painting.touch_targets import Local
from dmi_app.cab.widget import CabWidget
from dmi_app.cli.main import main
from dmi_app.desk.assembly import Desk
from dmi_app.desk.shell.main_window import DEFAULT_SETTINGS, Window
from dmi_app.desk.shell.open_and_save import subject_named
from dmi_app.world.trackside.rbc import PHONE
from obu_core.controls import RADIO_MENUS, Button, Field, WindowId
from obu_core.terms import Level, Mode
from tests.dmi_app.cab.driver import keyboard, mouse
from tests.dmi_app.cab.pixels import has_text
from tests.dmi_app.desk.panels.test_driving import give_driver_id_and_level, window_id


@pytest.mark.parametrize("by", [mouse, keyboard])
def test_a_start_of_mission_in_level_2_by_soft_keys_alone(new_user, by):
    user = new_user({**DEFAULT_SETTINGS, "soft_keys": True})
    user.presses_by = by
    user.desk.documents.show(replace(subject_named("ridge", None, None), vehicle="regional"))
    rbc = user.controller.subject.line.briefing.rbc
    give_driver_id_and_level(user, "Level 2")
    user.wait_until(
        lambda: window_id(user) in RADIO_MENUS and user.display.window.enabled(Button.ENTER_RBC_DATA)
    )
    user.touch(Button.ENTER_RBC_DATA, *str(rbc.country << 14 | rbc.number), Field.RBC_ID)
    user.touch(*PHONE, Field.RBC_PHONE, Local.ENTRY_COMPLETE)
    user.wait_until(lambda: window_id(user) is WindowId.MAIN)
    user.touch(Button.TRAIN_DATA, Field.LENGTH, *"120", Field.LENGTH)
    assert "until F3 says Yes" in user.task.hint.text()
    user.touch(Local.ENTRY_COMPLETE, "Yes", Field.CONFIRM, *"47", Field.TRAIN_RUNNING_NUMBER)
    user.wait_until(lambda: window_id(user) is WindowId.MAIN and user.display.window.enabled(Button.START))
    user.touch(Button.START)
    user.wait_until(lambda: user.display.acknowledgement)
    user.hold(Button.ACKNOWLEDGE)
    assert (user.display.level, user.display.mode) == (Level.L2, Mode.SR)
    user.touch(Button.DATA_VIEW)
    assert {(Field.DRIVER_ID, "123"), (Field.LENGTH, "120")} < set(user.display.window.items)


def test_the_menu_is_remembered_and_the_flag_is_not(qtbot, themed):
    cab = CabWidget()
    cab.set_soft_keys(True)  # as `open --soft-keys` does
    window = Window(DEFAULT_SETTINGS, cab)
    qtbot.addWidget(window)
    desk = Desk(window, DEFAULT_SETTINGS)
    switch = desk.preferences.soft_keys
    assert (switch.isChecked(), desk.remembered()["soft_keys"]) == (True, False)
    switch.trigger()
    assert (cab.soft_keys, desk.controller.has_soft_keys) == (False, False)
    switch.trigger()
    assert (cab.soft_keys, desk.controller.has_soft_keys, desk.remembered()["soft_keys"]) == (
        True,
        True,
        True,
    )


def test_a_screenshot_of_the_cab_is_the_screen_alone(qapp, tmp_path):
    path = tmp_path / "cab.png"
    assert main(["screenshot", "5060400.1", "--step", "7", "--cab", "--soft-keys", "-o", str(path)]) == 0
    image = QImage(str(path))
    assert image.size().toTuple() == (640, 480)
    assert has_text(image, "Main", Area(0, 430, 64, 50))


def test_the_scripted_driver_goes_on_when_the_technology_changes_under_its_finger(user):
    user.open("5060400.1")
    user.tool("Play")
    user.wait_until(lambda: user.cab._demonstration)
    user.menu("View", "DMI with soft keys")
    user.wait_until(lambda: user.controller.run.finished, 120)
    assert user.controller.run.result().failure is None
