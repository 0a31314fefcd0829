"""The cab's own state: what it makes of a display value, and what each button does to it."""

from dataclasses import replace

from dmi_app.cab.painting.baselines import LOOKS
from dmi_app.cab.painting.canvas import Canvas
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.picture import Scene
from dmi_app.cab.painting.touch_targets import InputField, Key, Local, Target
from dmi_app.cab.windows import default_window
from dmi_app.cab.windows.data_entry import Entry
from dmi_app.cab.windows.entry_window import add_entry_window
from dmi_app.cab.windows.frame_and_menus import (
    FULL_WINDOWS,
    SWITCHES,
    VALIDATED_BY,
    WITH_QUESTION,
    add_hour_glass,
)
from dmi_app.cab.windows.planning_area import PlanningView, add_planning
from dmi_app.cab.windows.speed_dial import add_speed
from dmi_app.cab.windows.target_distance import add_distance
from dmi_app.cab.windows.technology import Technology
from dmi_app.cab.windows.text_messages import add_message_to_acknowledge, add_messages
from dmi_app.cab.windows.touch_screen import TOUCH_SCREEN
from dmi_app.cab.windows.view_window import add_view
from obu_core.controls import Button, Window
from obu_core.interfaces import DriverInput, Enter, Press
from obu_core.screen import AcknowledgementArea, Display
from obu_core.terms import CYCLE_MS, Mode

_GLIDE_S = 1.25 * CYCLE_MS / 1000  # the pointer is still moving when the next speed comes, even a late one
_STANDARD_BRIGHTNESS = 5
_SCROLLING = {Button.SCROLL_UP: -1, Button.SCROLL_DOWN: 1}
_PAGING = {Local.PREVIOUS: -1, Local.NEXT: 1}


def window_identity(window: Window | None) -> object:
    """Equal for as long as the driver stays in one window."""
    return window and (window.id, window.serial, [field.field for field in window.fields])


def _request_identity(display: Display) -> object:
    """Equal for as long as one acknowledgement is asked for."""
    return display.acknowledgement and (display.acknowledgement, display.symbols.announcement)


def _are_one_process(first: Window, second: Window) -> bool:
    """Between an entry and its validation, what was accepted stays white (10.3.3.5)."""
    return VALIDATED_BY.get(first.id) is second.id or VALIDATED_BY.get(second.id) is first.id


def _add_brightness(scene: Scene, brightness: int) -> None:
    steps = brightness - _STANDARD_BRIGHTNESS
    if steps > 0:
        scene.box(scene.layout.screen, Canvas.veil, Colour.WHITE, 0.025 * steps)
    elif steps < 0:
        scene.box(scene.layout.screen, Canvas.veil, Colour.BLACK, 0.15 * -steps)


class Panel:
    def __init__(self) -> None:
        self.technology: Technology = TOUCH_SCREEN
        self.display = Display()
        self.entry: Entry | None = None
        self._planning_view = PlanningView()
        self._first_text_line = 0
        self.view_page = 0
        self._glide_from_kmh = 0.0
        self._glide_until_s = 0.0
        # When each thing that flashes or moves began.
        self._request_s = self._waiting_s = self._touched_s = 0.0

    def set_soft_keys(self, soft_keys: bool) -> None:
        if soft_keys:
            from dmi_app.cab.soft_keys.technology import SOFT_KEYS  # most launches never need it

            self.technology = SOFT_KEYS
        else:
            self.technology = TOUCH_SCREEN
        if self.entry:
            self.entry = self.entry.on_keyboard_of(self.technology.layout.choice_keys)

    def show(self, display: Display, now_s: float) -> None:
        before = self.display
        if display.speed_kmh != before.speed_kmh:
            self._glide_from_kmh = self._pointer_kmh(now_s)
            self._glide_until_s = now_s + (_GLIDE_S if before.speed_kmh is not None else 0)
        if display.texts != before.texts or display.settings.language != before.settings.language:
            self._first_text_line = 0
        if _request_identity(display) != _request_identity(before):
            self._request_s = now_s
        if display.planning and before.planning and display.planning.orders != before.planning.orders:
            self._planning_view = self._planning_view.following(before.planning, display.planning)
        if display.window != before.window:
            self._follow_window(before.window, display.window, now_s)
        self.display = display

    def settle(self, now_s: float) -> None:
        """Puts the pointer at its value, and whatever flashes at the start of its cycle."""
        self._glide_until_s = self._request_s = self._touched_s = now_s

    def _pointer_kmh(self, now_s: float) -> float:
        speed_kmh = self.display.speed_kmh or 0.0
        remaining = max(self._glide_until_s - now_s, 0) / _GLIDE_S
        return speed_kmh + remaining * (self._glide_from_kmh - speed_kmh)

    def _follow_window(self, before: Window | None, window: Window | None, now_s: float) -> None:
        if not (before and before.waiting):
            self._waiting_s = now_s
        if window_identity(window) == window_identity(before):
            if window and self.entry:
                self.entry = replace(self.entry, fields=window.fields)
            return
        self.view_page, self._touched_s = 0, now_s
        previous, self.entry = self.entry, None
        if window and window.fields:
            self.entry = Entry(
                window.fields,
                tuple(field.value for field in window.fields),
                choice_keys=self.technology.layout.choice_keys,
                can_switch=any(button in SWITCHES for button, _enabled in window.buttons),
            )
            if previous and before and _are_one_process(before, window):
                self.entry = replace(self.entry, accepted=previous.accepted)

    def edit(self, entry: Entry, now_s: float) -> None:
        self.entry, self._touched_s = entry, now_s

    def activate(self, target: Target, now_s: float) -> DriverInput | None:
        """Does what an enabled button does. Returns what the on-board must be told."""
        if isinstance(target, Button):
            self._first_text_line += _SCROLLING.get(target, 0)
            return Press(target)
        if self.entry and self.display.window:
            return self._activate_in_entry(self.display.window, self.entry, target, now_s)
        if target in _PAGING:
            self.view_page += _PAGING[target]
        elif isinstance(target, Local):
            self._planning_view = self._planning_view.after(target)
        return None

    def _activate_in_entry(self, window: Window, entry: Entry, target: Target, now_s: float) -> Enter | None:
        match target:
            case Key(value):
                self.edit(entry.with_key(value, now_s), now_s)
            case Local.DELETE:
                self.edit(entry.without_last_character(), now_s)
            case Local.MORE:
                self.edit(entry.with_next_key_group(), now_s)
            case Local.NEXT | Local.PREVIOUS | Local.UP | Local.DOWN:
                self.edit(entry.moved_by(target), now_s)
            case Local.ENTRY_COMPLETE:
                return entry.result()
            case InputField(field) if field is not entry.field.field:
                self.edit(entry.moved_by(target), now_s)
            case InputField():
                entry = entry.accepting()
                self.edit(entry, now_s)
                if entry.failure is None and window.id not in WITH_QUESTION:  # 11.7.1.5
                    return entry.result()
        return None

    def scene(self, now_s: float, pressed: Target | None = None) -> Scene:
        display, window = self.display, self.display.window
        scene = Scene(self.technology.layout, display.settings.language, now_s, pressed)
        if not display.lit:
            scene.box(scene.layout.screen, Canvas.fill, Colour.BLACK)
        elif window and window.id in FULL_WINDOWS:
            scene.box(scene.layout.screen, Canvas.fill, Colour.DARK_BLUE)
            self._add_window(scene, window)
        else:
            self._add_left_side(scene)
            if not window:
                if display.planning:
                    look = LOOKS[display.baseline]
                    scene.reuse(add_planning, look, display.planning, display.front_m, self._planning_view)
                default_window.add_right_side(scene, display)
            self.technology.add_default_buttons(scene, display, self._request_s)
            if window:
                self._add_window(scene, window)
        if display.mode is Mode.IS:
            default_window.add_isolation_notice(scene)
        if display.lit:
            _add_brightness(scene, display.settings.brightness)
        return scene

    def _add_left_side(self, scene: Scene) -> None:
        display = self.display
        default_window.add_backdrop(scene, display)
        scene.reuse(add_distance, display.limits)
        add_speed(scene, display, self._pointer_kmh(scene.now_s))
        scene.gliding = scene.now_s < self._glide_until_s
        default_window.add_indications(scene, display)
        if display.acknowledgement is AcknowledgementArea.TEXT:
            scene.reuse(add_message_to_acknowledge, display.texts)
        else:
            scene.reuse(add_messages, display.texts, self._first_text_line)
        default_window.add_acknowledgement(scene, display, self._request_s)

    def _add_window(self, scene: Scene, window: Window) -> None:
        if self.entry:
            add_entry_window(scene, self.technology, window, self.entry, self._touched_s)
        else:
            scene.reuse(add_view, self.technology, window, self.view_page)
        if window.waiting:
            add_hour_glass(scene, self._waiting_s)
