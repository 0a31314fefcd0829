"""Attempts that nobody has driven."""

import random
from datetime import datetime, timedelta, timezone

from dmi_app.training.attempt import Aids, Attempt, Mistake, Outcome
from dmi_app.training.records.record import new_record
from dmi_app.training.rules.table import RULES

_MORNING = datetime(2026, 3, 2, 9, tzinfo=timezone(timedelta(hours=1)))


def attempt(number, trainee="Trainee 1", lesson="lesson.1", outcome=Outcome.PASSED, rules=(), **others):
    """A higher number began later."""
    began = (_MORNING + timedelta(minutes=number)).isoformat()
    mistakes = tuple(Mistake(str(rule), "Something was done wrong", 61.5, 1250.0) for rule in rules)
    made = Attempt(
        f"a{number:031x}", trainee, began, lesson, "A lesson", 7, "1.1.0", False, outcome, 312.5, 4, 5
    )
    return made._replace(mistakes=mistakes, **others)


def save(store, *attempts):
    store.save([new_record(it) for it in attempts])


def fill_with_a_class(store, lessons, trainees, attempts):
    chance, rules = random.Random(1), list(RULES)

    def put(tables):
        for number in range(attempts):
            outcome = chance.choices(list(Outcome), (3, 1, 4, 2))[0]
            broken = chance.sample(rules, 0 if outcome is Outcome.PASSED else chance.randint(1, 4))
            lesson, name = chance.choice(lessons), f"Trainee {number % trainees + 1}"
            aids = Aids(*(chance.randrange(3) for _ in range(3)))
            made = attempt(number, name, lesson.id, outcome, broken, aids=aids, is_exam=chance.random() < 0.1)
            tables.put(new_record(made._replace(title=str(lesson.title), seed=chance.randrange(10_000))))

    store.change(put)
