"""Sentences that a trainee reads. They are English, and remember enough to be put into another language."""

import re
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from dmi_app.paths import RESOURCES

ENGLISH = "en"
TRANSLATED = ("de", "fr")  # in every part; the other bundled languages have only the cab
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


class OwnWords(NamedTuple):
    """What a railway's tables say in one language: its texts, by their English."""

    name: str
    cab: dict[str, str]
    sentences: dict[str, str]


_own: dict[str, OwnWords] = {}  # by the language's code


def use_own_words(own: Mapping[str, OwnWords]) -> None:
    """In place of those before. Only the window does this, so no headless run depends on a user's tables."""
    _own.clear()
    _own.update(own)
    for remembering in (_translated, cab_word, sentence_language):
        remembering.cache_clear()


def own_words() -> Mapping[str, OwnWords]:
    return _own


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
    language = sentence_language(language)
    if not isinstance(text, Phrase) or (language == ENGLISH and not _own):
        return str(text)
    values = {
        name: translate(it, language) if isinstance(it, Phrase) else it for name, it in text.values.items()
    }
    pattern = _translated(text.pattern, language)
    # What a table has left in English keeps its decimal point.
    has_comma = language.partition("-")[0] in TRANSLATED or (
        not _is_english(language) and pattern != _translated(text.pattern, ENGLISH)
    )
    sentence = _filled(pattern, values)
    return _DECIMAL_POINT.sub(lambda found: f"{found[1] or found[2]},", sentence) if has_comma else sentence


@lru_cache(maxsize=4096)
def cab_word(english: str, language: str) -> str:
    for code in fallbacks(language):
        if found := (code in _own and _own[code].cab.get(english)) or catalogue(CAB, code).get(english):
            return found
    return english


@lru_cache(maxsize=64)
def sentence_language(language: str) -> str:
    """That of the window and the lessons, while the cab speaks `language`."""
    spoken = (it for it in fallbacks(language) if it in TRANSLATED or (it in _own and _own[it].sentences))
    return next(spoken, ENGLISH)


def fallbacks(language: str) -> tuple[str, ...]:
    """Where a text is looked for: `de-at`, then `de`, then English, which a table may have reworded."""
    return tuple(dict.fromkeys((language, language.partition("-")[0], ENGLISH)))


def gaps(pattern: str) -> set[str]:
    return {gap[1] or gap[2] for gap in GAP.finditer(pattern) if gap[0] != "$$"}


def gap_fault(english: str, translation: str) -> str:
    """Why a translation cannot stand for its English; nothing if it can."""
    wanted, found = (_gaps_to_keep(it) for it in (english, translation))
    if wanted != found:
        return f"the gaps must be {', '.join(wanted) or 'none'}, not {', '.join(found) or 'none'}"
    return ""


def _gaps_to_keep(pattern: str) -> list[str]:
    names = (f"${{{name}}}" for name in gaps(pattern) if not name.startswith(NOTE))
    return sorted({*names, *re.findall("%1", pattern)})


def has_words(pattern: str) -> bool:
    return any(map(str.isalpha, GAP.sub("", pattern)))


def decimal(number: float, language: str) -> str:
    """To one place."""
    return f"{number:.1f}".replace(".", "." if _is_english(sentence_language(language)) else ",")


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
    for code in fallbacks(language) if has_words(pattern) else ():
        own = _own[code].sentences.get(pattern) if code in _own else None
        bundled = (catalogue(part, code).get(pattern) for part in PARTS if code in TRANSLATED)
        if found := own or next(filter(None, bundled), None):
            return found
    return pattern


def _is_english(language: str) -> bool:
    return language.partition("-")[0] == ENGLISH


@cache
def catalogue(part: str, language: str) -> Mapping[str, str]:
    """Empty for a language that is not bundled, whatever a recording may call it."""
    may_be_bundled = language != ENGLISH and len(language) == 2 and language.isalpha()
    return read_catalogue(TRANSLATIONS / f"{part}_{language}.ts") if may_be_bundled else {}


def read_catalogue(path: Path) -> dict[str, str]:
    """A file of Qt Linguist. What is not translated yet has an empty text."""
    from xml.etree import ElementTree

    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {it.findtext("source", ""): it.findtext("translation", "") for it in messages}
