"""Numbers and units as people write them. What is wrong raises ValueError with the cause."""

import re
import unicodedata
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from dmi_app.storage.spelling import quoted


class Dimension(NamedTuple):
    name: str
    example: str
    # To SI: multiply by the first, divide by the second. So 80 km/h is the very float that 80 / 3.6 is.
    units: Mapping[str, tuple[float, float]]


def _spellings(*rows: tuple[str, float, float]) -> dict[str, tuple[float, float]]:
    return {unit: (factor, divisor) for units, factor, divisor in rows for unit in units.split()}


DISTANCE = Dimension(
    "distance",
    "1.5 km",
    _spellings(
        ("m metre metres meter meters", 1, 1),
        ("km kilometre kilometres kilometer kilometers", 1000, 1),
        ("cm", 1, 100),
        ("mm", 1, 1000),
    ),
)
SPEED = Dimension(
    "speed",
    "80 km/h",
    _spellings(("km/h kmh kph km/u km/hr", 1, 3.6), ("m/s mps", 1, 1), ("mph", 0.44704, 1)),
)
DURATION = Dimension(
    "time",
    "30 s",
    _spellings(
        ("s sec secs second seconds", 1, 1),
        ("ms", 1, 1000),
        ("min mins minute minutes", 60, 1),
        ("h hour hours", 3600, 1),
    ),
)
ACCELERATION = Dimension("acceleration", "0.7 m/s2", _spellings(("m/s2 m/s^2 m/s/s", 1, 1)))
# Not SI: in per cent and in per mille.
PERCENTAGE = Dimension("percentage", "90 %", _spellings(("% percent pct", 1, 1)))
GRADIENT = Dimension(
    "gradient",
    "5 ‰",
    _spellings(("‰ permille permil promille per_mille mm/m m/km o/oo %o", 1, 1), ("% percent", 10, 1)),
)

LARGEST_NUMBER = 1e15

_NUMBER_AND_UNIT = re.compile(r"([+-]?) ?([.,]?\d(?:[\d.,'_]| (?=\d))*)(e[+-]?\d{1,3})? ?(\D.*)?", re.ASCII)
_DECIMAL = re.compile(r"\d*[.,]?\d*")
_GROUPED = re.compile(r"([1-9]\d{0,2}([ '_.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?")
_COMMA_OR_THOUSANDS = re.compile(r"[1-9]\d{0,2},\d{3}")
# Nobody gives metres to the millimetre and ends on a zero, but many write thousands so.
_POINT_OR_THOUSANDS = re.compile(r"[1-9]\d{0,2}\.\d\d0")
# Programs write 123.456 for a place to the millimetre, but drop the zeros of 123.400.
_LIKE_THOUSANDS = re.compile(r"[+-]?(?:[1-9]\d?\.\d{3}|[1-9]\d\d\.\d\d0)", re.ASCII)
_WHOLE = re.compile(r"[+-]?\d{1,40}|0x[\da-f]{1,40}|0b[01]{1,128}", re.ASCII | re.IGNORECASE)
_TYPOGRAPHY = str.maketrans("−–’", "--'")
_MAX_LENGTH = 100


@lru_cache(maxsize=1024)
def split_quantity(text: str) -> tuple[float, str]:
    """The number, and its unit in lower case without spaces (empty if there is none)."""
    plain = text if text.isascii() else unicodedata.normalize("NFKC", text).translate(_TYPOGRAPHY)
    tidy = " ".join(plain.lower().split())
    parts = _NUMBER_AND_UNIT.fullmatch(tidy) if len(tidy) <= _MAX_LENGTH else None
    if parts is None:
        raise ValueError(f"{quoted(text)} is not a number")
    sign, digits, exponent, unit = parts.groups("")
    if _COMMA_OR_THOUSANDS.fullmatch(digits) or (unit == "m" and _POINT_OR_THOUSANDS.fullmatch(digits)):
        whole, rest = digits[:-4], digits[-3:]
        raise ValueError(
            f"{quoted(text)} is ambiguous: the {'comma' if ',' in digits else 'point'} may mark thousands "
            f"or decimals; write {whole}{rest} or {float(f'{whole}.{rest}'):g}"
        )
    number = float(sign + _without_separators(digits, text) + exponent)
    if abs(number) > LARGEST_NUMBER:
        raise ValueError(f"{quoted(text)} is too large")
    return number, unit.replace(" ", "")


def parse_number(text: str) -> float:
    number, unit = split_quantity(text)
    if unit:
        raise ValueError(f"{quoted(text)} is not a plain number; no unit is expected here")
    return number


@lru_cache(maxsize=1024)
def parse_integer(text: str) -> int:
    """A whole number: decimal (also with leading zeros), `0x` hexadecimal or `0b` binary."""
    if _WHOLE.fullmatch(text):
        return int(text, 0 if text[:2].lower() in ("0x", "0b") else 10)
    number = parse_number(text)
    if not number.is_integer():
        raise ValueError(f"{quoted(text)} is not a whole number")
    return int(number)


def parse_quantity(text: str, dimension: Dimension, bare_unit: str) -> float:
    """The value in the SI unit. A number without a unit is in `bare_unit`."""
    if not any(map(str.isdigit, text[:_MAX_LENGTH])):
        raise ValueError(f"{quoted(text)} is no {dimension.name}; write it as in {dimension.example}")
    number, unit = split_quantity(text)
    size = dimension.units.get(unit or bare_unit)
    if size is None:
        raise ValueError(
            f"{quoted(text)} has no unit of {dimension.name}; write it as in {dimension.example}"
        )
    factor, divisor = size
    return number * factor / divisor


def as_thousands(text: str) -> int | None:
    """7000 for `7.000`: the other reading of a bare number whose point may mark thousands."""
    tidy = (text if text.isascii() else text.translate(_TYPOGRAPHY)).strip()
    return int(tidy.replace(".", "")) if _LIKE_THOUSANDS.fullmatch(tidy) else None


def _without_separators(digits: str, text: str) -> str:
    if _DECIMAL.fullmatch(digits):
        return digits.replace(",", ".")
    if grouped := _GROUPED.fullmatch(digits):
        return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"
    raise ValueError(f"{quoted(text)} is not a number")
