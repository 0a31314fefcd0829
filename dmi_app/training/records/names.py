"""Tells when two spellings name one person."""

import re
import unicodedata
from functools import lru_cache

LONGEST_NAME = 60
_NOT_TEXT = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")


def tidy_name(typed: str) -> str:
    """On one line, with single spaces. Empty if nothing of it can be seen."""
    words = _NOT_TEXT.sub(" ", unicodedata.normalize("NFC", typed)).split()
    name = " ".join(words)[:LONGEST_NAME].strip()
    return name if person(name) else ""


@lru_cache(maxsize=4096)
def person(name: str) -> str:
    """The same for names that differ only in case, spacing or Unicode form."""
    folded = unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", name).casefold())
    return "".join(it for it in folded if not it.isspace() and unicodedata.category(it) not in ("Cc", "Cf"))


def alphabetical(name: str) -> tuple[bool, list[str]]:
    """A key to sort by: accents do not count, 2 comes before 10, and the nameless come last."""
    plain = "".join(it for it in person(name) if not unicodedata.combining(it))
    return not name, [it.zfill(LONGEST_NAME) if it.isdigit() else it for it in re.split(r"(\d+)", plain)]
