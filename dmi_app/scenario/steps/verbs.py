"""The words of a step's `do`, and of `track`."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from dmi_app.errors import InputError
from dmi_app.lines.scenery.entries import LISTINGS, STRETCH_KEYS, WEATHER_KEYS
from dmi_app.scenario.size_limits import FASTEST_MPS
from dmi_app.scenario.steps import call_verbs, scenery_verbs, tasks, trackside_data
from dmi_app.scenario.steps.derived import MENUS
from dmi_app.scenario.steps.device_words import DEVICE_WORDS, read_device
from dmi_app.scenario.steps.state_checks import Between, Equal
from dmi_app.scenario.steps.tasks import Apply, Task, applying
from dmi_app.scenario.steps.times_and_places import BOUND_KEYS, read_bound, read_place
from dmi_app.scenario.steps.trackside_verbs import (
    ANSWER_KEYS,
    SLOPE_KEYS,
    lay_groups,
    lay_loops,
    read_answers,
    read_gradients,
    read_groups,
    read_loops,
    read_radio_holes,
    read_rbc_action,
    read_removal,
    read_send,
)
from dmi_app.scenario.train_and_line import Setting
from dmi_app.storage.node import Node
from dmi_app.storage.packets.variable_text import read_raw
from dmi_app.storage.quantities import DISTANCE, PERCENTAGE, SPEED, Dimension, parse_quantity
from dmi_app.storage.spelling import level_code
from dmi_app.world import actions
from dmi_app.world.actions import Action, Switch
from dmi_app.world.driver.governor import FollowLimits
from dmi_app.world.faults import Fault
from dmi_app.world.json_form import from_json, parse_json
from dmi_app.world.train.equipment import Device
from obu_core.controls import Button, Field
from obu_core.interfaces import Cab, Direction, Enter, TrainDataChanged
from obu_core.terms import KMH, Level

_SPEED_REACHED_KMH = 1.0
_MOVING_KMH = 0.1
_FIELD_UNITS: Mapping[str, tuple[Dimension, str]] = {
    Field.BRAKE_PERCENTAGE: (PERCENTAGE, "%"),
    **dict.fromkeys((Field.LENGTH, Field.SR_DISTANCE), (DISTANCE, "m")),
    **dict.fromkeys((Field.MAX_SPEED, Field.SR_SPEED), (SPEED, "km/h")),
}
_STOP_KEYS = {"at": "Where the front is to stop.", "speed": "How fast to run there; below 0 backwards."}
_TRAIN_DATA_KEYS = {
    "length": "The new length.",
    "max_speed": "The new maximum speed.",
    "brake_percentage": "The new brake percentage.",
    "axle_load_category": "The new M_AXLELOADCAT.",
    "needs_validation": "Whether the driver must confirm them.",
}


class Verb(NamedTuple):
    about: str
    read: Callable[[Node, Setting], list[Task]]
    keys: Mapping[str, str] = {}


def read_tasks(node: Node, setting: Setting, verbs: Mapping[str, Verb]) -> list[Task]:
    """A mapping is done from top to bottom. A list of mappings can use a word twice."""
    found: list[Task] = []
    for entry in node.list():
        for word, value in entry.mapping(optional=verbs).items():
            found += (read := verbs[word].read(value, setting))
            if names := scenery_verbs.signals_put_up(read):
                setting = replace(setting, signals=setting.signals + names)
    return found


def read_wait(node: Node, setting: Setting) -> list[Task]:
    bound = read_bound(node, setting.marks)
    return [tasks.WaitUntil(f"wait until {bound}", bound)]


def _press(node: Node, _: Setting) -> list[Task]:
    buttons = [Button(entry.choice(Button)) for entry in node.list() or [node]]
    return [tasks.PressButton(f"press {button}", button) for button in buttons]


def _enter(node: Node, _: Setting) -> list[Task]:
    given = node.mapping(optional=Field).items()
    values = tuple((Field(field), _typed(field, value)) for field, value in given)
    text = ", ".join(f"{field} {value}" for field, value in values) or "the proposed values"
    return [tasks.EnterValues(f"enter {text}", Enter(values))]


def _typed(field: str, node: Node) -> str:
    """As the keyboard of the entry window gives it."""
    text = node.text()
    if field == Field.LEVEL and (level := level_code(text)) and level != Level.LNTC:
        return f"Level {level[1]}"
    if field in _FIELD_UNITS and not text[-1:].isdigit():
        with suppress(ValueError):  # anything else is typed as it is, for the on-board to refuse
            dimension, unit = _FIELD_UNITS[field]
            return f"{parse_quantity(text, dimension, unit) / parse_quantity('1', dimension, unit):.10g}"
    return text


def _menu(node: Node, _: Setting) -> list[Task]:
    menu = node.choice({**{menu.value: menu for menu in MENUS}, "none": None})
    return [tasks.OpenMenu(f"open the {menu or 'default'} window", menu)]


def _acknowledge(node: Node, _: Setting) -> list[Task]:
    node.choice(("all",))
    return [tasks.AcknowledgeAll("acknowledge all that asks for it")]


def _complete(node: Node, setting: Setting) -> list[Task]:
    node.choice(("windows",))
    return [tasks.CompleteWindows("complete the entry windows", setting.briefing)]


def _speed_of(node: Node) -> float:
    return node.speed_mps(-FASTEST_MPS, FASTEST_MPS)


def _speed(node: Node, _: Setting) -> list[Task]:
    speed_mps = _speed_of(node)
    return [tasks.Drive(f"drive at {speed_mps / KMH:g} km/h", speed_mps)]


def _reach(node: Node, setting: Setting) -> list[Task]:
    kmh = abs(_speed_of(node)) / KMH
    margin = min(_SPEED_REACHED_KMH, kmh / 2)
    reached = Between("speed", kmh - margin, kmh + margin, "km/h", f"{kmh:g} km/h")
    return [*_speed(node, setting), tasks.WaitFor(f"reach {kmh:g} km/h", reached)]


def _stop(node: Node, setting: Setting) -> list[Task]:
    stopped = tasks.WaitFor("come to a stand", Equal("moving", (False,)))
    if node.is_scalar:
        node.choice(("now",))
        return [tasks.Drive("brake", 0.0), stopped]
    keys = node.mapping(_STOP_KEYS)
    place = read_place(keys["at"], setting.marks)
    set_off = tasks.WaitFor("set off", Between("speed", _MOVING_KMH, FASTEST_MPS / KMH, "km/h", ""))
    return [tasks.Drive(f"stop at {place.text('m')}", _speed_of(keys["speed"]), place), set_off, stopped]


def _lever(node: Node, _: Setting) -> list[Task]:
    return applying(f"lever to {node.text()}", actions.SetLever(node.factor(-1, 1)))


def _cruise_control(node: Node, setting: Setting) -> list[Task]:
    is_off = node.text().casefold() in ("off", "none")
    speed_mps = None if is_off else node.speed_mps(KMH, setting.vehicle.max_kmh / 3.6)
    return applying(f"cruise control {node.text()}", actions.SetCruiseControl(speed_mps))


def _direction(node: Node, _: Setting) -> list[Task]:
    return applying(f"direction {node.text()}", actions.SetDirection(Direction(node.choice(Direction))))


def _cab(node: Node, _: Setting) -> list[Task]:
    return applying(f"active cab: {node.text()}", actions.SetCab(Cab(node.choice(Cab))))


def _switch(node: Node, _: Setting) -> list[Task]:
    found: list[Task] = []
    for name, value in node.mapping(optional=Switch).items():
        unknown = name in (Switch.INTEGRITY, Switch.COLD_MOVEMENT) and value.text().casefold() == "unknown"
        state = None if unknown else value.flag()
        found += applying(f"{name} {value.text()}", actions.SetSwitch(Switch(name), state))
    return found


def _device(device: Device, node: Node, _: Setting) -> list[Task]:
    on = read_device(device, node)
    return applying(f"{device.replace('_', ' ')} {DEVICE_WORDS[device][on]}", actions.SetDevice(device, on))


def _fault(node: Node, _: Setting) -> list[Task]:
    faults = node.mapping(optional=Fault).items()
    return [
        Apply(f"fault {name.replace('_', ' ')} {on.text()}", (actions.SetFault(Fault(name), on.flag()),))
        for name, on in faults
    ]


def _automatic_driver(node: Node, setting: Setting) -> list[Task]:
    choices: dict[str, tuple[Action, ...]] = {
        "on": (setting.briefing, FollowLimits()),
        "driving": (actions.StopAnswering(), FollowLimits()),
        "answering": (setting.briefing,),
        "off": (actions.StopAnswering(), actions.SetLever(0.0)),
    }
    return applying(f"automatic driver {node.text()}", *node.choice(choices))


def _follow_limits(node: Node, _: Setting) -> list[Task]:
    return applying(f"follow the limits up to {node.text()}", FollowLimits(node.speed_mps(0, FASTEST_MPS)))


def _train_data(node: Node, setting: Setting) -> list[Task]:
    keys, data = node.mapping(optional=_TRAIN_DATA_KEYS), setting.vehicle.data
    if "length" in keys:
        data = replace(data, length_m=keys["length"].distance_m(1, 4095))
    if "max_speed" in keys:
        data = replace(data, max_speed_mps=keys["max_speed"].speed_mps(5 * KMH, FASTEST_MPS))
    if "brake_percentage" in keys:
        data = replace(data, brake_percentage=keys["brake_percentage"].integer(10, 250))
    if "axle_load_category" in keys:
        data = replace(data, axle_load_category=read_raw("M_AXLELOADCAT", keys["axle_load_category"], 0, 12))
    validated = "needs_validation" in keys and keys["needs_validation"].flag()
    return applying("the train changes its Train Data", TrainDataChanged(data, validated))


def _any_action(node: Node, _: Setting) -> list[Task]:
    if not node.is_scalar:
        raise InputError(f"{node.place}: action: give the JSON as one text in single quotes")
    action = from_json(Action, parse_json(node.text(), node.place), node.place)
    return applying("an action of the world", action)


# fmt: off
TRACK: Mapping[str, Verb] = {
    "balises": Verb("Balise groups.", lay_groups, trackside_data.GROUP_KEYS),
    "loops": Verb("Euroloops.", lay_loops, trackside_data.LOOP_KEYS),
    "gradients": Verb("The real gradients, which pull at the train.", read_gradients, SLOPE_KEYS),
    "radio_holes": Verb("Stretches without radio coverage.", read_radio_holes, STRETCH_KEYS),
    "signals": Verb("Signals by name, at 'stop' or 'proceed'; or on an empty track a list of new ones.",
                    scenery_verbs.read_signals),
    **{key: Verb(it.about, partial(scenery_verbs.read_fixtures, key), it.keys)
       for key, it in LISTINGS.items()},
    "weather": Verb("The light, and fog.", scenery_verbs.read_weather_change, WEATHER_KEYS),
    "clear_track": Verb("Takes wagons and lorries away: 'all', or from a stretch.",
                        scenery_verbs.read_clearing, STRETCH_KEYS),
}
VERBS: Mapping[str, Verb] = {
    "press": Verb("Presses buttons, each as soon as it is enabled.", _press),
    "enter": Verb("Completes the entry window. Fields left out keep the proposed value.", _enter),
    "menu": Verb("Closes windows and opens this menu; 'none' is the default window.", _menu),
    "acknowledge": Verb("'all': whatever asks for it now, if anything.", _acknowledge),
    "complete": Verb("'windows': fills in each one until the Main window is back.", _complete),
    "speed": Verb("Holds this speed whatever the display says; below 0 backwards.", _speed),
    "reach": Verb("The same, and waits until the speed is reached.", _reach),
    "stop": Verb("'now', or a place and a speed. Waits for the standstill.", _stop, _STOP_KEYS),
    "lever": Verb("From -1, the full brake, to 1, full power.", _lever),
    "cruise_control": Verb("A speed, or 'off'. From a stand it needs the lever at power.", _cruise_control),
    "direction": Verb("forward, neutral or backward.", _direction),
    "cab": Verb("Opens desk A or B; 'none' closes it.", _cab),
    "switch": Verb(f"Sets {', '.join(Switch)}.", _switch),
    **{device.value: Verb(f"{on} or {off}.", partial(_device, device))
       for device, (off, on) in DEVICE_WORDS.items()},
    "automatic_driver": Verb("on, off, driving (the lever only) or answering (the DMI only).",
                             _automatic_driver),
    "follow_limits": Verb("Runs just under the permitted speed, and no faster than this.", _follow_limits),
    "change_train_data": Verb("The train itself reports new Train Data.", _train_data, _TRAIN_DATA_KEYS),
    "call_signaller": Verb("A report: the driver makes it, and sees the call through. Or only its opening.",
                           call_verbs.read_call, call_verbs.CALL_KEYS),
    "answer_signaller": Verb("'properly': to the end of the call. Or ready, say_again, query or hang_up.",
                             call_verbs.read_response),
    "read_back": Verb("The driver reads back this form.", call_verbs.read_read_back,
                      call_verbs.INSTRUCTION_KEYS),
    "dictate": Verb("The signaller calls with a European Instruction.", call_verbs.read_dictation,
                    call_verbs.INSTRUCTION_KEYS),
    "tell": Verb("The signaller calls with plain words.", call_verbs.read_telling, call_verbs.TELL_KEYS),
    "signaller": Verb("How the automatic signaller answers; or who does: automatic or trainer.",
                      call_verbs.read_brief, call_verbs.BRIEF_KEYS),
    "wait": Verb("Waits for a time or a place.", read_wait, BOUND_KEYS),
    "send": Verb("An RBC sends a message. Waits until it arrives.", read_send, trackside_data.MESSAGE_KEYS),
    "withhold": Verb("An RBC stops giving these answers.", partial(read_answers, False), ANSWER_KEYS),
    "answer": Verb("An RBC gives these answers again.", partial(read_answers, True), ANSWER_KEYS),
    "disconnect": Verb("The connection to this RBC breaks.",
                       partial(read_rbc_action, actions.DropConnection, "the connection to {} breaks")),
    "call_train": Verb("This RBC calls the train.",
                       partial(read_rbc_action, actions.CallTrain, "{} calls the train")),
    "balise": Verb("Lays a group, and waits until the train has passed it.",
                   partial(read_groups, tasks.PassGroup, "pass a balise group"), trackside_data.GROUP_KEYS),
    "read_balise": Verb("The train reads a group where it is, even at a stand.",
                        partial(read_groups, tasks.ReadGroup, "read a balise group"),
                        trackside_data.GROUP_KEYS),
    "place_balise": Verb("Lays a group, and goes on.", lay_groups, trackside_data.GROUP_KEYS),
    "remove_balise": Verb("Takes away the group with this NID_BG.", read_removal),
    "loop": Verb("Lays a loop, and waits until the train hears it.",
                 partial(read_loops, tasks.HearLoop, "hear a loop"), trackside_data.LOOP_KEYS),
    "place_loop": Verb("Lays a loop, and goes on.", lay_loops, trackside_data.LOOP_KEYS),
    **{word: TRACK[word] for word in TRACK if word not in ("balises", "loops")},
    "fault": Verb(f"Switches {', '.join(Fault)}.", _fault),
    "action": Verb("Any action in the JSON form of a recording.", _any_action),
}
# fmt: on
