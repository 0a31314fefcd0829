"""The bits that a step matched, decoded for a reader."""

from collections.abc import Iterable
from typing import NamedTuple

from dmi_app.world.trace_text import CARRIERS, carrier_fields, decode_carrier
from obu_core.juridical import HEADER, JuridicalRecord, decode_record, layouts_of
from obu_core.language import CURRENT_VERSION, DescribedField, LanguageError, summary
from obu_core.terms import BaselineName

_VERSIONS = (CURRENT_VERSION, 17)  # in which a radio message is tried: 2.0, then 1.1
_RECORD_HEADER_LENGTH = 2 + len(HEADER)  # with NID_MESSAGE and L_MESSAGE
_KEPT_OF_RECORD_HEADER = ("NID_MESSAGE", "V_TRAIN", "M_LEVEL", "M_MODE")  # the rest is in the hex


class Decoded(NamedTuple):
    title: str
    lines: tuple[str, ...]  # the variables of the header, and of each packet
    hex: str


def decoded(kind: str, data: bytes, baseline: BaselineName = BaselineName.V3_4_0) -> Decoded:
    try:
        value = (
            decode_record(data, layouts_of(baseline))
            if kind == "jru"
            else decode_carrier(kind, data, *_VERSIONS)
        )
    except LanguageError as error:
        return Decoded(f"Bits that cannot be decoded: {error}", (), data.hex().upper())
    if isinstance(value, JuridicalRecord):
        return _record(value, data)
    return Decoded(summary(value), _lines(carrier_fields(value, baseline)), data.hex().upper())


def _record(record: JuridicalRecord, data: bytes) -> Decoded:
    fields = record.describe()
    header = [field for field in fields[:_RECORD_HEADER_LENGTH] if field.name in _KEPT_OF_RECORD_HEADER]
    lines = _lines(header + fields[_RECORD_HEADER_LENGTH:])
    if record.layout.payload in CARRIERS.values():
        lines += (f"It holds: {decoded(record.layout.payload, record.payload).title}",)
    return Decoded(f"Juridical record {record.number}, {record.title}", lines, data.hex().upper())


def _lines(fields: Iterable[DescribedField]) -> tuple[str, ...]:
    lines, in_text = [""], False
    for field in fields:
        if field.name == "NID_PACKET":
            lines.append("")
        if field.name == "X_TEXT":
            lines[-1] += ("" if in_text else ", X_TEXT=") + chr(field.raw)
        else:
            meaning = f" ({field.meaning})" if field.meaning not in ("", str(field.raw)) else ""
            lines[-1] += f"{', ' if lines[-1] else ''}{field.name}={field.raw}{meaning}"
        in_text = field.name == "X_TEXT"
    return tuple(lines)
