"""For every rule: a driver who keeps it passes, and one who breaks only it fails and is told so."""

import html
from pathlib import Path

import pytest
import yaml

from dmi_app.scenario.reading.scenario_file import read_scenario
from dmi_app.scenario.results import Verdict
from dmi_app.storage.node import node_of
from dmi_app.training.debriefing.page import debrief_page
from dmi_app.training.lesson_runs import LessonRun
from dmi_app.training.rules.table import RULES, Key
from obu_core.controls import WindowId
from obu_core.terms import BaselineName
from tests.dmi_app.scenario.playing_on import finish
from tools.rules_page import PAGE, page_text

CASES = yaml.safe_load(Path(__file__).with_name("rule_cases.yaml").read_text(encoding="utf-8"))


def driven(case, driver, **lesson):
    parts = {key: value for key, value in case.items() if key not in ("said", "limits")}
    lesson = {"format": 2, "briefing": "Go.", "limits": case.get("limits", {}), **lesson}
    root = node_of({**parts, "parameters": {"driver": driver}, "lesson": lesson}, "case")
    scenario = read_scenario(root, Path("case.yaml"))
    run = LessonRun(scenario, scenario.combinations[0])
    finish(run)
    return run


def unmet(run):
    return {finding.rule: finding.reason for finding in run.findings() if not finding.met}


def test_every_rule_has_its_case():
    assert set(CASES) == set(RULES) - {Key.TASK} == set(Key) - {Key.TASK}


@pytest.fixture(params=BaselineName)
def baseline(request):
    return {"baseline": request.param.value}


@pytest.mark.parametrize("rule", CASES)
def test_a_driver_who_keeps_the_rule_passes(rule, baseline):
    run = driven(CASES[rule] | baseline, "good")
    assert run.verdict is Verdict.PASS, run.result().failure


@pytest.mark.parametrize("rule", CASES)
def test_a_driver_who_breaks_only_this_rule_fails_and_the_debrief_names_it(rule, baseline):
    run = driven(CASES[rule] | baseline, "bad")
    assert run.verdict is Verdict.FAIL
    assert list(unmet(run)) == [rule], (unmet(run), run.result().failure)
    assert CASES[rule]["said"] in unmet(run)[rule]
    page = html.unescape(debrief_page(run, lambda _: ""))
    assert [key for key in RULES if RULES[key].instead in page and key is not Key.TASK] in (
        [rule],
        _alike(rule),
    )
    assert RULES[rule].name in page
    assert RULES[rule].asks in page


def _alike(rule):
    """Two rules give the same advice."""
    return [key for key in RULES if RULES[key].instead == RULES[rule].instead]


def test_a_wrong_entry_is_pictured_with_the_window_in_which_it_was_made():
    (note,) = driven(CASES["train_data"], "bad").findings()[-1].notes
    assert note.display.window.id is WindowId.VALIDATE_TRAIN_DATA


def test_a_signal_at_proceed_is_no_authority_for_a_train_that_instruction_3_holds():
    steps = [{"do": {"dictate": 3, "answer_signaller": "properly", "press": ["start", "acknowledge"]}}]
    case = {"combinations": {"L1": ["SB"]}, "track": {"signals": [{"name": "A", "at": 200}]}, "steps": steps}
    assert list(unmet(driven(case, "bad"))) == [Key.STAFF_RESPONSIBLE]


def test_the_task_in_which_the_train_stops_beyond_the_mark_is_crossed():
    run = driven(CASES["stop"], "bad")
    assert (run.results[1].verdict, "beyond the mark" in run.results[1].reason) == (Verdict.FAIL, True)


def test_the_manual_has_the_table_as_it_is():
    assert page_text() == PAGE.read_text(encoding="utf-8")
    assert RULES[Key.HORN].watched in page_text()
