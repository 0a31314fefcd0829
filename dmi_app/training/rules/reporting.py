"""Whether the signaller was told of what the driver must report."""

from collections.abc import Iterator
from dataclasses import dataclass

from dmi_app.training.rules.glance import Breach, Glance
from dmi_app.training.rules.table import Key
from dmi_app.words import _, km
from dmi_app.world.signaller.calls import Report, Stage
from dmi_app.world.signaller.wording import REPORTS
from dmi_app.world.simulation import Simulation
from dmi_app.world.trackside.scenery import Board, BoardKind, level_board
from obu_core.controls import Field
from obu_core.interfaces import Enter
from obu_core.terms import Mode

_LONGEST_SILENCE_MS = 300_000
_RUNS_ON_M = 2000.0  # unbraked: a fast train needs more than that to stop
_TIME_TO_CALL_MS = 60_000
_SETS_OFF_M = 20.0
_BEYOND_THE_BOARD_M = 1000.0
_RULES = {
    Report.SHUNTING_REFUSED: Key.SHUNTING_REFUSED,
    Report.SLIPPERY_RAIL: Key.SLIPPERY_RAIL,
    Report.REVERSING: Key.REVERSING,
    Report.ROUTE_UNSUITABLE: Key.ROUTE_UNSUITABLE,
    Report.SHUNTING_OFFERED: Key.UNEXPECTED_START,
    Report.TRAIN_REJECTED: Key.UNEXPECTED_START,
    Report.TRACKSIDE_MALFUNCTION: Key.TRACKSIDE_MALFUNCTION,
    Report.BALISE_ERROR: Key.BALISE_ERROR,
    Report.COMMUNICATION_ERROR: Key.COMMUNICATION_ERROR,
    Report.RADIO_FAILURE: Key.RADIO_FAILURE,
    Report.ONBOARD_FAILURE: Key.ONBOARD_FAILURE,
}
_MAY_MOVE = (Report.REVERSING, Report.RADIO_FAILURE)
_MOVING_BACK = (Mode.PT, Mode.RV)
_TOO_LATE_IN = {Report.SHUNTING_OFFERED: (Mode.SH,), Report.REVERSING: (Mode.SB, Mode.NP)}


@dataclass
class _Duty:
    since_ms: int
    run_m: float = 0.0
    stood_m: float | None = None  # where the train has first stood since
    is_settled: bool = False  # it has been counted as a mistake


class Reports:
    def __init__(self) -> None:
        self._duties: dict[Report, _Duty] = {}
        self._has_chosen_slippery = False

    def look(self, now: Glance) -> Iterator[Breach]:
        simulation = now.simulation
        for event in simulation.inputs.events:
            if type(event) is Enter and (adhesion := dict(event.values).get(Field.ADHESION)):
                self._has_chosen_slippery = adhesion == "Slippery rail"
        self._duties = {
            report: duty
            if (duty := self._duties.get(report)) and duty.since_ms == since_ms
            else _Duty(since_ms)
            for report, since_ms in simulation.signaller.troubles.unreported.items()
            if self._is_due(report, simulation)
        }
        for report, duty in self._duties.items():
            duty.run_m += now.unbraked_m
            # 6.41.1: after a trip the driver may move back first, and call then.
            if (duty.stood_m is None and not now.speed_kmh) or simulation.display.mode in _MOVING_BACK:
                duty.stood_m = now.front_m
            if not duty.is_settled and _is_late(report, duty, now):
                self.settle()
                yield _breach(report)

    def left_undone(self) -> Iterator[Breach]:
        """At the end of the drive."""
        return (_breach(it) for it, duty in list(self._duties.items())[:1] if not duty.is_settled)

    def settle(self) -> None:
        """One call that was not made is one mistake, however much there was to say in it."""
        for duty in self._duties.values():
            duty.is_settled = True

    def _is_due(self, report: Report, simulation: Simulation) -> bool:
        if report is Report.RADIO_FAILURE:  # one that has passed by itself needs no call
            return report in simulation.signaller.troubles.shown
        return self._has_chosen_slippery if report is Report.SLIPPERY_RAIL else report in _RULES


def _is_late(report: Report, duty: _Duty, now: Glance) -> bool:
    simulation = now.simulation
    if simulation.display.mode in _TOO_LATE_IN.get(report, ()):
        return True
    silent_ms = simulation.now_ms - duty.since_ms
    if silent_ms > _LONGEST_SILENCE_MS and simulation.signaller.stage is Stage.IDLE:
        return True
    has_set_off = duty.stood_m is not None and abs(now.front_m - duty.stood_m) > _SETS_OFF_M
    has_run_on = duty.run_m > _RUNS_ON_M and silent_ms > _TIME_TO_CALL_MS
    return report not in _MAY_MOVE and (has_set_off or has_run_on)


def _breach(report: Report) -> Breach:
    return Breach(_RULES[report], _("You did not tell the signaller: “$report”", report=REPORTS[report]))


class LevelBoards:
    def __init__(self) -> None:
        self._unmatched: Board | None = None
        self._run_m = 0.0  # since that board
        self._heard = 0  # a report before the board does not count

    def look(self, now: Glance) -> Iterator[Breach]:
        simulation = now.simulation
        for it in simulation.track.scenery.boards:
            if it.kind is BoardKind.LEVEL and now.has_passed(it.location_m):
                self._unmatched, self._run_m, self._heard = it, 0.0, len(simulation.signaller.log)
        if not (board := self._unmatched) or not (level := simulation.core.level):
            return
        self._run_m += now.unbraked_m
        signaller, failed = simulation.signaller, Report.LEVEL_TRANSITION_FAILED
        is_reported = failed in signaller.troubles.reported and len(signaller.log) > self._heard
        if board == level_board(board.location_m, level) or is_reported:
            self._unmatched = None
        elif self._run_m > _BEYOND_THE_BOARD_M:
            self._unmatched = None
            text = _("The level did not change at $place, and you ran on.", place=km(board.location_m))
            yield Breach(Key.LEVEL_TRANSITION, text)
