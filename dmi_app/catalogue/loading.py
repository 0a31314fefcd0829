"""Finds and loads scenarios: the bundled ones under resources/scenarios/<group>/, and users' files."""

import os
import re
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from dmi_app.errors import InputError
from dmi_app.paths import RESOURCES
from dmi_app.scenario.reading.scenario_file import (
    Combination,
    Scenario,
    read_combinations,
    read_names,
    read_scenario,
)
from dmi_app.storage.document import parse_document, read_document
from dmi_app.storage.files import read_text
from dmi_app.storage.kinds import SCENARIO, read_file
from dmi_app.storage.spelling import folded, quoted, suggestion
from dmi_app.storage.warnings import warn
from obu_core.terms import BaselineName

FOLDER = RESOURCES / "scenarios"
_NOT_A_GROUP = "sequences"
_TEST_CASES = FOLDER / "subset-076"
# A top-level entry of the heading with its indented lines: all that a listing needs to parse.
_HEADING = re.compile(r"^(?:id|title|combinations):.*\n(?:[ \t].*\n)*", re.MULTILINE)


class Entry(NamedTuple):
    id: str
    title: str
    group: str
    combinations: tuple[Combination, ...]
    path: Path


def entries() -> tuple[Entry, ...]:
    return tuple(map(_entry, _bundled_paths()))


def find(name: str) -> list[Scenario]:
    """A file, a bundled id, a feature (the part of an id before the dot) or a group."""
    paths = _paths_named(name)
    if os.path.isfile(name) or (not paths and _looks_like_file(name)):
        return [load(Path(name))]
    if not paths:
        raise _unknown(name)
    return [read_scenario(read_document(path), path) for path in paths]


def load(path: Path) -> Scenario:
    """Reads a file and checks it in every combination."""
    from dmi_app.scenario.reading.proofreading import proofread

    scenario = read_scenario(read_file(path, SCENARIO), path)
    _check_combinations(scenario)
    proofread(scenario)
    return scenario


def _check_combinations(scenario: Scenario) -> None:
    from dmi_app.catalogue.batch import new_run  # a listing does without the world

    for combination in scenario.combinations:
        for variant in scenario.variants(combination):
            new_run(scenario, combination, variant)


def keeps_its_baseline(scenario: Scenario) -> bool:
    """The official test cases do, and any other bundled scenario that names one."""
    folder = scenario.path.parent
    return folder == _TEST_CASES or (folder.parent == FOLDER and "baseline" in scenario.parts)


def takes_the_users_baseline(scenario: Scenario) -> bool:
    """In the window, a lesson does that names none."""
    return bool(scenario.extras) and "baseline" not in scenario.parts


def in_baseline(scenario: Scenario, baseline: BaselineName | None) -> Scenario:
    """What the user asks for comes before the file's key."""
    if baseline is None or baseline is scenario.baseline:
        return scenario
    if keeps_its_baseline(scenario):
        name = "the Subset-076 cases" if scenario.path.parent == _TEST_CASES else scenario.id
        warn(name, f"written for {scenario.baseline}, and run in it; an exported copy can run in {baseline}")
        return scenario
    scenario = replace(scenario, baseline=baseline)
    if scenario.path.parent.parent != FOLDER:  # it may say other things now
        _check_combinations(scenario)
    return scenario


def load_bundled(entry: Entry) -> Scenario:
    return read_scenario(read_document(entry.path), entry.path)


def export_text(name: str) -> str:
    """A bundled scenario, with the shared sequences that its steps call, so that these can be edited too."""
    from dmi_app.catalogue.export import with_sequences

    paths = _paths_named(name)
    if not paths:
        raise _unknown(name)
    if len(paths) > 1:
        names = ", ".join(path.stem for path in paths)
        raise InputError(f"{quoted(name)} has several scenarios; name one: {names}")
    return with_sequences(paths[0])


def _bundled_paths() -> list[Path]:
    """A bundled file is named for its id."""
    paths = (path for path in FOLDER.glob("*/*.yaml") if path.parent.name != _NOT_A_GROUP)
    return sorted(paths, key=lambda path: (_natural(path.parent.name), _natural(path.stem)))


def _paths_named(name: str) -> list[Path]:
    wanted, paths = folded(name), _bundled_paths()
    exact = [path for path in paths if folded(path.stem) == wanted]
    return exact or [p for p in paths if wanted in (folded(p.stem.partition(".")[0]), folded(p.parent.name))]


def _natural(text: str) -> list[str]:
    return [part.zfill(12) if part.isdigit() else part for part in re.split(r"(\d+)", text)]


def _entry(path: Path) -> Entry:
    heading = parse_document("".join(_HEADING.findall(read_text(path))), str(path))
    combinations = heading.mapping(("combinations",), ("id", "title"))["combinations"]
    return Entry(*read_names(heading, path), path.parent.name, read_combinations(combinations), path)


def _looks_like_file(name: str) -> bool:
    return bool(re.search(r"[/\\]|\.[a-z]+$|^-$", name, re.IGNORECASE))


def _unknown(name: str) -> InputError:
    from dmi_app.lines.catalogue import bundled_lines

    if folded(name) in bundled_lines():
        return InputError(f"{quoted(name)} is a bundled line, not a scenario; 'etcs-dmi drive' takes it")
    advice = suggestion(name, [path.stem for path in _bundled_paths()])
    advice = advice if advice.endswith("?") else "'etcs-dmi list' shows the bundled ones"
    return InputError(f"{quoted(name)} is neither a file nor a bundled scenario; {advice}")
