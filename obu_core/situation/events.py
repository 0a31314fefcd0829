"""The only way upwards: an event is delivered at once, by the table in `onboard/reactions.py`."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from obu_core.interfaces import TrainCommands, TrainSignals
from obu_core.terms import LevelChoice, Mode, StatusMessage

Reactions = tuple[Callable[[Any], None], ...]


class Events:
    def __init__(self) -> None:
        self._table: Mapping[type, Reactions] = {}

    def deliver_by(self, table: Mapping[type, Reactions]) -> None:
        self._table = table

    def publish(self, event: object) -> None:
        for kind in type(event).__mro__:
            for react in self._table.get(kind, ()):
                react(event)


class PoweredUp(NamedTuple):
    has_stood_still: bool  # as the cold movement detector says (4.11.1.1)


class SignalsChanged(NamedTuple):
    old: TrainSignals
    new: TrainSignals


class TrainTurned(NamedTuple):
    """The other cab leads now."""


class ModeEntered(NamedTuple):
    old: Mode
    new: Mode
    condition: int  # of 4.6.3
    why: str
    message: StatusMessage | None  # what the driver is told if the train is tripped


class LevelEntered(NamedTuple):
    old: LevelChoice
    new: LevelChoice


class CommandsChanged(NamedTuple):
    old: TrainCommands
    new: TrainCommands


class BrakeReleasedByItself(NamedTuple):
    """The last command has ended in a cycle in which the driver has acknowledged nothing."""


class StoppedForAnError(NamedTuple):
    """The brake has brought the train to a standstill after a balise error or a silent RBC."""
