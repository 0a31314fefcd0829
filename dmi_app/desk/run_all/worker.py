"""What happens in the worker processes. They play without Qt."""

from functools import lru_cache

from dmi_app.catalogue.batch import Job, play
from dmi_app.catalogue.loading import Entry, in_baseline, load_bundled, takes_the_users_baseline
from dmi_app.catalogue.workers import Workers
from dmi_app.scenario.reading.scenario_file import Combination
from dmi_app.scenario.results import RunResult
from obu_core.terms import BaselineName

_BELOW_THE_WINDOW = 10
_loaded = lru_cache(maxsize=2)(load_bundled)


def new_pool(workers: int) -> Workers:
    return Workers(workers, _BELOW_THE_WINDOW)


def play_entry(entry: Entry, combination: Combination, for_lessons: BaselineName) -> RunResult:
    scenario = _loaded(entry)
    baseline = for_lessons if takes_the_users_baseline(scenario) else None
    return play(Job(in_baseline(scenario, baseline), combination))
