"""Area A: the distance to the target, as a bar and as a number, and the time to indication (DMI 8.2.2)."""

import math

from dmi_app.cab.painting.areas import AREAS, Area
from dmi_app.cab.painting.canvas import Align, Canvas
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.picture import Scene
from dmi_app.cab.painting.typography import SMALL
from obu_core.screen import Limits

_TIME, _TOP = AREAS["A1"], AREAS["A3"].y
_SCALE = Area(12, _TOP - 2, 13, 190)
_SCALE_LINES = (185, 152, 105, 79, 59, 45, 32, 22, 13, 6, -1)  # Table 12: 0 to 1000 m


def add_distance(scene: Scene, limits: Limits | None) -> None:
    if limits and limits.time_to_indication:  # 8.2.2.5.3
        for side, colour in ((50, Colour.DARK_GREY), (5 * limits.time_to_indication, Colour.WHITE)):
            margin = (_TIME.width - side) // 2
            scene.box(Area(_TIME.x + margin, _TIME.y + margin, side, side), Canvas.fill, colour)
    if limits is None or limits.target_distance_m is None:
        return
    if limits.shown.distance_bar:
        scene.box(_SCALE, Canvas.layer, _paint_scale)
        height = round(_bar_height(max(limits.target_distance_m, 0)), 1)
        scene.box(Area(29, _TOP + 186 - height, 10, height), Canvas.fill, Colour.GREY)
    if limits.shown.distance_number:
        number = str(digital_distance_m(limits.target_distance_m))
        scene.label(AREAS["A2"], number, Colour.GREY, SMALL, Align.RIGHT, 10)


def digital_distance_m(distance_m: float) -> int:
    return int(min(max(distance_m, 0), 99_990) + 5) // 10 * 10


def _bar_height(distance_m: float) -> float:
    """Linear to 100 m, logarithmic to 1000 m."""
    if distance_m <= 100:
        return 0.34 * distance_m
    return 34 + 153 * math.log10(min(distance_m, 1000) / 100)


def _paint_scale(canvas: Canvas) -> None:
    for index, y in enumerate(_SCALE_LINES):
        line = Area(12, _TOP + y, 13, 2) if index % 5 == 0 else Area(16, _TOP + y, 9, 1)
        canvas.rule(line, Colour.GREY)
