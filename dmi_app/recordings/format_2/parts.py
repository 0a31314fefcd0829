"""How format 2 takes a moment apart: into a row of the numbers that change all the time, and named parts."""

import typing
from collections.abc import Callable
from functools import cache
from math import isnan, nan
from typing import Any, NamedTuple

from dmi_app.recordings.moment import Moment
from dmi_app.world.json_form import members_of
from obu_core.inspection import Entry
from obu_core.interfaces import Odometry

STORED = "known.stored"  # its value is the headings; each has a part of its own below it


class Row(NamedTuple):
    """NaN stands for None."""

    front_m: float
    speed_mps: float
    odometer_m: float
    odometer_mps: float
    odometer_mps2: float
    doubt_m: float
    speed_doubt_mps: float
    estimated_m: float
    display_front_m: float
    display_kmh: float
    permitted_kmh: float
    intervention_kmh: float
    target_distance_m: float
    indication_m: float
    geographical_position_m: float
    clock_s: float
    min_safe_m: float  # from the estimated front end
    max_safe_m: float
    lever: float

    @property
    def odometry(self) -> Odometry:
        return Odometry(*self[2:7])


_COARSE = ("min_safe_m", "max_safe_m", "lever")  # neither the cab nor a replay needs their last digits
COLUMNS = tuple((name, "f" if name in _COARSE else "d") for name in Row._fields)  # with their `struct` codes


@cache
def part_kinds() -> dict[str, Any]:
    return {
        f"{group}.{name}": member.kind
        for group, kind in _GROUPS.items()
        for name, member in members_of(kind).items()
    } | {STORED: tuple[str, ...]}


def kind_of(part: str) -> Any:
    return part_kinds().get(part, tuple[Entry, ...])


def split(moment: Moment, odometry: Odometry) -> tuple[Row, dict[str, Any]]:
    """In the parts, the numbers of the row are 0."""
    display, known, onboard, train, track = moment
    limits, planning, location = display.limits, display.planning, known.location
    row = Row(
        train.front_m,
        train.speed_mps,
        *odometry,
        location.estimated_m,
        display.front_m,
        _or_nan(display.speed_kmh),
        limits.permitted_kmh if limits else nan,
        limits.intervention_kmh if limits else nan,
        _or_nan(limits.target_distance_m) if limits else nan,
        _or_nan(planning.indication_m) if planning else nan,
        _or_nan(display.geographical_position_m),
        display.clock_s,
        location.min_safe_m - location.estimated_m,
        location.max_safe_m - location.estimated_m,
        train.lever,
    )
    parts: dict[str, Any] = dict(zip(part_kinds(), (*display, *known, *onboard, *train, *track), strict=True))
    parts.update(_IN_THE_ROW)
    parts["known.location"] = location._replace(estimated_m=0, min_safe_m=0, max_safe_m=0)
    if limits:
        parts["display.limits"] = limits._replace(permitted_kmh=0, intervention_kmh=0, target_distance_m=0)
    if planning:
        parts["display.planning"] = planning._replace(indication_m=0)
    parts[STORED] = tuple(known.stored)
    for heading, entries in known.stored.items():
        parts[f"{STORED}.{heading}"] = entries
    return row, parts


def join(row: Row, has: Callable[[str], bool], part: Callable[[str], Any]) -> Moment:
    """A field for which the file has no part takes its default."""
    display, known, onboard, train, track = (
        kind(**{name: part(f"{group}.{name}") for name in kind._fields if has(f"{group}.{name}")})
        for group, kind in _GROUPS.items()
    )
    position_m = or_none(row.geographical_position_m)
    display = display._replace(
        front_m=row.display_front_m,
        speed_kmh=or_none(row.display_kmh),
        geographical_position_m=None if position_m is None else int(position_m),
        clock_s=int(row.clock_s),
        limits=display.limits
        and display.limits._replace(
            permitted_kmh=row.permitted_kmh,
            intervention_kmh=row.intervention_kmh,
            target_distance_m=or_none(row.target_distance_m),
        ),
        planning=display.planning and display.planning._replace(indication_m=or_none(row.indication_m)),
    )
    known = known._replace(
        location=known.location._replace(
            estimated_m=row.estimated_m,
            min_safe_m=row.estimated_m + row.min_safe_m,
            max_safe_m=row.estimated_m + row.max_safe_m,
        ),
        stored={heading: part(f"{STORED}.{heading}") for heading in known.stored},
    )
    train = train._replace(front_m=row.front_m, speed_mps=row.speed_mps, lever=row.lever)
    return Moment(display, known, onboard, train, track)


def or_none(number: float) -> float | None:
    return None if isnan(number) else number


def _or_nan(number: float | None) -> float:
    return nan if number is None else number


_GROUPS = typing.get_type_hints(Moment)
_IN_THE_ROW = {
    **{f"display.{name}": 0 for name in ("front_m", "speed_kmh", "geographical_position_m", "clock_s")},
    **{f"train.{name}": 0 for name in ("front_m", "speed_mps", "lever")},
}
