"""The rows of a CSV file, however a spreadsheet saved it. A damaged row costs no other."""

import codecs
import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from dmi_app.errors import InputError
from dmi_app.storage.decoding import decode_text
from dmi_app.storage.safe_text import as_it_was

DELIMITERS = ";,\t|"
_WORKBOOK_MARKS = (b"PK\3\4", b"\xd0\xcf\x11\xe0")
# Excel's plain "CSV" is in the code page of the country, and does not say which.
_CODE_PAGES = {
    "cp1250": "bs cs hr hu pl ro sk sl sq",
    "cp1251": "be bg mk ru uk",
    "cp1253": "el",
    "cp1254": "tr",
    "cp1255": "he",
    "cp1256": "ar fa",
    "cp1257": "et lt lv",
}


class Cells(NamedTuple):
    line: int  # where the row begins
    cells: list[str]
    fault: str = ""


def text_of(data: bytes, source: str, language: str) -> str:
    """A byte that cannot be read becomes U+FFFD."""
    if data.startswith(_WORKBOOK_MARKS):
        raise InputError(f"{source}: this is a workbook; save it as CSV UTF-8")
    is_utf_16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    if is_utf_16 or data.count(b"\0") > len(data) // 20:  # a few zeros are only damage
        with suppress(InputError):
            return decode_text(data, source)
        if not is_utf_16:
            raise InputError(f"{source}: this is not a text file")
        text = data.decode("utf-16", "replace")
    else:
        text = data.decode("utf-8", "replace")
        damaged = text.count("\ufffd")
        if 2 * damaged > len(re.findall(r"[^\0-\x7f]", text)) and not data.startswith(codecs.BOM_UTF8):
            pages = (page for page, codes in _CODE_PAGES.items() if language[:2] in codes.split())
            text = data.decode(next(pages, "cp1252"), "replace")
    return decode_text(text.replace("\0", "\ufffd").encode(), source)


def rows_of(text: str, delimiter: str) -> Iterator[Cells]:
    """Without the empty ones."""
    # Spaces after a closing quotation mark would count as damage.
    lines = [re.sub(r'" +$', '"', line) + "\n" for line in text.split("\n")]
    start = 0
    while start < len(lines):
        rest = (lines[at] for at in range(start, len(lines)))
        reader = csv.reader(rest, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            cells = [as_it_was(cell).strip() for cell in next(reader)]
        except csv.Error:
            fault = 'a quotation mark is not closed; put the cell in "…", and double each " inside it'
            yield Cells(start + 1, [], fault)
            start += 1
            continue
        if any(cells):
            yield Cells(start + 1, cells)
        start += reader.line_num
