"""`list`, `export` and `run`, as scripts use them."""

import json
from itertools import pairwise

import pytest

from dmi_app.cli.main import main
from obu_core.language import decode_radio


@pytest.fixture
def cli(capsys):
    def call(*words):
        status = main(list(map(str, words)))
        return status, *capsys.readouterr()

    return call


def test_list_gives_ids_titles_and_combinations(cli):
    rows = {row["id"]: row for row in json.loads(cli("list", "--json")[1])}
    assert rows["5060400.1"]["combinations"] == [["L2", "SB"], ["L2", "PT"], ["L3", "SB"], ["L3", "PT"]]
    assert rows["5060400.1"]["title"] in cli("list")[1]


def test_the_trace_of_shunting_holds_four_reports_15_s_apart_and_then_the_end_of_the_session(cli):
    status, out, _ = cli("run", "5060400.1", "--level", "l2", "--mode", "SB", "--json", "--trace")
    (run,) = json.loads(out)["runs"]
    sent = [e for e in run["trace"] if (e["interface"], e["io"]) == ("RTM", "O") and "hex" in e]
    last = [decode_radio(bytes.fromhex(entry["hex"])) for entry in sent[-6:]]
    assert (status, run["verdict"]) == (0, "pass")
    assert [message.number for message in last] == [130, 136, 136, 136, 136, 156]
    assert [b["T_TRAIN"] - a["T_TRAIN"] for a, b in pairwise(last[1:])] == [1500] * 4


def test_an_exported_case_passes_and_fails_at_step_1_with_another_track_condition(cli, tmp_path):
    text, path = cli("export", "5180500.1")[1], tmp_path / "mine.yaml"
    assert "  enter_radio_hole:" in text
    path.write_text(text, encoding="utf-8")
    assert cli("run", path, "--level", "L2", "--mode", "FS")[0] == 0
    path.write_text(text.replace("M_TRACKCOND: 4", "M_TRACKCOND: 5"), encoding="utf-8")
    status, out, _ = cli("run", path, "--level", "L2", "--mode", "FS", "--json")
    _, first, *rest = json.loads(out)["runs"][0]["steps"]
    assert (status, first["ref"], first["verdict"]) == (1, 1, "fail")
    assert first["reason"].startswith("expected symbol TC12 shown when the max safe front is at 500 m; saw")
    assert {(step["verdict"], step["reason"]) for step in rest} == {("not_reached", "step 1 failed")}


def test_several_processes_give_what_one_gives(cli):
    words = ("run", "5060400", "3150100.5", "--json", "--jobs")
    assert cli(*words, 2) == cli(*words, 1)


def test_a_recorded_run_replays_identically(cli, tmp_path):
    path = tmp_path / "run.etcsrec"
    assert cli("run", "5060400.1", "--level", "L3", "--mode", "PT", "--record", path)[0] == 0
    assert json.loads(cli("replay", path, "--json")[1])["identical"]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("run", "5060400.2"), "did you mean '5060400.1'"),
        (("run", "absent.yaml"), "absent.yaml"),
        (("run", "5060400.1", "--mode", "FS"), "there are L2/SB L2/PT"),
        (("run", "5060400.1", "--record", "x"), "takes one run, not 4"),
        (("run", "5060400.1", "--jobs", "0"), "1 or more"),
        (("export", "5180500"), "name one: 5180500.1"),
    ],
)
def test_bad_usage_gives_one_message_and_status_2(cli, words, message):
    status, out, error = cli(*words)
    assert (status, out) == (2, "")
    assert message in error


STANDING = """
combinations: {L1: [FS]}
steps:
  - expect: {mode: {by_baseline: {3.4.0: FS, 3.6.0: FS}}}
    say: In $baseline.
"""


@pytest.mark.parametrize(
    ("key", "option", "chosen"),
    [(None, None, "3.4.0"), ("3.6.0", None, "3.6.0"), (None, "3.6.0", "3.6.0"), ("3.6.0", "3.4.0", "3.4.0")],
)
def test_the_option_chooses_the_baseline_before_the_key_and_reports_name_it(
    cli, tmp_path, key, option, chosen
):
    (path := tmp_path / "mine.yaml").write_text(STANDING + (f"baseline: {key}" if key else ""))
    options = ("--baseline", option) if option else ()
    reports = ("--junit", tmp_path / "junit.xml", "--html", tmp_path / "page.html")
    (run,) = json.loads(cli("run", path, "--json", *options, *reports)[1])["runs"]
    assert (run["baseline"], run["verdict"], run["steps"][1]["say"]) == (chosen, "pass", f"In {chosen}.")
    assert f'name="baseline" value="{chosen}"' in reports[1].read_text(encoding="utf-8")
    assert f"SRS {chosen}." in reports[3].read_text(encoding="utf-8")


def test_an_official_case_stays_in_3_4_0_and_says_so(cli):
    status, out, err = cli(
        "run", "5060400.1", "--level", "L2", "--mode", "SB", "--json", "--baseline", "3.6.0"
    )
    assert (status, json.loads(out)["runs"][0]["baseline"]) == (0, "3.4.0")
    assert "written for 3.4.0" in err


@pytest.mark.parametrize(
    ("text", "option", "message"),
    [
        (STANDING + "baseline: 3.6", "3.4.0", "3.6.0"),
        (STANDING.replace(", 3.6.0: FS", ""), "3.6.0", "no value for baseline 3.6.0"),
        (STANDING.replace("3.6.0", "4.0.0"), "3.4.0", "'4.0.0' is not possible"),
    ],
)
def test_a_wrong_baseline_is_refused(cli, tmp_path, text, option, message):
    (path := tmp_path / "mine.yaml").write_text(text)
    status, out, err = cli("run", path, "--baseline", option)
    assert (status, out) == (2, "")
    assert message in err


def test_the_option_names_the_baselines_that_there_are(cli, capsys):
    with pytest.raises(SystemExit, match="2"):
        cli("drive", "heath", "--baseline", "4.0.0")
    assert "choose 3.4.0 or 3.6.0" in capsys.readouterr().err


def test_a_file_may_have_a_parameter_of_its_own_named_baseline(cli, tmp_path):
    own = STANDING.replace("3.4.0: FS, 3.6.0: FS", "slow: FS, fast: SR") + "parameters: {baseline: slow}"
    (path := tmp_path / "mine.yaml").write_text(own)
    assert cli("run", path)[0] == 0
