"""Lays the groups that announce and mark the borders between levels and between RBCs."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from math import inf
from typing import NamedTuple

from dmi_app.lines.engineering.capacity import FURTHEST_M
from dmi_app.lines.engineering.fixed_packets import handover_order, level_order
from dmi_app.lines.engineering.group_places import NEAR_M, PLAIN_SIZE, Place, Places
from dmi_app.lines.engineering.radio_coverage import Coverage
from dmi_app.lines.plan import Flaw, sections, value_at
from dmi_app.world.trackside.rbc import session_order
from obu_core.terms import RADIO_LEVELS, Level

_ANNOUNCEMENT_AHEAD_M = 800
_CALL_AHEAD_M = 2500
_CALLS_AGAIN_M = (400, 200, 100, 50, 12)
# The announced border lies just beyond the border group, so that the group's own order comes first.
_SLACK_M = 25
_ROOM_TO_ANNOUNCE_M = 16  # after the start: for a group, and at walking pace for a call to the RBC


class Border(NamedTuple):
    """A level border ahead of the start, with the locations of its groups."""

    location_m: int
    before: Level
    after: Level
    group_m: int
    announcement_m: int | None = None
    calls_m: tuple[int, ...] = ()  # those that order the train to call the RBC

    @property
    def enters_radio(self) -> bool:
        return self.after in RADIO_LEVELS and self.before not in RADIO_LEVELS

    @property
    def leaves_radio(self) -> bool:
        return self.before in RADIO_LEVELS and self.after not in RADIO_LEVELS

    def is_announced_at(self, location_m: int) -> bool:
        return self.announcement_m is not None and self.announcement_m <= location_m < self.group_m


def mark_borders(places: Places, signal_groups_m: Mapping[int, int]) -> tuple[list[Border], list[Flaw]]:
    """Each gets a group of its own, or that of the level 1 signal at it."""
    plan, borders, flaws = places.plan, [], []
    after_m = plan.start_m
    for (_, before), (border_m, after) in pairwise(plan.levels):
        if border_m <= plan.start_m:
            continue
        if after.level is not Level.L1:  # there must be room to announce it (5.10.1.1)
            after_m = max(after_m, plan.start_m + _ROOM_TO_ANNOUNCE_M)
        group_m = signal_groups_m.get(border_m)
        if group_m is None or group_m <= after_m:
            group_m = places.add(border_m, Place(PLAIN_SIZE), after_m)
        if group_m is None:
            flaws.append(Flaw("levels", border_m, f"there is no room for a balise group at {border_m} m"))
            continue
        places[group_m].packets.append(level_order(None, after))
        borders.append(Border(border_m, before.level, after.level, group_m))
        after_m = group_m
    return borders, flaws


def announce(places: Places, coverage: Coverage, borders: Sequence[Border], first_m: int) -> Iterator[Border]:
    """The on-board keeps one level order (5.10.1.6), so each comes after the border before it."""
    plan = places.plan
    passed_m = left_radio_m = plan.start_m

    def ahead(wanted_m: int, number: int, after_m: int, before_m: int) -> int | None:
        earliest_m = first_m if after_m == plan.start_m else after_m + _SLACK_M
        return places.near(max(wanted_m, earliest_m), number, after_m, before_m)

    for border in borders:
        at_m, group_m = border.location_m, border.group_m
        wanted_m = at_m - _ANNOUNCEMENT_AHEAD_M
        if border.enters_radio:  # the RBC must reach the train in between
            wanted_m = max(min(wanted_m, coverage.last_call_m(at_m) - NEAR_M), at_m - FURTHEST_M)
        told_m = ahead(wanted_m, 41, passed_m, group_m)
        if told_m is not None:
            order = level_order(group_m + _SLACK_M - told_m, value_at(plan.levels, at_m))
            places[told_m].packets.append(order)
        calls_m: set[int | None] = set()
        if border.enters_radio:
            # Never within an earlier RBC's area, whose session the order would end (3.5.3.5.2).
            again_m = group_m if told_m is None else told_m
            calls_m = {ahead(at_m - _CALL_AHEAD_M, 42, left_radio_m, again_m + 1), again_m}
            if left_radio_m > max(plan.start_m, group_m - _CALL_AHEAD_M):
                calls_m.update(_later_calls(places, again_m, group_m))
        laid_m = tuple(sorted(call_m for call_m in calls_m if call_m is not None))
        for call_m in laid_m:
            peer = value_at(plan.rbcs, at_m)
            places[call_m].packets.append(session_order(peer, establish=True, direction=1))
        yield border._replace(announcement_m=told_m, calls_m=laid_m)
        passed_m, left_radio_m = group_m, group_m if border.leaves_radio else left_radio_m


def _later_calls(places: Places, after_m: int, before_m: int) -> Iterator[int | None]:
    """The session of a nearby area ends once the rear has left it, and trains are of any length."""
    for ahead_m in _CALLS_AGAIN_M:
        if before_m - ahead_m > after_m:
            yield places.add(before_m - ahead_m, Place(PLAIN_SIZE), after_m, before_m)


def mark_handovers(places: Places, borders: Sequence[Border]) -> None:
    """In their order, and where the train is in level 2 or 3, or it would not take them (4.8.3)."""
    plan = places.plan
    passed_m: float = -inf
    for at_m, next_m, peer in sections(plan.rbcs, plan.length_m)[1:]:
        if not {plan.level_at(at_m - 1), plan.level_at(at_m)} <= RADIO_LEVELS:
            continue
        after_m, before_m = passed_m, plan.start_m
        if at_m > plan.start_m:
            entries_m = [b.group_m for b in borders if b.enters_radio and b.location_m < at_m]
            after_m = max(passed_m, plan.start_m, *entries_m)
            before_m = min([next_m, *(b.group_m for b in borders if b.leaves_radio and b.group_m > after_m)])
        if (group_m := places.near(at_m, 131, after_m, before_m)) is not None:
            places[group_m].packets.append(handover_order(max(0, at_m - group_m), peer))
            passed_m = group_m
