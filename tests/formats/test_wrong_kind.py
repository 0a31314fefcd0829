"""A file is taken for what it holds, whatever its name and whichever command it is given to."""

from pathlib import Path

import pytest

from dmi_app.cli.main import main
from dmi_app.recordings.opening import open_recording

KEPT = Path(__file__).parent / "v1"
FILES = {"run": "scenario.yaml", "drive": "line.yaml", "curves": "curves.yaml", "replay": "recording.etcsrec"}


@pytest.mark.parametrize(("given", "right"), [(a, b) for a in FILES for b in FILES if a != b])
def test_the_wrong_command_names_the_right_one(given, right, tmp_path, capsys):
    path = tmp_path / "mine.txt"
    path.write_bytes((KEPT / FILES[right]).read_bytes())
    assert main([given, str(path)]) == 2
    assert f"'etcs-dmi {right}' takes it" in capsys.readouterr().err


@pytest.mark.parametrize("given", ["run", "drive", "curves"])
def test_a_recording_of_format_2_is_named_whatever_its_name_and_size(given, tmp_path, capsys):
    path = tmp_path / "mine.yaml"
    path.write_bytes((KEPT.with_name("v2") / "recording-2.etcsrec").read_bytes() + b"\n" * 9_000_000)
    assert main([given, str(path)]) == 2
    assert "this looks like a recording" in capsys.readouterr().err


def test_a_bundled_line_is_not_a_scenario(capsys):
    assert main(["run", "heath"]) == 2
    assert "'etcs-dmi drive' takes it" in capsys.readouterr().err


def test_a_scenario_needs_no_suffix(tmp_path, monkeypatch):
    (tmp_path / "mine").write_text("{combinations: {L1: SB}, start: {desk: closed}, steps: {wait: 1 s}}")
    monkeypatch.chdir(tmp_path)
    assert main(["run", "mine", "--jobs", "1"]) == 0


def test_a_recording_opens_with_the_zeros_that_a_power_cut_leaves(tmp_path):
    lines = (KEPT / "recording.etcsrec").read_bytes().splitlines(keepends=True)
    path = tmp_path / "cut.etcsrec"
    path.write_bytes(b"".join(lines[:22])[:-5] + bytes(4000))
    assert open_recording(path).recording().simulated_s == 2.0


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("```yaml\nname: a\n```\n", "line 1: ``` is Markdown"),
        ('// mine\n{\n"name": 1\n}', "line 1: a comment"),
    ],
)
def test_lines_from_another_language_are_named(text, words, tmp_path, capsys):
    (tmp_path / "case.yaml").write_text(text)
    assert main(["curves", str(tmp_path / "case.yaml")]) == 2
    assert words in capsys.readouterr().err
