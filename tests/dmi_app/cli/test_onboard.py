"""The core as another simulator uses it, with the examples of docs/embedding.md."""

import io
import json
import re
import sys
from pathlib import Path

import pytest

import obu_core
from dmi_app.cli.main import main

PAGE = (Path(__file__).parents[3] / "docs/embedding.md").read_text(encoding="utf-8")


def example(language):
    return re.search(f"```{language}\n(.*?)```", PAGE, re.DOTALL)[1]


@pytest.fixture
def converse(monkeypatch, capsys):
    def converse(text, *arguments):
        data = text if isinstance(text, bytes) else text.encode()
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(data)))
        assert main(["onboard", *arguments]) == 0
        return [json.loads(line) for line in capsys.readouterr().out.splitlines()]

    return converse


def test_the_python_example_prints_what_the_page_says(capsys):
    exec(example("python"), {})
    assert capsys.readouterr().out == example("text")


def test_every_promised_name_exists_and_is_documented():
    for name in obu_core.__all__:
        assert getattr(obu_core, name).__name__ == name
        assert name.lower() in PAGE.lower()


def test_the_json_example_ends_in_shunting_under_the_emergency_brake(converse):
    answers = converse(example("json"))
    assert [answer["time_ms"] for answer in answers] == [100, 200, 300, 400]
    assert answers[0]["radio"] == [{"type": "register_request", "network": 26210}]
    assert (answers[-1]["mode"], answers[-1]["commands"]["emergency_brake"]) == ("SH", True)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        (b"{oops", "not JSON"),
        (b"\xff\xfe", "not JSON"),
        (b"[1]", "expected an object"),
        (b'{"signals": {"cabb": "A"}}', "did you mean 'cab'"),
        (b'{"odometry": {"speed_mps": NaN}}', "speed_mps: expected a number"),
        (b'{"time_ms": 50}', "the time must be from 100 ms"),
        (b'{"events": [{"type": "loop_message", "data": "xyz"}]}', "hex digits"),
        (b'{"events": [{"type": "connected", "peer": {"country": 5000, "number": 1}}]}', "a peer must be"),
        (b'{"events": [{"type": "train_data_changed", "train": {"axles": 5000}}]}', "axles must be"),
        pytest.param(b" " * 3_000_000 + b"{}", "longer than 1 MB", id="long"),
    ],
)
def test_a_malformed_line_gets_an_error_and_the_core_carries_on(converse, line, cause):
    first, error, last = converse(b'{"signals": {"cab": "A"}}\n' + line + b"\n{}\n")
    assert error["error"].startswith("line 2")
    assert cause in error["error"]
    assert (last["time_ms"], last["display"]["window"]) == (200, first["display"]["window"])


def test_a_configuration_file_fits_the_onboard(converse, tmp_path):
    path = tmp_path / "unit.json"
    path.write_text('{"dial_kmh": 400}')
    assert converse("{}", "--configuration", str(path))[0]["display"]["dial_kmh"] == 400
