"""A value of a YAML or JSON document that knows its file and line."""

from __future__ import annotations

import builtins
from collections.abc import Callable, Collection, Iterable, Mapping
from typing import Any, TypeVar, overload

from dmi_app.errors import InputError
from dmi_app.storage import quantities
from dmi_app.storage.spelling import folded, level_code, quoted, suggestion
from dmi_app.storage.warnings import warn

T = TypeVar("T")
NumberT = TypeVar("NumberT", int, float)

MAX_DEPTH, MAX_VALUES = 50, 200_000  # of a document; an alias counts as all that it stands for
TOO_DEEP = f"the nesting is too deep; the limit is {MAX_DEPTH} levels"
TOO_LARGE = f"the file is too large; the limit is {MAX_VALUES} values"

_FLAGS = {"true": True, "false": False, "yes": True, "no": False, "on": True, "off": False}
_FLAGS |= {"1": True, "0": False}
_SHORT_NUMBER = 20  # digits
_ROUNDING = 1e-9  # what a change of unit may add to a value that is just at its limit
# A plain number under a key that names its unit may repeat that unit.
_UNITS_IN_KEYS = {
    "percent": (quantities.PERCENTAGE, "%"),
    "per_mille": (quantities.GRADIENT, "‰"),
    "gradient": (quantities.GRADIENT, "‰"),
}


class Node:
    """Scalars stay the text that was written until a method asks for a type. Treat it as frozen.

    `name` is the key that the value stands under, and `line` is the line of that key (0 if unknown).
    """

    __slots__ = ("line", "name", "source", "value")

    def __init__(
        self,
        value: str | builtins.list[Node] | dict[str, Node] | None,
        source: str,
        line: int = 0,
        name: str = "",
    ) -> None:
        self.value = value
        self.source = source
        self.line = line
        self.name = name

    def __repr__(self) -> str:
        return f"Node({self.plain()!r}, {self.place!r})"

    @property
    def place(self) -> str:
        return f"{self.source}, line {self.line}" if self.line else self.source

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.value, dict)

    @property
    def is_list(self) -> bool:
        return isinstance(self.value, list)

    @property
    def is_scalar(self) -> bool:
        return isinstance(self.value, str)

    @property
    def is_null(self) -> bool:
        return self.value is None

    def error(self, message: str) -> InputError:
        """An error to raise, with file, line and key before the message."""
        return InputError(
            f"{self.place}: {self.name}: {message}" if self.name else f"{self.place}: {message}"
        )

    def warn(self, message: str) -> None:
        """Like `error`, for what can be read all the same."""
        warn(self.place, f"{self.name}: {message}" if self.name else message)

    def replaced(self, data: object, name: str | None = None) -> Node:
        """A node at the same place that holds `data`: plain values, nodes, or a mixture."""
        if isinstance(data, Node):
            return data
        node = Node(None, self.source, self.line, self.name if name is None else name)
        if isinstance(data, (str, int)):
            node.value = str(data).lower() if isinstance(data, bool) else str(data)
        elif isinstance(data, (list, tuple)):
            node.value = [self.replaced(value, name) for value in data]
        elif isinstance(data, (dict, Mapping)):
            node.value = {str(key): self.replaced(value, str(key)) for key, value in data.items()}
        elif data is not None:
            node.value = str(data)
        return node

    def plain(self) -> Any:
        """Dicts, lists, texts as written, and None."""
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.plain() for node in self.value]
        return self.value

    def items(self) -> builtins.list[tuple[str, Node]]:
        """The keys as written, with their values, for a mapping whose keys are the user's own."""
        entries = self._entries()
        seen: dict[str, Node] = {}
        for key, node in entries.items():
            if (first := seen.setdefault(folded(key), node)) is not node:
                raise duplicate_key(key, node, first)
        return list(entries.items())

    def get(self, key: str) -> Node | None:
        """One value of a mapping, without checking the other keys."""
        entries = self._entries()
        if key in entries:
            return entries[key]
        wanted = folded(key)
        for written in entries:
            if folded(written) == wanted:
                return entries[written]
        return None

    def mapping(self, required: Iterable[str] = (), optional: Iterable[str] = ()) -> dict[str, Node]:
        """The values in file order, under the caller's spelling of each key. Any other key is an error."""
        required = tuple(required)
        known = optional if isinstance(optional, dict) and not required else (*required, *optional)
        found: dict[str, Node] = {}
        for written, node in self._entries().items():
            key = written if written in known else _spelt_like(written, known)
            if key is None:
                raise _unknown_key(written, node, known)
            if key in found:
                raise duplicate_key(written, node, found[key])
            found[key] = node
        for key in required:
            if key not in found:
                raise self.error(f"the key '{key}' is missing")
        return found

    def list(self) -> builtins.list[Node]:
        """The elements. A single value stands for a list of one, and no value for an empty list."""
        if isinstance(self.value, list):
            return list(self.value)
        return [] if self.value is None else [self]

    def text(self) -> str:
        if not isinstance(self.value, str):
            raise self._expected("a single value")
        return self.value

    def integer(self, minimum: int | None = None, maximum: int | None = None) -> int:
        text = self.value
        if isinstance(text, str) and len(text) <= _SHORT_NUMBER and text.isascii() and text.isdigit():
            return int(text) if minimum is maximum is None else self._within(int(text), minimum, maximum)
        whole = self._in_unit_of_key().parsed(quantities.parse_integer)
        return self._with_doubt(self._within(whole, minimum, maximum), maximum)

    def number(self, minimum: float | None = None, maximum: float | None = None) -> float:
        return self._within(self._in_unit_of_key().parsed(quantities.parse_number), minimum, maximum)

    def factor(self, minimum: float, maximum: float) -> float:
        """`0.9` or `90 %`."""
        if not self.text().endswith("%"):
            return self.number(minimum, maximum)
        return self._within(self._quantity(quantities.PERCENTAGE, "%") / 100, minimum, maximum, " %", 100)

    def flag(self) -> bool:
        return self.choice(_FLAGS)

    @overload
    def choice(self, options: Mapping[str, T]) -> T: ...  # type: ignore[overload-overlap]
    @overload
    def choice(self, options: Iterable[str]) -> str: ...
    def choice(self, options: Mapping[str, T] | Iterable[str]) -> T | str:
        """The option named in any letter case; from a mapping, the value under that name."""
        written, names = self.text(), tuple(options)
        name = written if written in names else _spelt_like(written, names)
        if name is None:
            raise self.error(f"{quoted(written)} is not possible here; {suggestion(written, names)}")
        return options[name] if isinstance(options, (dict, Mapping)) else name

    def distance_m(self, minimum: float | None = None, maximum: float | None = None) -> float:
        """A number without a unit is in metres."""
        metres = self._within(self._quantity(quantities.DISTANCE, "m"), minimum, maximum, " m")
        return self._with_doubt(metres, maximum, " m")

    def speed_mps(self, minimum: float | None = None, maximum: float | None = None) -> float:
        """A number without a unit is in km/h."""
        return self._within(self._quantity(quantities.SPEED, "km/h"), minimum, maximum, " km/h", 3.6)

    def duration_s(self, minimum: float | None = None, maximum: float | None = None) -> float:
        """A number without a unit is in seconds."""
        seconds = self._within(self._quantity(quantities.DURATION, "s"), minimum, maximum, " s")
        return self._with_doubt(seconds, maximum, " s")

    def acceleration_mps2(self, minimum: float | None = None, maximum: float | None = None) -> float:
        return self._within(self._quantity(quantities.ACCELERATION, "m/s2"), minimum, maximum, " m/s2")

    def parsed(self, parse: Callable[[str], T]) -> T:
        """`parse(text)`, with its ValueError reported at this place."""
        try:
            return parse(self.text())
        except ValueError as error:
            raise self.error(str(error)) from None

    def _quantity(self, dimension: quantities.Dimension, bare_unit: str) -> float:
        return self.parsed(lambda text: quantities.parse_quantity(text, dimension, bare_unit))

    def _in_unit_of_key(self) -> Node:
        text = self.text()
        if text[-1:].isdigit() or text[:2].lower() == "0x":
            return self
        for word, (dimension, unit) in _UNITS_IN_KEYS.items():
            if word in folded(self.name):
                return self.replaced(f"{self._quantity(dimension, unit):.15g}")
        return self

    def _with_doubt(self, value: NumberT, maximum: float | None, unit: str = "") -> NumberT:
        """Warns of `7.000`, unless 7000 would be too large to be meant."""
        other = quantities.as_thousands(self.text())
        if other is not None and (maximum is None or abs(other) <= maximum):
            self.warn(
                f"{quoted(self.text())} is read as {value:g}{unit}, but the point may mark thousands; "
                f"write {other}{unit} or {value:g}{unit}"
            )
        return value

    def _within(
        self, value: NumberT, minimum: float | None, maximum: float | None, unit: str = "", scale: float = 1
    ) -> NumberT:
        if minimum is not None and value < minimum:
            raise self.error(f"{quoted(self.text())} is too small; the least is {minimum * scale:.12g}{unit}")
        if maximum is not None and value > maximum + _ROUNDING:
            raise self.error(f"{quoted(self.text())} is too large; the limit is {maximum * scale:.12g}{unit}")
        return value

    def _entries(self) -> dict[str, Node]:
        if isinstance(self.value, dict):
            return self.value
        if self.value is None:
            return {}
        raise self._expected("'key: value' pairs")

    def _expected(self, what: str) -> InputError:
        match self.value:
            case dict():
                found = "'key: value' pairs; text that holds a colon needs quotes"
            case list():
                found = "a list"
            case str() as text:
                found = quoted(text) + ("; put a space after the colon" if ":" in text else "")
            case _:
                found = "nothing"
        return self.error(f"expected {what}, found {found}")


def node_of(data: object, source: str) -> Node:
    """Plain Python values as a node, for input that comes from a form rather than a file."""
    return Node(None, source).replaced(data)


def merged(entries: dict[str, Node]) -> dict[str, Node]:
    """YAML's `<<: *name`: the mapping's own keys win, then the earlier of those merged."""
    inherited: dict[str, Node] = {}
    for parent in entries.pop("<<").list() if "<<" in entries else ():
        for key, node in parent.items():
            inherited.setdefault(key, node)
    return inherited | entries


def duplicate_key(key: str, again: Node, first: Node) -> InputError:
    return InputError(
        f"{again.place}: duplicate key {quoted(key)}, already given on line {first.line}; keep one of them"
    )


def _spelt_like(written: str, names: Collection[str]) -> str | None:
    wanted, level = folded(written), level_code(written)
    spelt = next((name for name in names if folded(name) == wanted), None)
    return spelt or next((name for name in names if name == level), None)


def _unknown_key(written: str, node: Node, known: Iterable[str]) -> InputError:
    advice = suggestion(written, known)
    if node.is_null and ":" in written:
        advice = "put a space after the colon"
    elif node.is_null and not advice.endswith("?"):
        advice = f"inside {{ }} a comma ends a value, so text with a comma needs quotes; {advice}"
    return InputError(f"{node.place}: unknown key {quoted(written)}; {advice}")
