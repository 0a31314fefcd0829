"""All that a step can look at in one moment, and the form in which it says what it expects."""

from collections.abc import Callable, Mapping
from enum import StrEnum
from functools import cache, partial
from typing import Any, NamedTuple

from dmi_app.paths import RESOURCES
from dmi_app.scenario.steps import derived
from dmi_app.scenario.steps.derived import OBJECTS, inspection
from dmi_app.scenario.steps.device_words import DEVICE_WORDS
from dmi_app.scenario.train_and_line import Setting
from dmi_app.storage.node import Node
from dmi_app.world.signaller.calls import Report, Stage
from dmi_app.world.simulation import Simulation
from dmi_app.world.train.equipment import Device
from obu_core.controls import Button, WindowId
from obu_core.screen import AcknowledgementArea
from obu_core.terms import KMH, Level, Mode, Monitoring, Status

TENTHS = "of 10"


class Flag(NamedTuple):
    pass


class OneOf(NamedTuple):
    options: type[StrEnum]


class Amount(NamedTuple):
    unit: str


class Place(NamedTuple):
    pass


class Members(NamedTuple):
    read: Callable[[Node, Setting], object]
    phrase: str  # has the item, and in brackets the words that turn it into its opposite


class ByName(NamedTuple):
    """National Values."""


class Gauge(NamedTuple):
    interface: str
    about: str
    form: Flag | OneOf | Amount | Place | Members | ByName | Device
    look: Callable[[Simulation], Any]


class Texts(tuple[str, ...]):
    """A text is among them if one of them contains it, in any letter case."""

    def __contains__(self, part: object) -> bool:
        return bool(self) and any(str(part).casefold() in text.casefold() for text in self)


@cache
def symbol_ids() -> tuple[str, ...]:
    return tuple(sorted(path.stem for path in (RESOURCES / "symbols").glob("*.svg")))


def _device(device: Device) -> Gauge:
    words = DEVICE_WORDS[device]
    about = f"The train's own: {words[1]} or {words[0]}."
    return Gauge("INT", about, device, lambda simulation: words[getattr(simulation.train.equipment, device)])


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
_FLAG, _PLACE, _SPEED, _DISTANCE = Flag(), Place(), Amount("km/h"), Amount("m")

# fmt: off
OF_CALLS: Mapping[str, Gauge] = {
    "call": Gauge("INT", f"How far a call has got: {', '.join(Stage)}.", OneOf(Stage),
                  lambda s: s.signaller.stage),
    **_both("reported", Gauge("INT", "What the signaller has been told, since it last came about.",
                              Members(lambda node, _: node.choice(Report), "{} [not ]reported"),
                              lambda s: sorted(s.signaller.troubles.reported))),
    **_both("instruction", Gauge("INT", "The European Instructions that hold, by number.",
                                 Members(_instruction, "[no ]instruction {} on the desk"),
                                 lambda s: [it.instruction.order.value for it in s.signaller.held])),
    **_both("taken", Gauge("INT", "The European Instructions that have been read back correctly.",
                           Members(_instruction, "instruction {} [not ]taken down"),
                           lambda s: [it.order.value for it in s.signaller.taken])),
    "may_pass": Gauge("INT", "Stop markers or signals that an instruction taken down has named.",
                      Members(_text, "leave to pass {}"),
                      lambda s: [name for it in s.signaller.taken for name in it.markers]),
}
OBSERVABLE: Mapping[str, Gauge] = {
    "mode": Gauge("DMI", "The mode, or one of several.", OneOf(Mode), lambda s: s.core.mode),
    "level": Gauge("DMI", "The level, or one of several.", OneOf(Level), lambda s: s.core.level),
    "lit": Gauge("DMI", "Whether the display is on.", _FLAG, lambda s: s.display.lit),
    **_both("symbol", Gauge("DMI", "Symbols that are shown, such as ST03.",
                            Members(_symbol, "symbol {} [not ]shown"),
                            lambda s: derived.shown_symbols(s.outputs.display.symbols))),
    **_both("text", Gauge("DMI", "Texts that are shown: a part of each is enough.",
                          Members(_text, "text '{}' [not ]shown"),
                          lambda s: Texts([text.text for text in s.display.texts]))),
    **_both("object", Gauge("DMI", f"Objects that are shown: {', '.join(OBJECTS)}.",
                            Members(lambda node, _: node.choice(OBJECTS), "{} [not ]shown"),
                            derived.shown_objects)),
    "window": Gauge("DMI", "The window that is open.", OneOf(WindowId),
                    lambda s: s.display.window and s.display.window.id),
    "hour_glass": Gauge("DMI", "Whether the open window waits.", _FLAG,
                        lambda s: bool(s.display.window and s.display.window.waiting)),
    "enabled": Gauge("DMI", "Buttons that can be pressed.", Members(_button, "button {} enabled"),
                     lambda s: derived.enabled_buttons(s.display)),
    "disabled": Gauge("DMI", "Buttons that are shown but disabled.",
                      Members(_button, "button {} disabled"), derived.disabled_buttons),
    "acknowledgement": Gauge("DMI", "What the driver is asked to acknowledge.",
                             OneOf(AcknowledgementArea), lambda s: s.display.acknowledgement),
    "warning_sound": Gauge("DMI", "Whether the warning sounds.", _FLAG, lambda s: s.display.warning_sound),
    "monitoring": Gauge("DMI", "CSM, PIM, TSM or RSM.", OneOf(Monitoring),
                        partial(derived.limit, "monitoring")),
    "status": Gauge("DMI", "NoS, IndS, OvS, WaS or IntS.", OneOf(Status), partial(derived.limit, "status")),
    "permitted_speed": Gauge("DMI", "The permitted speed.", _SPEED, partial(derived.limit, "permitted_kmh")),
    "target_speed": Gauge("DMI", "The target speed.", _SPEED, partial(derived.limit, "target_kmh")),
    "release_speed": Gauge("DMI", "The release speed.", _SPEED, partial(derived.limit, "release_kmh")),
    "target_distance": Gauge("DMI", "The distance to the target.", _DISTANCE,
                             partial(derived.limit, "target_distance_m")),
    "target_at": Gauge("DMI", "The place of the target.", _PLACE,
                       partial(derived.limit, "target_distance_m")),
    "time_to_indication": Gauge("DMI", "The size of its square, from 1 to 10 (3.6.0).",
                                Amount(TENTHS), partial(derived.limit, "time_to_indication")),
    "set_speed": Gauge("DMI", "The disc on the dial (3.6.0).", _SPEED, lambda s: s.display.set_speed_kmh),
    "lssma": Gauge("DMI", "The lowest supervised speed within the MA.", _SPEED,
                   lambda s: s.display.lssma_kmh),
    "geographical_position": Gauge("DMI", "The geographical position.", _DISTANCE,
                                   lambda s: s.display.geographical_position_m),
    **_both("planned_order", Gauge("DMI", "Symbols ahead in the planning area, such as PL10.",
                                   Members(_symbol, "order {} [not ]in the planning area"),
                                   derived.planned_orders)),
    **_both("planned_speed", Gauge("DMI", "Speeds that begin ahead in the planning area.",
                                   Members(lambda node, _: round(node.speed_mps() / KMH),
                                           "[no ]change to {} km/h in the planning area"),
                                   derived.planned_speeds)),
    "planning_ends_at": Gauge("DMI", "The place of the stop in the planning area.", _PLACE,
                              derived.planning_end),
    "indication_marker": Gauge("DMI", "The distance to it in the planning area.", _DISTANCE,
                               derived.indication_marker),
    "indication_target": Gauge("DMI", "The speed that is yellow in the planning area (3.6.0).", _SPEED,
                               derived.indication_target_kmh),
    "service_brake": Gauge("TIU", "Whether it is commanded.", _FLAG, lambda s: s.outputs.commands[0]),
    "emergency_brake": Gauge("TIU", "Whether it is commanded.", _FLAG, lambda s: s.outputs.commands[1]),
    "any_brake": Gauge("TIU", "Whether either is commanded.", _FLAG, derived.is_braking),
    "traction_cut_off": Gauge("TIU", "Whether it is commanded.", _FLAG,
                              lambda s: s.outputs.commands.traction_cut_off),
    "speed": Gauge("INT", "The train's speed, either way.", _SPEED, lambda s: abs(s.train.speed_mps) / KMH),
    "moving": Gauge("INT", "Whether the train moves.", _FLAG, lambda s: s.train.speed_mps != 0),
    "own_brake": Gauge("INT", "Whether the driver's lever is on the brake side.", _FLAG,
                       lambda s: s.train.lever < 0),
    "own_power": Gauge("INT", "Whether it is on the power side.", _FLAG, lambda s: s.train.lever > 0),
    "cruise_control": Gauge("INT", "The speed that it holds, or 'off'.", _SPEED, derived.cruise_kmh),
    "sheet_entered": Gauge("INT", "Whether the Train Data are valid, and those of the train's sheet.", _FLAG,
                           lambda s: derived.unlike_the_sheet(s) == []),
    **OF_CALLS,
    "collided": Gauge("INT", "Whether the train has hit something.", _FLAG,
                      lambda s: s.collision is not None),
    **{device.value: _device(device) for device in Device},
}

# No interface shows these, so they serve as start and end conditions only.
STORED: Mapping[str, Gauge] = {
    **_both("stored", Gauge("INT", f"What is stored: {', '.join(HEADINGS)}.",
                            Members(lambda node, _: node.choice(HEADINGS), "{} [not ]stored"),
                            lambda s: inspection(s).stored)),
    **_both("session", Gauge("INT", "The RBCs with which a session is established.",
                             Members(_peer, "[no ]session with {}"), derived.sessions)),
    **_both("connection", Gauge("INT", "The RBCs to which a safe connection is set up.",
                                Members(_peer, "[no ]safe connection to {}"),
                                lambda s: [v.peer for v in inspection(s).sessions if v.connected])),
    "supervising": Gauge("INT", "The RBC that supervises the train.", Members(_peer, "{} supervising"),
                         lambda s: [v.peer for v in inspection(s).sessions if v.supervising]),
    "mission": Gauge("INT", "Whether a mission is going on.", _FLAG, lambda s: inspection(s).mission),
    "train_data": Gauge("INT", "Whether the Train Data are valid.", _FLAG,
                        lambda s: inspection(s).train is not None),
    "position_known": Gauge("INT", "Whether there is an LRBG.", _FLAG,
                            lambda s: s.core.location.lrbg is not None),
    "authority_ends_at": Gauge("INT", "The place of the end of authority.", _PLACE, derived.authority_end),
    "national_values": Gauge("INT", "National Values in force, by name.", ByName(),
                             lambda s: inspection(s).national_values),
}
# fmt: on
GAUGES = {**OBSERVABLE, **STORED}
