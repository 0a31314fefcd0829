"""What a step expects of one gauge, read in the form that the gauge names."""

import re
from collections.abc import Mapping
from math import inf

from dmi_app.scenario.steps.device_words import DEVICE_WORDS, read_device
from dmi_app.scenario.steps.gauges import GAUGES, TENTHS, Amount, ByName, Flag, Members, OneOf, Place
from dmi_app.scenario.steps.state_checks import (
    NONE,
    TOLERANCES,
    Among,
    Between,
    Collided,
    Equal,
    Located,
    NationalValue,
    OpenWindow,
    StateCheck,
)
from dmi_app.scenario.steps.times_and_places import read_place
from dmi_app.scenario.train_and_line import Setting
from dmi_app.storage.node import Node
from dmi_app.storage.packets.reader import read_packet
from dmi_app.storage.spelling import folded
from dmi_app.world.train.equipment import Device
from obu_core.national_values import NationalValues
from obu_core.terms import KMH

_EQUALITIES: Mapping[str, type[Equal]] = {"window": OpenWindow, "collided": Collided}


def read_states(key: str, node: Node, setting: Setting) -> list[StateCheck]:
    equal = _EQUALITIES.get(key, Equal)
    match form := GAUGES[key].form:
        case Flag():
            return [equal(key, (node.flag(),))]
        case OneOf(options):
            names = {**{str(option): option for option in options}, NONE: None}
            return [equal(key, tuple(entry.choice(names) for entry in _entries(node)))]
        case Device():
            return [equal(key, (DEVICE_WORDS[form][read_device(form, node)],))]
        case Amount(unit):
            return _amount(unit, key, node)
        case Place():
            return _place(key, node, setting)
        case Members():
            return _members(form, key, node, setting)
        case ByName():
            return _national_values(key, node)


def _amount(unit: str, key: str, node: Node) -> list[StateCheck]:
    def number(node: Node) -> float:
        if unit == TENTHS:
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
    value, tolerance = number(node), TOLERANCES[unit]
    return [Between(key, value - tolerance, value + tolerance, unit, f"{value:g} {unit}")]


def _place(key: str, node: Node, setting: Setting) -> list[StateCheck]:
    if folded(node.text()) == NONE:
        return [Equal(key, (None,))]
    return [Located(key, read_place(node, setting.marks))]


def _members(form: Members, key: str, node: Node, setting: Setting) -> list[StateCheck]:
    present = not key.startswith("no_")
    pattern = re.sub(r"\[(.*)\]", "" if present else r"\1", form.phrase)
    items = [form.read(entry, setting) for entry in _entries(node)]
    return [Among(key, item, present, pattern.format(item)) for item in items]


def _national_values(key: str, node: Node) -> list[StateCheck]:
    names = [name.upper() for name in vars(NationalValues()) if name[1:4] == "_nv"]
    given = node.mapping(optional=names)
    wanted = NationalValues.from_packet(read_packet(node.replaced({"packet": 3, "NID_C": 0, **given})))
    return [NationalValue(key, name, getattr(wanted, name.lower()), v.text()) for name, v in given.items()]


def _entries(node: Node) -> list[Node]:
    if not node.list():
        raise node.error("a value is missing")
    return node.list()
