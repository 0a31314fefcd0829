"""Turns the bytes of a file into text, however an editor saved it."""

import codecs
import re

from dmi_app.errors import InputError

# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARATION = rb"(?im)^#.*?coding[:=][ \t]*((?:cp|windows|iso|latin|mac|koi)[-\w]+)"
# What words of other scripts, or damaged UTF-8, look like when read as Windows-1252.
_NOT_WESTERN = r"[^\0-\xa0]{4}|ƒ.ƒ|[A-Za-z][¹³¾¿£¥¯][a-z]|[ÂÃ][\xa0-¿]|â€|\ufffd"
_DOS_END_OF_FILE = "\x1a"


def decode_text(data: bytes, source: str) -> str:
    """The text with `\\n` line ends. `source` names the file in messages."""
    encoding = _marked_encoding(data) or _wide_encoding(data)
    text = _decode_as(encoding, data, source) if encoding else _decode_unmarked(data, source)
    if "\0" in text:
        raise InputError(f"{source}: this is not a text file")
    text = text.lstrip("\ufeff").removesuffix(_DOS_END_OF_FILE)
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _marked_encoding(data: bytes) -> str | None:
    return next((encoding for mark, encoding in _BYTE_ORDER_MARKS if data.startswith(mark)), None)


def _wide_encoding(data: bytes) -> str | None:
    """Without a mark, UTF-16 and UTF-32 show by where the zero bytes of ASCII characters fall."""
    head = data[:4096]
    if b"\0" not in head:
        return None
    zero = [head[place::4].count(0) * 2 > len(head[place::4]) for place in range(4)]
    match zero:
        case [False, _, True, True]:
            return "utf-32-le"
        case [True, True, _, False]:
            return "utf-32-be"
        case [False, True, False, _]:
            return "utf-16-le"
        case [True, False, _, False]:
            return "utf-16-be"
    return None


def _decode_as(encoding: str, data: bytes, source: str) -> str:
    try:
        return data.decode(encoding)
    except LookupError:
        raise InputError(f"{source}: the encoding '{encoding}' is not known; save it as UTF-8") from None
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(
            f"{source}, line {line}: the text is not valid {encoding.upper()}; "
            "the file is cut short, damaged or not a text file"
        ) from None


def _decode_unmarked(data: bytes, source: str) -> str:
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        if declared := re.search(_DECLARATION, data[:256]):
            return _decode_as(declared[1].decode("ascii"), data, source)
    text = data.decode("cp1252", errors="replace")
    if "\0" not in text and (doubt := re.search(_NOT_WESTERN, text)):
        line = text.count("\n", 0, doubt.start()) + 1
        raise InputError(
            f"{source}, line {line}: the encoding is neither UTF-8 nor the Western Windows code page; "
            "save the file as UTF-8, or name its code page on the first line, as in '# encoding: cp1250'"
        )
    return text
