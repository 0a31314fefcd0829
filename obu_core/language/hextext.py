"""Hex as people paste it."""

import re

from obu_core.language.errors import LanguageError

# Also the invisible characters that come along from web pages and files.
_WORD = r"[^\s,;:_\-\"'\[\]{}\ufeff\u200b]+"
_PREFIX = r"^0[xX]|\\x"


def _hex_digits(text: str) -> str:
    """The digits alone: spaces, line breaks, commas, colons, quotes and `0x` are dropped."""
    words = list(re.finditer(_WORD, text))
    parts = []
    for word in words:
        digits = re.sub(_PREFIX, "", word[0])
        if wrong := re.search("[^0-9a-fA-F]", re.sub(_PREFIX, "00", word[0])):
            position = word.start() + wrong.start() + 1
            raise LanguageError(f"{wrong[0]!r} (character {position}) is not a hex digit")
        is_short_byte = len(words) > 1 and len(digits) == 1 and digits != word[0]  # 0xA in a list of bytes
        parts.append("0" + digits if is_short_byte else digits)
    if not any(parts):
        raise LanguageError("there are no hex digits")
    return "".join(parts)


def parse_hex(text: str) -> bytes:
    """Telegrams are not whole bytes, so an odd number of digits is filled up with zero bits."""
    digits = _hex_digits(text)
    return bytes.fromhex(digits + "0" * (len(digits) % 2))
