"""What a variable is: its length, and how a raw value turns into a quantity or a name."""

import math
from collections.abc import Mapping
from enum import StrEnum
from types import MappingProxyType
from typing import NamedTuple

from obu_core.language.digits import raw_to_digits
from obu_core.language.errors import LanguageError

SCALE_M = (0.1, 1.0, 10.0)  # by Q_SCALE
METRE_SCALE = 1
NO_NAMES: Mapping[int, str] = MappingProxyType({})


class Kind(StrEnum):
    NUMBER = "number"  # a count or an identity
    QUANTITY = "quantity"  # raw times `step`, in `unit`
    DISTANCE = "distance"  # metres, with the step that Q_SCALE gives
    CHOICE = "choice"  # one of `names`; every other value is spare
    FLAGS = "flags"  # `names` is keyed by bit mask
    DIGITS = "digits"  # binary coded decimal
    GROUP = "group"  # NID_C and NID_BG in one
    VERSION = "version"
    CHARACTERS = "characters"  # Latin-1


_CODED = frozenset({Kind.CHOICE, Kind.FLAGS, Kind.DIGITS})


class Variable(NamedTuple):
    name: str
    bits: int
    title: str
    kind: Kind = Kind.NUMBER
    unit: str = ""
    step: float = 1
    names: Mapping[int, str] = NO_NAMES
    spare: range = range(0)  # but for those in `names`
    signed: bool = False
    ladder: tuple[float, ...] = ()  # the quantity of each raw value, where the steps are uneven

    def __hash__(self) -> int:
        return hash(self.name)  # `names` has no hash

    def is_spare(self, raw: int) -> bool:
        if raw in self.names:
            return False
        if raw in self.spare:
            return True
        if self.kind not in _CODED:
            return False
        if self.kind is Kind.FLAGS:
            return bool(raw & ~sum(self.names))
        return self.kind is Kind.CHOICE or bool(raw_to_digits(self.name, raw).strip("0123456789"))

    def is_special(self, raw: int) -> bool:
        """Whether the value stands for a word such as "infinite" or "now" instead of a number."""
        return raw > 0 and raw in self.names and self.kind not in (Kind.CHOICE, Kind.FLAGS)

    def quantity(self, raw: int, scale: int = METRE_SCALE) -> float:
        """The value in `unit`; infinite for a special value. `scale` is the raw Q_SCALE."""
        if self.is_special(raw):
            return math.inf
        if self.ladder:
            return self.ladder[raw]
        if self.signed and raw >> (self.bits - 1):
            raw -= 1 << self.bits
        step = self.resolution(scale)
        return round(raw * step, 6) if step % 1 else float(raw * step)

    def raw_for(self, quantity: float, scale: int = METRE_SCALE) -> int:
        """The raw value that stands for exactly this quantity in `unit`."""
        wanted = f"{self.name} cannot be {quantity:.10g} {self.unit}".rstrip()
        if self.ladder:
            if quantity not in self.ladder:
                steps = ", ".join(f"{step:g}" for step in self.ladder)
                raise LanguageError(f"{wanted}: it is one of {steps}", (self.name,))
            return self.ladder.index(quantity)
        step = self.resolution(scale)
        steps_wanted = quantity / step
        lowest = -(1 << (self.bits - 1)) if self.signed else 0
        if not lowest - 1e-6 <= steps_wanted <= self.highest + 1e-6:
            span = f"{lowest * step:.10g} to {self.highest * step:.10g} {self.unit}".rstrip()
            raise LanguageError(f"{wanted}: it goes from {span}", (self.name,))
        if abs(steps_wanted - round(steps_wanted)) > 1e-6:
            raise LanguageError(f"{wanted}: it goes in steps of {step:g} {self.unit}".rstrip(), (self.name,))
        return round(steps_wanted) % (1 << self.bits)

    def resolution(self, scale: int = METRE_SCALE) -> float:
        if self.kind is not Kind.DISTANCE:
            return self.step
        if not 0 <= scale < len(SCALE_M):
            raise LanguageError(f"{self.name} has no unit: Q_SCALE {scale} is a spare value", (self.name,))
        return SCALE_M[scale]

    @property
    def highest(self) -> int:
        """The highest raw value that is a plain number, neither special nor spare."""
        raw = (1 << (self.bits - self.signed)) - 1
        while self.is_special(raw) or raw in self.spare:
            raw = self.spare.start - 1 if raw in self.spare else raw - 1
        return raw

    def meaning(self, raw: int, scale: int = METRE_SCALE) -> str:
        """The value in words or with its unit; empty where the raw number says it all."""
        if self.is_spare(raw):
            return "spare value"
        if raw in self.names:
            return self.names[raw]
        match self.kind:
            case Kind.DISTANCE if scale >= len(SCALE_M):
                return "unknown scale"
            case Kind.QUANTITY | Kind.DISTANCE:
                return f"{self.quantity(raw, scale):.10g} {self.unit}".rstrip()
            case Kind.FLAGS:
                return ", ".join(name for mask, name in self.names.items() if raw & mask) or "none"
            case Kind.DIGITS:
                return raw_to_digits(self.name, raw)
            case Kind.GROUP:
                return f"country {raw >> 14}, group {raw & 0x3FFF}"
            case Kind.VERSION:
                return f"version {raw >> 4}.{raw & 15}"
            case Kind.CHARACTERS:
                return repr(raw.to_bytes(self.bits // 8).decode("latin-1").rstrip("\0"))
        return ""


Variables = Mapping[str, Variable]


def table(*variables: Variable) -> dict[str, Variable]:
    return {variable.name: variable for variable in variables}


def number(
    name: str, bits: int, title: str, names: Mapping[int, str] = NO_NAMES, spare: range = range(0)
) -> Variable:
    return Variable(name, bits, title, names=names, spare=spare)


def quantity(
    name: str,
    bits: int,
    title: str,
    step: float,
    unit: str = "",
    names: Mapping[int, str] = NO_NAMES,
    spare: range = range(0),
) -> Variable:
    return Variable(name, bits, title, Kind.QUANTITY, unit, step, names, spare)


def distance(name: str, title: str, all_ones: str = "") -> Variable:
    return Variable(name, 15, title, Kind.DISTANCE, "m", names={32767: all_ones} if all_ones else NO_NAMES)


def speed(name: str, title: str, names: Mapping[int, str] = NO_NAMES) -> Variable:
    return quantity(name, 7, title, 5, "km/h", names, range(121, 128))


def seconds(name: str, bits: int, title: str, all_ones: str = "") -> Variable:
    return quantity(name, bits, title, 1, "s", {(1 << bits) - 1: all_ones} if all_ones else NO_NAMES)


def choice(name: str, bits: int, title: str, *names: str | None) -> Variable:
    """The names stand in the order of their codes; None is a spare code among them."""
    return Variable(name, bits, title, Kind.CHOICE, names={raw: n for raw, n in enumerate(names) if n})


def flags(name: str, bits: int, title: str, *names: str) -> Variable:
    """The names stand in the order of their bits, the least significant first."""
    return Variable(name, bits, title, Kind.FLAGS, names={1 << bit: n for bit, n in enumerate(names)})
