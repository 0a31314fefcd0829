"""Every bundled lesson, taken well and not at all. ETCS_DMI_SEEDS=50 tries that many seeds."""

import os
import re
from dataclasses import replace
from pathlib import Path

import pytest

from dmi_app.catalogue.batch import jobs, play
from dmi_app.catalogue.course import lessons
from dmi_app.catalogue.loading import entries
from dmi_app.scenario.results import Verdict
from obu_core.terms import BaselineName
from tests.dmi_app.training.understudy import at_the_start, faults, seeded, take

LESSONS = [entry.id for entry in lessons()]
OLD, NEW = BaselineName
# test_bundled_scenarios.py plays every lesson in 3.4.0, without a seed.
BASELINES = (OLD, NEW) if "ETCS_DMI_SEEDS" in os.environ else (NEW,)
SEEDS = range(1, 1 + int(os.environ.get("ETCS_DMI_SEEDS", 1)))
DRAWN = ("train", "track", "start", "steps")
NEVER_MOVES = "lesson.26"
IDLE_CYCLES = 9000 if "ETCS_DMI_SEEDS" in os.environ else 900
MANUAL = Path(__file__).parents[3] / "docs" / "lessons.md"


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("baseline", BASELINES)
@pytest.mark.parametrize("name", LESSONS)
def test_the_automatic_driver_passes(name, baseline, seed):
    (job,) = jobs([seeded(name, seed, baseline)])
    result = play(job)
    assert result.verdict is Verdict.PASS, result.failure


@pytest.mark.parametrize(("baseline", "seed"), [(OLD, 1000), (NEW, 1001)])
@pytest.mark.parametrize("name", LESSONS)
def test_a_trainee_who_does_the_drivers_part_passes(name, baseline, seed):
    run = take(seeded(name, seed, baseline))
    assert faults(run) == {}
    assert run.verdict is Verdict.PASS


@pytest.mark.parametrize("baseline", BASELINES)
@pytest.mark.parametrize("name", LESSONS)
def test_a_driver_who_does_nothing_has_no_task_ticked(name, baseline):
    run, _ = at_the_start(seeded(name, None, baseline))
    for _ in range(IDLE_CYCLES):
        run.cycle()
    # The first task itself waits for the driver, so nothing rests on the general guard against idleness.
    assert run.current <= run.task_numbers[0] or run.verdict is Verdict.FAIL
    assert not [
        it
        for it in map(run._sequencer.results.__getitem__, [n - 1 for n in run.task_numbers])
        if it and it.verdict is Verdict.PASS
    ]


def test_the_course_has_every_bundled_lesson_once_and_the_manual_lists_them_in_its_order():
    assert sorted(LESSONS) == sorted(entry.id for entry in entries() if entry.group == "lessons")
    assert len(LESSONS) >= 24
    assert re.findall(r"\| `(lesson\.\d+)` \|", MANUAL.read_text(encoding="utf-8")) == LESSONS


def test_the_example_in_the_manual_passes(tmp_path):
    example = re.search(r"```yaml\n(.*?)```", MANUAL.read_text(encoding="utf-8"), re.DOTALL)[1]
    (tmp_path / "mine.yaml").write_text(example, encoding="utf-8")
    assert faults(take(seeded(tmp_path / "mine.yaml", 1))) == {}


@pytest.mark.parametrize("name", LESSONS)
def test_seeds_vary_the_places_speeds_train_and_weather(name):
    scenario, drawn = seeded(name), []
    for seed in range(8):
        scope = replace(scenario, seed=seed).scope(scenario.combinations[0], "")
        drawn.append(
            {key: str(scope.filled(node).plain()) for key, node in scenario.parts.items() if key in DRAWN}
        )
    assert len({re.sub("'running_number': '.*?'", "", it["train"]) for it in drawn}) > 1
    for value in (r"'weather': (?:\{.*?\}|'\w+')", r"\d+ km/h", r"\d+ m\b"):
        found = {tuple(re.findall(value, it["track"] + it["start"] + it["steps"])) for it in drawn}
        assert len(found) > 1 or ("km/h" in value and name == NEVER_MOVES), value
