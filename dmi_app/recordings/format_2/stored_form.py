"""Frozen values as the JSON data of a recording, exactly and for good.

`json_form` checks what people write. This form is written by a program and must outlive it: no value is
rounded or refused, a field that a class has gained takes its default, and one that it lacks is passed over.
Only the names of fields and choices are stored, never where a class lives.
"""

import typing
from collections.abc import Callable
from enum import Enum
from functools import cache
from math import isfinite
from typing import Any

from dmi_app.world.json_form import alternatives, members_of, tag_of

_Convert = Callable[[Any], Any]

# What reading raises for data that does not have the form of its type.
MALFORMED = (ArithmeticError, AttributeError, LookupError, RecursionError, TypeError, ValueError)


def to_stored(kind: Any, value: Any) -> Any:
    return _converter(kind, True)(value)


def from_stored(kind: Any, data: Any) -> Any:
    return _converter(kind, False)(data)


@cache
def _converter(kind: Any, storing: bool) -> _Convert:
    """Each type is analysed once."""
    choices = alternatives(kind)
    if choices != [kind]:
        convert = _one_of(choices, storing) if len(choices) > 1 else _converter(choices[0], storing)
        return lambda value: None if value is None else convert(value)
    if typing.get_origin(kind) is tuple:
        items = [_converter(each, storing) for each in typing.get_args(kind) if each is not ...]
        if typing.get_args(kind)[-1] is ...:
            return lambda values: tuple(map(items[0], values))
        return lambda values: tuple(each(value) for each, value in zip(items, values, strict=True))
    if kind in _PLAIN:
        return _PLAIN[kind][0 if storing else 1]
    if issubclass(kind, Enum):
        return (lambda choice: kind(choice).value) if storing else kind
    fields = {name: _converter(member.kind, storing) for name, member in members_of(kind).items()}
    if storing:
        return lambda record: {name: each(getattr(record, name)) for name, each in fields.items()}
    return lambda data: kind(**{name: fields[name](item) for name, item in data.items() if name in fields})


def _one_of(kinds: list[Any], storing: bool) -> _Convert:
    by_tag = {tag_of(kind): _converter(kind, storing) for kind in kinds}
    tags = {kind: tag_of(kind) for kind in kinds}
    if storing:
        return lambda record: {"type": (tag := tags[type(record)]), **by_tag[tag](record)}
    return lambda data: by_tag[data["type"]](data)


def _store_number(number: float) -> float | str:
    return number if isfinite(number) else str(number)


def _read_number(data: Any) -> float:
    return data if isinstance(data, int) else float(data)


def _store_range(steps: range) -> tuple[int, int, int]:
    return steps.start, steps.stop, steps.step


_PLAIN: dict[Any, tuple[_Convert, _Convert]] = {  # how each is stored, and read
    bool: (bool, bool),
    int: (_store_number, _read_number),
    float: (_store_number, _read_number),
    str: (str, str),
    bytes: (bytes.hex, bytes.fromhex),
    range: (_store_range, lambda data: range(*data)),
}
