"""`records` and `screenshot --at`, on the kept samples."""

import csv
import json

import pytest

from dmi_app.recordings.opening import open_recording


def test_the_records_are_those_that_are_stored(folder, command):
    lines = map(json.loads, (folder / "recording.etcsrec").read_text(encoding="utf-8").splitlines()[1:])
    stored = [
        {"time_s": line["time_ms"] / 1000, "number": int(bits[:2], 16), "hex": bits}
        for line in lines
        for bits in line.get("records", ())
    ]
    status, out, error = command("records recording.etcsrec --json")
    assert (status, json.loads(out), error) == (0, stored, "")
    assert len(stored) == len(command("records recording.etcsrec")[1].splitlines()) - 1 == 97


def test_the_table_is_for_spreadsheets_and_can_go_with_json(folder, command):
    listed = json.loads(command("records recording-2.etcsrec --json --csv out.csv")[1])
    with (folder / "out.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    assert [row["Hex"] for row in rows] == [f"0x{record['hex']}" for record in listed]
    assert rows[-1]["Mode"] == "Full Supervision"


def test_a_damaged_record_is_listed_as_such(command, edit):
    edit("recording.etcsrec", '"records":["0F04E6', '"records":["","0F05E6')
    status, out, _ = command("records recording.etcsrec --csv out.csv --json")
    assert (status, len(json.loads(out))) == (0, 98)
    assert command("records recording.etcsrec")[1].count("Damaged record") == 2


@pytest.mark.parametrize("name", ["recording.etcsrec", "recording-2.etcsrec"])
@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("records {0} --csv ./{0}", "is the recording itself"),
        ("screenshot {0} -o {0}", "is the recording itself"),
        ("screenshot {0} --at 999 -o a.png", "goes from 0 to"),
        ("screenshot {0} --at 1:02:03.5 -o a.png", "--at 3723.5:"),
        ("screenshot {0} --at -1 -o a.png", "goes from 0 to"),
        ("screenshot {0} --at nan -o a.png", "goes from 0 to"),
        ("screenshot {0} --step 1 -o a.png", "--step is for a scenario"),
    ],
)
def test_a_wrong_wish_gets_one_message_and_changes_nothing(folder, command, name, words, message):
    before = {path: path.read_bytes() for path in folder.iterdir()}
    status, out, error = command(words.format(name))
    assert (status, out, error.count("\n")) == (2, "", 1)
    assert message in error
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


def test_the_table_is_not_saved_over_another_recording(folder, command):
    before = (folder / "recording.etcsrec").read_bytes()
    status, _, error = command("records --csv recording.etcsrec recording-2.etcsrec")
    assert (status, (folder / "recording.etcsrec").read_bytes()) == (2, before)
    assert "is another recording" in error


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("screenshot scenario.yaml --at 3 -o a.png", "--at is for a recording"),
        ("records scenario.yaml", "this looks like a scenario, not a recording"),
        ("records absent.etcsrec", "there is no such file"),
    ],
)
def test_what_is_no_recording_is_named(command, words, message):
    status, _, error = command(words)
    assert status == 2
    assert message in error


def test_a_scenarios_line_goes_into_its_recording(folder, command):
    (folder / "on-line.yaml").write_text("{line: line.yaml, combinations: {L1: SB}, steps: [{wait: 1 s}]}")
    assert command("run on-line.yaml --jobs 1 --record mine.etcsrec")[0] == 0
    text = (folder / "line.yaml").read_text(encoding="utf-8")
    (folder / "line.yaml").unlink()

    footage = open_recording(folder / "mine.etcsrec")
    assert footage.line == ("line.yaml", text)
    assert "Frasne" in [feature.label for feature in footage.features]
    assert footage.vehicle().data.length_m == 400
