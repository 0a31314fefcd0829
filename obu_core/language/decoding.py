"""Telegrams and radio messages from their bits, or from a flat list of fields."""

from collections.abc import Sequence
from contextlib import suppress
from typing import TypeAlias

from obu_core.language.errors import LanguageError, UnknownMessageError
from obu_core.language.layout import BALISE, LOOP, Filled, Medium
from obu_core.language.messages import FIRST_TRAIN_MESSAGE, TELEGRAM_HEADERS
from obu_core.language.reading import Reading
from obu_core.language.record import Message, Packet, Record, Telegram
from obu_core.language.sources import BitSource, FieldSource, Source
from obu_core.language.track_packets import END_OF_INFORMATION
from obu_core.language.versions import CURRENT_VERSION, LATEST_VERSION, language

FieldList: TypeAlias = Sequence[Sequence[object]]
_MESSAGE_NUMBER, _PACKET_NUMBER = (Filled("NID_MESSAGE"),), (Filled("NID_PACKET"),)
_CALL_BY_RBC, _SESSION_ESTABLISHED, _SUPPORTED_VERSIONS = 38, 159, 2


def decode_balise(data: bytes, highest: int = LATEST_VERSION) -> Telegram:
    """Reads by the telegram's own M_VERSION, up to packet 255; what follows that is filling.

    `highest` is the last version that the reader knows.
    """
    return _telegram(BitSource(data), BALISE, highest)


def decode_loop(data: bytes, highest: int = LATEST_VERSION) -> Telegram:
    return _telegram(BitSource(data), LOOP, highest)


def decode_header(data: bytes, medium: Medium = BALISE) -> Record:
    """The header alone, whose version is checked before anything else (3.17.3.3)."""
    return Record(_header(BitSource(data), medium).values)


def decode_radio(data: bytes, version: int = CURRENT_VERSION, highest: int = LATEST_VERSION) -> Message:
    return _message(BitSource(data, language(min(version, highest)).variables), version, highest)


def evident_version(data: bytes, presumed: int) -> int:
    """The version to read a radio message in: the presumed one, unless the bits can only be of another."""
    if data[:1] == bytes([_CALL_BY_RBC]):
        return min(presumed, CURRENT_VERSION)
    if data[:1] == bytes([_SESSION_ESTABLISHED]):
        with suppress(LanguageError):
            if decode_radio(data, LATEST_VERSION).packet(_SUPPORTED_VERSIONS):
                return max(presumed, LATEST_VERSION)
    return presumed


def telegram_from_fields(fields: FieldList, medium: Medium = BALISE) -> Telegram:
    """The closing packet 255 may be left out."""
    source = FieldSource(fields)
    telegram = _telegram(source, medium)
    _expect_end(source, "packet 255")
    return telegram


def message_from_fields(fields: FieldList, version: int = CURRENT_VERSION) -> Message:
    return _message(FieldSource(fields, language(version).variables), version)


def track_packet_from_fields(fields: FieldList, version: int = CURRENT_VERSION) -> Packet:
    source = FieldSource(fields, language(version).variables)
    source.place = "packet"
    packet = _packet(source, _packet_number(source), version, from_train=False)
    _expect_end(source, f"the end of packet {packet.number}")
    return packet


def _expect_end(source: FieldSource, end: str) -> None:
    if source.has_more():
        raise LanguageError(f"{source.next_name:.40} at bit {source.offset} comes after {end}")


def _header(source: Source, medium: Medium) -> Reading:
    source.place = f"{medium} header"
    header = Reading(source)
    header.read(TELEGRAM_HEADERS[medium])
    return header


def _telegram(source: Source, medium: Medium, highest: int = LATEST_VERSION) -> Telegram:
    header = _header(source, medium)
    version = header.values["M_VERSION"]
    read_as = min(version, highest)
    source.variables = language(read_as).variables
    packets = []
    while source.has_more():
        start = _packet_number(source)
        if start.values["NID_PACKET"] == END_OF_INFORMATION:
            break
        packets.append(_packet(source, start, read_as, from_train=False))
    else:
        if isinstance(source, BitSource):
            source.place = f"after {source.place}"
            source.fail("NID_PACKET", source.offset, "the data ends without packet 255 (end of information)")
    fields, carried = tuple(header.fields), tuple(packets)
    return Telegram(
        header.values, version=version, header_fields=fields, packets=carried, highest=highest, medium=medium
    )


def _message(source: Source, version: int, highest: int = LATEST_VERSION) -> Message:
    source.place = "radio message"
    header = Reading(source)
    header.read(_MESSAGE_NUMBER)
    number = header.values["NID_MESSAGE"]
    read_as = min(version, highest)
    layout = language(read_as).messages.get(number)
    if layout is None:
        gone = " since system version 2.1" if number == _CALL_BY_RBC else ""
        raise UnknownMessageError(f"radio message, NID_MESSAGE at bit 0: there is no message {number}{gone}")
    place = source.place = f"message {number} ({layout.title})"
    header.read(layout.items[1:])
    if type(source) is BitSource:  # 8.4.4.2.1, early: stray bytes would be mistaken for a packet
        header.settle_length("L_MESSAGE", source.size // 8)
    packets, from_train = [], number >= FIRST_TRAIN_MESSAGE
    while source.has_more():
        packets.append(_packet(source, _packet_number(source), read_as, from_train=from_train))
    source.place = place
    header.settle_length("L_MESSAGE", (source.offset + 7) // 8)
    fields = tuple(header.fields)
    return Message(
        header.values,
        header.scale,
        version=version,
        header_fields=fields,
        packets=tuple(packets),
        highest=highest,
    )


def _packet_number(source: Source) -> Reading:
    if source.offset:
        source.place = f"after {source.place}"
    start = Reading(source)
    start.read(_PACKET_NUMBER)
    return start


def _packet(source: Source, reading: Reading, version: int, *, from_train: bool) -> Packet:
    number = reading.values["NID_PACKET"]
    layout = language(version).packet_layout(number, from_train)
    source.place = f"packet {number} ({layout.title})"
    reading.read(layout.items[1:])
    if "L_PACKET" in reading.values:
        reading.settle_length("L_PACKET", reading.bit_length)
    return Packet(
        reading.values, reading.scale, version=version, from_train=from_train, fields=tuple(reading.fields)
    )
