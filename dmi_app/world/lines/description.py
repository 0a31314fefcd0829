"""The packets that describe a plan's track from a balise group on: authority, linking and profiles."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, TypeVar

from dmi_app.world.lines.plan import (
    AREA_MODES,
    LINK_REACTIONS,
    RADIO_HOLE,
    Condition,
    ModeArea,
    Plan,
    Stop,
    between,
    value_at,
)
from dmi_app.world.lines.survey import NOMINAL_IN_METRES, Site
from obu_core.language import Packet, track_packet
from obu_core.terms import Level

_Area = TypeVar("_Area", Condition, ModeArea)

_BEYOND_DANGER_POINT_M = 100  # how far the profiles reach
_HOLE_MARGIN_M = 100  # a radio hole is announced this much longer at each end
_ACKNOWLEDGE_MODE_M = 300
_LOCATION_ACCURACY_M = 2
_NO_TIME_OUT = 1023
_END_OF_GRADIENTS = 255
_END_OF_SPEEDS = 127
_HIGHEST_SPEED = 120  # V_MAIN: the signals set no speed of their own
_MOST_ELEMENTS = 12  # so that any of the packets fits into a balise
_FURTHEST_M = 30_000  # so that any distance fits into 15 bits


class End(NamedTuple):
    """An end of authority."""

    location_m: int
    stop: Stop

    @property
    def described_m(self) -> int:
        return self.location_m + self.stop.danger_point_m + _BEYOND_DANGER_POINT_M


class Description:
    def __init__(self, plan: Plan, sites: Sequence[Site]) -> None:
        self._plan = plan
        self._sites = [(site.location_m, site) for site in sites]
        self.speeds_kmh = _supervised_speeds(plan)
        holes = [
            Condition(hole.start_m - _HOLE_MARGIN_M, hole.end_m + _HOLE_MARGIN_M, RADIO_HOLE)
            for hole in plan.radio_holes
            if hole.announced
        ]
        self._conditions = sorted((*plan.conditions, *holes))

    def reach_m(self, from_m: int) -> int:
        """The furthest end of authority that the packets from this location can describe."""
        horizon_m = from_m + _FURTHEST_M
        starts_m = [
            [start_m for start_m, _ in between(self._sites, from_m, horizon_m)],
            [start_m for start_m, _ in between(self.speeds_kmh, from_m, horizon_m)],
            [start_m for start_m, _ in between(self._plan.gradients, from_m, horizon_m)],
            [area.start_m for area in _overlapping(self._conditions, from_m, horizon_m)],
            [area.start_m for area in _overlapping(self._plan.areas, from_m, horizon_m)],
        ]
        return min(
            (starts[_MOST_ELEMENTS] for starts in starts_m if starts[_MOST_ELEMENTS:]), default=horizon_m
        )

    def level_1_authority(self, from_m: int, end: End) -> list[Packet]:
        authority = track_packet(12, {**_authority(from_m, end), "V_MAIN": _HIGHEST_SPEED})
        return [authority, *self._track(from_m, end)]

    def radio_authority(self, from_m: int, end: End) -> list[Packet]:
        return [track_packet(15, _authority(from_m, end)), *self._track(from_m, end)]

    def _track(self, from_m: int, end: End) -> list[Packet]:
        to_m = end.described_m
        tables = (
            (5, "links", self._links(from_m, end.location_m)),
            (21, "gradients", self._gradients(from_m, to_m)),
            (27, "speeds", self._speeds(from_m, to_m)),
            (68, "conditions", self._track_conditions(from_m, end.location_m)),
            (80, "areas", self._mode_areas(from_m, end.location_m)),
        )
        return [
            track_packet(
                number, {**NOMINAL_IN_METRES, key: rows} | ({"Q_TRACKINIT": 0} if number == 68 else {})
            )
            for number, key, rows in tables
            if rows
        ]

    def _links(self, from_m: int, to_m: int) -> list[dict[str, Any]]:
        links = []
        for location_m, site in between(self._sites, from_m, to_m):
            reaction = LINK_REACTIONS["trip"] if site.signal else self._plan.link_reaction
            link = {"Q_NEWCOUNTRY": 0, "NID_BG": site.number, "Q_LINKORIENTATION": 1}
            links.append((location_m, {**link, "Q_LINKREACTION": reaction, "Q_LOCACC": _LOCATION_ACCURACY_M}))
        return _incremental("D_LINK", from_m, links)

    def _gradients(self, from_m: int, to_m: int) -> list[dict[str, Any]]:
        steps = _steps(self._plan.gradients, from_m, to_m, _END_OF_GRADIENTS)
        rows = [(start_m, {"Q_GDIR": per_mille >= 0, "G_A": abs(per_mille)}) for start_m, per_mille in steps]
        return _incremental("D_GRADIENT", from_m, rows)

    def _speeds(self, from_m: int, to_m: int) -> list[dict[str, Any]]:
        steps = _steps(self.speeds_kmh, from_m, to_m, _END_OF_SPEEDS * 5)
        rows = [(start_m, {"V_STATIC": kmh // 5, "Q_FRONT": 0}) for start_m, kmh in steps]
        return _incremental("D_STATIC", from_m, rows)

    def _track_conditions(self, from_m: int, to_m: int) -> list[dict[str, Any]]:
        rows = [
            (area.start_m, {"L_TRACKCOND": area.end_m - area.start_m, "M_TRACKCOND": area.kind})
            for area in _overlapping(self._conditions, from_m, to_m)
        ]
        return _incremental("D_TRACKCOND", from_m, rows)

    def _mode_areas(self, from_m: int, to_m: int) -> list[dict[str, Any]]:
        rows = []
        for area in _overlapping(self._plan.areas, from_m, to_m):
            mode = {"M_MAMODE": AREA_MODES[area.mode], "V_MAMODE": area.speed, "Q_MAMODE": 0}
            lengths = {"L_MAMODE": area.end_m - area.start_m, "L_ACKMAMODE": _ACKNOWLEDGE_MODE_M}
            rows.append((area.start_m, mode | lengths))
        return _incremental("D_MAMODE", from_m, rows)


def stop_order() -> Packet:
    """What a level 1 signal at stop sends: V_MAIN 0 trips the train (3.11.6.4)."""
    return track_packet(12, {**_authority(0, End(0, Stop())), "V_MAIN": 0})


def _authority(from_m: int, end: End) -> dict[str, int]:
    return {
        **NOMINAL_IN_METRES,
        **{"V_LOA": 0, "T_LOA": _NO_TIME_OUT, "L_ENDSECTION": end.location_m - from_m},
        **{"Q_SECTIONTIMER": 0, "Q_ENDTIMER": 0, "Q_OVERLAP": 0},
        **{"Q_DANGERPOINT": 1, "D_DP": end.stop.danger_point_m, "V_RELEASEDP": end.stop.release_speed},
    }


def _supervised_speeds(plan: Plan) -> tuple[tuple[int, int], ...]:
    """The line speeds, but in level 0 no more than Unfitted allows, so that a train brakes for the border."""
    unfitted_kmh = plan.national_values["V_NVUNFIT"] * 5
    speeds: list[tuple[int, int]] = []
    for start_m in sorted({start_m for start_m, _ in (*plan.speeds_kmh, *plan.levels)}):
        kmh = value_at(plan.speeds_kmh, start_m)
        if plan.level_at(start_m) is Level.L0:
            kmh = min(kmh, unfitted_kmh)
        if not speeds or speeds[-1][1] != kmh:
            speeds.append((start_m, kmh))
    return tuple(speeds)


def _steps(profile: Sequence[tuple[int, int]], from_m: int, to_m: int, last: int) -> list[tuple[int, int]]:
    return [(from_m, value_at(profile, from_m)), *between(profile, from_m, to_m - 1), (to_m, last)]


def _overlapping(areas: Iterable[_Area], from_m: int, to_m: int) -> list[_Area]:
    """Those that reach into a stretch, cut to what a packet can tell from its beginning."""
    return [
        area._replace(start_m=max(area.start_m, from_m), end_m=min(area.end_m, from_m + _FURTHEST_M))
        for area in areas
        if area.end_m > from_m and area.start_m < to_m
    ]


def _incremental(name: str, from_m: int, rows: Iterable[tuple[int, dict[str, Any]]]) -> list[dict[str, Any]]:
    """Each element's distance counts from the element before it."""
    elements = []
    for location_m, values in rows:
        elements.append({name: location_m - from_m, **values})
        from_m = location_m
    return elements
