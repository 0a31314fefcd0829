"""Areas E5 to E11: text messages and their scrolling (DMI 8.2.3.4)."""

from functools import lru_cache
from typing import NamedTuple

from dmi_app.cab.areas import AREAS
from dmi_app.cab.canvas import Canvas
from dmi_app.cab.colours import Colour
from dmi_app.cab.labels import translate_message
from dmi_app.cab.scene import Scene
from dmi_app.cab.targets import Control, Kind
from dmi_app.cab.typography import SMALL, Face, time_of_day, wrap
from obu_core.display.controls import Button
from obu_core.display.value import AcknowledgementArea, Display, Text, TextKind

_BOX = AREAS["E5-E9"]
_VISIBLE_LINES = 5
_TIME_X, _TEXT_X = _BOX.x + 3, _BOX.x + 48
_TEXT_WIDTH = _BOX.right - 3 - _TEXT_X


class _Line(NamedTuple):
    time: str  # only on the first line of a message
    text: str
    face: Face


def wording(message: Text, language: str) -> str:
    """5.5.1.3"""
    if message.kind is TextKind.PLAIN:
        return "".join(character if character.isprintable() else " " for character in message.text)
    return translate_message(message.text, language)


@lru_cache(maxsize=8)
def _lines(messages: tuple[Text, ...], language: str, height: int = 12) -> tuple[_Line, ...]:
    lines = []
    for message in messages:
        face = Face(height, bold=message.important)
        first, *rest = wrap(wording(message, language), face, _TEXT_WIDTH) or ("",)
        lines += [_Line(time_of_day(message.clock_s)[:5], first, face)]
        lines += [_Line("", text, face) for text in rest]
    return tuple(lines)


def _pitch(height: int) -> float:
    return height * 20 / 12


def add_messages(scene: Scene, display: Display, first_line: int) -> None:
    lines = _lines(display.texts, scene.language)
    last_first_line = max(len(lines) - _VISIBLE_LINES, 0)
    if display.acknowledgement is AcknowledgementArea.TEXT:
        # It cannot be scrolled (8.2.3.4.8), so a long one is set smaller rather than cut off.
        height, last_first_line = 12, 0
        while len(lines) * _pitch(height) > _BOX.height and height > 4:
            height -= 1
            lines = _lines(display.texts, scene.language, height)
        first_line = 0
    else:
        first_line = min(first_line, last_first_line)
        lines = lines[first_line : first_line + _VISIBLE_LINES]
    if lines:
        scene.add(_BOX, _paint_lines, lines)
    up = Control(Button.SCROLL_UP, AREAS["E10"], Kind.REPEAT, first_line > 0)
    down = Control(Button.SCROLL_DOWN, AREAS["E11"], Kind.REPEAT, first_line < last_first_line)
    scene.symbol_button(up, "NA13", "NA15")
    scene.symbol_button(down, "NA14", "NA16")


def _paint_lines(canvas: Canvas, lines: tuple[_Line, ...]) -> None:
    for row, line in enumerate(lines):
        top = _BOX.y + row * _pitch(line.face.height)
        if line.time:
            canvas.text(line.time, _TIME_X, top + 15, Colour.WHITE, SMALL)
        canvas.text(line.text, _TEXT_X, top + 1.25 * line.face.height, Colour.WHITE, line.face)
