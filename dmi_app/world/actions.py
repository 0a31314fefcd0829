"""Every way to influence a simulation from outside. Each is frozen, and has a JSON form."""

from enum import StrEnum, auto

from dmi_app.world.driver.dialogue import AnswerDmi
from dmi_app.world.driver.governor import FollowLimits, HoldSpeed
from dmi_app.world.faults import Fault
from dmi_app.world.signaller.calls import CallAction
from dmi_app.world.trackside.balises import BaliseGroup, Loop
from dmi_app.world.trackside.rbc import NO_CONTACT_TIME, Answer
from dmi_app.world.trackside.scenery import Fixture, Weather
from dmi_app.world.trackside.track import LinesideSignal
from dmi_app.world.train.equipment import Device
from obu_core.data_classes import frozen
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


@frozen
class SetLever:
    """From -1, the full service brake, to +1, full power. It takes the lever from the automatic driver."""

    position: float


@frozen
class SetCruiseControl:
    """It takes the train from the automatic driver."""

    speed_mps: float | None  # None cancels it


@frozen
class SetDirection:
    direction: Direction


@frozen
class SetCab:
    cab: Cab


@frozen
class SetSwitch:
    switch: Switch
    on: bool | None  # None, "no information", is for integrity and cold movement


@frozen
class SetDevice:
    device: Device
    on: bool  # as Equipment counts it


@frozen
class StopAnswering:
    """The automatic driver leaves the DMI alone."""


@frozen
class SetFault:
    fault: Fault
    on: bool


@frozen
class PlaceGroup:
    """Lays a balise group, in place of any with the same identity."""

    group: BaliseGroup


@frozen
class RemoveGroup:
    country: int
    number: int


@frozen
class SendGroup:
    """The train reads a group here and now: in the nominal direction if its orientation is +1."""

    group: BaliseGroup


@frozen
class PlaceLoop:
    loop: Loop


@frozen
class SetGradients:
    gradients: tuple[tuple[float, float], ...]  # from where, and per mille


@frozen
class AddRadioHole:
    """A stretch without coverage. Announcing it to the train is another matter (packet 68)."""

    start_m: float
    end_m: float


@frozen
class SetSignal:
    """A signal of the line, by its name."""

    name: str
    at_stop: bool


@frozen
class PlaceSignal:
    """One that is only seen: it tells the train nothing."""

    signal: LinesideSignal


@frozen
class Build:
    fixtures: tuple[Fixture, ...]


@frozen
class ClearTrack:
    """Takes wagons and lorries away."""

    start_m: float
    end_m: float


@frozen
class SetWeather:
    weather: Weather


@frozen
class AddRbc:
    """An RBC or infill unit that answers calls. One that is already there stays as it is."""

    peer: Peer
    version: int = CURRENT_VERSION
    t_nvcontact_s: int = NO_CONTACT_TIME  # that its empty messages must keep from expiring


@frozen
class SetAnswer:
    peer: Peer
    answer: Answer
    on: bool


@frozen
class SendMessage:
    """An RBC sends this message as its own: see `Rbc.send_message` for what it fills in."""

    peer: Peer
    data: bytes
    version: int = CURRENT_VERSION  # in which `data` is written
    given: tuple[str, ...] = ()  # the variables that it leaves as they are in `data`


@frozen
class SendMessageAt:
    """The same, once, when the train's front passes a place in either direction."""

    peer: Peer
    data: bytes
    version: int
    location_m: float
    given: tuple[str, ...] = ()


@frozen
class SendBits:
    """An RBC sends exactly these bits."""

    peer: Peer
    data: bytes


@frozen
class DropConnection:
    peer: Peer


@frozen
class CallTrain:
    peer: Peer


CabAction = (
    SetLever
    | SetDirection
    | SetCab
    | SetSwitch
    | SetDevice
    | HoldSpeed
    | FollowLimits
    | AnswerDmi
    | StopAnswering
    | SetCruiseControl
)
TrackAction = PlaceGroup | RemoveGroup | SendGroup | PlaceLoop | SetGradients | AddRadioHole | SetSignal
SceneryAction = PlaceSignal | Build | ClearTrack | SetWeather
RbcAction = SetAnswer | SendMessage | SendMessageAt | SendBits | DropConnection | CallTrain
DirectInput = Press | Enter | LoopMessage | TrainDataChanged  # handed to the on-board as it is
Action = CabAction | TrackAction | SceneryAction | RbcAction | CallAction | DirectInput | AddRbc | SetFault
