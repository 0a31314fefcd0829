"""A juridical record in words: for the table, the field list and a spreadsheet."""

from dmi_app.desk.records.fields import in_words
from dmi_app.storage.safe_text import Cell
from dmi_app.world.trace import TraceEntry
from obu_core.juridical import JuridicalRecord, decode_record
from obu_core.language import (
    CURRENT_VERSION,
    DescribedField,
    LanguageError,
    Message,
    Telegram,
    decode_balise,
    decode_loop,
    decode_radio,
    describe,
    summary,
)

CSV_TITLES = (
    "Time (s)",
    "Location (m)",
    "Record",
    "Title",
    "Mode",
    "Level",
    "Speed",
    "Content",
    "Fields",
    "Hex",
)
_VERSION_1 = 16


def content(record: JuridicalRecord) -> str:
    carried = _carried(record)
    if carried:
        return summary(carried)
    return record.summary().removeprefix(record.title).removeprefix(": ")


def fields(record: JuridicalRecord) -> list[DescribedField]:
    """Those of the telegram or message that it carries come after its own."""
    carried = _carried(record)
    return record.describe() + (describe(carried) if carried else [])


def csv_row(entry: TraceEntry) -> list[Cell]:
    record = decode_record(entry.value)
    return [
        entry.time_ms / 1000,
        round(entry.front_m, 1),
        record.number,
        record.title,
        *(record.variables[name].meaning(record[name]) for name in ("M_MODE", "M_LEVEL", "V_TRAIN")),
        content(record),
        " | ".join(f"{field.name} {field.meaning}" for field in in_words(fields(record))),
        "0x" + entry.value.hex().upper(),  # else a spreadsheet may take it for a number
    ]


def _carried(record: JuridicalRecord) -> Telegram | Message | None:
    """A record does not say in which version an RBC spoke: the operated one is the likelier."""
    kind, operated = record.layout.payload, record["M_VERSION"]
    for version in (operated, _VERSION_1 if operated >= CURRENT_VERSION else CURRENT_VERSION):
        try:
            if kind == "radio":
                return decode_radio(record.payload, version)
            if kind in ("balise", "loop"):
                return (decode_balise if kind == "balise" else decode_loop)(record.payload)
        except LanguageError:
            continue
    return None
