"""Lets the cab's own painters write each text, and measures the letters against their place."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import product
from typing import Any, NamedTuple

from PySide6.QtCore import QRectF
from PySide6.QtGui import QFontMetricsF, QPainter

from dmi_app.cab.painting.areas import Area
from dmi_app.cab.painting.canvas import Align, Arguments, Canvas, Sprites
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.labels import translate_message
from dmi_app.cab.painting.picture import Part
from dmi_app.cab.painting.touch_targets import Local
from dmi_app.cab.painting.typography import SMALL, Face, font, text_width
from dmi_app.cab.proofing.displays import every_display
from dmi_app.cab.state import Panel
from dmi_app.cab.windows.data_entry import choices_of
from obu_core.screen import Display, Settings
from obu_core.terms import BaselineName

LEAST_HEIGHT = SMALL.height  # the smallest that the DMI specification gives any text (5.1.2.2.3)
_OVERHANG = 1  # cells: a part is repainted with this much around it


class Written(NamedTuple):
    """One text in one place."""

    text: str
    place: str
    height: int  # of its capitals, as painted
    is_shrunk: bool
    is_cut: bool

    @property
    def flaw(self) -> str:
        if self.is_cut:
            return "it is cut off, or broken inside a word"
        is_tiny = self.is_shrunk and self.height < LEAST_HEIGHT
        return f"its letters shrink to {self.height} cells, below {LEAST_HEIGHT}" if is_tiny else ""


class _Line(NamedTuple):
    text: str
    face: Face
    ink: QRectF


class _Ruler(Canvas):
    """Notes where letters would go, and paints nothing."""

    def __init__(self) -> None:
        super().__init__(QPainter(), Sprites(1))
        self.lines: list[_Line] = []
        self.asked: tuple[str, Face] | None = None

    def text(
        self, text: str, x: float, baseline: float, colour: Colour, face: Face, align: Align = Align.LEFT
    ) -> None:
        ink = QFontMetricsF(font(face)).tightBoundingRect(text)
        self.lines.append(_Line(text, face, ink.translated(x - align * text_width(text, face), baseline)))

    def label(self, area: Area, text: str, colour: Colour, face: Face, align: Align, indent: float) -> None:
        self.asked = text, face
        super().label(area, text, colour, face, align, indent)

    def _nothing(self, *_: Any, **__: Any) -> None:
        pass

    fill = veil = rule = frame = shape = symbol = _nothing

    def layer(self, area: Area, paint: Callable[[Canvas, *Arguments], None], *arguments: *Arguments) -> None:
        paint(self, *arguments)


def everything_written(language: str, language_names: tuple[str, ...]) -> set[Written]:
    """For the touch screen and soft keys, in both baselines. Needs a QGuiApplication."""
    found: set[Written] = set()
    for display, baseline, soft_keys in product(every_display(language_names), BaselineName, (False, True)):
        found.update(written_on(display._replace(settings=Settings(language), baseline=baseline), soft_keys))
    return found


def written_on(display: Display, soft_keys: bool) -> Iterator[Written]:
    window = f"the window '{display.window.id}'" if display.window else "the default window"
    place = window + " with soft keys" * soft_keys
    message = translate_message(display.texts[0].text, display.settings.language) if display.texts else None
    for part in {part for parts in _pictures(display, soft_keys) for part in parts}:
        lines, asked = _lines_of(part.paint, part.arguments)
        if not lines:
            continue
        painted = " ".join(line.text for line in lines)
        if asked:
            text, wanted = asked[0], asked[1].height
        elif message and (lines := tuple(line for line in lines if line.face.bold)):
            text, wanted, painted = message, Face().height, " ".join(line.text for line in lines)
        elif lines:
            text, wanted = painted, 0
        else:
            continue
        room, height = QRectF(*part.area.inset(-_OVERHANG)), min(line.face.height for line in lines)
        is_inside = all(room.contains(line.ink) for line in lines if not line.ink.isEmpty())
        yield Written(text, place, height, height < wanted, not is_inside or painted.split() != text.split())


@lru_cache(maxsize=1024)
def _lines_of(
    paint: Callable[..., None], arguments: tuple[object, ...]
) -> tuple[tuple[_Line, ...], tuple[str, Face] | None]:
    ruler = _Ruler()
    # A part names the method of Canvas itself.
    (getattr(_Ruler, paint.__name__) if getattr(Canvas, paint.__name__, None) is paint else paint)(
        ruler, *arguments
    )
    return tuple(ruler.lines), ruler.asked


def _pictures(display: Display, soft_keys: bool) -> Iterator[list[Part]]:
    """Each page, with each field selected, each page of its keyboard, and each choice as its value."""
    panel = Panel()
    panel.set_soft_keys(soft_keys)
    panel.show(display, 0)
    yield (scene := panel.scene(0)).parts
    if not (entry := panel.entry):
        while (control := scene.control_of(Local.NEXT)) and control.enabled:
            panel.activate(Local.NEXT, 0)
            yield (scene := panel.scene(0)).parts
        return
    panel.edit(replace(entry, at_yes=soft_keys and entry.offers_yes), 0)
    yield panel.scene(0).parts
    for index, field in enumerate(entry.fields):
        selected = entry.selecting(index)
        for value in [choice.value for choice in choices_of(field)] or [field.value]:
            values = (*entry.values[:index], value, *entry.values[index + 1 :])
            panel.edit(replace(selected, values=values), 0)
            yield panel.scene(0).parts
            if selected.has_more_key:
                panel.activate(Local.MORE, 0)
                selected = panel.entry or selected
