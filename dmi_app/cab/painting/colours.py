"""The palette, and the tables that colour the pointer and the gauge."""

from enum import IntEnum

from obu_core.screen import Limits
from obu_core.terms import Mode, Monitoring, Status


class Colour(IntEnum):
    """DMI Table 4, as 0xRRGGBB."""

    WHITE = 0xFFFFFF
    BLACK = 0x000000
    GREY = 0xC3C3C3
    MEDIUM_GREY = 0x969696
    DARK_GREY = 0x555555
    DARK_BLUE = 0x031122
    SHADOW = 0x081839
    YELLOW = 0xDFDF00
    ORANGE = 0xEA9100
    RED = 0xBF0002
    PASP_DARK = 0x21314A
    PASP_LIGHT = 0x294A6B
    # Not in the table, so that a trainee cannot take a hint for part of the DMI.
    HINT = 0x00C8FF


# Table 8, from the target speed up to the permitted speed. Below the target speed it is grey.
_POINTER = {
    (Monitoring.PIM, Status.NORMAL): Colour.WHITE,
    (Monitoring.PIM, Status.INTERVENTION): Colour.WHITE,
    (Monitoring.TSM, Status.NORMAL): Colour.WHITE,
    (Monitoring.TSM, Status.INDICATION): Colour.YELLOW,
    (Monitoring.TSM, Status.INTERVENTION): Colour.YELLOW,
}

# Table 9, from the permitted speed to the intervention speed.
OVERSPEED_ARC = {
    Status.OVERSPEED: Colour.ORANGE,
    Status.WARNING: Colour.ORANGE,
    Status.INTERVENTION: Colour.RED,
}

# Table 9, from the target speed to the permitted speed: in the normal status, and in any other.
_PERMITTED_ARC = {
    Monitoring.CSM: (Colour.DARK_GREY, Colour.DARK_GREY),
    Monitoring.PIM: (Colour.WHITE, Colour.WHITE),
    Monitoring.TSM: (Colour.WHITE, Colour.YELLOW),
    Monitoring.RSM: (Colour.YELLOW, Colour.YELLOW),
}


def permitted_arc_colour(limits: Limits) -> Colour:
    normal, other = _PERMITTED_ARC[limits.monitoring]
    return normal if limits.status is Status.NORMAL else other


def pointer_colour(mode: Mode, limits: Limits | None, speed_kmh: float) -> Colour:
    """Table 8."""
    if mode is Mode.TR:
        return Colour.RED
    if limits is None or mode in (Mode.NL, Mode.SB, Mode.PT):
        return Colour.GREY
    intervening = limits.status is Status.INTERVENTION
    if limits.monitoring is Monitoring.RSM:
        return Colour.RED if intervening and speed_kmh > (limits.release_kmh or 0) else Colour.YELLOW
    if limits.status in (Status.OVERSPEED, Status.WARNING):
        return Colour.ORANGE
    if intervening and speed_kmh > limits.permitted_kmh:
        return Colour.RED
    below_target = speed_kmh < (limits.target_kmh or 0) and limits.status is not Status.INDICATION
    if mode is Mode.LS or below_target:
        return Colour.GREY
    return _POINTER.get((limits.monitoring, limits.status), Colour.GREY)
