"""From pasted hex to a draft. Telegrams may be user bits, or as they cross the air gap."""

from collections.abc import Sequence
from contextlib import suppress

from dmi_app.errors import InputError
from dmi_app.world.injection.draft import BALISE_ITEMS, Draft, PacketDraft, Part
from dmi_app.world.injection.typed_values import sheet_of
from dmi_app.world.trace_text import decode_carrier
from dmi_app.world.trackside.balises import LARGEST_GROUP
from obu_core.language import (
    LanguageError,
    Medium,
    Message,
    Telegram,
    decode_balise,
    decode_loop,
    parse_hex,
    unshape,
)

_AIR_GAP_BYTES = (43, 128)  # 341 and 1023 bits
_LONGEST_PASTE = 20_000  # characters; eight air-gap telegrams with `0x` and commas need a third of it


def pasted_bits(text: str, medium: Medium) -> list[bytes]:
    """One item for each balise of a group, else a single one.

    Empty lines part the balises. So do line breaks, where each line is a whole telegram.
    """
    if len(text) > _LONGEST_PASTE:
        raise InputError(f"The hex is longer than {_LONGEST_PASTE} characters")
    try:
        if medium is not Medium.BALISE:
            return [_user_bits(parse_hex(text)) if medium is Medium.LOOP else parse_hex(text)]
        tidy = "\n".join(line.strip() for line in text.strip().splitlines())
        telegrams = [data for block in tidy.split("\n\n") if block for data in _telegrams(block.strip())]
    except LanguageError as error:
        raise InputError(f"Hex: {error}") from None
    if not 1 <= len(telegrams) <= LARGEST_GROUP:
        raise InputError(f"Hex: a group has 1 to {LARGEST_GROUP} balises, not {len(telegrams)}")
    return telegrams


def draft_of_bits(parts: Sequence[bytes], medium: Medium, radio_version: int) -> Draft:
    carriers = [_decoded(data, medium, radio_version, index) for index, data in enumerate(parts)]
    first = carriers[0]
    if isinstance(first, Message) and first.from_train:
        raise InputError(f"Message {first.number} ({first.title}) is sent by a train, not to it")
    draft = Draft(medium, {}, [], radio_version=radio_version)
    if isinstance(first, Message):
        draft.number, draft.radio_version = first.number, first.version
    draft.header = sheet_of(first, draft.header_items, first.variables)
    for index, carrier in enumerate(carriers):
        if sheet_of(carrier, draft.header_items, carrier.variables) != draft.header:
            raise InputError(f"Balise {index + 1} does not belong to the same group as balise 1")
        packets = [PacketDraft(p.number, sheet_of(p, p.layout.items, p.variables)) for p in carrier.packets]
        draft.parts.append(Part(packets, sheet_of(carrier, BALISE_ITEMS, carrier.variables)))
    return draft


def _telegrams(block: str) -> list[bytes]:
    whole, lines = parse_hex(block), [parse_hex(line) for line in block.splitlines()]
    are_telegrams = all(len(data) in _AIR_GAP_BYTES or _is_readable(data) for data in lines)
    return [_user_bits(data) for data in (lines if are_telegrams else [whole])]


def _user_bits(data: bytes) -> bytes:
    """User bits may happen to be as long as a short air-gap telegram."""
    if len(data) not in _AIR_GAP_BYTES:
        return data
    try:
        return unshape(data)[0]
    except LanguageError:
        if len(data) == min(_AIR_GAP_BYTES) and _is_readable(data):
            return data
        raise


def _is_readable(data: bytes) -> bool:
    for decode in (decode_balise, decode_loop):
        with suppress(LanguageError):
            decode(data)
            return True
    return False


def _decoded(data: bytes, medium: Medium, radio_version: int, index: int) -> Telegram | Message:
    try:
        return decode_carrier(medium, data, radio_version)
    except LanguageError as error:
        place = f"Balise {index + 1}" if medium is Medium.BALISE else "Hex"
        raise InputError(f"{place}: {error}") from None
