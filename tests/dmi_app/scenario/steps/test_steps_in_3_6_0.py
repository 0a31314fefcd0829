"""The cruise control and the new objects of the DMI, in a scenario and its recording."""

import json

import pytest

from dmi_app.cli.main import main

SCENARIO = """
format: 1
title: Cruising towards a stop
baseline: 3.6.0
combinations: {L1: [FS]}
start: {speed: 60 km/h}
steps:
  - do:
      read_balise:
        packets:
          - {packet: 3, D_VALIDNV: 32767, NID_C: 22, A_NVMAXREDADH1: 62, A_NVMAXREDADH2: 62}
          - {packet: 12, V_MAIN: 160 km/h, V_EMA: 0, T_EMA: 1023, L_ENDSECTION: 900}
  - do: {cruise_control: 60 km/h}
    expect: {set_speed: 60 km/h, cruise_control: 60, recorded: {jru: 46, V_SETSPEED: 60}}
  - expect: {time_to_indication: none, indication_target: 0 km/h, indication_marker: {min: 250 m}}
  - expect: {time_to_indication: 3, monitoring: CSM, recorded: {jru: 20, M_TTI: 3}}
    until: 30 s
  - do: {cruise_control: "off"}
    expect: {set_speed: none, cruise_control: "off", time_to_indication: {min: 3, max: 4}}
"""


@pytest.fixture
def command(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(words, text=SCENARIO):
        (tmp_path / "cruise.yaml").write_text(text)
        return main(words.split()), "".join(capsys.readouterr())

    return run


def test_the_run_its_report_and_its_recording_read_the_records_of_3_6_0(command, tmp_path):
    status, out = command("run cruise.yaml --trace --html report.html --record cruise.etcsrec")
    assert status == 0, out
    assert "Cruise control: 60 km/h" in out and "V_SETSPEED 60 km/h" in out and "Bad bits" not in out
    assert "V_SETSPEED=60 (60 km/h)" in (tmp_path / "report.html").read_text(encoding="utf-8")

    listed = command("records cruise.etcsrec")[1]
    assert "baseline 3.6.0" in listed and "46 Set speed: V_SETSPEED none" in listed and "M_TTI 3" in listed
    assert command("replay cruise.etcsrec")[1].endswith("The baseline is 3.6.0.\n")
    replayed = json.loads(command("replay cruise.etcsrec --json")[1])
    assert (replayed["identical"], replayed["baseline"]) == (True, "3.6.0")


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("set_speed: 60", "set_speed: 65", "set speed 60 km/h"),
        ("indication_target: 0", "indication_target: 40", "indication target 0 km/h"),
        ("{min: 3, max: 4}", "1", "time to indication 1 of 10"),
        ("time_to_indication: 3", "time_to_indication: 14", "10"),
        ("cruise_control: 60 km/h", "cruise_control: 200 km/h", "160"),
        ("baseline: 3.6.0", "baseline: 3.4.0", "V_SETSPEED"),
    ],
)
def test_a_wrong_step_fails_or_is_refused(command, old, new, words):
    status, out = command("run cruise.yaml", SCENARIO.replace(old, new))
    assert status and words in out, out
