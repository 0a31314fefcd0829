"""Keeps what was read from a text, as the combinations of a scenario share most steps and packets."""

from collections.abc import Callable, Hashable, Iterable
from typing import Any, TypeVar

from dmi_app.storage.node import Node
from dmi_app.storage.warnings import InputWarning, warn, warnings_to

T = TypeVar("T")
_MOST_KEPT = 4096
_kept: dict[Hashable, tuple[Any, list[InputWarning]]] = {}


def read_once(read: Callable[[], T], *depends_on: Hashable) -> T:
    """`read` must give a frozen value. Its warnings are given again each time."""
    value, warnings = _kept.get(depends_on) or (None, [])
    try:
        if value is None:
            with warnings_to(warnings.append):
                value = read()
            if len(_kept) >= _MOST_KEPT:
                _kept.clear()
            _kept[depends_on] = value, warnings
    finally:
        for warning in warnings:
            warn(*warning)
    return value


def as_written(nodes: Iterable[Node]) -> tuple[tuple[Hashable, str, int, str], ...]:
    """Each node in them as its text, keys or length, with its place."""
    waiting, found = list(nodes), []
    for node in waiting:
        value: Any = node.value
        if type(value) is dict:
            waiting += value.values()
            value = tuple(value)
        elif type(value) is list:
            waiting += value
            value = len(value)
        found.append((value, node.source, node.line, node.name))
    return tuple(found)
