"""What all sub-level windows share, and what is in the menus (DMI 10.2, 11.2)."""

from dmi_app.cab.painting.areas import Area
from dmi_app.cab.painting.canvas import Align, Canvas
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.labels import TITLES, translate_value
from dmi_app.cab.painting.picture import Scene
from dmi_app.cab.painting.typography import NORMAL, grouped
from obu_core.controls import Button, Field, Window, WindowId

VALIDATED_BY = {
    WindowId.TRAIN_DATA: WindowId.VALIDATE_TRAIN_DATA,
    WindowId.SET_VBC: WindowId.VALIDATE_SET_VBC,
    WindowId.REMOVE_VBC: WindowId.VALIDATE_REMOVE_VBC,
}
WITH_QUESTION = frozenset({*VALIDATED_BY, WindowId.RBC_DATA, WindowId.SR_DATA})
FULL_WINDOWS = WITH_QUESTION | set(VALIDATED_BY.values())

# Tables 33 to 37: the number of each button in its menu.
MENUS = {
    WindowId.MAIN: {
        Button.START: 1,
        Button.DRIVER_ID: 2,
        Button.TRAIN_DATA: 3,
        Button.LEVEL: 5,
        Button.TRAIN_RUNNING_NUMBER: 6,
        Button.SHUNTING: 7,
        Button.EXIT_SHUNTING: 7,
        Button.NON_LEADING: 8,
        Button.MAINTAIN_SHUNTING: 9,
        Button.RADIO_DATA: 10,
    },
    WindowId.OVERRIDE: {Button.EOA: 1},
    WindowId.SPECIAL: {Button.ADHESION: 1, Button.SR_DATA: 2, Button.TRAIN_INTEGRITY: 3},
    WindowId.SETTINGS: {
        Button.LANGUAGE: 1,
        Button.VOLUME: 2,
        Button.BRIGHTNESS: 3,
        Button.SYSTEM_VERSION: 4,
        Button.SET_VBC: 5,
        Button.REMOVE_VBC: 6,
    },
    WindowId.RBC_CONTACT: {
        Button.CONTACT_LAST_RBC: 1,
        Button.USE_SHORT_NUMBER: 2,
        Button.ENTER_RBC_DATA: 3,
        Button.RADIO_NETWORK: 4,
    },
}
MENUS[WindowId.RADIO_DATA] = MENUS[WindowId.RBC_CONTACT]
SWITCHES = (Button.SELECT_TYPE, Button.ENTER_DATA)  # 11.3.9.7
_FULL_TITLE = Area(0, 15, 334, 24)

# 5.1.5 groups what was typed, not what was chosen.
_TYPED = (Field.DRIVER_ID, Field.TRAIN_RUNNING_NUMBER, Field.RBC_ID, Field.RBC_PHONE, Field.VBC_CODE)
ROW_PITCH = 24


def shown_value(field: Field, value: str, language: str) -> str:
    if field is Field.SR_DISTANCE and len(value) > 5:  # "1000 00" would read as a thousand metres
        return f"{value[:-3]} {value[-3:]}"
    return grouped(value) if field in _TYPED else translate_value(field, value, language)


def _half_title(scene: Scene) -> Area:
    return scene.layout.areas["window"]._replace(height=24)


def add_title(scene: Scene, window: Window, page: int, pages: int) -> None:
    title = scene.translate(TITLES[window.id]) + (f" ({page + 1}/{pages})" if pages > 1 else "")
    area, align = (
        (_FULL_TITLE, Align.RIGHT) if window.id in FULL_WINDOWS else (_half_title(scene), Align.LEFT)
    )
    scene.box(area, Canvas.fill, Colour.BLACK)
    scene.label(area, title, Colour.GREY, NORMAL, align, 3)


def add_hour_glass(scene: Scene, since_s: float) -> None:
    title = _half_title(scene)
    xs = range(42, int(title.width) - 20, 26)  # 11.2.1.6
    place = Area(title.x + xs[scene.periods_since(since_s, 1.0) % len(xs)], title.y + 2, 20, 20)
    scene.box(place, Canvas.fill, Colour.BLACK)  # it passes over a long title
    scene.symbol(place, "ST05")


def add_row(
    scene: Scene, line: Area, joint: int, label: str, value: str, label_colour: Colour, value_colour: Colour
) -> None:
    """A label and its value, either side of `joint` cells into the line (10.3.3.7, 10.5.1.7)."""
    scene.label(line._replace(width=joint), label, label_colour, NORMAL, Align.RIGHT, 5)
    data = Area(line.x + joint, line.y, line.width - joint, line.height)
    scene.label(data, value, value_colour, NORMAL, Align.LEFT, 5)
