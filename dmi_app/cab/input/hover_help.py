"""Finds what lies under the mouse, to name and explain it."""

import math
from html import escape
from typing import NamedTuple

from dmi_app.cab.input import help_texts
from dmi_app.cab.painting.areas import AREAS, SCREEN
from dmi_app.cab.painting.labels import FIELDS, TITLES
from dmi_app.cab.painting.picture import Scene
from dmi_app.cab.painting.touch_targets import Control, InputField, Key, Kind
from dmi_app.cab.state import Panel
from dmi_app.cab.windows.data_entry import Failure
from dmi_app.cab.windows.default_window import ISOLATION_NOTICE
from dmi_app.cab.windows.entry_window import ECHO_TEXTS
from dmi_app.cab.windows.frame_and_menus import FULL_WINDOWS
from dmi_app.cab.windows.speed_dial import CENTRE_X, CENTRE_Y
from dmi_app.cab.windows.text_messages import wording
from obu_core.controls import Button
from obu_core.screen import Display, Limits, TextKind
from obu_core.terms import Mode


class Help(NamedTuple):
    name: str
    lines: tuple[str, ...]

    def html(self) -> str:
        return f"<p><b>{escape(self.name)}</b></p>" + "".join(f"<p>{escape(line)}</p>" for line in self.lines)


def _help(text: str, *more: str) -> Help:
    name, explanation = text.split(": ", 1)
    return Help(name, (explanation[0].upper() + explanation[1:], *filter(None, more)))


def symbol_help(symbol: str) -> Help:
    """Raises KeyError for a symbol that only ever labels a button."""
    found = _help(help_texts.SYMBOLS[symbol], help_texts.SYMBOL_COLOURS.get(symbol, ""))
    return found._replace(name=f"{found.name} ({symbol})")


def help_at(scene: Scene, panel: Panel, x: float, y: float) -> Help | None:
    display = panel.display
    if display.mode is Mode.IS and ISOLATION_NOTICE.contains(x, y):
        return _help(help_texts.ISOLATION)
    if not SCREEN.contains(x, y):
        return None
    if not display.lit:
        return _help(help_texts.DARK)
    control = scene.control_at(x, y)
    for area, symbol in reversed(scene.symbols):
        if symbol in help_texts.SYMBOLS and area.inset(-2).contains(x, y):
            found = symbol_help(symbol)
            return found._replace(lines=found.lines + _how_to_press(control))
    if control and control.target not in (Button.TOGGLE_LIMITS, Button.ACKNOWLEDGE):
        return _control_help(control, panel)
    found = _area_help(display, x, y)
    return found._replace(lines=found.lines + _how_to_press(control))


def _how_to_press(control: Control | None) -> tuple[str, ...]:
    if control is None:
        return ()
    if not control.enabled:
        return ("It is not available now.",)
    if control.kind is Kind.DELAY:
        return ("Hold it for 2 seconds, then let go.",)
    if control.target is Button.TOGGLE_LIMITS:
        return ("Touch here to show or hide the speed and distance limits.",)
    return ("Touch it to acknowledge.",) if control.target is Button.ACKNOWLEDGE else ()


def _control_help(control: Control, panel: Panel) -> Help:
    match control.target:
        case Key(value):
            return _help(help_texts.KEY, *_how_to_press(control))._replace(name=f"Key {value}")
        case InputField(name):
            lines = ["Touch it to select it. Touch the selected field to accept its value."]
            for field in panel.entry.fields if panel.entry else ():
                if field.field is name and (values := field.technical_range):
                    steps = f" in steps of {values.step}" if values.step > 1 else ""
                    lines.append(f"From {values[0]} to {values[-1]}{steps}.")
            if panel.entry and panel.entry.failure and panel.entry.field.field is name:
                unusual = panel.entry.failure is Failure.OPERATIONAL
                lines.append(f"This value is {'unusual' if unusual else 'not valid: enter another'}.")
            return Help(FIELDS[name], (*lines, *_how_to_press(control)))
        case target:
            return _help(help_texts.BUTTONS[target], *_how_to_press(control))


def _area_help(display: Display, x: float, y: float) -> Help:
    window = display.window
    if window and (window.id in FULL_WINDOWS or AREAS["window"].contains(x, y)):
        if window.id in FULL_WINDOWS and ECHO_TEXTS.contains(x, y):
            return _help(help_texts.ECHO_TEXTS)
        return Help(f"{TITLES[window.id]} window", (help_texts.WINDOWS.get(window.id, help_texts.ENTRY),))
    if AREAS["E5-E9"].contains(x, y):
        return _help(help_texts.AREAS["E5-E9"], *_messages(display))
    if display.planning is None and AREAS["D"].contains(x, y):
        return _help(help_texts.AREAS["D"])
    is_on_symbol = any(AREAS[name].contains(x, y) for name in ("B3-B5", "B6", "B7"))
    if display.speed_kmh is not None and not is_on_symbol:
        radius = math.hypot(x - CENTRE_X, y - CENTRE_Y)
        if radius < 115:
            return _help(help_texts.POINTER, f"Now {display.speed_kmh:.1f} km/h.")
        if radius < 140:
            return _help(help_texts.GAUGE, *_limits(display.limits))
    name = next(name for name in help_texts.AREAS if AREAS[name].contains(x, y))
    return _help(help_texts.AREAS[name])


def _messages(display: Display) -> list[str]:
    lines = []
    for message in display.texts:
        meaning = None if message.kind is TextKind.PLAIN else help_texts.MESSAGES.get(message.text)
        lines.append(f"“{wording(message, display.settings.language)}”" + (f": {meaning}" if meaning else ""))
    return lines


def _limits(limits: Limits | None) -> list[str]:
    if limits is None:
        return []
    speeds = {
        "permitted": limits.permitted_kmh,
        "brake intervention": limits.intervention_kmh,
        "target": limits.target_kmh,
        "release": limits.release_kmh,
    }
    listed = ", ".join(f"{name} {kmh:.0f} km/h" for name, kmh in speeds.items() if kmh is not None)
    return [f"Now: {listed}."]
