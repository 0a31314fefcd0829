"""Determines the mode (4.6).

The function that knows about a condition of 4.6.3 fulfils it, with its reason. Those that only depend
on the train interface are looked at here, whenever that, the mode or the standstill has changed.
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from obu_core.interfaces import Topic
from obu_core.modes.table import TRANSITIONS, Transition
from obu_core.part import Part
from obu_core.situation.events import ModeEntered, PoweredUp
from obu_core.situation.mode_conditions import Fulfilled
from obu_core.state_table import StateTable
from obu_core.terms import Mode

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

_MACHINE = StateTable(
    Mode, ((f"condition_{t.condition}", [t.source], t.target) for t in TRANSITIONS.values())
)


class Modes(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.state = Mode.NP
        self._judged_cab_changes: int | None = None

    def settle(self) -> None:
        """Follows the transitions until the mode is stable."""
        core = self.core
        for _ in Mode:
            if core.situation.cab_changes != self._judged_cab_changes:
                self._judged_cab_changes = core.situation.cab_changes
                for condition, why in self._from_train_interface():
                    core.mode_conditions.fulfil(condition, why)
            core.mode_profile.propose_mode()
            core.situation.end_level_switch()
            fulfilled = core.mode_conditions.take()
            possible = [TRANSITIONS[self.state, n] for n in fulfilled if (self.state, n) in TRANSITIONS]
            if not possible:
                return
            transition = min(possible, key=lambda each: each.priority)
            self._enter(transition, fulfilled[transition.condition])

    def _enter(self, transition: Transition, cause: Fulfilled) -> None:
        core = self.core
        old, condition, new, _ = transition
        _MACHINE.fire(f"condition_{condition}", self)
        self._judged_cab_changes = None
        core.situation.enter_mode(new)
        core.situation.explain(
            Topic.MODE, f"Mode {old} changes to {new}: {cause.why}", f"4.6.3 [{condition}]"
        )
        if old is Mode.NP and new is Mode.SB:
            core.events.publish(PoweredUp(core.situation.signals.cold_movement is False))
        core.events.publish(ModeEntered(old, new, condition, *cause))

    def _from_train_interface(self) -> Iterator[tuple[int, str]]:
        core, signals = self.core, self.core.situation.signals
        if signals.isolated:
            yield 1, "the driver has isolated the on-board"
        yield (4, "the on-board is powered") if signals.powered else (29, "the on-board has no power")
        if signals.failed:
            yield 13, "a fault affects safety"
        if core.situation.desk_open:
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
        if core.situation.standstill:
            if not signals.sleeping:
                yield 3, "the sleeping signal is gone"
            elif not core.situation.desk_open:
                yield 14, "the engine is remote controlled"
            if not signals.non_leading:
                yield 47, "the non-leading signal is gone"
