"""The default window's borders and symbols, and the buttons that it offers (DMI 8.1, 8.2.3, 8.4, 8.5)."""

from dmi_app.cab.painting.areas import AREAS, Area
from dmi_app.cab.painting.canvas import Align, Canvas, symbol_area
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.labels import DEFAULT_BUTTONS, ISOLATED
from dmi_app.cab.painting.layout import Layout
from dmi_app.cab.painting.picture import Scene
from dmi_app.cab.painting.touch_targets import Control, Kind
from dmi_app.cab.painting.typography import NORMAL, SMALL, Face, time_of_day
from dmi_app.cab.windows.speed_dial import paint_dial
from obu_core.controls import Button
from obu_core.screen import AcknowledgementArea, Display, Symbols
from obu_core.terms import Mode

# Layers -1 and -2 (8.1.1.4).
_BORDERED_LEFT = "A1 A2-A3 A4 B B3 B4 B5 B6 B7 C1 C2-C4 C5 C6 C7 C8 C9 E1 E2 E3 E4 E5-E9"
_BORDERED_RIGHT = "D G11 G12 G13"

# Where the frame flashes, and what is sensitive on a touch screen (5.4.1.4, 8.2.2.3.5).
_ACKNOWLEDGEMENTS = {
    AcknowledgementArea.ANNOUNCEMENT: ("C1", AREAS["C1"]),
    AcknowledgementArea.BRAKE: ("C9", AREAS["C8-E1"]),
    AcknowledgementArea.TEXT: ("E5-E9", AREAS["E5-E9"]),
}
_MENU_BUTTONS = [
    Control(button, AREAS[f"F{row}"])
    for row, button in enumerate((*DEFAULT_BUTTONS, Button.SETTINGS), start=1)
]
ISOLATION_NOTICE = Area(354, 140, 206, 50)


def add_backdrop(scene: Scene, display: Display) -> None:
    dial_kmh = None if display.speed_kmh is None else display.dial_kmh
    bordered = _BORDERED_LEFT if display.window else f"{_BORDERED_LEFT} {_BORDERED_RIGHT}"
    scene.box(scene.layout.screen, Canvas.layer, _paint_backdrop, scene.layout, dial_kmh, bordered)


def _paint_backdrop(canvas: Canvas, layout: Layout, dial_kmh: int | None, bordered: str) -> None:
    canvas.fill(layout.screen, Colour.DARK_BLUE)
    for name in bordered.split():
        if name in layout.areas:
            canvas.area_border(layout.areas[name])
    if dial_kmh:
        paint_dial(canvas, dial_kmh)


def add_indications(scene: Scene, display: Display) -> None:
    """The symbols of areas A, B, C and E, which stay beside a half window."""
    symbols = display.symbols
    scene.reuse(_add_symbols, symbols, display.level_name, display.announced_level_name)
    if symbols.lssma and display.lssma_kmh is not None:
        scene.label(AREAS["A1"], str(display.lssma_kmh))
    if display.limits_toggle:
        scene.offers.append(Control(Button.TOGGLE_LIMITS, AREAS["A-B"]))
    _add_tunnel(scene, symbols.tunnel, display.tunnel_distance_m)


def _add_symbols(scene: Scene, symbols: Symbols, level_name: str, announced_level_name: str) -> None:
    for name, symbol in (
        ("A1", symbols.lssma),
        ("A4", symbols.adhesion),
        *zip(("B3", "B4", "B5"), symbols.track_conditions, strict=False),
        ("B7", symbols.mode),
        ("C6", symbols.reversing),
        ("C7", symbols.override),
        ("C9", symbols.brake),
        ("E1", symbols.radio),
    ):
        scene.symbol(AREAS[name], symbol)
    _add_level(scene, symbols.level, level_name)
    _add_announcement(scene, symbols.announcement, announced_level_name)


def _add_level(scene: Scene, symbol: str | None, name: str) -> None:
    """A national system's abbreviation takes the place of "NTC" (8.2.3.2.9)."""
    if symbol == "LE02" and name:
        scene.symbols.append((AREAS["C8"], symbol))
        scene.label(AREAS["C8"].inset(1), name)
    else:
        scene.symbol(AREAS["C8"], symbol)


def _add_announcement(scene: Scene, symbol: str | None, name: str) -> None:
    if symbol in ("LE08", "LE09") and name:
        scene.symbol(AREAS["C1"], symbol, "arrow")
        place = symbol_area(AREAS["C1"], symbol)
        colour = Colour.YELLOW if symbol == "LE09" else Colour.GREY
        scene.label(Area(place.x + 21, place.y, 35, 25), name.replace("/", "/\n"), colour, SMALL)
    else:
        scene.symbol(AREAS["C1"], symbol)


def _add_tunnel(scene: Scene, symbol: str | None, distance_m: int | None) -> None:
    """8.2.3.6"""
    if symbol is None:
        return
    scene.offers.append(Control(Button.TOGGLE_TUNNEL, AREAS["C2-C4"]))
    if symbol != "DR05":  # which is the label of the button
        scene.symbol(AREAS["C2"], symbol)
    if symbol == "TC37" and distance_m is not None:
        scene.label(AREAS["C3-C4"], str(min(distance_m, 99_999)), Colour.GREY, NORMAL, Align.RIGHT, 10)


def add_acknowledgement(scene: Scene, display: Display, since_s: float) -> None:
    if display.acknowledgement is None:
        return
    framed, sensitive = _ACKNOWLEDGEMENTS[display.acknowledgement]
    staff_responsible = framed == "C1" and display.symbols.announcement == "MO10"  # 8.2.3.1.4
    kind = Kind.DELAY if staff_responsible else Kind.UP
    scene.offers.append(Control(Button.ACKNOWLEDGE, sensitive, kind))
    add_flashing_frame(scene, scene.layout.areas[framed], since_s)


def add_flashing_frame(scene: Scene, framed: Area, since_s: float) -> None:
    if scene.pressed is Button.ACKNOWLEDGE:
        scene.box(framed, Canvas.frame, Colour.DARK_BLUE, Colour.DARK_BLUE, 1)
    elif scene.flash_on(since_s):
        scene.box(framed, Canvas.frame, Colour.YELLOW, Colour.YELLOW, 2)


def add_right_side(scene: Scene, display: Display) -> None:
    """Areas F and G and the question in D, which any window covers."""
    if display.mode in (Mode.SF, Mode.IS):  # the on-board takes no input and gives no time (SRS 4.7.2)
        return
    areas = scene.layout.areas
    scene.offers += _MENU_BUTTONS
    scene.label(areas["G13"], time_of_day(display.clock_s), Colour.GREY, Face(9))  # 12 would not fit
    if display.geographical_position_m is not None:
        scene.offers.append(Control(Button.TOGGLE_GEOGRAPHICAL_POSITION, areas["G12"]))
        if display.geographical_position_on:
            scene.box(areas["G12"], _paint_geographical_position, display.geographical_position_m)
    if display.track_ahead_free:  # 8.2.3.3
        top = areas["D"].y + scene.layout.track_ahead_free_y
        question, answer = Area(334, top, 162, 50), Area(496, top, 82, 50)
        scene.box(question, Canvas.field, Colour.DARK_GREY)
        scene.symbol(question, "DR02")
        scene.answer(answer, Button.TRACK_AHEAD_FREE)
        scene.offers.append(Control(Button.TRACK_AHEAD_FREE, answer))


def _paint_geographical_position(canvas: Canvas, area: Area, position_m: int) -> None:
    """8.4.4"""
    canvas.fill(area.inset(1), Colour.GREY)
    whole, rest = divmod(abs(position_m), 1000)
    kilometres = f"{'-' if position_m < 0 else ''}{whole} "
    canvas.pair(area, (kilometres, NORMAL), (f"{rest:03}", SMALL), Colour.BLACK)


def add_isolation_notice(scene: Scene) -> None:
    """Isolation has no symbol, and is indicated by any means (8.2.3.1.2.2)."""
    scene.box(ISOLATION_NOTICE, Canvas.field, Colour.RED)
    scene.label(ISOLATION_NOTICE, scene.translate(ISOLATED), Colour.WHITE, Face(bold=True))
