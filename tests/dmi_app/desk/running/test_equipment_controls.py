import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from dmi_app.world.actions import Build, SetDevice
from dmi_app.world.trackside.scenery import Zone, ZoneKind
from dmi_app.world.train.equipment import Device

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


class Ear:
    hears = False

    def play(self, _name):
        self.hears = True

    def stop(self, _name):
        self.hears = False


def test_the_horn_is_heard_unless_the_sound_is_off_or_the_run_rests_or_hurries(playing, qtbot):
    controller, sound = playing.controller, playing.desk.preferences.sound
    ear = playing.desk.drive_menu.horn.speaker = Ear()
    controller.apply(SetDevice(Device.HORN, True))
    assert not ear.hears
    sound.setChecked(True)
    assert ear.hears
    controller.hurry_until(lambda: False)
    assert not ear.hears
    controller.play()
    assert ear.hears
    controller.pause()
    qtbot.waitUntil(lambda: not ear.hears)


def test_a_notice_says_why_the_main_switch_has_opened(user):
    user.open("heath")
    user.menu("Drive", "Automatic driver")
    user.skip_until(lambda: (user.display.speed_kmh or 0) > 20)
    user.menu("Drive", "Coast")
    at_m = user.controller.simulation.train.front_m + 20
    user.controller.apply(Build((Zone(at_m, at_m + 50, ZoneKind.NEUTRAL_SECTION),)))
    user.skip_until(lambda: not equipment(user).main_switch)
    assert "main switch has tripped" in user.notice.label.text()
