"""Groups that tell a train to call again, where no RBC can call it (3.5.3.1 of SRS 3.6.0).

A train that comes back to an RBC just as its rear leaves that RBC's area must still end its session.
"""

from collections.abc import Iterator
from itertools import pairwise

from dmi_app.lines.engineering.layout import Layout
from dmi_app.lines.plan import Plan, between
from dmi_app.lines.signalling.session_end import DOUBT_M
from dmi_app.world.trackside.balises import BALISE_SPACING_M, BaliseGroup, balise_group
from dmi_app.world.trackside.rbc import session_order
from dmi_app.world.train.vehicles import Vehicle
from obu_core.baseline import BASELINES
from obu_core.interfaces import Peer
from obu_core.language import LATEST_VERSION
from obu_core.terms import RADIO_LEVELS

_LAST_KNOWN_RBC = 16383  # NID_RBC: whichever the train has, so the order cannot upset a handover
_TIME_TO_CALL_M = 300  # if the rear is out this long before the train is back, the border's own groups do
_BEYOND_M = (40, 120, 220, 350)
_CLEARANCE_M = 25  # from any other group


def rbcs_can_call(plan: Plan, vehicle: Vehicle) -> bool:
    return (
        plan.system_version < LATEST_VERSION and BASELINES[vehicle.configuration.baseline].radio.takes_calls
    )


def calls_back(layout: Layout, train_m: float) -> list[BaliseGroup]:
    """They are unlinked, so nothing else of the line depends on them. A train in session ignores them."""
    plan = layout.plan
    groups: list[BaliseGroup] = []
    order = session_order(Peer(plan.country, _LAST_KNOWN_RBC), establish=True, direction=1)
    header = {"M_VERSION": plan.system_version, "Q_LINK": 0}
    after_m = plan.start_m + _CLEARANCE_M
    for wanted_m in sorted(
        at_m + beyond_m for at_m in _partings_m(layout, train_m) for beyond_m in _BEYOND_M
    ):
        at_m = _free_m(layout, max(wanted_m, after_m))
        if at_m < plan.last_stop_m and plan.levels_over(at_m - _CLEARANCE_M, at_m) <= RADIO_LEVELS:
            number = len(layout.sites) + len(groups) + 1
            groups.append(balise_group(plan.country, number, at_m, (order,), header=header))
            after_m = at_m + _CLEARANCE_M
    return groups


def _partings_m(layout: Layout, train_m: float) -> Iterator[int]:
    """From where on a train that is back in an RBC's area, and may have reported leaving it, can call."""
    borders = [border for border in layout.borders if border.leaves_radio or border.enters_radio]
    for left, back in pairwise(borders):
        if left.leaves_radio and -2 * DOUBT_M < back.group_m - left.group_m - train_m < _TIME_TO_CALL_M:
            yield max(back.group_m, round(left.group_m + train_m))
    for _, back_m in rbc_returns_m(layout.plan, train_m + _TIME_TO_CALL_M):
        yield round(back_m + train_m + DOUBT_M)  # no sooner: the handover must be over (4.8.3.1.1 [14])


def rbc_returns_m(plan: Plan, within_m: float) -> Iterator[tuple[int, int]]:
    """Where the line leaves an RBC's area, and where it comes back to it."""
    for (_, peer), (left_m, _) in pairwise(plan.rbcs):
        ahead = between(plan.rbcs, left_m, left_m + within_m)
        yield from ((left_m, back_m) for back_m, entered in ahead if entered == peer)


def _free_m(layout: Layout, at_m: int) -> int:
    for site in layout.sites:
        end_m = round(site.location_m + site.size * BALISE_SPACING_M + _CLEARANCE_M)
        if site.location_m - _CLEARANCE_M < at_m < end_m:
            at_m = end_m
    return at_m
