"""Draws the states of the standard's figures beside the figures themselves.

python tools/compare_figures.py FOLDER_OF_FIGURE_SHEETS OUTPUT_FOLDER
"""

import math
import os
import sys
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import Any

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QGuiApplication, QImage, QPainter

from dmi_app.cab.render import render_image
from dmi_app.cab.windows.frame_and_menus import MENUS
from obu_core import screen as shown
from obu_core.controls import (
    Button,
    ButtonState,
    Choice,
    EntryField,
    Field,
    Item,
    Keyboard,
    Window,
    WindowId,
)
from obu_core.screen import Display, Limits, Order, Planning, Shown, Slope, SpeedChange, Symbols, Text
from obu_core.terms import Mode, Monitoring, Status

STANDING = Display(
    lit=True,
    mode=Mode.SB,
    dial_kmh=400,
    speed_kmh=0,
    symbols=Symbols(mode="MO13", level="LE03"),
    geographical_position_m=43_093,
    clock_s=17 * 3600 + 33 * 60 + 25,
)
SLOPES = (Slope(0, 240, 5), Slope(240, 1030, -22), Slope(1030, 9000, -1))
TRAIN = {
    Field.TRAIN_CATEGORY: "PASS 1",
    Field.LENGTH: "200",
    Field.BRAKE_PERCENTAGE: "135",
    Field.MAX_SPEED: "160",
    Field.AXLE_LOAD: "A",
    Field.AIRTIGHT: "No",
    Field.LOADING_GAUGE: "Out of GC",
}
CHOICES = {
    Field.TRAIN_CATEGORY: "PASS 1,PASS 2,PASS 3,FP 2,FP 3,FP 4,FG 2,FG 3,FG 4",
    Field.AXLE_LOAD: "A,B1,B2,C2,C3,C4,D2,D3,D4,D4XL,E4,E5",
    Field.AIRTIGHT: "No,Yes",
    Field.LOADING_GAUGE: "G1,GA,GB,GC,Out of GC",
    Field.LEVEL: "Level 1,Level 2,Level 3,Level 0,NTC A,NTC B,NTC C,NTC D,NTC E,NTC F",
    Field.ADHESION: "Non slippery rail,Slippery rail",
    Field.TRAIN_TYPE: "type 1,type 2,type 3",
}
KEYBOARDS = {Field.DRIVER_ID: Keyboard.ALPHANUMERIC, Field.CONFIRM: Keyboard.NO_YES}
RBC = {Field.RBC_ID: "12345678", Field.RBC_PHONE: "1234567890123456"}


def running(
    state: str,
    speed: int,
    permitted: int,
    target: int | None = None,
    distance: int | None = None,
    release: int | None = None,
    sbi: int = 0,
    **changes: Any,
) -> Display:
    monitoring, status = state.split()
    objects = Shown(True, False, False, *[monitoring != "CSM"] * 3)
    limits = Limits(
        Monitoring(monitoring), Status(status), objects, permitted, sbi, target, distance, release
    )
    symbols = Symbols(mode="MO11", level="LE03", brake="ST01" if status == "IntS" else None)
    return STANDING._replace(mode=Mode.FS, speed_kmh=speed, limits=limits, symbols=symbols)._replace(
        **changes
    )


def ahead(
    *changes: tuple[int, int], indication: int | None = None, orders: tuple[Order, ...] = ()
) -> Planning:
    speeds = (SpeedChange(-math.inf, 140), *(SpeedChange(*change) for change in changes))
    return Planning(orders, SLOPES, speeds, indication)


def window(
    name: WindowId,
    values: Mapping[Field, str] | None = None,
    items: Sequence[tuple[Field, str]] = (),
    buttons: Sequence[Button] = (),
    disabled: Collection[Button] = (),
    behind: Display = STANDING,
) -> Display:
    fields = tuple(
        EntryField(
            field,
            Keyboard.DEDICATED if field in CHOICES else KEYBOARDS.get(field, Keyboard.NUMERIC),
            value,
            tuple(map(Choice, CHOICES[field].split(","))) if field in CHOICES else (),
        )
        for field, value in (values or {}).items()
    )
    usual = (each for each in MENUS.get(name, ()) if each not in (Button.EXIT_SHUNTING, Button.RADIO_DATA))
    offered = (*usual, *buttons, Button.CLOSE)
    states = tuple(ButtonState(button, button not in disabled) for button in offered)
    return behind._replace(window=Window(name, 0, states, fields, tuple(Item(*item) for item in items)))


def default_window_sheets() -> dict[str, list[Display]]:
    cruising = running("CSM NoS", 133, 140, planning=ahead())
    on_sight = running("PIM NoS", 36, 40, 0, 160, 20, mode=Mode.OS, symbols=Symbols("MO07", "LE03"))
    assert on_sight.limits
    hooks = on_sight.limits._replace(shown=Shown(False, True, True, True, False, True))
    slow = STANDING._replace(speed_kmh=36)
    messages = {"Entering FS": 33, "Train data changed": 28, "No MA received at level transition": 22}
    texts = tuple(Text(shown.TextKind.STATUS, text, True, 61_200 + 60 * at) for text, at in messages.items())
    orders = (Order(140, "PL09"), Order(560, "PL01"), Order(720, "PL03"))
    dial = cruising._replace(planning=ahead((2550, 80), indication=1400))
    return {
        "02": [running("PIM NoS", 133, 140, 80, 1340, planning=ahead((760, 80), indication=30))],
        "03": [
            running("CSM NoS", 138, 160),
            running("PIM NoS", 67, 100, 0, 934, 30),
            running("TSM NoS", 138, 160, 100, 1134),
            running("TSM IndS", 138, 149, 100, 941),
            running("TSM WaS", 67, 51, 0, 271, 30, sbi=71),
            running("TSM IntS", 61, 39, 0, 162, 30, sbi=58),
            running("TSM IndS", 67, 78, 0, 491, 30),
            running("RSM IndS", 25, 13, 0, 39, 30),
        ],
        "04": [running("TSM IndS", 28, 50, 0, 300, 25), running("RSM IndS", 19, 11, 0, 30, 25)],
        "05": [
            *(dial._replace(dial_kmh=kmh) for kmh in (400, 250, 180)),
            running("CSM NoS", 94, 100, dial_kmh=140, planning=dial.planning),
        ],
        "06": [
            running("TSM OvS", 143, 133, 0, 1150, sbi=148, planning=ahead((1150, 0))),
            running("TSM IntS", 88, 72, 0, 440, sbi=87, planning=ahead((440, 0))),
            on_sight._replace(limits=hooks),
            slow._replace(symbols=Symbols("MO09", "LE04", radio="ST03"), track_ahead_free=True),
        ],
        "07": [
            cruising._replace(speed_kmh=36, texts=texts),
            slow._replace(
                symbols=Symbols("MO21", "LE03"),
                texts=(Text(shown.TextKind.FIXED, "Acknowledgement", False, STANDING.clock_s),),
                acknowledgement=shown.AcknowledgementArea.TEXT,
            ),
            cruising._replace(symbols=Symbols("MO11", "LE03", tunnel="TC37"), tunnel_distance_m=2348),
            cruising._replace(geographical_position_on=True),
        ],
        "08": [
            cruising._replace(planning=ahead((280, 80), (1040, 0), indication=130, orders=orders)),
            cruising._replace(planning=ahead((200, 52), (400, 35), (1000, 70), (2000, 105), indication=80)),
            cruising._replace(planning=ahead((100, 105), (200, 87), (400, 52), (700, 35), (2000, 122))),
        ],
    }


def sub_window_sheets() -> dict[str, list[Display]]:
    stopped = running("RSM IndS", 0, 7, 0, 60)
    train = list(TRAIN.items())
    start_up = (Button.TRAIN_RUNNING_NUMBER, Button.SETTINGS)
    radio = [
        (Field.RADIO_NETWORK, "GSMR-A"),
        *RBC.items(),
        (Field.VBC_CODE, "71951"),
        (Field.VBC_CODE, "321456"),
    ]
    identity = [(Field.DRIVER_ID, "1234"), (Field.TRAIN_RUNNING_NUMBER, "5678")]
    return {
        "09": [
            window(WindowId.MAIN, disabled=[Button.MAINTAIN_SHUNTING]),
            window(WindowId.SPECIAL, disabled=[Button.SR_DATA]),
            window(WindowId.SETTINGS),
            window(WindowId.RBC_CONTACT, disabled=[Button.CLOSE])._replace(symbols=Symbols("MO13", "LE04")),
        ],
        "10": [
            window(
                WindowId.DRIVER_ID, {Field.DRIVER_ID: "1234567"}, buttons=start_up, disabled=[Button.CLOSE]
            ),
            window(WindowId.LEVEL, {Field.LEVEL: "Level 1"}, disabled=[Button.CLOSE]),
            window(WindowId.TRAIN_RUNNING_NUMBER, {Field.TRAIN_RUNNING_NUMBER: "45678"}),
            window(WindowId.ADHESION, {Field.ADHESION: "Non slippery rail"}),
        ],
        "11": [
            window(WindowId.TRAIN_DATA, TRAIN),
            window(WindowId.TRAIN_DATA, dict(train[4:])),  # the fields of the second page
            window(WindowId.TRAIN_DATA, {Field.TRAIN_TYPE: "type 1"}, buttons=[Button.ENTER_DATA]),
            window(WindowId.VALIDATE_TRAIN_DATA, {Field.CONFIRM: "Yes"}, train),
        ],
        "12": [
            window(WindowId.RBC_DATA, RBC),
            window(WindowId.SR_DATA, {Field.SR_SPEED: "40", Field.SR_DISTANCE: "450"}),
            window(WindowId.DATA_VIEW, items=identity + train + radio, behind=stopped),
            window(WindowId.DATA_VIEW, items=radio, behind=stopped),  # the items of the second page
        ],
    }


# Pixels to a cell, and the cells that a sheet's figures show, where that is not the whole screen.
DETAILS = {
    "02": (2, QRect(0, 0, 640, 480)),
    "03": (1, QRect(0, 15, 334, 350)),
    "04": (2.5, QRect(47, 130, 208, 182)),
    "08": (1.6, QRect(334, 15, 246, 300)),
}


def beside(sheet: QImage, displays: Sequence[Display], scale: float, cells: QRect) -> QImage:
    """The sheet, with our pictures on its right in rows of the same width."""
    part = QRect(cells.topLeft() * scale, cells.size() * scale)
    step = part.size() + QSize(7, 27)
    columns = max(1, (sheet.width() + 7) // step.width())
    height = max(sheet.height(), math.ceil(len(displays) / columns) * step.height())
    result = QImage(2 * sheet.width(), height, QImage.Format.Format_RGB32)
    result.fill(Qt.GlobalColor.white)
    with QPainter(result) as painter:
        painter.drawImage(0, 0, sheet)
        for index, display in enumerate(displays):
            row, column = divmod(index, columns)
            ours = render_image(display, QSize(640, 480) * scale).copy(part)
            painter.drawImage(sheet.width() + column * step.width(), 24 + row * step.height(), ours)
    return result


def main(figures: Path, output: Path) -> None:
    output.mkdir(parents=True, exist_ok=True)
    for number, displays in (default_window_sheets() | sub_window_sheets()).items():
        path = next(figures.glob(f"{number}_*.png"), None)
        if path is None:
            sys.exit(f"{figures} has no sheet {number}_*.png")
        detail = DETAILS.get(number, (1, QRect(0, 0, 640, 480)))
        beside(QImage(str(path)), displays, *detail).save(str(output / path.name))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QGuiApplication([])
    main(Path(sys.argv[1]), Path(sys.argv[2]))
