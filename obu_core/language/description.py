"""A telegram or message field by field, for people."""

from collections.abc import Mapping
from typing import NamedTuple

from obu_core.language.record import Fields, Message, Packet, Telegram
from obu_core.language.track_packets import END_OF_INFORMATION
from obu_core.language.variable import METRE_SCALE, Variables
from obu_core.language.version2_1 import NEW_MEANINGS
from obu_core.language.versions import language


class DescribedField(NamedTuple):
    offset: int  # in bits
    name: str
    raw: int
    meaning: str
    title: str


def describe(record: Telegram | Message | Packet, onboard_version: int | None = None) -> list[DescribedField]:
    """With an on-board's highest version, a value that 2.1 has redefined means what it does to that one.

    Chapter 6 translates none of those, whatever the version of the trackside.
    """
    variables = record.variables
    if onboard_version is not None:
        variables = {**variables, **{it: language(onboard_version).variables[it] for it in NEW_MEANINGS}}
    packets = (record,) if isinstance(record, Packet) else record.packets
    titles = {("NID_PACKET", packet.number): packet.title for packet in packets}
    titles["NID_PACKET", END_OF_INFORMATION] = "End of information"
    if isinstance(record, Message):
        titles["NID_MESSAGE", record.number] = record.title
    return describe_fields(record.fields, variables, titles)


def describe_fields(
    fields: Fields, variables: Variables, meanings: Mapping[tuple[str, int], str]
) -> list[DescribedField]:
    """`meanings` adds what the variables alone cannot tell, such as the title of a packet number."""
    described = []
    offset, scale = 0, METRE_SCALE
    for name, raw in fields:
        if name == "Q_SCALE":
            scale = raw
        variable = variables[name]
        meaning = meanings.get((name, raw)) or variable.meaning(raw, scale)
        described.append(DescribedField(offset, name, raw, meaning, variable.title))
        offset += variable.bits
    return described


def summary(record: Telegram | Message) -> str:
    """One line for a log."""
    if isinstance(record, Message):
        head = f"Message {record.number}: {record.title}"
    elif "NID_BG" in record:
        place = f"{record['N_PIG'] + 1} of {record['N_TOTAL'] + 1}"
        head = f"Balise {place} in group {record['NID_C']}/{record['NID_BG']}"
    else:
        head = f"Loop {record['NID_C']}/{record['NID_LOOP']}"
    packets = ", ".join(f"{packet.number} {packet.title}" for packet in record.packets)
    return f"{head} [{packets}]" if packets else head
