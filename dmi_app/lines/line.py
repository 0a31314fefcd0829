"""A line that is ready to be driven, whichever kind of file it came from."""

from dataclasses import field, replace
from enum import StrEnum, auto
from typing import NamedTuple, Protocol

from dmi_app.world.driver.dialogue import AnswerDmi
from dmi_app.world.simulation import Simulation
from dmi_app.world.train.vehicles import VEHICLES, Vehicle
from obu_core.configuration import Configuration
from obu_core.data_classes import frozen
from obu_core.terms import Level


class FeatureKind(StrEnum):
    SIGNAL = auto()
    LEVEL_BORDER = auto()
    RBC_BORDER = auto()
    RADIO_HOLE = auto()
    STATION = auto()
    CONDITION = auto()
    MODE_AREA = auto()


class Feature(NamedTuple):
    """Something to draw on a track strip. A point has the same start and end."""

    kind: FeatureKind
    start_m: float
    end_m: float
    label: str


class Equipment(NamedTuple):
    level: Level
    national_system: int | None = None  # NID_NTC


class LineText(NamedTuple):
    """A line file as it was read, for a recording to keep."""

    file_name: str
    text: str


class Trackside(Protocol):
    def install(self, simulation: Simulation) -> None: ...


@frozen
class Line:
    title: str
    summary: str
    start_m: float
    end_m: float
    vehicle: str  # a key of VEHICLES
    briefing: AnswerDmi
    features: tuple[Feature, ...]
    national_systems: tuple[int, ...]  # the NID_NTC that a train needs here
    trackside: Trackside
    last_stop_m: float | None = None  # where the last authority ends, if that is known
    read_from: LineText | None = field(default=None, repr=False, compare=False)

    def simulation(self, vehicle: Vehicle | None = None) -> Simulation:
        """A cold train at the start of the line."""
        simulation = Simulation(self._equipped(vehicle or VEHICLES[self.vehicle]), self.start_m)
        simulation.track.end_m = self.end_m
        self.trackside.install(simulation)
        return simulation

    def _equipped(self, vehicle: Vehicle) -> Vehicle:
        fitted = dict(vehicle.configuration.national_systems)
        fitted |= {number: national_system_name(number) for number in self.national_systems}
        configuration = replace(vehicle.configuration, national_systems=tuple(fitted.items()))
        return replace(vehicle, configuration=configuration)


def national_system_name(number: int | None) -> str:
    return "" if number is None else dict(Configuration.national_systems).get(number, f"NTC{number}")
