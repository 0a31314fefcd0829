"""Every bundled scenario, in every combination."""

import json
import re
from functools import cache

import jsonschema
import pytest
import yaml

from dmi_app.catalogue import batch, loading
from dmi_app.scenario.reading.scenario_file import read_scenario
from dmi_app.scenario.results import Verdict
from dmi_app.storage.document import read_document
from tools.scenario_schema import scenario_schema, schema_text

ENTRIES = {entry.id: entry for entry in loading.entries()}
CLAUSE_OR_CONDITION = re.compile(r"\d\.\d|test case")


@cache
def published_cases(path):
    return {case["id"]: case for case in json.loads(path.read_text(encoding="utf-8"))}


def check_against_the_published_case(case, results):
    numbers = {step["n"] for step in case["steps"]}
    assert sorted([r.level, r.mode] for r in results) == sorted(case["combinations"])
    for result in results:
        assert {step.ref for step in result.steps} - {None} == numbers, f"{result.level}/{result.mode}"
    passed = {step.ref for result in results for step in result.steps if step.verdict is Verdict.PASS}
    assert passed - {None} == numbers


@pytest.mark.parametrize("name", ENTRIES)
def test_bundled_scenario_passes_in_every_combination(name, request):
    results = [batch.play(job) for job in batch.jobs([loading.load_bundled(ENTRIES[name])])]
    assert [f"{r.level}/{r.mode}: {r.failure.say} {r.failure.reason}" for r in results if r.failure] == []
    assert {result.verdict for result in results} == {Verdict.PASS}
    for result in results:
        skipped = [step for step in result.steps if step.verdict is Verdict.NOT_APPLICABLE]
        assert all(CLAUSE_OR_CONDITION.search(step.reason) for step in skipped)
        if name.startswith(("3150100", "5180500")) and (result.level, result.mode) == ("L2", "FS"):
            assert skipped == []
    if ENTRIES[name].group == "subset-076":
        cases = published_cases(request.getfixturevalue("shared") / "subset-076" / "cases.json")
        check_against_the_published_case(cases[name], results)


def test_every_published_case_is_bundled(shared):
    bundled = [entry for entry in ENTRIES.values() if entry.group == "subset-076"]
    assert {entry.id for entry in bundled} == set(published_cases(shared / "subset-076" / "cases.json"))
    assert sum(len(entry.combinations) for entry in bundled) == 302


def test_bundled_files_are_named_for_their_ids_and_listed_as_they_are():
    assert len(ENTRIES) == len(loading.entries())
    for entry in ENTRIES.values():
        scenario = loading.load_bundled(entry)
        assert (entry.path.stem, entry.title, entry.combinations) == (
            scenario.id,
            scenario.title,
            scenario.combinations,
        )


def test_an_id_is_not_taken_for_a_longer_one_and_a_feature_gives_all_its_cases():
    assert [scenario.id for scenario in loading.find("4080420.1")] == ["4080420.1"]
    assert [scenario.id for scenario in loading.find("4080420")] == [f"4080420.{n}" for n in range(1, 11)]


def test_published_schema_is_current():
    assert (loading.FOLDER / "schema.json").read_text(encoding="utf-8") == schema_text()


def test_schema_takes_every_bundled_file_and_refuses_a_misspelt_action():
    validator = jsonschema.Draft202012Validator(scenario_schema())
    for entry in ENTRIES.values():
        validator.validate(yaml.safe_load(entry.path.read_text(encoding="utf-8")))
    assert not validator.is_valid({"combinations": {"L2": ["FS"]}, "steps": [{"do": {"pres": "main"}}]})


def test_every_exported_file_plays_the_steps_of_its_original(tmp_path):
    def steps_of(scenario):
        run = batch.new_run(scenario, scenario.combinations[0])
        return [(step.ref, step.say, step.expected) for step in run.steps]

    path = tmp_path / "mine.yaml"
    for entry in ENTRIES.values():
        path.write_text(loading.export_text(entry.id), encoding="utf-8")
        exported = read_scenario(read_document(path), path)
        assert steps_of(exported) == steps_of(loading.load_bundled(entry)), entry.id
