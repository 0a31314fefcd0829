"""A juridical record in words: for the table, the field list and a spreadsheet."""

from contextlib import suppress

from dmi_app.storage.safe_text import Cell
from dmi_app.world import trace_text
from dmi_app.world.trace import TraceEntry
from obu_core.juridical import JuridicalRecord
from obu_core.language import (
    CURRENT_VERSION,
    DescribedField,
    LanguageError,
    Message,
    Telegram,
    summary,
)
from obu_core.terms import BaselineName

_STATE = {"M_MODE": "Mode", "M_LEVEL": "Level", "V_TRAIN": "Speed"}
CSV_TITLES = ("Time (s)", "Location (m)", "Record", "Title", *_STATE.values(), "Content", "Fields", "Hex")
_VERSION_1 = 16


def record_of(entry: TraceEntry) -> JuridicalRecord | None:
    """None if it is damaged."""
    record = trace_text.decode(entry)
    return record if isinstance(record, JuridicalRecord) else None


def number_of(entry: TraceEntry) -> int:
    return int.from_bytes(entry.value[:1])


def title_and_content(entry: TraceEntry) -> tuple[str, str]:
    record = record_of(entry)
    return (record.title, content(record)) if record else ("Damaged record", trace_text.describe(entry))


def in_words(fields: list[DescribedField]) -> list[DescribedField]:
    """Every field has a meaning, and the characters of a text are put together again."""
    worded: list[DescribedField] = []
    for field in fields:
        if field.name != "X_TEXT":
            worded.append(field._replace(meaning=field.meaning or str(field.raw)))
        else:
            before = worded.pop().meaning if worded and worded[-1].name == field.name else ""
            worded.append(field._replace(meaning=before + chr(field.raw)))
    return worded


def content(record: JuridicalRecord) -> str:
    if carried := _carried(record):
        return summary(carried)
    return record.summary().removeprefix(record.title).removeprefix(": ")


def fields(record: JuridicalRecord, baseline: BaselineName) -> list[DescribedField]:
    """Those of the telegram or message that it carries come after its own."""
    carried = _carried(record)
    return record.describe() + (trace_text.carrier_fields(carried, baseline) if carried else [])


def csv_row(entry: TraceEntry) -> list[Cell]:
    record = record_of(entry)
    title, words = (record.title, content(record)) if record else title_and_content(entry)
    listed = in_words(fields(record, entry.baseline)) if record else []
    return [
        entry.time_ms / 1000,
        round(entry.front_m, 1),
        number_of(entry),
        title,
        *(record.variables[name].meaning(record[name]) if record else "" for name in _STATE),
        words,
        " | ".join(f"{field.name} {field.meaning}" for field in listed),
        "0x" + entry.value.hex().upper(),  # else a spreadsheet may take it for a number
    ]


def _carried(record: JuridicalRecord) -> Telegram | Message | None:
    """A record does not say in which version an RBC spoke: the operated one is the likelier."""
    kind, operated = record.layout.payload, record["M_VERSION"]
    other = _VERSION_1 if operated >= CURRENT_VERSION else CURRENT_VERSION
    if kind in trace_text.CARRIERS.values():
        with suppress(LanguageError):
            return trace_text.decode_carrier(kind, record.payload, operated, other)
    return None
