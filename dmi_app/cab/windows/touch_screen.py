"""The buttons of the touch screen technology (DMI 8, 10.2.1, 10.3.5, 10.5.1)."""

from dmi_app.cab.painting.areas import AREAS, SCREEN, Area, span
from dmi_app.cab.painting.canvas import Canvas
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.labels import BUTTONS, DEFAULT_BUTTONS, translate_value
from dmi_app.cab.painting.layout import Layout
from dmi_app.cab.painting.picture import Scene
from dmi_app.cab.painting.touch_targets import Control, InputField, Key, Kind, Local, Target
from dmi_app.cab.painting.typography import Face
from dmi_app.cab.windows.buttons import add_button, add_digit_key, enter_button, kind_of
from dmi_app.cab.windows.data_entry import Entry, choices_of
from dmi_app.cab.windows.entry_window import data_area, field_area, question_areas
from dmi_app.cab.windows.frame_and_menus import MENUS, WITH_QUESTION
from dmi_app.cab.windows.technology import Technology
from obu_core.controls import Button, Keyboard, Window
from obu_core.screen import Display

# Tables 20 and 22, 11.3.3, 11.3.9.7
_BOTTOM_ROW = {
    Button.CLOSE: Area(334, 415, 82, 50),
    Button.TRAIN_RUNNING_NUMBER: Area(476, 415, 82, 50),
    Button.SETTINGS: Area(558, 415, 82, 50),
    Button.SELECT_TYPE: Area(580, 415, 60, 50),
    Button.ENTER_DATA: Area(580, 415, 60, 50),
}
_PREVIOUS, _NEXT = Area(416, 415, 82, 50), Area(498, 415, 82, 50)
_MENU_SYMBOLS = {Button.LANGUAGE: "SE03", Button.VOLUME: "SE02", Button.BRIGHTNESS: "SE01"}
_DIGIT_KEYS = dict(enumerate("123456789")) | {10: "0"}
_NO_YES_KEYS = {"No": 6, "Yes": 7}


class TouchScreen(Technology):
    layout = Layout(SCREEN, SCREEN, AREAS, {}, track_ahead_free_y=50, view_label_width=204, choice_keys=12)

    def add_default_buttons(self, scene: Scene, display: Display, request_s: float) -> None:
        is_tunnel_off = display.symbols.tunnel == "DR05"
        scene.reuse(_add_offered, tuple(scene.offers), is_tunnel_off, not display.geographical_position_on)

    def add_window_buttons(self, scene: Scene, window: Window, page: int, pages: int, can_turn: bool) -> None:
        menu = MENUS.get(window.id, {})
        for button, enabled in window.buttons:
            if button not in menu:
                add_button(scene, Control(button, _BOTTOM_ROW[button], Kind.UP, enabled))
                continue
            row, column = divmod(menu[button] - 1, 2)
            place = Area(334 + 153 * column, 65 + 50 * row, 153, 50)
            control = Control(button, place, kind_of(button), enabled)
            if button in _MENU_SYMBOLS:
                scene.symbol_button(control, _MENU_SYMBOLS[button])
            else:
                scene.text_button(control, scene.translate(BUTTONS[button]))
        if pages > 1:  # paging does not wrap round (5.3.1.1.9)
            add_button(scene, Control(Local.PREVIOUS, _PREVIOUS, enabled=can_turn and page > 0))
            add_button(scene, Control(Local.NEXT, _NEXT, enabled=can_turn and page < pages - 1))

    def add_entry_buttons(self, scene: Scene, window: Window, entry: Entry) -> None:
        for index in entry.on_page:
            if index != entry.selected:
                whole = field_area(self.layout, window, index)
                scene.controls.append(Control(InputField(entry.fields[index].field), whole))
                continue
            enter = enter_button(entry, data_area(self.layout, window, index))  # 10.3.1.22
            scene.controls.append(enter)
            if scene.pressed == enter.target:
                scene.box(enter.area, Canvas.frame, Colour.DARK_GREY, Colour.DARK_GREY, 1)
        if window.id in WITH_QUESTION:
            whole = span(*question_areas(self.layout))
            scene.controls.append(Control(Local.ENTRY_COMPLETE, whole, enabled=entry.complete))
        if choices_of(entry.field):
            _add_choice_keys(scene, entry)
        else:
            _add_digit_keys(scene, entry.field.keyboard)

    def towards(self, entry: Entry, index: int | None) -> Target | None:
        return None if index is None or index == entry.selected else InputField(entry.fields[index].field)

    def add_casing(self, scene: Scene, pushed: Area | None) -> None:
        """A touch screen fills the widget."""


def _add_offered(
    scene: Scene, offers: tuple[Control, ...], is_tunnel_off: bool, is_position_off: bool
) -> None:
    """Most are only sensitive areas."""
    symbols: dict[Target, tuple[str, str | None]] = {
        Button.TOGGLE_TUNNEL: ("C2-C4", "DR05" if is_tunnel_off else None),  # 8.2.3.6.5
        Button.TOGGLE_GEOGRAPHICAL_POSITION: ("G12", "DR03" if is_position_off else None),  # 8.4.4.6
        Local.HIDE_PLANNING: ("D14", "NA01"),
    }
    for control in offers:
        if control.target in (*DEFAULT_BUTTONS, Button.SETTINGS):
            add_button(scene, control)
        elif control.target in (Button.SCROLL_UP, Button.SCROLL_DOWN):
            scene.button(control)
        else:
            scene.controls.append(control)
        if control.target in symbols:
            name, symbol = symbols[control.target]
            scene.symbol(AREAS[name], symbol)


def _key_area(index: int) -> Area:
    """Table 25"""
    row, column = divmod(index, 3)
    return Area(334 + 102 * column, 215 + 50 * row, 102, 50)


def _add_choice_keys(scene: Scene, entry: Entry) -> None:
    for index, (value, enabled) in enumerate(entry.shown_choices):
        place = _NO_YES_KEYS[value] if entry.field.keyboard is Keyboard.NO_YES else index
        control = Control(Key(value), _key_area(place), Kind.DOWN, enabled)
        scene.text_button(control, translate_value(entry.field.field, value, scene.language))
    if entry.has_more_key:
        add_button(scene, Control(Local.MORE, _key_area(11)))


def _add_digit_keys(scene: Scene, keyboard: Keyboard) -> None:
    for index, digit in _DIGIT_KEYS.items():
        add_digit_key(scene, Control(Key(digit), _key_area(index), Kind.DOWN), digit, keyboard)
    add_button(scene, Control(Local.DELETE, _key_area(9), Kind.REPEAT))
    scene.text_button(Control(Key("."), _key_area(11), Kind.DOWN, enabled=False), ".", Face(16, bold=True))


TOUCH_SCREEN = TouchScreen()
