"""The devices that are plugged in, as SDL reads them."""

import warnings
from typing import Any, NamedTuple

from dmi_app.errors import InputError

_FULL_SCALE = 32768
_HAT_WAYS = {1: "up", 2: "right", 4: "down", 8: "left"}


class Reading(NamedTuple):
    name: str
    axes: tuple[float, ...]  # from -1 to +1
    pressed: frozenset[str]  # such as "Button 3" and "Hat 1 up"


def load_sdl() -> Any:
    try:
        with warnings.catch_warnings(action="ignore"):  # it warns that it has found its binaries
            import sdl2
    except (ImportError, ValueError) as error:
        raise InputError(f"Levers and game pads need the packages PySDL2 and pysdl2-dll: {error}") from None
    return sdl2


class Joysticks:
    def __init__(self) -> None:
        sdl = self._sdl = load_sdl()
        sdl.SDL_SetHint(sdl.SDL_HINT_NO_SIGNAL_HANDLERS, b"1")
        sdl.SDL_SetHint(sdl.SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, b"1")  # no window is SDL's
        if sdl.SDL_InitSubSystem(sdl.SDL_INIT_JOYSTICK):
            raise InputError(f"Levers and game pads cannot be read: {_text(sdl.SDL_GetError())}")
        sdl.SDL_JoystickEventState(sdl.SDL_IGNORE)
        self._open: dict[int, tuple[str, Any]] = {}  # by SDL's number for this plugging-in

    def read(self) -> dict[str, Reading]:
        """By a key that is the same whenever that model is plugged in."""
        sdl = self._sdl
        sdl.SDL_JoystickUpdate()
        present = [sdl.SDL_JoystickGetDeviceInstanceID(index) for index in range(sdl.SDL_NumJoysticks())]
        for number in self._open.keys() - present:
            sdl.SDL_JoystickClose(self._open.pop(number)[1])
        readings = {key: self._reading(joystick) for key, joystick in self._open.values()}
        for index, number in enumerate(present):  # a new one has values only after the next update
            if number not in self._open and (joystick := sdl.SDL_JoystickOpen(index)):
                self._open[number] = self._free_key(joystick), joystick
        return readings

    def close(self) -> None:
        while self._open:
            self._sdl.SDL_JoystickClose(self._open.popitem()[1][1])
        self._sdl.SDL_QuitSubSystem(self._sdl.SDL_INIT_JOYSTICK)

    def _free_key(self, joystick: Any) -> str:
        """Twins are told apart by the order in which they came."""
        key = bytes(self._sdl.SDL_JoystickGetGUID(joystick).data).hex()
        while any(key == taken for taken, _ in self._open.values()):
            key += "+"
        return key

    def _reading(self, joystick: Any) -> Reading:
        sdl = self._sdl
        axes = range(sdl.SDL_JoystickNumAxes(joystick))
        buttons = range(sdl.SDL_JoystickNumButtons(joystick))
        pressed = [f"Button {it + 1}" for it in buttons if sdl.SDL_JoystickGetButton(joystick, it)]
        for hat in range(sdl.SDL_JoystickNumHats(joystick)):
            ways = sdl.SDL_JoystickGetHat(joystick, hat)
            pressed += [f"Hat {hat + 1} {way}" for bit, way in _HAT_WAYS.items() if ways & bit]
        return Reading(
            _text(sdl.SDL_JoystickName(joystick)) or "Unnamed device",
            tuple(sdl.SDL_JoystickGetAxis(joystick, axis) / _FULL_SCALE for axis in axes),
            frozenset(pressed),
        )


def _text(raw: bytes | None) -> str:
    return (raw or b"").decode(errors="replace")
