"""A plan with its equipment worked out: the groups, the profiles as sent, and how far authorities reach."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import inf
from typing import NamedTuple

from dmi_app.lines.engineering.borders import Border
from dmi_app.lines.engineering.capacity import (
    AUTHORITY_M,
    BEYOND_RENEWAL_M,
    BY_BALISE,
    BY_RADIO,
    FURTHEST_M,
    Capacity,
    area_limit,
    braking_room_m,
)
from dmi_app.lines.engineering.coarsening import Window, coarsened
from dmi_app.lines.engineering.mode_areas import begun_at_entries
from dmi_app.lines.engineering.radio_coverage import Coverage
from dmi_app.lines.engineering.survey import Site, Survey
from dmi_app.lines.plan import (
    WITHOUT_AUTHORITY,
    Condition,
    Flaw,
    ModeArea,
    Plan,
    between,
    changes_only,
    value_at,
)
from obu_core.terms import KMH, RADIO_LEVELS, Level

BEYOND_DANGER_POINT_M = 100  # how far the profiles reach
_LEAST_BEYOND_RENEWAL_M = 80  # a train stops a little short of its end of authority
_SLOWEST_KMH = 5


class Duty(NamedTuple):
    """What an authority that refers to a group has to do."""

    renewal_m: int  # it takes the train to here, where it gets the next or needs none
    wanted_m: int  # and with this end the train need not slow down on the way
    is_given: bool  # whether the train counts on getting one with this group as its last


class Layout:
    """It never changes, so all runs over a line share it."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan = _where_supervised(plan)
        self.coverage = Coverage(plan)
        survey = Survey(plan, self.coverage)
        self.sites, self.borders, self.conditions = survey.sites, survey.borders, survey.conditions
        self.flaws = survey.flaws
        entries_m = [at_m for at_m, _ in self.first_authorities()]
        self.plan = plan = replace(plan, areas=begun_at_entries(plan.areas, entries_m))
        stops = (plan.stop, *(signal.stop for signal in plan.signals))
        self.described_m = max(stop.danger_point_m for stop in stops) + BEYOND_DANGER_POINT_M
        self._duties = self._find_duties()
        given = [(site, duty) for site, duty in zip(self.sites, self._duties, strict=True) if duty.is_given]
        # A lower gradient costs a train little and a lower speed much, so speeds get the shorter windows.
        self.gradients = coarsened(
            plan.gradients, (self._window(s, d.wanted_m, capacity_of(s).gradients) for s, d in given)
        )
        self.speeds_kmh = coarsened(
            _supervised_speeds(plan),
            (self._window(s, d.renewal_m + BEYOND_RENEWAL_M, capacity_of(s).speeds) for s, d in given),
        )
        self._horizons_m = self._find_horizons()

    def horizon_m(self, site: Site) -> int:
        """Where an authority that refers to this group ends if no signal is at stop."""
        return self._horizons_m[site.number - 1]

    def wanted_m(self, site: Site) -> int:
        return self._duties[site.number - 1].wanted_m

    def last_site(self, location_m: float) -> Site:
        """The group that a train there has passed last, or else the first."""
        return self.sites[max(0, bisect_right(self.sites, location_m, key=lambda site: site.location_m) - 1)]

    def first_authority_m(self) -> int | None:
        """Where the train that has started the line gets an authority for the first time."""
        ahead = (site for site in self.sites if site.location_m > self.plan.start_m)
        return next((at_m for site in ahead if (at_m := self._renewal_m(site)) is not None), None)

    def first_authorities(self) -> Iterator[tuple[int, Site]]:
        """Where a train without an authority begins to use one, and the group that it refers to."""
        first_m = self.first_authority_m()
        if first_m is not None:
            yield first_m, self.last_site(first_m)
        for border in self.borders:
            if border.enters_radio and not self.has_authority_before(border):
                yield border.group_m, self.last_site(self.coverage.last_call_m(border.group_m))
            elif border.after is Level.L1 and not self.has_authority_before(border):
                yield border.group_m, self.last_site(border.group_m)

    def staff_responsible_until_m(self) -> int:
        """How far the train runs before it has an authority or needs none."""
        plan = self.plan
        if plan.level_at(plan.start_m) in WITHOUT_AUTHORITY:
            return plan.start_m
        ends_m = (b.group_m for b in self.borders if b.enters_radio or b.after in WITHOUT_AUTHORITY)
        return min([self.first_authority_m() or plan.length_m, *ends_m])

    def has_authority_before(self, border: Border) -> bool:
        first_m = self.first_authority_m()
        return border.before not in WITHOUT_AUTHORITY and first_m is not None and first_m < border.group_m

    def _renewal_m(self, site: Site) -> int | None:
        """Where the train gets an authority that refers to this group, and uses it."""
        if site.gives_authority:
            return site.location_m
        heard_m = self.coverage.heard_from_m(site.location_m)
        is_last = self.last_site(heard_m) is site
        return heard_m if is_last and self.plan.level_at(heard_m) in RADIO_LEVELS else None

    def _find_duties(self) -> list[Duty]:
        plan, duties = self.plan, []
        exits = [(b.group_m, b) for b in self.borders if b.after in WITHOUT_AUTHORITY]
        entries = [b for b in self.borders if b.enters_radio]
        next_m = next_by_radio_m = plan.last_stop_m
        for site in reversed(self.sites):
            at_m = site.location_m
            own_m, heard_m = self._renewal_m(site), self.coverage.heard_from_m(at_m)
            # What the RBC sends ahead of a border replaces a level 1 authority there, however long (4.8.5.5).
            is_approach = any(border.is_announced_at(at_m) for border in entries)
            until_m = max(next_m, next_by_radio_m) if is_approach else next_m
            renewal_m = next((exit_m for exit_m, _ in between(exits, at_m - 1, until_m)), until_m)
            is_last = self.last_site(heard_m) is site
            by_radio = is_last and (is_approach or plan.level_at(heard_m) in RADIO_LEVELS)
            wanted_m = min(renewal_m + braking_room_m(plan, renewal_m), plan.last_stop_m)
            duties.append(Duty(renewal_m, wanted_m, own_m is not None or by_radio))
            if by_radio:
                next_by_radio_m = min(heard_m, plan.last_stop_m)
            if own_m is not None:
                next_m = min(own_m, plan.last_stop_m)
        return duties[::-1]

    def _window(self, site: Site, end_m: int, elements: int) -> Window:
        """The first element is the value at the group, and the last ends the profile."""
        to_m = min(end_m, site.location_m + FURTHEST_M) + self.described_m
        return Window(site.location_m, to_m, elements - 2)

    def _find_horizons(self) -> list[int]:
        """From the end backwards, because no authority may reach further than one that will replace it."""
        horizons_m = []
        horizon_m = self.plan.last_stop_m
        for site, duty in zip(reversed(self.sites), reversed(self._duties), strict=True):
            horizon_m = min(horizon_m, self._own_horizon_m(site, duty))
            horizons_m.append(horizon_m)
        return horizons_m[::-1]

    def _own_horizon_m(self, site: Site, duty: Duty) -> int:
        plan, from_m, capacity = self.plan, site.location_m, capacity_of(site)
        limit = area_limit(plan, self.conditions, from_m, capacity)
        unlinked = site.number + capacity.links
        unlinked_m = [each.location_m - 1 for each in self.sites[unlinked : unlinked + 1]]
        reach_m = max(min([from_m + AUTHORITY_M, *unlinked_m]), duty.wanted_m)
        untold_m = min(
            _first_untold_m(self.gradients, from_m, capacity.gradients),
            _first_untold_m(self.speeds_kmh, from_m, capacity.speeds),
        )
        horizon_m = int(min(reach_m, from_m + FURTHEST_M, limit.location_m, untold_m - self.described_m))
        needed_m = min(duty.renewal_m + _LEAST_BEYOND_RENEWAL_M, plan.last_stop_m)
        if duty.is_given and from_m > plan.start_m and horizon_m < needed_m:
            self.flaws.append(self._shortfall(site, duty, limit.key if horizon_m == limit.location_m else ""))
        if site.gives_authority and horizon_m < plan.last_stop_m and plan.level_at(horizon_m) is Level.L1:
            last = bisect_right(plan.signals, horizon_m, key=lambda signal: signal.location_m) - 1
            if plan.signals[last].location_m >= max(duty.wanted_m, from_m):
                return plan.signals[last].location_m
        return max(horizon_m, from_m + 1)

    def _shortfall(self, site: Site, duty: Duty, key: str) -> Flaw:
        plan, from_m, capacity = self.plan, site.location_m, capacity_of(site)
        stretch = f"one authority must reach from {from_m} m to beyond {duty.renewal_m} m"
        most = capacity.areas if key == "areas" else capacity.conditions
        cause = f"it can tell only {most} {key} (Subset-040 4.3.2.1)" if key else "it can be only 30 km long"
        holes = [h for h in plan.radio_holes if h.end_m > from_m and h.start_m < duty.renewal_m]
        if holes and not site.gives_authority:
            return Flaw("radio_holes", holes[0].start_m, f"without radio, {stretch}, and {cause}")
        entries = plan.areas if key == "areas" else plan.conditions
        start_m = max((entry.start_m for entry in entries if entry.start_m < duty.renewal_m), default=None)
        return Flaw(key or "levels", start_m if key else None, f"{stretch}, and {cause}")


def capacity_of(site: Site) -> Capacity:
    return BY_BALISE if site.gives_authority else BY_RADIO


def _first_untold_m(profile: Sequence[tuple[int, int]], from_m: int, elements: int) -> float:
    index = max(1, bisect_right(profile, (from_m, inf))) + elements - 2
    return profile[index][0] if index < len(profile) else inf


def _where_supervised(plan: Plan) -> Plan:
    """Areas and conditions that lie wholly in level 0 or NTC would only take up room in the packets."""

    def counts(area: Condition | ModeArea) -> bool:
        return not plan.levels_over(area.start_m, area.end_m - 1).issubset(WITHOUT_AUTHORITY)

    areas, conditions = tuple(filter(counts, plan.areas)), tuple(filter(counts, plan.conditions))
    return replace(plan, areas=areas, conditions=conditions)


def _supervised_speeds(plan: Plan) -> tuple[tuple[int, int], ...]:
    """The line speeds, but in level 0 no more than Unfitted allows, so that a train brakes for the border."""
    speeds = []
    for start_m in sorted({start_m for start_m, _ in (*plan.speeds_kmh, *plan.levels, *plan.national)}):
        kmh = value_at(plan.speeds_kmh, start_m)
        if plan.level_at(start_m) is Level.L0:
            kmh = min(kmh, max(_SLOWEST_KMH, round(value_at(plan.national, start_m).v_nvunfit / KMH)))
        speeds.append((start_m, kmh))
    return changes_only(speeds)
