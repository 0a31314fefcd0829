"""Keeps users' text as text in spreadsheets and XML."""

import csv
import io
import re
from collections.abc import Iterable
from datetime import datetime
from pathlib import Path

from dmi_app.storage.files import write_atomically

Cell = str | int | float | datetime | None

# Where the list separator is a semicolon, a spreadsheet starts a new cell after one in our text.
_FORMULA_START = re.compile(r"(^|[;\t\r\n])(?=[\s\"]*[=+\-@＝＋－＠])|^(?=[\t\r])")
_PLAIN_NUMBER = re.compile(r"[+-]?\d+(\.\d+)?")
_FORMULA_AFTER_COMMA = re.compile(r",(?=[\s\"]*[=+\-@＝＋－＠])")
_GUARD = re.compile(r"(^|[;,\t\r\n])'(?=[\s\"]*[=+\-@＝＋－＠])")
# What an English, German or French spreadsheet turns into a number, a date, a time or a truth value.
_MONTHS = (
    "jan(?:uary?|vier|v)?|jän(?:ner)?|feb(?:ruary?)?|févr(?:ier)?|mar(?:ch|s)?|märz?|mrz|apr(?:il)?|avr(?:il)?|"
    "ma[iy]|jun[ei]?|juin|jul[iy]?|juil(?:let)?|aug(?:ust)?|août|sep(?:t|tember|tembre)?|"
    "o[ck]t(?:ober|obre)?|nov(?:ember|embre)?|d[eé][cz](?:ember|embre)?"
)
_VALUE = rf"(?i)(?=.*\d)(?:[\W\d]|(?<=\d)e|[ap]m|{_MONTHS})+|true|false|wahr|falsch|vrai|faux"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def csv_text(rows: Iterable[Iterable[Cell]]) -> str:
    """CSV in which no cell can be taken for a formula."""
    text = io.StringIO()
    csv.writer(text).writerows([_without_formula(cell) for cell in row] for row in rows)
    return text.getvalue()


def write_csv(path: str | Path, rows: Iterable[Iterable[Cell]]) -> None:
    """Saves `csv_text` with the byte-order mark by which Excel knows UTF-8."""
    write_atomically(path, "\ufeff" + csv_text(rows))


def write_semicolon_csv(path: str | Path, rows: Iterable[Iterable[Cell]]) -> None:
    """For German and French Excel, with decimal commas. A line `sep=;` would make it overlook the mark."""
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows(map(_continental, row) for row in rows)
    write_atomically(path, "\ufeff" + text.getvalue())


def as_it_was(cell: str) -> str:
    """A cell that was read from CSV, without the apostrophes that the writers above put in."""
    if cell.startswith("'") and re.fullmatch(_VALUE, cell[1:]):
        cell = cell[1:]
    return _GUARD.sub(r"\1", cell)


def xml_safe(text: str) -> str:
    """Spells out the characters that XML cannot hold. Escaping `<` and `&` is left to the XML writer."""
    return _NOT_XML.sub(lambda found: ascii(found[0])[1:-1], text)


def _continental(cell: Cell) -> Cell:
    if isinstance(cell, float):
        return str(cell).replace(".", ",")
    if isinstance(cell, str):
        text = _FORMULA_AFTER_COMMA.sub(",'", str(_without_formula(cell)))
        return f"'{text}" if re.fullmatch(_VALUE, text) and not text.startswith("'") else text
    return cell


def _without_formula(cell: Cell) -> Cell:
    if isinstance(cell, str) and not _PLAIN_NUMBER.fullmatch(cell):
        return _FORMULA_START.sub(lambda found: found[0] + "'", cell)
    return cell
