"""`etcs-dmi run`: plays scenarios without a screen and reports their verdicts."""

import argparse
import json
import os
import sys
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from dmi_app.catalogue import batch, loading
from dmi_app.catalogue.batch import Job
from dmi_app.cli.baseline_option import add_baseline_option
from dmi_app.cli.level_option import add_level_option
from dmi_app.cli.record_run import record_run
from dmi_app.cli.seed_option import add_seed_option
from dmi_app.errors import InputError
from dmi_app.scenario.results import RunResult, StepResult, Verdict
from dmi_app.world import trace_text
from dmi_app.world.trace import TraceEntry
from obu_core.terms import BaselineName, Level, Mode


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "scenarios", nargs="*", metavar="SCENARIO", help="a file, a bundled id or a feature; none means all"
    )
    add_level_option(parser)
    parser.add_argument("--mode", type=str.upper, choices=[mode.value for mode in Mode])
    add_seed_option(parser)
    add_baseline_option(parser, "the scenario's, or 3.4.0")
    parser.add_argument("--jobs", type=int, metavar="N", help="how many cores to use (default: all)")
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.add_argument("--trace", action="store_true", help="add all that crossed an interface")
    parser.add_argument("--junit", type=Path, metavar="FILE", help="write a JUnit report")
    parser.add_argument("--html", type=Path, metavar="FILE", help="write a report for reviews")
    parser.add_argument("--record", type=Path, metavar="FILE", help="record one run, for 'replay'")


def run(args: argparse.Namespace) -> int:
    if args.jobs is not None and args.jobs < 1:
        raise InputError(f"--jobs must be 1 or more, not {args.jobs}")
    jobs = _chosen_jobs(args)
    for output in filter(None, (args.junit, args.html, args.record)):
        _check_output(output, jobs)
    if args.record:
        record_run(jobs, args.record)
    results = _with_progress(batch.play_all(jobs, args.jobs or _cores(), args.trace), len(jobs), args.json)
    try:
        if args.json:
            print(json.dumps({"runs": [_run_json(result) for result in results]}))
        else:
            _print_results(results)
    finally:  # also if the output cannot be written
        _write_reports(results, args)
    return int(any(result.verdict is Verdict.FAIL for result in results))


def _write_reports(results: list[RunResult], args: argparse.Namespace) -> None:
    if args.junit:
        from dmi_app.scenario.reports import write_junit

        write_junit(results, args.junit)
    if args.html:
        from dmi_app.desk.report_pictures import write_report  # loads Qt

        write_report(results, args.html)


def _check_output(path: Path, jobs: Sequence[Job]) -> None:
    if not path.parent.is_dir():
        raise InputError(f"{path}: cannot be written, as there is no folder {path.parent}")
    if path.is_dir():
        raise InputError(f"{path}: cannot be written, as it is a folder; add a file name")
    # `run --html a.yaml b.yaml` is an easy slip, and would cost the user a.yaml.
    is_being_run = any(job.scenario.path.resolve() == path.resolve() for job in jobs)
    if is_being_run or path.suffix.lower() in (".yaml", ".yml"):
        raise InputError(f"{path}: that names a scenario, which would be overwritten; choose another name")


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _chosen_jobs(args: argparse.Namespace) -> list[Job]:
    if args.scenarios:
        found = {scenario.path: scenario for name in args.scenarios for scenario in loading.find(name)}
        scenarios = list(found.values())
    else:
        scenarios = [loading.load_bundled(entry) for entry in loading.entries()]
    scenarios = [
        loading.in_baseline(replace(scenario, seed=args.seed), args.baseline) for scenario in scenarios
    ]
    jobs = batch.jobs(scenarios, args.level and Level(args.level), args.mode and Mode(args.mode))
    if args.seed is not None:
        _check_what_is_drawn(jobs)
    if not jobs:
        wanted = "/".join(filter(None, (args.level, args.mode)))
        offered = dict.fromkeys(str(job.combination) for job in batch.jobs(scenarios))
        raise InputError(f"no chosen scenario runs in {wanted}; there are {' '.join(offered)}")
    return jobs


def _with_progress(results: Iterable[RunResult], total: int, is_for_a_script: bool) -> list[RunResult]:
    if is_for_a_script or not sys.stderr.isatty():
        return list(results)
    from rich.console import Console
    from rich.progress import track

    return list(track(results, "Running", total, console=Console(stderr=True), transient=True))


def _run_json(result: RunResult) -> dict[str, Any]:
    run: dict[str, Any] = {
        "id": result.id,
        "level": result.level,
        "mode": result.mode,
        "baseline": result.baseline,
        "verdict": result.verdict,
        "simulated_s": result.simulated_s,
        "steps": [_step_json(step) for step in result.steps],
    }
    run |= {"collision": result.collision.figures()} if result.collision else {}
    return run | ({"trace": [_entry_json(entry) for entry in result.trace]} if result.trace else {})


def _step_json(step: StepResult) -> dict[str, Any]:
    keys = ("ref", "verdict", "time_s", "reason", "say", "expected", "observed", "variant")
    return {key: getattr(step, key) for key in keys}


def _entry_json(entry: TraceEntry) -> dict[str, Any]:
    data = {"time_s": entry.time_ms / 1000, "interface": entry.interface, "io": entry.io}
    data |= {"hex": entry.data.hex()} if entry.data else {"text": trace_text.describe(entry)}
    return data | ({"peer": str(entry.peer)} if entry.peer else {})


def _print_results(results: Sequence[RunResult]) -> None:
    width = max(len(result.id) for result in results)
    for result in results:
        counts = Counter(step.verdict for step in result.steps)
        steps = ", ".join(f"{counts[v]} {v.replace('_', ' ')}" for v in Verdict if counts[v])
        name = f"{result.id:{width}}  {f'{result.level}/{result.mode}':7}"
        print(f"{result.verdict.upper()}  {name} {result.simulated_s:7.1f} s  {steps}")
        for entry in result.trace:
            crossing = f"{entry.time_ms / 1000:7.1f} s  {entry.interface} {entry.io}"
            print(f"      {crossing}  {trace_text.describe(entry)}")
        if step := result.failure:
            variant = f" in variant {step.variant}" if step.variant else ""
            print(f"      {_step_name(result, step)}{variant}, at {step.time_s:.1f} s: {step.caption}")
            print(f"      {step.reason}")
        if (hit := result.collision) and not (step and hit.words in step.reason):
            print(f"      {hit.words}")
    passed = sum(result.verdict is Verdict.PASS for result in results)
    print(f"{passed} of {len(results)} runs passed{_in_baselines(results)}")


def _in_baselines(results: Sequence[RunResult]) -> str:
    """Nothing while all are in the default one."""
    counts = Counter(result.baseline for result in results)
    if counts.keys() == {BaselineName.V3_4_0}:
        return ""
    return f" ({', '.join(f'{count} in baseline {name}' for name, count in sorted(counts.items()))})"


def _step_name(result: RunResult, step: StepResult) -> str:
    if step.ref is not None:
        return f"Step {step.ref}"
    numbered = [each.ref for each in result.steps[: result.steps.index(step)] if each.ref is not None]
    return f"After step {numbered[-1]}" if numbered else "Failed"


def _check_what_is_drawn(jobs: Iterable[Job]) -> None:
    """Loading has checked only the usual values."""
    for scenario, combination in jobs:
        for variant in scenario.variants(combination) if "vary" in scenario.parts else ():
            try:
                batch.new_run(scenario, combination, variant)
            except InputError as error:
                raise InputError(f"{error} (with --seed {scenario.seed})") from None
