"""The review page: a matrix of the runs, the clauses, and every step with its evidence."""

from collections import Counter
from collections.abc import Sequence
from functools import cache
from itertools import groupby
from typing import NamedTuple, Protocol

from dmi_app.scenario.reading.scenario_file import Combination
from dmi_app.scenario.reports import tally
from dmi_app.scenario.reports.messages import decoded
from dmi_app.scenario.reports.templates import filled
from dmi_app.scenario.results import RunResult, Verdict
from obu_core.screen import Display
from obu_core.terms import Level

_FEW_RUNS = 12  # up to here the page opens with every run unfolded


class Tile(NamedTuple):
    """A part of a picture of the cab, on its grid of 640 x 480."""

    x: int
    y: int
    width: int
    height: int
    uri: str


class Pictures(Protocol):
    """Pictures share their tiles, so that a part which recurs is in the page only once."""

    tiles: list[Tile]

    def tiles_of(self, display: Display) -> tuple[int, ...]: ...


class _Run(NamedTuple):
    anchor: str
    result: RunResult
    verdict: Verdict
    counts: Counter[Verdict]


class _Case(NamedTuple):
    anchor: str
    heading: RunResult
    runs: dict[Combination, _Run]
    refs: dict[int, bool]
    failures: int


class _Matrix(NamedTuple):
    title: str
    cases: list[_Case]
    columns: list[Combination]
    levels: Counter[Level]  # how many columns each one spans
    verdicts: Counter[Verdict]  # of the runs


def report_page(results: Sequence[RunResult], pictures: Pictures) -> str:
    cases = [_case(number, runs) for number, runs in enumerate(_by_case(results), 1)]
    groups = {
        "Test cases with numbered steps": [case for case in cases if case.refs],
        "Scenarios and lessons": [case for case in cases if not case.refs],
    }
    cases = [case for group in groups.values() for case in group]
    return filled(
        "report.html",
        cases=cases,
        matrices=[_matrix(title, group) for title, group in groups.items() if group],
        baselines=Counter(result.baseline for result in results),
        run_count=len(results),
        failed=[run for case in cases for run in case.runs.values() if run.verdict is Verdict.FAIL],
        counts=tally.step_counts(results),
        simulated_s=sum(result.simulated_s for result in results),
        clauses=_cases_by_clause(cases),
        unfolded=len(results) <= _FEW_RUNS,
        pictures=pictures,
        decoded=cache(decoded),
        words=tally.VERDICT_WORDS,
        counts_text=tally.counts_text,
    )


def _by_case(results: Sequence[RunResult]) -> list[list[RunResult]]:
    """Two files may bear the same id, as a bundled case and its edited copy do: each keeps its row."""
    cases: list[list[RunResult]] = []
    for _, group in groupby(results, lambda result: (result.id, result.title, result.baseline)):
        cases.append([])
        for result in group:
            if any((run.level, run.mode) == (result.level, result.mode) for run in cases[-1]):
                cases.append([])
            cases[-1].append(result)
    return cases


def _case(number: int, results: list[RunResult]) -> _Case:
    runs = {}
    for result in results:
        anchor, counts = f"run-{number}-{result.level}-{result.mode}", tally.step_counts([result])
        runs[Combination(result.level, result.mode)] = _Run(anchor, result, result.verdict, counts)
    failures = sum(run.verdict is Verdict.FAIL for run in runs.values())
    return _Case(f"case-{number}", results[0], runs, tally.passed_refs(results), failures)


def _matrix(title: str, cases: list[_Case]) -> _Matrix:
    columns = tally.in_matrix_order(combination for case in cases for combination in case.runs)
    verdicts = Counter(run.verdict for case in cases for run in case.runs.values())
    return _Matrix(title, cases, columns, Counter(column.level for column in columns), verdicts)


def _cases_by_clause(cases: list[_Case]) -> dict[str, list[_Case]]:
    table: dict[str, list[_Case]] = {}
    for case in cases:
        for clause in dict.fromkeys(case.heading.clauses):
            table.setdefault(clause, []).append(case)
    return {clause: table[clause] for clause in sorted(table, key=tally.clause_order)}
