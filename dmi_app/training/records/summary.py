"""What many attempts add up to: how a trainee stands in each lesson, and the commonest mistakes."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import NamedTuple

from dmi_app.training.attempt import Attempt, Outcome
from dmi_app.training.rules.table import RULES, Key, Rule
from dmi_app.words import _, sentence

OUTCOME_WORDS = {  # the best first
    Outcome.PASSED: _("Passed"),
    Outcome.PRACTISED: _("Practised"),
    Outcome.FAILED: _("Failed"),
    Outcome.GIVEN_UP: _("Given up"),
}
_RANKS = {outcome: rank for rank, outcome in enumerate(OUTCOME_WORDS)}
_RULES = {str(key): rule for key, rule in RULES.items()}


class Standing(NamedTuple):
    """Of one trainee in one lesson."""

    attempts: list[Attempt]  # oldest first

    @property
    def best(self) -> Outcome:
        return min((it.outcome for it in self.attempts), key=_RANKS.__getitem__)

    @property
    def last(self) -> Outcome:
        return self.attempts[-1].outcome

    @property
    def to_repeat(self) -> Attempt | None:
        """The attempt that calls for another. To look into a lesson and leave it undoes no pass."""
        telling = [it for it in self.attempts if it.outcome is not Outcome.GIVEN_UP or _keys_broken(it)]
        last = (telling or self.attempts)[-1]
        return None if last.outcome is Outcome.PASSED else last


class CommonMistake(NamedTuple):
    rule: Rule
    attempts: int
    trainees: int


def standings(attempts: Iterable[Attempt]) -> dict[str, dict[str, Standing]]:
    """By trainee, and then by lesson."""
    found: dict[str, dict[str, Standing]] = defaultdict(dict)
    for attempt in attempts:
        lessons = found[attempt.trainee]
        if attempt.lesson not in lessons:
            lessons[attempt.lesson] = Standing([])
        lessons[attempt.lesson].attempts.append(attempt)
    return dict(found)


def commonest_mistakes(attempts: Iterable[Attempt]) -> list[CommonMistake]:
    """A rule counts once in an attempt, also if the trainee went back on the mistake."""
    trainees = defaultdict(list)
    for attempt in attempts:
        for key in _keys_broken(attempt):
            trainees[key].append(attempt.trainee)
    counts = Counter({key: len(trainees[key]) for key in sorted(trainees)})
    return [CommonMistake(rule_of(key), n, len(set(trainees[key]))) for key, n in counts.most_common()]


def next_lesson(course: Sequence[str], lessons: dict[str, Standing]) -> str | None:
    """The first that has not been passed; after that, the first to repeat."""
    unpassed = (it for it in course if it not in lessons or lessons[it].best is not Outcome.PASSED)
    return next(unpassed, None) or next((it for it in course if lessons[it].to_repeat), None)


def rule_of(key: str) -> Rule:
    """A rule of a later version goes by its key."""
    return _RULES.get(key) or Rule("", sentence(key), "", sentence(""), sentence(""))


def broken_rules(attempt: Attempt) -> list[Rule]:
    return [rule_of(key) for key in _keys_broken(attempt)]


def began_at(attempt: Attempt) -> datetime:
    """As the clock in the classroom showed it."""
    return datetime.fromisoformat(attempt.began).replace(tzinfo=None, microsecond=0)


def _keys_broken(attempt: Attempt) -> Iterable[str]:
    """To give up leaves a task undone, which the outcome says already."""
    keys = dict.fromkeys(it.rule for it in attempt.mistakes)
    if attempt.outcome is Outcome.GIVEN_UP:
        keys.pop(Key.TASK, None)
    return keys
