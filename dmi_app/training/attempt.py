"""One attempt at a lesson, as the debrief names it and the class records keep it."""

from enum import StrEnum, auto
from typing import NamedTuple

from obu_core.terms import BaselineName


class Outcome(StrEnum):
    PASSED = auto()
    PRACTISED = auto()  # completed, but only after going back on a mistake
    FAILED = auto()
    GIVEN_UP = auto()  # also while it is still going on


class Mistake(NamedTuple):
    rule: str  # a key of the table of rules
    text: str  # in English
    time_s: float  # from the beginning of the lesson
    location_m: float
    is_taken_back: bool = False  # by going back in time


class Aids(NamedTuple):
    rewinds: int = 0
    hints: int = 0  # different ones that were shown
    pauses: int = 0
    time_factor: int = 1  # the highest
    injections: int = 0  # what a trainer sent, changed or broke


class Attempt(NamedTuple):
    id: str  # unique on all computers
    trainee: str  # empty if no name was chosen
    began: str  # ISO 8601, with the offset from UTC
    lesson: str  # its id
    title: str  # in English
    seed: int | None
    version: str  # of the product
    is_exam: bool = False
    outcome: Outcome = Outcome.GIVEN_UP
    duration_s: float = 0.0
    tasks_done: int = 0
    tasks: int = 0
    mistakes: tuple[Mistake, ...] = ()
    aids: Aids = Aids()
    baseline: BaselineName = BaselineName.V3_4_0
