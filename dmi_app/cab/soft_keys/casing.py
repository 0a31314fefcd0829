"""The casing and its hard keys. Each bears the key of the computer's keyboard that presses it."""

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainterPath, QPolygonF

from dmi_app.cab.painting.areas import Area
from dmi_app.cab.painting.canvas import Align, Canvas
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.picture import Scene
from dmi_app.cab.painting.touch_targets import DESK_ACKNOWLEDGEMENT
from dmi_app.cab.painting.typography import Face
from dmi_app.cab.soft_keys.layout import LAYOUT

_SCREEN, _CASING = LAYOUT.screen, LAYOUT.casing
_SIDES = (
    _CASING._replace(height=_SCREEN.y - _CASING.y),
    _SCREEN._replace(x=_CASING.x, width=_SCREEN.x - _CASING.x),
    _SCREEN._replace(x=_SCREEN.right, width=_CASING.right - _SCREEN.right),
    _CASING._replace(y=_SCREEN.bottom, height=_CASING.bottom - _SCREEN.bottom),
)
_TRAVEL = 3
_CAPTION = Face(9)
_SHIFT_ARROW = ((0, -10), (5, -4), (2, -4), (2, 0), (-2, 0), (-2, -4), (-5, -4))
_SPACE_BAR = ((-9, 0), (-7.5, 0), (-7.5, 3), (7.5, 3), (7.5, 0), (9, 0), (9, 4.5), (-9, 4.5))


def add_casing(scene: Scene, pushed: Area | None) -> None:
    for side in _SIDES:
        scene.box(side, Canvas.layer, _paint_side, side)
    for name, key in LAYOUT.hard_keys.items():
        if key == pushed:
            scene.box(key, _paint_key, name, True)


def _paint_side(canvas: Canvas, side: Area) -> None:
    canvas.fill(side, Colour.CASING)
    for name, key in LAYOUT.hard_keys.items():
        if side.contains(key.x, key.y):
            _paint_key(canvas, key, name, False)


def _paint_key(canvas: Canvas, key: Area, name: str, is_pushed: bool) -> None:
    is_for_acknowledging = name == DESK_ACKNOWLEDGEMENT
    radius = key.width / 2 if is_for_acknowledging else 7
    well = key.inset(2)
    cap = well.inset(2)._replace(height=well.height - 4 - _TRAVEL)
    lowest = cap._replace(y=cap.y + _TRAVEL)
    top, flank = (Colour.YELLOW, Colour.ORANGE) if is_for_acknowledging else (Colour.DARK_GREY, Colour.CASING)
    canvas.fill(key, Colour.CASING)
    canvas.shape(_rounded(well, radius + 2), Colour.BLACK)
    canvas.shape(_rounded(lowest, radius), flank)
    if is_pushed:
        cap = lowest
    else:
        canvas.shape(_rounded(cap, radius), Colour.WHITE if is_for_acknowledging else Colour.MEDIUM_GREY)
        canvas.shape(_rounded(cap._replace(y=cap.y + 1, height=cap.height - 1), radius), top)
    _paint_caption(canvas, name, cap.x + cap.width / 2, cap.y + (cap.height + _CAPTION.height) / 2)


def _paint_caption(canvas: Canvas, name: str, x: float, baseline: float) -> None:
    if name == DESK_ACKNOWLEDGEMENT:
        canvas.text("ACK", x, baseline - 3, Colour.BLACK, _CAPTION._replace(bold=True), Align.CENTRE)
        canvas.shape(_outline(_SPACE_BAR, x, baseline + 2), Colour.BLACK)
    elif name.startswith("H"):
        canvas.shape(_outline(_SHIFT_ARROW, x - 9, baseline), Colour.GREY)
        canvas.text(f"F{name[1:]}", x - 1, baseline, Colour.GREY, _CAPTION)
    else:
        canvas.text(name, x, baseline, Colour.GREY, _CAPTION, Align.CENTRE)


def _rounded(area: Area, radius: float) -> QPainterPath:
    path = QPainterPath()
    path.addRoundedRect(QRectF(*area), radius, radius)
    return path


def _outline(points: tuple[tuple[float, float], ...], x: float, y: float) -> QPainterPath:
    path = QPainterPath()
    path.addPolygon(QPolygonF([QPointF(x + across, y + down) for across, down in points]))
    return path
