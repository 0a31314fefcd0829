"""Area D: the track ahead (DMI 8.3)."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from dmi_app.cab.painting.areas import AREAS, Area
from dmi_app.cab.painting.baselines import Look
from dmi_app.cab.painting.canvas import Align, Canvas
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.picture import Scene
from dmi_app.cab.painting.touch_targets import Control, Local
from dmi_app.cab.painting.typography import SMALL, Face, text_width
from obu_core.screen import Planning, SpeedChange

RANGES_M = (1000, 2000, 4000, 8000, 16000, 32000)
_TOP, _ZERO = 30, 298
_GRADIENT, _PROFILE = AREAS["D5"], AREAS["D7"]
_COLUMNS = (AREAS["D2"], AREAS["D3"], AREAS["D4"])
_PROFILE_GROUND = AREAS["D7-D8"]._replace(height=_ZERO + 1 - _TOP)
_NUMBERS = Area(334, 26, 38, 280)

# Tables 16 and 17: each line's y in D, and its distance in fortieths of the range.
_LINES = ((283, 0), (250, 1), (206, 2), (182, 3), (164, 4), (150, 5), (107, 10), (64, 20), (21, 40))
_THICK_LINES = (0, 5, 40)
_NUMBERED_LINES = (0, 5, 10, 20, 40)
_INCREASE, _DECREASE = "PL21", "PL22"
_NUMBER_INDENT = 11  # 8.3.6.8
_MOST_DECREASES = 3  # 8.3.7.5
_UPHILL, _DOWNHILL = (Colour.GREY, Colour.WHITE, Colour.BLACK), (Colour.DARK_GREY, Colour.GREY, Colour.WHITE)


class PlanningView(NamedTuple):
    range_m: int = 4000
    hidden: bool = False
    first_column: int = 0  # of the first order; the others take the columns in turn

    def following(self, before: Planning, now: Planning) -> "PlanningView":
        """Keeps the orders from jumping sideways when those behind the train are dropped."""
        # An order's place moves a little with the speed, so it is known again as the nearest of its kind.
        matches = [
            (abs(old.location_m - new.location_m), old_index - new_index)
            for old_index, old in enumerate(before.orders)
            for new_index, new in enumerate(now.orders)
            if old.symbol == new.symbol
        ]
        _, dropped = min(matches, default=(0, 0))
        return self._replace(first_column=(self.first_column + dropped) % len(_COLUMNS))

    def after(self, button: Local) -> "PlanningView":
        if button is Local.SCALE_UP:
            return self._replace(range_m=self.range_m // 2)
        if button is Local.SCALE_DOWN:
            return self._replace(range_m=self.range_m * 2)
        return self._replace(hidden=button is Local.HIDE_PLANNING)


class _Axis(NamedTuple):
    front_m: float
    range_m: int

    def y(self, location_m: float) -> float:
        """Linear over the first fortieth of the range, logarithmic beyond (8.3.3.3)."""
        fortieths = (location_m - self.front_m) * 40 / self.range_m
        if fortieths <= 0:
            return _ZERO
        y = _ZERO - 33 * fortieths if fortieths <= 1 else _ZERO - 33 - 229 * math.log(fortieths, 40)
        # Half cells spare the repainting of what is far off.
        return round(y * 2) / 2 if y > _TOP else _TOP

    def shows(self, location_m: float) -> bool:
        return 0 <= location_m - self.front_m <= self.range_m


def add_planning(scene: Scene, look: Look, planning: Planning, front_m: float, view: PlanningView) -> None:
    if view.hidden and look.can_hide_planning:
        scene.offers.append(Control(Local.SHOW_PLANNING, AREAS["D"]))
        return
    axis = _Axis(front_m, view.range_m)
    speeds = _speeds_ahead(planning.speeds, front_m)
    end_m = speeds[-1].location_m if speeds and speeds[-1].speed_kmh == 0 else planning.end_m

    _add_profile(scene, speeds, axis, end_m)
    scene.reuse(_add_scale, view.range_m)
    if planning.indication_m is not None and axis.shows(planning.indication_m):
        marker = Area(_PROFILE.x, axis.y(planning.indication_m) - 2, _PROFILE.width, 2)
        scene.box(marker, Canvas.rule, Colour.YELLOW)
    _add_orders(scene, planning, view.first_column, axis, end_m)
    _add_gradients(scene, planning, axis, end_m)
    marked = None if planning.indication_for is None else planning.speeds[planning.indication_for]
    _add_discontinuities(scene, look, speeds, axis, marked)
    scene.reuse(_add_buttons, view.range_m, look.can_hide_planning)


def _speeds_ahead(speeds: tuple[SpeedChange, ...], front_m: float) -> list[SpeedChange]:
    """The speed at the front, then each change as far as the first stop."""
    ahead: list[SpeedChange] = []
    for change in speeds:
        if change.location_m < front_m:
            ahead.clear()
        ahead.append(change)
        if change.speed_kmh == 0:
            break
    return ahead


def _add_profile(scene: Scene, speeds: list[SpeedChange], axis: _Axis, end_m: float) -> None:
    scene.box(_PROFILE_GROUND, Canvas.fill, Colour.PASP_DARK)
    steps = [(start_m, quarters) for start_m, quarters in _profile_steps(speeds) if start_m < end_m]
    for (start_m, quarters), (until_m, _) in pairwise([*steps, (end_m, 0)]):
        top, bottom = axis.y(until_m), axis.y(start_m)
        if quarters and top < bottom:
            block = Area(_PROFILE.x, top, _PROFILE.width * quarters / 4, bottom - top)
            scene.box(block, Canvas.fill, Colour.PASP_LIGHT)


def _profile_steps(speeds: list[SpeedChange]) -> Iterator[tuple[float, int]]:
    """Where the speed profile narrows, and to how many quarters (8.3.7.5 to 8.3.7.9)."""
    if not speeds or speeds[0].speed_kmh == 0:
        return
    yield -math.inf, 4
    decreases_left = _MOST_DECREASES
    for before, change in pairwise(speeds):
        if change.speed_kmh == 0:
            yield change.location_m, 0
        elif change.speed_kmh > before.speed_kmh:
            decreases_left = 0
        elif change.speed_kmh < before.speed_kmh and decreases_left:
            decreases_left -= 1
            yield change.location_m, max(1, int(4 * change.speed_kmh / speeds[0].speed_kmh + 1e-9))


def _add_orders(scene: Scene, planning: Planning, first_column: int, axis: _Axis, end_m: float) -> None:
    """Neighbours take different columns, and the nearer lies on top (8.3.4.22 to 8.3.4.24)."""
    for index, order in reversed(list(enumerate(planning.orders, start=first_column))):
        if axis.shows(order.location_m) and order.location_m <= end_m:
            column = _COLUMNS[index % len(_COLUMNS)]
            scene.symbol(Area(column.x, axis.y(order.location_m) - 20, column.width, 20), order.symbol)


def _add_gradients(scene: Scene, planning: Planning, axis: _Axis, end_m: float) -> None:
    for slope in planning.slopes:
        if slope.end_m <= axis.front_m:
            continue
        top, bottom = axis.y(min(slope.end_m, end_m)), axis.y(slope.start_m)
        if bottom == _TOP:
            break
        if top < bottom:
            scene.box(Area(_GRADIENT.x, top, _GRADIENT.width, bottom - top), _paint_gradient, slope.per_mille)


def _paint_gradient(canvas: Canvas, area: Area, per_mille: int) -> None:
    """8.3.5"""
    uphill = per_mille >= 0
    body, edge, ink = _UPHILL if uphill else _DOWNHILL
    canvas.fill(area, body)
    if area.height < 2:
        return
    canvas.fill(Area(area.x, area.y, 1, area.height), edge)
    canvas.rule(Area(area.x, area.y, area.width, 1), edge)
    canvas.rule(Area(area.x, area.bottom - 1, area.width, 1), Colour.BLACK)
    middle = area.x + (area.width + 1) / 2
    if area.height >= 30:
        for baseline in (area.y + 15, area.bottom - 6):
            canvas.text("+" if uphill else "-", middle, baseline, ink, SMALL, Align.CENTRE)
    if area.height >= 46:
        number = str(abs(per_mille))
        face = SMALL if text_width(number, SMALL) <= area.width else Face(7)
        canvas.text(number, middle, area.y + (area.height + face.height) / 2, ink, face, Align.CENTRE)


def _add_discontinuities(
    scene: Scene, look: Look, speeds: list[SpeedChange], axis: _Axis, marked: SpeedChange | None
) -> None:
    """8.3.6"""
    found = []
    for before, change in pairwise(speeds):
        if change.speed_kmh != before.speed_kmh and axis.shows(change.location_m):
            decrease = _DECREASE if change.speed_kmh else look.stop_symbol
            decrease = look.marked_symbol if change is marked else decrease
            symbol = _INCREASE if change.speed_kmh > before.speed_kmh else decrease
            found.append((symbol, axis.y(change.location_m), change.speed_kmh))
    for symbol, y, speed_kmh in sorted(found):  # PL23 lies over PL22, which lies over PL21
        rises = symbol == _INCREASE  # `y` is the foot of the symbol's line
        scene.symbol(Area(_PROFILE.x - 10, y - (18 if rises else 4), 20, 20), symbol)
        if look.has_speed_numbers:
            place = Area(_PROFILE.x + _NUMBER_INDENT, y - SMALL.height * rises, 26, SMALL.height)
            colour = Colour.YELLOW if symbol == look.marked_symbol else Colour.GREY
            scene.box(place, _paint_speed, round(speed_kmh), colour)


def _paint_speed(canvas: Canvas, area: Area, speed_kmh: int, colour: Colour) -> None:
    canvas.text(str(speed_kmh), area.x, area.bottom, colour, SMALL)


def _add_buttons(scene: Scene, range_m: int, can_hide: bool) -> None:
    """On a touch screen they have no border, and are sensitive over twice their height (8.3.9, 8.3.10)."""
    shorter, longer = range_m > RANGES_M[0], range_m < RANGES_M[-1]
    scene.symbol(AREAS["D9"], "NA03" if shorter else "NA05")
    scene.symbol(AREAS["D12"], "NA04" if longer else "NA06")
    scene.offers += (
        Control(Local.SCALE_UP, Area(334, 285, 40, 30), enabled=shorter),
        Control(Local.SCALE_DOWN, Area(334, 15, 40, 30), enabled=longer),
    )
    if can_hide:
        scene.offers.append(Control(Local.HIDE_PLANNING, Area(540, 15, 40, 30)))


def _add_scale(scene: Scene, range_m: int) -> None:
    scene.box(_NUMBERS, Canvas.layer, _paint_numbers, range_m)
    for y, fortieths in _LINES:
        if fortieths in _THICK_LINES:
            scene.box(Area(374, 14 + y, 200, 2), Canvas.rule, Colour.MEDIUM_GREY)
        else:
            scene.box(Area(374, 15 + y, 200, 1), Canvas.rule, Colour.DARK_GREY)


def _paint_numbers(canvas: Canvas, range_m: int) -> None:
    for y, fortieths in _LINES:
        if fortieths in _NUMBERED_LINES:
            number = str(range_m * fortieths // 40)
            face = SMALL if len(number) < 5 else Face(9)  # D1 is too narrow for five digits
            canvas.text(number, 371, 15 + y + face.height / 2, Colour.MEDIUM_GREY, face, Align.RIGHT)
