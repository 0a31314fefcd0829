"""The layouts of the juridical records as data, so that a recording is decoded as it was written."""

from collections.abc import Iterator
from typing import Any

from obu_core.juridical import RecordLayout, RecordLayouts
from obu_core.language import Field, Item, Items, Kind, Repeat, Text, Variable, When, flattened

_FRAME_NAMES = ("NID_MESSAGE", "L_MESSAGE")


def store_layouts(layouts: RecordLayouts) -> dict[str, Any]:
    items = (*layouts.header, *(item for record in layouts.records.values() for item in record.items))
    names = sorted({*_FRAME_NAMES, *_names(items)})
    return {
        "header": _store_items(layouts.header),
        "records": {
            str(number): [title, _store_items(items), payload]
            for number, (title, items, payload) in layouts.records.items()
        },
        "variables": {name: _store_variable(layouts.variables[name]) for name in names},
    }


def read_layouts(data: dict[str, Any]) -> RecordLayouts:
    return RecordLayouts(
        _read_items(data["header"]),
        {
            int(number): RecordLayout(title, _read_items(items), payload)
            for number, (title, items, payload) in data["records"].items()
        },
        {name: _read_variable(name, *variable) for name, variable in data["variables"].items()},
    )


def _names(items: Items) -> Iterator[str]:
    for item in flattened(items):
        match item:
            case Field():
                yield item.name
            case Repeat():
                yield from (item.counter, *_names(item.items))
            case Text():
                yield from ("L_TEXT", "X_TEXT")


def _store_items(items: Items) -> list[Any]:
    return [_store_item(item) for item in items]


def _store_item(item: Item) -> Any:
    match item:
        case Field(name, key):
            return name if name == key else f"{name}:{key}"
        case When(key, values, items):
            return ["when", key, list(values), _store_items(items)]
        case Repeat(key, items, leading, counter, least):
            return ["repeat", key, _store_items(items), leading, counter, least]
        case Text(key):
            return ["text", key]
    raise TypeError(f"a juridical record has no {item}")


def _read_items(data: list[Any]) -> Items:
    return tuple(map(_read_item, data))


def _read_item(data: Any) -> Item:
    match data:
        case str():
            return Field(data.split(":")[0], data.split(":")[-1])
        case ["when", key, values, items]:
            return When(key, tuple(values), _read_items(items))
        case ["repeat", key, items, leading, counter, least]:
            return Repeat(key, _read_items(items), leading, counter, least)
        case ["text", key]:
            return Text(key)
    raise ValueError("an unknown item in a layout")


def _store_variable(variable: Variable) -> list[Any]:
    it, spare = variable, [variable.spare.start, variable.spare.stop]
    names = {str(raw): str(name) for raw, name in it.names.items()}
    return [it.bits, it.title, it.kind.value, it.unit, it.step, names, spare, it.signed, list(it.ladder)]


def _read_variable(name: str, *data: Any) -> Variable:
    bits, title, kind, unit, step, names, spare, signed, ladder = data
    by_raw = {int(raw): word for raw, word in names.items()}
    return Variable(name, bits, title, Kind(kind), unit, step, by_raw, range(*spare), signed, tuple(ladder))
