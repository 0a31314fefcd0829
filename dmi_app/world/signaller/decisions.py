"""What the automatic signaller answers to a report, by the rules of Appendix A."""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple

from dmi_app.world.limit_curves import Curves, PlannedCurves
from dmi_app.world.signaller.calls import Brief, Report, Saying
from dmi_app.world.signaller.instructions import AUTHORITIES, WITH_AUTHORITY, Held, Instruction, Order, plain
from dmi_app.world.signaller.troubles import Troubles
from dmi_app.world.stop_ahead import to_stop_m
from dmi_app.world.trackside.scenery import Crossing, CrossingState
from dmi_app.world.trackside.stop_points import StopPoint, stop_points_ahead
from dmi_app.world.trackside.track import Track
from dmi_app.world.train.motion import Train
from obu_core.screen import Display
from obu_core.terms import KMH, RADIO_LEVELS, Level, Mode, modes

AT_A_MARKER_M = 200.0  # a train this near stands at it
_MARKER_BEYOND_EOA_M = 60.0
_CROSSING_AHEAD_M = 3000.0
_CROSSING_KMH = 20
_SR_KMH = 40  # only what is lower goes into an instruction (5.1)
_DANGER_AHEAD_M = 1000.0
BY_THE_LINESIDE = modes("SR UN SN")  # without an authority, so that signals and markers stop the train (5.1)
_WITHOUT_STAFF_RESPONSIBLE = (Level.L0, Level.LNTC)
_R = Report
# The signaller's own panel cannot show these.
TAKEN_ON_TRUST = frozenset(
    (
        _R.SLIPPERY_RAIL,
        _R.RESTRICTION_MISSING,
        _R.REVERSING,
        _R.ONBOARD_FAILURE,
        _R.DANGER,
        _R.LEVEL_TRANSITION_FAILED,
    )
)
_ONLY_NOTED = frozenset(
    (
        _R.SLIPPERY_RAIL,
        _R.RESTRICTION_MISSING,
        _R.REVERSING,
        _R.SHUNTING_REFUSED,
        _R.SHUNTING_OFFERED,
        _R.TRAIN_REJECTED,
    )
)
_STOPS_THE_TRAIN = frozenset((_R.ROUTE_UNSUITABLE, _R.ONBOARD_FAILURE, _R.DANGER))
_LEAVES_NO_AUTHORITY = frozenset((_R.BALISE_ERROR, _R.COMMUNICATION_ERROR, _R.TRAIN_DATA_CHANGED))


class Situation(NamedTuple):
    now_ms: int
    display: Display
    train: Train
    track: Track
    curves: Curves | None

    @property
    def ahead(self) -> list[StopPoint]:
        return stop_points_ahead(self.track, self.train.front_m) if self.train.facing > 0 else []

    @property
    def to_end_of_authority_m(self) -> float:
        """As the display shows it. In 3.6.0 a slow train may be shown none until it is very near."""
        limits = self.display.limits
        if limits and limits.target_kmh != 0 and not limits.permitted_kmh:
            return 0.0
        if (shown_m := to_stop_m(self.display)) < inf or not isinstance(self.curves, PlannedCurves):
            return shown_m
        stop_m = next((it.location_m for it in self.curves.plan.goals if not it.speed_mps), inf)
        return max(stop_m - self.display.front_m, 0.0)

    @property
    def marker(self) -> StopPoint | None:
        """The one at which the train stands."""
        reach_m = AT_A_MARKER_M
        if self.display.mode in WITH_AUTHORITY:
            eoa_m = self.to_end_of_authority_m
            reach_m = eoa_m + _MARKER_BEYOND_EOA_M if eoa_m <= AT_A_MARKER_M else -inf
        return next((it for it in self.ahead[:1] if it.location_m - self.train.front_m <= reach_m), None)

    @property
    def is_at_an_end(self) -> bool:
        is_near = self.to_end_of_authority_m <= AT_A_MARKER_M or self.marker is not None
        return is_near and self.display.mode in WITH_AUTHORITY | BY_THE_LINESIDE

    @property
    def open_crossing(self) -> Crossing | None:
        front_m = self.train.front_m
        crossings = (it for it in self.track.scenery.crossings if it.state is not CrossingState.CLOSED)
        found = next((it for it in crossings if 0 <= it.end_m - front_m <= _CROSSING_AHEAD_M), None)
        if found or "LX01" not in self.display.symbols.ids():
            return found
        # Only the train has been told of it.
        to_it_m = (self.display.limits and self.display.limits.target_distance_m) or 0.0
        return Crossing(front_m + to_it_m, front_m + to_it_m, state=CrossingState.OPEN)

    def is_free_up_to(self, end_m: float) -> bool:
        return not any(self.train.front_m < it.end_m and it.start_m < end_m for it in self.track.obstacles)


def is_borne_out(report: Report, seen: set[Report], now: Situation) -> bool:
    match report:
        case Report.READY:
            return True
        case Report.END_OF_AUTHORITY:
            return now.is_at_an_end
        case Report.CROSSING_NOT_PROTECTED:
            return now.open_crossing is not None
        case Report.RADIO_FAILURE:
            return report in seen or _is_without_radio(now.display)
    return report in seen


def decide(
    report: Report, now: Situation, brief: Brief, held: Sequence[Held], troubles: Troubles
) -> Instruction | Saying:
    if report in _ONLY_NOTED:
        return Saying.RECEIVED
    if now.display.mode is Mode.TR and report not in _STOPS_THE_TRAIN:
        return Saying.ACKNOWLEDGE_THE_TRIP
    wanted = _called_for(report, now, brief, held, troubles)
    if isinstance(wanted, Saying):
        return Saying.CALL_AT_A_STAND if now.train.speed_mps and report in _LEAVES_NO_AUTHORITY else wanted
    if now.train.speed_mps:  # C2: it is written down at a stand
        return Saying.CALL_AT_A_STAND
    return Saying.WAIT if brief.withholds and wanted.order is not Order.STAND else wanted


def _called_for(
    report: Report, now: Situation, brief: Brief, held: Sequence[Held], troubles: Troubles
) -> Instruction | Saying:
    stand = next((it.instruction for it in held if it.instruction.order is Order.STAND), None)
    if report in _STOPS_THE_TRAIN:
        return Saying.STILL_HOLDS if stand else Instruction(Order.STAND)
    is_blocked = not now.is_free_up_to(now.train.front_m + _DANGER_AHEAD_M)
    if (stand and is_blocked) or troubles.shown & {*_STOPS_THE_TRAIN, Report.TRAIN_REJECTED}:
        return Saying.WAIT
    if report is Report.CROSSING_NOT_PROTECTED and (crossing := now.open_crossing):
        if crossing.state is CrossingState.BLOCKED:
            return Saying.WAIT
        if any(it.is_for_crossing(crossing) for it in held):
            return Saying.STILL_HOLDS
        return over_crossing(crossing, brief)
    order = _authority_needed(report, now, troubles.is_tripped)
    if order is None:
        return Instruction(Order.REVOKE, revokes=stand.identifier) if stand else Saying.RECEIVED
    if (
        order is Order.PASS_EOA
        and not stand
        and report not in _LEAVES_NO_AUTHORITY
        and _may_follow_signal(now)
    ):
        return Saying.SIGNAL_IS_CLEAR
    wanted = authority(order, now, brief)
    return Saying.STILL_HOLDS if not stand and any(_does_for(it, wanted, now) for it in held) else wanted


def _authority_needed(report: Report, now: Situation, is_tripped: bool) -> Order | None:
    display = now.display
    if display.mode is Mode.PT:  # 6.41.2
        return Order.PASS_EOA if _is_without_radio(display) else Order.GO_ON_AFTER_TRIP
    if display.mode is Mode.SB and display.level not in _WITHOUT_STAFF_RESPONSIBLE:  # 6.2.4, 6.48
        has_failed = report is Report.RADIO_FAILURE or display.symbols.radio == "ST04"
        return Order.PASS_EOA if has_failed else Order.START
    if is_tripped:  # 5.1: levels 0 and NTC have no Post Trip
        return Order.GO_ON_AFTER_TRIP
    return Order.PASS_EOA if now.is_at_an_end else None  # 6.39


def _may_follow_signal(now: Situation) -> bool:
    """6.18: under an authority that is so only in level 1, and it takes a release speed."""
    display, marker = now.display, now.marker
    if marker is None or marker.bars_the_way:
        return False
    is_released = display.level is Level.L1 and bool(display.limits and display.limits.release_kmh)
    return display.mode in BY_THE_LINESIDE or is_released


def _does_for(held: Held, wanted: Instruction, now: Situation) -> bool:
    """Whether the instruction on the desk allows all that a new one would."""
    given, front_m = held.instruction, now.train.front_m
    if given.order is not wanted.order or held.ends_m - front_m <= AT_A_MARKER_M:
        return False
    if wanted.markers:
        return plain(wanted.markers[0]) in map(plain, given.markers)
    return not held.is_begun and abs(front_m - held.given_m) <= AT_A_MARKER_M


def _is_without_radio(display: Display) -> bool:
    return display.level in RADIO_LEVELS and display.symbols.radio != "ST03"


def over_crossing(crossing: Crossing, brief: Brief) -> Instruction:
    speed_kmh = brief.speed_kmh or _CROSSING_KMH
    return Instruction(Order.PASS_CROSSING, from_m=round(crossing.start_m, -2), speed_kmh=speed_kmh)


def authority(order: Order, now: Situation, brief: Brief) -> Instruction:
    """Instruction 1, 2 or 7 for where the train stands, with the restrictions on its way."""
    front_m, barring = now.train.front_m, [it for it in now.ahead if it.bars_the_way]
    at_one = now.marker is not None and now.marker.bars_the_way
    count = 0 if order is Order.GO_ON_AFTER_TRIP else max(brief.markers, at_one)
    end_m = barring[count].location_m if count < len(barring) else inf
    boards = now.track.speed_boards
    speeds_kmh = [
        round(speed_mps / KMH)
        for (at_m, speed_mps), (next_m, _) in zip(boards, (*boards[1:], (inf, 0.0)), strict=False)
        if at_m < end_m and next_m > front_m - now.train.length_m and round(speed_mps / KMH) < _SR_KMH
    ]
    is_unmarked = order is Order.PASS_EOA and not at_one
    return Instruction(
        order,
        markers=tuple(point.name for point in barring[:count]),
        from_m=round(front_m, -2) if is_unmarked else None,
        speed_kmh=min(filter(None, (brief.speed_kmh, *speeds_kmh)), default=None),
        exempt=brief.exempt and now.is_free_up_to(end_m),
    )


def is_for(instruction: Instruction, train: str, now: Situation) -> bool:
    """Whether it names this train, and the markers that lie ahead of it (C2)."""
    return instruction == put_right(instruction, train, now)


def put_right(instruction: Instruction, train: str, now: Situation) -> Instruction:
    count = len(instruction.markers) if instruction.order in AUTHORITIES else 0
    named = {name.casefold() for name in instruction.markers}
    ahead = tuple(it.name for it in now.ahead if it.bars_the_way or it.name.casefold() in named)[:count]
    is_same = [name.casefold() for name in ahead] == [name.casefold() for name in instruction.markers]
    return instruction._replace(train=train, markers=instruction.markers if is_same else ahead)
