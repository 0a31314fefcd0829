"""Reads one table. What is wrong with a row is noted, and the other rows hold."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from dmi_app import words
from dmi_app.errors import InputError
from dmi_app.storage.files import read_bytes
from dmi_app.storage.spelling import folded, quoted, suggestion
from dmi_app.storage.versions import newer_format
from dmi_app.storage.word_tables.cells import DELIMITERS, Cells, rows_of, text_of
from dmi_app.storage.word_tables.vocabulary import ALL_PARTS, english_meant, nearest
from obu_core.screen import LANGUAGES

FORMAT = 1
MARK = "etcs-dmi words"  # with the version after it: a cell that no spreadsheet takes for a number
HEADINGS = PART, ENGLISH, PRESENT, YOURS = "Part", "English", "Present text", "Your text"
TABLE = "table"  # the part of the rows that describe the table itself
SETTINGS = ("format", "language", "name")
CODE_WANTED = "write a code such as nl, hu or de-at"
_CODE = re.compile(r"[a-z]{2,3}(-[a-z0-9]{1,12})*")
_HEADING_WITHIN = 30  # rows
_LONGEST_NAME, _LONGEST_IN_CAB, _LONGEST = 40, 200, 5000
_SUGGESTIONS = 20  # each is a search through all texts
_LOST_LETTER = re.compile(r"\?[^\W\d_]")


class Problem(NamedTuple):
    source: str
    line: int  # 0 for the whole file
    message: str  # quotes the user's text, so it is never markup
    is_error: bool = True  # the row, or the file, is not used

    def __str__(self) -> str:
        place = f"{self.source}, line {self.line}" if self.line else self.source
        return f"{place}: {'error' if self.is_error else 'warning'}: {self.message}"


class Row(NamedTuple):
    source: str
    line: int
    in_cab: bool
    english: str
    text: str


class _Written(NamedTuple):
    line: int
    part: str
    english: str
    text: str


def language_code(written: str) -> str | None:
    """`nl` for `NL` or `Nederlands`, and `de-at` for `de_AT`."""
    code = written.strip().lower().replace("_", "-")
    by_name = {name.lower(): it for name, it in LANGUAGES.items()}
    return by_name.get(code) or (code if _CODE.fullmatch(code) else None)


class Table:
    """Without a `language` it could not be read at all."""

    def __init__(self, path: Path) -> None:
        self.source, self.language, self.name, self.name_line = str(path), "", "", 0
        self.rows: list[Row] = []
        self.problems: list[Problem] = []
        try:
            data = read_bytes(path)
            # The language tells the code page, so it is read first.
            language = self._language_of(self._settings(self._written(data, "")), path)
            self.problems.clear()
            written = self._written(data, language)
        except InputError as error:
            self.problems = [_as_problem(self.source, str(error))]
            return
        self.language = language
        if name := self._settings(written).get("name"):
            self.name, self.name_line = " ".join(_cleaned(name.text).split())[:_LONGEST_NAME], name.line
        for row in written:
            if row.part != TABLE and row.text:
                self._take(row)
        if not (self.rows or self.problems):
            self._note(0, f"no text is filled in under '{YOURS}'", is_error=False)

    def _note(self, line: int, message: str, is_error: bool = True) -> None:
        self.problems.append(Problem(self.source, line, message, is_error))

    def _written(self, data: bytes, language: str) -> list[_Written]:
        headings, rows = self._below_headings(text_of(data, self.source, language))
        places = [
            headings.index(it) if it in headings else None for it in map(folded, (PART, ENGLISH, YOURS))
        ]
        written = []
        for line, cells, fault in rows:
            if any(cells[len(headings) :]):
                fault = 'there are more cells than headings; put a text with a comma or semicolon in "…"'
            part, english, text = (cells[at] if at is not None and at < len(cells) else "" for at in places)
            if fault:
                self._note(line, fault)
            elif (folded(english), folded(text)) != (folded(ENGLISH), folded(YOURS)):
                written.append(_Written(line, folded(part), english, text))
        return written

    def _below_headings(self, text: str) -> tuple[list[str], Iterator[Cells]]:
        for delimiter in DELIMITERS:
            rows = rows_of(text, delimiter)
            for row in islice(rows, _HEADING_WITHIN):
                headings = list(map(folded, row.cells))
                if {folded(ENGLISH), folded(YOURS)} <= set(headings):
                    if twice := [it for it in HEADINGS if headings.count(folded(it)) > 1]:
                        raise InputError(
                            f"{self.source}, line {row.line}: two columns are headed '{twice[0]}'"
                        )
                    return headings, rows
        raise InputError(f"{self.source}: no row at the top has the headings '{ENGLISH}' and '{YOURS}'")

    def _settings(self, written: list[_Written]) -> dict[str, _Written]:
        found: dict[str, _Written] = {}
        for row in (it for it in written if it.part == TABLE and it.text):
            if (key := folded(row.english)) not in SETTINGS:
                self._note(row.line, f"unknown setting {quoted(row.english)}; {suggestion(key, SETTINGS)}")
            elif (first := found.setdefault(key, row)).text != row.text:
                self._note(row.line, f"the {key} is already given in line {first.line}")
        return found

    def _language_of(self, settings: dict[str, _Written], path: Path) -> str:
        """The format comes first: a newer one may say the rest in another way."""
        if stated := settings.get("format"):
            place = f"{self.source}, line {stated.line}"
            if not (version := re.fullmatch(rf"(?i)(?:{MARK})?\s*([1-9][0-9]{{0,5}})", stated.text)):
                raise InputError(f"{place}: the format must be '{MARK} {FORMAT}', not {quoted(stated.text)}")
            if int(version[1]) > FORMAT:
                raise InputError(f"{place}: {newer_format('word table', int(version[1]), FORMAT)}")
        row = settings.get("language")
        if code := language_code(row.text if row else path.stem):
            return code
        if row:
            raise InputError(
                f"{self.source}, line {row.line}: {quoted(row.text)} is no language; {CODE_WANTED}"
            )
        raise InputError(
            f"{self.source}: the language is not given; name the file after it, as in nl.csv, "
            f"or add a row with the part '{TABLE}', the English 'language' and its code"
        )

    def _take(self, row: _Written) -> None:
        if row.part and row.part not in ALL_PARTS:
            self._note(row.line, f"unknown part {quoted(row.part)}; {suggestion(row.part, ALL_PARTS)}")
            return
        places = (row.part == words.CAB,) if row.part else (True, False)
        meant = [(in_cab, english) for in_cab in places for english in english_meant(row.english, in_cab)]
        text = _cleaned(row.text)
        faults = (_fault(english, text, in_cab) for in_cab, english in meant)
        if fault := next(filter(None, faults), "") if meant else self._unknown(row.english, places):
            self._note(row.line, fault)
            return
        if _LOST_LETTER.search(text):
            cause = f"the ? in {quoted(text)} may be a lost letter; save the table as CSV UTF-8"
            self._note(row.line, cause, is_error=False)
        for in_cab, english in meant:  # a spreadsheet does not show the space around a text
            self.rows.append(
                Row(self.source, row.line, in_cab, english, english.replace(english.strip(), text))
            )

    def _unknown(self, english: str, places: tuple[bool, ...]) -> str:
        if not english:
            return f"the cell under '{ENGLISH}' is empty"
        if english_meant(english, not places[0]):
            return f"{quoted(english)} is not in this part; leave the part empty"
        near = nearest(english, places) if len(self.problems) < _SUGGESTIONS else None
        return f"unknown English text {quoted(english)}" + (f"; did you mean {near!r}?" if near else "")


def _fault(english: str, text: str, in_cab: bool) -> str:
    longest = _LONGEST_IN_CAB if in_cab else _LONGEST
    if "\ufffd" in text:
        return f"a letter in {quoted(text)} cannot be read; save the table as CSV UTF-8"
    if not 0 < len(text) <= longest:
        return f"the text has {len(text)} characters, and may have 1 to {longest}"
    return words.gap_fault(english, text)


def _cleaned(text: str) -> str:
    composed = unicodedata.normalize("NFC", text.replace("\\n", "\n"))
    return re.sub(r"[\0-\t\v-\x1f\x7f-\x9f]", " ", composed).strip()


def _as_problem(source: str, error: str) -> Problem:
    placed = re.fullmatch(rf"(?s)(?:cannot read )?{re.escape(source)}(?:, line (\d+))?: (.*)", error)
    return Problem(source, int(placed[1] or 0), placed[2]) if placed else Problem(source, 0, error)
