"""All that the cab paints differently in the two versions of the DMI specification."""

from collections.abc import Mapping
from dataclasses import dataclass

from dmi_app.cab.painting.colours import Colour
from obu_core.terms import BaselineName, Monitoring, Status


@dataclass(frozen=True, eq=False)
class Look:
    # Tables 8 and 9, from the target speed to the permitted speed: in the normal status, and in any other.
    # Where there is no row, or no target, pointer and gauge are grey.
    approach: Mapping[Monitoring, tuple[Colour, Colour]]
    coloured_below_target: tuple[Status, ...]  # the pointer, Table 8
    # The planning area (8.3.6, 8.3.9)
    stop_symbol: str
    marked_symbol: str  # of the target that the indication marker belongs to
    has_speed_numbers: bool
    can_hide_planning: bool


_WHITE, _YELLOW = Colour.WHITE, Colour.YELLOW
LOOKS = {
    BaselineName.V3_4_0: Look(
        approach={
            Monitoring.PIM: (_WHITE, _WHITE),
            Monitoring.TSM: (_WHITE, _YELLOW),
            Monitoring.RSM: (_YELLOW, _YELLOW),
        },
        coloured_below_target=(Status.INDICATION,),
        stop_symbol="PL23",
        marked_symbol="PL22",
        has_speed_numbers=False,
        can_hide_planning=True,
    ),
    BaselineName.V3_6_0: Look(
        approach={
            Monitoring.CSM: (_WHITE, _WHITE),
            Monitoring.TSM: (_YELLOW, _YELLOW),
            Monitoring.RSM: (_YELLOW, _YELLOW),
        },
        coloured_below_target=(),
        stop_symbol="PL22",
        marked_symbol="PL23-3.6.0",
        has_speed_numbers=True,
        can_hide_planning=False,
    ),
}
