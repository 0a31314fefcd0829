"""The ETCS language of SRS chapters 6 to 8: layouts as tables, and one codec that reads and writes them."""

from obu_core.language.building import (
    balise_telegram,
    encode,
    loop_telegram,
    message,
    track_packet,
    train_packet,
)
from obu_core.language.consistency import consistency_error
from obu_core.language.decoding import (
    decode_balise,
    decode_header,
    decode_loop,
    decode_radio,
    evident_version,
    message_from_fields,
    telegram_from_fields,
    track_packet_from_fields,
)
from obu_core.language.description import DescribedField, describe, summary
from obu_core.language.digits import digits_to_raw, raw_to_digits
from obu_core.language.errors import LanguageError, UnknownMessageError
from obu_core.language.hextext import parse_hex
from obu_core.language.layout import (
    Field,
    Filled,
    Item,
    Items,
    Medium,
    MessageLayout,
    PacketLayout,
    Repeat,
    Rest,
    Text,
    When,
    flattened,
    keys_of,
)
from obu_core.language.messages import BALISE_USER_BITS, TELEGRAM_HEADERS
from obu_core.language.outgoing import for_version
from obu_core.language.record import IgnoredPacket, Message, Packet, Record, Telegram
from obu_core.language.shaping import unshape, user_bits_of
from obu_core.language.translation import to_current
from obu_core.language.variable import SCALE_M, Kind, Variable
from obu_core.language.variables import UNKNOWN_LRBG, UNKNOWN_TIME
from obu_core.language.version2_1 import FORMER_NAMES, NEW_MEANINGS, NEW_NAMES
from obu_core.language.versions import (
    CURRENT_VERSION,
    LATEST_VERSION,
    Language,
    is_newer_compatible,
    is_supported,
    language,
    meaning,
)

encode_balise = encode_loop = encode_radio = encode

__all__ = [
    "BALISE_USER_BITS",
    "CURRENT_VERSION",
    "FORMER_NAMES",
    "LATEST_VERSION",
    "NEW_MEANINGS",
    "NEW_NAMES",
    "SCALE_M",
    "TELEGRAM_HEADERS",
    "UNKNOWN_LRBG",
    "UNKNOWN_TIME",
    "DescribedField",
    "Field",
    "Filled",
    "IgnoredPacket",
    "Item",
    "Items",
    "Kind",
    "Language",
    "LanguageError",
    "Medium",
    "Message",
    "MessageLayout",
    "Packet",
    "PacketLayout",
    "Record",
    "Repeat",
    "Rest",
    "Telegram",
    "Text",
    "UnknownMessageError",
    "Variable",
    "When",
    "balise_telegram",
    "consistency_error",
    "decode_balise",
    "decode_header",
    "decode_loop",
    "decode_radio",
    "describe",
    "digits_to_raw",
    "encode",
    "encode_balise",
    "encode_loop",
    "encode_radio",
    "evident_version",
    "flattened",
    "for_version",
    "is_newer_compatible",
    "is_supported",
    "keys_of",
    "language",
    "loop_telegram",
    "meaning",
    "message",
    "message_from_fields",
    "parse_hex",
    "raw_to_digits",
    "summary",
    "telegram_from_fields",
    "to_current",
    "track_packet",
    "track_packet_from_fields",
    "train_packet",
    "unshape",
    "user_bits_of",
]
