"""What all sub-level windows share, and the menus (DMI 10.2, 11.2)."""

from dmi_app.cab.painting.areas import Area
from dmi_app.cab.painting.canvas import Align, Canvas
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.labels import BUTTONS, SHORT_TRAIN_RUNNING_NUMBER, TITLES, translate_value
from dmi_app.cab.painting.picture import Scene
from dmi_app.cab.painting.touch_targets import Control, Kind, Local
from dmi_app.cab.painting.typography import NORMAL, SMALL, grouped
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
# 11.2.1.5, 11.2.3.5, 11.2.5.5
_DELAY_BUTTONS = (
    Button.SHUNTING,
    Button.EXIT_SHUNTING,
    Button.NON_LEADING,
    Button.MAINTAIN_SHUNTING,
    Button.TRAIN_INTEGRITY,
    Button.RADIO_NETWORK,
)
_BUTTON_SYMBOLS = {
    Button.CLOSE: ("NA11", "NA12"),
    Button.LANGUAGE: ("SE03", None),
    Button.VOLUME: ("SE02", None),
    Button.BRIGHTNESS: ("SE01", None),
    Button.SETTINGS: ("SE04", None),
}
# Tables 20 and 22, 11.3.3, 11.3.9.7
_BOTTOM_ROW = {
    Button.CLOSE: Area(334, 415, 82, 50),
    Button.TRAIN_RUNNING_NUMBER: Area(476, 415, 82, 50),
    Button.SETTINGS: Area(558, 415, 82, 50),
    Button.SELECT_TYPE: Area(580, 415, 60, 50),
    Button.ENTER_DATA: Area(580, 415, 60, 50),
}
_HALF_TITLE, _FULL_TITLE = Area(334, 15, 306, 24), Area(0, 15, 334, 24)
_HOUR_GLASS_XS = range(42, 306 - 20, 26)  # 11.2.1.6

# 5.1.5 groups what was typed, not what was chosen.
_TYPED = (Field.DRIVER_ID, Field.TRAIN_RUNNING_NUMBER, Field.RBC_ID, Field.RBC_PHONE, Field.VBC_CODE)
ROW_PITCH = 24


def shown_value(field: Field, value: str, language: str) -> str:
    if field is Field.SR_DISTANCE and len(value) > 5:  # "1000 00" would read as a thousand metres
        return f"{value[:-3]} {value[-3:]}"
    return grouped(value) if field in _TYPED else translate_value(field, value, language)


def add_frame(scene: Scene, window: Window, page: int, pages: int) -> None:
    """The title, and the buttons that the on-board offers."""
    title = scene.translate(TITLES[window.id]) + (f" ({page + 1}/{pages})" if pages > 1 else "")
    area, align = (_FULL_TITLE, Align.RIGHT) if window.id in FULL_WINDOWS else (_HALF_TITLE, Align.LEFT)
    scene.box(area, Canvas.fill, Colour.BLACK)
    scene.label(area, title, Colour.GREY, NORMAL, align, 3)
    menu = MENUS.get(window.id, {})
    for button, enabled in window.buttons:
        if button in menu:
            row, column = divmod(menu[button] - 1, 2)
            place = Area(334 + 153 * column, 65 + 50 * row, 153, 50)
        else:
            place = _BOTTOM_ROW[button]
        control = Control(button, place, Kind.DELAY if button in _DELAY_BUTTONS else Kind.UP, enabled)
        if button in _BUTTON_SYMBOLS:
            scene.symbol_button(control, *_BUTTON_SYMBOLS[button])
        elif button is Button.TRAIN_RUNNING_NUMBER and not menu:
            scene.text_button(control, scene.translate(SHORT_TRAIN_RUNNING_NUMBER), SMALL)
        else:
            scene.text_button(control, scene.translate(BUTTONS[button]))


def add_hour_glass(scene: Scene, since_s: float) -> None:
    x = _HOUR_GLASS_XS[scene.periods_since(since_s, 1.0) % len(_HOUR_GLASS_XS)]
    place = Area(_HALF_TITLE.x + x, _HALF_TITLE.y + 2, 20, 20)
    scene.box(place, Canvas.fill, Colour.BLACK)  # it passes over a long title
    scene.symbol(place, "ST05")


def add_paging(scene: Scene, reachable: range, page: int) -> None:
    """Paging does not wrap round (5.3.1.1.9)."""
    previous = Control(Local.PREVIOUS, Area(416, 415, 82, 50), enabled=page - 1 in reachable)
    following = Control(Local.NEXT, Area(498, 415, 82, 50), enabled=page + 1 in reachable)
    scene.symbol_button(previous, "NA18", "NA19")
    scene.symbol_button(following, "NA17", "NA18.2")


def add_row(
    scene: Scene, line: Area, label: str, value: str, label_colour: Colour, value_colour: Colour
) -> None:
    """A label and its value, either side of 204 cells into the line (10.3.3.7, 10.5.1.7)."""
    scene.label(line._replace(width=204), label, label_colour, NORMAL, Align.RIGHT, 5)
    data = Area(line.x + 204, line.y, line.width - 204, line.height)
    scene.label(data, value, value_colour, NORMAL, Align.LEFT, 5)
