"""JUnit XML: a suite for each scenario, and a test case for each of its combinations."""

from collections.abc import Sequence
from itertools import groupby
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from dmi_app.scenario.reports.tally import VERDICT_WORDS, step_counts
from dmi_app.scenario.results import RunResult, StepResult, Verdict
from dmi_app.storage.files import write_atomically
from dmi_app.storage.safe_text import xml_safe


def write_junit(results: Sequence[RunResult], path: Path) -> None:
    root = Element("testsuites", name="etcs-dmi", **_totals(results))  # type: ignore[arg-type]
    for (identity, title), group in groupby(results, lambda result: (result.id, result.title)):
        runs = list(group)
        suite = SubElement(root, "testsuite", {"name": f"{identity} {title}", **_totals(runs)})
        suite.extend([_test_case(run) for run in runs])
    indent(root)
    text = xml_safe(tostring(root, encoding="unicode"))
    write_atomically(path, f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n')


def _totals(results: Sequence[RunResult]) -> dict[str, str]:
    return {
        "tests": str(len(results)),
        "failures": str(sum(result.verdict is Verdict.FAIL for result in results)),
        "errors": "0",
        "time": f"{sum(result.simulated_s for result in results):.1f}",
    }


def _test_case(result: RunResult) -> Element:
    name = f"{result.id} {result.level}/{result.mode}"
    case = Element("testcase", classname=result.id, name=name, time=f"{result.simulated_s:.1f}")
    properties, counts = SubElement(case, "properties"), step_counts([result])
    SubElement(properties, "property", name="baseline", value=result.baseline)
    for verdict in Verdict:
        SubElement(properties, "property", name=f"steps_{verdict}", value=str(counts[verdict]))
    if result.verdict is Verdict.FAIL:
        step = result.failure or next(it for it in result.steps if it.verdict is Verdict.NOT_REACHED)
        failure = SubElement(case, "failure", message=f"{_name(step)}: {step.reason}", type=step.verdict)
        failure.text = f"{step.caption}\nExpected: {step.expected}\nObserved: {step.observed}"
    SubElement(case, "system-out").text = "\n".join(map(_line, result.steps))
    return case


def _name(step: StepResult) -> str:
    name = "Unnumbered step" if step.ref is None else f"Step {step.ref}"
    return f"{name} ({step.variant})" if step.variant else name


def _line(step: StepResult) -> str:
    reason = f" [{step.reason}]" if step.reason else ""
    return f"{step.time_s:7.1f} s  {_name(step)} {VERDICT_WORDS[step.verdict]}: {step.caption}{reason}"
