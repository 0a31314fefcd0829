"""State machines whose table is shared, so that a run's state stays small and easy to copy."""

from collections.abc import Iterable
from enum import Enum
from typing import Any, Protocol

from transitions import Machine


class HasState(Protocol):
    state: Any


class StateTable:
    """Rows of (trigger, source states, next state). Firing a trigger in any other state is a bug."""

    def __init__(self, states: type[Enum], rows: Iterable[tuple[str, Iterable[Enum], Enum]]) -> None:
        self._machine = Machine(model=None, states=states, initial=next(iter(states)), auto_transitions=False)
        for trigger, sources, destination in rows:
            self._machine.add_transition(trigger, list(sources), destination)

    def fire(self, trigger: str, model: HasState) -> None:
        self._machine.events[trigger].trigger(model)
