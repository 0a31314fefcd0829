"""The cab as a list of phrases in the driver's language. It tells no more than the picture shows."""

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from dmi_app.cab.painting.areas import AREAS, Area
from dmi_app.cab.painting.labels import FIELDS, ISOLATED, TITLES, translate_value
from dmi_app.cab.painting.picture import Scene
from dmi_app.cab.painting.touch_targets import Control, InputField, Key, Local
from dmi_app.cab.screen_reader import words
from dmi_app.cab.state import Panel
from dmi_app.cab.windows.data_entry import Entry, Failure
from dmi_app.cab.windows.entry_window import field_area
from dmi_app.cab.windows.frame_and_menus import FULL_WINDOWS
from dmi_app.cab.windows.speed_dial import digital_speed_kmh, whole_kmh
from dmi_app.cab.windows.target_distance import digital_distance_m
from dmi_app.cab.windows.text_messages import wording
from obu_core.controls import Button, Field, Window
from obu_core.screen import AcknowledgementArea, Display, Limits
from obu_core.terms import Mode

_FAILURES = {Failure.TECHNICAL: words.INVALID, Failure.OPERATIONAL: words.UNUSUAL}


class Reading(NamedTuple):
    key: Hashable  # stays the same while the value changes
    label: str
    value: str
    area: Area
    news: Hashable = None  # it is announced whenever this changes; None: only told when asked for
    control: Control | None = None
    selected: bool = False

    @property
    def phrase(self) -> str:
        return f"{self.label}: {self.value}" if self.value else self.label


def readings(panel: Panel, scene: Scene) -> list[Reading]:
    display, window, found = panel.display, panel.display.window, []
    if display.mode is Mode.IS:
        found.append(_news(scene, ISOLATED, "", scene.layout.screen))
    if not display.lit:
        return [*found, _news(scene, words.DARK, "", scene.layout.screen)]
    if not (window and window.id in FULL_WINDOWS):
        found += (*_numbers(scene, display), *_indications(scene, display))
    if window:
        found += _window(scene, window)
        if panel.entry:
            found += _fields_without_button(scene, window, panel.entry)
    return found + [_control(scene, panel, control) for control in scene.controls]


def _news(scene: Scene, label: str, value: str, area: Area) -> Reading:
    return Reading(label, scene.translate(label), value, area, news=value)


def _numbers(scene: Scene, display: Display) -> Iterator[Reading]:
    if display.speed_kmh is None:
        return
    numbers = {words.SPEED: f"{digital_speed_kmh(display.speed_kmh)} km/h"}
    if display.limits:
        numbers |= _shown_limits(display.limits)
    if display.set_speed_kmh is not None:
        numbers[words.SET_SPEED] = f"{display.set_speed_kmh:.0f} km/h"
    for label, value in numbers.items():
        yield Reading(label, scene.translate(label), value, AREAS["A-B"])


def _shown_limits(limits: Limits) -> dict[str, str]:
    shown = limits.shown
    speeds_kmh = (
        (words.PERMITTED_SPEED, limits.permitted_kmh, shown.gauge or shown.permitted_hook),
        (words.TARGET_SPEED, limits.target_kmh, shown.gauge or shown.target_hook),
        (words.RELEASE_SPEED, limits.release_kmh, shown.release_number),
    )
    found = {label: f"{whole_kmh(kmh)} km/h" for label, kmh, is_on in speeds_kmh if is_on and kmh is not None}
    if shown.distance_number and limits.target_distance_m is not None:
        found[words.TARGET_DISTANCE] = f"{digital_distance_m(limits.target_distance_m)} m"
    if limits.time_to_indication:
        found[words.TIME_TO_INDICATION] = f"{limits.time_to_indication} / 10"
    return found


def _indications(scene: Scene, display: Display) -> Iterator[Reading]:
    symbols = display.symbols
    if symbols.mode:
        yield _news(scene, words.MODE, _name(scene, symbols.mode), AREAS["B7"])
    if symbols.level:
        level = _name(scene, symbols.level, display.level_name)
        yield Reading(words.LEVEL, level, "", AREAS["C8"], news=level)
    if symbols.announcement and display.acknowledgement is not AcknowledgementArea.ANNOUNCEMENT:
        announced = _name(scene, symbols.announcement, display.announced_level_name)
        yield _news(scene, words.ANNOUNCED, announced, AREAS["C1"])
    if symbols.brake:
        yield _news(scene, words.BRAKE, "", AREAS["C9"])
    is_asked = display.acknowledgement is AcknowledgementArea.TEXT  # then the request tells the text
    for place, text in enumerate(display.texts):
        label, value = scene.translate(words.TEXT), wording(text, scene.language)
        yield Reading(
            (words.TEXT, place), label, value, scene.layout.areas["E5-E9"], None if is_asked else text
        )


def _name(scene: Scene, symbol: str, national_system: str = "") -> str:
    name = words.SYMBOLS.get(symbol, symbol)
    return f"{scene.translate(name)} {national_system if name.endswith('NTC') else ''}".strip()


def _window(scene: Scene, window: Window) -> Iterator[Reading]:
    area = scene.layout.screen if window.id in FULL_WINDOWS else scene.layout.areas["window"]
    yield _news(scene, words.WINDOW, scene.translate(TITLES[window.id]), area)
    if window.waiting:
        yield _news(scene, words.WAITING, "", area)
    for place, (field, value) in enumerate(window.items):
        label = scene.translate(FIELDS[field])
        yield Reading((words.WINDOW, place), label, translate_value(field, value, scene.language), area)


def _fields_without_button(scene: Scene, window: Window, entry: Entry) -> Iterator[Reading]:
    """With soft keys only the selected field has one, the Enter key."""
    for index in entry.on_page:
        field = entry.fields[index].field
        if not scene.control_of(InputField(field)):
            area = field_area(scene.layout, window, index)
            yield _field(scene, entry, field, Reading((words.WINDOW, field), "", "", area))


def _control(scene: Scene, panel: Panel, control: Control) -> Reading:
    target, entry = control.target, panel.entry
    reading = Reading(target, "", "", control.area, control=control)
    if isinstance(target, Key):
        label = translate_value(entry.field.field, target.value, scene.language) if entry else target.value
        return reading._replace(label=label)
    if isinstance(target, InputField):
        return _field(scene, entry, target.field, reading) if entry else reading
    value = _request(scene, panel.display) if target is Button.ACKNOWLEDGE else ""
    has_come_up = target is Local.ENTRY_COMPLETE and entry and entry.at_yes
    news = value if has_come_up or target in (Button.ACKNOWLEDGE, Button.TRACK_AHEAD_FREE) else None
    return reading._replace(label=scene.translate(words.TARGETS[target]), value=value, news=news)


def _field(scene: Scene, entry: Entry, field: Field, reading: Reading) -> Reading:
    """The selected one is announced as it is typed in."""
    index = [each.field for each in entry.fields].index(field)
    is_selected = index == entry.selected and not entry.at_yes
    value = translate_value(field, entry.text if is_selected else entry.values[index], scene.language)
    if is_selected and entry.failure:
        value += f", {scene.translate(_FAILURES[entry.failure])}"
    label, news = scene.translate(FIELDS[field]), value if is_selected else None
    return reading._replace(label=label, value=value, news=news, selected=is_selected)


def _request(scene: Scene, display: Display) -> str:
    if display.acknowledgement is AcknowledgementArea.BRAKE:
        return scene.translate(words.BRAKE)
    if display.acknowledgement is AcknowledgementArea.TEXT:
        return " ".join(wording(text, scene.language) for text in display.texts)
    return _name(scene, display.symbols.announcement or "", display.announced_level_name)
