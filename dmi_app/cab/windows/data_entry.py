"""Key-by-key data entry, as a value (DMI 10.3.1 to 10.3.4)."""

import math
from dataclasses import replace
from enum import Enum, auto

from dmi_app.cab.painting.touch_targets import InputField, Local, Target
from obu_core.controls import Choice, EntryField, Field, Keyboard
from obu_core.data_classes import frozen
from obu_core.interfaces import Enter

FIELDS_PER_PAGE = 4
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
    choice_keys: int = 12
    can_switch: bool = False  # to the other layout of the train data
    at_yes: bool = False  # soft keys: no field is selected, and the keys are Yes and the switch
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
    def on_page(self) -> range:
        first = self.page * FIELDS_PER_PAGE
        return range(len(self.fields))[first : first + FIELDS_PER_PAGE]

    @property
    def complete(self) -> bool:
        """10.3.5.9"""
        return all(self.values) and self.typed is None and self.failure is None

    @property
    def offers_yes(self) -> bool:
        """Whether Up and Down stop between the last field and the first (10.3.6.15, 11.3.9.7.6)."""
        return self.complete or self.can_switch

    @property
    def first_shown(self) -> int:
        return self.key_group * (self.choice_keys - 1)

    @property
    def has_more_key(self) -> bool:
        return len(self.field.choices) > self.choice_keys

    @property
    def shown_choices(self) -> tuple[Choice, ...]:
        if not self.has_more_key:
            return choices_of(self.field)
        return self.field.choices[self.first_shown :][: self.choice_keys - 1]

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
        groups = math.ceil(len(self.field.choices) / (self.choice_keys - 1))
        return replace(self, key_group=(self.key_group + 1) % groups)

    def with_key_for(self, place: int) -> "Entry":
        """Shows the group of keys that holds the choice in this place."""
        return replace(self, key_group=place // (self.choice_keys - 1) if self.has_more_key else 0)

    def on_keyboard_of(self, choice_keys: int) -> "Entry":
        """In the other technology."""
        return replace(self, choice_keys=choice_keys, at_yes=False).with_key_for(self.first_shown)

    def moved_by(self, target: Target) -> "Entry":
        """After a button that leads to another field."""
        if isinstance(target, InputField):
            return self.selecting([each.field for each in self.fields].index(target.field))
        step = 1 if target in (Local.NEXT, Local.DOWN) else -1
        if target in (Local.NEXT, Local.PREVIOUS):
            return self.selecting((self.page + step) * FIELDS_PER_PAGE)
        last = len(self.fields) - 1
        if self.at_yes:
            return self.selecting(0 if step > 0 else last)
        left = self.selecting(self.selected)
        if left.offers_yes and not 0 <= self.selected + step <= last:
            return replace(left, at_yes=True)
        return self.selecting((self.selected + step) % len(self.fields))

    def selecting(self, index: int) -> "Entry":
        """Leaving a changed field erases the new value and the old one (10.3.1.20)."""
        if self.typed is None:
            return self._at(index, self.values, self.accepted)
        return self._at(index, self._values_with(""), self.accepted - {self.field.field})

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
        return self._at(following, self._values_with(text), self.accepted | {self.field.field})

    def _at(self, index: int, values: tuple[str, ...], accepted: frozenset[Field]) -> "Entry":
        return Entry(
            self.fields, values, accepted, index, choice_keys=self.choice_keys, can_switch=self.can_switch
        )

    def _values_with(self, text: str) -> tuple[str, ...]:
        return (*self.values[: self.selected], text, *self.values[self.selected + 1 :])
