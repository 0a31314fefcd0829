"""Every way to influence a simulation from outside. Each is frozen, and has a JSON form."""

from dataclasses import dataclass
from enum import StrEnum, auto

from dmi_app.world.driver.dialogue import AnswerDmi
from dmi_app.world.driver.governor import FollowLimits, HoldSpeed
from dmi_app.world.faults import Fault
from dmi_app.world.trackside.balises import BaliseGroup, Loop
from dmi_app.world.trackside.rbc import NO_CONTACT_TIME, Answer
from obu_core.interfaces import Cab, Direction, Enter, LoopMessage, Peer, Press, TrainDataChanged
from obu_core.language import CURRENT_VERSION


class Switch(StrEnum):
    """Named as in TrainSignals."""

    POWERED = auto()
    SLEEPING = auto()
    PASSIVE_SHUNTING = auto()
    NON_LEADING = auto()
    ISOLATED = auto()
    INTEGRITY = auto()
    COLD_MOVEMENT = auto()
    NATIONAL_TRIP = auto()


@dataclass(frozen=True, slots=True)
class SetLever:
    """From -1, the full service brake, to +1, full power. It takes the lever from the automatic driver."""

    position: float


@dataclass(frozen=True, slots=True)
class SetDirection:
    direction: Direction


@dataclass(frozen=True, slots=True)
class SetCab:
    cab: Cab


@dataclass(frozen=True, slots=True)
class SetSwitch:
    switch: Switch
    on: bool | None  # None, "no information", is for integrity and cold movement


@dataclass(frozen=True, slots=True)
class StopAnswering:
    """The automatic driver leaves the DMI alone."""


@dataclass(frozen=True, slots=True)
class SetFault:
    fault: Fault
    on: bool


@dataclass(frozen=True, slots=True)
class PlaceGroup:
    """Lays a balise group, in place of any with the same identity."""

    group: BaliseGroup


@dataclass(frozen=True, slots=True)
class RemoveGroup:
    country: int
    number: int


@dataclass(frozen=True, slots=True)
class SendGroup:
    """The train reads a group here and now: in the nominal direction if its orientation is +1."""

    group: BaliseGroup


@dataclass(frozen=True, slots=True)
class PlaceLoop:
    loop: Loop


@dataclass(frozen=True, slots=True)
class SetGradients:
    gradients: tuple[tuple[float, float], ...]  # from where, and per mille


@dataclass(frozen=True, slots=True)
class AddRadioHole:
    """A stretch without coverage. Announcing it to the train is another matter (packet 68)."""

    start_m: float
    end_m: float


@dataclass(frozen=True, slots=True)
class SetSignal:
    """A signal of the line, by its name."""

    name: str
    at_stop: bool


@dataclass(frozen=True, slots=True)
class AddRbc:
    """An RBC or infill unit that answers calls. One that is already there stays as it is."""

    peer: Peer
    version: int = CURRENT_VERSION
    t_nvcontact_s: int = NO_CONTACT_TIME  # that its empty messages must keep from expiring


@dataclass(frozen=True, slots=True)
class SetAnswer:
    peer: Peer
    answer: Answer
    on: bool


@dataclass(frozen=True, slots=True)
class SendMessage:
    """An RBC sends this message as its own: see `Rbc.send_message` for what it fills in."""

    peer: Peer
    data: bytes
    version: int = CURRENT_VERSION  # in which `data` is written
    given: tuple[str, ...] = ()  # the variables that it leaves as they are in `data`


@dataclass(frozen=True, slots=True)
class SendMessageAt:
    """The same, once, when the train's front passes a place in either direction."""

    peer: Peer
    data: bytes
    version: int
    location_m: float
    given: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class SendBits:
    """An RBC sends exactly these bits."""

    peer: Peer
    data: bytes


@dataclass(frozen=True, slots=True)
class DropConnection:
    peer: Peer


@dataclass(frozen=True, slots=True)
class CallTrain:
    peer: Peer


CabAction = (
    SetLever | SetDirection | SetCab | SetSwitch | HoldSpeed | FollowLimits | AnswerDmi | StopAnswering
)
TrackAction = PlaceGroup | RemoveGroup | SendGroup | PlaceLoop | SetGradients | AddRadioHole | SetSignal
RbcAction = SetAnswer | SendMessage | SendMessageAt | SendBits | DropConnection | CallTrain
DirectInput = Press | Enter | LoopMessage | TrainDataChanged  # handed to the on-board as it is
Action = CabAction | TrackAction | RbcAction | DirectInput | AddRbc | SetFault
