"""The colours of the pointer and the gauge (DMI Tables 8 and 9)."""

from dmi_app.cab.painting.baselines import Look
from dmi_app.cab.painting.colours import Colour
from obu_core.screen import Limits
from obu_core.terms import Mode, Monitoring, Status

# From the permitted speed to the intervention speed.
OVERSPEED_ARC = {
    Status.OVERSPEED: Colour.ORANGE,
    Status.WARNING: Colour.ORANGE,
    Status.INTERVENTION: Colour.RED,
}


def approach_colour(look: Look, limits: Limits) -> Colour | None:
    """From the target speed to the permitted speed. None where no target is shown."""
    if limits.monitoring is Monitoring.CSM and limits.target_kmh is None:
        return None
    colours = look.approach.get(limits.monitoring)
    return colours[limits.status is not Status.NORMAL] if colours else None


def pointer_colour(look: Look, mode: Mode, limits: Limits | None, speed_kmh: float) -> Colour:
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
    below_target = speed_kmh < (limits.target_kmh or 0) and limits.status not in look.coloured_below_target
    if mode is Mode.LS or below_target:
        return Colour.GREY
    return approach_colour(look, limits) or Colour.GREY
