"""Counts and tables over many runs. A step that is not applicable is never counted as a pass."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence

from dmi_app.scenario.reading.scenario_file import Combination
from dmi_app.scenario.results import RunResult, Verdict
from obu_core.terms import Level, Mode

VERDICT_WORDS = {
    Verdict.PASS: "passed",
    Verdict.FAIL: "failed",
    Verdict.NOT_APPLICABLE: "not applicable",
    Verdict.NOT_REACHED: "not reached",
}


def step_counts(results: Iterable[RunResult]) -> Counter[Verdict]:
    return Counter(step.verdict for result in results for step in result.steps)


def counts_text(counts: Counter[Verdict]) -> str:
    """As "12 passed, 2 not applicable"."""
    return ", ".join(f"{counts[it]} {word}" for it, word in VERDICT_WORDS.items() if counts[it])


def in_matrix_order(combinations: Iterable[Combination]) -> list[Combination]:
    levels, modes = list(Level), list(Mode)
    return sorted(set(combinations), key=lambda it: (levels.index(it.level), modes.index(it.mode)))


def passed_refs(results: Sequence[RunResult]) -> dict[int, bool]:
    """For each numbered step of one case, whether some combination passed it and failed no part of it."""
    passed: dict[int, bool] = {}
    for result in results:
        verdicts: dict[int, set[Verdict]] = {}
        for step in result.steps:
            if step.ref is not None:
                verdicts.setdefault(step.ref, set()).add(step.verdict)
        for ref, seen in verdicts.items():
            passed[ref] = passed.get(ref, False) or seen - {Verdict.NOT_APPLICABLE} == {Verdict.PASS}
    return dict(sorted(passed.items()))


def clause_order(clause: str) -> list[str]:
    """3.4 comes before 3.16, and the appendices come last."""
    return [part.zfill(6) if part.isdigit() else part for part in re.findall(r"\d+|[^\d.]+", clause)]
