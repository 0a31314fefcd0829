"""The JSON form of frozen values such as Configuration, Inputs, Outputs and actions.

A record is an object under its field names, bits are hex, and a choice is its word. Where a field may
hold one of several records, the key "type" tells which: `{"type": "press", "button": "main"}`.
"""

import dataclasses
import json
import re
import types
import typing
from collections.abc import Callable
from enum import Enum, IntEnum, IntFlag
from functools import cache, partial
from math import isfinite
from typing import Any, NamedTuple

from dmi_app.errors import InputError
from dmi_app.storage.spelling import suggestion

_LARGEST_NUMBER = 1e15
_KIND_WORDS = {bool: "true or false", int: "a whole number", float: "a number", str: "text"}
_NUMBERS = (float, int)

_Reader = Callable[[Any, str], Any]  # from the data and its place


class Member(NamedTuple):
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
    if members := members_of(record):
        fields = {name: to_json(getattr(value, name), member.kind) for name, member in members.items()}
        return {"type": tag_of(record), **fields} if len(alternatives(kind)) > 1 else fields
    if isinstance(value, tuple):
        return [to_json(*pair) for pair in zip(value, _item_kinds(kind, len(value)), strict=True)]
    return {"type": tag_of(record)} if dataclasses.is_dataclass(value) else value


def from_json(kind: Any, data: Any, place: str) -> Any:
    """The value of type `kind`. Fields left out take their defaults. An InputError begins with `place`."""
    return _reader(kind)(data, place)


def parse_json(text: str, place: str) -> Any:
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise InputError(f"{place}: not JSON: {error.msg} at character {error.pos + 1}") from None
    except (RecursionError, ValueError):
        raise InputError(f"{place}: nested too deeply, or a number is too long") from None


@cache
def _reader(kind: Any) -> _Reader:
    """Each type is analysed once, as an hour's recording holds some 300,000 values."""
    if _is_union(kind):
        first, *others = alternatives(kind)
        tags = {tag_of(each): _reader(each) for each in (first, *others)} if others else None
        reader = partial(_one_of, tags) if tags else _reader(first)
        return partial(_optional, reader) if type(None) in typing.get_args(kind) else reader
    if typing.get_origin(kind) is tuple:
        kinds = typing.get_args(kind)
        readers = tuple(_reader(each) for each in kinds if each is not ...)
        if kinds[-1] is not ...:
            return partial(_fixed_list, readers)
        return partial(_pairs if typing.get_origin(kinds[0]) is tuple else _any_list, readers[0])
    if kind in _KIND_WORDS:
        return partial(_number if kind in (int, float) else _scalar, kind)
    if kind is bytes:
        return _bits
    if issubclass(kind, Enum):
        return partial(_choice, kind)
    members = members_of(kind)
    required = tuple(name for name, member in members.items() if member.required)
    return partial(_record, kind, {name: _reader(member.kind) for name, member in members.items()}, required)


def _bits(data: Any, place: str) -> bytes:
    try:
        return bytes.fromhex(data)
    except (TypeError, ValueError):
        raise _unexpected(place, "hex digits for whole bytes", data) from None


def _number(kind: type, data: Any, place: str) -> Any:
    if type(data) in _NUMBERS and abs(data) < _LARGEST_NUMBER and (number := kind(data)) == data:
        return number
    raise _unexpected(place, _KIND_WORDS[kind], data)


def _scalar(kind: type, data: Any, place: str) -> Any:
    if type(data) is kind:
        return data
    raise _unexpected(place, _KIND_WORDS[kind], data)


def _choice(kind: type[Enum], data: Any, place: str) -> Enum:
    if issubclass(kind, IntFlag):
        return kind(_number(int, data, place))
    members = {str(to_json(member)).lower(): member for member in kind}
    word = _scalar(str, data, place)
    if word.lower() not in members:
        hint = suggestion(word, [to_json(member) for member in kind])
        raise InputError(f"{place}: unknown value {_shown(word)}; {hint}")
    return members[word.lower()]


def _any_list(read: _Reader, data: Any, place: str) -> tuple[Any, ...]:
    return _fixed_list((read,) * len(data) if isinstance(data, list) else (), data, place)


def _pairs(read: _Reader, data: Any, place: str) -> tuple[Any, ...]:
    """A list of pairs may be written as an object."""
    return _any_list(read, [list(pair) for pair in data.items()] if isinstance(data, dict) else data, place)


def _fixed_list(readers: tuple[_Reader, ...], data: Any, place: str) -> tuple[Any, ...]:
    if not isinstance(data, list):
        raise _unexpected(place, "a list", data)
    if len(readers) != len(data):
        raise _unexpected(place, f"a list of {len(readers)}", data)
    return tuple([readers[index](item, f"{place}[{index}]") for index, item in enumerate(data)])


def _optional(read: _Reader, data: Any, place: str) -> Any:
    return None if data is None else read(data, place)


def _one_of(tags: dict[str, _Reader], data: Any, place: str) -> Any:
    if not isinstance(data, dict) or not isinstance(data.get("type"), str):
        raise _unexpected(place, 'an object with a "type"', data)
    fields = dict(data)
    tag = fields.pop("type").lower()
    if tag not in tags:
        raise InputError(f"{place}: unknown type {_shown(tag)}; {suggestion(tag, list(tags))}")
    return tags[tag](fields, place)


def _record(kind: type, readers: dict[str, _Reader], required: tuple[str, ...], data: Any, place: str) -> Any:
    if not isinstance(data, dict):
        raise _unexpected(place, "an object", data)
    for name in data:
        if name not in readers:
            raise InputError(f"{place}: unknown key {_shown(name)}; {suggestion(name, list(readers))}")
    for name in required:
        if name not in data:
            raise InputError(f'{place}: the key "{name}" is missing')
    values = {name: readers[name](item, f"{place}.{name}") for name, item in data.items()}
    try:
        return kind(**values)
    except ValueError as error:
        raise InputError(f"{place}: {error}") from None


@cache
def members_of(kind: type) -> dict[str, Member]:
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
    return {name: Member(hints[name], needed) for name, needed in required.items()}


def alternatives(kind: Any) -> list[Any]:
    return [each for each in typing.get_args(kind) if each is not type(None)] if _is_union(kind) else [kind]


def _is_union(kind: Any) -> bool:
    return isinstance(kind, types.UnionType) or typing.get_origin(kind) is typing.Union


def _item_kinds(kind: Any, length: int) -> tuple[Any, ...]:
    kinds = typing.get_args(alternatives(kind)[0]) or (None, ...)
    return kinds[:1] * length if kinds[-1] is ... else kinds


@cache
def tag_of(kind: type) -> str:
    return re.sub("(?<=.)(?=[A-Z])", "_", kind.__name__).lower()


def _unexpected(place: str, expected: str, data: Any) -> InputError:
    return InputError(f"{place}: expected {expected}, not {_shown(data)}")


def _shown(data: Any) -> str:
    if isinstance(data, dict | list):
        return "an object" if isinstance(data, dict) else f"a list of {len(data)}"
    text = json.dumps(data, ensure_ascii=False)
    return text if len(text) <= 40 else text[:39] + "…"
