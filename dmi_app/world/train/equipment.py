"""What the driver works on the train besides the lever."""

from enum import StrEnum, auto
from typing import NamedTuple


class Device(StrEnum):
    """Named as in Equipment."""

    PANTOGRAPH = auto()
    MAIN_SWITCH = auto()
    AIR_INTAKE = auto()
    HORN = auto()


class Equipment(NamedTuple):
    pantograph: bool = True  # raised
    main_switch: bool = True  # closed
    air_intake: bool = True  # open
    horn: bool = False  # sounding
