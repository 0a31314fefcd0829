"""The JSON form of frozen values such as Configuration, Inputs, Outputs and actions.

A record is an object under its field names, bits are hex, and a choice is its word. Where a field may
hold one of several records, the key "type" tells which: `{"type": "press", "button": "main"}`.
"""

import dataclasses
import json
import re
import types
import typing
from enum import Enum, IntEnum, IntFlag
from functools import cache
from math import isfinite
from typing import Any, NamedTuple

from dmi_app.errors import InputError
from dmi_app.storage.spelling import suggestion

_LARGEST_NUMBER = 1e15
_KIND_WORDS = {bool: "true or false", int: "a whole number", float: "a number", str: "text"}


class _Member(NamedTuple):
    kind: Any
    required: bool


def to_json(value: Any, kind: Any = None) -> Any:
    """Plain data for `json.dumps`. Give `kind` if it is a union, such as Event, so that "type" is written."""
    if isinstance(value, Enum):
        return value.name.lower() if isinstance(value, IntEnum) else value.value
    if isinstance(value, float):
        return value if isfinite(value) else None
    if isinstance(value, bytes):
        return value.hex().upper()
    if isinstance(value, range):
        return {"from": value.start, "to": value[-1], "step": value.step}
    record: type = type(value)
    if members := _members(record):
        fields = {name: to_json(getattr(value, name), member.kind) for name, member in members.items()}
        return {"type": _tag(record), **fields} if len(_alternatives(kind)) > 1 else fields
    if isinstance(value, tuple):
        return [to_json(*pair) for pair in zip(value, _item_kinds(kind, len(value)), strict=True)]
    return {"type": _tag(record)} if dataclasses.is_dataclass(value) else value


def from_json(kind: Any, data: Any, place: str) -> Any:
    """The value of type `kind`. Fields left out take their defaults. An InputError begins with `place`."""
    if isinstance(kind, types.UnionType) or typing.get_origin(kind) is typing.Union:
        return _one_of(kind, data, place)
    if typing.get_origin(kind) is tuple:
        return _sequence(kind, data, place)
    if kind in _KIND_WORDS:
        return _scalar(kind, data, place)
    if kind is bytes:
        try:
            return bytes.fromhex(data)
        except (TypeError, ValueError):
            raise _unexpected(place, "hex digits for whole bytes", data) from None
    if issubclass(kind, Enum):
        return _choice(kind, data, place)
    return _record(kind, data, place)


def parse_json(text: str, place: str) -> Any:
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise InputError(f"{place}: not JSON: {error.msg} at character {error.pos + 1}") from None
    except (RecursionError, ValueError):
        raise InputError(f"{place}: nested too deeply, or a number is too long") from None


def _scalar(kind: type, data: Any, place: str) -> Any:
    if kind in (int, float) and type(data) in (int, float):
        if abs(data) < _LARGEST_NUMBER and kind(data) == data:
            return kind(data)
    elif type(data) is kind:
        return data
    raise _unexpected(place, _KIND_WORDS[kind], data)


def _choice(kind: type[Enum], data: Any, place: str) -> Enum:
    if issubclass(kind, IntFlag):
        return kind(_scalar(int, data, place))
    members = {str(to_json(member)).lower(): member for member in kind}
    word = _scalar(str, data, place)
    if word.lower() not in members:
        hint = suggestion(word, [to_json(member) for member in kind])
        raise InputError(f"{place}: unknown value {_shown(word)}; {hint}")
    return members[word.lower()]


def _sequence(kind: Any, data: Any, place: str) -> tuple[Any, ...]:
    if isinstance(data, dict) and typing.get_origin(typing.get_args(kind)[0]) is tuple:
        data = [list(pair) for pair in data.items()]  # a list of pairs may be written as an object
    if not isinstance(data, list):
        raise _unexpected(place, "a list", data)
    kinds = _item_kinds(kind, len(data))
    if len(kinds) != len(data):
        raise _unexpected(place, f"a list of {len(kinds)}", data)
    return tuple(from_json(kinds[index], item, f"{place}[{index}]") for index, item in enumerate(data))


def _one_of(kind: Any, data: Any, place: str) -> Any:
    if data is None and type(None) in typing.get_args(kind):
        return None
    alternatives = _alternatives(kind)
    if len(alternatives) == 1:
        return from_json(alternatives[0], data, place)
    tags = {_tag(alternative): alternative for alternative in alternatives}
    if not isinstance(data, dict) or not isinstance(data.get("type"), str):
        raise _unexpected(place, 'an object with a "type"', data)
    fields = dict(data)
    tag = fields.pop("type").lower()
    if tag not in tags:
        raise InputError(f"{place}: unknown type {_shown(tag)}; {suggestion(tag, list(tags))}")
    return _record(tags[tag], fields, place)


def _record(kind: type, data: Any, place: str) -> Any:
    if not isinstance(data, dict):
        raise _unexpected(place, "an object", data)
    members = _members(kind)
    for name in data:
        if name not in members:
            raise InputError(f"{place}: unknown key {_shown(name)}; {suggestion(name, list(members))}")
    for name, member in members.items():
        if member.required and name not in data:
            raise InputError(f'{place}: the key "{name}" is missing')
    values = {name: from_json(members[name].kind, item, f"{place}.{name}") for name, item in data.items()}
    try:
        return kind(**values)
    except ValueError as error:
        raise InputError(f"{place}: {error}") from None


@cache
def _members(kind: type) -> dict[str, _Member]:
    """The fields of a dataclass or a named tuple; none for any other type."""
    if dataclasses.is_dataclass(kind):
        required = {
            field.name: field.default is field.default_factory is dataclasses.MISSING
            for field in dataclasses.fields(kind)
        }
    else:
        defaults = getattr(kind, "_field_defaults", ())
        required = {name: name not in defaults for name in getattr(kind, "_fields", ())}
    hints = typing.get_type_hints(kind) if required else {}
    return {name: _Member(hints[name], needed) for name, needed in required.items()}


def _alternatives(kind: Any) -> list[Any]:
    is_union = isinstance(kind, types.UnionType) or typing.get_origin(kind) is typing.Union
    return [each for each in typing.get_args(kind) if each is not type(None)] if is_union else [kind]


def _item_kinds(kind: Any, length: int) -> tuple[Any, ...]:
    kinds = typing.get_args(_alternatives(kind)[0]) or (None, ...)
    return kinds[:1] * length if kinds[-1] is ... else kinds


@cache
def _tag(kind: type) -> str:
    return re.sub("(?<=.)(?=[A-Z])", "_", kind.__name__).lower()


def _unexpected(place: str, expected: str, data: Any) -> InputError:
    return InputError(f"{place}: expected {expected}, not {_shown(data)}")


def _shown(data: Any) -> str:
    if isinstance(data, dict | list):
        return "an object" if isinstance(data, dict) else f"a list of {len(data)}"
    text = json.dumps(data, ensure_ascii=False)
    return text if len(text) <= 40 else text[:39] + "…"
