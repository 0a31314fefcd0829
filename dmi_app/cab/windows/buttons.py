"""The labels and types of buttons, which both technologies share (DMI 5.3.2)."""

from dmi_app.cab.painting.areas import Area
from dmi_app.cab.painting.canvas import Canvas
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.labels import BUTTONS, DEFAULT_BUTTONS, SHORT_TRAIN_RUNNING_NUMBER
from dmi_app.cab.painting.picture import Scene
from dmi_app.cab.painting.touch_targets import Control, InputField, Kind, Local, Target
from dmi_app.cab.painting.typography import SMALL, Face
from dmi_app.cab.windows.data_entry import LETTERS, Entry, Failure
from obu_core.controls import Button, Keyboard

DIGIT = Face(16)
# Enabled and disabled (5.3.2.7.7). Without the second, the first is dimmed.
SYMBOLS: dict[Target, tuple[str, str | None]] = {
    Button.CLOSE: ("NA11", "NA12"),
    Button.SETTINGS: ("SE04", None),
    Button.SCROLL_UP: ("NA13", "NA15"),
    Button.SCROLL_DOWN: ("NA14", "NA16"),
    Local.PREVIOUS: ("NA18", "NA19"),
    Local.NEXT: ("NA17", "NA18.2"),
    Local.DELETE: ("NA21", None),
    Local.MORE: ("NA23", None),
}
# 11.2.1.5, 11.2.3.5, 11.2.5.5
_DELAY_BUTTONS = (
    Button.SHUNTING,
    Button.EXIT_SHUNTING,
    Button.NON_LEADING,
    Button.MAINTAIN_SHUNTING,
    Button.TRAIN_INTEGRITY,
    Button.RADIO_NETWORK,
)


def kind_of(menu_button: Button) -> Kind:
    return Kind.DELAY if menu_button in _DELAY_BUTTONS else Kind.UP


def enter_button(entry: Entry, area: Area) -> Control:
    """10.3.4.2.4, 10.3.4.5.5"""
    kind = Kind.DELAY if entry.failure is Failure.OPERATIONAL else Kind.UP
    enabled = entry.failure is not Failure.TECHNICAL and not entry.at_yes
    return Control(InputField(entry.field.field), area, kind, enabled)


def add_button(scene: Scene, control: Control) -> None:
    """One outside the list of a menu."""
    target = control.target
    if target in SYMBOLS:
        scene.symbol_button(control, *SYMBOLS[target])
    elif target is Button.TRAIN_RUNNING_NUMBER:
        scene.text_button(control, scene.translate(SHORT_TRAIN_RUNNING_NUMBER), SMALL)
    elif isinstance(target, Button):
        scene.text_button(control, scene.translate(DEFAULT_BUTTONS.get(target) or BUTTONS[target]))


def add_digit_key(scene: Scene, control: Control, digit: str, keyboard: Keyboard) -> None:
    if keyboard is Keyboard.ALPHANUMERIC and digit in LETTERS:
        scene.button(control._replace(kind=Kind.REPEAT))  # holding it runs through its letters
        scene.box(control.face, Canvas.pair, (f"{digit} ", DIGIT), (LETTERS[digit], SMALL), Colour.GREY)
    else:
        scene.text_button(control, digit, DIGIT)
