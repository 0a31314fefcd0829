"""What the axes and buttons of one device stand for, and how that is kept in the settings."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from dmi_app.world.train.motion import clamp

SHORTEST_TRAVEL = 0.2  # of an axis that runs from -1 to +1
USUAL_DEAD_ZONE, WIDEST_DEAD_ZONE = 0.08, 0.4
_STEPS = 10  # each way from coasting


class Travel(NamedTuple):
    """From coasting to full power, or to the full brake. The two may share an axis."""

    axis: int
    rest: float
    full: float
    noise: float = 0.0  # how far the axis wanders, from lowest to highest, when nobody touches it

    @property
    def jitter(self) -> float:
        """The noise as a share of the travel."""
        return self.noise / abs(self.full - self.rest)

    def share(self, axes: Sequence[float]) -> float:
        if self.axis >= len(axes):
            return 0.0
        return clamp((axes[self.axis] - self.rest) / (self.full - self.rest), 0.0, 1.0)


@dataclass
class Setup:
    name: str
    power: Travel | None = None
    brake: Travel | None = None
    dead_zone: float = USUAL_DEAD_ZONE  # the share of each travel that still counts as coasting
    buttons: dict[str, str] = field(default_factory=dict)  # the label of a control, by what is pressed

    @property
    def travels(self) -> list[Travel]:
        return [travel for travel in (self.power, self.brake) if travel]

    @property
    def is_empty(self) -> bool:
        return not (self.travels or self.buttons)

    def clear(self) -> None:
        self.power, self.brake, self.dead_zone, self.buttons = None, None, USUAL_DEAD_ZONE, {}

    def position(self, axes: Sequence[float]) -> float:
        """Of the train's lever, in steps. The brake wins."""
        return (-self._steps(self.brake, axes) or self._steps(self.power, axes)) / _STEPS

    def _steps(self, travel: Travel | None, axes: Sequence[float]) -> int:
        if travel is None:
            return 0
        span = max(1 - self.dead_zone - travel.jitter, 1 / _STEPS)
        return round(clamp((travel.share(axes) - self.dead_zone) / span, 0.0, 1.0) * _STEPS)

    def stored(self) -> dict[str, Any]:
        travels = {name: it._asdict() for name, it in (("power", self.power), ("brake", self.brake)) if it}
        return {"name": self.name, **travels, "dead_zone": self.dead_zone, "buttons": dict(self.buttons)}


def setups_from(stored: dict[str, Any]) -> dict[str, Setup]:
    """What is damaged is left out, and the rest is kept."""
    setups = {key: _setup(value) for key, value in stored.items() if isinstance(value, dict)}
    return {key: setup for key, setup in setups.items() if not setup.is_empty}


def _setup(stored: dict[str, Any]) -> Setup:
    name, dead_zone, buttons = stored.get("name"), stored.get("dead_zone", ""), stored.get("buttons")
    return Setup(
        name if isinstance(name, str) else "Unnamed device",
        _travel(stored.get("power")),
        _travel(stored.get("brake")),
        dead_zone if _is_within(dead_zone, 0, WIDEST_DEAD_ZONE) else USUAL_DEAD_ZONE,
        {key: it for key, it in buttons.items() if isinstance(it, str)} if isinstance(buttons, dict) else {},
    )


def _travel(stored: object) -> Travel | None:
    if not isinstance(stored, dict):
        return None
    axis, rest, full, noise = (stored.get(name, "") for name in Travel._fields)
    if not (type(axis) is int and axis >= 0 and _is_within(rest, -1, 1) and _is_within(full, -1, 1)):
        return None
    travel = Travel(axis, rest, full, noise if _is_within(noise, 0, 1) else 0.0)
    return travel if abs(full - rest) >= SHORTEST_TRAVEL else None


def _is_within(value: object, low: float, high: float) -> bool:
    return isinstance(value, int | float) and low <= value <= high
