"""Numbers sent digit by digit: NID_RADIO, NID_OPERATIONAL and NID_MN (7.5.1.91.1, .92, .95)."""

from obu_core.language.errors import LanguageError

_WIDTH = {"NID_RADIO": 16, "NID_OPERATIONAL": 8, "NID_MN": 6}


def digits_to_raw(name: str, digits: str) -> int:
    """Left-adjusts the digits and fills up with F. No digits at all give the all-F special value."""
    width = _WIDTH[name]
    if len(digits) > width or digits.strip("0123456789"):
        raise LanguageError(f"{name} takes up to {width} decimal digits, not {digits!r}", (name,))
    return int(digits.ljust(width, "F"), 16)


def raw_to_digits(name: str, raw: int) -> str:
    return f"{raw:0{_WIDTH[name]}X}".replace("F", "")
