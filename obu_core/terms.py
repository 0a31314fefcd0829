"""The ETCS notions that every part shares."""

from enum import StrEnum
from functools import cache
from typing import NamedTuple

CYCLE_MS = 100
KMH = 1 / 3.6  # one km/h in m/s


class BaselineName(StrEnum):
    """The version of the SRS and the DMI specification that an on-board follows."""

    V3_4_0 = "3.4.0"  # Baseline 3 Maintenance Release 1
    V3_6_0 = "3.6.0"  # Baseline 3 Release 2


class Mode(StrEnum):
    """The 17 modes of 4.3.2."""

    FS = "FS"
    OS = "OS"
    SR = "SR"
    SH = "SH"
    UN = "UN"
    SL = "SL"
    SB = "SB"
    TR = "TR"
    PT = "PT"
    SF = "SF"
    IS = "IS"
    NL = "NL"
    LS = "LS"
    SN = "SN"
    RV = "RV"
    PS = "PS"
    NP = "NP"


class Level(StrEnum):
    L0 = "L0"
    LNTC = "LNTC"
    L1 = "L1"
    L2 = "L2"
    L3 = "L3"


class LevelChoice(NamedTuple):
    level: Level
    system: int = 0  # NID_NTC


class Monitoring(StrEnum):
    """Ceiling, pre-indication, target and release speed monitoring (3.13.10)."""

    CSM = "CSM"
    PIM = "PIM"
    TSM = "TSM"
    RSM = "RSM"


class Status(StrEnum):
    """The supervision status (3.13.10)."""

    NORMAL = "NoS"
    INDICATION = "IndS"
    OVERSPEED = "OvS"
    WARNING = "WaS"
    INTERVENTION = "IntS"


class StatusMessage(StrEnum):
    """In the order of their bits in the juridical record (Subset-027 4.2.4.23)."""

    BALISE_READ_ERROR = "Balise read error"
    TRACKSIDE_MALFUNCTION = "Trackside malfunction"
    COMMUNICATION_ERROR = "Communication error"
    ENTERING_FS = "Entering FS"
    ENTERING_OS = "Entering OS"
    RUNAWAY_MOVEMENT = "Runaway movement"
    SH_REFUSED = "SH refused"
    SH_REQUEST_FAILED = "SH request failed"
    TRACKSIDE_NOT_COMPATIBLE = "Trackside not compatible"
    TRAIN_DATA_CHANGED = "Train data changed"
    TRAIN_REJECTED = "Train is rejected"
    PASSING_OF_EOA = "Unauthorized passing of EOA / LOA"
    NO_MA_AT_LEVEL_TRANSITION = "No MA received at level transition"
    SR_DISTANCE_EXCEEDED = "SR distance exceeded"
    SH_STOP_ORDER = "SH stop order"
    SR_STOP_ORDER = "SR stop order"
    EMERGENCY_STOP = "Emergency stop"
    RV_DISTANCE_EXCEEDED = "RV distance exceeded"
    NO_TRACK_DESCRIPTION = "No track description"
    UNSUITABLE_AXLE_LOAD = "Route unsuitable – axle load category"
    UNSUITABLE_LOADING_GAUGE = "Route unsuitable – loading gauge"
    UNSUITABLE_TRACTION = "Route unsuitable – traction system"
    REGISTRATION_FAILED = "Radio network registration failed"


# The members stand in the order of their codes (7.5.1.72, 7.5.1.65). NP has no code.
M_MODE: dict[Mode, int] = {mode: code for code, mode in enumerate(Mode) if mode is not Mode.NP}
M_LEVEL = {level: code for code, level in enumerate(Level)}
RADIO_LEVELS = frozenset({Level.L2, Level.L3})
UNEQUIPPED_LEVELS = frozenset({Level.L0, Level.LNTC})


@cache
def modes(names: str) -> frozenset[Mode]:
    """A set of modes written as in the SRS: `modes("FS LS OS")`."""
    return frozenset(map(Mode, names.split()))


def major(version: int) -> int:
    """The X of version X.Y."""
    return version >> 4
