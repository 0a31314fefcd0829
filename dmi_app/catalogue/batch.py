"""Plays many combinations without a screen, on several cores."""

from collections.abc import Generator, Iterable, Sequence
from typing import NamedTuple

from dmi_app.scenario.playing.run import Run
from dmi_app.scenario.reading.scenario_file import Combination, Scenario
from dmi_app.scenario.results import RunResult
from dmi_app.training.lesson_runs import LessonRun
from dmi_app.world.trace import TraceEntry
from obu_core.terms import Level, Mode

_JOBS_WORTH_A_PROCESS = 4  # starting one takes about as long as this many runs


class Job(NamedTuple):
    scenario: Scenario
    combination: Combination


def jobs(scenarios: Iterable[Scenario], level: Level | None = None, mode: Mode | None = None) -> list[Job]:
    return [
        Job(scenario, combination)
        for scenario in scenarios
        for combination in scenario.combinations
        if level in (None, combination.level) and mode in (None, combination.mode)
    ]


def new_run(scenario: Scenario, combination: Combination, variant: str | None = None) -> Run:
    return (LessonRun if scenario.extras else Run)(scenario, combination, variant)


def play(job: Job, trace: bool = False) -> RunResult:
    """Every variant of the combination, one after the other, as one result."""
    results: list[RunResult] = []
    entries: list[TraceEntry] = []
    for variant in job.scenario.variants(job.combination):
        run = new_run(job.scenario, job.combination, variant)
        while not run.finished:
            run.cycle()
            if trace:
                entries += run.entries
        results.append(run.result())
    return results[0]._replace(
        simulated_s=round(sum(result.simulated_s for result in results), 1),
        steps=tuple(step for result in results for step in result.steps),
        trace=tuple(entries),
        collision=next((result.collision for result in results if result.collision), None),
    )


def play_all(jobs: Sequence[Job], workers: int, trace: bool = False) -> Generator[RunResult, None, None]:
    """The results in the order of the jobs. Closing the generator stops the workers."""
    workers = min(workers, len(jobs) // _JOBS_WORTH_A_PROCESS)
    if workers <= 1:
        yield from (play(job, trace) for job in jobs)
        return
    from dmi_app.catalogue.workers import Workers  # slow to import

    pool = Workers(workers)
    try:
        # Not `map`: it cancels futures, which a pool whose workers are stopped then trips over.
        for future in [pool.submit(play, job, trace) for job in jobs]:
            yield future.result()
    except BaseException:
        pool.stop()
        raise
    finally:
        pool.shutdown()
