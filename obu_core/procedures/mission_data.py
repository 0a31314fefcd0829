"""The data that a mission needs, each valid, invalid or unknown (5.4.2, 3.18.4)."""

from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar

from obu_core.acceptance.information import Information, Rejected
from obu_core.interfaces import Peer
from obu_core.language import raw_to_digits
from obu_core.part import Part
from obu_core.train import Brakes, TrainData

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

T = TypeVar("T")


class Datum(Generic[T]):
    def __init__(self) -> None:
        self.value: T | None = None
        self.valid = False

    @property
    def if_valid(self) -> T | None:
        return self.value if self.valid else None

    def set(self, value: T) -> None:
        self.value, self.valid = value, True

    def invalidate(self) -> None:
        self.valid = False

    def delete(self) -> None:
        self.value, self.valid = None, False


class RbcContact(NamedTuple):
    peer: Peer
    phone: str


class MissionData(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.driver_id: Datum[str] = Datum()
        self.running_number: Datum[str] = Datum()
        self.train: Datum[TrainData] = Datum()
        self.rbc: Datum[RbcContact] = Datum()
        self.slippery_rail = False  # as selected by the driver

    @property
    def fitted_brakes(self) -> Brakes:
        """Without Train Data, those of the first train type."""
        return (self.train.value or self.core.configuration.train_types[0][1]).brakes

    def set_rbc(self, peer: Peer, phone: str) -> None:
        self.rbc.set(RbcContact(peer, phone))

    def contact_stored_rbc(self, why: str, clause: str) -> None:
        rbc, network = self.rbc.if_valid, self.core.network
        if rbc is not None and (network.registered or network.registering):
            self.core.sessions.contact_rbc(rbc.peer, rbc.phone, why, clause)

    def take_running_number(self, info: Information) -> str:
        """Packet 140. It is not sent back (3.18.4.5.4.1)."""
        number = raw_to_digits("NID_OPERATIONAL", info.record["NID_OPERATIONAL"])
        if not number:
            raise Rejected("it has no digits", "7.5.1.92")
        self.running_number.set(number)
        return number

    def reset_adhesion(self) -> None:
        self.slippery_rail = False
