"""Reads the variables of one packet or header from a node, and fills in what follows from them."""

import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, TypeAlias

from dmi_app.storage.node import Node
from dmi_app.storage.packets.variable_text import Metres, read_variable
from dmi_app.storage.spelling import quoted
from obu_core.language import (
    FORMER_NAMES,
    Field,
    Filled,
    Items,
    Kind,
    Repeat,
    Text,
    Variable,
    When,
    flattened,
    keys_of,
)

# Given a key and its scalar, returns what to read instead (a raw number, or text such as "1200 m"), or None.
Resolver: TypeAlias = Callable[[str, Node], int | str | None]

_METRE_SCALE, _DECIMETRE_SCALE, _TEN_METRE_SCALE = 1, 0, 2
_COUNTERS = ("N_ITER", "L_TEXT")
_SLOPES = ("G_A", "G_TSR", "G_PBDSR")  # each has its sign in Q_GDIR
_SIGNED = re.compile(r"([-+−–]?) ?([\d.,]+ ?[^\d.,xXbB].*)")


class LayoutReader:
    def __init__(
        self, variables: Mapping[str, Variable], defaults: Mapping[str, object], resolve: Resolver | None
    ) -> None:
        self._variables = variables
        self._defaults = defaults
        self._resolve = resolve
        self._latest: dict[str, int | Metres] = {}
        self._distances: list[tuple[dict[str, Any], str, Metres]] = []
        self._scale_is_open = False

    def read(self, node: Node, items: Items, other_keys: tuple[str, ...]) -> dict[str, Any]:
        """Raw values as the language's builders take them. `other_keys` are allowed and left alone."""
        given = _given(node, items, other_keys)
        self._scale_is_open = "Q_SCALE" not in given and "Q_SCALE" not in self._defaults
        values = self._level(items, given, node)
        scale = self._best_scale() if self._scale_is_open else values.get("Q_SCALE", _METRE_SCALE)
        if "Q_SCALE" in values:
            values["Q_SCALE"] = scale
        for holder, key, distance in self._distances:
            holder[key] = distance.raw(scale)
        return values

    def _level(self, items: Items, given: dict[str, Node], place: Node) -> dict[str, Any]:
        values: dict[str, Any] = {}
        self._take_sign_of_slope(items, given)
        self._read_items(items, given, place, values)
        if given:
            key, node = given.popitem()
            raise node.error(f"this is only sent if {self._unmet_condition(items, key)}")
        return values

    def _take_sign_of_slope(self, items: Items, given: dict[str, Node]) -> None:
        """`G_A: -5 ‰` is 5 ‰ downhill, and `+5 ‰` uphill."""
        for key in _SLOPES:
            if key not in given or key not in keys_of(items):
                continue
            slope = given[key]
            written = _SIGNED.fullmatch(slope.text())
            if written is None or (not written[1] and "Q_GDIR" in given):
                continue
            uphill = int(written[1] in "+")
            direction = given.setdefault("Q_GDIR", slope.replaced(uphill))
            if written[1] != "+" and read_variable(self._variables["Q_GDIR"], direction) != uphill:
                raise slope.error(f"{quoted(slope.text())} is downhill, but Q_GDIR says uphill")
            given[key] = slope.replaced(written[2])

    def _read_items(self, items: Items, given: dict[str, Node], place: Node, values: dict[str, Any]) -> None:
        """Takes what it reads out of `given`."""
        conditions = [item for item in items if type(item) is When]
        for item in items:
            if isinstance(item, Field):
                key = item.key
                value = self._latest[key] = values[key] = self._field(item, conditions, given, place)
                if type(value) is Metres:
                    self._distances.append((values, key, value))
            elif isinstance(item, When):
                if self._latest[item.key] in item.values:
                    self._read_items(item.items, given, place, values)
            elif isinstance(item, Repeat):
                values[item.key] = self._rows(item, items, given, place)
            elif isinstance(item, Filled):
                if item.name in given:  # the builder checks it
                    values[item.name] = given.pop(item.name).integer()
            elif item.key in given:
                values[item.key] = given.pop(item.key).text()
            elif isinstance(item, Text):
                raise place.error(f"the key '{item.key}' is missing")

    def _field(self, field: Field, beside: list[When], given: dict[str, Node], place: Node) -> int | Metres:
        variable, key = self._variables[field.name], field.key
        if key in given:
            return self._value(variable, key, given.pop(key))
        branches = [branch for branch in beside if branch.key == key]
        for branch in branches:
            if len(branch.values) == 1 and not given.keys().isdisjoint(_writable_keys(branch.items)):
                return branch.values[0]
        if key in self._defaults:
            return self._value(variable, key, place.replaced(self._defaults[key], key))
        if key == "Q_SCALE":
            return _METRE_SCALE
        if branches and variable.bits == 1:
            return 0
        raise place.error(f"the key '{key}' is missing ({variable.title})")

    def _value(self, variable: Variable, key: str, node: Node) -> int | Metres:
        if self._resolve and node.is_scalar and (resolved := self._resolve(key, node)) is not None:
            node = node.replaced(resolved)
        value = read_variable(variable, node)
        in_metres = self._scale_is_open and variable.kind is Kind.DISTANCE
        if in_metres and isinstance(value, int) and not variable.is_special(value):
            return Metres(variable.quantity(value % (1 << variable.bits)), variable, node)
        return value

    def _rows(
        self, repeat: Repeat, beside: Items, given: dict[str, Node], place: Node
    ) -> list[dict[str, Any]]:
        own = _writable_keys(repeat.items)
        shared = set(keys_of(beside)).intersection(own)  # such as a section's timer and the end section's
        inline = {key: given.pop(key) for key in own if key in given and key not in shared}
        if inline and (shared or repeat.key in given):
            raise next(iter(inline.values())).error(f"this belongs in a row of '{repeat.key}'")
        if repeat.key not in given:
            return [self._level(repeat.items, inline, place)] if inline or repeat.leading else []
        rows = [_as_row(row, repeat.items) for row in given.pop(repeat.key).list()]
        return [self._level(repeat.items, _given(row, repeat.items), row) for row in rows]

    def _best_scale(self) -> int:
        distances = [distance for _, _, distance in self._distances]
        if any(abs(distance.value) > distance.variable.highest for distance in distances):
            return _TEN_METRE_SCALE
        whole = all(abs(distance.value - round(distance.value)) < 1e-6 for distance in distances)
        fit_finer = all(abs(distance.value) * 10 <= distance.variable.highest for distance in distances)
        return _DECIMETRE_SCALE if fit_finer and not whole else _METRE_SCALE

    def _unmet_condition(self, items: Items, key: str) -> str:
        branch = next(item for item in items if isinstance(item, When) and key in _writable_keys(item.items))
        if self._latest[branch.key] in branch.values:
            return self._unmet_condition(branch.items, key)
        first, *others = branch.values
        return f"{branch.key} is {first}" + (f" to {others[-1]}" if others else "")


def _given(node: Node, items: Items, other_keys: tuple[str, ...] = ()) -> dict[str, Node]:
    for counter in _COUNTERS:
        if stated := node.get(counter):
            raise stated.error("this is filled in; leave it out")
    keys = _writable_keys(items)
    renamed = {new: former for new, former in FORMER_NAMES.items() if former in keys}
    given = dict(node.mapping(optional=(*keys, *renamed, *other_keys)))
    for new, former in renamed.items():
        if new in given and former in given:
            raise given[new].error(f"this is another name for {former}; give only one of them")
        if new in given:
            given[former] = given.pop(new)
    return {key: value for key, value in given.items() if key not in other_keys}


def _as_row(node: Node, items: Items) -> Node:
    """A row of one variable may be just its value."""
    return node.replaced({next(keys_of(items)): node}) if node.is_scalar and len(items) == 1 else node


@cache
def _writable_keys(items: Items) -> tuple[str, ...]:
    """The keys of this level, and those of a single row that is written inline."""
    repeats = (item for item in flattened(items) if isinstance(item, Repeat))
    return (*keys_of(items), *(key for repeat in repeats for key in _writable_keys(repeat.items)))
