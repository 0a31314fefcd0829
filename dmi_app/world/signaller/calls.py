"""What driver and signaller can do on the line between them, and what has been said (Appendix C1)."""

from enum import StrEnum, auto
from typing import NamedTuple

from dmi_app.world.signaller.instructions import Held, Instruction
from obu_core.data_classes import frozen


class Report(StrEnum):
    READY = auto()  # to start, or to go on
    END_OF_AUTHORITY = auto()  # also a stop marker that is reached without one
    TRIPPED = auto()
    BALISE_ERROR = auto()
    COMMUNICATION_ERROR = auto()
    RADIO_FAILURE = auto()
    TRACKSIDE_MALFUNCTION = auto()
    LEVEL_TRANSITION_FAILED = auto()
    ROUTE_UNSUITABLE = auto()
    CROSSING_NOT_PROTECTED = auto()
    RESTRICTION_MISSING = auto()
    SLIPPERY_RAIL = auto()
    SHUNTING_REFUSED = auto()  # or unanswered
    SHUNTING_OFFERED = auto()
    TRAIN_REJECTED = auto()
    TRAIN_DATA_CHANGED = auto()
    REVERSING = auto()
    ONBOARD_FAILURE = auto()
    DANGER = auto()  # "Mayday"


class Stage(StrEnum):
    IDLE = auto()
    CALLED = auto()  # the driver waits for a trainer who has the signaller's place
    OFFERED = auto()  # "Prepare procedure"
    DICTATED = auto()  # the read-back is due


class Response(StrEnum):
    READY = auto()
    SAY_AGAIN = auto()
    QUERY = auto()  # "That is not for this train, or not for this place."
    HANG_UP = auto()


class Slip(StrEnum):
    """A wrong train or marker in the next instruction."""

    BY_CHANCE = auto()  # now and then, if there is a seed
    NONE = auto()
    TRAIN = auto()
    MARKER = auto()


@frozen
class Call:
    train: str
    place_m: float
    report: Report


@frozen
class Respond:
    response: Response


@frozen
class ReadBack:
    instruction: Instruction


@frozen
class TakeCall:
    """The automatic driver makes this report, or else waits for the signaller, and sees the call through."""

    report: Report | None = None


@frozen
class Dictate:
    """A train or identifier that is left empty is filled in. It waits while the line is busy."""

    instruction: Instruction


@frozen
class Tell:
    """Words that need no form. They end a call that the driver has made."""

    text: str
    about: Report | None = None  # the driver then need not report it


@frozen
class Brief:
    """How the automatic signaller answers from now on."""

    speed_kmh: int | None = None  # in 1, 2, 7 and 8
    exempt: bool = False  # from running on sight, where the track is free
    markers: int = 0  # so many may be passed with 1 or 7; the one at which the train stands always may
    withholds: bool = False  # it takes reports, but lets no train go on
    slip: Slip = Slip.BY_CHANCE


@frozen
class SetSignaller:
    automatic: bool  # if not, a trainer answers


@frozen
class SeedSignaller:
    """Its identifiers and slips follow this seed from now on, whatever the run's own is."""

    seed: int | None


DriverCall = Call | Respond | ReadBack | TakeCall
CallAction = DriverCall | Dictate | Tell | Brief | SetSignaller | SeedSignaller


class Saying(StrEnum):
    # The driver's
    CALL = auto()
    READY = auto()
    SAY_AGAIN = auto()
    QUERY = auto()
    HANG_UP = auto()
    READ_BACK = auto()
    # The signaller's, about an instruction
    PREPARE = auto()
    DICTATE = auto()
    CORRECT = auto()
    ERROR = auto()  # in the read-back; `text` names the boxes
    QUERY_UPHELD = auto()
    QUERY_REFUTED = auto()
    SLIP_NOT_QUERIED = auto()
    # The signaller's last word in a call
    TELL = auto()
    UNKNOWN_TRAIN = auto()
    WRONG_PLACE = auto()
    NOT_SO = auto()
    CALL_AT_A_STAND = auto()
    ACKNOWLEDGE_THE_TRIP = auto()
    WAIT = auto()
    STILL_HOLDS = auto()
    SIGNAL_IS_CLEAR = auto()
    RECEIVED = auto()  # and what follows from `report`


DRIVERS_SAYINGS = frozenset((*(Saying(it) for it in Response), Saying.CALL, Saying.READ_BACK))


class Utterance(NamedTuple):
    time_ms: int
    saying: Saying
    train: str = ""
    instruction: Instruction | None = None
    report: Report | None = None
    place_m: float | None = None
    text: str = ""


class Exchange(NamedTuple):
    """All that the desk shows of the signaller."""

    train: str = ""  # the running number on the train's sheet
    stage: Stage = Stage.IDLE
    said: tuple[Utterance, ...] = ()  # in the present call, or else in the last
    dictated: Instruction | None = None  # from OFFERED on
    held: tuple[Held, ...] = ()
    automatic: bool = True
