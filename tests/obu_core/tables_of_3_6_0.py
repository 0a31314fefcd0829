"""Reads the tables of chapter 4 from the page text of SRS 3.6.0, into lines like those of the 3.4.0 text."""

import re

_MODES = (
    "NP",
    "SB",
    "PS",
    "SH",
    "FS",
    "LS",
    "SR",
    "OS",
    "SL",
    "NL",
    "UN",
    "TR",
    "PT",
    "SF",
    "IS",
    "SN",
    "RV",
)
_LEVELS = ("L0", "LNTC", "L1", "L2", "L3")
_MARK = r"\b(?:NR|TBR|[ARUD])\b"
_NOTES = r"[\[\]\d ]*"
_PAGE_FURNITURE = re.compile(
    r"SUBSET-026|Chapter 4|13/05/2016|UNISIG|From RBC|Information +0|^ *(Modes|Information|Entered Mode)$"
    r"|Data Stored on-board| N +SB +P |^ +P +S +H +S +S +L +N$"
)


def table_lines(text):
    by_level = _between(text, "A = Accepted +R = Rejected", r"\[1\] exception")
    by_mode = _between(text, "NR = Not Relevant", r"\[1\]: for level")
    stored = _between(text, "D = Deleted", r"\[1\]: exception")
    return [
        *(f"4.8.3.1.1 {row}" for row in _rows_by_level(by_level)),
        *(f"4.8.4.2 {row}" for row in _rows_by_mode(by_mode)),
        *(f"4.10.1.3 {row}" for row in _rows_by_mode(stored)),
    ]


def _between(text, start, end):
    lines = re.search(rf"{start}.*\n((?:.*\n)+?) *{end}", text)[1].splitlines()
    return [line.rstrip() for line in lines if line.strip() and not _PAGE_FURNITURE.search(line.rstrip())]


def _rows_by_level(lines):
    """Each kind has a row "No", which begins its name, and a row "Yes"."""
    rows = []
    for line in lines:
        name, side, marks = re.fullmatch(rf"(.*?)(?: (No|Yes)((?: +{_MARK}{_NOTES})*))?", line).groups()
        if side == "No":
            words = []
        words += name.split()
        if side:
            cells = [cell.replace(" ", "") for cell in re.findall(_MARK + _NOTES, marks)]
            rows.append((words, zip(_LEVELS, cells, strict=True) if cells else ()))
    return [_line(*row) for row in rows]


def _rows_by_mode(lines):
    """A name runs on in the lines below its marks, and so do the notes, each under its own mark."""
    rows = []
    for line in lines:
        marks = list(re.finditer(_MARK + _NOTES, line))
        if len(marks) == len(_MODES):
            left = marks[0].start()
            words, cells = [], {mark.start(): mark[0].replace(" ", "") for mark in marks}
            rows.append((words, cells))
        else:
            for note in re.finditer(r"\S+", line[left:]):
                cells[min(cells, key=lambda column: abs(column - left - note.start()))] += note[0]
        words += line[:left].split()
    return [_line(words, zip(_MODES, cells.values(), strict=True)) for words, cells in rows]


def _line(words, cells):
    return f"{' '.join(words)} | {' '.join(f'{column}={cell}' for column, cell in cells)}"
