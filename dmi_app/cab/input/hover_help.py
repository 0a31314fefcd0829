"""Finds what lies under the mouse, to name and explain it."""

import math
from collections.abc import Iterator
from html import escape
from typing import NamedTuple

from dmi_app.cab.input import help_texts
from dmi_app.cab.input.soft_key_help import REWORDED
from dmi_app.cab.painting import labels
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
from dmi_app.words import ENGLISH, _, joined, translate
from obu_core.controls import Button, Field
from obu_core.screen import Display, Limits, TextKind
from obu_core.terms import Mode


class Help(NamedTuple):
    name: str
    lines: tuple[str, ...]

    def html(self) -> str:
        return f"<p><b>{escape(self.name)}</b></p>" + "".join(f"<p>{escape(line)}</p>" for line in self.lines)


def _named(name: str, language: str, *lines: str) -> Help:
    return Help(translate(name, language), tuple(translate(line, language) for line in lines if line))


def _help(text: str, language: str, *more: str) -> Help:
    name, _colon, explanation = translate(text, language).partition(": ")
    return _named(name.strip(), language, explanation[:1].upper() + explanation[1:], *more)


def help_at(scene: Scene, panel: Panel, x: float, y: float, language: str = ENGLISH) -> Help | None:
    display = panel.display
    if display.mode is Mode.IS and ISOLATION_NOTICE.contains(x, y):
        return _help(help_texts.ISOLATION, language)
    control = scene.control_at(x, y) or next((it for it in scene.controls if it.face.contains(x, y)), None)
    if control and control.label:
        x, y = control.label.centre
    if not scene.layout.screen.contains(x, y):
        return _help(help_texts.IDLE_KEY, language) if scene.layout.hard_key_at(x, y) else None
    if not display.lit:
        return _help(help_texts.DARK, language)
    found = _symbol_help(scene, panel, x, y, language)
    if not found and control and control.target not in (Button.TOGGLE_LIMITS, Button.ACKNOWLEDGE):
        found = _control_help(control, panel, language)
    found = found or _area_help(panel, x, y, language)
    return _named(found.name, language, *found.lines, _worded(panel, _how_to_press(control)))


def _worded(panel: Panel, text: str) -> str:
    """For this baseline and this technology."""
    text = help_texts.IN_BASELINE[panel.display.baseline].get(text, text)
    return REWORDED.get(text, text) if panel.technology.layout.hard_keys else text


def _symbol_help(scene: Scene, panel: Panel, x: float, y: float, language: str) -> Help | None:
    for area, symbol in reversed(scene.symbols):
        if symbol in help_texts.SYMBOLS and area.inset(-2).contains(x, y):
            text = _worded(panel, help_texts.SYMBOLS[symbol])
            found = _help(text, language, help_texts.SYMBOL_COLOURS.get(symbol, ""))
            return found._replace(name=f"{found.name} ({symbol.partition('-')[0]})")
    return None


def _how_to_press(control: Control | None) -> str:
    if control is None:
        return ""
    if not control.enabled:
        return _("It is not available now.")
    if control.kind is Kind.DELAY:
        return _("Hold it for 2 seconds, then let go.")
    if control.target is Button.TOGGLE_LIMITS:
        return help_texts.HOW_TO_TOGGLE_LIMITS
    return help_texts.HOW_TO_ACKNOWLEDGE if control.target is Button.ACKNOWLEDGE else ""


def _control_help(control: Control, panel: Panel, language: str) -> Help:
    match control.target:
        case Key(value):
            return _named(_("Key $value", value=value), language, help_texts.KEY)
        case InputField(name):
            return _named(labels.translate(FIELDS[name], language), language, *_about_field(name, panel))
        case target:
            return _help(_worded(panel, help_texts.BUTTONS[target]), language)


def _about_field(name: Field, panel: Panel) -> Iterator[str]:
    yield _worded(panel, help_texts.FIELD)
    for field in panel.entry.fields if panel.entry else ():
        if field.field is name and (values := field.technical_range):
            least, most = values[0], values[-1]
            if values.step > 1:
                yield _("From $least to $most in steps of $step.", least=least, most=most, step=values.step)
            else:
                yield _("From $least to $most.", least=least, most=most)
    if panel.entry and panel.entry.failure and panel.entry.field.field is name:
        is_unusual = panel.entry.failure is Failure.OPERATIONAL
        yield _("This value is unusual.") if is_unusual else _("This value is not valid: enter another.")


def _area_help(panel: Panel, x: float, y: float, language: str) -> Help:
    display, window, areas = panel.display, panel.display.window, panel.technology.layout.areas
    if window and (window.id in FULL_WINDOWS or areas["window"].contains(x, y)):
        if window.id in FULL_WINDOWS and ECHO_TEXTS.contains(x, y):
            return _help(help_texts.ECHO_TEXTS, language)
        title = _("$title window", title=labels.translate(TITLES[window.id], language))
        return _named(title, language, _worded(panel, help_texts.WINDOWS.get(window.id, help_texts.ENTRY)))
    if areas["E5-E9"].contains(x, y):
        return _help(help_texts.AREAS["E5-E9"], language, *_messages(display))
    if display.planning is None and areas["D"].contains(x, y):
        return _help(_worded(panel, help_texts.AREAS["D"]), language)
    is_on_symbol = any(areas[name].contains(x, y) for name in ("B3-B5", "B6", "B7"))
    if display.speed_kmh is not None and not is_on_symbol:
        radius = math.hypot(x - CENTRE_X, y - CENTRE_Y)
        if radius < 115:
            now = _("Now $speed km/h.", speed=f"{display.speed_kmh:.1f}")
            return _help(_worded(panel, help_texts.POINTER), language, now)
        if radius < 140:
            return _help(_worded(panel, help_texts.GAUGE), language, _limits(display.limits))
    name = next(name for name in help_texts.AREAS if areas[name].contains(x, y))
    return _help(_worded(panel, help_texts.AREAS[name]), language)


def _messages(display: Display) -> Iterator[str]:
    for message in display.texts:
        meaning = None if message.kind is TextKind.PLAIN else help_texts.MESSAGES.get(message.text)
        quoted = f"“{wording(message, display.settings.language)}”"
        yield joined((quoted, meaning or ""), ": ")


def _limits(limits: Limits | None) -> str:
    if limits is None:
        return ""
    speeds = (
        (_("permitted"), limits.permitted_kmh),
        (_("brake intervention"), limits.intervention_kmh),
        (_("target"), limits.target_kmh),
        (_("release"), limits.release_kmh),
    )
    listed = (joined((name, f"{kmh:.0f} km/h")) for name, kmh in speeds if kmh is not None)
    return _("Now: $speeds.", speeds=joined(listed, ", "))
