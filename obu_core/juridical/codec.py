"""Juridical records to and from bits."""

from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, field
from functools import cache, lru_cache
from operator import lshift

from obu_core.data_classes import guarded
from obu_core.juridical.layouts import DEFAULT_EDITION, EDITIONS, HEADER, LAYOUTS, RecordLayout, RecordLayouts
from obu_core.juridical.variables import VARIABLES
from obu_core.language.description import DescribedField, describe_fields
from obu_core.language.errors import LanguageError
from obu_core.language.layout import Field, Filled, Items, keys_of
from obu_core.language.reading import Reading
from obu_core.language.record import Fields, Record, Values
from obu_core.language.sources import BitSource
from obu_core.language.variable import Variables
from obu_core.language.writing import Writer, pack, padded_bytes

_FRAME = (Filled("NID_MESSAGE"), Filled("L_MESSAGE"))
_LENGTH_BITS = VARIABLES["L_MESSAGE"].bits
_FRAME_BITS = VARIABLES["NID_MESSAGE"].bits + _LENGTH_BITS
_DRIVER_ID_BYTES = 16
_GENERAL_MESSAGE = 1
_OF_A_CONDITION = {
    "M_TRACKCOND_TI": "",
    "D_MINSFE_TO_END": "end ",
    "D_MINSRE_TO_END": "end ",
    "D_MAXSFE_TO_START": "start ",
}


@guarded()
class JuridicalRecord(Record):
    _: KW_ONLY
    fields: Fields = field(repr=False)
    payload: bytes  # the telegram or radio message that is recorded
    layouts: RecordLayouts = field(default_factory=lambda: LAYOUTS, repr=False, compare=False)

    @property
    def number(self) -> int:
        return self["NID_MESSAGE"]

    @property
    def layout(self) -> RecordLayout:
        return self.layouts.records[self.number]

    @property
    def title(self) -> str:
        return self.layout.title

    @property
    def variables(self) -> Variables:
        return self.layouts.variables

    @property
    def driver_id(self) -> str:
        return (
            self["DRIVER_ID"].to_bytes(self.variables["DRIVER_ID"].bits // 8).decode("latin-1").rstrip("\0")
        )

    def describe(self) -> list[DescribedField]:
        return describe_fields(self.fields, self.variables, {("NID_MESSAGE", self.number): self.title})

    def summary(self) -> str:
        """The title and the record's own variables, in one line. The general message has only its header."""
        values = [repr(self.text)] if "X_TEXT" in self else []
        if self.layout.payload == "radio" and self.payload:
            values.append(f"message {self.payload[0]}")
        for key in ("M_MODE", "M_LEVEL") if self.number == _GENERAL_MESSAGE else keys_of(self.layout.items):
            if key in self and key in self.variables and key != "X_TEXT":
                values.append(f"{key} {self.variables[key].meaning(self[key]) or self[key]}")
        if "conditions" in self:
            rows = (it for it in self.describe() if it.name in _OF_A_CONDITION)
            values = [f"{_OF_A_CONDITION[it.name]}{it.meaning}" for it in rows]
        return f"{self.title}: {'; '.join(values)}" if values else self.title


class _Packer:
    """Packs one layout. Records are frequent, so a plain row of variables goes the short way."""

    def __init__(self, place: str, items: Items, variables: Variables = VARIABLES) -> None:
        self.place, self._items, self._variables = place, items, variables
        self._widths = [(item.key, variables[item.name].bits) for item in items if isinstance(item, Field)]
        self.length = below = sum(bits for _, bits in self._widths)
        self.shifts = {key: (below := below - bits) for key, bits in self._widths}

    def pack(self, values: Values) -> tuple[int, int]:
        if len(values) == len(self._widths) == len(self._items):
            packed = 0
            try:
                for key, bits in self._widths:
                    if (raw := values[key]) >> bits:
                        break
                    packed = packed << bits | raw
                else:
                    return packed, self.length
            except (KeyError, TypeError):
                pass  # the writer will say what is wrong
        writer = Writer(self.place, self._variables)
        writer.write(self._items, values)
        return pack(writer.fields, self._variables)


def _place(number: int, layouts: RecordLayouts) -> str:
    return f"juridical record {number} ({layouts.records[number].title})"


_HEADER_PACKER = _Packer("juridical header", HEADER)
HEADER_SHIFTS = _HEADER_PACKER.shifts
_EMPTY_HEADER = dict.fromkeys(HEADER_SHIFTS, 0)


def part_of_header(values: Values) -> int:
    """These variables in their places, and zeros for the others."""
    return _HEADER_PACKER.pack({**_EMPTY_HEADER, **values})[0]


@cache
def _body_packer(number: int, edition: str) -> _Packer:
    layouts = EDITIONS[edition]
    if number not in layouts.records:
        raise LanguageError(f"there is no juridical record {number}")
    return _Packer(_place(number, layouts), layouts.records[number].items, layouts.variables)


@lru_cache(maxsize=8)
def raw_driver_id(text: str) -> int:
    return int.from_bytes(text.encode("latin-1", "replace").ljust(_DRIVER_ID_BYTES, b"\0"))


def encode_record(
    number: int, header: Values, values: Values, payload: bytes = b"", edition: str = DEFAULT_EDITION
) -> bytes:
    """DRIVER_ID may be given as text. A payload too long for L_MESSAGE is recorded as far as it fits."""
    if isinstance(driver_id := header.get("DRIVER_ID"), str):
        header = {**header, "DRIVER_ID": raw_driver_id(driver_id)}
    return with_header(number, _HEADER_PACKER.pack(header)[0], values, payload, edition)


@cache
def row_encoder(number: int, edition: str) -> Callable[[int, Sequence[int]], bytes]:
    """For a plain row of variables. They must fit, and any further ones are left out."""
    packer = _body_packer(number, edition)
    empty = with_header(number, 0, dict.fromkeys(packer.shifts, 0), b"", edition)
    frame, size = int.from_bytes(empty), len(empty)
    head_shift = 8 * size - _FRAME_BITS - _HEADER_PACKER.length
    shifts = [shift + head_shift - packer.length for shift in packer.shifts.values()]
    return lambda head, row: (frame | head << head_shift | sum(map(lshift, row, shifts))).to_bytes(size)


def with_header(number: int, head: int, values: Values, payload: bytes, edition: str) -> bytes:
    packer, head_bits = _body_packer(number, edition), _HEADER_PACKER.length
    if payload and not EDITIONS[edition].records[number].payload:
        raise LanguageError(f"{packer.place} carries no telegram or message")
    body, body_bits = packer.pack(values)
    fixed_bytes = (_FRAME_BITS + head_bits + body_bits + 7) // 8
    room = (1 << _LENGTH_BITS) - 1 - fixed_bytes
    if room < 0:
        raise LanguageError(f"{packer.place}, L_MESSAGE: cannot hold a length of {fixed_bytes} bytes")
    payload = payload[:room]
    frame = number << _LENGTH_BITS | fixed_bytes + len(payload)
    packed = ((frame << head_bits | head) << body_bits | body) << 8 * len(payload) | int.from_bytes(payload)
    return padded_bytes(packed, _FRAME_BITS + head_bits + body_bits + 8 * len(payload))


def decode_record(data: bytes, layouts: RecordLayouts | None = None) -> JuridicalRecord:
    """Without `layouts`, by those that the core writes in 3.4.0."""
    layouts = layouts or LAYOUTS
    source = BitSource(data, layouts.variables)
    source.place = "juridical record"
    reading = Reading(source)
    reading.read(_FRAME)
    number = reading.values["NID_MESSAGE"]
    if number not in layouts.records:
        source.fail("NID_MESSAGE", 0, f"there is no record {number}")
    source.place = _place(number, layouts)
    reading.settle_length("L_MESSAGE", len(data))
    reading.read(layouts.header + layouts.records[number].items)
    payload = source.take_bytes() if layouts.records[number].payload else b""
    reading.settle_length("L_MESSAGE", (source.offset + 7) // 8)
    return JuridicalRecord(
        reading.values, reading.scale, fields=tuple(reading.fields), payload=payload, layouts=layouts
    )
