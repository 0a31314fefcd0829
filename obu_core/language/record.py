"""The immutable values that the codec reads and writes."""

from collections.abc import Container, Mapping
from dataclasses import KW_ONLY, field, replace
from typing import Any, NamedTuple, TypeAlias, TypeVar, overload

from obu_core.data_classes import guarded
from obu_core.language.layout import Medium, MessageLayout, PacketLayout
from obu_core.language.messages import FIRST_TRAIN_MESSAGE
from obu_core.language.track_packets import END_OF_INFORMATION
from obu_core.language.variable import METRE_SCALE, Variable, Variables
from obu_core.language.variables import VARIABLES
from obu_core.language.versions import LATEST_VERSION, language
from obu_core.terms import KMH

Values: TypeAlias = Mapping[str, Any]
Fields: TypeAlias = tuple[tuple[str, int], ...]
_Default = TypeVar("_Default")
_FILLED = ("NID_PACKET", "L_PACKET", "NID_MESSAGE", "L_MESSAGE")


@guarded()
class Record:
    """Raw values by key, with the Q_SCALE that applies to them."""

    _values: Values = field(hash=False)
    scale: int = METRE_SCALE

    def __getitem__(self, key: str) -> int:
        raw: int = self._values[key]
        return raw

    def __contains__(self, key: str) -> bool:
        return key in self._values

    @overload
    def get(self, key: str) -> int | None: ...
    @overload
    def get(self, key: str, default: _Default) -> int | _Default: ...
    def get(self, key: str, default: object = None) -> object:
        return self._values.get(key, default)

    def rows(self, key: str) -> "tuple[Record, ...]":
        """All elements of a repeated group; none where a condition leaves the group out."""
        rows: tuple[Record, ...] = self._values.get(key, ())
        return rows

    @property
    def text(self) -> str:
        return str(self._values.get("X_TEXT", ""))

    @property
    def variables(self) -> Variables:
        return VARIABLES

    def is_special(self, key: str) -> bool:
        """Whether the value means "infinite", "now", "unknown", "national value" or the like."""
        return self._variable(key).is_special(self[key])

    def quantity(self, key: str) -> float:
        """The value in the variable's own unit, such as seconds. Infinite for any special value."""
        return self._variable(key).quantity(self._values[key], self.scale)

    distance_m = quantity

    def speed_mps(self, key: str) -> float:
        return self.quantity(key) * KMH

    def to_dict(self) -> dict[str, Any]:
        """The values as the builders take them."""
        return {
            key: [row.to_dict() for row in value] if type(value) is tuple else value
            for key, value in self._values.items()
            if key not in _FILLED
        }

    def _variable(self, key: str) -> Variable:
        """A second key is the variable's name with a suffix."""
        return self.variables.get(key) or self.variables[key.rpartition("_")[0]]


@guarded()
class Packet(Record):
    _: KW_ONLY
    version: int = field(compare=False)
    from_train: bool
    fields: Fields = field(repr=False)

    @property
    def number(self) -> int:
        number: int = self._values["NID_PACKET"]
        return number

    @property
    def layout(self) -> PacketLayout:
        return language(self.version).packet_layout(self.number, self.from_train)

    @property
    def title(self) -> str:
        return self.layout.title

    @property
    def variables(self) -> Variables:
        return language(self.version).variables

    def without(self, keys: Container[str]) -> "Packet":
        """A packet that lacks some variables, which only translation from version 1 gives."""
        values = {key: value for key, value in self._values.items() if key not in keys}
        return replace(self, _values=values, fields=tuple(f for f in self.fields if f[0] not in keys))


class IgnoredPacket(NamedTuple):
    """A packet that translation left out, wholly or in part."""

    packet: Packet
    reason: str
    clause: str


@guarded()
class Carrier(Record):
    """A header and packets: what telegrams and radio messages have in common."""

    _: KW_ONLY
    version: int
    header_fields: Fields = field(repr=False)
    packets: tuple[Packet, ...]
    ignored: tuple[IgnoredPacket, ...] = ()

    def packet(self, number: int) -> Packet | None:
        for packet in self.packets:
            if packet.number == number:
                return packet
        return None

    @property
    def variables(self) -> Variables:
        return language(self.version).variables

    @property
    def fields(self) -> Fields:
        """Every variable in the order of transmission, by its SRS name."""
        return sum([packet.fields for packet in self.packets], self.header_fields)

    @property
    def bit_length(self) -> int:
        """Without padding."""
        variables = self.variables
        return sum(variables[name].bits for name, _ in self.fields)


@guarded()
class Telegram(Carrier):
    _: KW_ONLY
    medium: Medium
    highest: int = LATEST_VERSION  # that its reader knows, and in which a later version is read

    @property
    def fields(self) -> Fields:
        return (*super().fields, ("NID_PACKET", END_OF_INFORMATION))


@guarded()
class Message(Carrier):
    _: KW_ONLY
    highest: int = LATEST_VERSION  # as for a telegram

    @property
    def number(self) -> int:
        number: int = self._values["NID_MESSAGE"]
        return number

    @property
    def from_train(self) -> bool:
        return self.number >= FIRST_TRAIN_MESSAGE

    @property
    def layout(self) -> MessageLayout:
        return language(self.version if self.version <= self.highest else self.highest).messages[self.number]

    @property
    def title(self) -> str:
        return self.layout.title
