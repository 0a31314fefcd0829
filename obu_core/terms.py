"""The ETCS notions that every part shares."""

from enum import StrEnum

CYCLE_MS = 100
KMH = 1 / 3.6  # one km/h in m/s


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


# The members stand in the order of their codes (7.5.1.72, 7.5.1.65). NP has no code.
M_MODE: dict[Mode, int] = {mode: code for code, mode in enumerate(Mode) if mode is not Mode.NP}
M_LEVEL = {level: code for code, level in enumerate(Level)}
RADIO_LEVELS = frozenset({Level.L2, Level.L3})


def modes(names: str) -> frozenset[Mode]:
    """A set of modes written as in the SRS: `modes("FS LS OS")`."""
    return frozenset(map(Mode, names.split()))
