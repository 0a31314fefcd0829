"""What the watchers of the rules are given to look at, and what they give back."""

from collections.abc import Iterator
from typing import NamedTuple, Protocol

from dmi_app.scenario.steps.derived import is_braking
from dmi_app.training.rules.table import Key
from dmi_app.world.signaller.instructions import Held, Order
from dmi_app.world.simulation import Simulation
from obu_core.controls import Button
from obu_core.interfaces import Press
from obu_core.screen import Display
from obu_core.terms import KMH

SPEED_TOLERANCE_KMH = 3.0


class Breach(NamedTuple):
    rule: Key
    text: str


class Before(NamedTuple):
    """At the last glance. If something was pressed since, it is what the driver then had in front of them."""

    display: Display
    held: tuple[Held, ...]
    front_m: float
    is_moving: bool

    def holding(self, *orders: Order) -> list[Held]:
        return [held for held in self.held if held.instruction.order in orders]


class Glance(NamedTuple):
    simulation: Simulation
    before: Before

    @property
    def front_m(self) -> float:
        return self.simulation.train.front_m

    @property
    def speed_kmh(self) -> float:
        return abs(self.simulation.train.speed_mps) / KMH

    @property
    def has_stopped(self) -> bool:
        return self.before.is_moving and not self.simulation.train.speed_mps

    @property
    def unbraked_m(self) -> float:
        """How far the train has run since the last glance, unless it is being braked."""
        is_braked = self.simulation.train.lever < 0 or is_braking(self.simulation)
        return 0.0 if is_braked else abs(self.front_m - self.before.front_m)

    def pressed(self, *buttons: Button) -> bool:
        return any(type(it) is Press and it.button in buttons for it in self.simulation.inputs.events)

    def has_passed(self, location_m: float) -> bool:
        """Boards and signals face only a train that runs towards greater positions."""
        return self.before.front_m <= location_m < self.front_m and self.simulation.train.facing > 0

    def shows(self, text: str) -> bool:
        return any(it.text.startswith(text) for it in self.simulation.display.texts)


class Watcher(Protocol):
    def look(self, now: Glance) -> Iterator[Breach]:
        """All that is amiss. What lasts may be given again and again."""
