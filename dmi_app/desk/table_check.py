"""Puts a railway's tables into use, and says all that is wrong with them."""

import re
from collections.abc import Iterator

from PySide6.QtGui import QFontMetricsF

from dmi_app import words
from dmi_app.cab.painting.picture import forget_fragments
from dmi_app.cab.painting.typography import NORMAL, font
from dmi_app.cab.proofing.measuring import everything_written
from dmi_app.storage.spelling import quoted
from dmi_app.storage.word_tables.reading import Problem
from dmi_app.storage.word_tables.tables import Tables


def use_and_check(tables: Tables) -> list[Problem]:
    """In the order of files and lines. Needs a QGuiApplication."""
    words.use_own_words(own := tables.own_words())
    forget_fragments()
    problems = list(tables.problems)
    for code, it in own.items():
        if it.cab or any(table.name and table.language == code for table in tables.files):
            problems += _misfits(tables, code, it.name)
    return sorted(dict.fromkeys(problems), key=lambda it: (it.source, it.line))


def _misfits(tables: Tables, code: str, name: str) -> Iterator[Problem]:
    texts = [(row.source, row.line, row.text) for row in tables.rows[code].values() if row.in_cab]
    texts += [
        (it.source, it.name_line, name) for it in tables.files if (it.language, it.name) == (code, name)
    ]
    written = everything_written(code, (name,))
    flawed = sorted((it for it in written if it.flaw), key=lambda it: (len(it.place), it))
    has_letter = QFontMetricsF(font(NORMAL)).inFontUcs4
    for source, line, text in texts:
        # A title may have its page after it, and a soft key's label its number before it.
        painted = re.compile(r"(\d+ - )?" + re.escape(text).replace("%1", r"\w+") + r"( \(\d+/\d+\))?")
        if lacking := [letter for letter in text if not (letter.isspace() or has_letter(ord(letter)))]:
            yield Problem(source, line, f"no font on this computer has {lacking[0]!r}", is_error=False)
        elif misfit := next((it for it in flawed if painted.fullmatch(it.text)), None):
            cause = f"{quoted(text)} is too long for its place in {misfit.place}: {misfit.flaw}"
            yield Problem(source, line, cause, is_error=False)
