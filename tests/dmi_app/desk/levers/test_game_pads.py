"""With SDL's virtual joysticks, which go through the same calls as real ones."""

import json
import random
import subprocess
import sys

import pytest

from dmi_app.desk.levers.dialog import GamePadDialog
from dmi_app.desk.levers.joysticks import load_sdl
from dmi_app.desk.levers.setup import Setup, Travel, setups_from
from dmi_app.desk.shell.main_window import DEFAULT_SETTINGS
from dmi_app.world.actions import SetLever
from obu_core.terms import Mode

sdl = load_sdl()


class Pad:
    def __init__(self, user):
        self.user, self.noise, self._chance = user, 0.0, random.Random(1)
        self.axes = [0.0, 0.0, -1.0, -1.0]  # a stick and two triggers
        self._joystick = None

    def plug_in(self):
        index = sdl.SDL_JoystickAttachVirtual(sdl.SDL_JOYSTICK_TYPE_UNKNOWN, len(self.axes), 4, 1)
        self._joystick = sdl.SDL_JoystickOpen(index)
        self.wait(8)

    def unplug(self):
        if self._joystick:
            number = sdl.SDL_JoystickInstanceID(self._joystick)
            numbers = [sdl.SDL_JoystickGetDeviceInstanceID(it) for it in range(sdl.SDL_NumJoysticks())]
            sdl.SDL_JoystickDetachVirtual(numbers.index(number))
            sdl.SDL_JoystickClose(self._joystick)
            self._joystick = None

    def wait(self, readings=1):
        for _ in range(readings):
            for axis, value in enumerate(self.axes if self._joystick else ()):
                noisy = max(-1, min(1, value + self._chance.uniform(-self.noise, self.noise)))
                sdl.SDL_JoystickSetVirtualAxis(self._joystick, axis, round(noisy * 32767))
            self.user.desk.drive_menu.pads.poll()

    def move(self, axis, value):
        start = self.axes[axis]
        for step in range(1, 21):
            self.axes[axis] = start + (value - start) * step / 20
            self.wait()

    def button(self, number, is_down):
        sdl.SDL_JoystickSetVirtualButton(self._joystick, number, is_down)
        self.wait()

    def hat(self, way):
        for value in (way, sdl.SDL_HAT_CENTERED):
            sdl.SDL_JoystickSetVirtualHat(self._joystick, 0, value)
            self.wait()


@pytest.fixture
def pad(user):
    sdl.SDL_InitSubSystem(sdl.SDL_INIT_JOYSTICK)
    pad = Pad(user)
    yield pad
    pad.unplug()
    pad.user.desk.drive_menu.pads.stop()
    sdl.SDL_QuitSubSystem(sdl.SDL_INIT_JOYSTICK)


def opened(user):
    user.menu("Drive", "Lever or game pad")
    return next(it for it in user.window.findChildren(GamePadDialog) if it.isVisible())


def calibrated(pad, power=(1, -1), brake=(1, 1)):
    """Each is an axis and its end. The dialog stays open, and the lever is back at coasting."""
    dialog = opened(pad.user)
    pad.plug_in()
    rest = list(pad.axes)
    pad.user.click(dialog.lever.go_on)
    pad.wait(15)
    for movement in (power, brake):
        pad.user.click(dialog.lever.go_on)
        if movement:
            pad.move(*movement)
            assert f"axis {movement[0] + 1}" in dialog.lever.prompt.text()
    pad.user.click(dialog.lever.go_on)
    pad.axes = rest
    pad.wait()
    return dialog


def closed(dialog, pad):
    dialog.close()
    pad.wait(6)


def lever(user):
    return user.controller.simulation.train.lever


def test_a_lever_is_assigned_drives_a_train_is_unplugged_and_outlasts_a_restart(user, pad, new_user):
    user.open("heath")
    user.menu("Drive", "Automatic driver")
    user.skip_until(lambda: user.display.speed_kmh)
    dialog = calibrated(pad)
    assert dialog.devices.currentText() == "Virtual Joystick"
    pad.move(1, 0.54)
    assert (dialog.lever.position.text(), dialog.lever.brake.value()) == ("Brake 50 %", 50)
    closed(dialog, pad)
    assert user.controller.simulation.governor
    user.controller.play()
    pad.move(1, -1)
    user.wait(6)
    assert (lever(user), user.controller.simulation.governor) == (1, None)
    assert user.display.speed_kmh > 15
    pad.move(1, 1)
    user.wait_until(lambda: not user.display.speed_kmh, 15)
    pad.move(1, -1)
    pad.unplug()
    pad.wait()
    assert lever(user) == 0
    assert "unplugged. The power is off" in user.notice.label.text()

    stored = json.loads(json.dumps(user.desk.remembered()))["game_pads"]
    user.window.close()
    later = pad.user = new_user({**DEFAULT_SETTINGS, "game_pads": stored})
    later.desk.drive_menu.pads.start()
    pad.plug_in()
    assert lever(later) == -1  # although the device is at full power
    pad.move(1, 0)
    assert lever(later) == 0


def test_a_remembered_device_is_found_without_the_dialog(user, pad, new_user, qtbot):
    closed(calibrated(pad), pad)
    later = new_user({**DEFAULT_SETTINGS, "game_pads": user.desk.remembered()["game_pads"]})
    qtbot.waitUntil(lambda: bool(later.desk.drive_menu.pads.readings))


def test_a_noisy_off_centre_lever_takes_over_only_when_moved_and_sends_little(user, pad, monkeypatch):
    pad.axes[0], pad.noise = 0.3, 0.03
    closed(calibrated(pad, power=(0, 0.9), brake=(0, -0.5)), pad)
    sent, apply = [], user.controller.apply
    monkeypatch.setattr(user.controller, "apply", lambda action: sent.append(action) or apply(action))
    pad.wait(200)
    assert sent == []
    for place, position in ((0.9, 1), (0.3, 0), (-0.5, -1)):
        pad.move(0, place)
        pad.wait(100)
        assert sent[-1] == SetLever(position)
    assert len(sent) <= 30
    pad.move(0, 0.62)
    pad.wait(50)
    user.menu("Drive", "Full brake")
    pad.wait(200)
    assert lever(user) == -1


def test_two_triggers_of_which_the_brake_wins(user, pad):
    closed(calibrated(pad, power=(2, 1), brake=(3, 1)), pad)
    for axis, value, position in ((2, 1, 1), (3, 0.08, -0.5), (3, -1, 1), (2, -1, 0)):
        pad.move(axis, value)
        assert lever(user) == position


def test_a_lever_for_the_brake_alone_and_a_wider_dead_zone(user, pad):
    dialog = calibrated(pad, power=None, brake=(0, 1))
    dialog.lever.dead_zone.setValue(30)
    closed(dialog, pad)
    for value, position in ((0.65, -0.5), (0.28, 0), (-1, 0)):
        pad.move(0, value)
        assert lever(user) == position


def test_a_calibration_in_which_nothing_moves_is_not_kept(user, pad):
    dialog = calibrated(pad, power=None, brake=None)
    assert "Nothing moved" in dialog.lever.prompt.text()
    user.click(dialog.lever.go_on)
    pad.unplug()
    pad.wait()
    assert (dialog.devices.count(), dialog.lever.go_on.isEnabled()) == (0, False)
    dialog.close()
    assert user.desk.remembered()["game_pads"] == {}


def test_buttons_and_hats_work_the_controls_the_horn_and_the_cab(user, pad):
    user.open("heath")
    user.menu("Drive", "Automatic driver")
    user.skip_until(lambda: user.display.acknowledgement)
    user.menu("Drive", "Full brake")
    dialog = opened(user)
    pad.plug_in()
    for label, press in (
        ("Acknowledge", lambda: (pad.button(0, True), pad.button(0, False))),
        ("Pantograph", lambda: pad.hat(sdl.SDL_HAT_UP)),
        ("Horn", lambda: (pad.button(2, True), pad.button(2, False))),
    ):
        user.click_item(dialog.buttons.table, dialog.buttons.rows[label])
        user.click(dialog.buttons.assign)
        press()
    assert dialog.buttons.rows["Pantograph"].text(1) == "Hat 1 up"
    closed(dialog, pad)
    train = user.controller.simulation.train
    assert train.equipment.pantograph
    user.controller.play()
    pad.hat(sdl.SDL_HAT_UP)
    pad.button(0, True)
    pad.button(2, True)
    user.wait(2.5)
    pad.button(0, False)
    user.wait(0.5)
    assert (user.display.mode, train.equipment.pantograph, train.equipment.horn) == (Mode.UN, False, True)
    pad.unplug()
    pad.wait()
    assert not train.equipment.horn
    dialog = opened(user)
    assert dialog.devices.currentText() == "Virtual Joystick (not plugged in)"
    user.click(dialog.forget)
    assert user.desk.remembered()["game_pads"] == {}


def test_damaged_settings_are_left_out_and_the_rest_is_kept():
    brake = {"axis": 1, "rest": 0, "full": 1, "noise": None}
    for power in (
        3,
        {},
        brake | {"full": 0},
        brake | {"axis": -1},
        brake | {"axis": 0.5},
        brake | {"rest": 9e99},
    ):
        pad = {"name": 5, "power": power, "brake": brake, "dead_zone": 1, "buttons": {"a": [], "b": "Horn"}}
        stored = {"good": pad, "list": [], "empty": {"buttons": 3}}
        kept = Setup("Unnamed device", None, Travel(1, 0, 1), buttons={"b": "Horn"})
        assert setups_from(stored) == {"good": kept}
    assert kept.position(axes=(1.0,)) == 0  # the device has fewer axes than it had


def test_without_the_library_the_dialog_says_what_is_missing(user, monkeypatch):
    monkeypatch.setitem(sys.modules, "sdl2", None)
    assert "PySDL2" in opened(user).note.text()


def test_sdl_is_not_imported_unasked(new_user, monkeypatch):
    monkeypatch.delitem(sys.modules, "sdl2")
    new_user({**DEFAULT_SETTINGS, "game_pads": {"damaged": 1}}).desk.drive_menu.pads.start()
    assert "sdl2" not in sys.modules
    code = "import sys, dmi_app.desk.assembly, dmi_app.desk.levers.game_pads; sys.exit('sdl2' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
