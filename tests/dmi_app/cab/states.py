"""Display values to show on the cab."""

import math

from dmi_app.cab.windows.frame_and_menus import MENUS
from obu_core.controls import (
    Button,
    ButtonState,
    Choice,
    EntryField,
    Field,
    Keyboard,
    Window,
    WindowId,
)
from obu_core.screen import Display, Limits, Planning, Shown, SpeedChange, Symbols, Text, TextKind
from obu_core.terms import Mode, Monitoring, Status

STANDING = Display(lit=True, mode=Mode.SB, speed_kmh=0, symbols=Symbols("MO13", "LE03"), clock_s=63_205)
FULL = Shown(gauge=True, release_number=True, distance_bar=True, distance_number=True)


def running(state, speed, permitted=100, *, mode=Mode.FS, shown=FULL, **limits):
    monitoring, status = state.split()
    supervised = Limits(Monitoring(monitoring), Status(status), shown, permitted, permitted + 10, **limits)
    return STANDING._replace(mode=mode, speed_kmh=speed, limits=supervised)


def planned(*changes, **more):
    speeds = (SpeedChange(-math.inf, 160), *(SpeedChange(*change) for change in changes))
    return running("CSM NoS", 80)._replace(planning=Planning(speeds=speeds, **more))


def with_texts(*texts, kind=TextKind.PLAIN, important=False):
    return STANDING._replace(texts=tuple(Text(kind, text, important, 3600) for text in texts))


def window(name, *fields, items=(), more=(), disabled=(), **changes):
    buttons = [button for button in MENUS.get(name, ()) if button is not Button.EXIT_SHUNTING]
    states = tuple(ButtonState(button, button not in disabled) for button in (*buttons, *more, Button.CLOSE))
    return STANDING._replace(window=Window(name, 1, states, fields, items)._replace(**changes))


def dedicated(field, *values):
    return EntryField(field, Keyboard.DEDICATED, values[0], tuple(map(Choice, values)))


MAIN = window(WindowId.MAIN, disabled=[Button.START])
DRIVER_ID = window(
    WindowId.DRIVER_ID, EntryField(Field.DRIVER_ID, Keyboard.ALPHANUMERIC, "77", max_length=16)
)
LEVEL = window(WindowId.LEVEL, dedicated(Field.LEVEL, "Level 1", "Level 2", "Level 3", "Level 0", "PZB"))
AXLE_LOADS = ("A", "HS17", "B1", "B2", "C2", "C3", "C4", "D2", "D3", "D4", "D4XL", "E4", "E5")
TRAIN_DATA = window(
    WindowId.TRAIN_DATA,
    dedicated(Field.TRAIN_CATEGORY, "PASS 1", "FP 2"),
    EntryField(Field.LENGTH, Keyboard.NUMERIC, "200", (), 4, range(4096), range(10, 1001)),
    EntryField(Field.BRAKE_PERCENTAGE, Keyboard.NUMERIC, "135", (), 3, range(10, 251)),
    EntryField(Field.MAX_SPEED, Keyboard.NUMERIC, "160", (), 3, range(0, 601, 5)),
    dedicated(Field.AXLE_LOAD, *AXLE_LOADS),
    dedicated(Field.AIRTIGHT, "No", "Yes")._replace(keyboard=Keyboard.NO_YES),
    dedicated(Field.LOADING_GAUGE, "Out of GC", "G1"),
)
CONFIRM = dedicated(Field.CONFIRM, "Yes", "No")._replace(keyboard=Keyboard.NO_YES)
