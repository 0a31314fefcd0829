"""Key-by-key data entry, as a value (DMI 10.3.1 to 10.3.4)."""

import math
from dataclasses import replace
from enum import Enum, auto

from obu_core.controls import Choice, EntryField, Field, Keyboard
from obu_core.data_classes import frozen
from obu_core.interfaces import Enter

FIELDS_PER_PAGE = 4
KEYS = 12
LETTERS = {"2": "abc", "3": "def", "4": "ghi", "5": "jkl", "6": "mno", "7": "pqrs", "8": "tuv", "9": "wxyz"}
_MULTI_TAP_S = 2.0  # 10.3.2.5
_NO_YES = (Choice("No"), Choice("Yes"))


class Failure(Enum):
    TECHNICAL = auto()
    OPERATIONAL = auto()


def choices_of(field: EntryField) -> tuple[Choice, ...]:
    return field.choices or (_NO_YES if field.keyboard is Keyboard.NO_YES else ())


def key_of(character: str) -> str:
    """The key that carries a digit or a letter."""
    return next((key for key, letters in LETTERS.items() if character.lower() in letters), character)


@frozen
class Entry:
    fields: tuple[EntryField, ...]
    values: tuple[str, ...]
    accepted: frozenset[Field] = frozenset()
    selected: int = 0
    typed: str | None = None  # in the selected field, and not accepted yet
    failure: Failure | None = None
    key_group: int = 0  # of a dedicated keyboard with a More key
    tapping_until_s: float = -math.inf  # until then the same key changes the last character

    @property
    def field(self) -> EntryField:
        return self.fields[self.selected]

    @property
    def text(self) -> str:
        """What the selected field shows."""
        return self.values[self.selected] if self.typed is None else self.typed

    @property
    def page(self) -> int:
        return self.selected // FIELDS_PER_PAGE

    @property
    def pages(self) -> int:
        return math.ceil(len(self.fields) / FIELDS_PER_PAGE)

    @property
    def complete(self) -> bool:
        """10.3.5.9"""
        return all(self.values) and self.typed is None and self.failure is None

    @property
    def has_more_key(self) -> bool:
        return len(self.field.choices) > KEYS

    @property
    def shown_choices(self) -> tuple[Choice, ...]:
        if not self.has_more_key:
            return choices_of(self.field)
        return self.field.choices[self.key_group * (KEYS - 1) :][: KEYS - 1]

    def result(self) -> Enter:
        return Enter(tuple(zip((each.field for each in self.fields), self.values, strict=True)))

    def showing(self, text: str) -> "Entry":
        return replace(self, typed=text, failure=None, tapping_until_s=-math.inf)

    def with_character(self, character: str) -> "Entry":
        """The first key replaces the value (10.3.1.19), as it does one that failed its check."""
        text = "" if self.failure else self.typed or ""
        return self.showing((text + character)[: self.field.max_length])

    def with_key(self, key: str, now_s: float) -> "Entry":
        if choices_of(self.field):
            return self.showing(key)
        if self.field.keyboard is not Keyboard.ALPHANUMERIC or key not in LETTERS:
            return self.with_character(key)
        cycle = key + LETTERS[key]
        if now_s < self.tapping_until_s and self.text[-1] in cycle:
            entry = self.showing(self.text[:-1] + cycle[(cycle.index(self.text[-1]) + 1) % len(cycle)])
        elif self.failure is None and len(self.typed or "") >= self.field.max_length:
            return self
        else:
            entry = self.with_character(key)
        return replace(entry, tapping_until_s=now_s + _MULTI_TAP_S)

    def without_last_character(self) -> "Entry":
        return self.showing(self.text[:-1])

    def with_next_key_group(self) -> "Entry":
        groups = math.ceil(len(self.field.choices) / (KEYS - 1))
        return replace(self, key_group=(self.key_group + 1) % groups)

    def selecting(self, index: int) -> "Entry":
        """Leaving a changed field erases the new value and the old one (10.3.1.20)."""
        if self.typed is None:
            return Entry(self.fields, self.values, self.accepted, index)
        return Entry(self.fields, self._values_with(""), self.accepted - {self.field.field}, index)

    def accepting(self) -> "Entry":
        """Checks the selected field and moves on. A second time overrules the operational check."""
        text = self.text
        if not self.field._replace(choices=choices_of(self.field)).accepts(text):
            return replace(self, failure=Failure.TECHNICAL, tapping_until_s=-math.inf)
        if self.failure is None and not self.field.is_usual(text):
            return replace(self, failure=Failure.OPERATIONAL)
        if self.field.technical_range is not None:
            text = str(int(text))  # a quantity has no leading zeros (5.1.4.1)
        following = (self.selected + 1) % len(self.fields)
        return Entry(self.fields, self._values_with(text), self.accepted | {self.field.field}, following)

    def _values_with(self, text: str) -> tuple[str, ...]:
        return (*self.values[: self.selected], text, *self.values[self.selected + 1 :])
