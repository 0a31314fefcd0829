"""One communication session and the safe connection beneath it (3.5.3 to 3.5.5, 3.5.7)."""

from dataclasses import dataclass, field
from enum import Enum, IntEnum, StrEnum, auto
from math import inf

from obu_core.data_classes import mutable
from obu_core.fixed_values import MESSAGE_REPETITIONS
from obu_core.interfaces import SHORT_NUMBER, Peer
from obu_core.language import CURRENT_VERSION, Record, raw_to_digits
from obu_core.state_table import StateTable

STAMP_RANGE = 2**32


class SessionState(StrEnum):
    CONNECTING = auto()
    INITIATING = auto()  # the connection is up; message 32 or 38 has not come yet
    ESTABLISHED = auto()
    TERMINATING = auto()  # message 156 is sent


_CONNECTING, _INITIATING, _ESTABLISHED, _TERMINATING = SessionState
_TABLE = StateTable(
    SessionState,
    (
        ("connect", [_CONNECTING], _INITIATING),
        ("establish", [_INITIATING], _ESTABLISHED),
        ("start_again", [_INITIATING, _ESTABLISHED], _CONNECTING),
        ("terminate", [_ESTABLISHED], _TERMINATING),
    ),
)


class Connection(Enum):
    DOWN = auto()
    REQUESTED = auto()
    UP = auto()


class Indication(IntEnum):
    """3.5.7.1"""

    NO_CONNECTION = auto()
    UP = auto()
    LOST = auto()


class Awaited(Enum):
    """An answer for which a message is repeated, with the clause that says so."""

    SHUNTING_ANSWER = "5.6.4.1"
    TERMINATION_AFTER_SHUNTING = "5.6.4.2"
    TERMINATION_AFTER_MISSION = "5.5.4.1.1"
    TERMINATION_AFTER_BORDER = "3.5.5.1 e"
    TERMINATION_AFTER_LEVEL_CHOICE = "5.10.3.15.4"
    TRIP_RECOGNITION = "5.11.4.1"
    TERMINATION_ACKNOWLEDGEMENT = "3.5.5.3.1"


@mutable
class Repetition:
    number: int
    due_ms: int
    stamps: list[int]  # T_TRAIN of each sending
    left: int = MESSAGE_REPETITIONS

    def note_sent(self, stamp: int, wait_ms: int) -> None:
        self.stamps.append(stamp)
        self.left, self.due_ms = self.left - 1, self.due_ms + wait_ms


@dataclass(eq=False, repr=False)
class Session:
    peer: Peer
    phone: str
    for_start_of_mission: bool = False
    called_by_rbc: bool = False
    few_calls: bool = False  # it is only wanted to report a mode
    handed_over: bool = False  # the stored RBC data have gone over to the Accepting RBC
    state: SessionState = SessionState.CONNECTING
    connection: Connection = Connection.DOWN
    indication: Indication = Indication.NO_CONNECTION
    indication_due_ms: float = inf  # the "connection status" timer
    expires_ms: float = inf  # while the connection is lost
    failed_attempts: int = 0
    version: int = CURRENT_VERSION
    sent_stamp: int = -1
    latest_ms: int | None = None  # the time stamp of the latest consistent message, on our clock
    train_data_stamp: int | None = None  # of message 129, until it is acknowledged
    repetitions: dict[Awaited, Repetition] = field(default_factory=dict)

    @property
    def established(self) -> bool:
        return self.state is _ESTABLISHED

    def fire(self, trigger: str) -> None:
        _TABLE.fire(trigger, self)

    def indicate(self, indication: Indication) -> None:
        self.indication, self.indication_due_ms = indication, inf

    def next_stamp(self, now_ms: int) -> int:
        """3.16.3.3.2"""
        self.sent_stamp = max(now_ms // 10, self.sent_stamp + 1)
        return self.sent_stamp % (STAMP_RANGE - 1)

    def note_received(self, time_ms: int | None) -> None:
        self.latest_ms = time_ms

    def await_train_data_answer(self, stamp: int | None) -> None:
        self.train_data_stamp = stamp

    def repeat_until(self, awaited: Awaited, repetition: Repetition) -> None:
        self.repetitions[awaited] = repetition

    def stop_repeating(self, *answers: Awaited) -> None:
        for awaited in answers:
            self.repetitions.pop(awaited, None)

    def serve_start_of_mission(self, serves: bool = True) -> None:
        self.for_start_of_mission, self.failed_attempts = serves, 0

    def hand_over(self) -> None:
        self.handed_over = True

    def start_again(self) -> None:
        self.fire("start_again")
        self.expires_ms, self.called_by_rbc = inf, False
        self.latest_ms = self.train_data_stamp = None
        self.repetitions.clear()


def phone_number(packet: Record) -> str:
    return raw_to_digits("NID_RADIO", packet["NID_RADIO"]) or SHORT_NUMBER  # 3.5.3.15
