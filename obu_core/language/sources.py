"""Where the reader takes its raw values from: bits, or a flat list of fields."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import NoReturn

from obu_core.language.errors import LanguageError
from obu_core.language.variable import Variables
from obu_core.language.variables import VARIABLES
from obu_core.language.version2_1 import FORMER_NAMES
from obu_core.language.writing import checked_raw

_LENGTHS = ("L_PACKET", "L_MESSAGE")
_WINDOW_BYTES = 128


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
    """It holds a window of the data as one number, so that a field costs a shift however long the data is."""

    def __init__(self, data: bytes, variables: Variables = VARIABLES) -> None:
        super().__init__(variables)
        self.size = len(data) * 8
        self._data = data
        self._window = self._window_end = 0

    def take(self, name: str) -> int:
        bits = self.variables[name].bits
        end = self.offset + bits
        if end > self._window_end:
            self._move_window(name, bits)
        self.offset = end
        return self._window >> (self._window_end - end) & ((1 << bits) - 1)

    def take_rest(self, bits: int) -> str:
        return f"{self._take_long(bits):0{bits}b}" if bits > 0 else ""

    def take_bytes(self) -> bytes:
        """All whole bytes that are left."""
        count = (self.size - self.offset) // 8
        return self._take_long(count * 8).to_bytes(count)

    def has_more(self) -> bool:
        return self.size - self.offset >= 8

    def _take_long(self, bits: int) -> int:
        self._move_window("OTHER_DATA", bits)
        self.offset += bits
        return self._window >> (self._window_end - self.offset) & ((1 << bits) - 1)

    def _move_window(self, name: str, bits: int) -> None:
        if self.offset + bits > self.size:
            self.fail(name, self.offset, f"needs {bits} bits, but the data ends at bit {self.size}")
        first = self.offset // 8
        window = self._data[first : first + bits // 8 + _WINDOW_BYTES]
        self._window, self._window_end = int.from_bytes(window), (first + len(window)) * 8


class FieldSource(Source):
    """`[name, raw]` pairs. A length that is left out, null or 0 is there to be filled in.

    A renamed variable goes by either name.
    """

    def __init__(self, fields: Sequence[Sequence[object]], variables: Variables = VARIABLES) -> None:
        super().__init__(variables)
        for number, pair in enumerate(fields, 1):
            if not (isinstance(pair, (list, tuple)) and len(pair) == 2 and isinstance(pair[0], str)):
                raise LanguageError(f"field {number} must be a name and a value, not {pair!r:.40}")
        self._fields = fields
        self._names = [*[str(name).strip().upper() for name, _ in fields], ""]
        self._index, self.next_name = 0, self._names[0]

    def take(self, name: str) -> int:
        variable = self.variables[name]
        raw = 0
        if FORMER_NAMES.get(self.next_name, self.next_name) == FORMER_NAMES.get(name, name):
            value = self._fields[self._index][1]
            if value is not None or name not in _LENGTHS:
                try:
                    raw = checked_raw(variable, value)
                except LanguageError as error:
                    self.fail(name, self.offset, f"{error} (field {self._index + 1})")
            self._index += 1
            self.next_name = self._names[self._index]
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
