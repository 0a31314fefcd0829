"""Ranks texts by the everyday words that someone has typed."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

# The phrases of a line mean the same to someone who searches. Behind the bar stand signs of that
# subject in a file, which nobody would type for it.
_SYNONYMS = """
tsr, temporary speed restriction, speed restriction, temporary restriction, slow order | packet 65
lx, level crossing, barrier
spad, trip, tripped, signal passed at danger, overrun | mode tr, unauthorized passing
os, on sight
sr, staff responsible
sh, shunting, shunt
fs, full supervision
ls, limited supervision
rv, reversing, reverse
sb, stand by, standby
pt, post trip
nl, non leading
un, unfitted
ntc, stm, national system | lntc
som, start of mission, start up, startup
eom, end of mission
eoa, end of authority, end of movement authority
svl, supervised location, danger point
ma, movement authority
handover, hand over, rbc transition
level transition, level change, level border
pantograph, panto, powerless section
neutral section, main switch, circuit breaker | powerless section
taf, track ahead free
ces, conditional emergency stop
ues, unconditional emergency stop
vbc, virtual balise cover
ssp, static speed profile, line speed
nv, national value
bg, balise group, balise, beacon
rbc, radio block centre
gsm r, gsmr, radio
loss of radio, radio loss, lost connection, communication loss | t nvcontact
overspeed, speeding, too fast
adhesion, slippery, leaves
fog, mist, foggy, poor visibility
night, dark, darkness
obstacle, wagon, obstruction, collision
horn, whistle
air intake, air tightness, airtight
override, pass a signal at stop
red signal, signal at stop, stop signal, signal at danger | end of authority
loop, euroloop
level 0, l0
level 1, l1
level 2, l2
level 3, l3
"""
_FILLERS = frozenset(("a", "an", "and", "at", "for", "in", "of", "the", "to", "with"))
_WORD = re.compile(r"\d+(?:\.\d+)+|[^\W_]+")
_LONGEST_ABBREVIATION = 3
_MOST_WORDS = 12
_WEIGHTS = (100, 20, 1)  # of a match in the title, the summary and the rest
_MOST_COUNTED = 10


def words_of(text: str) -> list[str]:
    """Without case and accents."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return _WORD.findall(re.sub("[\u0300-\u036f]", "", letters))


class Searchable(NamedTuple):
    """Each part is words with a space on either side."""

    title: str
    summary: str
    rest: str


def searchable(title: str, summary: str = "", rest: str = "") -> Searchable:
    return Searchable(*(f" {' '.join(words_of(text))} " for text in (title, summary, rest)))


def ranked(query: str, texts: Sequence[Searchable]) -> list[int]:
    """The places of the texts that have every term of the query, best first."""
    words = words_of(query)[:_MOST_WORDS]
    terms, as_typed, totals = _terms(words), f" {' '.join(words)} ", {}
    for place, text in enumerate(texts):
        scores = [_score(term, text) for term in terms]
        if terms and all(scores):
            totals[place] = sum(scores) + _WEIGHTS[1] * (as_typed in text.title)
    return sorted(totals, key=lambda place: -totals[place])


class _Term(NamedTuple):
    typed: re.Pattern[str]
    meant: re.Pattern[str]  # what was typed, and its synonyms


def _score(term: _Term, text: Searchable) -> int:
    title, summary, rest = (len(term.meant.findall(part)) for part in text)
    counts = (min(title, 1), min(summary, 1), min(rest, _MOST_COUNTED))
    score = sum(weight * count for weight, count in zip(_WEIGHTS, counts, strict=True))
    return score + _WEIGHTS[1] * bool(term.typed.search(text.title))


def _phrases(text: str) -> list[str]:
    return [phrase.strip() for phrase in text.split(",") if phrase.strip()]


def _meanings() -> list[tuple[list[str], list[str]]]:
    """The words of each phrase, longest first, with all that they stand for."""
    found = []
    for line in _SYNONYMS.strip().splitlines():
        typed, _, signs = line.partition("|")
        found += [(phrase.split(), _phrases(f"{typed},{signs}")) for phrase in _phrases(typed)]
    return sorted(found, key=lambda meaning: -len(meaning[0]))


_MEANINGS = _meanings()


def _terms(words: list[str]) -> list[_Term]:
    terms, left = [], list(words)
    for phrase, synonyms in _MEANINGS:
        needed = [word for word in phrase if word not in _FILLERS]
        typed = [next((it for it in left if it in (word, f"{word}s")), "") for word in needed]
        if all(typed):
            left = [word for word in left if word not in typed]
            terms.append(_Term(_pattern([" ".join(phrase)]), _pattern(synonyms)))
    for word in left:
        if word not in _FILLERS or _FILLERS.issuperset(words):
            terms.append(_Term(re.compile(f" {re.escape(word)} "), re.compile(f" {re.escape(_stem(word))}")))
    return terms


def _stem(word: str) -> str:
    """Any other word finds all that begin with it, so its plural is to find its singular too."""
    return word.removesuffix("s") if len(word) > _LONGEST_ABBREVIATION + 1 else word


def _pattern(phrases: list[str]) -> re.Pattern[str]:
    """Whole words, so that "OS" is not found in "oscillate"; a long phrase also in the plural."""
    forms = (phrase if len(phrase) <= _LONGEST_ABBREVIATION else f"{phrase}s?" for phrase in phrases)
    return re.compile(f" (?:{'|'.join(forms)})(?= )")
