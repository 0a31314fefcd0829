"""An action of the world as a step would write it: the inverse of `steps.verbs`."""

import json
from collections.abc import Sequence
from typing import Any

from dmi_app.scenario.steps.derived import enabled_buttons, takes_entry
from dmi_app.scenario.steps.device_words import DEVICE_WORDS
from dmi_app.scenario.writing.call_words import call_sentence, call_words
from dmi_app.scenario.writing.scenery_words import Whereabouts, scenery_sentence, scenery_words
from dmi_app.storage.quantities import SPEED, parse_quantity
from dmi_app.world import actions
from dmi_app.world.actions import Action
from dmi_app.world.driver.dialogue import AnswerDmi
from dmi_app.world.driver.governor import FollowLimits, HoldSpeed
from dmi_app.world.faults import FAULT_TEXTS
from dmi_app.world.json_form import to_json
from dmi_app.world.signaller.calls import CallAction
from obu_core.controls import Field
from obu_core.interfaces import Enter, Press
from obu_core.language import LanguageError, decode_radio, summary
from obu_core.screen import LANGUAGES, Display
from obu_core.terms import KMH

_STATES = {True: "on", False: "off", None: "unknown"}

Words = dict[str, Any]


def in_words(
    done: Sequence[Action], briefing: AnswerDmi, display: Display, where: Whereabouts
) -> tuple[str, list[Words]]:
    """A sentence and a `do` for the actions of one cycle, done while the cab showed `display`.

    What no word repeats exactly, and in the same cycle, keeps the form that it has in a recording.
    """
    match done:
        case [Press(button) as press] if button in enabled_buttons(display):
            return _say(press), [{"press": str(button)}]
        case [Enter(values) as entry] if takes_entry(display, entry):
            return _say(entry), [{"enter": {str(field): _anywhere(field, text) for field, text in values}}]
        case [first, second] if (first, second) == (briefing, FollowLimits()):
            return "The automatic driver takes over.", [{"automatic_driver": "on"}]
        case [actions.StopAnswering(), actions.SetLever(position) as lever]:
            return _say(lever), [{"automatic_driver": "off"}, {"lever": position}]
    words = [_word(action, where) or {"action": json.dumps(to_json(action, Action))} for action in done]
    return " ".join(dict.fromkeys(map(_say, done))), words


def _anywhere(field: Field, text: str) -> str:
    """A scenario must also run without the table that added a language."""
    return "English" if field is Field.LANGUAGE and text not in LANGUAGES else text


def _word(action: Action, where: Whereabouts) -> Words | None:
    if isinstance(action, actions.SceneryAction):
        return scenery_words(action, where)
    if isinstance(action, CallAction):
        return call_words(action)
    match action:
        case actions.SetLever(position):
            return {"lever": position}
        case actions.SetDirection(direction):
            return {"direction": str(direction)}
        case actions.SetCab(cab):
            return {"cab": str(cab)}
        case actions.SetSwitch(switch, on):
            return {"switch": {str(switch): _STATES[on]}}
        case actions.SetDevice(device, on):
            return {str(device): DEVICE_WORDS[device][on]}
        case actions.SetFault(fault, on):
            return {"fault": {str(fault): _STATES[on]}}
        case actions.SetSignal(name, at_stop):
            return {"signals": {name: "stop" if at_stop else "proceed"}}
        case HoldSpeed(speed_mps, None) if _reads_back(speed_mps):
            return {"speed": _kmh(speed_mps)}
        case actions.SetCruiseControl(set_mps) if set_mps is None or _reads_back(set_mps):
            return {"cruise_control": _set_speed(set_mps)}
    return None


def _say(action: Action) -> str:
    if isinstance(action, actions.SceneryAction):
        return scenery_sentence(action)
    if isinstance(action, CallAction):
        return call_sentence(action)
    match action:
        case Press(button):
            return f"The driver presses {_spaced(button).capitalize()}."
        case Enter(values):
            return f"The driver enters {', '.join(_spaced(field) for field, _ in values) or 'the data'}."
        case actions.SetLever(position):
            side = "power" if position > 0 else "brake"
            return f"The lever goes to {f'{abs(position) * 100:.0f} % {side}' if position else 'coasting'}."
        case actions.SetDirection(direction):
            return f"The direction is set to {direction}."
        case actions.SetCab(cab):
            return f"Open desk: {cab}."
        case actions.SetSwitch(switch, on):
            return f"{_spaced(switch).capitalize()}: {_STATES[on]}."
        case actions.SetDevice(device, on):
            return f"{_spaced(device).capitalize()}: {DEVICE_WORDS[device][on]}."
        case actions.SetFault(fault, on):
            return f"{FAULT_TEXTS[fault][0]}: {_STATES[on]}."
        case actions.SetSignal(name, at_stop):
            return f"Signal {name} goes to {'stop' if at_stop else 'proceed'}."
        case actions.SetCruiseControl(set_mps):
            return f"Cruise control: {_set_speed(set_mps)}."
        case HoldSpeed(speed_mps):
            return f"The train is driven at {_kmh(speed_mps)}."
        case FollowLimits() | AnswerDmi() | actions.StopAnswering():
            return "The automatic driver changes its task."
        case actions.SendGroup(group):
            return f"The train reads balise group {group.country}/{group.number}."
        case actions.PlaceGroup(group):
            return f"Balise group {group.country}/{group.number} is laid at {group.location_m:.0f} m."
        case actions.SendMessage(peer, data, version) | actions.SendMessageAt(peer, data, version):
            try:
                return f"{peer} sends {summary(decode_radio(data, version))}."
            except LanguageError:
                return f"{peer} sends a message."
        case actions.DropConnection(peer):
            return f"The connection to {peer} breaks."
    return "The trackside acts."


def _kmh(speed_mps: float) -> str:
    return f"{speed_mps / KMH:g} km/h"


def _reads_back(speed_mps: float) -> bool:
    return parse_quantity(_kmh(speed_mps), SPEED, "km/h") == speed_mps


def _set_speed(speed_mps: float | None) -> str:
    return "off" if speed_mps is None else _kmh(speed_mps)


def _spaced(name: str) -> str:
    return name.replace("_", " ")
