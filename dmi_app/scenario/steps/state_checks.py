"""Checks of what holds at one moment: the display, the brake commands, and what the on-board stores."""

import re
from collections.abc import Callable, Mapping
from enum import StrEnum
from functools import cache, partial
from math import inf, isclose
from typing import Any, NamedTuple, Protocol

from dmi_app.paths import RESOURCES
from dmi_app.scenario.steps import derived
from dmi_app.scenario.steps.derived import OBJECTS, inspection
from dmi_app.scenario.steps.device_words import DEVICE_WORDS, read_device
from dmi_app.scenario.steps.observation import Scene
from dmi_app.scenario.steps.times_and_places import Sum, read_place
from dmi_app.scenario.train_and_line import Setting
from dmi_app.storage.node import Node
from dmi_app.storage.packets.reader import read_packet
from dmi_app.storage.spelling import folded
from dmi_app.world.signaller.calls import Report, Stage
from dmi_app.world.simulation import Simulation
from dmi_app.world.train.equipment import Device
from obu_core.controls import RADIO_MENUS, Button, WindowId
from obu_core.national_values import NationalValues
from obu_core.screen import AcknowledgementArea
from obu_core.terms import KMH, Level, Mode, Monitoring, Status

NONE = "none"
_TENTHS = "of 10"
_TOLERANCES = {"km/h": 1.0, "m": 10.0, _TENTHS: 0.0}


class StateCheck(Protocol):
    @property
    def key(self) -> str: ...
    def holds(self, scene: Scene) -> bool: ...
    def seen(self, scene: Scene) -> str: ...


class Gauge(NamedTuple):
    """One thing that a step can look at."""

    interface: str
    about: str
    read: Callable[[str, Node, Setting], list[StateCheck]]
    look: Callable[[Simulation], Any]


class Equal(NamedTuple):
    key: str
    options: tuple[object, ...]

    def holds(self, scene: Scene) -> bool:
        return GAUGES[self.key].look(scene.simulation) in self.options

    def seen(self, scene: Scene) -> str:
        return f"{_label(self.key)} {_word(GAUGES[self.key].look(scene.simulation))}"

    def __str__(self) -> str:
        return f"{_label(self.key)} {' or '.join(map(_word, self.options))}"


class OpenWindow(Equal):
    """The radio menu answers to the name that it has in either baseline."""

    def holds(self, scene: Scene) -> bool:
        window = GAUGES[self.key].look(scene.simulation)
        return any(name in self.options for name in (RADIO_MENUS if window in RADIO_MENUS else (window,)))


class Collided(Equal):
    def seen(self, scene: Scene) -> str:
        collision = scene.simulation.collision
        return f"collided yes ({collision.words.removesuffix('.')})" if collision else "collided no"

    def __str__(self) -> str:
        return "a collision" if self.options[0] else "no collision"


class Between(NamedTuple):
    key: str
    low: float
    high: float
    unit: str
    text: str

    def holds(self, scene: Scene) -> bool:
        value = GAUGES[self.key].look(scene.simulation)
        return value is not None and self.low <= value <= self.high

    def seen(self, scene: Scene) -> str:
        value = GAUGES[self.key].look(scene.simulation)
        return f"{_label(self.key)} {NONE if value is None else f'{value:.0f} {self.unit}'}"

    def __str__(self) -> str:
        return f"{_label(self.key)} {self.text}"


class Located(NamedTuple):
    """Something ahead is shown at a place on the track. The display counts from a safe front end."""

    key: str
    place: Sum

    def holds(self, scene: Scene) -> bool:
        distance_m, now = GAUGES[self.key].look(scene.simulation), scene.now
        ahead_m = (self.place.place_m(scene.marks, now) - now.estimated_m) * now.facing
        return distance_m is not None and abs(distance_m - ahead_m) <= now.doubt_m + _TOLERANCES["m"]

    def seen(self, scene: Scene) -> str:
        distance_m, now = GAUGES[self.key].look(scene.simulation), scene.now
        place = NONE if distance_m is None else f"{now.estimated_m + distance_m * now.facing:.0f} m"
        return f"{_label(self.key)} {place}"

    def __str__(self) -> str:
        return f"{_label(self.key)} {self.place.text('m')}"


class Among(NamedTuple):
    key: str
    item: Any
    present: bool
    text: str

    def holds(self, scene: Scene) -> bool:
        return (self.item in GAUGES[self.key].look(scene.simulation)) is self.present

    def seen(self, scene: Scene) -> str:
        items = ", ".join(map(str, GAUGES[self.key].look(scene.simulation))) or NONE
        return f"{_PLURALS[self.key.removeprefix('no_')]}: {items}"

    def __str__(self) -> str:
        return self.text


class Texts(tuple[str, ...]):
    """A text is among them if one of them contains it, in any letter case."""

    def __contains__(self, part: object) -> bool:
        return bool(self) and any(str(part).casefold() in text.casefold() for text in self)


class NationalValue(NamedTuple):
    key: str
    name: str
    value: float
    text: str

    def holds(self, scene: Scene) -> bool:
        return isclose(self._stored(scene), self.value)

    def seen(self, scene: Scene) -> str:
        stored = self._stored(scene)
        return f"{self.name} = {f'{stored / KMH:g} km/h' if self.name[0] == 'V' else f'{stored:g}'}"

    def _stored(self, scene: Scene) -> float:
        return float(getattr(GAUGES[self.key].look(scene.simulation), self.name.lower()))

    def __str__(self) -> str:
        return f"{self.name} = {self.text}"


@cache
def symbol_ids() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in (RESOURCES / "symbols").glob("*.svg")))


def _label(key: str) -> str:
    return key.replace("_", " ")


def _word(value: object) -> str:
    return ("yes" if value else "no") if isinstance(value, bool) else NONE if value is None else str(value)


def _flag(key: str, node: Node, _: Setting) -> list[StateCheck]:
    return [Equal(key, (node.flag(),))]


def _device(device: Device) -> Gauge:
    words = DEVICE_WORDS[device]
    return Gauge(
        "INT",
        f"The train's own: {words[1]} or {words[0]}.",
        lambda key, node, _: [Equal(key, (words[read_device(device, node)],))],
        lambda simulation: words[getattr(simulation.train.equipment, device)],
    )


def _one_of(
    options: type[StrEnum], key: str, node: Node, _: Setting, check: type[Equal] = Equal
) -> list[StateCheck]:
    names = {**{str(option): option for option in options}, NONE: None}
    return [check(key, tuple(entry.choice(names) for entry in _entries(node)))]


def _amount(unit: str, key: str, node: Node, _: Setting) -> list[StateCheck]:
    def number(node: Node) -> float:
        if unit == _TENTHS:
            return node.integer(1, 10)
        return round(node.speed_mps() / KMH, 6) if unit == "km/h" else node.distance_m()

    if node.is_mapping:
        given = {name: number(limit) for name, limit in node.mapping(optional=("min", "max")).items()}
        if given.get("min", -inf) > given.get("max", inf):
            node.warn("'min' is above 'max', so this can never hold")
        text = " and ".join(f"at {'least' if n == 'min' else 'most'} {v:g} {unit}" for n, v in given.items())
        return [Between(key, given.get("min", -inf), given.get("max", inf), unit, text or "shown")]
    if folded(node.text()) in (NONE, "off"):
        return [Equal(key, (None,))]
    value, tolerance = number(node), _TOLERANCES[unit]
    return [Between(key, value - tolerance, value + tolerance, unit, f"{value:g} {unit}")]


def _place(key: str, node: Node, setting: Setting) -> list[StateCheck]:
    if folded(node.text()) == NONE:
        return [Equal(key, (None,))]
    return [Located(key, read_place(node, setting.marks))]


def _members(
    read: Callable[[Node, Setting], object], phrase: str, key: str, node: Node, setting: Setting
) -> list[StateCheck]:
    """`phrase` has the item, and in brackets the words that turn it into its opposite."""
    present = not key.startswith("no_")
    pattern = re.sub(r"\[(.*)\]", "" if present else r"\1", phrase)
    items = [read(entry, setting) for entry in _entries(node)]
    return [Among(key, item, present, pattern.format(item)) for item in items]


def _national_values(key: str, node: Node, _: Setting) -> list[StateCheck]:
    names = [name.upper() for name in vars(NationalValues()) if name[1:4] == "_nv"]
    given = node.mapping(optional=names)
    wanted = NationalValues.from_packet(read_packet(node.replaced({"packet": 3, "NID_C": 0, **given})))
    return [NationalValue(key, name, getattr(wanted, name.lower()), v.text()) for name, v in given.items()]


def _entries(node: Node) -> list[Node]:
    if not node.list():
        raise node.error("a value is missing")
    return node.list()


def _symbol(node: Node, _: Setting) -> str:
    return node.choice(symbol_ids())


def _text(node: Node, _: Setting) -> str:
    return node.text()


def _button(node: Node, _: Setting) -> Button:
    return Button(node.choice(Button))


def _instruction(node: Node, _: Setting) -> int:
    return node.integer(1, 9)


def _peer(node: Node, setting: Setting) -> object:
    return setting.station(node).peer


def _both(key: str, gauge: Gauge) -> Mapping[str, Gauge]:
    return {key: gauge, f"no_{key}": gauge._replace(about=f"The opposite of '{key}'.")}


HEADINGS = (
    "Movement authority", "Linking", "Static speed profile", "Gradients", "Temporary speed restrictions",
    "Mode profile", "Track conditions", "Level crossings", "Route suitability", "Reversing",
    "Emergency stops", "Staff Responsible", "Balises for Shunting", "Texts", "National Values",
    "Level transition", "RBC transition", "Position report parameters", "MA request parameters", "Infill",
    "Virtual balise covers", "Transition buffer",
)  # fmt: skip
_PLURALS = {
    "symbol": "symbols", "text": "texts", "object": "objects", "enabled": "enabled buttons",
    "disabled": "disabled buttons", "planned_order": "planned orders", "planned_speed": "planned speeds",
    "stored": "stored", "session": "sessions", "connection": "connections", "supervising": "supervising",
    "reported": "reported", "instruction": "instructions that hold", "taken": "instructions taken down",
    "may_pass": "may pass",
}  # fmt: skip
_speed, _distance = partial(_amount, "km/h"), partial(_amount, "m")

# fmt: off
OF_CALLS: Mapping[str, Gauge] = {
    "call": Gauge("INT", f"How far a call has got: {', '.join(Stage)}.", partial(_one_of, Stage),
                  lambda s: s.signaller.stage),
    **_both("reported", Gauge("INT", "What the signaller has been told, since it last came about.",
                              partial(_members, lambda node, _: node.choice(Report), "{} [not ]reported"),
                              lambda s: sorted(s.signaller.troubles.reported))),
    **_both("instruction", Gauge("INT", "The European Instructions that hold, by number.",
                                 partial(_members, _instruction, "[no ]instruction {} on the desk"),
                                 lambda s: [it.instruction.order.value for it in s.signaller.held])),
    **_both("taken", Gauge("INT", "The European Instructions that have been read back correctly.",
                           partial(_members, _instruction, "instruction {} [not ]taken down"),
                           lambda s: [it.order.value for it in s.signaller.taken])),
    "may_pass": Gauge("INT", "Stop markers or signals that an instruction taken down has named.",
                      partial(_members, _text, "leave to pass {}"),
                      lambda s: [name for it in s.signaller.taken for name in it.markers]),
}
OBSERVABLE: Mapping[str, Gauge] = {
    "mode": Gauge("DMI", "The mode, or one of several.", partial(_one_of, Mode), lambda s: s.core.mode),
    "level": Gauge("DMI", "The level, or one of several.", partial(_one_of, Level), lambda s: s.core.level),
    "lit": Gauge("DMI", "Whether the display is on.", _flag, lambda s: s.display.lit),
    **_both("symbol", Gauge("DMI", "Symbols that are shown, such as ST03.",
                            partial(_members, _symbol, "symbol {} [not ]shown"),
                            lambda s: derived.shown_symbols(s.outputs.display.symbols))),
    **_both("text", Gauge("DMI", "Texts that are shown: a part of each is enough.",
                          partial(_members, _text, "text '{}' [not ]shown"),
                          lambda s: Texts([text.text for text in s.display.texts]))),
    **_both("object", Gauge("DMI", f"Objects that are shown: {', '.join(OBJECTS)}.",
                            partial(_members, lambda node, _: node.choice(OBJECTS), "{} [not ]shown"),
                            derived.shown_objects)),
    "window": Gauge("DMI", "The window that is open.", partial(_one_of, WindowId, check=OpenWindow),
                    lambda s: s.display.window and s.display.window.id),
    "hour_glass": Gauge("DMI", "Whether the open window waits.", _flag,
                        lambda s: bool(s.display.window and s.display.window.waiting)),
    "enabled": Gauge("DMI", "Buttons that can be pressed.", partial(_members, _button, "button {} enabled"),
                     lambda s: derived.enabled_buttons(s.display)),
    "disabled": Gauge("DMI", "Buttons that are shown but disabled.",
                      partial(_members, _button, "button {} disabled"), derived.disabled_buttons),
    "acknowledgement": Gauge("DMI", "What the driver is asked to acknowledge.",
                             partial(_one_of, AcknowledgementArea), lambda s: s.display.acknowledgement),
    "warning_sound": Gauge("DMI", "Whether the warning sounds.", _flag, lambda s: s.display.warning_sound),
    "monitoring": Gauge("DMI", "CSM, PIM, TSM or RSM.", partial(_one_of, Monitoring),
                        partial(derived.limit, "monitoring")),
    "status": Gauge("DMI", "NoS, IndS, OvS, WaS or IntS.", partial(_one_of, Status),
                    partial(derived.limit, "status")),
    "permitted_speed": Gauge("DMI", "The permitted speed.", _speed, partial(derived.limit, "permitted_kmh")),
    "target_speed": Gauge("DMI", "The target speed.", _speed, partial(derived.limit, "target_kmh")),
    "release_speed": Gauge("DMI", "The release speed.", _speed, partial(derived.limit, "release_kmh")),
    "target_distance": Gauge("DMI", "The distance to the target.", _distance,
                             partial(derived.limit, "target_distance_m")),
    "target_at": Gauge("DMI", "The place of the target.", _place,
                       partial(derived.limit, "target_distance_m")),
    "time_to_indication": Gauge("DMI", "The size of its square, from 1 to 10 (3.6.0).",
                                partial(_amount, _TENTHS), partial(derived.limit, "time_to_indication")),
    "set_speed": Gauge("DMI", "The disc on the dial (3.6.0).", _speed, lambda s: s.display.set_speed_kmh),
    "lssma": Gauge("DMI", "The lowest supervised speed within the MA.", _speed,
                   lambda s: s.display.lssma_kmh),
    "geographical_position": Gauge("DMI", "The geographical position.", _distance,
                                   lambda s: s.display.geographical_position_m),
    **_both("planned_order", Gauge("DMI", "Symbols ahead in the planning area, such as PL10.",
                                   partial(_members, _symbol, "order {} [not ]in the planning area"),
                                   derived.planned_orders)),
    **_both("planned_speed", Gauge("DMI", "Speeds that begin ahead in the planning area.",
                                   partial(_members, lambda node, _: round(node.speed_mps() / KMH),
                                           "[no ]change to {} km/h in the planning area"),
                                   derived.planned_speeds)),
    "planning_ends_at": Gauge("DMI", "The place of the stop in the planning area.", _place,
                              derived.planning_end),
    "indication_marker": Gauge("DMI", "The distance to it in the planning area.", _distance,
                               derived.indication_marker),
    "indication_target": Gauge("DMI", "The speed that is yellow in the planning area (3.6.0).", _speed,
                               derived.indication_target_kmh),
    "service_brake": Gauge("TIU", "Whether it is commanded.", _flag, lambda s: s.outputs.commands[0]),
    "emergency_brake": Gauge("TIU", "Whether it is commanded.", _flag, lambda s: s.outputs.commands[1]),
    "any_brake": Gauge("TIU", "Whether either is commanded.", _flag, derived.is_braking),
    "traction_cut_off": Gauge("TIU", "Whether it is commanded.", _flag,
                              lambda s: s.outputs.commands.traction_cut_off),
    "speed": Gauge("INT", "The train's speed, either way.", _speed, lambda s: abs(s.train.speed_mps) / KMH),
    "moving": Gauge("INT", "Whether the train moves.", _flag, lambda s: s.train.speed_mps != 0),
    "own_brake": Gauge("INT", "Whether the driver's lever is on the brake side.", _flag,
                       lambda s: s.train.lever < 0),
    "own_power": Gauge("INT", "Whether it is on the power side.", _flag, lambda s: s.train.lever > 0),
    "cruise_control": Gauge("INT", "The speed that it holds, or 'off'.", _speed, derived.cruise_kmh),
    "sheet_entered": Gauge("INT", "Whether the Train Data are valid, and those of the train's sheet.", _flag,
                           lambda s: derived.unlike_the_sheet(s) == []),
    **OF_CALLS,
    "collided": Gauge("INT", "Whether the train has hit something.",
                      lambda key, node, _: [Collided(key, (node.flag(),))],
                      lambda s: s.collision is not None),
    **{device.value: _device(device) for device in Device},
}

# No interface shows these, so they serve as start and end conditions only.
STORED: Mapping[str, Gauge] = {
    **_both("stored", Gauge("INT", f"What is stored: {', '.join(HEADINGS)}.",
                            partial(_members, lambda node, _: node.choice(HEADINGS), "{} [not ]stored"),
                            lambda s: inspection(s).stored)),
    **_both("session", Gauge("INT", "The RBCs with which a session is established.",
                             partial(_members, _peer, "[no ]session with {}"), derived.sessions)),
    **_both("connection", Gauge("INT", "The RBCs to which a safe connection is set up.",
                                partial(_members, _peer, "[no ]safe connection to {}"),
                                lambda s: [v.peer for v in inspection(s).sessions if v.connected])),
    "supervising": Gauge("INT", "The RBC that supervises the train.",
                         partial(_members, _peer, "{} supervising"),
                         lambda s: [v.peer for v in inspection(s).sessions if v.supervising]),
    "mission": Gauge("INT", "Whether a mission is going on.", _flag, lambda s: inspection(s).mission),
    "train_data": Gauge("INT", "Whether the Train Data are valid.", _flag,
                        lambda s: inspection(s).train is not None),
    "position_known": Gauge("INT", "Whether there is an LRBG.", _flag,
                            lambda s: s.core.location.lrbg is not None),
    "authority_ends_at": Gauge("INT", "The place of the end of authority.", _place, derived.authority_end),
    "national_values": Gauge("INT", "National Values in force, by name.", _national_values,
                             lambda s: inspection(s).national_values),
}
# fmt: on
GAUGES = {**OBSERVABLE, **STORED}
