"""Sentences that a trainee reads. They are English, and remember enough to be put into another language."""

import re
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from pathlib import Path

from dmi_app.paths import RESOURCES

ENGLISH = "en"
TRANSLATIONS = RESOURCES / "translations"
# A file for each part and language. They are searched in this order, and each is read when it is reached.
PARTS = ("window", "help", "signaller", "training", "lessons")
CAB = "cab"  # the DMI's own vocabulary, which is searched alone
NOTE = "#"  # `${#as a switch}` shows nothing, and tells apart the same English with another translation
GAP = re.compile(r"\$(?:\$|([A-Za-z_]\w*)|\{([^${}]+)\})", re.ASCII)  # `$name` or `${name}`
_DECIMAL_POINT = re.compile(r"(?<=\bkm )(\d+)\.(?=\d)|(\d)\.(?=\d+ (?:km|m|s|min|bar)\b)")


class Phrase(str):
    pattern: str
    values: Mapping[str, object]


def _(english: str, /, **values: object) -> Phrase:
    """Marks a sentence for translation, and fills its gaps: `_("Task $number", number=2)`."""
    if "${" + NOTE in english:
        values |= {name: "" for name in gaps(english) if name.startswith(NOTE)}
    return phrase(english, values)


def phrase(pattern: str, values: Mapping[str, object]) -> Phrase:
    made = Phrase(_filled(pattern, values))
    made.pattern, made.values = pattern, values
    return made


def joined(parts: Iterable[str], separator: str = " ") -> Phrase:
    """Leaves out the empty ones. Each is translated by itself."""
    values = {str(number): part for number, part in enumerate(parts) if part}
    return phrase(separator.join(f"${{{number}}}" for number in values), values)


def sentence(text: str) -> Phrase:
    """A file's text, without the space around it."""
    pattern, values = (text.pattern, text.values) if isinstance(text, Phrase) else (_escaped(text), {})
    return phrase(pattern.strip(), values)


def paragraphs(text: str) -> tuple[Phrase, ...]:
    """The same, divided at its empty lines, and each part on one line."""
    whole = sentence(text)
    lines = (" ".join(part.split()) for part in whole.pattern.split("\n\n"))
    return tuple(phrase(line, whole.values) for line in lines if line)


def translate(text: str, language: str) -> str:
    """What is no `Phrase`, such as a user's name, stays as it is. So does one without a translation."""
    if language == ENGLISH or not isinstance(text, Phrase):
        return str(text)
    values = {
        name: translate(it, language) if isinstance(it, Phrase) else it for name, it in text.values.items()
    }
    sentence = _filled(_translated(text.pattern, language), values)
    return _DECIMAL_POINT.sub(lambda found: f"{found[1] or found[2]},", sentence)


def gaps(pattern: str) -> set[str]:
    return {gap[1] or gap[2] for gap in GAP.finditer(pattern) if gap[0] != "$$"}


def has_words(pattern: str) -> bool:
    return any(map(str.isalpha, GAP.sub("", pattern)))


def decimal(number: float, language: str) -> str:
    """To one place."""
    return f"{number:.1f}".replace(".", "." if language == ENGLISH else ",")


def km(location_m: float, decimals: int = 3) -> str:
    return f"km {location_m / 1000:.{decimals}f}"


def _filled(pattern: str, values: Mapping[str, object]) -> str:
    def value(gap: re.Match[str]) -> str:
        return "$" if gap[0] == "$$" else str(values.get(gap[1] or gap[2], gap[0]))

    return GAP.sub(value, pattern) if "$" in pattern else pattern


def _escaped(text: str) -> str:
    return text.replace("$", "$$")


@lru_cache(maxsize=4096)
def _translated(pattern: str, language: str) -> str:
    found = (catalogue(part, language).get(pattern) for part in PARTS if has_words(pattern))
    return next(filter(None, found), pattern)


@cache
def catalogue(part: str, language: str) -> Mapping[str, str]:
    return read_catalogue(TRANSLATIONS / f"{part}_{language}.ts")


def read_catalogue(path: Path) -> dict[str, str]:
    """A file of Qt Linguist. What is not translated yet has an empty text."""
    from xml.etree import ElementTree

    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {it.findtext("source", ""): it.findtext("translation", "") for it in messages}
