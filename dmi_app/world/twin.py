"""A second on-board of the other baseline, which is given what the first is given and moves nothing.

The RBC hears only the first. Its answers suit the second too: an MA needs no request, and the requests whose
time stamp an answer quotes follow from an input that both get in the same cycle.
"""

from dataclasses import replace
from typing import NamedTuple

from obu_core.configuration import Configuration
from obu_core.controls import Button, Window, WindowId
from obu_core.interfaces import Enter, Event, Inputs, Outputs, Press, TrainCommands
from obu_core.onboard import Onboard
from obu_core.screen import Display
from obu_core.terms import BaselineName

_RENAMED = {WindowId.RADIO_DATA: WindowId.RBC_CONTACT}


class Given(NamedTuple):
    """One cycle of the first on-board."""

    time_ms: int
    inputs: Inputs
    window: Window | None  # that the driver had before it


def is_same_window(one: Window | None, other: Window | None) -> bool:
    first, second = (it and _RENAMED.get(it.id, it.id) for it in (one, other))
    return first is second


class Twin:
    def __init__(self, first: Configuration) -> None:
        self.baseline = next(it for it in BaselineName if it is not first.baseline)
        self._core = Onboard(replace(first, baseline=self.baseline))
        self.now_ms = 0
        self.outputs = Outputs(TrainCommands(), Display())

    def step(self, given: Given) -> None:
        """While the driver is in a window that it lacks, it waits in its own."""
        self.now_ms, inputs, window = given
        if inputs.events and not is_same_window(self.outputs.display.window, window):
            inputs = inputs._replace(events=tuple(it for it in inputs.events if not _suits_any_window(it)))
        self.outputs = self._core.step(self.now_ms, inputs)


def _suits_any_window(event: Event) -> bool:
    """Any other button is refused by a window that does not have it."""
    return isinstance(event, Enter) or event == Press(Button.CLOSE)
