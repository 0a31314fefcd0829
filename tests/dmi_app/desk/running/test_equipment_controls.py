import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

H = Qt.Key.Key_H


@pytest.fixture
def playing(user):
    user.controller.play()
    user.cab.setFocus()
    user.wait(1)
    return user


def equipment(user):
    return user.controller.simulation.train.equipment


def test_keys_work_the_equipment(playing):
    for key, name in (("p", "pantograph"), ("m", "main_switch"), ("i", "air_intake")):
        for wanted in (False, True):
            QTest.keyClick(playing.cab, key)
            assert getattr(equipment(playing), name) is wanted


def test_the_horn_sounds_while_its_key_is_held_and_a_tap_gives_a_blast(playing):
    QTest.keyPress(playing.cab, H)
    playing.wait(3)
    QTest.keyClick(playing.cab, "w")
    assert equipment(playing).horn
    QTest.keyRelease(playing.cab, H)
    assert not equipment(playing).horn
    for tap in (lambda: QTest.keyClick(playing.cab, H), lambda: playing.menu("Drive", "Horn")):
        tap()
        playing.wait(0.3)
        assert equipment(playing).horn
        playing.wait(0.5)
        assert not equipment(playing).horn


def test_the_horn_does_not_stick(playing):
    controller = playing.controller
    for interrupt in (playing.cab.clearFocus, controller.pause):
        playing.cab.setFocus()
        QTest.keyPress(playing.cab, H)
        playing.wait(2)
        assert equipment(playing).horn
        interrupt()
        assert not equipment(playing).horn
    end_ms = controller.end_ms
    controller.seek(end_ms - 1000)
    assert equipment(playing).horn
    assert controller.end_ms == end_ms
    controller.play()
    playing.wait(1)
    assert not equipment(playing).horn
    QTest.keyRelease(playing.cab, H)


def test_a_tap_in_a_paused_run_lasts_a_cycle(user):
    seen = []
    user.controller.displayed.connect(lambda *_: seen.append((user.controller.now_ms, equipment(user).horn)))
    user.menu("Drive", "Horn")
    assert len({time_ms for time_ms, horn in seen if horn}) > 1
    assert not equipment(user).horn
