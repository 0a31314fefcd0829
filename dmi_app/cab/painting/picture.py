"""One picture of the cab as values, so that two pictures can be compared before anything is painted."""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from dmi_app.cab.painting.areas import Area
from dmi_app.cab.painting.canvas import Align, Arguments, Canvas, symbol_area
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.labels import translate
from dmi_app.cab.painting.layout import Layout
from dmi_app.cab.painting.touch_targets import Control, Target
from dmi_app.cab.painting.typography import NORMAL, Face

_FLASH_S = 0.25  # 5.1.1.3, 10.3.2.3


class Part(NamedTuple):
    """`paint(canvas, *arguments)` stays inside `area`, and depends on nothing else."""

    area: Area
    paint: Callable[..., None]
    arguments: tuple[object, ...]


class Scene:
    def __init__(self, layout: Layout, language: str, now_s: float, pressed: Target | None) -> None:
        self.layout = layout
        self.language = language
        self.now_s = now_s
        self.pressed = pressed
        self.parts: list[Part] = []  # back to front, as are the next two
        self.controls: list[Control] = []
        self.symbols: list[tuple[Area, str]] = []
        self.offers: list[Control] = []  # of the default window, as on a touch screen; not buttons yet
        self.valid_until_s = math.inf
        self.gliding = False  # something moves from frame to frame

    def translate(self, english: str) -> str:
        return translate(english, self.language)

    def expire(self, at_s: float) -> None:
        self.valid_until_s = min(self.valid_until_s, at_s)

    def periods_since(self, start_s: float, period_s: float) -> int:
        """For what changes with time alone: the scene expires when the count does."""
        count = int((self.now_s - start_s) / period_s)
        self.expire(start_s + (count + 1) * period_s)
        return count

    def flash_on(self, start_s: float) -> bool:
        return self.periods_since(start_s, _FLASH_S) % 2 == 0

    def add(self, area: Area, paint: Callable[[Canvas, *Arguments], None], *arguments: *Arguments) -> None:
        self.parts.append(Part(area, paint, arguments))

    def box(
        self, area: Area, paint: Callable[[Canvas, Area, *Arguments], None], *arguments: *Arguments
    ) -> None:
        """Adds a painter that takes the area as its first argument."""
        self.parts.append(Part(area, paint, (area, *arguments)))

    def reuse(self, add: Callable[["Scene", *Arguments], None], *arguments: *Arguments) -> None:
        """Calls `add`, or takes what it added before. Only for what does not depend on the time."""
        fragment = _fragment(self.layout, self.language, self.pressed, add, *arguments)
        self.parts += fragment.parts
        self.controls += fragment.controls
        self.symbols += fragment.symbols
        self.offers += fragment.offers

    def label(
        self,
        area: Area,
        text: str,
        colour: Colour = Colour.GREY,
        face: Face = NORMAL,
        align: Align = Align.CENTRE,
        indent: float = 2,
    ) -> None:
        self.box(area, Canvas.label, text, colour, face, align, indent)

    def symbol(self, area: Area, symbol: str | None, element: str = "") -> None:
        if symbol:
            place = symbol_area(area, symbol)
            self.symbols.append((place, symbol))
            self.box(place, Canvas.symbol, symbol, element)

    def button(self, control: Control) -> None:
        """The border, which a pressed button loses (5.3.2.5), and the sensitive area."""
        self.controls.append(control)
        if control.target != self.pressed:
            self.box(control.face, Canvas.button_border)

    def text_button(self, control: Control, text: str, face: Face = NORMAL) -> None:
        self.button(control)
        self.label(control.face, text, Colour.GREY if control.enabled else Colour.DARK_GREY, face)

    def symbol_button(self, control: Control, enabled: str, disabled: str | None = None) -> None:
        self.button(control)
        self.symbol(control.face, enabled if control.enabled else disabled or enabled)
        if not (control.enabled or disabled):  # dims a grey symbol to dark grey
            self.box(control.face.inset(2), Canvas.veil, Colour.DARK_BLUE, 0.6)

    def answer(self, area: Area, target: Target, enabled: bool = True) -> None:
        """The Yes after a question, which looks like an input field (8.2.3.3, 10.3.5.10)."""
        self.box(area, Canvas.field, Colour.MEDIUM_GREY if enabled else Colour.DARK_GREY)
        if target == self.pressed:
            self.box(area, Canvas.frame, Colour.DARK_BLUE, Colour.DARK_BLUE, 1)
        self.label(area, self.translate("Yes"), Colour.BLACK)

    def control_at(self, x: float, y: float) -> Control | None:
        return next((control for control in reversed(self.controls) if control.area.contains(x, y)), None)

    def control_of(self, target: Target) -> Control | None:
        return next((control for control in self.controls if control.target == target), None)


def forget_fragments() -> None:
    """After the words of a language have changed."""
    _fragment.cache_clear()


@lru_cache(maxsize=32)
def _fragment(
    layout: Layout, language: str, pressed: Target | None, add: Callable[..., None], *arguments: object
) -> Scene:
    scene = Scene(layout, language, 0.0, pressed)
    add(scene, *arguments)
    return scene
