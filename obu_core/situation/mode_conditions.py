"""The conditions of 4.6.3 that have been fulfilled since the mode was last settled."""

from typing import NamedTuple

from obu_core.terms import StatusMessage


class Fulfilled(NamedTuple):
    why: str
    message: StatusMessage | None  # what the driver is told if it trips the train


class ModeConditions:
    def __init__(self) -> None:
        self.fulfilled: dict[int, Fulfilled] = {}

    def fulfil(self, condition: int, why: str, message: StatusMessage | None = None) -> None:
        """Has no effect in a mode from which the condition leads nowhere."""
        self.fulfilled.setdefault(condition, Fulfilled(why, message))

    def withdraw(self, *conditions: int) -> None:
        """Later information from the transition buffer has replaced what fulfilled them (4.8.5.6)."""
        for condition in conditions:
            self.fulfilled.pop(condition, None)

    def take(self) -> dict[int, Fulfilled]:
        fulfilled, self.fulfilled = self.fulfilled, {}
        return fulfilled
