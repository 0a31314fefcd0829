"""What a seed varies, and the sums that let other values follow it."""

import re
from collections.abc import Callable
from hashlib import sha256

from dmi_app.storage.node import Node
from dmi_app.storage.quantities import DISTANCE, parse_quantity, split_quantity
from dmi_app.words import km

RANGE_KEYS = {
    "from": "The least value.",
    "to": "The greatest.",
    "step": "The values lie this far apart.",
    "usual": "The value without a seed. Without it: 'from'.",
}
_SUM = re.compile(r"(\w+)((?: [+-] [^+-]+?)*)( in km)?", re.ASCII)
_TERM = re.compile(r" ([+-]) ([^+-]+?)(?= [+-] |$)")


def drawn(name: str, options: Node, seed: int | None, scenario: str) -> Node:
    """Of a list or a range. Without a seed it is the first, or the usual one."""
    lot = 0 if seed is None else int.from_bytes(sha256(f"{scenario}/{name}/{seed}".encode()).digest()[:6])
    if options.is_list and (listed := options.list()):
        return listed[lot % len(listed)]
    if not options.is_mapping:
        raise options.error("list the values, or give 'from', 'to' and 'step'")
    keys = options.mapping(("from", "to", "step"), RANGE_KEYS)
    unit = _amount(keys["from"])[1]
    low, high, step = (_amount(keys[key], unit)[0] for key in ("from", "to", "step"))
    if step <= 0 or high < low:
        raise options.error("'to' may not be below 'from', and 'step' must be above 0")
    if seed is None and "usual" in keys:
        return keys["usual"]
    return options.replaced(_written(low + lot % (int((high - low) / step + 1e-9) + 1) * step, unit))


def worked_out(sum_: str, value_of: Callable[[str], Node], place: Node) -> Node | None:
    """`marker - 50 m`, `marker + gap` or `marker in km`. None if it is no sum."""
    if not (parts := _SUM.fullmatch(sum_)):
        return None
    total, unit = _amount(value_of(parts[1]))
    for sign, term in _TERM.findall(parts[2]):
        amount = _amount(place.replaced(term) if term[0].isdigit() else value_of(term), unit)[0]
        total += amount if sign == "+" else -amount
    if parts[3] and unit != "m":
        raise place.error(f"'{parts[1]}' is no place, so it cannot be given in km")
    return place.replaced(km(total) if parts[3] else _written(total, unit))


def _amount(node: Node, wanted: str | None = None) -> tuple[float, str]:
    """Distances come in metres."""
    try:
        number, unit = split_quantity(node.text())
        if unit in DISTANCE.units:
            number, unit = parse_quantity(node.text(), DISTANCE, "m"), "m"
    except ValueError as error:
        raise node.error(str(error)) from None
    if wanted is not None and unit != wanted:
        raise node.error(f"'{node.text()}' needs the unit of the value that it goes with: {wanted or 'none'}")
    return number, unit


def _written(number: float, unit: str) -> str:
    return f"{round(number, 6):.15g} {unit}".strip()
