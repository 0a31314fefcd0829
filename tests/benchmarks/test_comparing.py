"""Comparing with an earlier commit. Nothing here is timed."""

import shutil
import subprocess

import pytest

from tests.benchmarks import rates
from tests.benchmarks.__main__ import main
from tests.benchmarks.side_by_side import side_by_side
from tests.benchmarks.trees import Tree, TreeError, exported

pytestmark = pytest.mark.skipif(not shutil.which("git"), reason="needs git")

BENCHMARK = "BENCHMARKS = dict(frame='__main__:frame')\ndef frame(): return {}"


def commit(repository, files):
    for name, text in files.items():
        (repository / name).parent.mkdir(parents=True, exist_ok=True)
        (repository / name).write_text(text)
    author = ("-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false")
    for command in (("init",), ("add", "."), (*author, "commit", "-m", "Change")):
        subprocess.run(["git", "-C", repository, *command], check=True, capture_output=True)
    return repository


def test_an_exported_commit_runs_its_own_code(tmp_path):
    repository = commit(tmp_path / "git", {"obu_core/__init__.py": "", "dmi_app/__init__.py": "AGE = 'old'"})
    commit(repository, {"dmi_app/__init__.py": "AGE = 'new'"})
    tree = exported("HEAD~1", tmp_path, repository)
    assert tree.python("-c", "import dmi_app; print(dmi_app.AGE)").stdout == "old\n"


def test_a_commit_that_would_run_the_installed_core_is_refused(tmp_path):
    with pytest.raises(TreeError, match="has no package obu_core of its own"):
        exported("HEAD", tmp_path, commit(tmp_path / "git", {"dmi_app/__init__.py": ""}))


def test_without_git_or_history_no_commit_can_be_had(tmp_path, monkeypatch):
    with pytest.raises(TreeError, match="is not a git checkout"):
        exported("HEAD", tmp_path, tmp_path)
    (tmp_path / ".git").mkdir()
    monkeypatch.setenv("PATH", "")
    with pytest.raises(TreeError, match="git is not installed"):
        exported("HEAD", tmp_path, tmp_path)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [(["drive", "--against", "yesterday"], "no commit 'yesterday'"), (["dive"], "no benchmark 'dive'")],
)
def test_a_wrong_argument_is_named_before_anything_runs(arguments, said, capsys):
    with pytest.raises(SystemExit, match="2"):
        main(arguments)
    output = capsys.readouterr()
    assert said in output.err
    assert not output.out


def test_figures_of_the_same_words_stand_side_by_side(tmp_path, capsys):
    def tree(name, benchmarks):
        files = {"tests/__init__.py": "", "tests/benchmarks/__main__.py": benchmarks}
        return Tree(name, commit(tmp_path / name, files), tmp_path)

    new = tree("new", BENCHMARK.format([("Paint", 2, "ms"), ("Sound", 3, "ms")]))
    old, older = tree("old", BENCHMARK.format([("Paint", 5, "ms")])), tree("older", "BENCHMARKS = {}")
    assert [(it.value, it.earlier) for it in side_by_side("frame", [new, old])] == [(2, 5), (3, None)]
    assert [it.earlier for it in side_by_side("frame", [new, older])] == [None, None]
    assert "older cannot run this: it has no benchmark of this name" in capsys.readouterr().out


@pytest.mark.parametrize(("earlier", "is_met"), [(rates.RELEASE_1, False), ("1234567", True)])
def test_the_target_of_a_rate_holds_against_release_1_alone(earlier, is_met, monkeypatch):
    trees, turns = [Tree("new", None, None), Tree(earlier, None, None, earlier)], []

    def timed(tree, arguments):
        turns.append(tree)
        return {"runs": [{"simulated_s": 70}]}, 7 if tree.commit else 5

    monkeypatch.setattr(rates, "_timed", timed)
    rate, gain = rates.catalogue(trees)
    assert (rate.value, rate.earlier, gain.value, gain.is_met) == (14, 10, 1.4, is_met)
    assert turns == trees * 3
