"""When an RBC ends its session with a train.

A train that has reported leaving an area ends the session itself if no order comes (3.5.5.1 e). So the RBC
must give that order even to a train that will soon need it again, and choose a moment that does no harm.
"""

from math import inf, sqrt
from typing import NamedTuple

from dmi_app.lines.engineering.borders import Border
from dmi_app.lines.engineering.layout import Layout
from dmi_app.lines.plan import between, value_at, values_over
from obu_core.interfaces import Peer
from obu_core.terms import RADIO_LEVELS

DOUBT_M = 60  # no safe end of the train lies further from the true one
_ODOMETRY_M = 5  # how far the estimated position may be off
_ORDER_S = 1.5  # until an order to terminate has taken effect
_QUICK_CALL_S = 3.5  # from the order to call until the authority, with radio all the way
_FULL_POWER_MPS2 = 1.0


class Passage(NamedTuple):
    """A train in a session."""

    first_rear_m: float  # when the session began
    rear_m: float
    front_m: float
    doubt_m: float
    speed_mps: float
    in_radio_level: bool


def is_time_to_part(layout: Layout, peer: Peer, train: Passage) -> bool:
    plan = layout.plan
    entry = None if train.in_radio_level else _coming_entry(layout, peer, train)
    if entry is not None:
        return _has_reported_leaving(layout, peer, train) and _will_call_again(entry, train)
    next_peers = [each for _, each in between(plan.rbcs, train.front_m, inf)[:1]]
    if peer not in (*values_over(plan.rbcs, train.rear_m, train.front_m), *next_peers):
        return True
    if train.in_radio_level:
        return _has_reported_leaving(layout, peer, train)
    return RADIO_LEVELS.isdisjoint(plan.levels_over(train.rear_m, train.front_m))


def _coming_entry(layout: Layout, peer: Peer, train: Passage) -> Border | None:
    """The border into this RBC's area for which the train has been told to call, or is about to be."""
    for border in layout.borders:
        if border.calls_m and border.calls_m[0] < train.front_m + train.speed_mps * _ORDER_S + DOUBT_M:
            is_ahead = train.front_m < border.group_m + DOUBT_M
            if is_ahead and value_at(layout.plan.rbcs, border.location_m) == peer:
                return border
    return None


def _has_reported_leaving(layout: Layout, peer: Peer, train: Passage) -> bool:
    """Or may have: to end a session needlessly costs only another call."""
    from_m = train.first_rear_m - DOUBT_M
    if train.rear_m < train.first_rear_m + DOUBT_M / 2:
        return False
    to_m = train.rear_m - min(train.doubt_m, DOUBT_M) + _ODOMETRY_M
    rbcs, length_m = layout.plan.rbcs, train.front_m - train.rear_m
    if any(value_at(rbcs, border_m - 1) == peer for border_m, _ in between(rbcs[1:], from_m, to_m)):
        return True
    return any(
        from_m < border.group_m <= to_m
        and not any(  # a train that is back in a radio level before its rear is out reports nothing
            back.enters_radio and 0 < back.group_m - border.group_m < length_m - DOUBT_M
            for back in layout.borders
        )
        for border in layout.borders
        if border.leaves_radio
    )


def _will_call_again(entry: Border, train: Passage) -> bool:
    """Whether a group ahead leaves time for another call, even if the train takes full power."""
    for call_m in entry.calls_m:
        ahead_m = call_m - train.front_m
        if ahead_m > train.speed_mps * _ORDER_S:
            speed_mps = sqrt(train.speed_mps**2 + 2 * _FULL_POWER_MPS2 * ahead_m)
            return call_m + (speed_mps + _FULL_POWER_MPS2 * _QUICK_CALL_S / 2) * _QUICK_CALL_S < entry.group_m
    return False
