"""Determines the mode (4.6).

The function that knows about a condition of 4.6.3 fulfils it, with its reason. Those that only depend
on the train interface are looked at here, whenever that, the mode or the standstill has changed.
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from obu_core.display.status_messages import StatusMessage
from obu_core.interfaces import Topic
from obu_core.modes.deletion import delete_on_entering
from obu_core.modes.functions import OUT_OF_SERVICE, functions_of
from obu_core.modes.table import TRANSITIONS, Transition
from obu_core.part import Part
from obu_core.state_table import StateTable
from obu_core.terms import Mode

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

_MACHINE = StateTable(
    Mode, ((f"condition_{t.condition}", [t.source], t.target) for t in TRANSITIONS.values())
)


class Fulfilled(NamedTuple):
    why: str
    message: StatusMessage | None  # what the driver is told if it trips the train


class Modes(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.state = Mode.NP
        self.signals_changed = True
        self._fulfilled: dict[int, Fulfilled] = {}

    def fulfil(self, condition: int, why: str, message: StatusMessage | None = None) -> None:
        """Has no effect in a mode from which the condition leads nowhere."""
        if (self.state, condition) in TRANSITIONS:
            self._fulfilled.setdefault(condition, Fulfilled(why, message))

    def withdraw(self, *conditions: int) -> None:
        """Later information from the transition buffer has replaced what fulfilled them (4.8.5.6)."""
        for condition in conditions:
            self._fulfilled.pop(condition, None)

    def settle(self) -> None:
        """Follows the transitions until the mode is stable."""
        core = self.core
        for _ in Mode:
            if self.signals_changed:
                self.signals_changed = False
                for condition, why in self._from_train_interface():
                    self.fulfil(condition, why)
            core.mode_profile.propose_mode()
            core.levels.switching = False
            if not self._fulfilled:
                return
            fulfilled, self._fulfilled = self._fulfilled, {}
            transition = min(
                (TRANSITIONS[self.state, number] for number in fulfilled), key=lambda t: t.priority
            )
            self._enter(transition, fulfilled[transition.condition])

    def _enter(self, transition: Transition, cause: Fulfilled) -> None:
        core, old = self.core, self.state
        _MACHINE.fire(f"condition_{transition.condition}", self)
        core.mode, core.functions = self.state, functions_of(self.state)
        self.signals_changed = core.track_changed = True
        core.explain(
            Topic.MODE, f"Mode {old} changes to {core.mode}: {cause.why}", f"4.6.3 [{transition.condition}]"
        )
        if old is Mode.NP and core.mode is Mode.SB:
            core.missions.power_up()
        core.position.update_length()
        core.recorder.general()
        core.mode_profile.enter(old, transition.condition)
        core.start_of_mission.enter()
        core.shunting.enter(old)
        core.staff_responsible.enter()
        core.override.enter(old)
        core.trip.enter(old, cause.why, cause.message)
        core.reversing.enter()
        core.protections.restart()
        core.brakes.enter()
        core.driving.enter(old)
        core.missions.enter(old)
        delete_on_entering(core, old)
        core.train_data.enter(old)
        core.dialogue.enter()
        core.presenter.enter()
        if core.mode not in OUT_OF_SERVICE:
            core.levels.enter()
            core.missions.call_to_report_mode()

    def _from_train_interface(self) -> Iterator[tuple[int, str]]:
        core, signals = self.core, self.core.signals
        if signals.isolated:
            yield 1, "the driver has isolated the on-board"
        yield (4, "the on-board is powered") if signals.powered else (29, "the on-board has no power")
        if signals.failed:
            yield 13, "a fault affects safety"
        if core.desk_open:
            yield 2, "a desk is open"
            yield 22 if core.shunting.stop_on_desk_opening else 23, "a desk is open"
        else:
            yield 28, "the desks are closed"
            if not core.shunting.continue_on_desk_closure:
                yield 27, "the desks are closed"
            elif signals.passive_shunting:
                yield 26, "the desks are closed, and shunting is to continue"
            else:
                yield 30, "the desks are closed, and passive shunting is not permitted"
        if core.standstill:
            if not signals.sleeping:
                yield 3, "the sleeping signal is gone"
            elif not core.desk_open:
                yield 14, "the engine is remote controlled"
            if not signals.non_leading:
                yield 47, "the non-leading signal is gone"
