"""Checks of what holds at one moment: the display, the brake commands, and what the on-board stores."""

from math import isclose
from typing import Any, NamedTuple, Protocol

from dmi_app.scenario.steps.gauges import GAUGES, TENTHS
from dmi_app.scenario.steps.observation import Scene
from dmi_app.scenario.steps.times_and_places import Sum
from obu_core.controls import RADIO_MENUS
from obu_core.terms import KMH

NONE = "none"
TOLERANCES = {"km/h": 1.0, "m": 10.0, TENTHS: 0.0}
_PLURALS = {
    "symbol": "symbols", "text": "texts", "object": "objects", "enabled": "enabled buttons",
    "disabled": "disabled buttons", "planned_order": "planned orders", "planned_speed": "planned speeds",
    "stored": "stored", "session": "sessions", "connection": "connections", "supervising": "supervising",
    "reported": "reported", "instruction": "instructions that hold", "taken": "instructions taken down",
    "may_pass": "may pass",
}  # fmt: skip


class StateCheck(Protocol):
    @property
    def key(self) -> str: ...
    def holds(self, scene: Scene) -> bool: ...
    def seen(self, scene: Scene) -> str: ...


class Equal(NamedTuple):
    key: str
    options: tuple[object, ...]

    def holds(self, scene: Scene) -> bool:
        return GAUGES[self.key].look(scene.simulation) in self.options

    def seen(self, scene: Scene) -> str:
        return f"{_label(self.key)} {_word(GAUGES[self.key].look(scene.simulation))}"

    def __str__(self) -> str:
        return f"{_label(self.key)} {' or '.join(map(_word, self.options))}"


class OpenWindow(Equal):
    """The radio menu answers to the name that it has in either baseline."""

    def holds(self, scene: Scene) -> bool:
        window = GAUGES[self.key].look(scene.simulation)
        return any(name in self.options for name in (RADIO_MENUS if window in RADIO_MENUS else (window,)))


class Collided(Equal):
    def seen(self, scene: Scene) -> str:
        collision = scene.simulation.collision
        return f"collided yes ({collision.words.removesuffix('.')})" if collision else "collided no"

    def __str__(self) -> str:
        return "a collision" if self.options[0] else "no collision"


class Between(NamedTuple):
    key: str
    low: float
    high: float
    unit: str
    text: str

    def holds(self, scene: Scene) -> bool:
        value = GAUGES[self.key].look(scene.simulation)
        return value is not None and self.low <= value <= self.high

    def seen(self, scene: Scene) -> str:
        value = GAUGES[self.key].look(scene.simulation)
        return f"{_label(self.key)} {NONE if value is None else f'{value:.0f} {self.unit}'}"

    def __str__(self) -> str:
        return f"{_label(self.key)} {self.text}"


class Located(NamedTuple):
    """Something ahead is shown at a place on the track. The display counts from a safe front end."""

    key: str
    place: Sum

    def holds(self, scene: Scene) -> bool:
        distance_m, now = GAUGES[self.key].look(scene.simulation), scene.now
        ahead_m = (self.place.place_m(scene.marks, now) - now.estimated_m) * now.facing
        return distance_m is not None and abs(distance_m - ahead_m) <= now.doubt_m + TOLERANCES["m"]

    def seen(self, scene: Scene) -> str:
        distance_m, now = GAUGES[self.key].look(scene.simulation), scene.now
        place = NONE if distance_m is None else f"{now.estimated_m + distance_m * now.facing:.0f} m"
        return f"{_label(self.key)} {place}"

    def __str__(self) -> str:
        return f"{_label(self.key)} {self.place.text('m')}"


class Among(NamedTuple):
    key: str
    item: Any
    present: bool
    text: str

    def holds(self, scene: Scene) -> bool:
        return (self.item in GAUGES[self.key].look(scene.simulation)) is self.present

    def seen(self, scene: Scene) -> str:
        items = ", ".join(map(str, GAUGES[self.key].look(scene.simulation))) or NONE
        return f"{_PLURALS[self.key.removeprefix('no_')]}: {items}"

    def __str__(self) -> str:
        return self.text


class NationalValue(NamedTuple):
    key: str
    name: str
    value: float
    text: str

    def holds(self, scene: Scene) -> bool:
        return isclose(self._stored(scene), self.value)

    def seen(self, scene: Scene) -> str:
        stored = self._stored(scene)
        return f"{self.name} = {f'{stored / KMH:g} km/h' if self.name[0] == 'V' else f'{stored:g}'}"

    def _stored(self, scene: Scene) -> float:
        return float(getattr(GAUGES[self.key].look(scene.simulation), self.name.lower()))

    def __str__(self) -> str:
        return f"{self.name} = {self.text}"


def _label(key: str) -> str:
    return key.replace("_", " ")


def _word(value: object) -> str:
    return ("yes" if value else "no") if isinstance(value, bool) else NONE if value is None else str(value)
