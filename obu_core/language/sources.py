"""Where the reader takes its raw values from: bits, or a flat list of fields."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import NoReturn

from bitstring import Bits, Reader

from obu_core.language.errors import LanguageError
from obu_core.language.variable import Variables
from obu_core.language.variables import VARIABLES
from obu_core.language.writing import checked_raw

_LENGTHS = ("L_PACKET", "L_MESSAGE")


class Source(ABC):
    def __init__(self, variables: Variables = VARIABLES) -> None:
        self.variables = variables
        self.place = ""
        self.offset = 0  # in bits

    @abstractmethod
    def take(self, name: str) -> int:
        """The next value, which must be of this variable."""

    @abstractmethod
    def take_rest(self, bits: int) -> str:
        """Uninterpreted data, of which L_PACKET promises so many bits."""

    @abstractmethod
    def has_more(self) -> bool:
        """Whether more than padding is left."""

    def accepts_length(self, stated: int, actual: int) -> bool:
        return stated == actual

    def fail(self, name: str, offset: int, problem: str) -> NoReturn:
        raise LanguageError(f"{self.place}, {name} at bit {offset}: {problem}") from None


class BitSource(Source):
    def __init__(self, data: bytes, variables: Variables = VARIABLES) -> None:
        super().__init__(variables)
        self._reader = Reader(Bits.from_bytes(data))
        self.size = len(data) * 8

    def take(self, name: str) -> int:
        bits = self.variables[name].bits
        self._advance(name, bits)
        raw = self._reader.read_value(f"u{bits}")
        assert isinstance(raw, int)
        return raw

    def take_rest(self, bits: int) -> str:
        if bits <= 0:
            return ""
        self._advance("OTHER_DATA", bits)
        return str(self._reader.read_bits(bits).bin)

    def take_bytes(self) -> bytes:
        """All whole bytes that are left."""
        bits = (self.size - self.offset) // 8 * 8
        self.offset += bits
        return self._reader.read_bits(bits).to_bytes()

    def has_more(self) -> bool:
        return self.size - self.offset >= 8

    def _advance(self, name: str, bits: int) -> None:
        if self.offset + bits > self.size:
            self.fail(name, self.offset, f"needs {bits} bits, but the data ends at bit {self.size}")
        self.offset += bits


class FieldSource(Source):
    """`[name, raw]` pairs. A length that is left out, null or 0 is there to be filled in."""

    def __init__(self, fields: Sequence[Sequence[object]], variables: Variables = VARIABLES) -> None:
        super().__init__(variables)
        for number, pair in enumerate(fields, 1):
            if not (isinstance(pair, list | tuple) and len(pair) == 2 and isinstance(pair[0], str)):
                raise LanguageError(f"field {number} must be a name and a value, not {pair!r:.40}")
        self._fields = fields
        self._index = 0

    @property
    def next_name(self) -> str:
        return str(self._fields[self._index][0]).strip().upper() if self.has_more() else ""

    def take(self, name: str) -> int:
        variable = self.variables[name]
        raw = 0
        if self.next_name == name:
            value = self._fields[self._index][1]
            if value is not None or name not in _LENGTHS:
                try:
                    raw = checked_raw(variable, value)
                except LanguageError as error:
                    self.fail(name, self.offset, f"{error} (field {self._index + 1})")
            self._index += 1
        elif name not in _LENGTHS:
            found = f"field {self._index + 1} is {self.next_name:.40}" if self.has_more() else "the list ends"
            self.fail(name, self.offset, f"is expected here, but {found}")
        self.offset += variable.bits
        return raw

    def take_rest(self, bits: int) -> str:
        rest = ""
        while (name := self.next_name) in ("OTHER_DATA", "OTHER_BIT"):
            rest += f"{self.take(name):0{self.variables[name].bits}b}"
        return rest

    def has_more(self) -> bool:
        return self._index < len(self._fields)

    def accepts_length(self, stated: int, actual: int) -> bool:
        return stated in (0, actual)
