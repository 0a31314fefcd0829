"""Areas E5 to E11: text messages and their scrolling (DMI 8.2.3.4)."""

from typing import NamedTuple

from dmi_app.cab.painting.areas import AREAS
from dmi_app.cab.painting.canvas import Canvas
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.labels import translate_message
from dmi_app.cab.painting.picture import Scene
from dmi_app.cab.painting.touch_targets import Control, Kind
from dmi_app.cab.painting.typography import SMALL, Face, time_of_day, wrap
from dmi_app.cab.windows.buttons import SYMBOLS
from obu_core.controls import Button
from obu_core.screen import Text, TextKind

_BOX = AREAS["E5-E9"]  # only its height depends on the layout
_LINE_PITCH = 20
_MARGIN, _FRAME_CELLS = 3, 2
_TIME_X, _TEXT_X = _BOX.x + _MARGIN, _BOX.x + 48
_TEXT_WIDTH = _BOX.right - _MARGIN - _TEXT_X


class _Line(NamedTuple):
    time: str  # only on the first line of a message
    text: str
    face: Face


def wording(message: Text, language: str) -> str:
    """5.5.1.3"""
    if message.kind is TextKind.PLAIN:
        return "".join(character if character.isprintable() else " " for character in message.text)
    return translate_message(message.text, language)


def _lines(messages: tuple[Text, ...], language: str, height: int = 12) -> tuple[_Line, ...]:
    lines = []
    for message in messages:
        face = Face(height, bold=message.important)
        first, *rest = wrap(wording(message, language), face, _TEXT_WIDTH) or ("",)
        lines += [_Line(time_of_day(message.clock_s)[:5], first, face)]
        lines += [_Line("", text, face) for text in rest]
    return tuple(lines)


def _baseline(row: int, height: int) -> float:
    """Lines of the normal height, 12, are 20 cells apart."""
    return _BOX.y + _MARGIN + height + row * height * _LINE_PITCH / 12


def add_messages(scene: Scene, messages: tuple[Text, ...], first_line: int) -> None:
    lines = _lines(messages, scene.language)
    box = scene.layout.areas["E5-E9"]
    end = first_line + int(box.height) // _LINE_PITCH
    scene.add(box, _paint_lines, lines[first_line:end])
    _add_scroll_buttons(scene, up=first_line > 0, down=end < len(lines))


def add_message_to_acknowledge(scene: Scene, messages: tuple[Text, ...]) -> None:
    """It cannot be scrolled (8.2.3.4.8), so a long one is set smaller rather than cut off."""
    box = scene.layout.areas["E5-E9"]
    for height in range(12, 3, -1):
        lines = _lines(messages, scene.language, height)
        if _baseline(len(lines) - 1, height) + height / 4 <= box.bottom - _FRAME_CELLS:  # with its tails
            break
    scene.add(box, _paint_lines, lines)
    _add_scroll_buttons(scene, up=False, down=False)


def _add_scroll_buttons(scene: Scene, *, up: bool, down: bool) -> None:
    """With soft keys, these symbols echo those of the keys (8.2.3.4.7)."""
    for button, name, enabled in ((Button.SCROLL_UP, "E10", up), (Button.SCROLL_DOWN, "E11", down)):
        scene.symbol(scene.layout.areas[name], SYMBOLS[button][not enabled])
        scene.offers.append(Control(button, scene.layout.areas[name], Kind.REPEAT, enabled))


def _paint_lines(canvas: Canvas, lines: tuple[_Line, ...]) -> None:
    for row, line in enumerate(lines):
        baseline = _baseline(row, line.face.height)
        if line.time:
            canvas.text(line.time, _TIME_X, max(baseline, _baseline(0, SMALL.height)), Colour.WHITE, SMALL)
        canvas.text(line.text, _TEXT_X, baseline, Colour.WHITE, line.face)
