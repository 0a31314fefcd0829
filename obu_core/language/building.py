"""Packets, messages and telegrams from plain values, and their bits."""

from collections.abc import Iterable

from obu_core.language.errors import LanguageError, UnknownMessageError
from obu_core.language.layout import BALISE, LOOP, Medium, PacketLayout
from obu_core.language.messages import FIRST_TRAIN_MESSAGE, Q_MEDIA, TELEGRAM_HEADERS
from obu_core.language.record import Carrier, Message, Packet, Telegram, Values
from obu_core.language.track_packets import END_OF_INFORMATION
from obu_core.language.versions import CURRENT_VERSION, language
from obu_core.language.writing import Writer, pack, padded_bytes


def track_packet(number: int, values: Values, version: int = CURRENT_VERSION) -> Packet:
    return _packet(number, values, version, from_train=False)


def train_packet(number: int, values: Values, version: int = CURRENT_VERSION) -> Packet:
    return _packet(number, values, version, from_train=True)


def message(
    number: int, values: Values, packets: Iterable[Packet] = (), version: int = CURRENT_VERSION
) -> Message:
    """Any packets of the right direction are taken: `consistency_error` says if they belong here."""
    tables = language(version)
    if number not in tables.messages:
        raise UnknownMessageError(f"there is no message {number} in {_version_name(version)}")
    layout = tables.messages[number]
    place = f"message {number} ({layout.title})"
    carried = _in_version(packets, version, place, number >= FIRST_TRAIN_MESSAGE)
    writer = Writer(place, tables.variables)
    written = writer.write(layout.items, values)
    bits = writer.bit_length + sum([packet.get("L_PACKET", _MARKER_BITS) for packet in carried])
    writer.fill("NID_MESSAGE", number, written)
    writer.fill("L_MESSAGE", (bits + 7) // 8, written)
    return Message(
        written, writer.scale, version=version, header_fields=tuple(writer.fields), packets=carried
    )


def balise_telegram(header: Values, packets: Iterable[Packet] = ()) -> Telegram:
    return _telegram(BALISE, header, packets)


def loop_telegram(header: Values, packets: Iterable[Packet] = ()) -> Telegram:
    return _telegram(LOOP, header, packets)


def encode(carrier: Carrier) -> bytes:
    """The bits of a telegram or radio message, filled up to a whole byte with zeros."""
    return padded_bytes(*pack(carrier.fields, carrier.variables))


_MARKER_BITS = 14  # packet 0 from the track has no L_PACKET


def _packet(number: int, values: Values, version: int, *, from_train: bool) -> Packet:
    tables = language(version)
    layout = tables.packet_layout(number, from_train)
    if not _can_be_built(number, layout, values):
        direction = "train to track" if from_train else "track to train"
        raise LanguageError(f"there is no packet {number} from {direction} in {_version_name(version)}")
    writer = Writer(f"packet {number} ({layout.title})", tables.variables)
    written = writer.write(layout.items, values)
    writer.fill("NID_PACKET", number, written)
    if "L_PACKET" in written:
        writer.fill("L_PACKET", writer.bit_length, written)
    return Packet(written, writer.scale, version=version, from_train=from_train, fields=tuple(writer.fields))


def _can_be_built(number: int, layout: PacketLayout, values: Values) -> bool:
    """An unknown packet can be made on purpose, by giving its content as OTHER_DATA."""
    return bool(layout.media) or (number in range(END_OF_INFORMATION) and "OTHER_DATA" in values)


def _telegram(medium: Medium, header: Values, packets: Iterable[Packet]) -> Telegram:
    place = f"{medium} header"
    writer = Writer(place, language().variables)
    written = writer.write(TELEGRAM_HEADERS[medium], {"Q_UPDOWN": 1, "Q_MEDIA": Q_MEDIA[medium], **header})
    version = written["M_VERSION"]
    carried = _in_version(packets, version, f"{medium} telegram", False)
    return Telegram(
        written, version=version, header_fields=tuple(writer.fields), packets=carried, medium=medium
    )


def _in_version(packets: Iterable[Packet], version: int, place: str, from_train: bool) -> tuple[Packet, ...]:
    """A packet made for another version is taken if its values also fit this version's layout."""
    carried = []
    for packet in packets:
        if packet.from_train != from_train:
            raise LanguageError(f"{place}: packet {packet.number} ({packet.title}) goes the other way")
        if packet.version != version and language(packet.version) is not language(version):
            packet = _packet(packet.number, packet.to_dict(), version, from_train=from_train)
        carried.append(packet)
    return tuple(carried)


def _version_name(version: int) -> str:
    return f"system version {version >> 4}.{version & 15}"
