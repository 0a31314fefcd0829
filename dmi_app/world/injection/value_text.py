"""The value of a variable as a person writes it: by name, with a unit, or as "raw 121"."""

import re

from dmi_app.storage import quantities
from dmi_app.storage.quantities import parse_integer, parse_quantity, split_quantity
from dmi_app.storage.spelling import quoted, suggestion
from dmi_app.world.trackside.rbc import PHONE
from obu_core.language import CURRENT_VERSION, UNKNOWN_LRBG, Kind, Variable, digits_to_raw, language
from obu_core.national_values import NationalValues
from obu_core.terms import KMH

NO_FLAGS = "none"
VERSIONS = ("version 1.0", "version 1.1", "version 2.0", "version 2.1")
_RAW = "raw "
_CONVERTIBLE = {"m": quantities.DISTANCE, "s": quantities.DURATION, "‰": quantities.GRADIENT}

# Where raw 0 would be a poor start, such as a trip order or a time-out at once.
_PROPOSED = {
    "D_TEXTDISPLAY": "anywhere",
    "D_TSR": "500 m",
    "L_ENDSECTION": "2000 m",
    "L_TEXTDISPLAY": "no limit",
    "L_TSR": "500 m",
    "M_LEVELTEXTDISPLAY": "any level",
    "M_LINEGAUGE": "G1",
    "M_MCOUNT": "fits every message",
    "M_MODETEXTDISPLAY": "any mode",
    "M_VERSION": "version 2.0",
    "NID_LRBG": "unknown",
    "NID_MN": "26210",
    "NID_OPERATIONAL": "4711",
    "NID_RADIO": PHONE,
    "Q_DIR": "both",
    "Q_GDIR": "uphill",
    "Q_SCALE": "1 m",
    "Q_UPDOWN": "track to train",
    "T_EMA": "infinite",
    "T_ENDTIMER": "infinite",
    "T_LOA": "infinite",
    "T_OL": "infinite",
    "T_SECTIONTIMER": "infinite",
    "T_TEXTDISPLAY": "no limit",
    "V_MAIN": "600 km/h",
    "V_MAMODE": "national value",
    "V_RELEASEDP": "calculated on board",
    "V_RELEASEOL": "calculated on board",
    "V_STATIC": "100 km/h",
    "V_TSR": "60 km/h",
}


def text_of(variable: Variable, raw: int, scale: int = 1) -> str:
    """Words that `raw_of` reads back to the same value."""
    words = variable.meaning(raw, scale) or str(raw)
    try:
        return words if raw_of(variable, words, scale) == raw else f"{_RAW}{raw}"
    except ValueError:
        return f"{_RAW}{raw}"


def raw_of(variable: Variable, text: str, scale: int = 1) -> int:
    """A bare number is in the variable's unit. Raises ValueError with the cause."""
    text = " ".join(text.split())
    named = {name.casefold(): raw for raw, name in variable.names.items()}
    if text.casefold() in named:
        return named[text.casefold()]
    if text.lower().startswith(_RAW):
        return _within_bits(variable, parse_integer(text[len(_RAW) :]))
    match variable.kind:
        case Kind.CHOICE:
            raise ValueError(f"{quoted(text)} is not on offer; {suggestion(text, variable.names.values())}")
        case Kind.FLAGS:
            return 0 if text == NO_FLAGS else sum({_flag(named, name) for name in text.split(",")})
        case Kind.DIGITS:
            return digits_to_raw(variable.name, text.replace(" ", ""))
        case Kind.GROUP:
            return _pair(text, (10, 14), "country 1, group 25")
        case Kind.VERSION:
            return _pair(text, (3, 4), _PROPOSED["M_VERSION"])
        case Kind.QUANTITY | Kind.DISTANCE:
            return variable.raw_for(_quantity(variable, text), scale)
    return _within_bits(variable, parse_integer(text))


def proposed_text(variable: Variable) -> str:
    national = national_texts(NationalValues()) if "_NV" in variable.name else {}
    return national.get(variable.name) or _PROPOSED.get(variable.name) or text_of(variable, 0)


def group_text(identity: tuple[int, int] | None) -> str:
    raw = UNKNOWN_LRBG if identity is None else identity[0] << 14 | identity[1]
    return text_of(language().variables["NID_LRBG"], raw)


def national_texts(values: NationalValues, version: int = CURRENT_VERSION) -> dict[str, str]:
    """The National Values that are single numbers, by their SRS names."""
    texts, variables = {}, language(max(version, CURRENT_VERSION)).variables
    for name, value in vars(values).items():
        variable = variables.get(name.upper())
        if variable is None or not isinstance(value, int | float):
            continue
        if variable.kind is Kind.CHOICE:
            texts[variable.name] = variable.names[int(value)]
        elif value == float("inf"):
            texts[variable.name] = "infinite"
        elif variable.unit == "m/s²" and (raw := round(value / variable.step)) in variable.names:
            texts[variable.name] = variable.names[raw]
        else:
            amount = value / KMH if variable.unit == "km/h" else value
            texts[variable.name] = f"{amount:g} {variable.unit}".strip()
    texts["Q_NVSRBKTRG"] = texts["Q_NVSBTSMPERM"]  # its name in system version 1
    return texts


def _quantity(variable: Variable, text: str) -> float:
    if variable.unit in _CONVERTIBLE:
        return parse_quantity(text, _CONVERTIBLE[variable.unit], variable.unit)
    number, unit = split_quantity(text)
    if unit not in ("", split_quantity(f"0 {variable.unit}")[1], variable.unit.replace("/", "")):
        raise ValueError(f"{quoted(text)} must be in {variable.unit or 'no unit'}")
    return number


def _within_bits(variable: Variable, raw: int) -> int:
    if not 0 <= raw < 1 << variable.bits:
        raise ValueError(f"it goes from 0 to {(1 << variable.bits) - 1}")
    return raw


def _flag(named: dict[str, int], name: str) -> int:
    if name.strip().casefold() not in named:
        raise ValueError(f"{quoted(name.strip())} is not on offer; {suggestion(name.strip(), named)}")
    return named[name.strip().casefold()]


def _pair(text: str, bits: tuple[int, int], example: str) -> int:
    numbers = [int(digits) for digits in re.findall(r"[0-9]{1,9}", text)]
    if len(numbers) != 2 or any(number >> width for number, width in zip(numbers, bits, strict=True)):
        first, second = ((1 << width) - 1 for width in bits)
        raise ValueError(f"it takes two numbers, up to {first} and {second}, as in '{example}'")
    return numbers[0] << bits[1] | numbers[1]
