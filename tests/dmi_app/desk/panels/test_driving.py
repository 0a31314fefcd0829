from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from dmi_app.cab.painting.touch_targets import Local
from obu_core.controls import Button, Field, WindowId
from obu_core.interfaces import Direction
from obu_core.terms import Level, Mode
from tests.dmi_app.cab.pixels import has_symbol


def window_id(user):
    window = user.display.window
    return window.id if window and not window.waiting else None


def give_driver_id_and_level(user, level):
    user.control("Desk A")
    user.wait_until(lambda: window_id(user) is WindowId.DRIVER_ID)
    user.touch("1", "2", "3", Field.DRIVER_ID)
    user.touch(level, Field.LEVEL)


def give_train_data_and_start(user):
    user.wait_until(lambda: window_id(user) is WindowId.MAIN)
    assert not user.display.window.enabled(Button.START)
    user.touch(Button.TRAIN_DATA, Local.ENTRY_COMPLETE, "Yes", Field.CONFIRM)
    user.touch("4", "7", Field.TRAIN_RUNNING_NUMBER)
    user.wait_until(lambda: window_id(user) is WindowId.MAIN and user.display.window.enabled(Button.START))
    user.touch(Button.START)
    user.wait_until(lambda: user.display.acknowledgement)
    assert has_symbol(user.sees(), "MO10", "C1")
    user.tool("Play")
    user.tool("Play")
    assert "hold it for 2 s" in user.task.hint.text()
    user.hold(Button.ACKNOWLEDGE)


def test_start_of_mission_in_level_1_by_clicks_alone(user):
    user.open("heath")
    give_driver_id_and_level(user, "Level 1")
    give_train_data_and_start(user)
    assert (user.display.level, user.display.mode) == (Level.L1, Mode.SR)
    assert has_symbol(user.sees(), "MO09", "B7")
    assert has_symbol(user.sees(), "LE03", "C8")


def test_start_of_mission_in_level_2_by_clicks_alone_and_away_into_full_supervision(user):
    user.open("ridge")
    give_driver_id_and_level(user, "Level 2")
    user.wait_until(lambda: window_id(user) is WindowId.RBC_CONTACT)
    user.touch(Button.USE_SHORT_NUMBER)
    give_train_data_and_start(user)
    assert has_symbol(user.sees(), "ST03", "E1")

    user.control("Forward")
    user.move_lever(6)
    user.skip_until(lambda: user.display.mode is Mode.FS or user.display.track_ahead_free)
    if user.display.track_ahead_free:
        user.touch(Button.TRACK_AHEAD_FREE)
    user.wait_until(lambda: user.display.mode is Mode.FS)
    assert has_symbol(user.sees(), "MO11", "B7")


def test_touching_the_lever_takes_over_from_the_automatic_driver(user):
    user.cruise("heath")
    panel = user.desk.controls
    assert panel.buttons["Automatic driver"].isChecked()
    user.move_lever(panel.lever.minimum())
    assert not panel.buttons["Automatic driver"].isChecked()
    user.skip_until(lambda: user.display.speed_kmh == 0, simulated_s=40)


def test_keys_work_the_desk(user):
    user.open("heath")
    for key in "fxww":
        QTest.keyClick(user.cab, key)
    QTest.keyClick(user.cab, Qt.Key.Key_Down)
    train = user.controller.simulation.train
    assert (train.signals.direction, train.lever) == (Direction.FORWARD, 0.2)


def test_letters_go_to_the_driver_id_while_its_window_is_open(user):
    user.open("heath")
    QTest.keyClick(user.cab, "d")
    user.wait_until(lambda: window_id(user) is WindowId.DRIVER_ID)
    QTest.keyClicks(user.cab, "fw")
    assert user.controller.simulation.train.signals.direction is Direction.NEUTRAL


def test_switches_reach_the_on_board_also_while_paused(user):
    user.open("heath")
    user.tool("Play")
    user.control("Sleeping")
    assert user.display.mode is Mode.SL
    user.control("Isolation")
    assert user.display.mode is Mode.IS


def test_another_train_brings_its_own_dial(user):
    user.open("heath")
    user.choose(user.panel("scenario").line_page.choices.train, "High-speed")
    user.control("Desk A")
    user.wait(0.5)
    assert user.cab.display.dial_kmh == 400


def test_a_signal_set_to_stop_holds_the_train(user):
    user.open("heath")
    signals = user.panel("scenario").line_page.signals
    user.click_item(signals, signals.topLevelItem(1))
    signal = user.controller.simulation.track.signals[1]
    user.control("Automatic driver")
    user.skip_until(lambda: user.display.mode is Mode.FS and user.display.speed_kmh == 0)
    assert signal.at_stop
    assert 0 < signal.location_m - user.controller.simulation.train.front_m < 300


def test_a_line_in_the_form_of_amsterdam_utrecht_can_be_driven(user, shared):
    user.cruise(shared / "samples" / "amsterdam-utrecht.json")
    assert has_symbol(user.sees(), "MO11", "B7")
