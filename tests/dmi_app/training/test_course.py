"""Every bundled lesson, taken well and not at all. ETCS_DMI_SEEDS=50 tries that many seeds."""

import os

import pytest

from dmi_app.catalogue.batch import jobs, play
from dmi_app.catalogue.course import lessons
from dmi_app.scenario.results import Verdict
from tests.dmi_app.training.understudy import at_the_start, faults, seeded, take

LESSONS = [entry.id for entry in lessons()]
SEEDS = range(1, 1 + int(os.environ.get("ETCS_DMI_SEEDS", 2)))
IDLE_CYCLES = 1800


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("name", LESSONS)
def test_the_automatic_driver_passes(name, seed):
    (job,) = jobs([seeded(name, seed)])
    result = play(job)
    assert result.verdict is Verdict.PASS, result.failure


@pytest.mark.parametrize("name", LESSONS)
def test_a_trainee_who_does_the_drivers_part_passes(name):
    run = take(seeded(name, 1000))
    assert faults(run) == {}
    assert run.verdict is Verdict.PASS


@pytest.mark.parametrize("name", LESSONS)
def test_a_driver_who_does_nothing_has_no_task_ticked(name):
    run, _ = at_the_start(seeded(name))
    for _ in range(IDLE_CYCLES):
        run.cycle()
    # The first task itself waits for the driver, so nothing rests on the general guard against idleness.
    assert run.current <= run.task_numbers[0] or run.verdict is Verdict.FAIL
    assert not [
        it
        for it in map(run._sequencer.results.__getitem__, [n - 1 for n in run.task_numbers])
        if it and it.verdict is Verdict.PASS
    ]
