"""Holds a drive against the table of rules."""

from collections.abc import Collection

from dmi_app.training.rules import authority, preparation, reporting, running, sections
from dmi_app.training.rules.glance import Before, Breach, Glance, Watcher
from dmi_app.training.rules.table import Key
from dmi_app.world.signaller.calls import Report
from dmi_app.world.simulation import Simulation
from obu_core.screen import AcknowledgementArea

_LOOKS_EVERY_MS = 500  # and whenever something is done or changes
_SAME_MISTAKE_MS = 20_000
_K = Key
WITHOUT_LEAVE = frozenset((_K.STAFF_RESPONSIBLE, _K.OVERRIDE, _K.AFTER_TRIP))
NEED_A_SIGNALLER = WITHOUT_LEAVE | {
    *(_K.STOP_MARKER, _K.CROSSING, _K.LEVEL_TRANSITION, _K.SHUNTING_REFUSED, _K.SLIPPERY_RAIL, _K.REVERSING),
    *(_K.ROUTE_UNSUITABLE, _K.UNEXPECTED_START, _K.TRACKSIDE_MALFUNCTION, _K.BALISE_ERROR),
    *(_K.COMMUNICATION_ERROR, _K.RADIO_FAILURE, _K.ONBOARD_FAILURE),
}
OF_TRACK_CONDITIONS = frozenset((_K.PANTOGRAPH, _K.MAIN_SWITCH, _K.AIR_INTAKE, _K.HORN, _K.NON_STOPPING))


class Examiner:
    def __init__(self, simulation: Simulation, waived: Collection[Key] = ()) -> None:
        self._simulation, self._waived = simulation, waived
        self._reports = reporting.Reports()
        self._watchers: tuple[Watcher, ...] = (
            preparation.Entries(),
            authority.Leave(),
            authority.Passing(),
            authority.Instructions(),
            running.Speeds(),
            running.Lookout(),
            running.OwnBrake(),
            sections.Equipment(simulation),
            sections.Horn(),
            sections.Stands(),
            self._reports,
            reporting.LevelBoards(),
        )
        self._before = self._now()
        self._amiss_ms: dict[Key, int] = {}  # when each rule was last seen broken

    @property
    def is_asking_first(self) -> bool:
        """Whether the rules put a call before the acknowledgement that the display asks for."""
        simulation, display = self._simulation, self._simulation.display
        if simulation.signaller.is_busy:
            return True
        if display.acknowledgement is not AcknowledgementArea.ANNOUNCEMENT:
            return False
        if display.symbols.announcement == "MO10" and _K.STAFF_RESPONSIBLE not in self._waived:
            return not authority.has_leave_for_staff_responsible(Glance(simulation, self._now()))
        return Report.SHUNTING_OFFERED in simulation.signaller.troubles.unreported

    def follow(self) -> list[Breach]:
        """After each cycle: the rules that have newly been broken."""
        simulation, before = self._simulation, self._before
        display, now_ms = simulation.outputs.display, simulation.now_ms
        was = before.display
        if (
            now_ms % _LOOKS_EVERY_MS
            and not (simulation.inputs.events or simulation.applied)
            and (display.mode, display.symbols, display.window) == (was.mode, was.symbols, was.window)
            and (display.acknowledgement, display.track_ahead_free)
            == (was.acknowledgement, was.track_ahead_free)
            and bool(simulation.train.speed_mps) == before.is_moving
            and simulation.signaller.held is before.held
        ):
            return []
        glance, self._before, found = Glance(simulation, before), self._now(), []
        for watcher in self._watchers:
            for breach in watcher.look(glance):
                if breach.rule in WITHOUT_LEAVE and breach.rule not in self._waived:
                    self._reports.settle()
                is_new = now_ms - self._amiss_ms.get(breach.rule, -_SAME_MISTAKE_MS) >= _SAME_MISTAKE_MS
                self._amiss_ms[breach.rule] = now_ms
                if is_new and breach.rule not in self._waived:
                    found.append(breach)
        return found

    def left_undone(self) -> list[Breach]:
        """When the drive is over."""
        return [breach for breach in self._reports.left_undone() if breach.rule not in self._waived]

    def _now(self) -> Before:
        simulation, train = self._simulation, self._simulation.train
        return Before(simulation.display, simulation.signaller.held, train.front_m, bool(train.speed_mps))
