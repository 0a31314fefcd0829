"""An opened recording of either format: its inputs for a replay, and its moments to show."""

from abc import ABC, abstractmethod
from typing import NamedTuple

from dmi_app.lines.line import Feature, LineText
from dmi_app.recordings.moment import Moment
from dmi_app.world.actions import Action
from dmi_app.world.sample import Sample
from dmi_app.world.trace import TraceEntry
from dmi_app.world.train.vehicles import Vehicle
from obu_core.configuration import Configuration
from obu_core.data_classes import frozen
from obu_core.interfaces import Inputs
from obu_core.terms import BaselineName


class Cycle(NamedTuple):
    time_ms: int
    front_m: float
    inputs: Inputs
    records: tuple[bytes, ...]
    actions: tuple[Action, ...]  # what was applied to the simulation just before


@frozen
class Recording:
    configuration: Configuration
    about: dict[str, str]  # whatever the writer wants to know again, such as a title
    cycles: list[Cycle]  # what rewinds have left, from the first cycle on

    @property
    def simulated_s(self) -> float:
        return self.cycles[-1].time_ms / 1000 if self.cycles else 0.0


class Footage(ABC):
    """`samples` and `entries` reach as far as the run has been prepared, which may be all of it at once."""

    def __init__(self, about: dict[str, str]) -> None:
        self.about = about
        self.made_by = ""  # the version of etcs-dmi, if it is stored
        self.length_ms = 0
        self.samples: list[Sample] = []
        self.entries: list[TraceEntry] = []
        self.warnings: list[str] = []
        self.only_records_from_ms: int | None = None  # from then on, no more is known than the records say

    @property
    def baseline(self) -> BaselineName:
        return self.vehicle().configuration.baseline

    @property
    @abstractmethod
    def line(self) -> LineText | None: ...

    @property
    @abstractmethod
    def features(self) -> tuple[Feature, ...]: ...

    @abstractmethod
    def prepare(self, time_ms: int) -> None:
        """Makes the cycles up to that one ready to be shown."""

    @abstractmethod
    def moment(self, time_ms: int) -> Moment:
        """Just after a cycle that has been prepared."""

    @abstractmethod
    def records(self) -> list[TraceEntry]:
        """All juridical records, as they were stored."""

    @abstractmethod
    def recording(self) -> Recording: ...

    @abstractmethod
    def vehicle(self) -> Vehicle: ...
