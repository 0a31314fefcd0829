"""The parts that packets, messages and telegrams are declared with."""

from collections.abc import Iterable, Iterator
from enum import StrEnum
from typing import NamedTuple, TypeAlias


class Medium(StrEnum):
    BALISE = "balise"
    LOOP = "loop"
    RBC = "RBC"
    RIU = "RIU"


BALISE, LOOP, RBC, RIU = Medium
ANY = (BALISE, LOOP, RBC, RIU)


class Field(NamedTuple):
    """One variable. `key` differs from `name` only where a name occurs twice at one level."""

    name: str
    key: str


class Filled(NamedTuple):
    """A packet's or message's own number or length, which the codec fills in."""

    name: str


class When(NamedTuple):
    """Items that are present only if the latest value of `key` is among `values`."""

    key: str
    values: tuple[int, ...]
    items: "Items"


class Repeat(NamedTuple):
    """Rows of one shape. The first `leading` rows (none or one) come before the counter."""

    key: str
    items: "Items"
    leading: int = 0
    counter: str = "N_ITER"
    least: int = 0  # the number of rows when the counter is 0


class Text(NamedTuple):
    """L_TEXT and as many X_TEXT."""

    key: str = "X_TEXT"


class Rest(NamedTuple):
    """The bits up to the end of the packet, as a string of 0 and 1."""

    key: str = "OTHER_DATA"


Item: TypeAlias = Field | Filled | When | Repeat | Text | Rest
Items: TypeAlias = tuple[Item, ...]
Part: TypeAlias = str | Item | list[Item]


class PacketLayout(NamedTuple):
    title: str
    media: tuple[Medium, ...]  # who may send it; for a packet from the train, who may receive it
    items: Items


class MessageLayout(NamedTuple):
    title: str
    media: tuple[Medium, ...]
    items: Items
    required: tuple[tuple[int, ...], ...] = ()  # the leading packets in order, each one of a choice
    optional: tuple[int, ...] = ()
    optional_from_riu: tuple[int, ...] | None = None  # where an infill unit has a list of its own


def sequence(*parts: Part) -> Items:
    """Items from a short notation: a string lists variables, and `NAME:KEY` gives one another key."""
    items: list[Item] = []
    for part in parts:
        if isinstance(part, str):
            items += [Field(word.split(":")[0], word.split(":")[-1]) for word in part.split()]
        elif isinstance(part, list):
            items += part
        else:
            items.append(part)
    return tuple(items)


def when(key: str, values: int | Iterable[int], *parts: Part) -> When:
    return When(key, (values,) if isinstance(values, int) else tuple(values), sequence(*parts))


def flagged(qualifier: str, *parts: Part) -> list[Item]:
    """A one-bit qualifier, and what follows if it is set."""
    return [Field(qualifier, qualifier), when(qualifier, 1, *parts)]


def any_number(key: str, *parts: Part, counter: str = "N_ITER") -> Repeat:
    return Repeat(key, sequence(*parts), 0, counter)


def one_or_more(key: str, *parts: Part) -> Repeat:
    return Repeat(key, sequence(*parts), leading=1, least=1)


def flattened(items: Items) -> Iterator[Field | Filled | Repeat | Text | Rest]:
    """Every item that may occur at this level, whatever the conditions."""
    for item in items:
        if isinstance(item, When):
            yield from flattened(item.items)
        else:
            yield item


def keys_of(items: Items) -> Iterator[str]:
    return (item.name if isinstance(item, Filled) else item.key for item in flattened(items))
