"""The English texts that a table can replace."""

import unicodedata
from collections.abc import Mapping
from functools import cache

from dmi_app import words

ALL_PARTS = (words.CAB, *words.PARTS)
# What a spreadsheet's autocorrection, or a keyboard, makes of our punctuation.
_ALIKE = str.maketrans("’‘“”„–—", '\'\'"""--')


def texts_of(part: str) -> Mapping[str, str]:
    """A language that has every part lists them all."""
    return words.catalogue(part, words.TRANSLATED[0])


def english_meant(written: str, in_cab: bool) -> list[str]:
    """The text as the program has it; several if only their case or line breaks differ."""
    alike = by_loose_form(in_cab).get(_loose(written), [])
    return [it for it in alike if it.strip() == written.replace("\\n", "\n")] or alike


def nearest(written: str, places: tuple[bool, ...]) -> str | None:
    import difflib  # only when something is wrong

    known = {loose: texts[0] for in_cab in places for loose, texts in by_loose_form(in_cab).items()}
    return next((known[it] for it in difflib.get_close_matches(_loose(written), known, 1, 0.7)), None)


@cache
def by_loose_form(in_cab: bool) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for part in (words.CAB,) if in_cab else words.PARTS:
        for english in texts_of(part):
            found.setdefault(_loose(english), []).append(english)
    return found


def _loose(text: str) -> str:
    plain = unicodedata.normalize("NFKC", text.replace("\\n", " ")).translate(_ALIKE)
    return " ".join(plain.casefold().split())
