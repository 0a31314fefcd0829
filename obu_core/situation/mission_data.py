"""The data that a mission needs, each valid, invalid or unknown (5.4.2, 3.18.4)."""

from typing import Generic, NamedTuple, TypeVar

from obu_core.configuration import Configuration
from obu_core.interfaces import Peer
from obu_core.terms import LevelChoice
from obu_core.train import TrainData

T = TypeVar("T")


class Datum(Generic[T]):
    def __init__(self) -> None:
        self.value: T | None = None
        self.valid = False
        self.changes = 0

    @property
    def if_valid(self) -> T | None:
        return self.value if self.valid else None

    def set(self, value: T) -> None:
        self.value, self.valid = value, True
        self.changes += 1

    def invalidate(self) -> None:
        self.valid = False
        self.changes += 1

    def revalidate(self) -> None:
        if self.value is not None:
            self.set(self.value)

    def delete(self) -> None:
        self.value, self.valid = None, False
        self.changes += 1


class RbcContact(NamedTuple):
    peer: Peer
    phone: str


class MissionData:
    def __init__(self, configuration: Configuration) -> None:
        self._first_train_type = configuration.train_types[0][1]
        self.level: Datum[LevelChoice] = Datum()
        self.driver_id: Datum[str] = Datum()
        self.running_number: Datum[str] = Datum()
        self.train: Datum[TrainData] = Datum()
        self.rbc: Datum[RbcContact] = Datum()
        self.slippery_rail = False  # as selected by the driver
        self.changes = 0

    @property
    def assumed_train(self) -> TrainData:
        """Without Train Data, the first train type."""
        return self.train.value or self._first_train_type

    def set_rbc(self, peer: Peer, phone: str) -> None:
        self.rbc.set(RbcContact(peer, phone))

    def select_adhesion(self, slippery_rail: bool = False) -> None:
        self.slippery_rail = slippery_rail
        self.changes += 1
