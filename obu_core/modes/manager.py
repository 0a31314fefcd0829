"""Determines the mode (4.6).

The function that knows about a condition of 4.6.3 fulfils it, with its reason. Those that only depend
on the train interface are looked at here, whenever that, the mode or the standstill has changed.
"""

from collections.abc import Iterator

from obu_core.interfaces import Topic
from obu_core.modes.table import TRANSITIONS, Transition
from obu_core.procedures.mode_profile import ModeProfile
from obu_core.procedures.shunting import Shunting
from obu_core.situation.events import Events, ModeEntered, PoweredUp
from obu_core.situation.mode_conditions import Fulfilled, ModeConditions
from obu_core.situation.situation import Situation
from obu_core.state_table import StateTable
from obu_core.terms import Mode

_MACHINE = StateTable(Mode, ((f"[{t.condition}]", [t.source], t.target) for t in TRANSITIONS.values()))


class Modes:
    def __init__(
        self,
        situation: Situation,
        mode_conditions: ModeConditions,
        mode_profile: ModeProfile,
        shunting: Shunting,
        events: Events,
    ) -> None:
        self._situation, self._mode_conditions, self._mode_profile = situation, mode_conditions, mode_profile
        self._shunting, self._events = shunting, events
        self.state = Mode.NP
        self._judged_cab_changes: int | None = None

    def settle(self, most_transitions: int = len(Mode)) -> None:
        """Follows the transitions until the mode is stable."""
        situation, conditions = self._situation, self._mode_conditions
        if situation.cab_changes != self._judged_cab_changes:
            self._judged_cab_changes = situation.cab_changes
            for condition, why in self._from_train_interface():
                conditions.fulfil(condition, why)
        self._mode_profile.propose_mode()
        if situation.level_switching:
            situation.end_level_switch()
        if conditions.fulfilled:
            fulfilled = conditions.take()
            if possible := [TRANSITIONS[self.state, n] for n in fulfilled if (self.state, n) in TRANSITIONS]:
                transition = min(possible, key=lambda each: each.priority)
                self._enter(transition, fulfilled[transition.condition])
                if most_transitions > 1:
                    self.settle(most_transitions - 1)

    def _enter(self, transition: Transition, cause: Fulfilled) -> None:
        situation = self._situation
        old, condition, new, _ = transition
        _MACHINE.fire(f"[{condition}]", self)
        self._judged_cab_changes = None
        situation.enter_mode(new)
        situation.explain(Topic.MODE, f"Mode {old} changes to {new}: {cause.why}", f"4.6.3 [{condition}]")
        if old is Mode.NP and new is Mode.SB:
            self._events.publish(PoweredUp(situation.signals.cold_movement is False))
        self._events.publish(ModeEntered(old, new, condition, *cause))

    def _from_train_interface(self) -> Iterator[tuple[int, str]]:
        situation, signals = self._situation, self._situation.signals
        if signals.isolated:
            yield 1, "the driver has isolated the on-board"
        yield (4, "the on-board is powered") if signals.powered else (29, "the on-board has no power")
        if signals.failed:
            yield 13, "a fault affects safety"
        if situation.desk_open:
            yield 2, "a desk is open"
            yield 22 if self._shunting.stop_on_desk_opening else 23, "a desk is open"
        else:
            yield 28, "the desks are closed"
            if not self._shunting.continue_on_desk_closure:
                yield 27, "the desks are closed"
            elif signals.passive_shunting:
                yield 26, "the desks are closed, and shunting is to continue"
            else:
                yield 30, "the desks are closed, and passive shunting is not permitted"
        if situation.standstill:
            if not signals.sleeping:
                yield 3, "the sleeping signal is gone"
            elif not situation.desk_open:
                yield 14, "the engine is remote controlled"
            if not signals.non_leading:
                yield 47, "the non-leading signal is gone"
