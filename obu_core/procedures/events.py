"""What the procedures tell the floors above."""

from enum import Enum, auto
from typing import NamedTuple

from obu_core.controls import WindowId
from obu_core.train import TrainData


class Wait(Enum):
    """Why the hour glass is shown, other than for start of mission."""

    SESSION = auto()
    TRAIN_DATA = auto()
    AUTHORITY = auto()
    SHUNTING = auto()
    NETWORK_LIST = auto()
    REGISTRATION = auto()


class AnswerAwaited(NamedTuple):
    wait: Wait


class WindowsDue(NamedTuple):
    """The driver's next step is in the last of them. With none, it is on the default window."""

    windows: tuple[WindowId, ...] = ()


class StartOfMissionAbandoned(NamedTuple):
    """The desk was closed before it was over."""


class StaffResponsibleAuthorised(NamedTuple):
    """By the RBC."""


class TrainDataTaken(NamedTuple):
    train: TrainData


class VersionChanged(NamedTuple):
    """The operated system version."""


class FaultTolerated(NamedTuple):
    """It affects safety, but must not stop the train in this mode."""


class SupervisionHandedOver(NamedTuple):
    """The Accepting RBC is now the supervising one."""
