"""The packets that describe a plan's track from a balise group on: authority, linking and profiles."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from dmi_app.lines.engineering.capacity import FURTHEST_M, Area, Capacity, overlapping
from dmi_app.lines.engineering.coarsening import Window, coarsened
from dmi_app.lines.engineering.fixed_packets import NOMINAL_IN_METRES
from dmi_app.lines.engineering.layout import BEYOND_DANGER_POINT_M, Layout, capacity_of
from dmi_app.lines.engineering.mode_areas import acknowledgement_m
from dmi_app.lines.engineering.survey import Site
from dmi_app.lines.plan import AREA_MODES, LINK_REACTIONS, Stop, between, value_at
from obu_core.language import Packet, track_packet

_LOCATION_ACCURACY_M = 2
_NO_TIME_OUT = 1023
_END_OF_GRADIENTS = 255
_END_OF_SPEEDS = 127
_HIGHEST_SPEED = 120  # V_MAIN: the signals set no speed of their own
# In this order the longest packets, and any orders that the group has besides, fit into four balises.
_BALISE_ORDER = (21, 27, 42, 68, 80, 12, 5, 41, 79, 134)


class End(NamedTuple):
    """An end of authority."""

    location_m: int
    stop: Stop

    @property
    def described_m(self) -> int:
        return self.location_m + self.stop.danger_point_m + BEYOND_DANGER_POINT_M

    def guarding(self, danger_point_m: int) -> "End":
        """Supervised no further than a later stop, or extending the authority would tighten the curves."""
        beyond_m = min(self.stop.danger_point_m, danger_point_m - self.location_m)
        return End(self.location_m, self.stop._replace(danger_point_m=beyond_m))


class Description:
    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._plan = layout.plan

    def level_1_authority(self, site: Site, end: End) -> list[Packet]:
        authority = track_packet(12, {**_authority(site.location_m, end), "V_MAIN": _HIGHEST_SPEED})
        return [authority, *self._track(site, end)]

    def radio_authority(self, site: Site, end: End) -> list[Packet]:
        return [track_packet(15, _authority(site.location_m, end)), *self._track(site, end)]

    def _track(self, site: Site, end: End) -> list[Packet]:
        from_m, to_m, capacity = site.location_m, end.described_m, capacity_of(site)
        tables = (
            (5, "links", self._links(site, end.location_m, capacity)),
            (21, "gradients", self._gradients(Window(from_m, to_m, capacity.gradients - 2))),
            (27, "speeds", self._speeds(Window(from_m, to_m, capacity.speeds - 2))),
            (68, "conditions", self._track_conditions(from_m, end.location_m)[: capacity.conditions]),
            (80, "areas", self._mode_areas(from_m, end.location_m)),
        )
        return [
            track_packet(
                number, {**NOMINAL_IN_METRES, key: rows} | ({"Q_TRACKINIT": 0} if number == 68 else {})
            )
            for number, key, rows in tables
            if rows
        ]

    def _links(self, first: Site, to_m: int, capacity: Capacity) -> list[dict[str, Any]]:
        """Linking may end before the authority does (3.4.4.2.1.1)."""
        links = []
        for site in self._layout.sites[first.number : first.number + capacity.links]:
            reaction = LINK_REACTIONS["trip"] if site.signal else self._plan.link_reaction
            link = {"Q_NEWCOUNTRY": 0, "NID_BG": site.number, "Q_LINKORIENTATION": 1}
            link |= {"Q_LINKREACTION": reaction, "Q_LOCACC": _LOCATION_ACCURACY_M}
            if site.location_m <= to_m:
                links.append((site.location_m, link))
        return _incremental("D_LINK", first.location_m, links)

    def _gradients(self, window: Window) -> list[dict[str, Any]]:
        steps = _steps(self._layout.gradients, window, _END_OF_GRADIENTS)
        rows = [(start_m, {"Q_GDIR": per_mille >= 0, "G_A": abs(per_mille)}) for start_m, per_mille in steps]
        return _incremental("D_GRADIENT", window.from_m, rows)

    def _speeds(self, window: Window) -> list[dict[str, Any]]:
        steps = _steps(self._layout.speeds_kmh, window, _END_OF_SPEEDS * 5)
        rows = [(start_m, {"V_STATIC": kmh // 5, "Q_FRONT": 0}) for start_m, kmh in steps]
        return _incremental("D_STATIC", window.from_m, rows)

    def _track_conditions(self, from_m: int, to_m: int) -> list[dict[str, Any]]:
        rows = [
            (area.start_m, {"L_TRACKCOND": area.end_m - area.start_m, "M_TRACKCOND": area.kind})
            for area in _told(self._layout.conditions, from_m, to_m)
        ]
        return _incremental("D_TRACKCOND", from_m, rows)

    def _mode_areas(self, from_m: int, to_m: int) -> list[dict[str, Any]]:
        rows = []
        for area in _told(self._plan.areas, from_m, to_m):
            mode = {"M_MAMODE": AREA_MODES[area.mode], "V_MAMODE": area.speed, "Q_MAMODE": 0}
            length_m, asked_m = area.end_m - area.start_m, acknowledgement_m(self._plan, area)
            rows.append((area.start_m, {**mode, "L_MAMODE": length_m, "L_ACKMAMODE": asked_m}))
        return _incremental("D_MAMODE", from_m, rows)


def stop_order() -> Packet:
    """What a level 1 signal at stop sends: V_MAIN 0 trips the train (3.11.6.4)."""
    return track_packet(12, {**_authority(0, End(0, Stop())), "V_MAIN": 0})


def in_balise_order(packets: Iterable[Packet]) -> list[Packet]:
    return sorted(packets, key=lambda packet: _BALISE_ORDER.index(packet.number))


def _authority(from_m: int, end: End) -> dict[str, int]:
    return {
        **NOMINAL_IN_METRES,
        **{"V_LOA": 0, "T_LOA": _NO_TIME_OUT, "L_ENDSECTION": end.location_m - from_m},
        **{"Q_SECTIONTIMER": 0, "Q_ENDTIMER": 0, "Q_OVERLAP": 0},
        **{"Q_DANGERPOINT": 1, "D_DP": end.stop.danger_point_m, "V_RELEASEDP": end.stop.release_speed},
    }


def _steps(profile: Sequence[tuple[int, int]], window: Window, last: int) -> list[tuple[int, int]]:
    """The layout's profiles fit as they are, except from a group whose authority nobody counts on."""
    from_m, to_m, _ = window
    steps = [(from_m, value_at(profile, from_m)), *between(profile, max(from_m, 0), to_m - 1)]
    return [*coarsened(steps, [window]), (to_m, last)]


def _told(areas: Sequence[Area], from_m: int, to_m: int) -> list[Area]:
    """Those that reach into a stretch, cut to what a packet can tell from its beginning."""
    return [
        area._replace(start_m=max(area.start_m, from_m), end_m=min(area.end_m, from_m + FURTHEST_M))
        for area in overlapping(areas, from_m, to_m)
    ]


def _incremental(name: str, from_m: int, rows: Iterable[tuple[int, dict[str, Any]]]) -> list[dict[str, Any]]:
    """Each element's distance counts from the element before it."""
    elements = []
    for location_m, values in rows:
        elements.append({name: location_m - from_m, **values})
        from_m = location_m
    return elements
