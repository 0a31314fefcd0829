"""What most sets the two cabs apart at this moment, in one sentence."""

from typing import NamedTuple

from dmi_app.words import _
from dmi_app.world.twin import Twin, is_same_window
from obu_core.controls import Button
from obu_core.interfaces import Outputs
from obu_core.screen import Display, Limits
from obu_core.terms import BaselineName, Mode, Monitoring, Status

_ALIKE = _("Both show the same here.")


class Difference(NamedTuple):
    words: str
    have_parted: bool = False  # the second is no longer in the state of the one that controls the train


def difference(first: Outputs, twin: Twin) -> Difference:
    second = twin.outputs
    if parting := _parting(first, twin):
        return Difference(parting, True)
    old, new = (second, first) if twin.baseline is BaselineName.V3_4_0 else (first, second)
    return Difference(_on_the_dial(old.display, new.display) or _elsewhere(old.display, new.display))


def _parting(first: Outputs, twin: Twin) -> str:
    own, other, version = first.display, twin.outputs.display, str(twin.baseline)
    if own.mode is not other.mode:
        return _("The two have parted: $version would be in mode $mode.", version=version, mode=other.mode)
    if own.level is not other.level:
        return _("The two have parted: $version would be in another level.", version=version)
    if (brakes := _brakes(twin.outputs)) != _brakes(first):
        if brakes > _brakes(first):
            return _("$version would brake here, but it does not control the train.", version=version)
        return _("$version would not brake like this here.", version=version)
    if not is_same_window(own.window, other.window):
        return _("The dialogues differ here: $version has another window open.", version=version)
    return ""


def _brakes(outputs: Outputs) -> int:
    return 2 if outputs.commands.emergency_brake else int(outputs.commands.service_brake)


def _on_the_dial(old: Display, new: Display) -> str:
    before, now = old.limits, new.limits
    if not (before and now):
        return ""
    if now.time_to_indication:
        return _("3.6.0 counts down to yellow with the growing square.")
    if now.monitoring is Monitoring.CSM:
        if before.monitoring is Monitoring.CSM or now.target_kmh is not None:
            return ""
        if before.target_kmh and (old.speed_kmh or 0) <= before.target_kmh:
            return _("The train is slower than the target, so 3.6.0 shows no approach to it.")
        return _("3.4.0 already shows the target. 3.6.0 stays grey until it is time to brake.")
    if before.monitoring is Monitoring.CSM:
        return _("Only 3.6.0 shows a target here.")
    if _is_white(before):
        return _("3.4.0 is white, 3.6.0 is yellow: it turns yellow 4 s earlier, and stays yellow.")
    if round(before.target_kmh or 0) != round(now.target_kmh or 0):
        return _("The two show different targets: each has its own rule for choosing one.")
    return ""


def _is_white(limits: Limits) -> bool:
    is_early = limits.monitoring is Monitoring.TSM and limits.status is Status.NORMAL
    return is_early or limits.monitoring is Monitoring.PIM


def _elsewhere(old: Display, new: Display) -> str:
    if window := new.window:
        if window.waiting and not (old.window and old.window.waiting):
            return _("Only 3.6.0 shows the hour glass here.")
        if any(it.button is Button.RADIO_DATA for it in window.buttons):
            return _("Only 3.6.0 has the button Radio data.")
        if old.window and old.window.id is not window.id:
            return _("3.6.0 has renamed this window.")
        if old.window and set(old.window.buttons) != set(window.buttons):
            return _("The two offer different buttons here.")
        if window.fields:
            return _("What you type in one cab reaches the other when the entry is complete.")
    if new.mode is Mode.PT and len(new.texts) > len(old.texts):
        return _("3.6.0 still shows the reason for the trip.")
    if [it.text for it in old.texts] != [it.text for it in new.texts]:
        return _("The two show different messages here.")
    if old.symbols != new.symbols:
        return _("The two show different symbols here.")
    if new.set_speed_kmh is not None:
        return _("Only 3.6.0 shows the set speed, as a white dot on the dial.")
    if new.planning and not window:
        if not old.planning:
            return _("Only 3.6.0 shows the planning area here.")
        return _("In the planning area, 3.6.0 writes the speed beside each change.")
    return _ALIKE if new.lit else ""
