"""Scenarios from text, for the tests of the runner."""

from pathlib import Path
from textwrap import dedent

from dmi_app.scenario.playing.run import Run
from dmi_app.scenario.reading.scenario_file import read_scenario
from dmi_app.storage.document import parse_document
from tests.dmi_app.scenario.playing_on import finish


def scenario_of(text, combinations="{L2: [FS]}"):
    document = parse_document(f"combinations: {combinations}\n{dedent(text).strip()}\n", "mine.yaml")
    return read_scenario(document, Path("mine.yaml"))


def run_of(text, combinations="{L2: [FS]}"):
    scenario = scenario_of(text, combinations)
    return Run(scenario, scenario.combinations[0])


def played(text, combinations="{L2: [FS]}"):
    run = run_of(text, combinations)
    finish(run)
    return run.result()
