"""One ETCS variable as people write it: raw, with a unit, or by name."""

import re
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from dmi_app.storage import quantities
from dmi_app.storage.node import Node
from dmi_app.storage.spelling import folded, level_code, quoted, suggestion
from obu_core.language import NEW_MEANINGS, Kind, Variable, digits_to_raw, language
from obu_core.terms import Mode


class Metres(NamedTuple):
    """A distance whose raw value waits for the choice of Q_SCALE."""

    value: float
    variable: Variable
    node: Node

    def raw(self, scale: int) -> int:
        return self.node.parsed(lambda _text: self.variable.raw_for(self.value, scale))


_DIMENSIONS = {
    "m": quantities.DISTANCE,
    "km/h": quantities.SPEED,
    "s": quantities.DURATION,
    "m/s²": quantities.ACCELERATION,
    "‰": quantities.GRADIENT,
}
_OTHER_UNITS = {"days": ("days", "day", "d")}
_SYNONYMS = {"true": "yes", "false": "no", "infinity": "infinite", "∞": "infinite", "tti": "timetoindication"}
_MODE_CODES = [mode.lower() for mode in Mode if mode is not Mode.NP]  # in the order of 7.5.1.72
_MODE_VARIABLES = {
    "M_MODE": _MODE_CODES,
    "M_MODETEXTDISPLAY": _MODE_CODES[:15],
    "M_MAMODE": ["os", "sh", "ls"],
}
_RAW = re.compile(r"[+-]?\d+|0x[\da-f]+|0b[01]+", re.ASCII | re.IGNORECASE)
_GROUPS_PER_COUNTRY = 1 << 14


def read_variable(variable: Variable, node: Node) -> int | Metres:
    """The raw value; for a distance with a unit, the metres."""
    if node.is_list and variable.kind is Kind.FLAGS:
        return sum({element.parsed(lambda text: _raw(variable, text)) for element in node.list()})
    text = node.text()
    if variable.kind is Kind.DISTANCE and not _RAW.fullmatch(text) and any(map(str.isdigit, text)):
        return Metres(node.distance_m(), variable, node)
    return node.parsed(lambda text: _raw(variable, text))


def read_raw(name: str, node: Node, minimum: int = 0, maximum: int | None = None) -> int:
    """A key outside a packet that stands for this variable, which is no distance, in the same spellings."""
    variable = language().variables[name]
    maximum = (1 << variable.bits) - 1 if maximum is None else maximum
    with suppress(ValueError):
        if minimum <= quantities.parse_integer(node.text()) <= maximum:
            return node.integer(minimum, maximum)
    raw = node.parsed(lambda text: _raw(variable, text))
    if not minimum <= raw <= maximum:
        advice = "; write a version as in 1.1 or 2.0" if variable.kind is Kind.VERSION else ""
        raise node.error(f"the raw value {raw} is not possible here, only {minimum} to {maximum}{advice}")
    return raw


@lru_cache(maxsize=4096)
def _raw(variable: Variable, text: str) -> int:
    if variable.kind is Kind.DIGITS and (digits := text.replace(" ", "")).isdigit():
        return digits_to_raw(variable.name, digits)
    if _RAW.fullmatch(text):
        return _fitting(variable, quantities.parse_integer(text))
    if (named := _named(variable, text)) is not None:
        return named
    if variable.kind is Kind.VERSION and (
        version := re.fullmatch(r"(?ai)(?:v|version ?)?([0-7])[.,](\d)", text)
    ):
        return int(version[1]) * 16 + int(version[2])
    if variable.kind is Kind.GROUP and (group := re.fullmatch(r"(?a)(\d{1,4}) ?/ ?(\d{1,5})", text)):
        if int(group[2]) >= _GROUPS_PER_COUNTRY:
            raise ValueError(f"the group's number goes up to {_GROUPS_PER_COUNTRY - 1}")
        return _fitting(variable, int(group[1]) * _GROUPS_PER_COUNTRY + int(group[2]))
    if variable.kind is Kind.QUANTITY and any(map(str.isdigit, text)):
        return variable.raw_for(_in_own_unit(variable, text))
    raise ValueError(f"{quoted(text)} is not possible here; {_advice(variable, text)}")


def _fitting(variable: Variable, raw: int) -> int:
    size = 1 << variable.bits
    lowest = -size // 2 if variable.signed else 0
    if not lowest <= raw < size:
        problem = f"{raw} does not fit in {variable.bits} bits ({lowest} to {size - 1})"
        if variable.unit:
            problem += f"; a number alone is the raw value, so write {raw} {variable.unit} if that is meant"
        raise ValueError(problem)
    return raw


def _named(variable: Variable, text: str) -> int | None:
    wanted = _squeezed(text)
    if wanted in (modes := _MODE_VARIABLES.get(variable.name, [])):
        return modes.index(wanted)
    level = level_code(text) if text[:1].isalpha() else None  # a bare 2 is raw, and so level 1
    spellings = (wanted, _SYNONYMS.get(wanted), level and f"level{level[1:].lower()}")
    return next((raw for raw, name in _names(variable) if _squeezed(name) in spellings), None)


def _names(variable: Variable) -> list[tuple[int, str]]:
    """The words of system version 2.1 serve in any version: the bits are the same."""
    return list(dict.fromkeys([*variable.names.items(), *NEW_MEANINGS.get(variable.name, {}).items()]))


def _squeezed(name: str) -> str:
    return folded(name).replace("_", "").replace(",", ".")


def _in_own_unit(variable: Variable, text: str) -> float:
    number, unit = quantities.split_quantity(text)
    if variable.unit and not unit:
        raise ValueError(f"{quoted(text)} is no raw value; add the unit, as in {number:g} {variable.unit}")
    if dimension := _DIMENSIONS.get(variable.unit):
        one = quantities.parse_quantity(f"1 {variable.unit}", dimension, "")
        return quantities.parse_quantity(text, dimension, "") / one
    if unit == "%" and not variable.unit:  # a factor
        return number / 100
    if unit not in _OTHER_UNITS.get(variable.unit, (variable.unit.lower(),)):
        raise ValueError(f"{quoted(text)} has the wrong unit; it takes {variable.unit or 'none'}")
    return number


def _advice(variable: Variable, text: str) -> str:
    number = f"a raw number or a value in {variable.unit}" if variable.unit else "a raw number"
    names = [name for _, name in _names(variable)]
    return f"{suggestion(text, names)} (or {number})" if names else f"expected {number}"
