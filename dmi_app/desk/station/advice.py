"""What to do next in a free drive."""

from typing import NamedTuple

from dmi_app.desk.station.dark_cab import why_dark
from dmi_app.training.hints import CRUISING, why_no_power
from dmi_app.words import _
from dmi_app.world.driver.dialogue import AnswerDmi
from dmi_app.world.signaller.decisions import AT_A_MARKER_M
from dmi_app.world.simulation import Simulation
from obu_core.interfaces import Direction
from obu_core.terms import Mode, Status, modes

_ON_SIGHT = modes("SR OS SH")


class Advice(NamedTuple):
    what: str
    how: str = ""
    can_be_prepared: bool = False  # the automatic driver could do the start of mission


def advice(simulation: Simulation, briefing: AnswerDmi) -> Advice:
    if simulation.governor:
        return Advice(_("The automatic driver is driving."), _("Touch the lever to take over."))
    if dark := why_dark(simulation):
        return Advice(dark.what, dark.how, dark.is_only_closed)
    return _on_the_dmi(simulation, briefing) or _at_the_controls(simulation)


def _on_the_dmi(simulation: Simulation, briefing: AnswerDmi) -> Advice | None:
    display = simulation.display
    if display.mode is Mode.SB and simulation.dialogue:
        return Advice(_("The mission is being started for you."), _("Watch the DMI."))
    if display.acknowledgement:
        return Advice(_("Acknowledge."), _("Touch what is in the flashing frame. For SR, hold it for 2 s."))
    if display.mode is Mode.SB:
        level = briefing.level[1:]
        how = (
            _(
                "On the DMI: any driver ID, level $level, “Use short number”, train data, a number, Start.",
                level=level,
            )
            if briefing.rbc
            else _("On the DMI: any driver ID, level $level, train data, a number, Start.", level=level)
        )
        return Advice(_("Start the mission."), how, can_be_prepared=True)
    if display.mode is Mode.TR:
        return Advice(_("The train is tripped."), _("Move the lever to Brake, and wait until it stands."))
    if display.mode is Mode.PT:
        return Advice(_("Get under way again."), _("On the DMI: Main and Start, or Override."))
    if display.track_ahead_free:
        return Advice(
            _("Is the track ahead free?"), _("Look out. If it is free up to the next signal, press Yes.")
        )
    if display.limits and display.limits.status is Status.INTERVENTION and display.speed_kmh:
        return Advice(_("ETCS is braking."), _("You were too fast. Move the lever to Brake."))
    return None


def _at_the_controls(simulation: Simulation) -> Advice:
    train, display = simulation.train, simulation.display
    if lack := why_no_power(train):
        return Advice(*lack)
    if train.signals.direction is Direction.NEUTRAL:
        return Advice(_("Choose Forward."), _("Then move the lever up, towards Power."))
    if not train.speed_mps and train.lever <= 0:
        is_shown = display.limits and display.limits.target_kmh == 0
        if is_shown or simulation.situation.to_end_of_authority_m <= AT_A_MARKER_M:
            return Advice(
                _("You stand before a stop."), _("Wait for an authority, or use Override on the DMI.")
            )
        return Advice(
            _("Move the lever up to drive."), _("If the way is clear. W gives power, and S brakes.")
        )
    if train.signals.set_speed_mps is not None and display.mode not in _ON_SIGHT:
        return Advice(_("Braking for a target is still up to you."), CRUISING)
    if display.mode in _ON_SIGHT:
        return Advice(_("Drive on sight."), _("Be ready to stop short of anything on the track."))
    return Advice(_("You are driving."), _("Watch the line and the DMI. W and S move the lever."))
