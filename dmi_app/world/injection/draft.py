"""A balise group, loop message or radio message while it is being composed."""

from dataclasses import field
from typing import NamedTuple

from dmi_app.errors import InputError
from dmi_app.world.injection.typed_values import Reader, Sheet
from dmi_app.world.injection.value_text import raw_of, text_of
from dmi_app.world.trackside.balises import LARGEST_GROUP
from obu_core.data_classes import mutable
from obu_core.language import (
    BALISE_USER_BITS,
    CURRENT_VERSION,
    TELEGRAM_HEADERS,
    Field,
    Items,
    Language,
    LanguageError,
    Medium,
    Message,
    Packet,
    Telegram,
    balise_telegram,
    language,
    loop_telegram,
    message,
    track_packet,
)

GENERAL_MESSAGE = 24
_OWN_TO_A_BALISE = ("N_PIG", "N_TOTAL", "M_DUP", "M_MCOUNT")
_OF_UNKNOWN_PACKET = {"Q_DIR", "OTHER_DATA"}  # as pasted, and sent on purpose
_BALISE_FIELDS = [item for item in TELEGRAM_HEADERS[Medium.BALISE] if isinstance(item, Field)]
BALISE_ITEMS: Items = tuple(item for item in _BALISE_FIELDS if item.name in _OWN_TO_A_BALISE)
GROUP_ITEMS: Items = tuple(item for item in _BALISE_FIELDS if item.name not in _OWN_TO_A_BALISE)


class PacketDraft(NamedTuple):
    number: int
    sheet: Sheet


@mutable
class Part:
    """One balise of a group, or the whole of a loop or radio message."""

    packets: list[PacketDraft] = field(default_factory=list)
    sheet: Sheet = field(default_factory=dict)  # of BALISE_ITEMS


@mutable
class Draft:
    medium: Medium
    header: Sheet
    parts: list[Part]
    number: int = GENERAL_MESSAGE  # of a radio message
    radio_version: int = CURRENT_VERSION  # a telegram states its own

    @property
    def is_radio(self) -> bool:
        return self.medium in (Medium.RBC, Medium.RIU)

    @property
    def version(self) -> int:
        if self.is_radio:
            return self.radio_version
        try:
            return raw_of(language().variables["M_VERSION"], self.header.get("M_VERSION", ""))
        except ValueError:
            return CURRENT_VERSION

    @property
    def tables(self) -> Language:
        return language(self.version)

    @property
    def header_items(self) -> Items:
        if self.is_radio:
            return self.tables.messages[self.number].items
        return GROUP_ITEMS if self.medium is Medium.BALISE else TELEGRAM_HEADERS[self.medium]

    def packet_items(self, number: int) -> Items:
        return self.tables.packet_layout(number, from_train=False).items

    def offered_packets(self) -> list[int]:
        """Those that the SRS allows here."""
        if not self.is_radio:
            packets = self.tables.track_packets
            return sorted(number for number in packets if self.medium in packets[number].media)
        layout = self.tables.messages[self.number]
        optional = (self.medium is Medium.RIU and layout.optional_from_riu) or layout.optional
        return sorted({*optional, *(choice[0] for choice in layout.required)})

    def change_message(self, number: int) -> None:
        """Keeps the packets that the new message may carry, and adds those that it must."""
        self.number = number
        packets, offered = self.parts[0].packets, self.offered_packets()
        required = [choice[0] for choice in self.tables.messages[number].required]
        sheets = dict(packets)
        packets[:] = [
            *(PacketDraft(each, sheets.get(each, {})) for each in required),
            *(packet for packet in packets if packet.number in offered and packet.number not in required),
        ]

    def set_balises(self, parts: list[Part]) -> None:
        """Numbers them in their order."""
        if not 1 <= len(parts) <= LARGEST_GROUP:
            raise InputError(f"A group has 1 to {LARGEST_GROUP} balises")
        self.parts = parts
        for index, part in enumerate(parts):
            for name, raw in (("N_PIG", index), ("N_TOTAL", len(parts) - 1)):
                part.sheet[name] = text_of(self.tables.variables[name], raw)

    def build(self) -> list[Telegram | Message]:
        """One for each part. Raises InputError: a FieldError if one value is at fault."""
        header = Reader(self.tables.variables, "Header").raw_values(self.header_items, self.header)
        try:
            if self.medium is Medium.BALISE:
                return [self._balise(index, header) for index in range(len(self.parts))]
            packets = self._packets(self.parts[0])
            if self.is_radio:
                return [message(self.number, header, packets, self.version)]
            return [loop_telegram(header, packets)]
        except LanguageError as error:
            raise InputError(str(error)) from None

    def _balise(self, index: int, header: dict[str, int]) -> Telegram:
        part, place = self.parts[index], f"Balise {index + 1}"
        own = Reader(self.tables.variables, place).raw_values(BALISE_ITEMS, part.sheet)
        telegram = balise_telegram(header | own, self._packets(part))
        if telegram.bit_length > BALISE_USER_BITS:
            raise InputError(
                f"{place} has {telegram.bit_length} bits, and a balise holds {BALISE_USER_BITS}: "
                "shorten it, or put a packet into another balise"
            )
        return telegram

    def _packets(self, part: Part) -> list[Packet]:
        packets = []
        for number, sheet in part.packets:
            reader = Reader(self.tables.variables, f"Packet {number}")
            if number not in self.tables.track_packets and sheet.keys() != _OF_UNKNOWN_PACKET:
                version = text_of(self.tables.variables["M_VERSION"], self.version)
                raise InputError(f"This trackside speaks system {version}, which has no packet {number}")
            values = reader.raw_values(self.packet_items(number), sheet)
            packets.append(track_packet(number, values, self.version))
        return packets
