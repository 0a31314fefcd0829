"""Writes a table with every text, to be filled in."""

from collections.abc import Iterator
from pathlib import Path

from dmi_app import words
from dmi_app.storage.files import word_tables
from dmi_app.storage.safe_text import write_csv, write_semicolon_csv
from dmi_app.storage.word_tables.reading import FORMAT, HEADINGS, MARK, TABLE
from dmi_app.storage.word_tables.tables import Tables
from dmi_app.storage.word_tables.vocabulary import ALL_PARTS, texts_of
from obu_core.screen import LANGUAGES


def write_table(path: Path, language: str, name: str = "", *, commas: bool = False) -> None:
    """What the user's tables already say in this language is filled in."""
    bundled = {code: it for it, code in LANGUAGES.items()}
    own = Tables(word_tables()).own_words().get(language) or words.OwnWords(bundled.get(language, ""), {}, {})
    (write_csv if commas else write_semicolon_csv)(path, _rows(language, own._replace(name=name or own.name)))


def _rows(language: str, own: words.OwnWords) -> Iterator[tuple[str, ...]]:
    yield HEADINGS
    yield TABLE, "format", "Leave this as it is.", f"{MARK} {FORMAT}"
    yield TABLE, "language", "Its code. Another code adds a language.", language
    yield TABLE, "name", "Its own name. The bundled translations are model-made.", own.name
    for part in ALL_PARTS:
        yours = own.cab if part == words.CAB else own.sentences
        for english in texts_of(part):
            present = (words.catalogue(part, code).get(english) for code in words.fallbacks(language))
            yield part, english, next(filter(None, present), english), yours.get(english, "")
