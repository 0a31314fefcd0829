"""What goes into and comes out of one cycle of the on-board. Every value is frozen."""

from enum import StrEnum
from typing import NamedTuple

from obu_core.controls import Button, Field
from obu_core.data_classes import guarded
from obu_core.screen import Display, Sound
from obu_core.train import SpecialBrake, TrainData
from obu_core.validation import check_train


class Odometry(NamedTuple):
    """Movement of the balise antenna, positive when cab A leads."""

    position_m: float = 0.0
    speed_mps: float = 0.0
    acceleration_mps2: float = 0.0
    # The running sum of the measurement's uncertainty. It never falls, so the doubt about a
    # distance travelled is the difference between two readings.
    doubt_m: float = 0.0
    speed_doubt_mps: float = 0.0


class Cab(StrEnum):
    NONE = "none"
    A = "A"
    B = "B"


class Direction(StrEnum):
    """The direction controller, as seen from the active cab."""

    FORWARD = "forward"
    NEUTRAL = "neutral"
    BACKWARD = "backward"


class TrainSignals(NamedTuple):
    """Inputs of the train interface (Subset-034), and the state of the equipment itself."""

    powered: bool = True
    cab: Cab = Cab.NONE
    direction: Direction = Direction.NEUTRAL
    sleeping: bool = False
    passive_shunting: bool = False
    non_leading: bool = False
    isolated: bool = False
    failed: bool = False  # a fault that affects safety (4.4.5)
    integrity: bool | None = None  # None: no monitoring device, or it has no information
    cold_movement: bool | None = None  # moved while powered off; None: no detector
    national_trip: bool = False  # the national system is in its own trip procedure
    traction: bool = False  # only recorded
    service_brake_failed: bool = False
    antenna_alarm: bool = False  # the balise antenna reports a malfunction
    # Whether each special brake is available (Subset-034 2.3.6, 2.3.7). It counts only if it is interfaced.
    regenerative_brake_active: bool = True
    eddy_current_brake_active: bool = True
    magnetic_shoe_brake_active: bool = True
    ep_brake_active: bool = True
    additional_brake_active: bool = True
    brake_pressure_kpa: float | None = None  # in the main pipe or the cylinder; None: not measured
    set_speed_mps: float | None = None  # of the cruise control, only to be shown; None: it is off

    @property
    def active_brakes(self) -> SpecialBrake:
        return SpecialBrake(
            SpecialBrake.REGENERATIVE * self.regenerative_brake_active
            + SpecialBrake.EDDY_CURRENT * self.eddy_current_brake_active
            + SpecialBrake.MAGNETIC_SHOE * self.magnetic_shoe_brake_active
            + SpecialBrake.ELECTRO_PNEUMATIC * self.ep_brake_active
        )


@guarded(slots=True)
class BaliseTelegram:
    """The user bits of one balise, empty if it was detected but could not be read.

    `position_m` and `doubt_m` are the odometry readings at the moment it was passed.
    """

    data: bytes
    position_m: float
    doubt_m: float = 0.0


@guarded(slots=True)
class LoopMessage:
    data: bytes


class Peer(NamedTuple):
    """An RBC (NID_C, NID_RBC) or a radio infill unit (NID_C, NID_RIU)."""

    country: int
    number: int
    infill_unit: bool = False

    def __str__(self) -> str:
        return f"{'RIU' if self.infill_unit else 'RBC'} {self.country}/{self.number}"


# Called when only the short number is known. Whichever RBC answers gives its own identity.
ANY_RBC = Peer(1023, 16383)
SHORT_NUMBER = "1500"


@guarded(slots=True)
class RadioMessage:
    """SA-DATA, in either direction."""

    peer: Peer
    data: bytes
    high_priority: bool = False  # only an emergency stop may come as such (3.10.1.1)


@guarded(slots=True)
class Connected:
    """SA-CONNECT confirmed, or indicated when the RBC is the caller."""

    peer: Peer


@guarded(slots=True)
class Disconnected:
    """SA-DISCONNECT indicated: the set-up failed, or the connection is lost or released."""

    peer: Peer


@guarded(slots=True)
class Registered:
    """The answer to a RegisterRequest, or the loss of the network."""

    network: int
    success: bool = True


@guarded(slots=True)
class Press:
    """The driver has activated a button; holding a delay button is the cab's business."""

    button: Button


@guarded(slots=True)
class Enter:
    """The driver has completed the open entry window. Fields left out keep the proposed value."""

    values: tuple[tuple[Field, str], ...] = ()


@guarded(slots=True)
class TrainDataChanged:
    """Train Data from a source other than the driver (5.17)."""

    train: TrainData
    needs_validation: bool = False

    def __post_init__(self) -> None:
        check_train(self.train)


DriverInput = Press | Enter
RadioInput = RadioMessage | Connected | Disconnected | Registered
Event = BaliseTelegram | LoopMessage | RadioInput | DriverInput | TrainDataChanged


class Inputs(NamedTuple):
    odometry: Odometry = Odometry()
    signals: TrainSignals = TrainSignals()
    events: tuple[Event, ...] = ()  # in the order in which they happened


@guarded(slots=True)
class ConnectRequest:
    """SA-CONNECT.request, to be answered by Connected or Disconnected."""

    peer: Peer
    phone: str


@guarded(slots=True)
class DisconnectRequest:
    peer: Peer


@guarded(slots=True)
class RegisterRequest:
    network: int


RadioOutput = RadioMessage | ConnectRequest | DisconnectRequest | RegisterRequest


class TrainCommands(NamedTuple):
    """Outputs of the train interface."""

    service_brake: bool = False
    emergency_brake: bool = False
    traction_cut_off: bool = False
    isolated: bool = False


class ConditionAhead(NamedTuple):
    """A track condition for the train's own equipment (3.12.1.5 b). Distances are below 0 once passed.

    A distance that 5.20 does not give is infinite: a start that is done with, and the end of a change.
    """

    type: str
    to_start_m: float
    to_end_m: float
    variables: tuple[tuple[str, int], ...] = ()  # such as M_VOLTAGE, raw


class Topic(StrEnum):
    ACCEPTED = "accepted"
    BUFFERED = "buffered"
    REJECTED = "rejected"
    DELETED = "deleted"
    ERROR = "error"
    MODE = "mode"
    LEVEL = "level"
    BRAKE = "brake"
    RADIO = "radio"
    POSITION = "position"
    PROCEDURE = "procedure"


class Explanation(NamedTuple):
    """Why the on-board did something: one sentence and the clause of the SRS."""

    topic: Topic
    text: str
    clause: str

    def __str__(self) -> str:
        return f"{self.text} ({self.clause})"


class Outputs(NamedTuple):
    commands: TrainCommands
    display: Display
    radio: tuple[RadioOutput, ...] = ()
    records: tuple[bytes, ...] = ()  # Subset-027 messages
    sounds: tuple[Sound, ...] = ()
    explanations: tuple[Explanation, ...] = ()
    track_conditions: tuple[ConditionAhead, ...] = ()
