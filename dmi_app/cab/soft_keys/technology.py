"""The buttons of the soft key technology (DMI 8, 10.2.2, 10.3.6, 10.4.2, 10.5.2)."""

from dmi_app.cab.painting.areas import Area
from dmi_app.cab.painting.canvas import Align, Canvas
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.labels import BUTTONS, TITLES, translate_value
from dmi_app.cab.painting.picture import Scene
from dmi_app.cab.painting.touch_targets import DESK_ACKNOWLEDGEMENT, Control, Key, Kind, Local, Target
from dmi_app.cab.painting.typography import NORMAL
from dmi_app.cab.soft_keys import casing
from dmi_app.cab.soft_keys.layout import LAYOUT, on_key
from dmi_app.cab.windows.buttons import DIGIT, SYMBOLS, add_button, add_digit_key, enter_button, kind_of
from dmi_app.cab.windows.data_entry import Entry, choices_of
from dmi_app.cab.windows.default_window import add_flashing_frame
from dmi_app.cab.windows.frame_and_menus import MENUS, ROW_PITCH, SWITCHES, WITH_QUESTION
from dmi_app.cab.windows.technology import Technology
from obu_core.controls import Button, Keyboard, Window, WindowId
from obu_core.screen import Display

_DEFAULT_KEYS: dict[Target, str] = {
    Button.MAIN: "F1",
    Button.OVERRIDE: "F2",
    Button.DATA_VIEW: "F3",
    Button.SPECIAL: "F4",
    Button.SETTINGS: "F5",
    Button.TOGGLE_TUNNEL: "F6",
    Button.TOGGLE_LIMITS: "F7",
    Button.TOGGLE_GEOGRAPHICAL_POSITION: "F8",
    Local.SCALE_DOWN: "F9",
    Local.SCALE_UP: "F10",
    Local.HIDE_PLANNING: "H2",
    Local.SHOW_PLANNING: "H2",
    Button.TRACK_AHEAD_FREE: "H3",
    Button.SCROLL_UP: "H5",
    Button.SCROLL_DOWN: "H6",
    Button.ACKNOWLEDGE: "H7",
}
_WINDOW_KEYS = {Button.CLOSE: "H3", Button.TRAIN_RUNNING_NUMBER: "H5", Button.SETTINGS: "H6"}  # 11.3.3
_NO_YES_KEYS = {"No": "F7", "Yes": "F8"}
_OWN_SYMBOLS: dict[Target, tuple[str, str | None]] = {
    Button.TOGGLE_TUNNEL: ("DR05", None),
    Button.TOGGLE_LIMITS: ("DR01", None),
    Button.TOGGLE_GEOGRAPHICAL_POSITION: ("DR03", None),
    Button.ACKNOWLEDGE: ("DR04", None),
    Local.SCALE_UP: ("NA07", "NA09"),
    Local.SCALE_DOWN: ("NA08", "NA10"),
    Local.HIDE_PLANNING: ("NA02", None),
    Local.SHOW_PLANNING: ("NA02", None),
    Local.UP: SYMBOLS[Button.SCROLL_UP],
    Local.DOWN: SYMBOLS[Button.SCROLL_DOWN],
}
_SELECTIONS = BUTTONS | {
    Button.LANGUAGE: TITLES[WindowId.LANGUAGE],
    Button.VOLUME: TITLES[WindowId.VOLUME],
    Button.BRIGHTNESS: TITLES[WindowId.BRIGHTNESS],
}
# The first line of each list (10.2.2.4, 10.3.6.22). At the usual pitch, ten choices would reach into area F.
_MENU_LINE, _CHOICE_LINE = Area(349, 109, 251, ROW_PITCH), Area(349, 226, 251, 20)
_SWITCH = Area(512, 395, 64, 50)  # above F9 (11.3.9.7.5)


class SoftKeys(Technology):
    layout = LAYOUT

    def add_default_buttons(self, scene: Scene, display: Display, request_s: float) -> None:
        """A window takes all the keys, but the acknowledgement is always offered (5.4.1.2)."""
        offers = [it for it in scene.offers if not display.window or it.target is Button.ACKNOWLEDGE]
        scene.reuse(_add_offered, tuple(offers))
        if display.acknowledgement:
            add_flashing_frame(scene, LAYOUT.areas["H7"], request_s)  # 5.4.1.6

    def add_window_buttons(self, scene: Scene, window: Window, page: int, pages: int, can_turn: bool) -> None:
        menu = MENUS.get(window.id, {})
        for button, enabled in window.buttons:
            if number := menu.get(button):
                control = _key(f"F{number}", button, kind_of(button), enabled)
                _add_selection(
                    scene, control, _MENU_LINE, number - 1, number, scene.translate(_SELECTIONS[button])
                )
            elif button is Button.CLOSE and page:  # 5.3.1.1.8
                _add(scene, _key("H3", Local.PREVIOUS, enabled=can_turn))
            elif button not in SWITCHES:
                _add(scene, _key(_WINDOW_KEYS[button], button, enabled=enabled))
        if pages > 1:
            _add(scene, _key("H4", Local.NEXT, enabled=can_turn and page < pages - 1))

    def add_entry_buttons(self, scene: Scene, window: Window, entry: Entry) -> None:
        if not scene.control_of(Button.ACKNOWLEDGE):
            scene.symbol_button(on_key("H7", enter_button(entry, LAYOUT.screen)), "NA20", "NA22")
        if window.id in WITH_QUESTION:
            _add_circle(scene, window, entry)
        if entry.at_yes:
            return
        if choices_of(entry.field):
            _add_choice_keys(scene, entry)
        else:
            for number, digit in enumerate("1234567890", start=1):
                add_digit_key(scene, _key(f"F{number}", Key(digit), Kind.DOWN), digit, entry.field.keyboard)
            _add(scene, _key("H2", Local.DELETE, Kind.REPEAT))

    def towards(self, entry: Entry, index: int | None) -> Target | None:
        count = len(entry.fields)
        if index is None and (entry.at_yes or not entry.offers_yes):
            return None
        here = count if entry.at_yes else entry.selected
        there = count if index is None else index
        if here == there:
            return None
        if count not in (here, there):
            return Local.DOWN if there > here else Local.UP
        is_shorter_down = (there - here) % (count + 1) <= (here - there) % (count + 1)
        return Local.DOWN if is_shorter_down else Local.UP

    def add_casing(self, scene: Scene, pushed: Area | None) -> None:
        scene.reuse(casing.add_casing, pushed)


def _key(name: str, target: Target, kind: Kind = Kind.UP, enabled: bool = True) -> Control:
    return on_key(name, Control(target, LAYOUT.screen, kind, enabled))


def _add(scene: Scene, control: Control) -> None:
    if control.target in _OWN_SYMBOLS:
        scene.symbol_button(control, *_OWN_SYMBOLS[control.target])
    elif control.target in (Button.TRACK_AHEAD_FREE, Local.ENTRY_COMPLETE):
        scene.text_button(control, scene.translate("Yes"))
    else:
        add_button(scene, control)


def _add_offered(scene: Scene, offers: tuple[Control, ...]) -> None:
    for offer in offers:
        control = on_key(_DEFAULT_KEYS[offer.target], offer)
        _add(scene, control)
        if control.target is Button.ACKNOWLEDGE:
            scene.controls.append(control._replace(area=LAYOUT.hard_keys[DESK_ACKNOWLEDGEMENT]))


def _add_selection(
    scene: Scene, control: Control, first_line: Area, row: int, number: int, name: str
) -> None:
    """A line of a list, and the key with its number."""
    line = first_line._replace(y=first_line.y + row * first_line.height)
    colour = Colour.GREY if control.enabled else Colour.DARK_GREY
    scene.label(line, f"{number} - {name}", colour, NORMAL, Align.LEFT, 0)
    scene.text_button(control, str(number), DIGIT)


def _add_circle(scene: Scene, window: Window, entry: Entry) -> None:
    """Up and Down, and the keys that come between the last field and the first (10.3.6.9, 10.3.6.15)."""
    if len(entry.fields) > 1 or entry.offers_yes:
        _add(scene, _key("H5", Local.UP, Kind.REPEAT, entry.failure is None))
        _add(scene, _key("H6", Local.DOWN, Kind.REPEAT, entry.failure is None))
    if entry.at_yes and entry.complete:
        _add(scene, _key("F3", Local.ENTRY_COMPLETE))
    for button, enabled in window.buttons:
        if button in SWITCHES:
            scene.box(_SWITCH, Canvas.field, Colour.MEDIUM_GREY if enabled else Colour.DARK_GREY)
            scene.label(_SWITCH, scene.translate(BUTTONS[button]), Colour.BLACK)
            if entry.at_yes:
                _add(scene, _key("F9", button, enabled=enabled))


def _add_choice_keys(scene: Scene, entry: Entry) -> None:
    for row, (value, enabled) in enumerate(entry.shown_choices):
        name = translate_value(entry.field.field, value, scene.language)
        if entry.field.keyboard is Keyboard.NO_YES:  # 10.3.6.22.1
            scene.text_button(_key(_NO_YES_KEYS[value], Key(value), Kind.DOWN, enabled), name)
        else:
            control = _key(f"F{row + 1}", Key(value), Kind.DOWN, enabled)
            _add_selection(scene, control, _CHOICE_LINE, row, entry.first_shown + row + 1, name)
    if entry.has_more_key:
        _add(scene, _key("F10", Local.MORE))


SOFT_KEYS = SoftKeys()
