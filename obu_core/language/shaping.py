"""The user bits inside a Eurobalise air-gap telegram (Subset-036 4.3).

Bit strings and polynomials over GF(2) are both plain numbers here, the first bit sent on top.
"""

from typing import NamedTuple

from obu_core.language.errors import LanguageError
from obu_core.language.writing import padded_bytes

# Annex B2 as a bit map: bit w is set if w is a valid 11-bit word. The upper 512 are their complements.
_LOWER_WORDS = int(
    "3FFFFFF0000100027403FF382F7FFFFA40CF9F500C11C03E7005C0283A31F0CA"
    "5F33EF3C340380EE7C03F8380FFF900240D1FEFC0FFFF10E600790F83F3FC032"
    "4CF3FFFC3F0FCC0274CFFFF031FFFF364A0FFFF03F3FC0FE7733C02C0CF1CFFA"
    "50018C5E1403A00A7C0388700A7DD2427FFFFFFE3FFFFFFE0000000000000000",
    16,
)
_WORD_BITS, _BLOCK_BITS = 11, 10
_TAIL_BITS = 110  # control, scrambling, extra shaping and check bits
_INVERSION_BIT, _FORMAT_BITS, _SCRAMBLING_BITS = 109, 107, 95  # where each ends
_SCRAMBLER_SEED = 2801775573
_SCRAMBLER_TAPS = 0xEA000001


def _polynomial(*exponents: int) -> int:
    return sum(1 << exponent for exponent in exponents)


class _Format(NamedTuple):
    bits: int
    f: int  # tells the rotation
    g: int  # detects errors


# fmt: off
_LONG = _Format(
    1023,
    _polynomial(10, 9, 7, 6, 4, 3, 2, 1, 0),
    _polynomial(75, 73, 72, 71, 67, 62, 61, 60, 57, 56, 55, 52, 51, 49, 46, 45, 44, 43, 41, 37, 35, 34, 33,
                31, 30, 28, 26, 24, 21, 17, 16, 15, 13, 12, 11, 9, 4, 1, 0),
)
_SHORT = _Format(
    341,
    _polynomial(10, 8, 7, 5, 3, 1, 0),
    _polynomial(75, 72, 71, 70, 69, 68, 66, 65, 64, 63, 60, 55, 54, 49, 47, 46, 45, 44, 43, 42, 41, 39, 38,
                37, 36, 34, 33, 32, 31, 30, 27, 25, 22, 19, 17, 13, 12, 11, 10, 6, 3, 1, 0),
)
# fmt: on
_FORMAT_BY_BYTES = {128: _LONG, 43: _SHORT}


class Unshaped(NamedTuple):
    user_bits: bytes  # 830 or 210 bits, filled up with zeros
    inverted: bool  # a receiver has to report this


def unshape(data: bytes) -> Unshaped:
    """Checks a telegram of 1023 or 341 bits. A balise repeats it, so it may start at any of its bits."""
    form = _FORMAT_BY_BYTES.get(len(data))
    if form is None:
        raise LanguageError(
            f"an air-gap telegram has 1023 or 341 bits (256 or 86 hex digits), not {len(data) * 2} digits"
        )
    telegram = int.from_bytes(data) >> (-form.bits % 8)
    if form is _LONG and telegram >> _SHORT.bits == telegram % (1 << 2 * _SHORT.bits):
        form, telegram = _SHORT, telegram % (1 << _SHORT.bits)  # a short one, three times
    telegram = _aligned(telegram, form)
    inverted = bool(telegram >> _INVERSION_BIT & 1)
    if inverted:
        telegram ^= (1 << form.bits) - 1
    scrambled = _blocks(telegram, form)[: (form.bits - _TAIL_BITS) // _WORD_BITS]
    if telegram >> _FORMAT_BITS & 0b11 != 0b01:
        raise LanguageError("unknown telegram format: the control bits b108 and b107 are not 0 and 1")
    blocks = _descrambled(scrambled, telegram >> _SCRAMBLING_BITS & 0xFFF)
    blocks[0] = (blocks[0] - sum(blocks[1:])) % (1 << _BLOCK_BITS)
    user_bits = sum(block << _BLOCK_BITS * place for place, block in enumerate(reversed(blocks)))
    return Unshaped(padded_bytes(user_bits, _BLOCK_BITS * len(blocks)), inverted)


def user_bits_of(data: bytes) -> bytes:
    """Unshapes data as long as an air-gap telegram if its check bits hold; other data is left as it is."""
    try:
        return unshape(data).user_bits
    except LanguageError:
        return data


def _remainder(dividend: int, divisor: int) -> int:
    while (shift := dividend.bit_length() - divisor.bit_length()) >= 0:
        dividend ^= divisor << shift
    return dividend


def _aligned(telegram: int, form: _Format) -> int:
    if _remainder(telegram, form.g) == 0:
        found, expected = _remainder(telegram, form.f), _remainder(form.g, form.f)
        for rotation in range(form.bits):
            if found == expected:
                return telegram >> rotation | telegram % (1 << rotation) << form.bits - rotation
            expected = _remainder(expected << 1, form.f)
    raise LanguageError("the check bits do not match: the telegram is damaged, or not an air-gap telegram")


def _blocks(telegram: int, form: _Format) -> list[int]:
    lower = [word for word in range(1024) if _LOWER_WORDS >> word & 1]
    block_of = {word: block for block, word in enumerate(lower + [2047 - word for word in reversed(lower)])}
    blocks = []
    for offset in range(0, form.bits, _WORD_BITS):
        word = telegram >> form.bits - _WORD_BITS - offset & 2047
        if word not in block_of:
            raise LanguageError(f"the word at bit {offset} (octal {word:04o}) is not in the alphabet")
        blocks.append(block_of[word])
    return blocks


def _descrambled(blocks: list[int], scrambling_bits: int) -> list[int]:
    register = _SCRAMBLER_SEED * scrambling_bits & 0xFFFFFFFF
    plain = []
    for block in blocks:
        value = 0
        for place in reversed(range(_BLOCK_BITS)):
            bit = block >> place & 1
            value = value << 1 | bit ^ register >> 31
            register = (register << 1 & 0xFFFFFFFF) ^ (_SCRAMBLER_TAPS if bit else 0)
        plain.append(value)
    return plain
